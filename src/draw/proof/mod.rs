//! The proofs' pictures. Each beat is drawn at a `phase`: at 0 it looks as the beat before it ends,
//! and at 1 it is at rest.

mod binary;
mod climb;
pub(super) mod dots;
mod laps;
mod ring;
pub(super) mod stage;
mod step;

use self::stage::Stage;
use super::brush::Brush;
use super::theme::Look;
use crate::study::proof::{Beat, Proof};

pub(crate) fn paint(brush: &mut dyn Brush, look: Look, proof: &Proof, index: usize, phase: f64) {
    let stage = &mut Stage::new(brush, look);
    let beat = proof.beats[index];
    match proof.beats[0] {
        Beat::Circle(_) => step::paint(stage, proof, beat, phase),
        Beat::Ring { .. } => laps::paint(stage, proof, beat, phase),
        Beat::Power(small) => binary::paint(stage, small, beat, phase),
        _ => climb::paint(stage, proof, index, phase),
    }
}

/// How long the beat takes to arrive.
pub(crate) fn seconds(beat: Beat) -> f64 {
    let run = |steps: u64| (0.8 + 0.16 * steps as f64).min(4.0);
    match beat {
        Beat::Grows(run_up) | Beat::GrowsToFoot(run_up) | Beat::Peak(run_up) => {
            run(run_up.n - run_up.from)
        }
        Beat::EndsOnClimb(sum) | Beat::UpFromFoot(sum) => 0.8 + run(sum.steps),
        Beat::Joins(_)
        | Beat::FirstLap { .. }
        | Beat::AllLaps { .. }
        | Beat::HalvesToOne(_)
        | Beat::Sheds(_) => 2.8,
        Beat::FirstLeaves(_)
        | Beat::Unrolled
        | Beat::RingCloses(_)
        | Beat::FollowsBack { .. }
        | Beat::Halves(_)
        | Beat::PowerRemains(_) => 2.2,
        Beat::Extremal(_) | Beat::FirstRow { .. } | Beat::KnownSeat(_) => 0.8,
        _ => 1.5,
    }
}
