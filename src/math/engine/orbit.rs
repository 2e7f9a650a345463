//! The sequence beyond a machine word. Chooses between digit passes and jumping by their cost.

use std::f64::consts::LN_2;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::digits::Radix;
use super::jump::{Jumper, Map};
use crate::math::cast::floor_u64;
use crate::math::logarithm::{growth_per_step, ln_ratio};
use crate::math::work::Meter;

/// Counts of steps come from logarithms. They are cut by far more than their rounding error, so
/// that a leap never passes its target.
const SAFE_SHARE: f64 = 1.0 - 1e-9;

/// Converting to base q^t and back costs about as much as this many passes for each bit.
const CONVERSION_PASSES_PER_BIT: f64 = 0.5;

/// The methods for one k ≥ 3.
pub(crate) struct Orbit {
    k: u64,
    radix: Option<Radix>,
    jumper: Jumper,
}

impl Orbit {
    pub fn new(k: u64) -> Self {
        Self { k, radix: Radix::new(k), jumper: Jumper::new(Map::forward(k)) }
    }

    /// Units of work for `steps` steps that end on a number of `final_bits` bits.
    pub fn work(&self, steps: f64, final_bits: f64) -> f64 {
        const SAMPLES: u8 = 8;
        let bits_gained = steps * growth_per_step(self.k) / LN_2;
        let sample = |index: u8| {
            let bits = final_bits - bits_gained * (f64::from(index) + 0.5) / f64::from(SAMPLES);
            let jumping = Map::forward(self.k).step_work(bits);
            self.radix.map_or(jumping, |radix| jumping.min(radix.step_work(bits)))
        };
        steps * (0..SAMPLES).map(sample).sum::<f64>() / f64::from(SAMPLES)
    }

    /// The first term that is at least `goal`, from `term` on.
    pub fn advance(&mut self, mut term: UBig, goal: &UBig, meter: &mut Meter) -> UBig {
        while term < *goal {
            // E + k grows by at most k/q a step.
            let room = ln_ratio(goal, &(&term + self.k)) / growth_per_step(self.k);
            term = match floor_u64(room * SAFE_SHARE) {
                0 => &term / (self.k - 1) + term + 1u8,
                steps => self.leap(term, steps, meter),
            };
        }
        term
    }

    /// The term exactly `steps` after the given one.
    pub fn leap(&mut self, mut term: UBig, mut steps: u64, meter: &mut Meter) -> UBig {
        if let Some(radix) = self.radix {
            let bits = term.bit_len() as f64;
            let room = (self.crossover_bits(radix) - bits) * LN_2 / growth_per_step(self.k);
            let passes = steps.min(floor_u64(room)) / radix.steps_per_pass();
            if passes as f64 > bits * CONVERSION_PASSES_PER_BIT {
                term = radix.leap(term, passes, meter);
                steps -= passes * radix.steps_per_pass();
            }
        }
        self.jumper.leap(term, steps, meter)
    }

    /// The size from which jumping is the cheaper method.
    fn crossover_bits(&self, radix: Radix) -> f64 {
        let jumping = Map::forward(self.k);
        let mut bits = 64.0;
        while radix.step_work(bits) < jumping.step_work(bits) {
            bits *= 1.5;
        }
        bits
    }
}
