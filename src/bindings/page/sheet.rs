//! What a picture is drawn on: a canvas, its look, and the page's words.

use plotters_canvas::CanvasBackend;
use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::brush::CanvasBrush;
use super::localizer::PageLocalizer;
use super::raster::CanvasRasterPainter;
use super::read;
use super::refusal::{Failure, Outcome};
use super::svg::{Svg, TYPE_FACTOR};
use crate::draw::chart::pen::Pen;
use crate::draw::chart::raster::RasterPainter;
use crate::draw::chart::surface::Surface;
use crate::draw::theme;

/// Width and height are in CSS pixels.
#[derive(Deserialize, Tsify)]
pub struct Look {
    width: f64,
    height: f64,
    /// Device pixels to a CSS pixel.
    ratio: f64,
    dark: bool,
    projector: bool,
}

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** With `takeSvg`, a chart is handed over as a document, and the canvas is only for rough work. */
export interface Sheet {
  canvas: HTMLCanvasElement;
  look: Look;
  localizer: Localizer;
  takeSvg?: (document: string) => void;
}
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Sheet")]
    pub type Sheet;
    #[wasm_bindgen(method, getter)]
    fn canvas(this: &Sheet) -> HtmlCanvasElement;
    #[wasm_bindgen(method, getter, js_name = look)]
    fn page_look(this: &Sheet) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn localizer(this: &Sheet) -> PageLocalizer;
    #[wasm_bindgen(method, getter, js_name = takeSvg)]
    fn svg_taker(this: &Sheet) -> Option<js_sys::Function>;
    #[wasm_bindgen(method, js_name = takeSvg)]
    fn take_svg(this: &Sheet, document: &str);
}

impl Sheet {
    pub(super) fn look(&self) -> Outcome<theme::Look> {
        let Look { width, height, ratio, dark, projector } =
            read(&Ts::new_unchecked(self.page_look()))?;
        Ok(theme::Look::new(width, height, ratio, dark, projector))
    }

    pub(super) fn with_pen<T>(&self, draw: impl FnOnce(&mut Pen) -> T) -> Outcome<T> {
        let (canvas, look, localizer) = (self.canvas(), self.look()?, self.localizer());
        let mut svg = self.svg_taker().map(|_| Svg::new(&canvas));
        let type_correction = if svg.is_some() { TYPE_FACTOR } else { 1.0 };
        let mut on_canvas = CanvasRasterPainter(canvas.clone());
        let (mut surface, raster_painter): (Box<dyn Surface>, &mut dyn RasterPainter) =
            match &mut svg {
                Some(svg) => svg.tools(look),
                None => {
                    let backend = CanvasBackend::with_canvas_object(canvas.clone());
                    (Box::new(backend.ok_or_else(no_context)?), &mut on_canvas)
                }
            };
        let mut pen = Pen::new(surface.as_mut(), raster_painter, look, &localizer);
        pen.type_correction = type_correction;
        let result = draw(&mut pen);
        drop(surface);
        if let Some(svg) = svg {
            self.take_svg(&svg.document().ok_or_else(no_context)?);
        }
        Ok(result)
    }

    pub(super) fn brush(&self) -> Outcome<CanvasBrush> {
        CanvasBrush::new(&self.canvas(), self.look()?, self.localizer()).ok_or_else(no_context)
    }
}

fn no_context() -> Failure {
    Failure::fault("the canvas has no 2D context")
}
