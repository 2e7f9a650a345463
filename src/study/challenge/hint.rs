//! Which pictures of the proofs explain a round.

use serde::Serialize;
use tsify::Tsify;

use super::round::Round;
use crate::study::proof::example::MOST_SEATS;

/// Below this a child is still learning to play the game out.
const LEAST_FOR_A_RULE: u32 = 8;

/// The catalogue has a message `challenge-hint-KEY` for each beat.
#[derive(Serialize, Tsify)]
#[non_exhaustive]
pub struct RoundHint {
    #[tsify(type = "ProofName")]
    proof: &'static str,
    #[tsify(type = "Beat[\"key\"][]")]
    beats: &'static [&'static str],
}

impl Round {
    pub fn hint(self) -> RoundHint {
        let (n, is_one_more) = (self.n, self.clue.is_some() || self.k != 2);
        let has_wrapped = self.puzzle().solved().last < self.k;
        let (proof, beats): (_, &[_]) = match (u64::from(n) <= MOST_SEATS, is_one_more) {
            (false, _) if has_wrapped => ("step", &["ends-on-wrap"]),
            (false, _) => ("step", &["skips-ahead", "ends-on-climb"]),
            (true, true) => {
                ("step", &["first-leaves", "ring-closes", "second-numbers", "known-seat"])
            }
            _ if n.is_power_of_two() => ("binary", &["halves", "halves-to-one"]),
            _ if n >= LEAST_FOR_A_RULE => ("binary", &["sheds", "power-remains"]),
            _ if n % 2 == 0 => ("halve", &["evens-leave"]),
            _ => ("halve", &["odd-lap"]),
        };
        RoundHint { proof, beats }
    }
}
