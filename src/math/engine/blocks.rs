//! Steps in base q^t: a pass, a block of passes or a jump at a time.
//!
//! A block uses the identity of `halving`, with a split that is free: the lowest digits take the passes, and the
//! rest are multiplied by a power of k. That product carries only at its end, so it costs a fraction
//! of the passes that it replaces, but it needs narrower digits.

use dashu_int::UBig;

use super::digits::{EXACT_BOUND, Radix};
use super::jumps::{jump_passes, jumping_pass_work, jumping_radix};
use crate::math::cast::{to_u64, to_usize};
use crate::math::work::Meter;

const BLOCK_PASSES: usize = 36;
/// A pass multiplies by k^t, which has ln k / ln q ≤ ln 3 / ln 2 digits in base q^t. So a block's
/// multiplier has at most ⌈36 × 1.585⌉ = 58, and signed digits may carry into one more.
const MOST_MULTIPLIER_DIGITS: usize = 60;
/// A bound on a settled digit, as a share of the base B; see `settle`.
const SETTLED_SHARE: f64 = 0.51;
const LEAST_BLOCK_BASE: f64 = 4096.0;
/// Sums that are kept in vector registers at once.
const LANES: usize = 12;
const PASSES_PER_REPORT: u64 = 64 * BLOCK_PASSES as u64;

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Passes,
    Blocks,
    Jumps,
}

/// Takes steps on the digits of a term, for one k.
#[derive(Clone, Copy)]
pub(super) struct DigitStepper {
    k: u64,
    radix: Radix,
    method: Method,
}

impl DigitStepper {
    /// Each method that k is small enough for.
    pub fn all(k: u64) -> Vec<Self> {
        // A block sums 60 products of settled digits, at most 60·(0.51·B)². Solving for B with 0.52
        // leaves over B²/2 for the lower part's digit, which is about 4·B at most.
        let narrow = (EXACT_BOUND / MOST_MULTIPLIER_DIGITS as f64).sqrt() / (SETTLED_SHARE + 0.01);
        let radices = [
            (Method::Passes, Radix::new(k, EXACT_BOUND)),
            (Method::Blocks, Radix::new(k, narrow).filter(|radix| radix.base > LEAST_BLOCK_BASE)),
            (Method::Jumps, jumping_radix(k)),
        ];
        radices
            .into_iter()
            .filter_map(|(method, radix)| Some(Self { k, radix: radix?, method }))
            .collect()
    }

    pub fn steps_per_pass(self) -> u64 {
        self.radix.steps.into()
    }

    /// Units of work for one step on a number of this size: a fit that `bench/crossovers.js` checks.
    pub fn step_work(self, bits: f64) -> f64 {
        let digits = bits / self.radix.base.log2();
        let pass_work = match self.method {
            Method::Passes => self.radix.pass_work(digits),
            Method::Blocks => {
                let growth = self.radix.digit_growth();
                self.radix.pass_work(growth * BLOCK_PASSES as f64) + (0.08 + 0.17 * growth) * digits
            }
            Method::Jumps => jumping_pass_work(self.radix, digits),
        };
        pass_work / f64::from(self.radix.steps)
    }

    /// The term `passes` × `steps_per_pass` steps after the given one.
    pub fn after_passes(self, term: UBig, passes: u64, meter: &mut Meter) -> UBig {
        let radix = self.radix;
        let mut digits = radix.to_digits(term);
        if self.method == Method::Jumps {
            jump_passes(self.k, radix, &mut digits, passes, meter);
            return radix.to_term(&digits);
        }
        let in_blocks = self.method == Method::Blocks;
        let mut block = in_blocks.then(|| Block::new(self.k, radix, &mut digits));
        let mut left = passes;
        while left > 0 {
            let batch = PASSES_PER_REPORT.min(left);
            left -= batch;
            meter.spend(
                (batch * self.steps_per_pass()) as f64
                    * self.step_work(digits.len() as f64 * radix.base.log2()),
            );
            let mut singles = to_usize(batch);
            if let Some(block) = &mut block {
                (0..singles / BLOCK_PASSES).for_each(|_| block.take_passes(&mut digits));
                singles %= BLOCK_PASSES;
            }
            (0..singles).for_each(|_| radix.pass(&mut digits));
        }
        radix.to_term(&digits)
    }
}

struct Block {
    radix: Radix,
    /// k to the power of a block's steps, highest digit first.
    multiplier: Vec<f64>,
    lower: Vec<f64>,
    /// The digits above the lowest block, between zeros.
    upper: Vec<f64>,
}

impl Block {
    /// Also sweeps the digits that it will work on.
    fn new(k: u64, radix: Radix, digits: &mut Vec<f64>) -> Self {
        let steps = to_usize(to_u64(BLOCK_PASSES) * u64::from(radix.steps));
        let mut multiplier = radix.to_digits(UBig::from(k).pow(steps));
        settle(radix, &mut multiplier);
        settle(radix, digits);

        multiplier.reverse();
        debug_assert!(multiplier.len() <= MOST_MULTIPLIER_DIGITS);
        Self { radix, multiplier, lower: Vec::new(), upper: Vec::new() }
    }

    #[inline(never)]
    fn take_passes(&mut self, digits: &mut Vec<f64>) {
        let (lower, upper) = digits.split_at(digits.len().min(BLOCK_PASSES));
        lower.clone_into(&mut self.lower);
        (0..BLOCK_PASSES).for_each(|_| self.radix.pass(&mut self.lower));

        let padding = self.multiplier.len() - 1;
        let length = (upper.len() + padding).max(self.lower.len()).next_multiple_of(LANES);
        self.upper.clear();
        self.upper.resize(padding, 0.0);
        self.upper.extend_from_slice(upper);
        self.upper.resize(length + padding, 0.0);
        digits.resize(length, 0.0);
        convolve(digits, &self.upper, &self.multiplier);
        digits.iter_mut().zip(&self.lower).for_each(|(digit, addend)| *digit += addend);
        settle(self.radix, digits);
    }
}

/// Brings a block's sums within 0.51·B. They are below 60·(0.52·B)² < 17·B², so one sweep leaves
/// digits below 18·B, and a second leaves B/2 + 20. The 20 is under B/100 for any B over 2,000.
fn settle(radix: Radix, digits: &mut Vec<f64>) {
    radix.sweep(digits);
    radix.sweep(digits);
    debug_assert!(digits.iter().all(|digit| digit.abs() <= SETTLED_SHARE * radix.base));
    while digits.last() == Some(&0.0) {
        digits.pop();
    }
}

#[inline(never)]
fn convolve(sums: &mut [f64], padded: &[f64], reversed: &[f64]) {
    for (index, group) in sums.chunks_exact_mut(LANES).enumerate() {
        let mut lanes = [0.0; LANES];
        for (window, factor) in padded[index * LANES..].windows(LANES).zip(reversed) {
            for lane in 0..LANES {
                lanes[lane] += window[lane] * factor;
            }
        }
        group.copy_from_slice(&lanes);
    }
}
