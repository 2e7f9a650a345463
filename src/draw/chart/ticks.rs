//! Round values along an axis, labelled exactly from integers.

use super::axis::Axis;
use crate::draw::localizer::Localizer;
use crate::text::print::superscript;

/// Longer labels are written as distances from a base.
const LONGEST_LABEL: usize = 9;

/// What an axis's integers stand for.
#[derive(Clone, Copy)]
pub(crate) enum Unit {
    Whole,
    /// value / 10^places.
    Decimal(u32),
    /// 10^(value / 1000).
    MilliDecades,
}

pub(crate) struct Ticks {
    /// What each label must be added to, if anything.
    pub base: Option<String>,
    pub marks: Vec<(u64, String)>,
}

impl Unit {
    fn write(self, value: u64, localizer: &dyn Localizer) -> String {
        match self {
            Self::Whole => localizer.compact(value),
            Self::Decimal(places) => localizer.decimal(value, places),
            Self::MilliDecades if value == 0 => "1".into(),
            Self::MilliDecades => format!("10{}", superscript(value / 1000)),
        }
    }

    fn write_offset(self, offset: u64, localizer: &dyn Localizer) -> String {
        match (self, self.write(offset, localizer)) {
            (Self::Decimal(places), plain) if plain.len() > LONGEST_LABEL => {
                let exponent = offset.ilog10();
                format!(
                    "+{}×10⁻{}",
                    localizer.decimal(offset, exponent),
                    superscript((places - exponent).into())
                )
            }
            (_, plain) => format!("+{plain}"),
        }
    }
}

/// The most ticks that fit. `room` gives the share of the axis that a label needs.
pub(crate) fn ticks(
    axis: Axis,
    unit: Unit,
    localizer: &dyn Localizer,
    room: &dyn Fn(&str) -> f64,
) -> Ticks {
    let fits = |ticks: &Ticks| {
        ticks.marks.windows(2).all(|pair| {
            let gap = axis.fraction(pair[1].0) - axis.fraction(pair[0].0);
            gap >= (room(&pair[0].1) + room(&pair[1].1)) / 2.0
        })
    };
    let choices =
        if axis.log && axis.max / axis.min >= 8 { by_decades(axis) } else { by_steps(axis, unit) };
    let mut labelled = choices.into_iter().map(|values| label(axis, unit, localizer, values));
    labelled.find(fits).unwrap_or_else(|| label(axis, unit, localizer, vec![axis.min]))
}

/// 1, 2, 5, 10, 20, …
fn round_numbers() -> impl Iterator<Item = u64> {
    (0..=18).flat_map(|exponent| [1, 2, 5].map(|digit| digit * 10u64.pow(exponent)))
}

fn by_steps(axis: Axis, unit: Unit) -> Vec<Vec<u64>> {
    let least = (axis.span() / 12).max(if matches!(unit, Unit::MilliDecades) { 1000 } else { 1 });
    let multiples =
        |step: u64| (axis.min.div_ceil(step)..=axis.max / step).map(|i| i * step).collect();
    round_numbers().filter(|step| *step >= least).take(5).map(multiples).collect()
}

fn by_decades(axis: Axis) -> Vec<Vec<u64>> {
    let every =
        |stride| round_numbers().step_by(stride).filter(|value| axis.contains(*value)).collect();
    [1, 3, 6, 9, 18, 27].map(every).into()
}

fn label(axis: Axis, unit: Unit, localizer: &dyn Localizer, values: Vec<u64>) -> Ticks {
    let is_long =
        values.iter().any(|value| unit.write(*value, localizer).chars().count() > LONGEST_LABEL);
    let base = axis.min - axis.min % 10u64.pow(axis.span().max(1).ilog10() + 1);
    let offsets = is_long && base > 0;
    let write = |value| {
        if offsets {
            unit.write_offset(value - base, localizer)
        } else {
            unit.write(value, localizer)
        }
    };
    Ticks {
        base: offsets.then(|| unit.write(base, localizer)),
        marks: values.into_iter().map(|value| (value, write(value))).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::localizer::PlainLocalizer;
    use crate::parse_number;

    #[test]
    fn every_label_is_short_and_reads_back_as_its_value() {
        let top = 10u64.pow(18);
        for min in [1, 7, 999_990, top / 10, top / 10 - 20, 123_456_789_123_456_789] {
            for span in [0, 1, 39, 1000, 123_456_789, top / 7, top - min] {
                for log in [false, true] {
                    let Ticks { base, marks } = ticks(
                        Axis { min, max: min + span, log },
                        Unit::Whole,
                        &PlainLocalizer,
                        &|_| 0.12,
                    );
                    assert!(marks.len() >= if span == 0 { 1 } else { 2 }, "{min} {span} {log}");
                    for (value, text) in marks {
                        assert!(text.chars().count() <= 12, "{text}");
                        assert_eq!(
                            parse_number(&(base.clone().unwrap_or_default() + &text)),
                            Ok(value.into())
                        );
                    }
                }
            }
        }
    }
}
