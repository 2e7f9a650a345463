//! The value of a typed number. Its size is bounded first, so `9^9^9` is refused at once.

use std::f64::consts::LOG2_10;

use dashu_int::ops::{DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::grammar::{self, Node};
use super::normalise::normalise;
use crate::math::cast::to_usize;
use crate::math::error::NumberError;
use crate::math::limits::{N_EXPONENT, N_TEXT_BYTES};
use crate::math::logarithm::log10;

/// The limit of n, with room for the rounding of logarithms. The exact check comes later.
const MOST_DIGITS: f64 = N_EXPONENT as f64 + 1e-6;

/// Long terms may cancel, so their upper bound may pass the limit when their value does not.
const MOST_DIGITS_BEFORE_CANCELLING: f64 = 2.0 * MOST_DIGITS;
/// Digits of all the parts together, which bounds the time to evaluate them.
const MOST_DIGITS_IN_ALL: f64 = 8.0 * MOST_DIGITS;
/// Parts this short are evaluated while sizing: every exponent, and the sums that qualify.
const SHORT_DIGITS_IN_ALL: f64 = 1000.0;

/// A number that has been read but not yet worked out.
pub(crate) struct Expression {
    root: Node,
    size: Size,
}

#[derive(Clone, Copy)]
struct Size {
    /// Bounds on log₁₀ of the absolute value.
    least: f64,
    most: f64,
    /// The most decimal places in the value.
    decimals: f64,
    digits_in_all: f64,
    work: f64,
}

impl Expression {
    pub fn parse(text: &str) -> Result<Self, NumberError> {
        if text.len() > N_TEXT_BYTES {
            return Err(NumberError::TooBig);
        }
        let root = grammar::parse(&normalise(text))?;
        let size = size(&root)?;
        Ok(Self { root, size })
    }

    /// The value has at least this many bits.
    pub fn least_bits(&self) -> f64 {
        self.size.least.max(0.0) * LOG2_10
    }

    /// Whether it surely fits no word. The spare bit covers the rounding of logarithms.
    pub fn is_beyond_words(&self) -> bool {
        self.least_bits() > f64::from(u64::BITS + 1)
    }

    /// Units of work for `evaluate`.
    pub fn work(&self) -> f64 {
        self.size.work
    }

    pub fn evaluate(&self) -> Result<UBig, NumberError> {
        let whole = value(&self.root)?.whole()?;
        let number = UBig::try_from(whole).map_err(|_| NumberError::Negative)?;
        if self.size.most > MOST_DIGITS && !number.is_zero() && log10(&number) > MOST_DIGITS {
            return Err(NumberError::TooBig);
        }
        Ok(number)
    }

    /// A count, which may be negative. One too long for a word saturates, for its limit to refuse.
    pub fn evaluate_signed(&self) -> Result<i64, NumberError> {
        if self.is_beyond_words() {
            return Ok(i64::MAX);
        }
        Ok(value(&self.root)?.whole()?.try_into().unwrap_or(i64::MAX))
    }
}

/// Units of work to build or convert a number of this many digits: a fit to measurements.
fn building_work(digits: f64) -> f64 {
    digits.max(1.0).powf(1.35)
}

fn size(node: &Node) -> Result<Size, NumberError> {
    let (least, most, decimals, parts) = match node {
        Node::Negated(inner) => return size(inner),
        Node::Number { digits, exponent } => {
            let head = &digits[..digits.len().min(15)];
            let log = (head.parse::<u64>().unwrap_or(0) as f64).log10()
                + (digits.len() - head.len()) as f64
                + *exponent as f64;
            let length = digits.len() as f64;
            let reading =
                Size { digits_in_all: length, work: 3.0 * building_work(length), ..Size::NONE };
            (log, log, (-(*exponent as f64)).max(0.0), [reading, Size::NONE])
        }
        Node::Sum(left, right) => {
            let parts @ [left, right] = [size(left)?, size(right)?];
            let (least, most) = if left.digits_in_all + right.digits_in_all <= SHORT_DIGITS_IN_ALL {
                // A power would multiply any slack: (101 − 99)^3000000 is within the limit.
                let log = value(node)?.log10();
                (log, log)
            } else {
                bounds_of_sum(left, right)
            };
            (least, most, left.decimals.max(right.decimals), parts)
        }
        Node::Product(left, right) => {
            let (left, right) = (size(left)?, size(right)?);
            (
                left.least + right.least,
                left.most + right.most,
                left.decimals + right.decimals,
                [left, right],
            )
        }
        Node::Power(base, exponent) => {
            let parts @ [base, exponent_size] = [size(base)?, size(exponent)?];
            if exponent_size.digits_in_all > SHORT_DIGITS_IN_ALL {
                return Err(NumberError::TooBig);
            }
            let times = power_of(exponent)? as f64;
            let scaled = |log: f64| if times == 0.0 { 0.0 } else { log * times };
            (scaled(base.least), scaled(base.most), scaled(base.decimals), parts)
        }
    };
    let length = most.max(0.0) + decimals;
    let digits_in_all = parts[0].digits_in_all + parts[1].digits_in_all + length;
    if least > MOST_DIGITS || most > MOST_DIGITS_BEFORE_CANCELLING {
        Err(NumberError::TooBig)
    } else if decimals > MOST_DIGITS {
        Err(NumberError::NotWhole)
    } else if digits_in_all > MOST_DIGITS_IN_ALL {
        Err(NumberError::TooComplex)
    } else {
        // Decimals cost a long division at the end.
        let work =
            parts[0].work + parts[1].work + building_work(length) + 5.0 * building_work(decimals);
        Ok(Size { least, most, decimals, digits_in_all, work })
    }
}

/// (least, most), whatever the signs of the terms.
fn bounds_of_sum(left: Size, right: Size) -> (f64, f64) {
    let (small, large) = if left.most < right.most { (left, right) } else { (right, left) };
    let share = if small.most.is_finite() { 10f64.powf(small.most - large.most) } else { 0.0 };
    // Terms of about one size may cancel. A tenth takes at most log₁₀(10/9) < 0.05 away.
    let least = if large.least > small.most + 1.0 { large.least - 0.05 } else { f64::NEG_INFINITY };
    (least, large.most + (1.0 + share).log10())
}

impl Size {
    const NONE: Self = Self { least: 0.0, most: 0.0, decimals: 0.0, digits_in_all: 0.0, work: 0.0 };
}

fn power_of(exponent: &Node) -> Result<usize, NumberError> {
    let exponent = value(exponent)?.whole()?;
    if exponent < IBig::ZERO {
        return Err(NumberError::NotWhole);
    }
    u32::try_from(exponent).map(|times| to_usize(times.into())).map_err(|_| NumberError::TooBig)
}

/// numerator / 10^decimals.
struct Decimal {
    numerator: IBig,
    decimals: usize,
}

fn ten_to(exponent: usize) -> UBig {
    UBig::from(10u8).pow(exponent)
}

impl Decimal {
    /// Of the absolute value.
    fn log10(self) -> f64 {
        if self.numerator.is_zero() {
            return f64::NEG_INFINITY;
        }
        log10(&self.numerator.unsigned_abs()) - self.decimals as f64
    }

    fn whole(self) -> Result<IBig, NumberError> {
        let (whole, rest) = self.numerator.div_rem(IBig::from(ten_to(self.decimals)));
        if rest.is_zero() { Ok(whole) } else { Err(NumberError::NotWhole) }
    }

    fn with_decimals(self, decimals: usize) -> IBig {
        self.numerator * ten_to(decimals - self.decimals)
    }
}

/// Only `size` bounds the time that this takes, so it must have passed the node's parts.
fn value(node: &Node) -> Result<Decimal, NumberError> {
    let (numerator, decimals) = match node {
        Node::Number { digits, .. } if digits.is_empty() => (IBig::ZERO, 0),
        Node::Number { digits, exponent } => {
            let number = UBig::from_str_radix(digits, 10).map_err(|_| NumberError::BadGroups)?;
            let places = to_usize(exponent.unsigned_abs());
            if *exponent < 0 {
                (number.into(), places)
            } else {
                ((number * ten_to(places)).into(), 0)
            }
        }
        Node::Negated(inner) => {
            let inner = value(inner)?;
            (-inner.numerator, inner.decimals)
        }
        Node::Sum(left, right) => {
            let (left, right) = (value(left)?, value(right)?);
            let decimals = left.decimals.max(right.decimals);
            (left.with_decimals(decimals) + right.with_decimals(decimals), decimals)
        }
        Node::Product(left, right) => {
            let (left, right) = (value(left)?, value(right)?);
            (left.numerator * right.numerator, left.decimals + right.decimals)
        }
        Node::Power(base, exponent) => {
            let (base, times) = (value(base)?, power_of(exponent)?);
            // Powers of 0 and ±1 pass any size check, however high they are.
            let trivial = (&base.numerator).unsigned_abs() <= UBig::ONE && times > 2;
            let reduced = if trivial { 2 + times % 2 } else { times };
            (base.numerator.pow(reduced), base.decimals * times)
        }
    };
    Ok(Decimal { numerator, decimals })
}
