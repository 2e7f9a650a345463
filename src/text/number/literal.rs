//! One run of digits and separators: which separators group digits, and which marks decimals.

use super::NumberError;
use super::normalise::DECIMAL_MARK;

/// What follows the digits, which settles some ambiguities.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    Alone,
    /// `E+06` follows. Such a mantissa never has digit groups.
    Exponent,
    /// `×10^…` follows, so `1.234` is a mantissa and `1,234` may be one.
    PowerOfTen,
}

/// The value digits / 10^decimals, with no zero at the end of the decimals.
#[derive(Debug)]
pub(super) struct Literal {
    pub digits: String,
    pub decimals: usize,
}

pub(super) fn is_separator(character: char) -> bool {
    matches!(character, ',' | '.' | ' ' | '\'' | '_' | DECIMAL_MARK)
}

/// Needs digits and separators only, with at least one digit.
pub(super) fn read(text: &str, context: Context) -> Result<Literal, NumberError> {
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
    match (mark, after.len(), context) {
        _ if !could_group => Ok(Some(mark)),
        (_, _, Context::Exponent) | ('.', _, Context::PowerOfTen) => Ok(Some(mark)),
        (',', 3, Context::Alone) => Ok(None),
        ('.', 4.., _) | (_, 5.., _) => Ok(Some(mark)),
        _ => Err(NumberError::Ambiguous { as_groups: plain_digits(text), mark }),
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
