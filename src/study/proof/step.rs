//! One more person moves the winner on by k.

use serde::Serialize;
use tsify::Tsify;

use super::example::Example;
use super::exercise::Exercise;
use super::facts::{Climbed, Move, Resize};
use super::stretch::Stretch;
use crate::math::error::Result;
use crate::math::work::Meter;
use crate::{Rules, order};

/// The graph appears with this many people. From there they join in a run.
const FIRST_PLOTTED: u64 = 3;

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
pub enum StepBeat {
    Circle(Move),
    FirstLeaves(Move),
    RingCloses(Move),
    SecondNumbers(Move),
    KnownSeat(Move),
    MovesOn(Move),
    OnePerson(Move),
    Joins(Move),
    Plotted(Move),
    Grows(Resize),
    GrowsToFoot(Resize),
    /// From the small ring to the visitor's own stretch of the graph.
    SkipsAhead(Resize),
    EndsOnClimb(Climbed),
    EndsOnWrap(Move),
}

pub(crate) struct StepProof {
    pub n: u64,
    /// The first turn of the circle that is drawn seat by seat.
    pub turn: Move,
    /// The leaving order of the game that is left after it.
    pub smaller_order: Vec<u32>,
    /// The graph from 1 to that circle, and near n.
    pub start: Stretch,
    pub near: Stretch,
    pub beats: Vec<StepBeat>,
}

impl StepProof {
    pub fn new(&Example { n, k, ring, .. }: &Example, near: Stretch) -> Result<Self> {
        use StepBeat::*;
        let start = Stretch::up_to(ring, k, &mut Meter::capped())?;
        let turn = Move::to(ring, &start);
        let opening =
            [Circle, FirstLeaves, RingCloses, SecondNumbers, KnownSeat, MovesOn, OnePerson];
        let mut beats: Vec<StepBeat> = opening.map(|beat| beat(turn)).into();

        // The last beat sets out from the foot of n's climb, or from n − 1 if n is that foot.
        let foot = near.piece(n).first;
        let last_start = foot.n.min(n - 1);
        let run_end = if n == ring { last_start } else { ring };
        if run_end >= 2 {
            beats.push(Joins(Move::to(2, &start)));
        }
        if run_end >= FIRST_PLOTTED {
            beats.push(Plotted(Move::to(FIRST_PLOTTED, &start)));
        }
        if run_end > FIRST_PLOTTED {
            let run = Resize::new(FIRST_PLOTTED, run_end, &start);
            beats.push(if n == ring && foot.n < n { GrowsToFoot(run) } else { Grows(run) });
        }
        if n != ring {
            beats.push(SkipsAhead(Resize::new(ring, last_start, &near)));
        }
        beats.push(if foot.n < n {
            EndsOnClimb(Climbed::new(n, foot, &near))
        } else {
            EndsOnWrap(Move::to(n, &near))
        });
        let smaller_order = order(turn.smaller, k, &Rules::default())?;
        Ok(Self { n, turn, smaller_order, start, near, beats })
    }

    pub fn question(&self) -> Exercise {
        let Move { n, k, before, seat: answer, .. } = Move::to(self.n + 1, &self.near);
        Exercise::OneMore { n, k, before, answer }
    }
}
