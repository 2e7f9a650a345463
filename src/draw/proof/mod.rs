//! The proofs' pictures.

mod binary;
mod climb;
pub(super) mod dots;
mod halve;
mod hop;
mod ladder;
mod laps;
mod ring;
mod smaller_game;
pub(super) mod stage;
mod step;

pub(crate) use self::stage::Stage;
use crate::math::error::Result;
use crate::study::proof::binary::BinaryProof;
use crate::study::proof::climb::ClimbProof;
use crate::study::proof::example::Example;
use crate::study::proof::exercise::Exercise;
use crate::study::proof::halve::HalveProof;
use crate::study::proof::hop::HopProof;
use crate::study::proof::laps::LapsProof;
use crate::study::proof::step::StepProof;
use crate::study::proof::stretch::Stretch;
use crate::study::proof::{Beat, ProofName};

/// A run of pictures. Each `index` is that of one of its beats.
pub(crate) trait Proof {
    fn beats(&self) -> Vec<Beat>;

    /// The question that it ends with.
    fn exercise(&self) -> Exercise;

    /// How long the beat takes to arrive.
    fn seconds(&self, index: usize) -> f64;

    /// At a `phase` of 0 the picture is as the beat before it ends, and at 1 it is at rest.
    fn paint(&self, stage: &mut Stage, index: usize, phase: f64);
}

/// `near` is the graph up to the example's n. It is the slow part, so a worker may have found it.
pub(crate) fn new_proof(
    name: ProofName,
    example: &Example,
    near: Stretch,
) -> Result<Box<dyn Proof>> {
    Ok(match name {
        ProofName::Step => Box::new(StepProof::new(example, near)?),
        ProofName::Climb => Box::new(ClimbProof::new(example.n, near)),
        ProofName::Hop => Box::new(HopProof::new(example.n, near)),
        ProofName::Laps => Box::new(LapsProof::new(example)?),
        ProofName::Binary => Box::new(BinaryProof::new(example)),
        ProofName::Halve => Box::new(HalveProof::new(example)?),
    })
}

/// How long a ring takes to grow by so many seats.
fn seconds_to_grow(seats: u64) -> f64 {
    (0.8 + 0.16 * seats as f64).min(4.0)
}
