//! A set of circles that is the same for everyone who has its number.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::dice::roll;
use super::round::{Puzzle, Round};
use crate::math::cast::to_u32;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[non_exhaustive]
pub struct Homework {
    pub set: u32,
    /// The seats chosen so far.
    pub seats: Vec<u32>,
}

/// A line of the card of results. Its seats are absent until it has been played.
#[derive(Serialize, Tsify)]
#[non_exhaustive]
pub struct Mark {
    pub n: u32,
    pub k: u32,
    #[tsify(optional)]
    pub seat: Option<u32>,
    #[tsify(optional)]
    pub last: Option<u32>,
}

/// The ideas of the levels, in their order. Teachers hand out links to a set, so its circles must
/// never change.
pub(super) fn rounds(set: u32) -> [Round; 10] {
    let power = 1 << roll(set, 2, 3..=4);
    let in_threes = roll(set, 8, 5..=12);
    [
        Round::plain(roll(set, 0, 5..=7), 2),
        Round::plain(4, 2),
        Round::plain(power, 2),
        Round::with_clue(power + 1, 2),
        Round::with_clue(power + 2, 2),
        Round::plain(roll(set, 5, 20..=31), 2),
        Round::plain(roll(set, 6, 35..=47), 2),
        Round::plain(roll(set, 7, 70..=127), 2),
        Round::plain(in_threes, 3),
        Round::with_clue(in_threes + 1, 3),
    ]
}

impl Homework {
    pub fn new(set: u32) -> Self {
        Self { set, seats: Vec::new() }
    }

    pub(super) fn is_sound(&self) -> bool {
        let rounds = rounds(self.set);
        self.seats.len() <= rounds.len()
            && rounds.iter().zip(&self.seats).all(|(round, seat)| (1..=round.n).contains(seat))
    }

    pub(super) fn round(&self) -> Option<Round> {
        rounds(self.set).get(self.seats.len()).copied()
    }

    pub(super) fn seen(&self) -> Vec<Puzzle> {
        rounds(self.set).into_iter().take(self.seats.len()).map(Round::puzzle).collect()
    }

    pub(super) fn marks(&self) -> Vec<Mark> {
        let mark = |(index, round): (usize, Round)| {
            let seat = self.seats.get(index).copied();
            Mark { n: round.n, k: round.k, seat, last: seat.map(|_| round.puzzle().solved().last) }
        };
        rounds(self.set).into_iter().enumerate().map(mark).collect()
    }

    pub(super) fn misses(&self) -> u32 {
        to_u32(self.marks().iter().filter(|mark| mark.seat != mark.last).count())
    }
}
