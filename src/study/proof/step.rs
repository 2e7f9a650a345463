//! One more person moves the winner on by k.

use serde::Serialize;
use tsify::Tsify;

use super::example::Example;
use super::facts::{Climbed, Move, Resize};
use super::stretch::Stretch;
use crate::math::error::Result;
use crate::math::work::Meter;

/// People join one at a time up to this many, and then in a run.
const JOINING_SINGLY: u64 = 4;

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
pub enum StepBeat {
    Circle(Move),
    FirstLeaves(Move),
    RingCloses(Move),
    SecondNumbers(Move),
    KnownSeat(Move),
    OnePerson(Move),
    Joins(Move),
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
        let opening = [Circle, FirstLeaves, RingCloses, SecondNumbers, KnownSeat, OnePerson];
        let mut beats: Vec<StepBeat> = opening.map(|beat| beat(turn)).into();

        // The last beat sets out from the foot of n's climb, or from n − 1 if n is that foot.
        let foot = near.piece(n).first;
        let last_start = foot.n.min(n - 1);
        let run_end = if n == ring { last_start } else { ring };
        beats.extend((2..=run_end.min(JOINING_SINGLY)).map(|size| Joins(Move::to(size, &start))));
        if run_end > JOINING_SINGLY {
            let run = Resize::new(JOINING_SINGLY, run_end, &start);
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
        Ok(Self { n, turn, start, near, beats })
    }
}
