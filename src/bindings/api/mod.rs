//! The public JavaScript API. Its doc comments become those of the TypeScript types.

mod arguments;
mod bigint;
mod errors;
mod games;
mod lists;
mod values;

use dashu_int::ops::BitTest;
use wasm_bindgen::prelude::*;

use self::arguments::{Argument, big, read_rules, word};
use self::bigint::{bigint, require_room};
use self::errors::{Thrown, type_error};
use self::lists::size_list;
use self::values::{list, point};
use crate::Algorithm;
use crate::math::graph::fixed_points::expected_bits;
use crate::math::limits;
use crate::math::questions::batch::replace_with_survivors;
use crate::math::subject::Subject;
use crate::math::work::Meter;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A `bigint`, a safe-integer `number`, or text such as `"1,000"` or `"2^64-1"`. */
export type Integer = bigint | number | string;

export type Algorithm = "euler" | "knuth" | "uchiyama" | "extremal" | "extremal-low";

/** House rules. Give `start` or `firstOut`, not both. */
export interface Rules {
  /** The seat that says "one". */
  start?: Integer;
  /** The seat that leaves first. */
  firstOut?: Integer;
  /** Count towards lower seat numbers. */
  reverse?: boolean;
}
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Integer")]
    pub type Integer;
    #[wasm_bindgen(typescript_type = "Rules")]
    pub type Rules;
}

/// J_k(n): the last seat when every k-th of n people leaves.
/// @example survivor(41, 3) // 31n
#[wasm_bindgen(unchecked_return_type = "bigint")]
pub fn survivor(n: &Integer, k: &Integer, rules: Option<Rules>) -> Thrown<JsValue> {
    let (n, k, rules) = (Argument::read("n", n)?, word("k", k)?, read_rules(rules)?);
    n.require_affordable(k)?;
    require_room_for_survivor(&n, k)?;
    bigint(&crate::survivor(n.value()?, k, &rules)?)
}

/// J_k(n) in decimal digits, for engines whose `BigInt` is too small for it.
/// @example survivorText(41, 3) // "31"
#[wasm_bindgen(js_name = survivorText)]
pub fn survivor_text(n: &Integer, k: &Integer, rules: Option<Rules>) -> Thrown<String> {
    let (n, k, rules) = (Argument::read("n", n)?, word("k", k)?, read_rules(rules)?);
    n.require_affordable(k)?;
    Ok(crate::survivor(n.value()?, k, &rules)?.to_string())
}

/// A survivor is about as long as n. For k = 2 it is quick, and short near any power of two, so
/// there the answer itself decides.
fn require_room_for_survivor(n: &Argument, k: u64) -> Thrown<()> {
    if k == 2 { Ok(()) } else { require_room(n.least_bits()) }
}

/// J_k(n) by one of the paper's algorithms.
/// @example survivorWith("knuth", 7, 11) // 1n
#[wasm_bindgen(js_name = survivorWith, unchecked_return_type = "bigint")]
pub fn survivor_with(
    #[wasm_bindgen(unchecked_param_type = "Algorithm")] name: &JsValue,
    n: &Integer,
    k: &Integer,
) -> Thrown<JsValue> {
    let algorithm: Algorithm =
        name.as_string().ok_or_else(|| type_error("name", "a string"))?.parse()?;
    let (n, k) = (Argument::read("n", n)?, word("k", k)?);
    algorithm.require_bits(n.least_bits(), k, &Meter::capped())?;
    require_room_for_survivor(&n, k)?;
    bigint(&crate::survivor_with(algorithm, n.value()?, k)?)
}

/// J_k(n) for many n, in the order given.
/// @example survivors([41, 5], 3) // BigUint64Array.of(31n, 4n)
#[wasm_bindgen]
pub fn survivors(
    #[wasm_bindgen(unchecked_param_type = "Integers")] ns: &JsValue,
    k: &Integer,
) -> Thrown<Vec<u64>> {
    let (mut values, k) = (size_list(ns)?, word("k", k)?);
    replace_with_survivors(&mut values, k, &mut Meter::capped())?;
    Ok(values)
}

