//! The sequence beyond a machine word. Chooses between leaps in base q^t and jumping, by cost.

use std::f64::consts::LN_2;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::blocks::Leaper;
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
    leapers: [Option<Leaper>; 2],
    jumper: Jumper,
}

impl Orbit {
    pub fn new(k: u64) -> Self {
        Self { k, leapers: Leaper::both(k), jumper: Jumper::new(Map::forward(k)) }
    }

    /// Units of work for `steps` steps that end on a number of `final_bits` bits.
    pub fn work(&self, steps: f64, final_bits: f64) -> f64 {
        const SAMPLES: u8 = 8;
        let bits_gained = steps * growth_per_step(self.k) / LN_2;
        let sample = |index: u8| {
            let bits = final_bits - bits_gained * (f64::from(index) + 0.5) / f64::from(SAMPLES);
            let jumping = Map::forward(self.k).step_work(bits);
            self.cheapest_leaper(bits).map_or(jumping, |leaper| jumping.min(leaper.step_work(bits)))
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
        let bits = term.bit_len() as f64;
        let bits_per_step = growth_per_step(self.k) / LN_2;
        let end_bits = self.crossover_bits(bits + steps as f64 * bits_per_step);
        if let Some(leaper) = self.cheapest_leaper((bits + end_bits) / 2.0) {
            let passes =
                steps.min(floor_u64((end_bits - bits) / bits_per_step)) / leaper.steps_per_pass();
            if passes as f64 > bits * CONVERSION_PASSES_PER_BIT {
                term = leaper.leap(term, passes, meter);
                steps -= passes * leaper.steps_per_pass();
            }
        }
        self.jumper.leap(term, steps, meter)
    }

    fn cheapest_leaper(&self, bits: f64) -> Option<Leaper> {
        let leapers = self.leapers.into_iter().flatten();
        leapers.min_by(|left, right| left.step_work(bits).total_cmp(&right.step_work(bits)))
    }

    /// The size from which jumping is the cheapest method, or `most` if that is less.
    fn crossover_bits(&self, most: f64) -> f64 {
        let leaping_wins = |bits| {
            let jumping = Map::forward(self.k).step_work(bits);
            self.cheapest_leaper(bits).is_some_and(|leaper| leaper.step_work(bits) < jumping)
        };
        let mut bits = 64.0;
        while bits < most && leaping_wins(bits) {
            bits *= 1.5;
        }
        bits.min(most)
    }
}
