//! How fast a list of points grows, beside 2^i − 1, the fixed points of J_2.

use std::f64::consts::LOG10_2;

use super::Spot;
use super::chart::axis::Axis;
use super::chart::frame::{Dimension, Frame};
use super::chart::pen::{Pen, Shape};
use super::chart::ticks::Unit;
use super::localizer::Label;
use crate::math::cast::{floor_u64, to_u64};
use crate::math::graph::point_list::Series;

/// `logs` holds log₁₀ of the first, second, … point.
pub(crate) fn draw_growth(pen: &mut Pen, series: Series, logs: &[f64]) {
    let (theme, count) = (pen.look.theme, to_u64(logs.len()).max(1));
    let (shape, colour, name) = match series {
        Series::Fixed => (Shape::Diamond, theme.fixed, Label::FixedPoints),
        Series::High => (Shape::Up, theme.extremal, Label::HighPoints),
        Series::Low => (Shape::Down, theme.extremal, Label::LowPoints),
    };
    let height = |log: f64| floor_u64(log * 1000.0);
    let regular =
        |index: u64| height(index as f64 * LOG10_2 + (1.0 - (-(index as f64)).exp2()).log10());
    let top = logs.iter().map(|log| height(*log)).fold(regular(count).max(1000), u64::max);
    let frame = Frame::draw(
        pen,
        &Dimension {
            axis: Axis { min: 1, max: count, log: false },
            unit: Unit::Whole,
            title: &pen.localizer.say(&Label::Index),
        },
        &Dimension {
            axis: Axis { min: 0, max: top, log: false },
            unit: Unit::MilliDecades,
            title: "n",
        },
        &[(shape, colour, name), (Shape::Dot, theme.ordinary, Label::FixedPointsOfTwo)],
    );
    let radius = ((frame.right - frame.left) / count as f64 * 0.6).clamp(2.0, 5.0) * pen.look.zoom;
    let mut draw = |shape, radius, colour, mut spots: Vec<Spot>| {
        spots.dedup_by(|spot, kept| spot.0 - kept.0 < 1.0);
        spots.into_iter().for_each(|spot| pen.marker(shape, spot, radius, colour));
    };
    draw(
        Shape::Dot,
        radius / 2.0,
        theme.ordinary,
        (1..=count).map(|i| frame.spot(i, regular(i))).collect(),
    );
    draw(
        shape,
        radius,
        colour,
        (1..).zip(logs).map(|(i, log)| frame.spot(i, height(*log))).collect(),
    );
}
