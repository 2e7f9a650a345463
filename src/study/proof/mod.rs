//! The facts of the proofs. A proof is a list of beats, and a beat is one picture with its sentence.

pub(crate) mod binary;
pub(crate) mod climb;
pub(crate) mod example;
pub(crate) mod exercise;
pub(crate) mod facts;
pub(crate) mod halve;
pub(crate) mod hop;
pub(crate) mod laps;
pub(crate) mod reason;
pub(crate) mod step;
pub(crate) mod stretch;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum ProofName {
    Step,
    Climb,
    Hop,
    Laps,
    Binary,
    Halve,
}

/// The catalogue has a message `beat-KEY` for each, with the fields as its placeholders.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum Beat {
    Step(step::StepBeat),
    Climb(climb::ClimbBeat),
    Hop(hop::HopBeat),
    Laps(laps::LapsBeat),
    Binary(binary::BinaryBeat),
    Halve(halve::HalveBeat),
}
