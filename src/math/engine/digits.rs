//! The sequence in base B = q^t, where t steps need no long division.
//!
//! t steps drop the lowest digit, multiply the rest by k^t, and add the t steps from that digit.
//! Digits are signed and carries move one place a sweep, so no digit waits for another and the loops
//! vectorise. Digits are `f64`s that hold integers: every product and sum is below 2^52 and exact.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem};

use super::fourier::{Factor, Fourier};
use crate::math::cast::{to_u64, whole_i64};

/// Half of the range in which `f64` holds every integer, as a margin.
pub(super) const EXACT_BOUND: f64 = (1u64 << 52) as f64;
/// Adding this moves a value within ±2^51 into 2^52..2^53, where `f64`s are exactly 1 apart. So
/// adding and subtracting it rounds to a whole number.
const ROUNDER: f64 = (3u64 << 51) as f64;

pub(super) fn round(value: f64) -> f64 {
    debug_assert!(value.abs() <= EXACT_BOUND / 2.0);
    (value + ROUNDER) - ROUNDER
}

/// A base for one k.
#[derive(Clone, Copy)]
pub(super) struct Radix {
    /// k/q, and 1/2 + 1/(2q).
    growth: f64,
    nudge: f64,
    pub steps: u32,
    pub base: f64,
    inverse: f64,
    /// k^t = upper·B + lower, with |lower| ≤ B/2.
    upper: f64,
    lower: f64,
}

impl Radix {
    /// The exact base with the most steps a pass, up to `largest`.
    pub fn new(k: u64, largest: f64) -> Option<Self> {
        debug_assert!(k >= 3, "for k = 2 the base would be 1");
        let q = (k - 1) as f64;
        let candidate = |steps: u32| {
            let power = k.checked_pow(steps).filter(|power| (*power as f64) < EXACT_BOUND)? as f64;
            let base = (k - 1).pow(steps) as f64;
            let upper = (power / base).round();
            Some(Self {
                growth: k as f64 / q,
                nudge: 0.5 + 0.5 / q,
                steps,
                base,
                inverse: base.recip(),
                upper,
                lower: power - upper * base,
            })
        };
        (1..).map_while(candidate).filter(|radix| radix.base <= largest && radix.is_exact(q)).last()
    }

    /// Let M bound the digits. A pass forms sums of at most `factor`·M, and leaves each digit within
    /// B/2 + 1 of a carry of about `factor`·M/B. So M holds from pass to pass if M ≥ B + 8 +
    /// `factor`·M/B, where the whole B admits the first digits, which are unsigned.
    ///
    /// The lowest digit x grows to at most L = (M + q)·(upper + 1), since t steps multiply x + q by
    /// about k^t/B. Each step rounds three times, an error of 3·L/2^53 in all. With 8·q·L < 2^52
    /// that is under 1/(5q), and `step_lowest` can bear 1/(2q).
    fn is_exact(self, q: f64) -> bool {
        let factor = self.upper + self.lower.abs() + 2.0;
        let largest_digit = (self.base + 8.0) / (1.0 - factor / self.base);
        let largest_lowest = (largest_digit + q) * (self.upper + 1.0);
        factor < 0.75 * self.base
            && 8.0 * q * largest_lowest < EXACT_BOUND
            && largest_digit * factor + 2.0 * self.base < EXACT_BOUND
    }

    /// ln k / ln q: the digits that a pass puts on for the one that it drops.
    pub fn digit_growth(self) -> f64 {
        (self.upper * self.base + self.lower).ln() / self.base.ln()
    }

    /// Units of work for one pass over this many digits: a fit that `bench/crossovers.js` checks.
    pub fn pass_work(self, digits: f64) -> f64 {
        12.0 + 3.5 * f64::from(self.steps) + 0.9 * digits
    }

