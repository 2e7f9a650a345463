//! Any plotters backend behind one pointer, so that each chart is compiled once for all of them.

use std::convert::Infallible;

use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, FontFamily,
};

use crate::draw::theme::{Colour, FONT};

pub(crate) trait Surface {
    fn rectangle(&mut self, top_left: BackendCoord, bottom_right: BackendCoord, ink: Ink);
    fn circle(&mut self, centre: BackendCoord, radius: u32, ink: Ink, is_filled: bool);
    fn polygon(&mut self, corners: &[BackendCoord], ink: Ink);
    fn path(&mut self, corners: &[BackendCoord], ink: Ink);
    fn text(&mut self, text: &str, anchor: BackendCoord, style: ChartFont);
}

/// Backends fail only on values that are not finite, which no chart produces. A failed shape is
/// therefore left out and not reported.
impl<B: DrawingBackend> Surface for B {
    fn rectangle(&mut self, top_left: BackendCoord, bottom_right: BackendCoord, ink: Ink) {
        let _ = self.draw_rect(top_left, bottom_right, &ink, true);
    }

    fn circle(&mut self, centre: BackendCoord, radius: u32, ink: Ink, is_filled: bool) {
        let _ = self.draw_circle(centre, radius, &ink, is_filled);
    }

    fn polygon(&mut self, corners: &[BackendCoord], ink: Ink) {
        let _ = self.fill_polygon(corners.iter().copied(), &ink);
    }

    fn path(&mut self, corners: &[BackendCoord], ink: Ink) {
        let _ = self.draw_path(corners.iter().copied(), &ink);
    }

    fn text(&mut self, text: &str, anchor: BackendCoord, style: ChartFont) {
        let _ = self.draw_text(text, &style, anchor);
    }
}

pub(crate) struct Ink {
    pub colour: Colour,
    pub width: u32,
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
pub(crate) struct ChartFont {
    pub colour: Colour,
    pub size: f64,
    pub align: HPos,
}

impl BackendTextStyle for ChartFont {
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
