//! A grid of colours, for what has too many parts to draw as shapes.

use plotters_backend::BackendCoord;

use super::surface::{Ink, Surface};
use crate::draw::theme::Colour;

pub(crate) struct Raster {
    pub across: usize,
    pub down: usize,
    /// Red, green, blue and opacity, row by row from the top.
    pub pixels: Vec<[u8; 4]>,
}

impl Raster {
    /// Every pixel starts clear.
    pub fn new(across: usize, down: usize) -> Self {
        Self { across, down, pixels: vec![[0; 4]; across * down] }
    }
}

/// `N` opaque pixels in even steps between two colours.
pub(crate) fn ramp<const N: usize>(from: Colour, to: Colour) -> [[u8; 4]; N] {
    std::array::from_fn(|step| from.towards(to, step as f64 / (N - 1) as f64).pixel())
}

/// plotters paints a bitmap one pixel at a time, so each kind of sheet does this for itself.
pub(crate) trait RasterPainter {
    /// Stretches the raster between two corners, with sharp edges.
    fn raster(&mut self, surface: &mut dyn Surface, corners: [BackendCoord; 2], raster: &Raster);

    /// Each is a centre and a radius. plotters-canvas would write out the colour again for each.
    fn dots(&mut self, surface: &mut dyn Surface, dots: &[(BackendCoord, u32)], colour: Colour) {
        for (centre, radius) in dots {
            surface.circle(*centre, *radius, Ink { colour, width: 0 }, true);
        }
    }
}
