//! A row of places for cells or nodes, with room for arrows above it and pointers below.

use crate::draw::Spot;
use crate::draw::proof::stage::{Area, Stage};
use crate::draw::theme::Colour;

pub(super) struct Strip {
    /// The middle of place 0.
    first: Spot,
    pub pitch: f64,
    pub width: f64,
    pub height: f64,
}

impl Strip {
    /// `filled` is the share of each place that its box takes.
    pub fn new(area: Area, places: u32, filled: f64, em: f64) -> Self {
        let pitch = ((area.width - 1.6 * em) / f64::from(places)).min(2.8 * em / filled);
        let (x, y) = area.centre();
        let first = (x - 0.5 * pitch * f64::from(places - 1), y - 0.4 * em);
        let width = filled * pitch;
        Self { first, pitch, width, height: width.clamp(1.7 * em, 2.2 * em) }
    }

    pub fn spot(&self, place: f64) -> Spot {
        (self.first.0 + place * self.pitch, self.first.1)
    }

    pub fn bottom(&self) -> f64 {
        self.first.1 + 0.5 * self.height
    }

    pub fn paint_box(&self, stage: &mut Stage, centre: Spot, seat: u32, fill: Colour) {
        paint_rectangle(stage, centre, (self.width, self.height), fill, stage.theme.soft_ink);
        let size = (0.68 * self.width).min(1.2 * stage.em);
        stage.text(&seat.to_string(), centre, size, stage.theme.ink);
    }

    /// A variable's arrow, from `top` down to its name at `foot`.
    pub fn paint_pointer(
        stage: &mut Stage,
        name: &str,
        x: f64,
        (top, foot): (f64, f64),
        colour: Colour,
    ) {
        let em = stage.em;
        stage.line((x, top + 0.4 * em), (x, foot - 0.55 * em), 1.5, colour);
        paint_arrowhead(stage, (x, foot), (x, top), colour);
        let half = 0.6 * stage.width(name, em);
        let inside = x.min(stage.whole.width - half).max(half);
        stage.bold(name, (inside, foot), em, 8.0 * em, colour);
    }
}

pub(super) fn paint_rectangle(
    stage: &mut Stage,
    (x, y): Spot,
    size: Spot,
    fill: Colour,
    edge: Colour,
) {
    let corners = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]
        .map(|(across, down)| (x + across * size.0, y + down * size.1));
    stage.brush.polygon(&corners, fill);
    stage.brush.lines(
        &[0, 1, 2, 3].map(|side| (corners[side], corners[(side + 1) % 4])),
        1.0,
        edge,
    );
}

/// At `tip`, pointing away from `from`.
pub(super) fn paint_arrowhead(stage: &mut Stage, from: Spot, tip: Spot, colour: Colour) {
    let (sin, cos) = (tip.1 - from.1).atan2(tip.0 - from.0).sin_cos();
    let (length, half) = (0.5 * stage.em, 0.27 * stage.em);
    let base = (tip.0 - length * cos, tip.1 - length * sin);
    let corner = |side: f64| (base.0 - side * half * sin, base.1 + side * half * cos);
    stage.brush.polygon(&[tip, corner(1.0), corner(-1.0)], colour);
}
