//! How fast lists of points grow, each beside the slope that is predicted for it.

use super::Spot;
use super::chart::axis::Axis;
use super::chart::frame::{Dimension, Frame};
use super::chart::legend::Entry;
use super::chart::pen::{Pen, Shape};
use super::chart::ticks::Unit;
use super::localizer::Label;
use crate::math::cast::{floor_u64, to_u64, to_usize};
use crate::math::graph::point_list::Series;
use crate::study::growth::growth;

/// Those of the lists after the first, which has the marker of its kind of point.
const OTHER_SHAPES: [Shape; 3] = [Shape::Square, Shape::Dot, Shape::Ring];

/// Each list is a k, and log₁₀ of its first, second, … point.
pub(crate) fn draw_growth(pen: &mut Pen, series: Series, lists: &[(u64, Vec<f64>)]) {
    let theme = pen.look.theme;
    let (own, name) = match series {
        Series::Fixed => ((Shape::Diamond, theme.fixed), Label::FixedPoints),
        Series::High => ((Shape::Up, theme.extremal), Label::HighPoints),
        Series::Low => ((Shape::Down, theme.extremal), Label::LowPoints),
    };
    let markers = [own].into_iter().chain(OTHER_SHAPES.into_iter().zip(theme.series[1..].to_vec()));
    let mut legend: Vec<Entry> = (markers.zip(lists))
        .map(|((shape, colour), &(k, _))| (shape, colour, Label::ForK { k }))
        .collect();
    let height = |log: f64| floor_u64(log * 1000.0);
    let predicted_line = |(k, logs): &(u64, Vec<f64>)| {
        let (growth, last) = (growth(series, *k, logs)?, to_u64(logs.len()));
        let start = logs[to_usize(growth.first - 1)];
        let end = start + (last - growth.first) as f64 * growth.predicted;
        Some([(growth.first, height(start)), (last, height(end))])
    };
    let (mut count, mut top) = (1, 1000);
    for list @ (_, logs) in lists {
        count = count.max(to_u64(logs.len()));
        top = top.max(logs.last().map_or(0, |log| height(*log)));
        top = top.max(predicted_line(list).map_or(0, |[_, end]| end.1));
    }
    legend.push((Shape::Dashes, theme.soft_ink, Label::PredictedSlope));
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
            title: &pen.localizer.say(&name),
        },
        &legend,
    );
    legend.pop();

    // Dashes cut gaps in what lies under them, so they come first.
    for (list, &(_, colour, _)) in lists.iter().zip(&legend).rev() {
        if let Some([from, to]) = predicted_line(list) {
            pen.dashes(frame.spot(from.0, from.1), frame.spot(to.0, to.1), colour);
        }
    }
    let radius = ((frame.right - frame.left) / count as f64 * 0.5).clamp(2.0, 4.5) * pen.look.zoom;
    for (place, ((_, logs), (shape, colour, _))) in lists.iter().zip(legend).enumerate().rev() {
        let mut spots: Vec<Spot> =
            (1..).zip(logs).map(|(i, log)| frame.spot(i, height(*log))).collect();
        spots.dedup_by(|spot, kept| spot.0 - kept.0 < 1.0);
        let radius = if place == 0 { radius } else { 0.7 * radius };
        spots.into_iter().for_each(|spot| pen.marker(shape, spot, radius, colour));
    }
}
