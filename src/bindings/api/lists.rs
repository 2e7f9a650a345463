//! Signed integers from JavaScript, and lists of up to ten million integers.

use js_sys::{Array, ArrayBuffer, BigUint64Array, Float64Array, JsString, Number};
use wasm_bindgen::prelude::*;

use super::arguments::{big, from_text, refusal_of};
use super::errors::{Thrown, number_error, range_error, type_error};
use crate::Error;
use crate::math::cast::{to_u32, to_usize, whole_i64};
use crate::math::limits;
use crate::math::questions::batch::check_batch_length;
use crate::math::subject::Subject;

/// Entries copied at once, so that a long list is never in memory twice.
const CHUNK: u32 = 1 << 14;

#[wasm_bindgen]
extern "C" {
    /// An array or a typed array.
    pub(super) type List;
    #[wasm_bindgen(method, getter)]
    fn length(this: &List) -> Option<f64>;
    #[wasm_bindgen(method, catch)]
    fn slice(this: &List, start: u32, end: u32) -> Result<List, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn at(this: &List, index: u32) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method)]
    fn every(this: &List, test: &JsValue) -> bool;

    #[wasm_bindgen(thread_local_v2, js_namespace = Number, js_name = isSafeInteger)]
    static IS_SAFE_INTEGER: JsValue;
}

pub(super) fn as_list(given: &JsValue) -> Option<&List> {
    let list: &List = given.unchecked_ref();
    // A DataView is a view too, but has no length.
    (Array::is_array(given) || (ArrayBuffer::is_view(given) && list.length().is_some()))
        .then_some(list)
}

/// One too long for a word saturates, so that its limit refuses it by name.
pub(super) fn signed(argument: &'static str, given: &JsValue) -> Thrown<i64> {
    if Number::is_safe_integer(given) {
        return Ok(whole_i64(given.unchecked_into_f64()));
    }
    if let Some(text) = given.dyn_ref::<JsString>() {
        let value = from_text(text).and_then(|expression| expression.evaluate_signed());
        return value.map_err(|error| number_error(argument, &error));
    }
    if !given.is_bigint() {
        return Err(refusal_of(argument, given));
    }
    Ok(i64::try_from(given.clone()).unwrap_or(i64::MAX))
}

/// A list that is over the limit of n is refused before it is copied.
pub(super) fn signed_list(argument: &'static str, given: &JsValue) -> Thrown<Vec<i64>> {
    let list = as_list(given).ok_or_else(|| type_error(argument, "an array of integers"))?;
    let length = to_u32(whole_i64(list.length().unwrap_or(0.0)));
    if u64::from(length) > limits::ORDER.most {
        let most = limits::ORDER.words;
        return Err(range_error(
            "over-limit",
            &format!("{argument} may have at most {most} entries"),
        ));
    }
    let mut values = Vec::with_capacity(to_usize(length.into()));
    for start in (0..length).step_by(to_usize(CHUNK.into())) {
        let end = length.min(start + CHUNK);
        if !append_numbers(&list.slice(start, end)?, &mut values) {
            values.truncate(to_usize(start.into()));
            for index in start..end {
                values.push(signed(argument, &list.at(index)?)?);
            }
        }
    }
    Ok(values)
}

/// The sizes of circle for `survivors`, each of which must fit a word.
pub(super) fn size_list(given: &JsValue) -> Thrown<Vec<u64>> {
    let list = as_list(given).ok_or_else(|| type_error("ns", "an array of integers"))?;
    let length = to_u32(whole_i64(list.length().unwrap_or(0.0)));
    check_batch_length(to_usize(length.into()))?;
    // A detached array has no length and cannot be copied.
    if let Some(words) = given.dyn_ref::<BigUint64Array>().filter(|_| length > 0) {
        return Ok(words.to_vec());
    }
    let argument = Subject::EachOfNs.name();
    let size = |index| {
        let size = u64::try_from(big(argument, &list.at(index)?)?);
        size.map_err(|_| Error::OverLimit { argument, limit: "2^64 − 1" }.into())
    };
    (0..length).map(size).collect()
}

/// Whether all are safe integers. The engine copies such a list itself, with no call for each entry.
#[inline(never)]
fn append_numbers(list: &List, values: &mut Vec<i64>) -> bool {
    // The copy would turn an array's text or `true` into a number. A typed array has one type.
    let holds_numbers = if Array::is_array(list) {
        IS_SAFE_INTEGER.with(|test| list.every(test))
    } else {
        list.at(0).is_ok_and(|first| first.as_f64().is_some())
    };
    if !holds_numbers {
        return false;
    }
    let numbers = Float64Array::new(list).to_vec();
    values.extend(numbers.iter().copied().map(whole_i64));
    // The holes of a sparse array arrive as NaN, and fail here.
    let is_safe =
        |number: &f64| (number.trunc() == *number) & (number.abs() <= Number::MAX_SAFE_INTEGER);
    numbers.iter().fold(true, |so_far, number| so_far & is_safe(number))
}
