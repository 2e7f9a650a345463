//! The arithmetic that the paper's formulas use, so that each is written once for both sizes.

use std::ops::{Add, Div, Mul, Rem, Sub};

use dashu_int::UBig;

use crate::math::cast::to_u64;

/// `u64` where nothing can overflow (see `Algorithm::fits_words`), and `UBig` elsewhere.
pub(crate) trait Natural:
    Clone
    + Ord
    + From<u64>
    + Into<UBig>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Rem<Output = Self>
    + Add<u64, Output = Self>
    + Sub<u64, Output = Self>
    + Mul<u64, Output = Self>
    + Div<u64, Output = Self>
    + Rem<u64, Output = u64>
{
    /// The value, which the caller knows to be below 2^64.
    fn to_word(&self) -> u64;
}

impl Natural for u64 {
    fn to_word(&self) -> u64 {
        *self
    }
}

impl Natural for UBig {
    fn to_word(&self) -> u64 {
        to_u64(self)
    }
}
