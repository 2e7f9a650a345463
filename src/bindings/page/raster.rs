//! Rasters and swarms of dots on a canvas.

use std::f64::consts::TAU;

use plotters_backend::BackendCoord;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::brush::css;
use crate::draw::chart::raster::{Raster, RasterPainter};
use crate::draw::chart::surface::Surface;
use crate::draw::theme::Colour;
use crate::math::cast::to_u32;

fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

fn twin(canvas: &HtmlCanvasElement, across: usize, down: usize) -> Option<HtmlCanvasElement> {
    let twin: HtmlCanvasElement = canvas.clone_node().ok()?.unchecked_into();
    twin.set_width(to_u32(across));
    twin.set_height(to_u32(down));
    Some(twin)
}

/// Draws the raster into a box, given as its left, top, width and height.
fn stretch(canvas: &HtmlCanvasElement, raster: &Raster, place: [f64; 4]) -> Option<()> {
    let source = twin(canvas, raster.across, raster.down)?;
    let bytes = Clamped(raster.pixels.as_flattened());
    let image = ImageData::new_with_u8_clamped_array(bytes, to_u32(raster.across)).ok()?;
    context(&source)?.put_image_data(&image, 0.0, 0.0).ok()?;
    let (target, [left, top, width, height]) = (context(canvas)?, place);
    target.set_image_smoothing_enabled(false);
    let drawn =
        target.draw_image_with_html_canvas_element_and_dw_and_dh(&source, left, top, width, height);
    // Safari counts a canvas against a fixed allowance until it is emptied or collected.
    source.set_width(0);
    drawn.ok()
}

/// The raster as a PNG in a `data:` address, with each pixel repeated `times` each way.
pub(super) fn png_address(
    canvas: &HtmlCanvasElement,
    raster: &Raster,
    times: usize,
) -> Option<String> {
    let (across, down) = (raster.across * times, raster.down * times);
    let large = twin(canvas, across, down)?;
    stretch(&large, raster, [0.0, 0.0, across as f64, down as f64])?;
    large.to_data_url().ok()
}

pub(super) struct CanvasRasterPainter(pub HtmlCanvasElement);

impl RasterPainter for CanvasRasterPainter {
    fn raster(&mut self, _: &mut dyn Surface, [from, to]: [BackendCoord; 2], raster: &Raster) {
        let place = [from.0, from.1, to.0 - from.0, to.1 - from.1].map(f64::from);
        // It fails only where no canvas can be had, and then the whole picture is missing.
        let _ = stretch(&self.0, raster, place);
    }

    fn dots(&mut self, _: &mut dyn Surface, dots: &[(BackendCoord, u32)], colour: Colour) {
        let Some(context) = context(&self.0) else { return };
        context.set_fill_style_str(&css(colour));
        for ((x, y), radius) in dots {
            context.begin_path();
            let _ = context.arc((*x).into(), (*y).into(), (*radius).into(), 0.0, TAU);
            context.fill();
        }
    }
}
