//! The axes, grid and titles of a chart, and the area inside them.

use plotters_backend::text_anchor::HPos;

use super::axis::Axis;
use super::legend::{Entry, draw_legend};
use super::pen::Pen;
use super::ticks::{Ticks, Unit, ticks};
use crate::draw::Spot;

pub(crate) struct Dimension<'a> {
    pub axis: Axis,
    pub unit: Unit,
    pub title: &'a str,
}

/// What lies between the axes.
#[derive(Clone, Copy)]
pub(crate) enum Field<'a> {
    /// Points on a grid, with room round them for markers.
    Points,
    /// The same for each of these upright titles, one above another on shared axes.
    Panels(&'a [String]),
    /// A cell for each pair of whole numbers, right up to the axes.
    Cells,
}

/// Where the ends of the two axes lie.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub x: Axis,
    pub y: Axis,
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Frame {
    /// Needs values that the axes contain.
    pub fn spot(&self, x: u64, y: u64) -> Spot {
        (self.across(x), self.bottom - (self.bottom - self.top) * self.y.fraction(y))
    }

    pub fn across(&self, x: u64) -> f64 {
        self.left + (self.right - self.left) * self.x.fraction(x)
    }

    pub fn draw(pen: &mut Pen, x: &Dimension, y: &Dimension, legend: &[Entry]) -> Self {
        Self::draw_field(pen, x, y, legend, Field::Points)[0]
    }

    /// One frame for each panel. That of cells is their outer edge.
    pub fn draw_field(
        pen: &mut Pen,
        x: &Dimension,
        y: &Dimension,
        legend: &[Entry],
        field: Field,
    ) -> Vec<Self> {
        let (look, em) = (pen.look, pen.look.type_size());
        let titles = match field {
            Field::Panels(titles) => titles,
            _ => &[y.title.into()],
        };
        let is_cells = matches!(field, Field::Cells);
        let inset = if is_cells { 0.0 } else { 0.7 * em };
        // A cell's label may stand level with the very top, so the title keeps further off.
        let heading = if is_cells { 2.1 } else { 1.7 } * em;
        let start = draw_legend(pen, legend);
        let pitch = (look.height - 2.9 * em - start) / titles.len() as f64;
        let height = (pitch - heading - 2.0 * inset).max(1.0);
        let label_room = if titles.len() > 1 { 1.7 } else { 2.4 } * em;
        let y_ticks = ticks(y.axis, y.unit, pen.localizer, &|_| label_room / height);
        // Whole steps of width keep the frame still while labels change in a drag.
        let widest =
            y_ticks.marks.iter().map(|(_, text)| pen.text_width(text)).fold(1.5 * em, f64::max);
        let left = (widest / em).ceil() * em + 0.5 * em + inset;
        let right = (look.width - 1.4 * em).max(left + 1.0);
        let x_ticks = ticks(x.axis, x.unit, pen.localizer, &|text| {
            (pen.text_width(text) + 1.6 * em) / (right - left)
        });

        let mut frames = Vec::new();
        for name in titles {
            let head = start + pitch * frames.len() as f64;
            let top = head + heading + inset;
            let frame = Self { x: x.axis, y: y.axis, left, right, top, bottom: top + height };
            frames.push(frame);
            let is_last = frames.len() == titles.len();
            frame.draw_axes(pen, [&x_ticks, &y_ticks], inset, is_last);
            let spot = (0.5 * em, head + 0.9 * em);
            pen.text(&title(name, &y_ticks), spot, HPos::Left, look.theme.ink);
        }
        let spot = ((left + right) / 2.0, look.height - 0.7 * em);
        pen.text(&title(x.title, &x_ticks), spot, HPos::Center, look.theme.ink);
        frames
    }

    /// With no inset the field is one of cells, which have no grid and a tick at their middle.
    fn draw_axes(&self, pen: &mut Pen, [x, y]: [&Ticks; 2], inset: f64, labels_x: bool) {
        let (look, em) = (pen.look, pen.look.type_size());
        let (theme, has_grid) = (look.theme, inset > 0.0);
        let share = |axis: Axis, value: u64| match has_grid {
            true => axis.fraction(value),
            false => ((value - axis.min) as f64 + 0.5) / (axis.span() + 1) as f64,
        };
        let (corner, far) =
            ((self.left - inset, self.bottom + inset), (self.right + inset, self.top - inset));
        for (value, text) in &y.marks {
            let level = self.bottom - (self.bottom - self.top) * share(self.y, *value);
            if has_grid {
                pen.bar((corner.0, level), (far.0, level), 1.0, theme.grid);
            }
            pen.bar((corner.0 - 0.2 * em, level), (corner.0, level), 1.0, theme.soft_ink);
            pen.text(text, (corner.0 - 0.45 * em, level), HPos::Right, theme.soft_ink);
        }
        for (value, text) in &x.marks {
            let place = self.left + (self.right - self.left) * share(self.x, *value);
            if has_grid {
                pen.bar((place, far.1), (place, corner.1), 1.0, theme.grid);
            }
            pen.bar((place, corner.1), (place, corner.1 + 0.3 * em), 1.0, theme.soft_ink);
            if labels_x {
                let centre = place.min(look.width - pen.text_width(text) / 2.0);
                pen.text(text, (centre, corner.1 + em), HPos::Center, theme.soft_ink);
            }
        }
        pen.bar(corner, (far.0, corner.1), 1.0, theme.soft_ink);
        pen.bar(corner, (corner.0, far.1), 1.0, theme.soft_ink);
    }
}

fn title(name: &str, ticks: &Ticks) -> String {
    match &ticks.base {
        Some(base) => format!("{name} = {base} + …"),
        None => name.into(),
    }
}
