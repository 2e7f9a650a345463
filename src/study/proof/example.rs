//! The n and k that a proof is drawn for: the visitor's, wherever the picture can show them.

use serde::Serialize;
use tsify::Tsify;

use super::ProofName;
use crate::math::limits::PLOT_K;

/// A phone has room to number this many seats twice.
pub(crate) const MOST_SEATS: u64 = 48;
/// Each seat says about k numbers, and each number is a cell of the laps.
const MOST_LAPS_K: u64 = 1000;
/// Josephus's own circle stands in for one that cannot be shown.
const USUAL_N: u64 = 41;
const USUAL_K: u64 = 3;

/// The catalogue has a message `caveat-KEY` for each.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
pub enum Caveat {
    TooMany {
        n: u64,
    },
    TooFew {
        n: u64,
    },
    CountTooLarge {
        k: u64,
    },
    CountOfOne {
        k: u64,
    },
    CountOfTwo,
    NoClimbsYet {
        n: u64,
    },
    /// The proof begins on a smaller circle, and ends on the visitor's.
    StartsSmaller {
        n: u64,
    },
    Smaller {
        n: u64,
    },
    CountGoesRound,
}

pub(crate) struct Example {
    pub n: u64,
    pub k: u64,
    /// The size of the circle whose seats are drawn one by one, in a proof that has one.
    pub ring: u64,
    pub caveats: Vec<Caveat>,
}

impl Example {
    /// `n` is absent if it is over the plot's limit.
    pub fn new(name: ProofName, n: Option<u64>, k: u64) -> Self {
        let (n, caveat) = match n {
            None => (USUAL_N, Some(Caveat::TooMany { n: USUAL_N })),
            Some(..=1) => (USUAL_N, Some(Caveat::TooFew { n: USUAL_N })),
            Some(n) => (n, None),
        };
        let mut example = Self { n, k, ring: n, caveats: caveat.into_iter().collect() };
        match name {
            ProofName::Step => {
                // The graph up to n has at most n pieces, whatever k is.
                example.limit_count(if n <= PLOT_K.most { k } else { PLOT_K.most });
                example.fit_ring(|n| Caveat::StartsSmaller { n });
            }
            ProofName::Climb | ProofName::Hop => {
                example.limit_count(PLOT_K.most);
                example.reach_climbs();
            }
            ProofName::Laps => {
                example.limit_count(MOST_LAPS_K);
                example.fit_ring(|n| Caveat::Smaller { n });
                example.n = example.ring;
            }
            ProofName::Binary | ProofName::Halve => {
                example.count_in_twos();
                example.fit_ring(|n| Caveat::StartsSmaller { n });
            }
        }
        example
    }

    fn limit_count(&mut self, most: u64) {
        if self.k > most {
            self.k = USUAL_K;
            self.caveats.push(Caveat::CountTooLarge { k: self.k });
        }
    }

    fn count_in_twos(&mut self) {
        if self.k != 2 {
            self.k = 2;
            self.caveats.push(Caveat::CountOfTwo);
        }
    }

    fn reach_climbs(&mut self) {
        if self.k == 1 {
            self.k = USUAL_K;
            self.caveats.push(Caveat::CountOfOne { k: self.k });
        }
        // Below 2k the count wraps at nearly every step.
        if self.n < 2 * self.k {
            self.n = 6 * self.k;
            self.caveats.push(Caveat::NoClimbsYet { n: self.n });
        }
    }

    fn fit_ring(&mut self, if_smaller: fn(u64) -> Caveat) {
        if self.n > MOST_SEATS {
            self.ring = self.k.saturating_mul(4).clamp(13, USUAL_N);
            self.caveats.push(if_smaller(self.ring));
        }
        if self.k > self.ring {
            self.caveats.push(Caveat::CountGoesRound);
        }
    }
}
