//! Many steps in one jump, for maps x → ⌊P·x/Q⌋ + c.
//!
//! If x = a·Q^t + b, then t steps give a·P^t + (t steps from b), and the residues mod Q met on
//! the way depend on b alone. Halving t again and again turns the steps into a few long products at
//! each level, all by that level's one power of P.

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, DivRem};

use super::fourier::{Factor, Fourier};
use super::reciprocal::Reciprocal;
use super::threes;
use crate::math::cast::{floor_u64, to_u32, to_u64, to_usize};
use crate::math::error::Result;
use crate::math::subject::Subject;
use crate::math::work::Meter;

/// A jump is cheapest per step when Q^t has about this share of x's bits, or up to half that.
const DIVISOR_SHARE: f64 = 0.9;
/// Where x is long, shorter jumps pay: each transform serves more of them.
const LONG_SHARE: f64 = 0.45;
const LONG_BITS: f64 = 30_000.0;

/// By a shorter divisor, the library's division is faster; `bench/crossovers.js` measures it.
const LEAST_RECIPROCAL_BITS: usize = 1800;

/// Progress is reported by jumps of 2^this leaves; smaller ones are too quick to matter.
const REPORTING_LEVEL: usize = 8;

/// For k = 3, a jump of 2^this leaves is quicker in passes than by halves. Passes cannot be watched.
const PASSES_LEVEL: usize = 5;
const _: () =
    assert!(1 << PASSES_LEVEL == threes::STEPS_PER_PASS, "a pass for each step of a leaf");

/// The map x → ⌊multiplier·x / divisor⌋ + addend.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Map {
    multiplier: u64,
    divisor: u64,
    addend: u64,
}

impl Map {
    /// Knuth's step on E.
    pub fn forward(k: u64) -> Self {
        debug_assert!(k >= 3, "for k = 2 the divisor is 1, whose powers split nothing");
        Self { multiplier: k, divisor: k - 1, addend: 1 }
    }

    /// Its inverse, which follows one seat from round to round.
    pub fn backward(k: u64) -> Self {
        debug_assert!(k >= 3, "for k = 2 a round is a shift");
        Self { multiplier: k - 1, divisor: k, addend: 0 }
    }

    /// The most steps whose powers fit a word.
    fn leaf_steps(self) -> u32 {
        (u64::MAX / 2).ilog(self.multiplier.max(self.divisor))
    }

    /// Units of work for one step among many on a number of this size: a fit that
    /// `bench/crossovers.js` checks.
    pub fn step_work(self, bits: f64) -> f64 {
        let words = (bits / 32.0).max(1.0);
        let (leaves, divisor_bits) =
            (200.0 / f64::from(self.leaf_steps()), (self.divisor as f64).log2());
        if self.divisor.is_power_of_two() {
            // Each level of transforms costs about the same, until products are cut into pieces.
            return leaves + divisor_bits * (words.log2() + words / 15_000.0);
        }
        // Dividing is two more products, and the shortest are the library's.
        6.0 + leaves + divisor_bits * (4.0 * words.log2().min(words / 10.0) + words / 4000.0)
    }

    /// Steps in a word, or `None` if the watch ends them.
    ///
    /// Going backward, x shrinks. Going forward, Knuth's step keeps order and t of them take
    /// D = q^t to k^t. So from x + 1 ≤ q^t they stay within k^t, which `leaf_steps` fits in a word.
    #[inline(never)]
    fn step_word(self, mut x: u64, steps: u32, watch: &mut Option<Watch>) -> Option<u64> {
        debug_assert!(steps <= self.leaf_steps() && x < self.divisor.pow(steps));
        let shift = self.divisor.is_power_of_two().then(|| self.divisor.ilog2());
        for _ in 0..steps {
            let quotient = shift.map_or_else(|| x / self.divisor, |shift| x >> shift);
            let residue = x - quotient * self.divisor;
            if let Some(watch) = watch {
                watch.multiples_left -= u64::from(residue == 0);
                if watch.multiples_left == 0 {
                    return None;
                }
                watch.steps += 1;
            }
            x = if self.addend == 1 { x + quotient + 1 } else { x - quotient - residue.min(1) };
        }
        Some(x)
    }
}

/// Counts down the terms that are multiples of the divisor, and counts the steps until the last.
struct Watch {
    multiples_left: u64,
    steps: u64,
}

/// Q^t, in the form that divides fastest.
enum Divisor {
    Bits(usize),
    Short(ConstDivisor),
    Long(Reciprocal),
}

/// The powers for a jump of t steps.
struct Powers {
    multiplier: Factor,
    divisor: Divisor,
}

impl Powers {
    fn new(map: Map, steps: u32) -> Self {
        let divisor = if map.divisor.is_power_of_two() {
            Divisor::Bits(to_usize(u64::from(map.divisor.ilog2() * steps)))
        } else {
            Divisor::Short(ConstDivisor::new(map.divisor.pow(steps).into()))
        };
        Self { multiplier: Factor::new(map.multiplier.pow(steps).into()), divisor }
    }

    fn squared(&mut self, fourier: &mut Fourier) -> Self {
        let multiplier = fourier.square(&mut self.multiplier);
        // Within a jump, a quotient is at most the larger of the two powers.
        let quotient_bits = |divisor_bits: usize| multiplier.bit_len().max(divisor_bits);
        let divisor = match &mut self.divisor {
            Divisor::Bits(bits) => Divisor::Bits(2 * *bits),
            Divisor::Short(divisor) => match divisor.value().sqr() {
                square if square.bit_len() < LEAST_RECIPROCAL_BITS => {
                    Divisor::Short(ConstDivisor::new(square))
                }
                square => {
                    let bits = quotient_bits(square.bit_len());
                    Divisor::Long(Reciprocal::new(square.clone(), bits, |x| x / square))
                }
            },
            Divisor::Long(divisor) => {
                Divisor::Long(divisor.squared(quotient_bits(2 * divisor.bits()), fourier))
            }
        };
        Self { multiplier: Factor::new(multiplier), divisor }
    }

