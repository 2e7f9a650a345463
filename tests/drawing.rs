//! Real drawing on a browser's canvas, checked by its pixels.

#![cfg(target_arch = "wasm32")]

use josephus::internal::{Circle, Plot, scene};
use josephus::pieces;
use tsify::{Ts, Tsify};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

wasm_bindgen_test_configure!(run_in_browser);

const RED: [u8; 3] = [0xDC, 0x1F, 0x26];
const BLUE: [u8; 3] = [0x1A, 0x5F, 0xD6];
const GREY: [u8; 3] = [0x8A, 0x8A, 0x8A];
const GREEN: [u8; 3] = [0x17, 0x71, 0x3F];
const SEAT: [u8; 3] = [0xF3, 0xEF, 0xE6];
const AMBER: [u8; 3] = [0xF8, 0xCE, 0x5B];
const INK: [u8; 3] = [0x22, 0x21, 0x1F];
const WHITE: [u8; 3] = [0xFF, 0xFF, 0xFF];

fn object<T: JsCast>(fields: &str) -> T {
    js_sys::eval(&format!("({{ {fields} }})")).unwrap().unchecked_into()
}

fn record<T: Tsify>(fields: &str) -> Ts<T> {
    Ts::new_unchecked(object(fields))
}

const LOCALIZER: &str = "say: ({ key }) => key, numeral: String, ems: (text) => 0.6 * text.length";

struct Sheet {
    canvas: HtmlCanvasElement,
    for_drawing: JsValue,
    ratio: f64,
}

impl Sheet {
    fn new(width: u32, height: u32, ratio: u32) -> Self {
        let document = web_sys::window().unwrap().document().unwrap();
        let canvas: HtmlCanvasElement = document.create_element("canvas").unwrap().unchecked_into();
        canvas.set_width(width * ratio);
        canvas.set_height(height * ratio);
        let for_drawing = object(&format!(
            "look: {{ width: {width}, height: {height}, ratio: {ratio}, dark: false, projector: false }},
            localizer: {{ {LOCALIZER} }}"
        ));
        js_sys::Reflect::set(&for_drawing, &"canvas".into(), &canvas).unwrap();
        Self { canvas, for_drawing, ratio: ratio.into() }
    }

    fn pixel(&self, x: f64, y: f64) -> [u8; 3] {
        let context: CanvasRenderingContext2d =
            self.canvas.get_context("2d").unwrap().unwrap().unchecked_into();
        let data = context
            .get_image_data((x * self.ratio).floor(), (y * self.ratio).floor(), 1.0, 1.0)
            .unwrap()
            .data();
        [data[0], data[1], data[2]]
    }

    /// Draws a plot, and gives the colour at each point (n, J).
    fn plot(&self, k: u64, from: u64, to: u64, scale: &str) -> impl Fn(u64, u64) -> [u8; 3] {
        let window = format!("window: {{ from: {from}n, to: {to}n, scale: '{scale}' }}");
        let request = record(&format!("k: {k}n, {window}, columns: 1600, rows: 600"));
        let words = scene(&object("units: 1e10, report() {}"), &request).unwrap();
        let setting = record(&format!("{window}, hops: [], withLegend: true"));
        let mut plot = Plot::new(&words, &setting).unwrap();
        plot.draw(self.for_drawing.unchecked_ref()).unwrap();
        move |n, value| {
            let point = format!("n: {n}n, value: {value}n, low: false, high: false, fixed: false");
            let spot = JsValue::from(plot.locate(&record(&point), None).unwrap().unwrap());
            let part =
                |name: &str| js_sys::Reflect::get(&spot, &name.into()).unwrap().as_f64().unwrap();
            self.pixel(part("x"), part("y"))
        }
    }
}

#[wasm_bindgen_test]
fn every_point_of_figure_1a_has_its_colour_at_any_pixel_ratio() {
    for ratio in [1, 2] {
        let sheet = Sheet::new(2000, 1500, ratio);
        let colour = sheet.plot(3, 1, 240, "linear");
        for point in pieces(3, 1, 240).unwrap().points() {
            let is_fixed = [1, 2, 13, 20, 46, 157, 236].contains(&point.n);
            assert_eq!(colour(point.n, point.value) == RED, is_fixed, "{point:?}");
            // The smallest circles lie under the markers of 1 and 2.
            if point.n > 4 && !is_fixed {
                assert_eq!(
                    colour(point.n, point.value),
                    if point.low || point.high { BLUE } else { GREY },
                    "{point:?}"
                );
            }
        }
    }
}

#[wasm_bindgen_test]
fn no_fixed_point_is_lost_in_the_widest_window() {
    let (sheet, top) = (Sheet::new(1600, 600, 1), 10u64.pow(18));
    for (k, scale) in [(3, "linear"), (10, "log"), (1000, "ratio")] {
        let colour = sheet.plot(k, 1, top, scale);
        for point in pieces(k, 1, top).unwrap().fixed_points() {
            // Where markers overlap, their blended edges round by a unit or two.
            let found = colour(point.n, point.value);
            assert!(
                found.iter().zip(RED).all(|(part, red)| part.abs_diff(red) <= 4),
                "{point:?} {found:?}"
            );
        }
    }
}

#[wasm_bindgen_test]
fn a_wrap_inside_a_column_draws_no_false_line() {
    let sheet = Sheet::new(1600, 600, 1);
    let high = pieces(3, 10u64.pow(17), 10u64.pow(18)).unwrap().next().unwrap().last;
    let colour = sheet.plot(3, high.n - 1_000_000, high.n + 1_234_567, "linear");
    assert_eq!(colour(high.n, high.value / 3), WHITE);
}

#[wasm_bindgen_test]
fn a_seat_is_counted_then_leaves_and_the_survivor_is_marked() {
    let sheet = Sheet::new(400, 400, 2);
    let setting = record("n: 4, k: 2n, rules: { reverse: false, fromZero: false, remain: 1 }");
    let circle = Circle::new(&setting, Vec::new(), &object(LOCALIZER)).unwrap();
    let colours = |gone, phase| {
        circle.draw(sheet.for_drawing.unchecked_ref(), gone, phase, &[]).unwrap();
        // Beside the numbers of seats 1 to 4.
        [(218.0, 44.0), (378.0, 200.0), (218.0, 356.0), (62.0, 200.0)]
            .map(|(x, y)| sheet.pixel(x, y))
    };
    assert_eq!(colours(0, 0.0), [SEAT; 4]);
    assert_eq!(colours(0, 0.4), [SEAT, AMBER, SEAT, SEAT]);
    assert_eq!(colours(0, 0.7), [SEAT, INK, SEAT, SEAT]);
    assert_eq!(colours(1, 0.0), [SEAT, WHITE, SEAT, SEAT]);
    assert_eq!(colours(3, 0.0), [GREEN, WHITE, WHITE, WHITE]);
}
