//! Long division by a number that is used many times, as two Fourier products (Barrett's method).

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::fourier::{Factor, Fourier};

/// A divisor d of L bits, with ⌊2^(L + p)/d⌋.
pub(super) struct Reciprocal {
    divisor: Factor,
    scaled: Factor,
    /// p: a longer quotient is found in parts.
    quotient_bits: usize,
}

impl Reciprocal {
    /// `divide` rounds down a division by `divisor`.
    pub fn new(divisor: UBig, quotient_bits: usize, divide: impl FnOnce(UBig) -> UBig) -> Self {
        debug_assert!(quotient_bits >= 1);
        let scaled = divide(UBig::ONE << (divisor.bit_len() + quotient_bits));
        Self { divisor: Factor::new(divisor), scaled: Factor::new(scaled), quotient_bits }
    }

    pub fn bits(&self) -> usize {
        self.divisor.value().bit_len()
    }

    /// The same for d², whose own reciprocal is two divisions by d.
    pub fn squared(&mut self, quotient_bits: usize, fourier: &mut Fourier) -> Self {
        let square = fourier.square(&mut self.divisor);
        Self::new(square, quotient_bits, |x| {
            let (once, _) = self.div_rem(x, fourier);
            self.div_rem(once, fourier).0
        })
    }

    pub fn div_rem(&mut self, x: UBig, fourier: &mut Fourier) -> (UBig, UBig) {
        let divisor_bits = self.bits();
        let parts = x.bit_len().saturating_sub(divisor_bits).div_ceil(self.quotient_bits);
        if parts > 1 {
            let shift = parts / 2 * self.quotient_bits;
            let (lower, upper) = x.split_bits(shift);
            let (upper_quotient, carried) = self.div_rem(upper, fourier);
            let (lower_quotient, remainder) = self.div_rem((carried << shift) | lower, fourier);
            return ((upper_quotient << shift) + lower_quotient, remainder);
        }
        // Both operands are rounded down, which costs the quotient under 1 each. So it is never too
        // large, and at most 2 too small.
        let product = fourier.mul_add(&x >> (divisor_bits - 1), &mut self.scaled, UBig::ZERO);
        let mut quotient = product >> (self.quotient_bits + 1);
        let mut remainder = x - fourier.mul_add(quotient.clone(), &mut self.divisor, UBig::ZERO);
        while remainder >= *self.divisor.value() {
            remainder -= self.divisor.value();
            quotient += 1u8;
        }
        (quotient, remainder)
    }
}
