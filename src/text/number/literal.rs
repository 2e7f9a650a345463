//! One run of digits and separators: which separators group digits, and which marks decimals.

use super::normalise::DECIMAL_MARK;
use crate::math::error::NumberError;

/// What follows the digits, which settles some ambiguities.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    Alone,
    /// `E+06` follows. Such a mantissa never has digit groups.
    Exponent,
    /// `×10^…` follows, so `1.234` is a mantissa and `1,234` may be one.
    PowerOfTen,
}

/// An ambiguity is explained by writing the number out, which helps only while it is short.
const MOST_QUOTED_DIGITS: usize = 40;

/// The value digits / 10^decimals, with no zero at the end of the decimals.
#[derive(Debug)]
pub(super) struct Literal {
    pub digits: String,
    pub decimals: usize,
}

pub(super) fn is_separator(character: char) -> bool {
    matches!(character, ',' | '.' | ' ' | '\'' | '_' | DECIMAL_MARK)
}

pub(super) fn read(text: &str, context: Context) -> Result<Literal, NumberError> {
    debug_assert!(text.chars().all(|symbol| symbol.is_ascii_digit() || is_separator(symbol)));
    let (whole, fraction) = match decimal_mark(text, context)? {
        Some(mark) => text.rsplit_once(mark).unwrap_or((text, "")),
        None => (text, ""),
    };
    if !has_even_groups(whole) || fraction.contains(is_separator) {
        return Err(NumberError::BadGroups);
    }
    let fraction = fraction.trim_end_matches('0');
    let digits = (plain_digits(whole) + fraction).trim_start_matches('0').into();
    Ok(Literal { digits, decimals: fraction.len() })
}

fn plain_digits(text: &str) -> String {
    text.split(is_separator).collect()
}

fn decimal_mark(text: &str, context: Context) -> Result<Option<char>, NumberError> {
    let Some(mark) = text.chars().rfind(|character| is_separator(*character)) else {
        return Ok(None);
    };
    let (before, after) = text.rsplit_once(mark).unwrap_or_default();
    if !matches!(mark, ',' | '.' | DECIMAL_MARK) || before.contains(mark) {
        return Ok(None);
    }
    let could_group = mark != DECIMAL_MARK
        && !before.contains(is_separator)
        && !before.starts_with('0')
        && has_even_groups(text);
    let is_ambiguous = match (mark, after.len(), context) {
        (',', 3, Context::Alone) if could_group => return Ok(None),
        _ if may_be_mistyped_group(before, after) && !is_mantissa(before, mark, context) => true,
        (_, _, Context::Exponent) | ('.', _, Context::PowerOfTen) => false,
        ('.', 4.., _) | (_, 5.., _) => false,
        _ => could_group,
    };
    if !is_ambiguous {
        return Ok(Some(mark));
    }
    let as_groups = plain_digits(text);
    Err(if as_groups.len() <= MOST_QUOTED_DIGITS {
        NumberError::Ambiguous { as_groups, mark }
    } else {
        NumberError::BadGroups
    })
}

/// Read as decimals, the last zeros of `1000,000` or `1,000.000` would vanish without a word.
/// No group is as short as the decimals of `45,00`, and no grouped number starts like `0,500`.
fn may_be_mistyped_group(before: &str, after: &str) -> bool {
    after.len() >= 3 && after.ends_with('0') && before.contains(|digit| matches!(digit, '1'..='9'))
}

/// Scientific notation has one digit before its mark, and engineering notation up to three.
fn is_mantissa(before: &str, mark: char, context: Context) -> bool {
    match (context, mark) {
        (Context::Alone, _) => false,
        (Context::PowerOfTen, ',') => before.len() == 1,
        _ => before.len() <= 3,
    }
}

/// Groups of three, of four (East Asia) or of five (tables); or twos before a last three (India).
/// Underscores may stand anywhere between digits, as in program text.
fn has_even_groups(text: &str) -> bool {
    let mut separators = text.chars().filter(|character| is_separator(*character));
    let Some(separator) = separators.next() else { return true };
    if separator == DECIMAL_MARK || separators.any(|other| other != separator) {
        return false;
    }
    let sizes: Vec<usize> = text.split(separator).map(str::len).collect();
    let [first, ref middle @ .., last] = sizes[..] else { return false };
    let evenly = |size: usize| first <= size && middle.iter().all(|other| *other == size);
    !sizes.contains(&0)
        && (separator == '_'
            || ((3..=5).contains(&last) && evenly(last))
            || (last == 3 && evenly(2)))
}
