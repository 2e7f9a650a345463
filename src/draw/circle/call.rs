//! The count of this turn and its direction, above the words in the middle.

use std::f64::consts::TAU;

use super::Circle;
use super::layout::Layout;
use super::moment::Moment;
use crate::draw::Spot;
use crate::draw::brush::{Brush, TextStyle};
use crate::draw::localizer::Label;
use crate::draw::theme::Colour;

/// `bottom` is the top of the words below it.
pub(super) fn paint(
    brush: &mut dyn Brush,
    circle: &Circle,
    layout: &Layout,
    moment: &Moment,
    bottom: f64,
) {
    if !circle.game.count_varies() || moment.is_over {
        return;
    }
    let turn = circle.game.turn(moment.taken);
    let words = brush.localizer().say(&if circle.game.is_across() {
        Label::PlacesOn { count: turn.count - 1 }
    } else {
        Label::CountTo { count: turn.count }
    });
    let (ems, colour) = (brush.localizer().ems(&words), layout.look.theme.pointer);
    let room = 1.5 * layout.clearing;
    let size = (room / (1.1 * ems + 1.5)).min(18.0 * layout.unit).max(11.0);
    let width = (1.1 * ems * size).min(1.2 * room);
    let (x, y) = (layout.centre.0 + 0.7 * size, bottom - 0.9 * size);
    let style = TextStyle { bold: true, most_width: width, ..TextStyle::new(size, colour) };
    brush.text(&words, (x, y), style);
    let sign = f64::from(turn.direction.sign());
    paint_arrow(brush, (x - 0.5 * width - 0.85 * size, y), 0.5 * size, sign, colour);
}

/// Most of a circle, which ends in a head at the top.
fn paint_arrow(brush: &mut dyn Brush, (x, y): Spot, radius: f64, sign: f64, colour: Colour) {
    const PARTS: u32 = 12;
    let at = |part: u32| {
        let (sin, cos) = (-0.78 * TAU * f64::from(part) / f64::from(PARTS)).sin_cos();
        (x + sign * radius * sin, y - radius * cos)
    };
    let arc: Vec<_> = (0..PARTS).map(|part| (at(part), at(part + 1))).collect();
    brush.lines(&arc, 0.3 * radius, colour);
    let (top, head) = (y - radius, 0.6 * radius);
    brush.polygon(
        &[(x, top - head), (x + sign * 1.4 * head, top + 0.1 * head), (x, top + head)],
        colour,
    );
}
