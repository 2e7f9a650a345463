//! The sequence in machine words, kept as E = q·a + r so that k·n is never formed.

use dashu_int::UBig;

use crate::math::cast::floor_u64;
use crate::math::work::{CHUNK_STEPS, Meter};

/// A step at most doubles a, so below this no sum overflows.
pub(crate) const WORD_LIMIT: u64 = 1 << 62;

/// Units of work for one run of steps, and for one step that divides.
const RUN_WORK: f64 = 2.0;
const STEP_WORK: f64 = 4.5;

/// The two-digit loop mispredicts one branch each time its upper digit grows. That pays only
/// while it takes at least this many steps between two of them.
const LEAST_STEPS_PER_DIGIT: u64 = 14;
/// Past the reciprocal's range its rival is division, which it beats with far fewer.
const LEAST_STEPS_TO_BEAT_DIVIDING: u64 = 4;

/// The first term to reach its quotient `a`. Starting from E = 0, these terms are the high
/// extremal points: J_k(a) = a − r.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Walk {
    q: u64,
    pub a: u64,
    pub r: u64,
}

impl Walk {
    /// The term E = k·remaining, which leads to the seat that leaves with `remaining` seats still
    /// taken. Needs k ≥ 2 and remaining < `WORD_LIMIT`.
    pub fn new(k: u64, remaining: u64) -> Self {
        let q = k - 1;
        Self { q, a: remaining + remaining / q, r: remaining % q }
    }

    pub fn term(&self) -> UBig {
        UBig::from(u128::from(self.q) * u128::from(self.a) + u128::from(self.r))
    }

    /// kn − E, for the first term with a ≥ n.
    pub fn seat(&self, n: u64) -> u64 {
        n - self.r - self.q * (self.a - n)
    }

    /// Units of work to go from here to a ≥ n.
    pub fn work_to(&self, n: u64) -> f64 {
        let runs = n.min(self.q).saturating_sub(self.a);
        let start = self.a.max(self.q);
        let growth = (n.saturating_sub(start) as f64 / start as f64).ln_1p();
        runs as f64 * RUN_WORK + growth * (self.q as f64 + 0.5) * STEP_WORK
    }

    /// Moves to the next larger a. Needs a < `WORD_LIMIT`.
    #[inline]
    pub fn advance_once(&mut self) {
        if self.a < self.q { self.run() } else { self.step() }
    }

    /// Moves to the first term with a ≥ n, a chunk at a time. Needs n ≤ `WORD_LIMIT`.
    pub fn advance_reporting(&mut self, n: u64, meter: &mut Meter) {
        while self.a < n {
            let stride = (self.a as f64 / self.q as f64).max(1.0) * CHUNK_STEPS as f64;
            let stop = n.min(self.a.saturating_add(floor_u64(stride)));
            meter.spend(self.work_to(stop));
            self.advance(stop);
        }
    }

    /// Moves to the first term with a ≥ n. Needs n ≤ `WORD_LIMIT`.
    #[inline]
    pub fn advance(&mut self, n: u64) {
        // The tuned loops each start with a division, which a short way does not repay.
        if self.a < self.q || n.saturating_sub(self.a) > self.a / 16 {
            self.advance_far(n);
        }
        while self.a < n {
            self.step();
        }
    }

    #[inline(never)]
    fn advance_far(&mut self, n: u64) {
        let mut walk = *self;
        walk.skip_runs(n.min(walk.q));
        walk.step_in_two_digits(n.min(walk.q.saturating_mul(walk.q / LEAST_STEPS_PER_DIGIT)));
        walk.step_by_reciprocal(n);
        walk.step_in_two_digits(
            n.min(walk.q.saturating_mul(walk.q / LEAST_STEPS_TO_BEAT_DIVIDING)),
        );
        while walk.a < n {
            walk.step();
        }
        *self = walk;
    }

    #[inline]
    fn step(&mut self) {
        let sum = self.r + self.a + 1;
        self.a += sum / self.q;
        self.r = sum % self.q;
    }

    /// While a < q, the steps add a + 1 to r until it carries, which leaves (r − q) mod (a + 1).
    #[inline]
    fn run(&mut self) {
        let q_residue = self.q % (self.a + 1);
        self.a += 1;
        self.r = self.r + if self.r < q_residue { self.a } else { 0 } - q_residue;
    }

    /// Once a + 1 passes √q, the quotient q/(a + 1) drops by at most 1 a run, so nothing divides.
    fn skip_runs(&mut self, n: u64) {
        let dividing_end = n.min(1 << (self.q.ilog2() / 2 + 1));
        while self.a < dividing_end {
            self.run();
        }
        if self.a >= n {
            return;
        }
        let (mut quotient, mut residue) =
            ((self.q / self.a).cast_signed(), (self.q % self.a).cast_signed());
        let mut r = self.r.cast_signed();
        for size in self.a.cast_signed() + 1..n.cast_signed() + 1 {
            let borrow = (residue - quotient) >> 63;
            residue += (borrow & size) - quotient;
            quotient += borrow;
            r -= residue;
            r += (r >> 63) & size;
        }
        (self.a, self.r) = (n, r.cast_unsigned());
    }

    /// With a + 1 = upper·q + lower, a step is two additions and a carry. Needs n ≤ q²/2.
    fn step_in_two_digits(&mut self, n: u64) {
        if self.a >= n {
            return;
        }
        let q = self.q.cast_signed();
        let end = (n + 1).cast_signed();
        let (mut upper, mut lower) =
            ((self.a + 1).cast_signed() / q, (self.a + 1).cast_signed() % q);
        // r + lower − q: its sign bit is the next carry, three operations after the last one.
        let mut excess = self.r.cast_signed() + lower - q;
        while upper * q + lower < end {
            let lower_end = q.min(end - upper * q);
            while lower < lower_end {
                let no_carry = excess >> 63;
                lower += upper + 1;
                excess = (excess + lower - q) + (no_carry & (q - 1));
                lower += no_carry;
            }
            if lower >= q {
                (upper, lower, excess) = (upper + 1, lower - q, excess - q);
            }
        }
        self.a = (upper * q + lower - 1).cast_unsigned();
        self.r = (excess + q - lower).cast_unsigned();
    }

    /// A step on G = −D is ⌊kG/q⌋: one multiplication by ⌊k·2^s/q⌋ and a shift. That is exact while
    /// D·q < 2^s, and fits a word while D·2^(s + 1) ≤ 2^63. It stops short of n where either fails.
    fn step_by_reciprocal(&mut self, n: u64) {
        let q_bits = self.q.ilog2() + 1;
        let shift = (31 + q_bits / 2).min(62);
        let n = n.min((1 << shift.saturating_sub(q_bits).min(62 - shift)) / self.q);
        if self.a >= n {
            return;
        }
        let multiplier = ((1u64 << shift) + (1u64 << shift) / self.q).cast_signed();
        let end = -(self.q * n).cast_signed();
        let mut negated = !(self.q * self.a + self.r).cast_signed();
        while negated >= end {
            negated = (negated * multiplier) >> shift;
        }
        let term = (!negated).cast_unsigned();
        (self.a, self.r) = (term / self.q, term % self.q);
    }
}
