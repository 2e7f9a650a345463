//! Shapes and text in CSS pixels, on a plotters backend that counts whole device pixels.

use std::convert::Infallible;

use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, FontFamily,
};

use crate::draw::theme::{Colour, FONT, Look};
use crate::draw::{Spot, distance};
use crate::math::cast::{floor_u64, round_i32};

#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Dot,
    Down,
    Up,
    Diamond,
    Square,
    Ring,
    Dashes,
}

/// Backends fail only on values that are not finite, which no chart produces. A failed shape is
/// therefore left out and not reported.
pub(crate) struct Pen<B> {
    backend: B,
    pub look: Look,
    /// plotters-svg shrinks type by a fixed factor, which this undoes.
    pub type_correction: f64,
}

impl<B: DrawingBackend> Pen<B> {
    /// Starts on a blank sheet.
    pub fn new(backend: B, look: Look) -> Self {
        let mut pen = Self { backend, look, type_correction: 1.0 };
        pen.rectangle((0.0, 0.0), (look.width + 1.0, look.height + 1.0), look.theme.paper);
        pen
    }

    fn pixel(&self, (x, y): Spot) -> BackendCoord {
        (round_i32(x * self.look.ratio), round_i32(y * self.look.ratio))
    }

    fn pixels(&self, length: f64) -> i32 {
        round_i32(length * self.look.ratio).max(1)
    }

    fn ink(&self, colour: Colour, width: f64) -> Ink {
        Ink { colour, width: self.pixels(width).cast_unsigned() }
    }

    /// At least one pixel each way.
    pub fn rectangle(&mut self, top_left: Spot, bottom_right: Spot, colour: Colour) {
        let ((left, top), (right, bottom)) = (self.pixel(top_left), self.pixel(bottom_right));
        let corner = (right.max(left + 1), bottom.max(top + 1));
        let _ = self.backend.draw_rect((left, top), corner, &self.ink(colour, 0.0), true);
    }

    /// The box around two spots, grown by half the width: a crisp level or upright line.
    pub fn bar(&mut self, from: Spot, to: Spot, width: f64, colour: Colour) {
        let (left, top) =
            self.pixel((from.0.min(to.0) - width / 2.0, from.1.min(to.1) - width / 2.0));
        let size = (
            self.pixels((to.0 - from.0).abs() + width),
            self.pixels((to.1 - from.1).abs() + width),
        );
        let _ = self.backend.draw_rect(
            (left, top),
            (left + size.0, top + size.1),
            &self.ink(colour, 0.0),
            true,
        );
    }

    pub fn path(&mut self, spots: &[Spot], width: f64, colour: Colour) {
        let pixels: Vec<_> = spots.iter().map(|spot| self.pixel(*spot)).collect();
        let _ = self.backend.draw_path(pixels, &self.ink(colour, width));
    }

    pub fn dashes(&mut self, from: Spot, to: Spot, colour: Colour) {
        // Short dashes would wobble on whole pixels, so this is one line with gaps cut in it.
        self.path(&[from, to], self.look.zoom, colour);
        let count = floor_u64(distance(from, to) / (11.0 * self.look.zoom)).max(2);
        for share in (1..count).map(|gap| gap as f64 / count as f64) {
            let gap = (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share);
            self.bar(gap, gap, 4.0 * self.look.zoom, self.look.theme.paper);
        }
    }

    pub fn marker(&mut self, shape: Shape, spot: Spot, radius: f64, colour: Colour) {
        // Corners are whole pixels from the centre, so that equal markers look equal.
        let ((x, y), r) = (self.pixel(spot), self.pixels(radius));
        let (short, ink) = (r - r / 4, self.ink(colour, 2.0 * self.look.zoom));
        let _ = match shape {
            Shape::Dot => self.backend.draw_circle((x, y), r.cast_unsigned(), &ink, true),
            Shape::Ring => self.backend.draw_circle((x, y), r.cast_unsigned(), &ink, false),
            Shape::Down => self
                .backend
                .fill_polygon([(x - r, y - short), (x + r, y - short), (x, y + r)], &ink),
            Shape::Up => self
                .backend
                .fill_polygon([(x - r, y + short), (x + r, y + short), (x, y - r)], &ink),
            Shape::Diamond => {
                self.backend.fill_polygon([(x - r, y), (x, y - r), (x + r, y), (x, y + r)], &ink)
            }
            Shape::Square => return self.bar(spot, spot, 1.6 * radius, colour),
            Shape::Dashes => {
                return self.dashes(
                    (spot.0 - 1.5 * radius, spot.1),
                    (spot.0 + 1.5 * radius, spot.1),
                    colour,
                );
            }
        };
    }

    /// The spot is level with the middle of the text.
    pub fn text(&mut self, text: &str, spot: Spot, align: HPos, colour: Colour) {
        let size = self.look.type_size() * self.look.ratio * self.type_correction;
        let _ = self.backend.draw_text(text, &Type { colour, size, align }, self.pixel(spot));
    }
}

struct Ink {
    colour: Colour,
    width: u32,
}

impl BackendStyle for Ink {
    fn color(&self) -> BackendColor {
        BackendColor { alpha: 1.0, rgb: self.colour.rgb() }
    }

    fn stroke_width(&self) -> u32 {
        self.width
    }
}

/// Canvas and SVG both set text themselves, so this style has no glyphs to measure or draw.
struct Type {
    colour: Colour,
    size: f64,
    align: HPos,
}

impl BackendTextStyle for Type {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        Ink { colour: self.colour, width: 1 }.color()
    }

    fn size(&self) -> f64 {
        self.size
    }

    fn anchor(&self) -> Pos {
        Pos::new(self.align, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FONT)
    }

    fn layout_box(&self, _: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), (0, 0)))
    }

    fn draw<E, F>(&self, _: &str, _: BackendCoord, _: F) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}
