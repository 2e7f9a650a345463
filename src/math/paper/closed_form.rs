//! Knuth's closed form for k = 2 (Remark 3(c)).

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use crate::math::error::Result;
use crate::math::limits::check_n;

/// J_2(n) = 2n − 2^(⌊log₂ n⌋ + 1) + 1.
///
/// ```
/// assert_eq!(josephus::closed_form(41u8)?, 19u8.into());
/// # Ok::<(), josephus::Error>(())
/// ```
///
/// # Errors
/// n must be in 1..=10^1000000.
pub fn closed_form(n: impl Into<UBig>) -> Result<UBig> {
    let n = n.into();
    check_n(&n)?;
    Ok(&n * 2u8 + 1u8 - (UBig::ONE << n.bit_len()))
}
