//! Checks on what JavaScript passes in. wasm-bindgen's own conversions would wrap or round it.

use dashu_int::ops::BitTest;
use js_sys::{BigInt, JsString, Number, Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};

use super::errors::{Thrown, number_error, range_error, type_error};
use crate::math::cast::{floor_u64, to_u64, to_usize};
use crate::math::limits;
use crate::math::questions::survivor::least_survivor_work;
use crate::math::subject::Subject;
use crate::math::work::Meter;
use crate::text::number::Expression;
use crate::{NumberError, Rules, UBig};

/// A little over the limit of n. A longer `bigint` is refused before it is copied.
const MOST_BITS: f64 = 3.33 * limits::N_EXPONENT as f64;

/// An integer argument. Text is not worked out until the question is known to be affordable.
pub(super) struct Argument {
    argument: &'static str,
    form: Form,
}

enum Form {
    Value(UBig),
    Text(Expression),
}

impl Argument {
    pub fn read(argument: &'static str, given: &JsValue) -> Thrown<Self> {
        let form = if Number::is_safe_integer(given) {
            let number = given.unchecked_into_f64();
            if number < 0.0 {
                return Err(number_error(argument, &NumberError::Negative));
            }
            Form::Value(floor_u64(number).into())
        } else if let Some(bigint) = given.dyn_ref::<BigInt>() {
            Form::Value(from_bigint(argument, bigint)?)
        } else if let Some(text) = given.dyn_ref::<JsString>() {
            Form::Text(from_text(text).map_err(|error| number_error(argument, &error))?)
        } else {
            return Err(refusal_of(argument, given));
        };
        Ok(Self { argument, form })
    }

    /// Units of work for `value`.
    fn work(&self) -> f64 {
        match &self.form {
            Form::Value(_) => 0.0,
            Form::Text(expression) => expression.work(),
        }
    }

    /// The value has at least this many bits.
    pub fn least_bits(&self) -> f64 {
        match &self.form {
            Form::Value(value) => value.bit_len().saturating_sub(1) as f64,
            Form::Text(expression) => expression.least_bits(),
        }
    }

    pub fn value(self) -> Thrown<UBig> {
        match self.form {
            Form::Value(value) => Ok(value),
            Form::Text(expression) => {
                expression.evaluate().map_err(|error| number_error(self.argument, &error))
            }
        }
    }

    /// Refuses an n whose survivor is over the work cap whatever its digits are.
    pub fn require_affordable(&self, k: u64) -> Thrown<()> {
        limits::K.check(Subject::K, k)?;
        let work = least_survivor_work(self.least_bits(), k) + self.work();
        Ok(Meter::capped().require(Subject::NAndK, work)?)
    }
}

pub(super) fn big(argument: &'static str, given: &JsValue) -> Thrown<UBig> {
    Argument::read(argument, given)?.value()
}

/// Saturates. Every limit on a word is lower, so the caller's check then refuses it by name.
pub(super) fn word(argument: &'static str, given: &JsValue) -> Thrown<u64> {
    match Argument::read(argument, given)? {
        Argument { form: Form::Text(text), .. } if text.is_beyond_words() => Ok(u64::MAX),
        integer => integer.value().map(to_u64),
    }
}

/// For a value that is no safe integer, bigint or string.
pub(super) fn refusal_of(argument: &str, given: &JsValue) -> JsValue {
    match given.as_f64() {
        None => type_error(argument, "a bigint, a number or a string"),
        Some(number) if number.fract() != 0.0 => number_error(argument, &NumberError::NotWhole),
        Some(_) => range_error(
            "inexact",
            &format!("{argument} is too large to be exact as a number: pass a bigint or a string"),
        ),
    }
}

fn from_bigint(argument: &str, bigint: &BigInt) -> Thrown<UBig> {
    if let Ok(word) = u64::try_from(bigint.clone()) {
        return Ok(word.into());
    }
    if JsValue::lt(bigint, &0.into()) {
        return Err(number_error(argument, &NumberError::Negative));
    }
    let too_big = || number_error(argument, &NumberError::TooBig);
    if BigInt::as_uint_n(MOST_BITS, bigint) != *bigint {
        return Err(too_big());
    }
    // Hexadecimal is linear to write and to read.
    UBig::from_str_radix(&String::from(bigint.to_string(16)?), 16).map_err(|_| too_big())
}

pub(super) fn from_text(text: &JsString) -> Result<Expression, NumberError> {
    if to_usize(text.length().into()) > limits::N_TEXT_BYTES {
        return Err(NumberError::TooBig);
    }
    Expression::parse(&text.as_string().unwrap_or_default())
}

/// `null` and `undefined` both mean that it is not given.
pub(super) fn field(object: &JsValue, key: &str) -> Thrown<Option<JsValue>> {
    Ok(Some(Reflect::get(object, &key.into())?).filter(|value| !value.is_null_or_undefined()))
}

/// A misspelt key would give the answer to a different question, if it were passed over.
pub(super) fn unknown_key(object: &JsValue, known: &[&str]) -> Option<String> {
    let keys = Object::keys(object.unchecked_ref::<Object>());
    keys.iter().find(|key| known.iter().all(|known| key != known))?.as_string()
}

pub(super) fn read_rules(given: Option<super::Rules>) -> Thrown<Rules> {
    let Some(given) = given.as_deref() else { return Ok(Rules::default()) };
    if !given.is_object() || unknown_key(given, &["start", "firstOut", "reverse"]).is_some() {
        return Err(type_error("rules", "an object with no keys but start, firstOut and reverse"));
    }
    let seat = |key| field(given, key)?.map(|value| big(key, &value)).transpose();
    let reverse = field(given, "reverse")?.map_or(Some(false), |value| value.as_bool());
    Ok(Rules {
        start: seat("start")?,
        first_out: seat("firstOut")?,
        reverse: reverse.ok_or_else(|| type_error("reverse", "true or false"))?,
    })
}
