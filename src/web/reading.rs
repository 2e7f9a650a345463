//! The parsers and the limits, for the page's boxes and address.

use wasm_bindgen::prelude::*;

use super::arguments::Integer;
use super::refusal::{Thrown, range_error};
use super::values::{bigint, list, record};
use crate::math::limits;
use crate::text::class_list::parse_class_list;

/// Units of work that may be spent on a number while the page waits: a few milliseconds.
const QUICK_WORK: f64 = 3e6;

/// Internal. The value of typed text, or `undefined` if it is well formed but too long to work out
/// at once. A refusal's message starts with a space, for the name of the box to go before it.
#[wasm_bindgen(js_name = internalRead, unchecked_return_type = "bigint | undefined")]
pub fn read(#[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue) -> Thrown<JsValue> {
    let integer = Integer::read("", text)?;
    if integer.work() > QUICK_WORK { Ok(JsValue::UNDEFINED) } else { bigint(&integer.value()?) }
}

/// Internal.
#[wasm_bindgen(js_name = internalClassList, unchecked_return_type = "{ names: string[], heading?: string, hasOtherColumns: boolean }")]
pub fn class_list(text: &str) -> Thrown<JsValue> {
    let read =
        parse_class_list(text).map_err(|error| range_error(&format!("The class list {error}")))?;
    Ok(record(&[
        ("names", list(read.names.into_iter().map(JsValue::from))),
        ("heading", read.heading.into()),
        ("hasOtherColumns", read.has_other_columns.into()),
    ]))
}

/// Internal.
#[wasm_bindgen(
    js_name = internalLimits,
    unchecked_return_type = "Record<'k' | 'plotN' | 'plotK' | 'theoryN' | 'circle' | 'list', { most: bigint, words: string }>"
)]
pub fn page_limits() -> JsValue {
    let named = [
        ("k", limits::K),
        ("plotN", limits::PLOT_N),
        ("plotK", limits::PLOT_K),
        ("theoryN", limits::THEORY_N),
        ("circle", limits::CIRCLE),
        ("list", limits::LIST),
    ];
    record(&named.map(|(name, limit)| {
        (name, record(&[("most", limit.most.into()), ("words", limit.words.into())]))
    }))
}
