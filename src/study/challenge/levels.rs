//! The circles of each level. A level is passed by a streak of wins. From the third on, it deals
//! circles whose answer the player has not been shown, so that memory is no help.

use std::ops::RangeInclusive;

use serde::Serialize;
use tsify::Tsify;

use super::dice::roll;
use super::round::{MOST_PEOPLE, Puzzle, Round};
use crate::math::cast::to_u32;

/// The catalogue has messages `challenge-level-KEY` and `challenge-found-KEY` for each.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Idea {
    Small,
    Doubling,
    OneMore,
    AnyCircle,
    Crowd,
    Threes,
}

pub(super) const LEVELS: [Idea; 6] =
    [Idea::Small, Idea::Doubling, Idea::OneMore, Idea::AnyCircle, Idea::Crowd, Idea::Threes];

const JOSEPHUS_PEOPLE: u32 = 41;

impl Idea {
    pub(super) fn wins_needed(self) -> u32 {
        if self == Self::Crowd { 2 } else { 3 }
    }

    pub(super) fn deal(self, streak: u32, seen: &[Puzzle], seed: u32, throw: u32) -> Round {
        let [twos, threes] = [2, 3].map(|k| Deck { k, seen, seed, throw });
        match (self, streak) {
            (Self::Small, _) => Round::plain(twos.longest_unseen(&[5, 3, 6, 7]), 2),
            (Self::Doubling, _) => Round::plain(twos.longest_unseen(&[4, 8, 16, 32, 64, 128]), 2),
            (Self::OneMore, _) => Round::with_clue(twos.next_from(9), 2),
            (Self::AnyCircle, 0) => Round::plain(twos.any_of(18..=23), 2),
            (Self::AnyCircle, 1) => Round::plain(twos.any_of(25..=31), 2),
            (Self::AnyCircle, _) => Round::plain(twos.any_of(35..=47), 2),
            (Self::Crowd, 0) => Round::plain(twos.first_or_any_of(100, 70..=250), 2),
            (Self::Crowd, _) => Round::plain(twos.first_or_any_of(1000, 600..=999), 2),
            // The last of 13 is seat 13, so the count goes round in the very next circle.
            (Self::Threes, 0 | 1) => Round::with_clue(threes.next_from(13), 3),
            (Self::Threes, _) => Round::with_clue(JOSEPHUS_PEOPLE, 3),
        }
    }
}

/// The sizes of circle for one k, as one player has seen them.
struct Deck<'a> {
    k: u32,
    seen: &'a [Puzzle],
    seed: u32,
    throw: u32,
}

impl Deck<'_> {
    /// Later is more recent.
    fn last_seen(&self, n: u32) -> Option<usize> {
        self.seen.iter().position(|puzzle| *puzzle == Puzzle { n, k: self.k })
    }

    fn is_new(&self, n: u32) -> bool {
        self.last_seen(n).is_none()
    }

    fn longest_unseen(&self, sizes: &[u32]) -> u32 {
        sizes.iter().copied().min_by_key(|n| self.last_seen(*n)).unwrap_or(sizes[0])
    }

    fn next_from(&self, first: u32) -> u32 {
        (first..=MOST_PEOPLE).find(|n| self.is_new(*n)).unwrap_or_else(|| self.pick(first..=99))
    }

    /// It goes past the band once that is used up. A power of two would be no test of the rule.
    fn any_of(&self, band: RangeInclusive<u32>) -> u32 {
        let (least, most, picked) = (*band.start(), *band.end(), self.pick(band));
        let mut sizes = (picked..=most).chain(least..picked).chain(most..=MOST_PEOPLE);
        sizes.find(|n| self.is_new(*n) && !n.is_power_of_two()).unwrap_or(picked)
    }

    fn first_or_any_of(&self, first: u32, band: RangeInclusive<u32>) -> u32 {
        if self.is_new(first) { first } else { self.any_of(band) }
    }

    fn pick(&self, band: RangeInclusive<u32>) -> u32 {
        roll(self.seed, self.throw, band)
    }
}

pub(super) fn level_count() -> u32 {
    to_u32(LEVELS.len())
}