    /// Takes t steps.
    #[inline(never)]
    pub fn pass(&self, digits: &mut Vec<f64>) {
        let radix = *self;
        let top = make_room(digits);
        let digits = &mut digits[..=top];
        let (lowest, mut carry) =
            radix.split(radix.step_lowest(digits[0]) + radix.lower * digits[1]);
        // The lowest carry comes last, so that the loop does not wait for those steps.
        let lowest_carry = std::mem::take(&mut carry);
        for place in 1..top {
            let (digit, next) =
                radix.split(radix.upper * digits[place] + radix.lower * digits[place + 1]);
            (digits[place], carry) = (digit + carry, next);
        }
        (digits[0], digits[top]) = (lowest, carry);
        digits[1] += lowest_carry;
    }

    /// Brings each digit within B/2 + 1 of the carry from the one below.
    pub fn sweep(self, digits: &mut Vec<f64>) {
        make_room(digits);
        let mut carry = 0.0;
        for place in digits {
            let (digit, next) = self.split(*place);
            (*place, carry) = (digit + carry, next);
        }
    }

    /// (digit, carry).
    #[inline]
    fn split(self, sum: f64) -> (f64, f64) {
        debug_assert!(sum.abs() < EXACT_BOUND);
        let carry = round(sum * self.inverse);
        (sum - carry * self.base, carry)
    }

    /// Only the lowest digit takes the steps one by one. k·x/q is a whole number of q-ths, so
    /// adding just over a half and rounding gives ⌊k·x/q⌋ + 1, also for a negative x.
    fn step_lowest(self, digit: f64) -> f64 {
        (0..self.steps).fold(digit, |x, _| round(x * self.growth + self.nudge))
    }

    /// Splits the number in halves, again and again.
    pub fn to_digits(self, term: UBig) -> Vec<f64> {
        let mut powers = vec![UBig::from(whole_i64(self.base).unsigned_abs())];
        while let Some(last) =
            powers.last().filter(|last| 2 * (last.bit_len() - 1) < term.bit_len())
        {
            powers.push(last.sqr());
        }
        let halve = |parts: Vec<UBig>, power: &UBig| {
            let halves = parts.into_iter().map(|part| part.div_rem(power));
            halves.flat_map(|(upper, lower)| [lower, upper]).collect()
        };
        let parts = powers.iter().rev().fold(vec![term], halve);
        let length = parts.iter().rposition(|part| !part.is_zero()).map_or(0, |top| top + 1);
        parts[..length].iter().map(|digit| to_u64(digit) as f64).collect()
    }

    /// Joins neighbours in pairs, again and again.
    pub fn to_term(self, digits: &[f64]) -> UBig {
        let base = whole_i64(self.base);
        let mut carry = 0;
        let unsigned = |digit: &f64| {
            let sum = whole_i64(*digit) + carry;
            carry = sum.div_euclid(base);
            UBig::from((sum - carry * base).unsigned_abs())
        };
        let mut parts: Vec<UBig> = digits.iter().map(unsigned).collect();
        debug_assert!(carry >= 0, "a term is not negative");
        parts.push(carry.unsigned_abs().into());

        let (mut power, mut fourier) =
            (Factor::new(base.unsigned_abs().into()), Fourier::default());
        while parts.len() > 1 {
            let mut rest = parts.into_iter();
            parts = Vec::new();
            while let Some(lower) = rest.next() {
                parts.push(fourier.mul_add(rest.next().unwrap_or_default(), &mut power, lower));
            }
            if parts.len() > 1 {
                power = Factor::new(fourier.square(&mut power));
            }
        }
        parts.pop().unwrap_or_default()
    }
}

/// Keeps a 0 on top as room for a carry, and returns its place, which is at least 1.
#[inline]
fn make_room(digits: &mut Vec<f64>) -> usize {
    while digits.len() < 2 || digits[digits.len() - 1] != 0.0 {
        digits.push(0.0);
    }
    digits.len() - 1
}
