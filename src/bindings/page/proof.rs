//! A proof that moves.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::budget::Budget;
use super::refusal::{Failure, Outcome};
use super::sheet::Sheet;
use super::{read, reply};
use crate::draw::proof::{self, Stage, new_proof};
use crate::math::work::Meter;
use crate::study::proof::example::{Caveat, Example};
use crate::study::proof::exercise::Exercise;
use crate::study::proof::stretch::Stretch;
use crate::study::proof::{Beat, ProofName};

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct ProofRequest {
    name: ProofName,
    /// Absent if it is over the plot's limit.
    #[tsify(optional)]
    n: Option<u64>,
    k: u64,
}

/// The slow part of a `Proof`, packed so that a worker can pass it on cheaply.
#[wasm_bindgen(js_name = proofStretch)]
pub fn proof_stretch(budget: &Budget, request: &Ts<ProofRequest>) -> Outcome<Vec<u64>> {
    let ProofRequest { name, n, k } = read(request)?;
    let Example { n, k, .. } = Example::new(name, n, k);
    budget.spend_on(|meter| Ok(Stretch::up_to(n, k, meter)?.encode()))
}

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Script {
    /// The circle that the proof ends on.
    n: u64,
    k: u64,
    beats: Vec<Beat>,
    /// How long each beat takes to arrive.
    seconds: Vec<f64>,
    caveats: Vec<Caveat>,
    exercise: Exercise,
}

#[wasm_bindgen]
pub struct Proof {
    example: Example,
    proof: Box<dyn proof::Proof>,
}

#[wasm_bindgen]
impl Proof {
    /// Without a `stretch` it finds its own, which is quick for a small k.
    #[wasm_bindgen(constructor)]
    pub fn new(request: &Ts<ProofRequest>, stretch: Option<Vec<u64>>) -> Outcome<Self> {
        let ProofRequest { name, n, k } = read(request)?;
        let example = Example::new(name, n, k);
        let near = match stretch {
            None => Stretch::up_to(example.n, example.k, &mut Meter::capped())?,
            Some(words) => Stretch::decode(&words, example.k)
                .ok_or_else(|| Failure::fault("the stretch is damaged"))?,
        };
        Ok(Self { proof: new_proof(name, &example, near)?, example })
    }

    pub fn script(&self) -> Outcome<Ts<Script>> {
        let Self { example, proof } = self;
        let beats = proof.beats();
        reply(&Script {
            n: example.n,
            k: example.k,
            seconds: (0..beats.len()).map(|index| proof.seconds(index)).collect(),
            beats,
            caveats: example.caveats.clone(),
            exercise: proof.exercise(),
        })
    }

    /// `phase` runs from 0 to 1 as the beat arrives.
    pub fn draw(&self, sheet: &Sheet, beat: usize, phase: f64) -> Outcome<()> {
        let (mut brush, beat) = (sheet.brush()?, beat.min(self.proof.beats().len() - 1));
        self.proof.paint(&mut Stage::new(&mut brush, sheet.look()?), beat, phase.clamp(0.0, 1.0));
        Ok(())
    }
}
