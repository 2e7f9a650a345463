//! Why a request got no reply: a code with arguments, for the catalogue to word.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

use crate::math::subject::Subject;
use crate::{Error, NumberError};

#[derive(Serialize, Tsify)]
pub struct Refusal {
    /// Absent if it is about the one text that the request held.
    #[tsify(optional)]
    subject: Option<Subject>,
    reason: Reason,
}

/// The catalogue has a message `refusal-CODE` for each.
#[derive(Serialize, Tsify)]
#[serde(tag = "code", rename_all = "kebab-case")]
pub enum Reason {
    UnderLimit {
        least: u32,
    },
    /// `most` is digits, or a power such as `10^18`.
    OverLimit {
        most: String,
    },
    OutsideCircle,
    BackwardRange,
    StartAndFirstOut,
    SeatLeavesFirst,
    OverWorkCap {
        seconds: f64,
    },
    SearchStopped,
    NoSavingStep,

    Empty,
    Unexpected {
        character: char,
    },
    Unfinished,
    BadGroups,
    Ambiguous {
        digits: String,
        mark: char,
    },
    NotWhole,
    Negative,
    TooBig,
    TooComplex,

    TooMuchText,
    TooManyNames,
    NameTooLong {
        place: u32,
    },
}

/// It is thrown: a `Refusal` as it is, and a fault of the program as an `Error`.
#[derive(Debug)]
pub struct Failure(JsValue);

pub type Outcome<T> = Result<T, Failure>;

impl Failure {
    pub(super) fn refusal(subject: Option<Subject>, reason: Reason) -> Self {
        Ts::from_rust(&Refusal { subject, reason })
            .map_or_else(Self::from, |sent| Self(sent.into()))
    }

    pub(super) fn fault(message: &str) -> Self {
        Self(js_sys::Error::new(message).into())
    }

    pub(super) fn of_number(subject: Option<Subject>, error: NumberError) -> Self {
        let reason = match error {
            NumberError::Empty => Reason::Empty,
            NumberError::Unexpected(character) => Reason::Unexpected { character },
            NumberError::Unfinished => Reason::Unfinished,
            NumberError::BadGroups => Reason::BadGroups,
            NumberError::Ambiguous { as_groups, mark } => {
                Reason::Ambiguous { digits: as_groups, mark }
            }
            NumberError::NotWhole => Reason::NotWhole,
            NumberError::Negative => Reason::Negative,
            NumberError::TooBig => Reason::TooBig,
            NumberError::TooComplex => Reason::TooComplex,
        };
        Self::refusal(subject, reason)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (subject, reason) = match error {
            Error::Zero { argument } => (argument, Reason::UnderLimit { least: 1 }),
            Error::OverLimit { argument, limit } => {
                (argument, Reason::OverLimit { most: limit.split(',').collect() })
            }
            Error::OutsideCircle { argument } => (argument, Reason::OutsideCircle),
            Error::BackwardRange => ("", Reason::BackwardRange),
            Error::StartAndFirstOut => ("", Reason::StartAndFirstOut),
            Error::SeatLeavesFirst => ("", Reason::SeatLeavesFirst),
            Error::OverWorkCap { arguments, seconds } => {
                (arguments, Reason::OverWorkCap { seconds })
            }
            Error::SearchStopped { target } => (target, Reason::SearchStopped),
            Error::NoSavingStep => ("", Reason::NoSavingStep),
            Error::Number(error) => return Self::of_number(None, error),
            Error::UnknownAlgorithm
            | Error::ZeroCount { .. }
            | Error::CountReachesZero { .. }
            | Error::WrongLength { .. }
            | Error::Contradiction { .. }
            | Error::RepeatedSeat { .. } => {
                return Self::fault("the page checks algorithms, games and seats before it asks");
            }
        };
        Self::refusal(Subject::named(subject), reason)
    }
}

impl From<tsify::Error> for Failure {
    fn from(error: tsify::Error) -> Self {
        Self::fault(&error.to_string())
    }
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}
