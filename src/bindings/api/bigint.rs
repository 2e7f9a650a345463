//! Results as `bigint`s. Firefox and Safari hold none of over 2^20 bits.

use dashu_int::ops::BitTest;
use js_sys::BigInt;
use wasm_bindgen::prelude::*;

use super::errors::{Thrown, range_error};
use crate::UBig;

/// Every engine holds this many bits.
const SAFE_BITS: f64 = 1e6;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = BigInt, js_name = asUintN)]
    fn lowest_bits(bits: f64, value: i64) -> Result<JsValue, JsValue>;
}

/// Refuses a result of this size if this engine cannot hold it, so that the work is not wasted.
pub(super) fn require_room(bits: f64) -> Thrown<()> {
    // −1 has ones in every place, so its lowest bits make a number of just that size.
    if bits <= SAFE_BITS || lowest_bits(bits.floor(), -1).is_ok() { Ok(()) } else { Err(no_room()) }
}

pub(super) fn bigint(value: &UBig) -> Thrown<JsValue> {
    if let Ok(word) = u64::try_from(value) {
        return Ok(word.into());
    }
    require_room(value.bit_len() as f64)?;
    BigInt::new(&format!("{value:#x}").into()).map(JsValue::from).map_err(|_| no_room())
}

fn no_room() -> JsValue {
    range_error(
        "answer-too-long",
        "the answer is too long for this engine's BigInt, which holds about 315,000 digits: \
         survivorText gives the survivor as text",
    )
}
