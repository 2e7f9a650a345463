//! Rust's errors as JavaScript's. A message may be reworded in any release, and a code may not.

use js_sys::{RangeError, Reflect, TypeError};
use wasm_bindgen::prelude::*;

use crate::{Error, NumberError};

/// `Err` is thrown.
pub(super) type Thrown<T> = Result<T, JsValue>;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** What a call throws: a `TypeError` for `"wrong-type"`, and otherwise a `RangeError`. */
export interface Refusal extends Error {
  code: RefusalCode;
}

/** A code keeps its meaning in every release. More may be added. */
export type RefusalCode =
  | "wrong-type"
  | "not-a-number"
  | "ambiguous"
  | "not-whole"
  | "inexact"
  | "negative"
  | "zero"
  | "over-limit"
  | "outside-circle"
  | "backward-range"
  | "unknown-name"
  | "contradiction"
  | "zero-count"
  | "wrong-length"
  | "repeated-seat"
  | "no-solution"
  | "over-work-cap"
  | "search-stopped"
  | "answer-too-long";
"#;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        range_error(code_of(&error), &error.to_string())
    }
}

pub(super) fn range_error(code: &str, message: &str) -> JsValue {
    with_code(RangeError::new(message).into(), code)
}

pub(super) fn type_error(argument: &str, expected: &str) -> JsValue {
    with_code(TypeError::new(&format!("{argument} must be {expected}")).into(), "wrong-type")
}

pub(super) fn number_error(argument: &str, error: &NumberError) -> JsValue {
    range_error(code_of_number(error), &format!("{argument} {error}"))
}

fn with_code(error: JsValue, code: &str) -> JsValue {
    // Setting a field of a fresh object cannot fail.
    let _ = Reflect::set(&error, &"code".into(), &code.into());
    error
}

fn code_of(error: &Error) -> &'static str {
    match error {
        Error::Zero { .. } => "zero",
        Error::OverLimit { .. } => "over-limit",
        Error::OutsideCircle { .. } => "outside-circle",
        Error::BackwardRange => "backward-range",
        Error::UnknownAlgorithm => "unknown-name",
        Error::StartAndFirstOut | Error::Contradiction { .. } => "contradiction",
        Error::ZeroCount { .. } | Error::CountReachesZero { .. } => "zero-count",
        Error::WrongLength { .. } => "wrong-length",
        Error::RepeatedSeat { .. } => "repeated-seat",
        Error::SeatLeavesFirst | Error::NoSavingStep => "no-solution",
        Error::OverWorkCap { .. } => "over-work-cap",
        Error::SearchStopped { .. } => "search-stopped",
        Error::Number(error) => code_of_number(error),
    }
}

fn code_of_number(error: &NumberError) -> &'static str {
    match error {
        NumberError::Empty
        | NumberError::Unexpected(_)
        | NumberError::Unfinished
        | NumberError::BadGroups => "not-a-number",
        NumberError::Ambiguous { .. } => "ambiguous",
        NumberError::NotWhole => "not-whole",
        NumberError::Negative => "negative",
        NumberError::TooBig | NumberError::TooComplex => "over-limit",
    }
}
