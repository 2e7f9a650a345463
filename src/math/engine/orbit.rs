//! The sequence beyond a machine word. Chooses between base q^t digits and halving, by cost.

use std::f64::consts::LN_2;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::blocks::DigitStepper;
use super::halving::{HalvingStepper, Map};
use crate::math::cast::floor_u64;
use crate::math::logarithm::{growth_per_step, ln_ratio};
use crate::math::work::Meter;

/// Counts of steps come from logarithms, whose relative error is a few times 10⁻¹⁶. They are cut by
/// far more than that, so that no stride passes its goal.
const SAFE_SHARE: f64 = 1.0 - 1e-9;

/// Converting to base q^t and back costs about as much as this many passes for each bit.
const CONVERSION_PASSES_PER_BIT: f64 = 0.5;

/// The methods for one k.
pub(crate) struct Orbit {
    k: u64,
    by_digits: Vec<DigitStepper>,
    by_halving: HalvingStepper,
}

impl Orbit {
    pub fn new(k: u64) -> Self {
        Self {
            k,
            by_digits: DigitStepper::all(k),
            by_halving: HalvingStepper::new(Map::forward(k)),
        }
    }

    /// Units of work for `steps` steps that end on a number of `final_bits` bits.
    pub fn work(&self, steps: f64, final_bits: f64) -> f64 {
        const SAMPLES: u8 = 8;
        let bits_gained = steps * growth_per_step(self.k) / LN_2;
        let first_bits = final_bits - bits_gained;
        let sample = |index: u8| {
            let bits = final_bits - bits_gained * (f64::from(index) + 0.5) / f64::from(SAMPLES);
            let halving = Map::forward(self.k).step_work(bits);
            self.cheapest_by_digits(bits)
                .filter(|stepper| {
                    repays_conversion(steps / stepper.steps_per_pass() as f64, first_bits)
                })
                .map_or(halving, |stepper| halving.min(stepper.step_work(bits)))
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
                steps => self.after_steps(term, steps, meter),
            };
        }
        term
    }

    /// The term exactly `steps` after the given one.
    pub fn after_steps(&mut self, mut term: UBig, mut steps: u64, meter: &mut Meter) -> UBig {
        let bits = term.bit_len() as f64;
        let bits_per_step = growth_per_step(self.k) / LN_2;
        let end_bits = self.crossover_bits(bits + steps as f64 * bits_per_step);
        if let Some(stepper) = self.cheapest_by_digits((bits + end_bits) / 2.0) {
            let passes =
                steps.min(floor_u64((end_bits - bits) / bits_per_step)) / stepper.steps_per_pass();
            if repays_conversion(passes as f64, bits) {
                term = stepper.after_passes(term, passes, meter);
                steps -= passes * stepper.steps_per_pass();
            }
        }
        self.by_halving.after_steps(term, steps, meter)
    }

    fn cheapest_by_digits(&self, bits: f64) -> Option<DigitStepper> {
        let steppers = self.by_digits.iter().copied();
        steppers.min_by(|left, right| left.step_work(bits).total_cmp(&right.step_work(bits)))
    }

    /// The size from which halving is the cheapest method, or `most` if that is less.
    fn crossover_bits(&self, most: f64) -> f64 {
        let digits_win = |bits| {
            let halving = Map::forward(self.k).step_work(bits);
            self.cheapest_by_digits(bits).is_some_and(|stepper| stepper.step_work(bits) < halving)
        };
        let mut bits = 64.0;
        while bits < most && digits_win(bits) {
            bits *= 1.5;
        }
        bits.min(most)
    }
}

fn repays_conversion(passes: f64, bits: f64) -> bool {
    passes > bits * CONVERSION_PASSES_PER_BIT
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_method_and_the_crossover_agree_with_single_steps() {
        for k in [3, 4, 10, 17, 100, 249, 250, 1000, 61_827] {
            let mut orbit = Orbit::new(k);
            let meter = &mut Meter::capped();
            let plainly = |term: &UBig, steps: u64| {
                (0..steps).fold(term.clone(), |term, _| &term / (k - 1) + term + 1u8)
            };
            let start = UBig::from(7u8).pow(300);
            for stepper in &orbit.by_digits {
                let expected = plainly(&start, 2000 * stepper.steps_per_pass());
                assert_eq!(stepper.after_passes(start.clone(), 2000, meter), expected, "k={k}");
            }
            let halved = orbit.by_halving.after_steps(start.clone(), 5001, meter);
            assert_eq!(halved, plainly(&start, 5001), "k={k}");

            if k <= 10 {
                let bits = 1.5 * orbit.crossover_bits(1e5);
                let steps = floor_u64(bits * LN_2 / growth_per_step(k));
                let halved = orbit.by_halving.after_steps(start.clone(), steps, meter);
                assert!(orbit.after_steps(start, steps, meter) == halved, "k={k}");
            }
        }
    }
}
