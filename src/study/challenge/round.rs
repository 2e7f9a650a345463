//! One circle, as a question and as an answer.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Rules;
use crate::math::error::Result;
use crate::math::game::record::Record;

pub(super) const MOST_PEOPLE: u32 = 1000;

/// Who is last of n, counting to k?
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[non_exhaustive]
pub struct Puzzle {
    pub n: u32,
    pub k: u32,
}

/// A puzzle with its answer: a point of the player's own plot.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[non_exhaustive]
pub struct Dot {
    pub n: u32,
    pub k: u32,
    pub last: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[non_exhaustive]
pub struct Round {
    pub n: u32,
    pub k: u32,
    /// The circle with one person fewer, if the player is told about it.
    #[tsify(optional)]
    pub clue: Option<Dot>,
}

impl Puzzle {
    pub fn is_sound(self) -> bool {
        (2..=MOST_PEOPLE).contains(&self.n) && (2..=3).contains(&self.k)
    }

    pub fn solved(self) -> Dot {
        (1..self.n).fold(Dot::alone(self.k), |dot, _| dot.with_one_more())
    }

    pub fn record(self) -> Result<Record> {
        Record::new(self.n.into(), self.k.into(), &Rules::default(), 1)
    }
}

impl Dot {
    fn alone(k: u32) -> Self {
        Self { n: 1, k, last: 1 }
    }

    /// The rule that the player is to find: one more person moves the last seat on by k.
    fn with_one_more(self) -> Self {
        let Self { n, k, last } = self;
        Self { n: n + 1, k, last: (last + k - 1) % (n + 1) + 1 }
    }

    /// Every circle, from one person on.
    pub fn graph(k: u32) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(Self::alone(k)), |dot| Some(dot.with_one_more()))
    }

    pub fn puzzle(self) -> Puzzle {
        Puzzle { n: self.n, k: self.k }
    }
}

impl Round {
    pub fn plain(n: u32, k: u32) -> Self {
        Self { n, k, clue: None }
    }

    pub fn with_clue(n: u32, k: u32) -> Self {
        Self { n, k, clue: Some(Puzzle { n: n - 1, k }.solved()) }
    }

    pub fn puzzle(self) -> Puzzle {
        Puzzle { n: self.n, k: self.k }
    }
}
