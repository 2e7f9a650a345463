//! The sequence in base B = q^t, where t steps need no long division.
//!
//! With k^t = B + δ, t steps add δ times each digit to the digit below it. Digits are signed and
//! carries move one place a pass, so no digit waits for another and the loops vectorise. Digits
//! are `f64`s that hold integers: every product and sum stays below 2^53 and is exact.

use dashu_int::ops::{DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::math::cast::{floor_u64, to_u64};
use crate::math::work::Meter;

/// Half of the range in which `f64` holds every integer, as a margin.
const EXACT_BOUND: f64 = (1u64 << 52) as f64;
/// Adding and subtracting this rounds a value below 2^51 to a whole number.
const ROUNDER: f64 = (3u64 << 51) as f64;
const PASSES_PER_REPORT: u64 = 1024;

/// The base for one k.
#[derive(Clone, Copy)]
pub(super) struct Radix {
    q: u64,
    steps: u32,
    base: u64,
    delta: u64,
}

impl Radix {
    /// The base with the most steps a pass, or `None` if k is too large for any. Needs k ≥ 3.
    pub fn new(k: u64) -> Option<Self> {
        let q = k - 1;
        let candidate = |steps: u32| {
            let base = q.checked_pow(steps)?;
            let radix = Self { q, steps, base, delta: k.checked_pow(steps)? - base };
            radix.is_exact().then_some(radix)
        };
        (1..).map_while(candidate).last()
    }

    /// A pass leaves each digit within B/2 + 1 of a carry, and a carry is at most about
    /// (δ + 2)/B of the largest digit. So digits stay bounded when that share is below 1.
    fn is_exact(self) -> bool {
        let (base, factor) = (self.base as f64, self.delta as f64 + 2.0);
        let largest_digit = (base + 8.0) / (1.0 - factor / base);
        factor < base && largest_digit * factor + 2.0 * base < EXACT_BOUND
    }

    pub fn steps_per_pass(self) -> u64 {
        self.steps.into()
    }

    /// Units of work for one step on a number of this size: a fit to measurements.
    pub fn step_work(self, bits: f64) -> f64 {
        4.0 + (8.0 + 0.35 * bits / (self.base as f64).log2()) / f64::from(self.steps)
    }

    /// The term `passes` × `steps_per_pass` steps after the given one.
    pub fn leap(self, term: UBig, passes: u64, meter: &mut Meter) -> UBig {
        let mut digits = self.to_digits(term);
        let mut carries = Vec::new();
        for done in (0..passes).step_by(crate::math::cast::to_usize(PASSES_PER_REPORT)) {
            let batch = PASSES_PER_REPORT.min(passes - done);
            let bits = digits.len() as f64 * (self.base as f64).log2();
            meter.spend((batch * self.steps_per_pass()) as f64 * self.step_work(bits));
            for _ in 0..batch {
                self.pass(&mut digits, &mut carries);
            }
        }
        self.to_term(&digits)
    }

    #[inline(never)]
    fn pass(self, digits: &mut Vec<f64>, carries: &mut Vec<f64>) {
        let (base, delta) = (self.base as f64, self.delta as f64);
        let inverse = 1.0 / base;
        // The top digit is kept 0, as room for a carry.
        if digits.last().is_none_or(|top| *top != 0.0) {
            digits.push(0.0);
        }
        let count = digits.len() - 1;
        carries.resize(count, 0.0);
        digits[0] = self.step_lowest(digits[0]);
        for place in 0..count {
            let sum = digits[place] + delta * digits[place + 1];
            let carry = (sum * inverse + ROUNDER) - ROUNDER;
            digits[place] = sum - carry * base;
            carries[place] = carry;
        }
        for (digit, carry) in digits[1..].iter_mut().zip(&*carries) {
            *digit += carry;
        }
    }

    /// Only the lowest digit takes the steps one by one. It may be negative; floors round down.
    #[allow(clippy::cast_possible_truncation, reason = "a digit is a whole number below 2^52")]
    fn step_lowest(self, digit: f64) -> f64 {
        let q = self.q.cast_signed();
        (0..self.steps).fold(digit as i64, |x, _| x + x.div_euclid(q) + 1) as f64
    }

    fn to_digits(self, mut term: UBig) -> Vec<f64> {
        let mut digits = Vec::new();
        while !term.is_zero() {
            let (rest, digit) = term.div_rem(UBig::from(self.base));
            digits.push(to_u64(digit) as f64);
            term = rest;
        }
        digits
    }

    fn to_term(self, digits: &[f64]) -> UBig {
        let horner = |sum: IBig, digit: &f64| {
            let (shifted, size) = (sum * self.base, floor_u64(digit.abs()));
            if *digit < 0.0 { shifted - size } else { shifted + size }
        };
        digits.iter().rev().fold(IBig::ZERO, horner).unsigned_abs()
    }
}
