//! Dolan–Moré performance profiles, as in the paper's Figure 2.

use super::Spot;
use super::chart::axis::Axis;
use super::chart::frame::{Dimension, Frame};
use super::chart::pen::{Pen, Shape};
use super::chart::ticks::Unit;
use super::localizer::Label;
use crate::math::cast::floor_u64;
use crate::study::experiment::{ENTRIES, Entry};
use crate::study::statistics::{performance_ratios, share_within};

/// Each entry has a shape as well as a colour.
const SHAPES: [Shape; ENTRIES.len()] =
    [Shape::Dot, Shape::Square, Shape::Down, Shape::Up, Shape::Ring];
const SAMPLES: u32 = 200;
const SAMPLES_PER_MARKER: usize = 25;

/// `times` holds one list of times for each of `entries`.
pub(crate) fn draw_profile(pen: &mut Pen, entries: &[Entry], times: &[Vec<f64>]) {
    let theme = pen.look.theme;
    let ratios = performance_ratios(times);
    let worst = ratios.iter().flatten().copied().fold(2.0, f64::max).min(1e6);
    let x = Axis { min: 1000, max: floor_u64(worst * 1050.0), log: true };
    let legend: Vec<_> = entries
        .iter()
        .map(|&entry| {
            (SHAPES[entry as usize], theme.series[entry as usize], Label::Method { entry })
        })
        .collect();
    let frame = Frame::draw(
        pen,
        &Dimension {
            axis: x,
            unit: Unit::Decimal(3),
            title: &pen.localizer.say(&Label::TimeRatio),
        },
        &Dimension {
            axis: Axis { min: 0, max: 1000, log: false },
            unit: Unit::Decimal(3),
            title: &pen.localizer.say(&Label::ShareSolved),
        },
        &legend,
    );
    let size = (pen.look.width / 560.0).clamp(0.7, 1.0) * pen.look.zoom;
    for (place, (ratios, (shape, colour, _))) in ratios.iter().zip(legend).enumerate() {
        let sample = |index: u32| {
            let tau = x.value(f64::from(index) / f64::from(SAMPLES));
            frame.spot(tau, floor_u64(1000.0 * share_within(ratios, tau as f64 / 1000.0)))
        };
        let spots: Vec<Spot> = (0..=SAMPLES).map(sample).collect();
        pen.path(&spots, 1.8 * size, colour);
        for spot in spots.into_iter().skip(5 * place).step_by(SAMPLES_PER_MARKER) {
            pen.marker(shape, spot, 4.5 * size, colour);
        }
    }
}
