//! Whole numbers as people type them. One parser serves the boxes, the address and the API.

mod expression;
mod grammar;
pub(crate) mod list;
mod literal;
mod normalise;

use dashu_int::UBig;

pub(crate) use self::expression::Expression;
use crate::math::error::NumberError;

/// Reads a whole number from 0 to about 10^1000000.
///
/// It takes digit groups (`1,000`, `1 000`, `1'000`, `1.000.000`), a spreadsheet's `1.5E+06` and
/// `45.0`, arithmetic (`2^64-1`, `3×10⁴`) and the digits of any script.
///
/// ```
/// use josephus::{NumberError, parse_number};
///
/// assert_eq!(parse_number("3×10⁴ + 1")?, 30_001u32.into());
/// assert!(matches!(parse_number("1.000"), Err(NumberError::Ambiguous { .. })));
/// # Ok::<(), NumberError>(())
/// ```
///
/// # Errors
/// Text that is ambiguous, not whole, negative, too big or not a number.
pub fn parse_number(text: &str) -> Result<UBig, NumberError> {
    Expression::parse(text)?.evaluate()
}