/// The seat that leaves m-th; m = n is the survivor.
/// @example eliminated(1337, 2, 1313) // 1107n
#[wasm_bindgen(unchecked_return_type = "bigint")]
pub fn eliminated(n: &Integer, k: &Integer, m: &Integer, rules: Option<Rules>) -> Thrown<JsValue> {
    let (n, k, m) = (big("n", n)?, word("k", k)?, big("m", m)?);
    if k > 2 && m <= n {
        // Until the count comes round, the seat is k·m.
        require_room(m.bit_len() as f64)?;
    }
    bigint(&crate::eliminated(n, k, m, &read_rules(rules)?)?)
}

/// When the seat leaves: 1 for the first, n for the survivor.
/// @example eliminationRank(41, 3, 16) // 40n
#[wasm_bindgen(js_name = eliminationRank, unchecked_return_type = "bigint")]
pub fn elimination_rank(
    n: &Integer,
    k: &Integer,
    seat: &Integer,
    rules: Option<Rules>,
) -> Thrown<JsValue> {
    let (n, k, seat) = (big("n", n)?, word("k", k)?, big("seat", seat)?);
    bigint(&crate::elimination_rank(n, k, seat, &read_rules(rules)?)?)
}

/// All the seats in leaving order, for n up to 10^7.
/// @example order(5, 2) // Uint32Array.of(2, 4, 1, 5, 3)
#[wasm_bindgen]
pub fn order(n: &Integer, k: &Integer, rules: Option<Rules>) -> Thrown<Vec<u32>> {
    Ok(crate::order(word("n", n)?, word("k", k)?, &read_rules(rules)?)?)
}

/// The least k ≥ 1 that saves the seat.
/// @example leastStep(17, 13, { firstOut: 1 }) // 7n
#[wasm_bindgen(js_name = leastStep)]
pub fn least_step(n: &Integer, seat: &Integer, rules: Option<Rules>) -> Thrown<u64> {
    Ok(crate::least_step(big("n", n)?, big("seat", seat)?, &read_rules(rules)?)?)
}

/// The low and high extremal points with n from `from` to `to`, both included.
/// @example extremalPoints(3, 13, 13) // [{ n: 13n, value: 13n, low: false, high: true, fixed: true }]
#[wasm_bindgen(js_name = extremalPoints, unchecked_return_type = "Point[]")]
pub fn extremal_points(k: &Integer, from: &Integer, to: &Integer) -> Thrown<JsValue> {
    let points = crate::extremal_points(word("k", k)?, word("from", from)?, word("to", to)?)?;
    Ok(list(points.into_iter().map(point)))
}

/// The first `count` fixed points, where J_k(n) = n.
/// @example fixedPoints(3, 4) // [1n, 2n, 13n, 20n]
#[wasm_bindgen(js_name = fixedPoints, unchecked_return_type = "bigint[]")]
pub fn fixed_points(k: &Integer, count: &Integer) -> Thrown<JsValue> {
    let points = crate::fixed_points(word("k", k)?, word("count", count)?)?;
    points.iter().map(bigint).collect::<Thrown<Vec<_>>>().map(list)
}

/// The `index`-th fixed point, counted from 1.
/// @example fixedPoint(3, 7) // 236n
#[wasm_bindgen(js_name = fixedPoint, unchecked_return_type = "bigint")]
pub fn fixed_point(k: &Integer, index: &Integer) -> Thrown<JsValue> {
    let (k, index) = (word("k", k)?, word("index", index)?);
    // The size is an estimate, so only what is clearly too long is refused before the search.
    let bits = 0.99 * expected_bits(k.max(1), index);
    if limits::check_estimated_size(Subject::FixedPointAtIndex, bits).is_ok() {
        require_room(bits)?;
    }
    bigint(&crate::fixed_point(k, index)?)
}
