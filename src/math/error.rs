//! Why a question was refused.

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
    /// A count of a game is 0.
    #[non_exhaustive]
    ZeroCount {
        /// The option that holds it.
        argument: &'static str,
    },
    /// A game's `grow` brings its count to 0 before the end.
    #[non_exhaustive]
    CountReachesZero {
        /// The turn, from 1.
        turn: u64,
    },
    /// A list does not have one entry for each seat.
    #[non_exhaustive]
    WrongLength {
        /// The list's name.
        argument: &'static str,
        /// How many entries it has.
        length: u64,
        /// How many seats there are.
        n: u64,
    },
    /// Two options of a game cannot hold together.
    #[non_exhaustive]
    Contradiction {
        /// One option.
        first: &'static str,
        /// The other.
        second: &'static str,
    },
    /// A list of seats names one twice.
    #[non_exhaustive]
    RepeatedSeat {
        /// The seat.
        seat: u64,
    },
    /// The search has proved that no k leaves just those seats to the end.
    NoSavingStep,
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
    /// [`parse_number`](crate::parse_number) refused a text. `?` converts its error to this.
    Number(NumberError),
}

impl From<NumberError> for Error {
    fn from(error: NumberError) -> Self {
        Self::Number(error)
    }
}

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
