//! Why text was not read as a number.

use std::fmt;

use crate::math::limits::N_WORDS;

/// Why text was not read as a number. Its `Display` text follows the argument's name:
/// "n" + " is not a whole number".
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NumberError {
    /// There is nothing but white space.
    Empty,
    /// A character has no meaning where it stands.
    Unexpected(char),
    /// The text ends where a number or a closing bracket should come.
    Unfinished,
    /// The separators do not make digit groups of any usual size.
    BadGroups,
    /// A separator could mark either digit groups or decimals.
    Ambiguous {
        /// The number with that separator read as a group mark, in plain digits.
        as_groups: String,
        /// The separator.
        mark: char,
    },
    /// The value has a fractional part.
    NotWhole,
    /// The value is below 0.
    Negative,
    /// The value, or a part of it, is over 10^1000000.
    TooBig,
    /// There are too many operations.
    TooComplex,
}

impl fmt::Display for NumberError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => out.write_str("is empty: type a whole number"),
            Self::Unexpected(character) => {
                write!(out, "is not a number: “{character}” does not belong there")
            }
            Self::Unfinished => out.write_str("is unfinished: a number or a “)” is missing"),
            Self::BadGroups => out.write_str("has uneven digit groups: check its separators"),
            Self::Ambiguous { as_groups, mark } => write!(
                out,
                "is ambiguous: “{mark}” could mark decimals or group digits. \
                 If it groups digits, type {as_groups}"
            ),
            Self::NotWhole => out.write_str("is not a whole number"),
            Self::Negative => out.write_str("is negative: it must be a positive whole number"),
            Self::TooBig => write!(out, "is too big: no number may be over {N_WORDS}"),
            Self::TooComplex => out.write_str("has too many operations: simplify it"),
        }
    }
}

impl std::error::Error for NumberError {}
