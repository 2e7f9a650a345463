//! Why a question was refused.

use std::fmt;

use super::cast::floor_u64;

/// The result of every question in this crate.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a question was refused. Its `Display` text names the argument and the cause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// The argument is 0, and must be at least 1.
    Zero {
        /// The argument's name.
        argument: &'static str,
    },
    /// The argument is over a documented limit.
    OverLimit {
        /// The argument's name.
        argument: &'static str,
        /// The limit, as people write it.
        limit: &'static str,
    },
    /// A seat or a place in the leaving order is greater than n.
    OutsideCircle {
        /// The argument's name.
        argument: &'static str,
    },
    /// `from` is greater than `to`.
    BackwardRange,
    /// The rules give both a starting seat and a first seat out.
    StartAndFirstOut,
    /// No k saves the seat, because the rules make it leave first.
    SeatLeavesFirst,
    /// No algorithm has this name.
    UnknownAlgorithm,
    /// The estimate made before starting is over the work cap.
    OverWorkCap {
        /// The arguments that set the cost.
        arguments: &'static str,
        /// The estimate, in seconds on a laptop.
        seconds: f64,
    },
    /// A search used up the work cap without an answer.
    SearchStopped {
        /// What the search was for.
        target: &'static str,
    },
}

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
        }
    }
}

impl std::error::Error for Error {}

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
