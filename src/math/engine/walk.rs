//! The sequence in machine words, kept as E = q·a + r so that k·n is never formed.

use dashu_int::UBig;

use crate::math::cast::floor_u64;
use crate::math::work::{CHUNK_STEPS, Meter};

/// A step forms r + a + 1 ≤ q + a and takes a to at most 2a + 1. With a < 2^62 and q < 2^60, both
/// stay below 2^63, so the loops may also use signed words.
pub(crate) const WORD_LIMIT: u64 = 1 << 62;

/// Units of work for one run of steps, one step in two digits, and one step that divides.
const RUN_WORK: f64 = 1.6;
const TWO_DIGIT_WORK: f64 = 1.4;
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
    pub(super) q: u64,
    pub a: u64,
    pub r: u64,
}

impl Walk {
    /// The term E = k·remaining, which leads to the seat that leaves with `remaining` seats still
    /// taken.
    pub fn new(k: u64, remaining: u64) -> Self {
        debug_assert!((2..1 << 60).contains(&k) && remaining < WORD_LIMIT);
        let q = k - 1;
        Self { q, a: remaining + remaining / q, r: remaining % q }
    }

    pub fn term(&self) -> UBig {
        UBig::from(u128::from(self.q) * u128::from(self.a) + u128::from(self.r))
    }

    /// kn − E = (qn + n) − (qa + r), for the first term with a ≥ n.
    pub fn seat(&self, n: u64) -> u64 {
        debug_assert!(self.a >= n);
        n - self.r - self.q * (self.a - n)
    }

    /// Units of work for plain steps from a = `from` to a ≥ `to`.
    pub(super) fn plain_work(q: u64, from: u64, to: u64) -> f64 {
        let steps_between = |start: u64, end: u64| {
            (end.saturating_sub(start) as f64 / start as f64).ln_1p() * (q as f64 + 0.5)
        };
        let runs = to.min(q).saturating_sub(from);
        let start = from.max(q);
        let dividing_start = two_digit_end(q, LEAST_STEPS_PER_DIGIT).max(start);
        runs as f64 * RUN_WORK
            + steps_between(start, to.min(dividing_start)) * TWO_DIGIT_WORK
            + steps_between(dividing_start, to) * STEP_WORK
    }

    /// Moves to the next larger a.
    #[inline]
    pub fn advance_once(&mut self) {
        debug_assert!(self.a < WORD_LIMIT);
        if self.a < self.q { self.run() } else { self.step() }
    }

    /// Moves to the first term with a ≥ n by plain steps, a chunk at a time.
    pub(super) fn advance_plainly(&mut self, n: u64, meter: &mut Meter) {
        debug_assert!(n <= WORD_LIMIT);
        while self.a < n {
            let stride = (self.a as f64 / self.q as f64).max(1.0) * CHUNK_STEPS as f64;
            let stop = n.min(self.a.saturating_add(floor_u64(stride)));
            meter.spend(Self::plain_work(self.q, self.a, stop));
            self.advance_far(stop);
        }
    }

    /// Moves to the first term with a ≥ n, where that is near or nobody waits for a report.
    #[inline]
    pub fn advance(&mut self, n: u64) {
        debug_assert!(n <= WORD_LIMIT);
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
        walk.step_in_two_digits(n.min(two_digit_end(walk.q, LEAST_STEPS_PER_DIGIT)));
        walk.step_by_reciprocal(n);
        walk.step_in_two_digits(n.min(two_digit_end(walk.q, LEAST_STEPS_TO_BEAT_DIVIDING)));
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
        // With r ≤ a, one addition brings r − q mod (a + 1) back into range.
        debug_assert!(self.r <= self.a && self.a < self.q);
        let q_residue = self.q % (self.a + 1);
        self.a += 1;
        self.r = self.r + if self.r < q_residue { self.a } else { 0 } - q_residue;
    }

    /// From one run to the next, q/a falls by q/(a·(a + 1)). Once a passes √q that is under 1, so
    /// the quotient drops by at most 1 and nothing divides.
    fn skip_runs(&mut self, n: u64) {
        debug_assert!(n <= self.q);
        let dividing_end = n.min(past_square_root(self.q));
        while self.a < dividing_end {
            self.run();
        }
        if self.a >= n {
            return;
        }
        debug_assert!(self.q / self.a < self.a);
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

    /// With a + 1 = upper·q + lower, a step adds `lower` to r, and `upper` and r's carry to `lower`.
    /// While a + 1 ≤ q²/2, upper ≤ q/2. So `lower` stays below 2q, and carries at most 1 itself.
    fn step_in_two_digits(&mut self, n: u64) {
        debug_assert!(2 * u128::from(n) <= u128::from(self.q).pow(2));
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

    /// A step on G = −D is ⌊kG/q⌋: one multiplication by M = ⌊k·2^s/q⌋ and a shift.
    ///
    /// M is short by less than 1, so G·M/2^s is over kG/q by less than D/2^s. As kG/q is a whole
    /// number of q-ths, the floor is the same while D·q ≤ 2^s. And M ≤ 2^(s + 1), so the product fits
    /// while D ≤ 2^(62 − s). The loop has D ≤ qn, and stops short of n where either would fail.
    fn step_by_reciprocal(&mut self, n: u64) {
        let shift = reciprocal_shift(self.q);
        let n = n.min(reciprocal_end(self.q));
        if self.a >= n {
            return;
        }
        debug_assert!(self.q * n <= ((1 << shift) / self.q).min(1 << (62 - shift)));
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

/// A power of two above √q.
fn past_square_root(q: u64) -> u64 {
    1 << (q.ilog2() / 2 + 1)
}

/// A step adds about a/q to the lower digit, so it carries once in q²/a steps. This is the a at
/// which that falls to `least_steps`.
fn two_digit_end(q: u64, least_steps: u64) -> u64 {
    q.saturating_mul(q / least_steps)
}

/// The s at which the two bounds on D meet: 2^s/q = 2^(62 − s).
fn reciprocal_shift(q: u64) -> u32 {
    let q_bits = q.ilog2() + 1;
    (31 + q_bits / 2).min(62)
}

/// The largest n with qn within both bounds, taking q up to a power of two in the first.
fn reciprocal_end(q: u64) -> u64 {
    let (q_bits, shift) = (q.ilog2() + 1, reciprocal_shift(q));
    (1 << shift.saturating_sub(q_bits).min(62 - shift)) / q
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_loops_agree_with_single_steps_at_each_threshold() {
        let near_powers = (1..18).flat_map(|bits| [(1 << bits) - 1, 1 << bits, (1 << bits) + 1]);
        for q in near_powers.chain([10, 11, 999, 2800, 46_340, 100_002]) {
            let thresholds = [
                past_square_root(q),
                q,
                two_digit_end(q, LEAST_STEPS_PER_DIGIT),
                two_digit_end(q, LEAST_STEPS_TO_BEAT_DIVIDING),
                reciprocal_end(q),
                WORD_LIMIT - 2,
            ];
            let mut ns: Vec<u64> =
                thresholds.iter().flat_map(|at| at.saturating_sub(2)..=at + 2).collect();
            ns.sort_unstable();
            let (mut term, wide_q) = (0, u128::from(q));
            for n in ns {
                while term < wide_q * u128::from(n) {
                    term += term / wide_q + 1;
                }
                let mut walk = Walk::new(q + 1, 0);
                walk.advance(n);
                assert_eq!(walk.term(), term.into(), "q={q} n={n}");
            }
        }
    }
}
