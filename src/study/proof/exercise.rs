//! The question that ends a proof. The reader can answer it from what the proof has just shown.

use serde::Serialize;
use tsify::Tsify;

/// The catalogue has messages `exercise-KEY` and `exercise-hint-KEY` for each.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
pub enum Exercise {
    /// Who wins with n people, if `before` wins with one fewer?
    OneMore { n: u64, k: u64, before: u64, answer: u64 },
    /// Who wins with n people, on the climb that starts with `foot` people at seat `base`?
    NextClimb { n: u64, k: u64, foot: u64, base: u64, answer: u64 },
    /// At what size does the climb end that starts with `foot` people and this gap?
    NextHop { foot: u64, gap: u64, gain: u64, answer: u64 },
    /// How many have left once this number has been said?
    HowManyLeft { number: u64, k: u64, answer: u64 },
    /// Who wins with n people, a few more than a power of two?
    PastPower { n: u64, power: u64, answer: u64 },
    /// Who wins with n people, if `seat` wins with `half`?
    Doubled { n: u64, half: u64, seat: u64, answer: u64 },
}
