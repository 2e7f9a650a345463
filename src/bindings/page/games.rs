//! Any game but the paper's. Nothing shortens it, so each answer comes from playing it.

use serde::Deserialize;
use tsify::Tsify;

use crate::math::cast::{to_u32, to_usize};
use crate::math::limits;
use crate::math::questions::play::{last_seat, last_seat_work, play_metered};
use crate::math::subject::Subject;
use crate::math::work::Meter;
use crate::{Counts, Game, Result, Rules};

/// Units of work to give one seat its number.
const HOLDING_WORK: f64 = 10.0;

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct GameRules {
    /// In place of `counts`.
    #[tsify(optional)]
    named: Option<NamedCounts>,
    counts: Vec<i64>,
    grow: i64,
    /// They repeat round the circle, so that one list serves every n. Empty if nobody holds one.
    held: Vec<i64>,
    lives: u32,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum NamedCounts {
    Primes,
    Opposite,
}

impl NamedCounts {
    pub(super) fn counts(self) -> Counts {
        match self {
            Self::Primes => Counts::Primes,
            Self::Opposite => Counts::Opposite,
        }
    }
}

impl GameRules {
    pub(super) fn for_size(&self, n: u32) -> Game {
        let counts = self.named.map_or_else(|| self.counts.clone().into(), NamedCounts::counts);
        let game = Game::new(counts).growing(self.grow).with_lives(self.lives.into());
        let held = self.held.iter().copied().cycle().take(to_usize(n.into()));
        if self.held.is_empty() { game } else { game.holding(held.collect::<Vec<_>>()) }
    }

    pub(super) fn order(&self, n: u64, rules: &Rules, meter: &mut Meter) -> Result<Vec<u32>> {
        let size = to_u32(limits::ORDER.check(Subject::NInGame, n)?);
        meter.require(Subject::N, n as f64 * HOLDING_WORK)?;
        play_metered(n, &self.for_size(size), rules, meter)
    }

    /// The first seat that makes this one last by saying "one".
    pub(super) fn saving_start(
        &self,
        n: u64,
        seat: u32,
        reverse: bool,
        meter: &mut Meter,
    ) -> Result<Option<u32>> {
        let from = |start: u32| Rules { start: Some(start.into()), reverse, first_out: None };
        let size = to_u32(n);
        if self.held.is_empty() {
            // Moving the start moves the last seat just as far.
            let last = self.order(n, &from(1), meter)?.pop().unwrap_or(1);
            return Ok(Some((seat + size - last) % size + 1));
        }
        limits::ORDER.check(Subject::NInGame, n)?;
        meter.plan(Subject::N, n as f64 * last_seat_work(size, &self.for_size(1)))?;
        let game = self.for_size(size);
        for start in 1..=size {
            if last_seat(n, &game, &from(start), meter)? == seat {
                return Ok(Some(start));
            }
        }
        Ok(None)
    }
}
