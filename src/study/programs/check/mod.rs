//! Checks what a visitor's own program printed: `numbers` finds the numbers, `reading` the seats
//! among them, and `causes` a reason if they are not this game's.

pub(crate) mod causes;
mod numbers;
mod reading;
#[cfg(test)]
mod tests;
pub(crate) mod variant;

use serde::Serialize;
use tsify::Tsify;

use self::causes::{Cause, Suspect, explain, possibilities};
use self::numbers::{Number, scan};
use self::reading::{Input, Reading, readings};
use self::variant::{Setup, Variant};
use crate::math::cast::{to_u32, to_u64, to_usize};
use crate::math::error::Result;
use crate::math::game::description::Game;
use crate::math::limits;
use crate::math::subject::Subject;
use crate::math::work::Meter;

/// Room for the largest circle's order, with a few words for each seat.
pub(crate) const MOST_CHARACTERS: u32 = 200_000;

/// Units of work to read one byte of an output, and to try the causes on one seat.
const BYTE_WORK: f64 = 300.0;
const SEAT_WORK: f64 = 10_000.0;

/// Why no verdict is given. The catalogue has a message `code-unread-KEY` for each.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub enum OutputDoubt {
    TooLong {
        most: u32,
    },
    NoNumbers,
    Layout,
    /// It seems to begin with an n and a k that are not the page's.
    OtherInput {
        n: u64,
        k: u64,
    },
    /// Beyond this n only a survivor is checked.
    OnlySurvivor {
        most: u64,
    },
    TooLarge,
}

