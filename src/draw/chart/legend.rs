//! The key above a chart.

use plotters_backend::text_anchor::HPos;

use super::pen::{Pen, Shape};
use crate::draw::localizer::Label;
use crate::draw::theme::Colour;

pub(crate) type Entry = (Shape, Colour, Label);

/// Draws the entries in as many rows as they need, and returns the height used.
pub(crate) fn draw_legend(pen: &mut Pen, entries: &[Entry]) -> f64 {
    let look = pen.look;
    let em = look.type_size();
    let (mut x, mut y) = (0.5 * em, em);
    for &(shape, colour, ref label) in entries {
        let text = &pen.localizer.say(label);
        let width = 1.5 * em + pen.text_width(text);
        if x > em && x + width > look.width {
            (x, y) = (0.5 * em, y + 1.45 * em);
        }
        let radius = if matches!(shape, Shape::Dot) { 0.25 } else { 0.4 } * em;
        pen.marker(shape, (x + 0.5 * em, y), radius, colour);
        pen.text(text, (x + 1.35 * em, y), HPos::Left, look.theme.ink);
        x += width + 1.1 * em;
    }
    if entries.is_empty() { 0.0 } else { y + 0.7 * em }
}
