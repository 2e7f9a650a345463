//! The pointer, and the numbers it has counted in this turn.

use super::layout::{Layout, NamePlace};
use super::moment::Moment;
use crate::draw::brush::{Brush, TextStyle};
use crate::draw::distance;

pub(super) fn paint(brush: &mut dyn Brush, layout: &Layout, moment: &Moment, says_numbers: bool) {
    if moment.is_over {
        return;
    }
    let (colour, unit) = (layout.look.theme.pointer, layout.unit);
    let inside = |depth: f64| -layout.seat_radius - depth * unit;
    let has_spokes = layout.name_place == NamePlace::OnSpokes;
    if has_spokes {
        // It is faint at rest, and goes out as its seat leaves.
        let strength = if moment.said.is_empty() { 0.45 } else { 1.0 };
        brush.set_opacity(moment.fade.map_or(strength, |fade| (1.0 - 6.0 * fade).max(0.0)));
        paint_beam(brush, layout, moment.pointer);
        brush.set_opacity(1.0);
    } else {
        let [tip, base] = [4.0, 22.0].map(|depth| layout.spot(moment.pointer, inside(depth)));
        let side = (0.42 * (base.1 - tip.1), -0.42 * (base.0 - tip.0));
        brush.polygon(
            &[tip, (base.0 + side.0, base.1 + side.1), (base.0 - side.0, base.1 - side.1)],
            colour,
        );
    }

    if !says_numbers {
        return;
    }
    // Earlier numbers stay beside their speakers, where there is room.
    let beside =
        if has_spokes { layout.seat_radius + layout.margin + 9.0 * unit } else { inside(13.0) };
    let mut taken = vec![layout.spot(moment.pointer, beside)];
    for (number, seat) in moment.said.iter().rev().skip(1).filter(|(number, _)| *number < 100) {
        let spot = layout.spot(*seat, beside);
        if taken.iter().all(|other| distance(*other, spot) > 15.0 * unit) {
            brush.text(
                &number.to_string(),
                spot,
                TextStyle { bold: true, ..TextStyle::new(13.0 * unit, colour) },
            );
            taken.push(spot);
        }
    }
}

/// Among names the pointer is a beam, which lights the speaker's.
fn paint_beam(brush: &mut dyn Brush, layout: &Layout, seat: f64) {
    let edge = |outwards: f64, half_width: f64| {
        let seats = half_width / (layout.radius + outwards) / layout.angle(2.0);
        [layout.spot(seat - seats, outwards), layout.spot(seat + seats, outwards)]
    };
    let inner = layout.clearing - layout.radius;
    let [a, b] = edge(inner, 0.5 * layout.name_size);
    let [d, c] = edge(0.0, layout.seat_radius.min(1.2 * layout.name_size));
    brush.polygon(&[a, b, c, d], layout.look.theme.counted);
}