/// How much of the game an output gives.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Extent {
    Order,
    Leavers,
    Survivor,
    Turns,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Explanation {
    pub causes: Vec<Cause>,
    /// The game for which the output is right, if the page can be set to it.
    pub setup: Option<Setup>,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", content = "detail", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub enum Verdict {
    Unread(OutputDoubt),
    Right(Extent),
    #[serde(rename_all = "camelCase")]
    NotRight {
        /// The place of the first number that differs, is missing or is one too many, from 1.
        first_wrong: u32,
        /// The order, or the survivor if that is all that was printed.
        expected: Vec<i64>,
        /// One for an order, or a few possibilities for a survivor.
        explanations: Vec<Explanation>,
    },
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub struct Check {
    pub seats: Vec<i64>,
    pub verdict: Verdict,
    pub has_crashed: bool,
}

impl Check {
    pub(crate) fn unread(doubt: OutputDoubt) -> Self {
        Self { seats: Vec::new(), verdict: Verdict::Unread(doubt), has_crashed: false }
    }
}

/// Needs n and k in 1..=10^18. `game` is absent for the paper's game.
pub(crate) fn check(
    text: &str,
    setup: Setup,
    game: Option<&Game>,
    meter: &mut Meter,
) -> Result<Check> {
    if text.chars().nth(to_usize(MOST_CHARACTERS.into())).is_some() {
        return Ok(Check::unread(OutputDoubt::TooLong { most: MOST_CHARACTERS }));
    }
    let size = setup.n.min(limits::CIRCLE.most);
    meter.plan(Subject::N, text.len() as f64 * BYTE_WORK + size as f64 * SEAT_WORK)?;
    let scanned = scan(text);
    let variant = Variant { setup: Setup { as_turns: false, ..setup }, game, slip: None };
    let typed_k = setup.k - u64::from(setup.skips);
    let input = Input { n: setup.n.cast_signed(), k: typed_k.cast_signed() };

    let mut judged = Vec::new();
    for reading in readings(&scanned.numbers, input) {
        let verdict = judge(&reading, variant, setup.as_turns, meter)?;
        judged.push((reading.seats, verdict));
    }
    let right_ones = judged.iter().filter(|(_, it)| matches!(it, Verdict::Right(_))).count();
    let do_agree = right_ones == 0 || right_ones == judged.len();
    let (seats, verdict) = match judged.into_iter().next() {
        Some(first) if do_agree => first,
        Some(_) => (Vec::new(), Verdict::Unread(OutputDoubt::Layout)),
        None => (Vec::new(), Verdict::Unread(OutputDoubt::NoNumbers)),
    };
    let verdict = match (verdict, other_input(&scanned.numbers, input)) {
        (Verdict::Unread(_), Some(doubt)) => Verdict::Unread(doubt),
        (verdict, _) => verdict,
    };
    let seats = if matches!(verdict, Verdict::Unread(_)) { Vec::new() } else { seats };
    Ok(Check { seats, verdict, has_crashed: scanned.has_crashed })
}

/// The first two numbers, if the rest reads well with them as n and k.
fn other_input(numbers: &[Number], own: Input) -> Option<OutputDoubt> {
    let [Number { value: n, .. }, Number { value: k, .. }, ..] = *numbers else { return None };
    let is_in_range = |value: i64| value > 0 && value.cast_unsigned() <= limits::K.most;
    if (n, k) == (own.n, own.k) || !is_in_range(n) || !is_in_range(k) {
        return None;
    }
    let fits = |it: &Reading| {
        it.skipped >= 2 && [n, n - 1, 1].iter().any(|count| it.has_different(*count, n))
    };
    let doubt = OutputDoubt::OtherInput { n: n.cast_unsigned(), k: k.cast_unsigned() };
    readings(numbers, Input { n, k }).iter().any(fits).then_some(doubt)
}

fn judge(
    reading: &Reading,
    variant: Variant,
    takes_turns: bool,
    meter: &mut Meter,
) -> Result<Verdict> {
    let (seats, Setup { n, remain, .. }) = (&reading.seats[..], variant.setup);
    // A number that saturated cannot be shown as it was printed.
    if seats.iter().any(|seat| seat.abs() == i64::MAX) {
        return Ok(Verdict::Unread(OutputDoubt::Layout));
    }
    if n > limits::CIRCLE.most {
        return match seats {
            _ if variant.game.is_some() || remain > 1 => Ok(Verdict::Unread(OutputDoubt::TooLarge)),
            [_] => judge_survivor(reading, variant, meter),
            _ => Ok(Verdict::Unread(OutputDoubt::OnlySurvivor { most: limits::CIRCLE.most })),
        };
    }
    let expected: Vec<i64> = variant.printed()?.collect();
    let (leavers, survivors) = expected.split_at(to_usize(n.saturating_sub(remain.into())));
    let are_survivors = |seats: &[i64]| {
        seats.len() == survivors.len() && survivors.iter().all(|seat| seats.contains(seat))
    };
    let as_turns = Variant { setup: Setup { as_turns: true, ..variant.setup }, ..variant };
    if are_survivors(seats) {
        Ok(Verdict::Right(Extent::Survivor))
    } else if seats.strip_prefix(leavers).is_some_and(are_survivors) {
        Ok(Verdict::Right(Extent::Order))
    } else if seats == leavers && !reading.ends_with_survivor {
        Ok(Verdict::Right(Extent::Leavers))
    } else if takes_turns && as_turns.printed()?.eq(seats.iter().copied()) {
        Ok(Verdict::Right(Extent::Turns))
    } else if seats.len() > 1 {
        Ok(judge_order(reading, variant, expected))
    } else if remain == 1 {
        judge_survivor(reading, variant, meter)
    } else {
        Ok(Verdict::Unread(OutputDoubt::Layout))
    }
}

fn judge_survivor(reading: &Reading, variant: Variant, meter: &mut Meter) -> Result<Verdict> {
    let (seat, survivor) = (reading.seats[0], variant.survivor(meter)?);
    if seat == survivor {
        return Ok(Verdict::Right(Extent::Survivor));
    }
    // Such a number may be a whole order with nothing between its seats.
    if seat > variant.setup.n.cast_signed() + 1 && !reading.ends_with_survivor {
        return Ok(Verdict::Unread(OutputDoubt::Layout));
    }
    let explanations = possibilities(variant, seat, meter)?.into_iter().map(explanation).collect();
    Ok(Verdict::NotRight { first_wrong: 1, expected: vec![survivor], explanations })
}

/// For two or more seats that are not the right ones.
fn judge_order(reading: &Reading, variant: Variant, expected: Vec<i64>) -> Verdict {
    let seats = &reading.seats[..];
    let agreeing = seats.iter().zip(&expected).take_while(|(seat, right)| seat == right).count();
    let may_begin_with_survivor = !reading.is_plain && seats.first() == expected.last();
    if may_begin_with_survivor || may_be_right(seats, &expected) {
        return Verdict::Unread(OutputDoubt::Layout);
    }
    // That a cause gives exactly these numbers shows that they are the seats, whatever the layout.
    let suspect = explain(variant, seats);
    if suspect.is_none() && !reading.is_plain {
        return Verdict::Unread(OutputDoubt::Layout);
    }
    let explanations = suspect.into_iter().map(explanation).collect();
    Verdict::NotRight { first_wrong: to_u32(to_u64(agreeing) + 1), expected, explanations }
}

/// Whether these could come from a right program that prints more or less than the order, or puts
/// dashes before its seats.
fn may_be_right(seats: &[i64], order: &[i64]) -> bool {
    let dashes = seats.iter().filter(|seat| **seat < 0).count();
    if dashes > 1 && seats.iter().zip(order).all(|(seat, right)| seat.abs() == *right) {
        return true;
    }
    if seats.len() > order.len() {
        let mut rest = seats.iter();
        return match seats.strip_prefix(order) {
            Some(extra) => order.ends_with(extra),
            None => order.iter().all(|seat| rest.any(|other| other == seat)),
        };
    }
    let last_few = &order[order.len() - seats.len()..];
    let is_one_short = seats.len() + 1 == order.len();
    let is_short = seats.len() + 1 < order.len();
    is_one_short && order.starts_with(seats)
        || is_short && (seats.len() == 2 || last_few.iter().all(|seat| seats.contains(seat)))
}

fn explanation(Suspect { variant, causes }: Suspect) -> Explanation {
    Explanation { causes, setup: variant.slip.is_none().then_some(variant.setup) }
}
