//! Pictures hold no words. Whoever asks for one supplies them, writes its numbers and measures both.

use serde::Serialize;
use tsify::Tsify;

use crate::math::cast::to_usize;
use crate::study::experiment::Entry;
use crate::text::print::superscript;

/// The catalogue has a message `picture-KEY` for each, with the fields as its placeholders.
#[derive(Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
pub enum Label {
    Ordinary,
    LowExtremal,
    HighExtremal,
    Fixed,
    Diagonal,
    GameDiagonal,
    Denser,

    FixedPoints,
    HighPoints,
    LowPoints,
    Index,
    ForK { k: u64 },
    PredictedSlope,
    KnuthSteps { k: u64 },
    Height,
    KnuthVisits,
    HullVisits,

    Method { entry: Entry },
    TimeRatio,
    ShareSolved,

    CircleSize { count: u64 },
    LastSeat { seat: u64 },
    PeopleAxis,
    LastSeatAxis,
    NewestSeat,
    Even,
    Odd,
    Lap { lap: u64 },

    QueueFront,
    QueueBack,
    CallStack,

    People { count: u32 },
    Remain { count: u32 },
    Said { number: u64 },
    Starts(Person),
    Says(Person),
    Leaves(Person),
    IsOut(Person),
    Survivor(Person),
    IsLast,
    AtTheEnd,

    CountTo { count: u64 },
    PlacesOn { count: u64 },
    Word { word: String },
    Seat(Person),
    PointsAcross,
    IsOpposite,
    LosesLife(Person),
    LostLife(Person),
    Cards { count: u32 },
    InAStack,
    Dealt { card: u32 },
    Model,
    ModelSeats { count: u32 },

    You,
}

#[derive(Serialize, Tsify)]
pub struct Person {
    /// As it is labelled.
    pub seat: u32,
    /// Empty if the seat has none.
    pub name: String,
}

pub(crate) trait Localizer {
    fn say(&self, label: &Label) -> String;
    /// Digits, perhaps with a decimal point, as the reader writes them.
    fn numeral(&self, plain: &str) -> String;
    /// The width of the text, as a multiple of its type size.
    fn ems(&self, text: &str) -> f64;
}

impl dyn Localizer + '_ {
    pub fn integer(&self, value: u64) -> String {
        self.numeral(&value.to_string())
    }

    /// value / 10^places with no zeros at the end: 250 with 3 places is `0.25`.
    pub fn decimal(&self, value: u64, places: u32) -> String {
        let unit = 10u64.pow(places);
        let fraction = format!("{:0width$}", value % unit, width = to_usize(places.into()));
        match fraction.trim_end_matches('0') {
            "" => self.integer(value / unit),
            fraction => self.numeral(&format!("{}.{fraction}", value / unit)),
        }
    }

    /// Exactly the value, as `2.5×10¹⁷` if it is round, or else in full.
    pub fn compact(&self, value: u64) -> String {
        const LONGEST_SCIENTIFIC: usize = 9;
        if value < 1_000_000 {
            return self.integer(value);
        }
        let exponent = value.ilog10();
        let power = format!("10{}", superscript(exponent.into()));
        let scientific = match self.decimal(value, exponent).as_str() {
            "1" => power,
            mantissa => format!("{mantissa}×{power}"),
        };
        if scientific.chars().count() <= LONGEST_SCIENTIFIC {
            scientific
        } else {
            self.integer(value)
        }
    }
}

/// Bare digits in type of one width.
#[cfg(test)]
pub(crate) struct PlainLocalizer;

#[cfg(test)]
impl Localizer for PlainLocalizer {
    fn say(&self, _: &Label) -> String {
        "label".into()
    }

    fn numeral(&self, plain: &str) -> String {
        plain.into()
    }

    fn ems(&self, text: &str) -> f64 {
        0.6 * text.chars().count() as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_number;

    #[test]
    fn compact_forms_are_short_and_read_back_exactly() {
        let cases = [
            (0, "0"),
            (1_000_000, "10⁶"),
            (1_234_567, "1234567"),
            (25 * 10u64.pow(16), "2.5×10¹⁷"),
            (10u64.pow(17) + 40, "100000000000000040"),
        ];
        for (value, text) in cases {
            assert_eq!(parse_number(text), Ok(value.into()));
            assert_eq!((&PlainLocalizer as &dyn Localizer).compact(value), text);
        }
    }
}
