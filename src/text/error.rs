//! The public API's refusals, in English. The page has its own words for them.

use std::fmt;

use crate::math::cast::floor_u64;
use crate::math::error::{Error, NumberError};
use crate::math::limits::N_WORDS;

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Zero { argument } => write!(out, "{argument} must be at least 1"),
            Self::OverLimit { argument, limit } => {
                write!(out, "{argument} must be at most {limit}")
            }
            Self::OutsideCircle { argument } => {
                write!(out, "{argument} is too large for a circle of n people")
            }
            Self::BackwardRange => out.write_str("from must not be greater than to"),
            Self::StartAndFirstOut => out.write_str("rules may give start or firstOut, not both"),
            Self::SeatLeavesFirst => {
                out.write_str("no k saves that seat, because the rules make it leave first")
            }
            Self::ZeroCount { argument } => {
                write!(out, "{argument} has a count of 0, which reaches nobody")
            }
            Self::CountReachesZero { turn } => {
                write!(out, "grow brings the count to 0 in turn {turn}, before the game is over")
            }
            Self::WrongLength { argument, length, n } => write!(
                out,
                "{argument} must have one number for each seat: its length is {length}, and n is {n}"
            ),
            Self::Contradiction { first, second } => {
                write!(out, "{first} cannot be combined with {second}")
            }
            Self::RepeatedSeat { seat } => write!(out, "seats names seat {seat} twice"),
            Self::NoSavingStep => out.write_str(
                "no k saves just those seats: the game repeats in k, and a whole period has none",
            ),
            Self::UnknownAlgorithm => out.write_str(
                r#"name must be "euler", "knuth", "uchiyama", "extremal" or "extremal-low""#,
            ),
            Self::OverWorkCap { arguments, seconds } => write!(
                out,
                "{arguments} this large would take {}, over the work cap of about a minute",
                duration(*seconds)
            ),
            Self::SearchStopped { target } => write!(
                out,
                "the search for {target} reached the work cap of about a minute without an answer"
            ),
            Self::Number(error) => write!(out, "the text {error}"),
        }
    }
}

impl std::error::Error for Error {}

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

fn duration(seconds: f64) -> String {
    const YEAR: f64 = 31_557_600.0;
    const UNITS: [(f64, &str); 4] =
        [(YEAR, "years"), (86_400.0, "days"), (3_600.0, "hours"), (60.0, "minutes")];
    if seconds > 1e6 * YEAR {
        return "millions of years".into();
    }
    let (length, name) =
        UNITS.into_iter().find(|(length, _)| seconds >= 2.0 * length).unwrap_or((1.0, "seconds"));
    format!("about {} {name}", floor_u64((seconds / length).round()))
}
