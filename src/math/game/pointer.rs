//! The rules of counting. They work on places: how many of those who remain sit before someone.

use std::hint::select_unpredictable;

use dashu_int::UBig;

use super::description::{Counts, Game};
use super::direction::Direction;
use super::primes::Primes;
use super::rules::{Rules, Seating};
use crate::math::cast::{seat_index, to_u32, to_u64, to_usize};
use crate::math::error::{Error, Result};

/// Where the next count comes from.
enum Source<'a> {
    /// A count can outgrow 64 bits, though not 128 within the work cap.
    Growing {
        next: i128,
        grow: i64,
    },
    List {
        counts: &'a [i64],
        next: usize,
    },
    Held {
        next: i64,
        held: &'a [i64],
    },
    Primes(Primes),
    Opposite,
}

/// One count, from the place that says "one" to the place that it reaches.
#[derive(Clone, Copy)]
pub(super) struct Sweep {
    pub first: u32,
    pub direction: Direction,
    pub count: u128,
    pub reached: u32,
}

/// A turn is `count`, and then `settle`.
pub(super) struct Pointer<'a> {
    source: Source<'a>,
    is_mirrored: bool,
    pub seated: u32,
    /// The place that says "one" if the next count runs clockwise, and if it runs anticlockwise.
    ahead: u32,
    behind: u32,
    turns_begun: u64,
}

impl<'a> Pointer<'a> {
    /// Needs a game that has been checked.
    pub fn new(n: u32, game: &'a Game, rules: &Rules) -> Result<Self> {
        let named = to_u32(Seating::from_named_seat(&UBig::from(n), rules)?.offset);
        let starting_at = |place| Self::starting_at(place, n, game, rules.reverse);
        if rules.first_out.is_none() {
            return Ok(starting_at(named));
        }
        if !game.allows_first_out() {
            return Err(Error::Contradiction { first: "firstOut", second: "held and lives" });
        }
        // Up to the first leaver the game is the same from any seat, so it only has to be turned.
        Ok(starting_at((named + n - starting_at(0).first_leaver(game.lives)?) % n))
    }

    fn starting_at(place: u32, n: u32, game: &'a Game, is_mirrored: bool) -> Self {
        let source = match (&game.counts, game.single_count(), &game.held) {
            (_, Some(next), Some(held)) => Source::Held { next, held },
            (_, Some(next), None) => Source::Growing { next: next.into(), grow: game.grow },
            (Counts::List(counts), ..) => Source::List { counts, next: 0 },
            (Counts::Primes, ..) => Source::Primes(Primes::default()),
            (Counts::Opposite, ..) => Source::Opposite,
        };
        Self { source, is_mirrored, seated: n, ahead: place, behind: place, turns_begun: 0 }
    }

    fn first_leaver(mut self, lives: u64) -> Result<u32> {
        let mut losses = vec![0u32; if lives > 1 { to_usize(self.seated.into()) } else { 0 }];
        loop {
            let sweep = self.count().ok_or_else(|| self.refusal())?;
            match losses.get_mut(to_usize(sweep.reached.into())) {
                Some(lost) if u64::from(*lost) + 1 < lives && self.seated > 1 => *lost += 1,
                _ => return Ok(sweep.reached),
            }
            self.settle(sweep, false);
        }
    }

    /// Nothing if the count has shrunk to 0 while it still matters. Needs someone seated.
    #[inline(always)]
    pub fn count(&mut self) -> Option<Sweep> {
        let seated = self.seated;
        self.turns_begun += 1;
        let signed: i128 = match &mut self.source {
            Source::Growing { next: 0, .. } if seated > 1 => return None,
            Source::Growing { next, grow } => std::mem::replace(next, *next + i128::from(*grow)),
            Source::List { counts, next } => {
                let following = if *next + 1 == counts.len() { 0 } else { *next + 1 };
                counts[std::mem::replace(next, following)].into()
            }
            Source::Held { next, .. } => (*next).into(),
            Source::Primes(primes) => primes.next().into(),
            Source::Opposite => (seated / 2 + 1).into(),
        };
        let count = signed.unsigned_abs().max(1);
        let way = match u32::try_from(count - 1) {
            Ok(way) => way % seated,
            Err(_) => long_remainder(count - 1, seated),
        };
        // Signs can be as good as random, so the direction must cost no branch.
        let is_clockwise = (signed < 0) == self.is_mirrored;
        let first = select_unpredictable(is_clockwise, self.ahead, self.behind);
        let onward = select_unpredictable(is_clockwise, way, seated - way);
        let direction = if is_clockwise { Direction::Clockwise } else { Direction::Anticlockwise };
        Some(Sweep { first, direction, count, reached: wrapped(first + onward, seated) })
    }

    /// Why `count` gave nothing.
    pub fn refusal(&self) -> Error {
        Error::CountReachesZero { turn: self.turns_begun }
    }

    /// Takes the number that the seat just reached holds, in a game that has them.
    #[inline(always)]
    pub fn take_held_number(&mut self, seat: u32) {
        if let Source::Held { next, held } = &mut self.source {
            *next = held[seat_index(seat)];
        }
    }

    #[inline(always)]
    pub fn settle(&mut self, Sweep { first, reached, .. }: Sweep, leaves: bool) {
        self.seated -= u32::from(leaves);
        let (place, is_empty) = match self.source {
            // The turn passes on from the one who chose, and not from the one who left.
            Source::Opposite => (first - u32::from(reached < first), false),
            _ => (reached, leaves),
        };
        // The clockwise neighbour slides into a leaver's place.
        self.ahead = wrapped(place + u32::from(!is_empty), self.seated);
        self.behind = wrapped((place + self.seated).saturating_sub(1), self.seated);
    }
}

/// `place` mod `size`, for a place below twice the size.
#[inline(always)]
fn wrapped(place: u32, size: u32) -> u32 {
    place.min(place.wrapping_sub(size))
}

fn long_remainder(value: u128, size: u32) -> u32 {
    let size = u64::from(size);
    to_u32(match u64::try_from(value) {
        Ok(word) => word % size,
        Err(_) => to_u64(value % u128::from(size)),
    })
}

/// Each leaver's place among those who remain, for a checked game that ignores seats.
pub(crate) fn leaving_places(n: u32, game: &Game, rules: &Rules) -> Result<Vec<u32>> {
    #[inline(never)]
    fn fill(places: &mut [u32], pointer: &mut Pointer) -> Option<()> {
        for place in places {
            let sweep = pointer.count()?;
            pointer.settle(sweep, true);
            *place = sweep.reached;
        }
        Some(())
    }

    debug_assert!(game.ignores_seats());
    let mut pointer = Pointer::new(n, game, rules)?;
    let mut places = vec![0; to_usize(n.into())];
    for chunk in places.chunks_mut(super::CHUNK_TURNS) {
        fill(chunk, &mut pointer).ok_or_else(|| pointer.refusal())?;
    }
    Ok(places)
}
