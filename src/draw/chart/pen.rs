//! Shapes and text in CSS pixels, on a plotters backend that counts whole device pixels.

use plotters_backend::BackendCoord;
use plotters_backend::text_anchor::HPos;

use super::raster::{Raster, RasterPainter};
use super::surface::{ChartFont, Ink, Surface};
use crate::draw::localizer::Localizer;
use crate::draw::theme::{Colour, Look};
use crate::draw::{Spot, between, distance};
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
    /// A strip that runs from this colour to the marker's.
    Ramp(Colour),
}

pub(crate) struct Pen<'a> {
    surface: &'a mut dyn Surface,
    raster_painter: &'a mut dyn RasterPainter,
    pub look: Look,
    pub localizer: &'a dyn Localizer,
    /// plotters-svg shrinks type by a fixed factor, which this undoes.
    pub type_correction: f64,
}

impl<'a> Pen<'a> {
    /// Starts on a blank sheet.
    pub fn new(
        surface: &'a mut dyn Surface,
        raster_painter: &'a mut dyn RasterPainter,
        look: Look,
        localizer: &'a dyn Localizer,
    ) -> Self {
        let mut pen = Self { surface, raster_painter, look, localizer, type_correction: 1.0 };
        pen.rectangle((0.0, 0.0), (look.width + 1.0, look.height + 1.0), look.theme.paper);
        pen
    }

    pub fn text_width(&self, text: &str) -> f64 {
        self.localizer.ems(text) * self.look.type_size()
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
        self.surface.rectangle((left, top), corner, self.ink(colour, 0.0));
    }

    /// The box around two spots, grown by half the width: a crisp level or upright line.
    pub fn bar(&mut self, from: Spot, to: Spot, width: f64, colour: Colour) {
        let (left, top) =
            self.pixel((from.0.min(to.0) - width / 2.0, from.1.min(to.1) - width / 2.0));
        let size = (
            self.pixels((to.0 - from.0).abs() + width),
            self.pixels((to.1 - from.1).abs() + width),
        );
        self.surface.rectangle((left, top), (left + size.0, top + size.1), self.ink(colour, 0.0));
    }

    pub fn raster(&mut self, top_left: Spot, bottom_right: Spot, raster: &Raster) {
        let corners = [self.pixel(top_left), self.pixel(bottom_right)];
        self.raster_painter.raster(self.surface, corners, raster);
    }

    /// Each is a spot and a radius.
    pub fn dots(&mut self, dots: impl Iterator<Item = (Spot, f64)>, colour: Colour) {
        let in_pixels = |(spot, radius)| (self.pixel(spot), self.pixels(radius).cast_unsigned());
        let dots: Vec<_> = dots.map(in_pixels).collect();
        self.raster_painter.dots(self.surface, &dots, colour);
    }

    pub fn path(&mut self, spots: &[Spot], width: f64, colour: Colour) {
        let pixels: Vec<_> = spots.iter().map(|spot| self.pixel(*spot)).collect();
        self.surface.path(&pixels, self.ink(colour, width));
    }

    pub fn dashes(&mut self, from: Spot, to: Spot, colour: Colour) {
        let zoom = self.look.zoom;
        let count = floor_u64(distance(from, to) / (11.0 * zoom)).max(2);
        let along = |dashes: f64| between(from, to, (dashes / count as f64).clamp(0.0, 1.0));
        if self.look.ratio >= 3.0 {
            for dash in (0..count).map(|dash| dash as f64) {
                self.path(&[along(dash + 0.15), along(dash + 0.85)], 0.8 * zoom, colour);
            }
            return;
        }
        // Short dashes would wobble on coarse pixels, so this is one line with gaps cut in it.
        self.path(&[from, to], zoom, colour);
        for gap in (1..count).map(|gap| along(gap as f64)) {
            self.bar(gap, gap, 4.0 * zoom, self.look.theme.paper);
        }
    }

    pub fn marker(&mut self, shape: Shape, spot: Spot, radius: f64, colour: Colour) {
        // Corners are whole pixels from the centre, so that equal markers look equal.
        let ((x, y), r) = (self.pixel(spot), self.pixels(radius));
        let (short, ink) = (r - r / 4, self.ink(colour, 2.0 * self.look.zoom));
        let surface = &mut self.surface;
        match shape {
            Shape::Dot => surface.circle((x, y), r.cast_unsigned(), ink, true),
            Shape::Ring => surface.circle((x, y), r.cast_unsigned(), ink, false),
            Shape::Down => {
                surface.polygon(&[(x - r, y - short), (x + r, y - short), (x, y + r)], ink)
            }
            Shape::Up => {
                surface.polygon(&[(x - r, y + short), (x + r, y + short), (x, y - r)], ink)
            }
            Shape::Diamond => {
                surface.polygon(&[(x - r, y), (x, y - r), (x + r, y), (x, y + r)], ink)
            }
            Shape::Square => self.bar(spot, spot, 1.6 * radius, colour),
            Shape::Ramp(start) => {
                for step in [0.0, 1.0, 2.0] {
                    let left = spot.0 + (step - 1.5) * radius;
                    let corners = [(left, spot.1 - radius), (left + radius, spot.1 + radius)];
                    self.rectangle(corners[0], corners[1], start.towards(colour, step / 2.0));
                }
            }
            Shape::Dashes => {
                self.dashes(
                    (spot.0 - 1.5 * radius, spot.1),
                    (spot.0 + 1.5 * radius, spot.1),
                    colour,
                );
            }
        }
    }

    /// The spot is level with the middle of the text.
    pub fn text(&mut self, text: &str, spot: Spot, align: HPos, colour: Colour) {
        let size = self.look.type_size() * self.look.ratio * self.type_correction;
        self.surface.text(text, self.pixel(spot), ChartFont { colour, size, align });
    }
}
