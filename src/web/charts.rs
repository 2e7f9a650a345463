//! The growth and profile charts, for the page.

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::look::PageLook;
use super::refusal::Thrown;
use crate::draw::growth::draw_growth;
use crate::draw::profile::draw_profile;
use crate::math::experiment::times_of;
use crate::math::point_list::Series;

/// Internal. `logs` comes from `internalPointList`.
#[wasm_bindgen(js_name = internalDrawGrowth)]
pub fn growth(
    canvas: HtmlCanvasElement,
    look: &PageLook,
    series: &str,
    logs: &[f64],
) -> Thrown<()> {
    draw_growth(&mut look.pen(canvas)?, Series::named(series), logs);
    Ok(())
}

/// Internal. `timings` comes from `internalExperiment`, and `entries` are places in its list.
#[wasm_bindgen(js_name = internalDrawProfile)]
pub fn profile(
    canvas: HtmlCanvasElement,
    look: &PageLook,
    timings: &[f64],
    entries: &[usize],
) -> Thrown<()> {
    let times: Vec<_> = entries.iter().map(|entry| times_of(timings, *entry)).collect();
    draw_profile(&mut look.pen(canvas)?, entries, &times);
    Ok(())
}