    /// (a, b) with x = a·Q^t + b.
    fn split(&mut self, x: UBig, fourier: &mut Fourier) -> (UBig, UBig) {
        match &mut self.divisor {
            Divisor::Bits(bits) => {
                let (lower, upper) = x.split_bits(*bits);
                (upper, lower)
            }
            Divisor::Short(divisor) => x.div_rem(&*divisor),
            Divisor::Long(divisor) => divisor.div_rem(x, fourier),
        }
    }
}

/// Takes steps by halving their number. A jump at level i takes 2^i leaves, each of as many steps as fit a word.
pub(crate) struct HalvingStepper {
    map: Map,
    leaf_steps: u32,
    levels: Vec<Powers>,
    fourier: Fourier,
    watch: Option<Watch>,
    step_work: f64,
}

impl HalvingStepper {
    pub fn new(map: Map) -> Self {
        let leaf_steps = map.leaf_steps();
        let levels = vec![Powers::new(map, leaf_steps)];
        Self { map, leaf_steps, levels, fourier: Fourier::default(), watch: None, step_work: 0.0 }
    }

    /// The term exactly `steps` after x.
    pub fn after_steps(&mut self, x: UBig, steps: u64, meter: &mut Meter) -> UBig {
        // Odd amounts go first, while a growing x is still short; the rest then ends on big jumps.
        let odd_steps = to_u32(steps % u64::from(self.leaf_steps));
        let mut powers = Powers::new(self.map, odd_steps);
        let (upper, lower) = powers.split(x, &mut self.fourier);
        let lower = self.map.step_word(to_u64(lower), odd_steps, &mut None).unwrap_or_default();
        let mut x = upper * powers.multiplier.value() + lower;

        let mut leaves = steps / u64::from(self.leaf_steps);
        while leaves > 0 {
            let level = self.prepare(&x, leaves.trailing_zeros());
            x = self.after_leaves(x, level, meter).expect("only a watch ends a jump early");
            leaves -= 1 << level;
        }
        x
    }

    /// The `count`-th multiple of the divisor among x and the terms after it.
    /// Nothing proves that one always comes, so the search stops at the work cap.
    pub fn find_multiple(
        &mut self,
        mut x: UBig,
        mut count: u64,
        target: Subject,
        meter: &mut Meter,
    ) -> Result<UBig> {
        debug_assert!(count >= 1);
        let mut leaves_done = 0u64;
        loop {
            // A multiple comes about once in `divisor` steps. Overshooting wastes a whole jump.
            let leaves_expected =
                count.saturating_mul(self.map.divisor) / u64::from(self.leaf_steps);
            let level = self.prepare(&x, (leaves_expected / 2).max(leaves_done / 8).max(1).ilog2());
            meter.continue_search(target, self.level_work(level))?;
            self.watch = Some(Watch { multiples_left: count, steps: 0 });
            let landed = self.after_leaves(x.clone(), level, meter);
            let watch = self.watch.take().expect("the watch was just set");
            match landed {
                Some(landed) => (x, count) = (landed, watch.multiples_left),
                None => return Ok(self.after_steps(x, watch.steps, meter)),
            }
            leaves_done += 1 << level;
        }
    }

    /// Picks the level that suits x, up to `highest`, and builds its powers.
    fn prepare(&mut self, x: &UBig, highest: u32) -> usize {
        let bits = x.bit_len() as f64;
        let leaf_bits = f64::from(self.leaf_steps) * (self.map.divisor as f64).log2();
        let share = if bits > LONG_BITS { LONG_SHARE } else { DIVISOR_SHARE };
        let fitting = floor_u64(bits * share / leaf_bits).max(1).ilog2();
        let level = to_usize(fitting.min(highest).into());
        while self.levels.len() <= level {
            let top = self.levels.len() - 1;
            let next = self.levels[top].squared(&mut self.fourier);
            self.levels.push(next);
        }
        self.step_work = self.map.step_work(bits);
        level
    }

    fn level_work(&self, level: usize) -> f64 {
        self.step_work * (u64::from(self.leaf_steps) << level) as f64
    }

    /// The term 2^`level` leaves after x, or `None` if the watch ends them.
    fn after_leaves(&mut self, x: UBig, level: usize, meter: &mut Meter) -> Option<UBig> {
        if level <= REPORTING_LEVEL {
            meter.spend(self.level_work(level));
            return self.after_leaves_unmetered(x, level);
        }
        let (upper, lower) = self.levels[level].split(x, &mut self.fourier);
        let halfway = self.after_leaves(lower, level - 1, meter)?;
        let lower = self.after_leaves(halfway, level - 1, meter)?;
        Some(self.fourier.mul_add(upper, &mut self.levels[level].multiplier, lower))
    }

    fn after_leaves_unmetered(&mut self, x: UBig, level: usize) -> Option<UBig> {
        let (upper, lower) = self.levels[level].split(x, &mut self.fourier);
        let lower = if level == 0 {
            self.map.step_word(to_u64(lower), self.leaf_steps, &mut self.watch)?.into()
        } else if level == PASSES_LEVEL && self.map == Map::forward(3) && self.watch.is_none() {
            threes::after_passes(&lower, to_usize(self.leaf_steps.into()))
        } else {
            let halfway = self.after_leaves_unmetered(lower, level - 1)?;
            self.after_leaves_unmetered(halfway, level - 1)?
        };
        Some(self.fourier.mul_add(upper, &mut self.levels[level].multiplier, lower))
    }
}
