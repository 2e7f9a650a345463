//! The page's description of a canvas.

use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::refusal::{Thrown, range_error};
use crate::draw::chart::pen::Pen;
use crate::draw::theme::Look;

#[wasm_bindgen(typescript_custom_section)]
const TYPE: &str = r#"
/** Internal. Width and height are in CSS pixels. */
export interface InternalLook { width: number; height: number; ratio: number; dark: boolean; projector: boolean }
"#;

#[wasm_bindgen]
extern "C" {
    /// A plain object.
    #[wasm_bindgen(typescript_type = "InternalLook")]
    pub type PageLook;
    #[wasm_bindgen(method, getter)]
    fn width(this: &PageLook) -> f64;
    #[wasm_bindgen(method, getter)]
    fn height(this: &PageLook) -> f64;
    #[wasm_bindgen(method, getter)]
    fn ratio(this: &PageLook) -> f64;
    #[wasm_bindgen(method, getter)]
    fn dark(this: &PageLook) -> bool;
    #[wasm_bindgen(method, getter)]
    fn projector(this: &PageLook) -> bool;
}

impl PageLook {
    pub(super) fn read(&self) -> Look {
        Look::new(self.width(), self.height(), self.ratio(), self.dark(), self.projector())
    }

    pub(super) fn pen(&self, canvas: HtmlCanvasElement) -> Thrown<Pen<CanvasBackend>> {
        Ok(Pen::new(CanvasBackend::with_canvas_object(canvas).ok_or_else(no_canvas)?, self.read()))
    }
}

pub(super) fn no_canvas() -> JsValue {
    range_error("this browser gave no canvas to draw on")
}
