//! A stretch of the walk along the hull, over the lattice points that it passes by.

use super::chart::axis::Axis;
use super::chart::frame::{Dimension, Frame};
use super::chart::pen::{Pen, Shape};
use super::chart::ticks::Unit;
use super::localizer::Label;
use super::{Spot, between, mix};
use crate::math::cast::floor_index;
use crate::study::hull::{SHOWN_K, shown_landings, shown_terms};

/// The walk after this many moves, of which the last may be under way.
pub(crate) fn draw_hull(pen: &mut Pen, moves: f64) {
    let (theme, landings, q) = (pen.look.theme, shown_landings(), SHOWN_K - 1);
    let (first, last) = (landings[0], landings[landings.len() - 1]);
    let side = |min, max, title| Dimension {
        axis: Axis { min, max, log: false },
        unit: Unit::Whole,
        title,
    };
    let titles = [Label::KnuthSteps { k: SHOWN_K }, Label::Height].map(|it| pen.localizer.say(&it));
    let frame = Frame::draw(
        pen,
        &side(first.0, last.0, &titles[0]),
        &side(first.1 - 1, last.1, &titles[1]),
        &[
            (Shape::Dot, theme.ink, Label::KnuthVisits),
            (Shape::Ring, theme.pointer, Label::HullVisits),
        ],
    );
    let terms: Vec<(u64, u64)> =
        (0..=last.0).zip(shown_terms()).filter(|it| it.0 >= first.0).collect();
    let size = ((frame.right - frame.left) / terms.len() as f64 / 10.0).clamp(0.6, 1.2);

    let lattice = terms.iter().flat_map(|&(t, d)| (d.div_ceil(q)..=last.1).map(move |a| (t, a)));
    pen.dots(lattice.map(|(t, a)| (frame.spot(t, a), size)), theme.crowd);
    let on_curve = |&(t, d): &(u64, u64)| {
        let [below, above] = [d.div_ceil(q) - 1, d.div_ceil(q)].map(|a| frame.spot(t, a).1);
        (frame.across(t), mix(below, above, ((d - 1) % q + 1) as f64 / q as f64))
    };
    pen.path(&terms.iter().map(on_curve).collect::<Vec<_>>(), 1.0, theme.ordinary);

    let spots: Vec<Spot> = landings.iter().map(|&(t, a)| frame.spot(t, a)).collect();
    let done = floor_index(moves.max(0.0)).min(spots.len() - 1);
    let mut walked = spots[..=done].to_vec();
    walked.extend(spots.get(done + 1).map(|next| between(spots[done], *next, moves.fract())));
    pen.path(&walked, 2.5 * size, theme.pointer);
    pen.dots(terms.iter().map(|&(t, d)| (frame.spot(t, d.div_ceil(q)), 2.2 * size)), theme.ink);
    for spot in walked {
        pen.marker(Shape::Ring, spot, 2.0 + 3.5 * size, theme.pointer);
    }
}
