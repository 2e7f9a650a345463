//! Any chart as an SVG document.

use plotters_backend::BackendCoord;
use plotters_svg::SVGBackend;
use web_sys::HtmlCanvasElement;

use super::raster::png_address;
use crate::draw::chart::raster::{Raster, RasterPainter};
use crate::draw::chart::surface::{Ink, Surface};
use crate::draw::theme::{Colour, Look};
use crate::math::cast::round_i32;

/// plotters-svg divides every type size by this.
pub(super) const TYPE_FACTOR: f64 = 1.24;

/// Some programs blur a stretched image, so a small one is enlarged to about this many pixels.
const IMAGE_SIDE: usize = 2400;

/// plotters-svg cannot embed an image. A box of this colour keeps its place among the shapes.
const STAND_IN: (Colour, &str) = (Colour(0x010203), "fill=\"#010203\"");

struct Images<'a> {
    canvas: &'a HtmlCanvasElement,
    elements: Vec<Option<String>>,
}

impl RasterPainter for Images<'_> {
    fn raster(
        &mut self,
        surface: &mut dyn Surface,
        [from, to]: [BackendCoord; 2],
        raster: &Raster,
    ) {
        surface.rectangle(from, to, Ink { colour: STAND_IN.0, width: 0 });
        let times = (IMAGE_SIDE / raster.across.max(raster.down)).max(1);
        let ((x, y), width, height) = (from, to.0 - from.0, to.1 - from.1);
        self.elements.push(png_address(self.canvas, raster, times).map(|address| {
            format!(
                "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" \
                 preserveAspectRatio=\"none\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
                 xlink:href=\"{address}\"/>\n"
            )
        }));
    }
}

pub(super) struct Svg<'a> {
    shapes: String,
    images: Images<'a>,
}

impl<'a> Svg<'a> {
    pub fn new(canvas: &'a HtmlCanvasElement) -> Self {
        Self { shapes: String::new(), images: Images { canvas, elements: Vec::new() } }
    }

    /// Its units are the look's device pixels, as plotters rounds to whole ones. The surface ends
    /// the document when it is dropped.
    pub fn tools(&mut self, look: Look) -> (Box<dyn Surface + '_>, &mut dyn RasterPainter) {
        let units = |length: f64| round_i32(length * look.ratio).unsigned_abs();
        let size = (units(look.width), units(look.height));
        (Box::new(SVGBackend::with_string(&mut self.shapes, size)), &mut self.images)
    }

    pub fn document(self) -> Option<String> {
        let (mut document, mut elements) = (String::new(), self.images.elements.into_iter());
        for line in self.shapes.split_inclusive('\n') {
            if line.contains(STAND_IN.1) {
                document += &elements.next()??;
            } else {
                document += line;
            }
        }
        Some(document)
    }
}
