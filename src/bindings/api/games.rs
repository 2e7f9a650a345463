//! The other games, and the questions that go with them.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::arguments::{Argument, big, field, read_rules, unknown_key, word};
use super::bigint::bigint;
use super::errors::{Thrown, number_error, range_error, type_error};
use super::lists::{as_list, signed, signed_list};
use super::{Integer, Rules};
use crate::math::questions::play::ranks_in;
use crate::{Counts, NumberError};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** An array, or a typed array, of integers. */
export type Integers = readonly Integer[] | (ArrayBufferView & ArrayLike<number | bigint>);

/**
 * A turn counts some seats, and the seat reached loses a life. The next turn begins at its
 * neighbour. A positive count runs clockwise and a negative one anticlockwise.
 */
export interface Game {
  /**
   * One count, a list that repeats, `"primes"` for 2, 3, 5, …, or `"opposite"`, where each in turn
   * removes the one ⌊size/2⌋ places on.
   */
  counts: Integer | Integers | "primes" | "opposite";
  /** Added to a single count after each turn. */
  grow?: Integer;
  /** A number for each seat. After a single first count, that of the seat just reached is next. */
  held?: Integers;
  /** How many times a seat must be reached before it leaves. */
  lives?: Integer;
}
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Game")]
    pub type Game;
}

fn read_game(given: &JsValue) -> Thrown<crate::Game> {
    const SHAPE: &str = "an object with counts, and perhaps grow, held and lives";
    if !given.is_object() || Array::is_array(given) {
        return Err(type_error("game", SHAPE));
    }
    if let Some(key) = unknown_key(given, &["counts", "grow", "held", "lives"]) {
        return Err(type_error("game", &format!("{SHAPE}: “{key}” is none of these")));
    }
    let counts = field(given, "counts")?.ok_or_else(|| type_error("game", SHAPE))?;
    let mut game = crate::Game::new(read_counts(&counts)?);
    game.grow = field(given, "grow")?.map_or(Ok(0), |grow| signed("grow", &grow))?;
    game.held = field(given, "held")?.map(|held| signed_list("held", &held)).transpose()?;
    game.lives = field(given, "lives")?.map_or(Ok(1), |lives| word("lives", &lives))?;
    Ok(game)
}

fn read_counts(given: &JsValue) -> Thrown<Counts> {
    const FORMS: &str = r#"an integer, an array of integers, "primes" or "opposite""#;
    match given.as_string().as_deref() {
        Some("primes") => Ok(Counts::Primes),
        Some("opposite") => Ok(Counts::Opposite),
        Some(text) if text.trim_start().starts_with(char::is_alphabetic) => {
            Err(range_error("unknown-name", &format!("counts must be {FORMS}")))
        }
        None if as_list(given).is_some() => Ok(signed_list("counts", given)?.into()),
        None if !given.is_bigint() && given.as_f64().is_none() => Err(type_error("counts", FORMS)),
        _ => Ok(signed("counts", given)?.into()),
    }
}

/// All the seats of any game in leaving order, for n up to 10^7.
/// @example play(8, { counts: [3, -3] }) // Uint32Array.of(3, 8, 4, 7, 5, 6, 1, 2)
#[wasm_bindgen]
pub fn play(n: &Integer, game: &Game, rules: Option<Rules>) -> Thrown<Vec<u32>> {
    Ok(crate::play(word("n", n)?, &read_game(game)?, &read_rules(rules)?)?)
}

/// For each seat, when it leaves: the stack, from the top, that deals 1, 2, 3, …
/// @example deck(7, { counts: 2 }, { firstOut: 1 }) // Uint32Array.of(1, 6, 2, 5, 3, 7, 4)
#[wasm_bindgen]
pub fn deck(n: &Integer, game: &Game, rules: Option<Rules>) -> Thrown<Vec<u32>> {
    // The game is dropped first, so that the deck can use its memory.
    Ok(ranks_in(&play(n, game, rules)?))
}

/// The least k ≥ `from`, or ≥ 1, that leaves just these seats to the end. It throws if there is none.
/// @example leastStepSaving(8, [1, 2, 3, 4]) // 30n
#[wasm_bindgen(js_name = leastStepSaving)]
pub fn least_step_saving(
    n: &Integer,
    #[wasm_bindgen(unchecked_param_type = "Integers")] seats: &JsValue,
    from: Option<Integer>,
    rules: Option<Rules>,
) -> Thrown<u64> {
    let n = word("n", n)?;
    let seats: Result<Vec<u64>, _> =
        signed_list("seats", seats)?.into_iter().map(u64::try_from).collect();
    let seats = seats.map_err(|_| number_error("a seat in seats", &NumberError::Negative))?;
    let from = from.map_or(Ok(1), |from| word("from", &from))?;
    Ok(crate::least_step_saving(n, &seats, from, &read_rules(rules)?)?)
}

/// The seat that must say "one" for `seat` to be last.
/// @example startSaving(13, 13, 1) // 7n
#[wasm_bindgen(js_name = startSaving, unchecked_return_type = "bigint")]
pub fn start_saving(n: &Integer, k: &Integer, seat: &Integer) -> Thrown<JsValue> {
    let (n, k) = (Argument::read("n", n)?, word("k", k)?);
    n.require_affordable(k)?;
    bigint(&crate::start_saving(n.value()?, k, big("seat", seat)?)?)
}
