//! What a program prints that plays a slightly different game, or has a slip in it.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::math::cast::{seat_index, to_u32, to_u64, to_usize};
use crate::math::error::Result;
use crate::math::game::description::Game;
use crate::math::game::rules::Rules;
use crate::math::questions::leaver::eliminated_metered;
use crate::math::questions::order::order;
use crate::math::questions::play::play;
use crate::math::work::Meter;

/// A game that the page can be set to.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub struct Setup {
    pub n: u64,
    pub k: u64,
    /// Whether the visitor gives k − 1, the number of people skipped.
    pub skips: bool,
    /// The seat that says "one" or leaves first, counted from 1 whatever the labels.
    pub start: u64,
    pub start_leaves: bool,
    pub reverse: bool,
    pub from_zero: bool,
    pub remain: u32,
    /// Whether the answer is each seat's turn, as in the card trick.
    pub as_turns: bool,
}

impl Setup {
    pub(crate) fn rules(&self) -> Rules {
        let (seat, reverse) = (Some(self.start.into()), self.reverse);
        if self.start_leaves {
            Rules { start: None, first_out: seat, reverse }
        } else {
            Rules { start: seat, first_out: None, reverse }
        }
    }
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Slip {
    MovesOn,
    LeaverCounts,
    LastAsZero,
    RemovesInForEach,
    CountsEmptySeats,
    RestartsAtHead,
    ResetsIndex,
    PrintsIndex,
}

#[derive(Clone, Copy)]
pub(super) struct Variant<'a> {
    pub setup: Setup,
    /// Absent for the paper's game.
    pub game: Option<&'a Game>,
    pub slip: Option<Slip>,
}

impl Variant<'_> {
    /// All n numbers, with those who remain last and in seat order. A slip's are worked out only as
    /// they are wanted, since most are ruled out by the first few.
    pub fn printed(&self) -> Result<Box<dyn Iterator<Item = i64>>> {
        let Setup { n, k, from_zero, remain, as_turns, .. } = self.setup;
        if let Some(slip) = self.slip {
            return Ok(Box::new(with_slip(self.setup, slip)));
        }
        let mut seats = match self.game {
            Some(game) => play(n, game, &self.setup.rules())?,
            None => order(n, k, &self.setup.rules())?,
        };
        if as_turns {
            for (turn, seat) in (1..).zip(seats.clone()) {
                seats[seat_index(seat)] = turn;
            }
        } else {
            seats[to_usize(n.saturating_sub(remain.into()))..].sort_unstable();
        }
        Ok(Box::new(seats.into_iter().map(move |seat| i64::from(seat) - i64::from(from_zero))))
    }

    pub fn survivor(&self, meter: &mut Meter) -> Result<i64> {
        if self.slip.is_some() || self.game.is_some() {
            return Ok(self.printed()?.last().unwrap_or_default());
        }
        let (n, setup) = (self.setup.n.into(), self.setup);
        let seat = eliminated_metered(&n, setup.k, &n, &setup.rules(), meter)?;
        Ok(to_u64(seat).cast_signed() - i64::from(setup.from_zero))
    }
}

/// The list program, with the slip in it. Its list holds places in the direction of the count.
fn with_slip(setup: Setup, slip: Slip) -> impl Iterator<Item = i64> {
    let Setup { n, k, start, reverse, .. } = setup;
    let mut places: Vec<u32> = (0..to_u32(n)).collect();
    let first = if reverse { n - start } else { start - 1 };
    let first_index = if setup.start_leaves { first } else { first + k - 1 };
    let mut last: Option<(u64, u64)> = None;
    (1..=n).rev().map(move |size| {
        let index = match (last, slip) {
            (None, Slip::ResetsIndex) if first_index >= size => 0,
            (None, _) => first_index,
            (Some((index, _)), Slip::MovesOn) => index + k,
            (Some((index, _)), Slip::RemovesInForEach) if index < size => index + k,
            (Some((index, _)), Slip::LeaverCounts) => index + size + k - 2,
            (Some((index, _)), Slip::ResetsIndex) if index + k > size => 0,
            (Some(_), Slip::RestartsAtHead) => k - 1,
            (Some((_, place)), Slip::CountsEmptySeats) => {
                to_u64(places.partition_point(|other| u64::from(*other) < (place + k) % n))
            }
            (Some((index, _)), _) => index + k - 1,
        } % size;
        let place = u64::from(places.remove(to_usize(index)));
        last = Some((index, place));
        let seat = if reverse { n - place } else { place + 1 };
        match slip {
            Slip::PrintsIndex => index.cast_signed(),
            Slip::LastAsZero => (seat % n).cast_signed(),
            _ => seat.cast_signed() - i64::from(setup.from_zero),
        }
    })
}
