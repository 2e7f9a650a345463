//! The plot of J_k and its window, for the page.

use plotters_svg::SVGBackend;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::look::PageLook;
use super::refusal::{Thrown, range_error};
use super::values::{point, record};
use crate::Point;
use crate::draw::chart::pen::Pen;
use crate::draw::plot::picture::{Picture, Projection};
use crate::draw::plot::scene::Scene;
use crate::draw::plot::window::{Scale, Window};
use crate::draw::theme::Look;
use crate::math::cast::round_i32;
use crate::math::pieces::check_range;

/// plotters-svg divides every type size by this.
const SVG_TYPE_FACTOR: f64 = 1.24;

#[wasm_bindgen(typescript_custom_section)]
const TYPE: &str = r#"
/** Internal. */
export interface InternalWindow { from: bigint; to: bigint; scale: string }
"#;

#[wasm_bindgen]
extern "C" {
    /// A plain object.
    #[wasm_bindgen(typescript_type = "InternalWindow")]
    pub type PageWindow;
    #[wasm_bindgen(method, getter, js_name = from)]
    fn first(this: &PageWindow) -> u64;
    #[wasm_bindgen(method, getter, js_name = to)]
    fn last(this: &PageWindow) -> u64;
    #[wasm_bindgen(method, getter)]
    fn scale(this: &PageWindow) -> String;
}

impl PageWindow {
    pub(super) fn read(&self) -> Thrown<Window> {
        let (from, to) = (self.first(), self.last());
        check_range(1, from, to)?;
        let scale = match self.scale().as_str() {
            "log" => Scale::LogLog,
            "ratio" => Scale::Ratio,
            _ => Scale::Linear,
        };
        Ok(Window { from, to, scale })
    }
}

fn ends(window: Window) -> JsValue {
    record(&[("from", window.from.into()), ("to", window.to.into())])
}

/// Internal. The window whose ends are at these fractions of the given one.
#[wasm_bindgen(js_name = internalWindowMoved, unchecked_return_type = "{ from: bigint, to: bigint }")]
pub fn window_moved(window: &PageWindow, left: f64, right: f64) -> Thrown<JsValue> {
    Ok(ends(window.read()?.moved(left, right)))
}

/// Internal. The window, moved if need be so that n is in it.
#[wasm_bindgen(js_name = internalWindowShowing, unchecked_return_type = "{ from: bigint, to: bigint }")]
pub fn window_showing(window: &PageWindow, n: u64) -> Thrown<JsValue> {
    Ok(ends(window.read()?.showing(n)))
}

/// Internal. At least a whole piece on each side of n.
#[wasm_bindgen(js_name = internalWindowAround, unchecked_return_type = "{ from: bigint, to: bigint }")]
pub fn window_around(n: u64, k: u64) -> Thrown<JsValue> {
    check_range(k, n, n)?;
    Ok(ends(Window::around(n, k)))
}

/// Internal. One picture of J_k. Spots are in CSS pixels.
#[wasm_bindgen]
pub struct InternalPlot {
    picture: Picture,
    drawn: Option<Projection>,
}

#[wasm_bindgen]
impl InternalPlot {
    /// `chosen` and `hops` list n and J_k(n) in turn. The scene may be that of another window.
    #[wasm_bindgen(constructor)]
    pub fn new(
        scene: &[u64],
        window: &PageWindow,
        chosen: &[u64],
        hops: &[u64],
        with_legend: bool,
    ) -> Thrown<Self> {
        let window = window.read()?;
        let scene = Scene::decode(scene)
            .ok_or_else(|| range_error("scene is damaged"))?
            .cropped(window.axis());
        let points = |words: &[u64]| -> Vec<Point> { Point::from_pairs(words, scene.k).collect() };
        let (chosen, hops) = (points(chosen).pop(), points(hops));
        Ok(Self { picture: Picture { scene, window, chosen, hops, with_legend }, drawn: None })
    }

    /// Draws with plotters-canvas.
    pub fn draw(&mut self, canvas: HtmlCanvasElement, look: &PageLook) -> Thrown<()> {
        self.drawn = Some(self.picture.draw(&mut look.pen(canvas)?));
        Ok(())
    }

    /// The same picture as an SVG document.
    pub fn svg(&self, look: &PageLook) -> String {
        // plotters rounds to whole units, so these are finer than CSS pixels.
        let look = Look { ratio: 2.0, ..look.read() };
        let units = |length: f64| round_i32(length * look.ratio).unsigned_abs();
        let mut document = String::new();
        let mut pen = Pen::new(
            SVGBackend::with_string(&mut document, (units(look.width), units(look.height))),
            look,
        );
        pen.type_correction = SVG_TYPE_FACTOR;
        self.picture.draw(&mut pen);
        // The backend ends the document when it is dropped.
        drop(pen);
        document
    }

    /// The drawn point nearest to a spot.
    #[wasm_bindgen(unchecked_return_type = "Point | undefined")]
    pub fn nearest(&self, x: f64, y: f64) -> JsValue {
        self.drawn.and_then(|view| self.picture.nearest(&view, (x, y))).map(point).into()
    }

    /// [x, y] of a point, or nothing if it is not in view.
    pub fn locate(&self, n: u64, value: u64) -> Vec<f64> {
        let point = Point::classify(n, value, self.picture.scene.k);
        let spot = self.drawn.filter(|view| view.shows(point)).map(|view| view.spot(point));
        spot.map_or_else(Vec::new, |(x, y)| vec![x, y])
    }

    /// How far along the n axis a spot is, from 0 to 1.
    pub fn fraction(&self, x: f64) -> f64 {
        self.drawn
            .map_or(0.5, |Projection { frame, .. }| (x - frame.left) / (frame.right - frame.left))
    }

    /// The fixed points in view, unless k = 1.
    #[wasm_bindgen(js_name = fixedPoints)]
    pub fn fixed_points(&self) -> Vec<u64> {
        self.picture.scene.fixed.iter().map(|point| point.n).collect()
    }
}
