//! Numbers written for people.

use std::f64::consts::LOG10_2;

use super::characters::SUPERSCRIPTS;
use crate::math::cast::to_usize;

/// Units of work to print a number of this size in decimal: a fit to measurements.
pub(crate) fn printing_work(bits: f64) -> f64 {
    6.0 * (bits * LOG10_2).powf(1.35)
}

/// 1234567 as `1,234,567`.
pub(crate) fn grouped(value: u64) -> String {
    match value {
        0..1000 => value.to_string(),
        _ => format!("{},{:03}", grouped(value / 1000), value % 1000),
    }
}

/// 18 as `¹⁸`.
pub(crate) fn superscript(value: u64) -> String {
    in_digits(value, SUPERSCRIPTS)
}

/// 18 as `₁₈`.
pub(crate) fn subscript(value: u64) -> String {
    in_digits(value, ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'])
}

fn in_digits(value: u64, digits: [char; 10]) -> String {
    value.to_string().bytes().map(|digit| digits[usize::from(digit - b'0')]).collect()
}

/// value / 10^places with no zeros at the end: 250 with 3 places is `0.25`.
pub(crate) fn decimal(value: u64, places: u32) -> String {
    let unit = 10u64.pow(places);
    let fraction = format!("{:0width$}", value % unit, width = to_usize(places.into()));
    match fraction.trim_end_matches('0') {
        "" => (value / unit).to_string(),
        fraction => format!("{}.{fraction}", value / unit),
    }
}

/// Exactly the value, as `2.5×10¹⁷` if it is round, or else in digit groups.
pub(crate) fn compact(value: u64) -> String {
    const LONGEST_SCIENTIFIC: usize = 9;
    if value < 1_000_000 {
        return grouped(value);
    }
    let exponent = value.ilog10();
    let power = format!("10{}", superscript(exponent.into()));
    let scientific = match decimal(value, exponent).as_str() {
        "1" => power,
        mantissa => format!("{mantissa}×{power}"),
    };
    if scientific.chars().count() <= LONGEST_SCIENTIFIC { scientific } else { grouped(value) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse_number;

    #[test]
    fn compact_forms_are_short_and_read_back_exactly() {
        let cases = [
            (0, "0"),
            (12_050, "12,050"),
            (1_000_000, "10⁶"),
            (1_234_567, "1,234,567"),
            (25 * 10u64.pow(16), "2.5×10¹⁷"),
            (10u64.pow(17) + 40, "100,000,000,000,000,040"),
        ];
        for (value, text) in cases {
            assert_eq!(parse_number(text), Ok(value.into()));
            assert_eq!(compact(value), text);
        }
    }
}
