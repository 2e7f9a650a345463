//! The number parser and the limits, for the page's boxes, its address and its requests.

use dashu_int::UBig;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::refusal::{Failure, Outcome};
use super::reply;
use crate::math::limits;
use crate::math::questions::survivor::least_survivor_work;
use crate::math::subject::Subject;
use crate::math::work::Meter;
use crate::text::number::{Expression, list};

/// Units of work that may be spent on a number while the page waits: a few milliseconds.
const QUICK_WORK: f64 = 3e6;

/// The digits of typed text, or nothing if it is well formed but too long to work out at once.
#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(text: &str) -> Outcome<Option<String>> {
    Ok(quick_number(text)?.map(|value| value.to_string()))
}

pub(super) fn quick_number(text: &str) -> Outcome<Option<UBig>> {
    let refuse = |error| Failure::of_number(None, error);
    let expression = Expression::parse(text).map_err(refuse)?;
    let value = (expression.work() <= QUICK_WORK).then(|| expression.evaluate());
    value.transpose().map_err(refuse)
}

/// The text is not worked out unless that is affordable.
pub(super) fn number(subject: Subject, text: &str, meter: &Meter) -> Outcome<UBig> {
    affordable_number(subject, text, &|_| 0.0, meter)
}

/// The same for n, whose survivor must be affordable too.
pub(super) fn n_for_survivor(text: &str, k: u64, meter: &Meter) -> Outcome<UBig> {
    affordable_number(Subject::N, text, &|bits| least_survivor_work(bits, k), meter)
}

fn affordable_number(
    subject: Subject,
    text: &str,
    least_work: &dyn Fn(f64) -> f64,
    meter: &Meter,
) -> Outcome<UBig> {
    let refuse = |error| Failure::of_number(Some(subject), error);
    let expression = Expression::parse(text).map_err(refuse)?;
    meter.require(Subject::NAndK, expression.work() + least_work(expression.least_bits()))?;
    expression.evaluate().map_err(refuse)
}

#[wasm_bindgen(js_name = splitList)]
pub fn split_list(text: &str) -> Vec<String> {
    list::split_list(text)
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct Limits {
    k: u64,
    plot_n: u64,
    plot_k: u64,
    atlas_side: u64,
    game_plot_n: u64,
    theory_n: u64,
    circle: u64,
    list: u64,
}

#[wasm_bindgen(js_name = readLimits)]
pub fn read_limits() -> Outcome<Ts<Limits>> {
    reply(&Limits {
        k: limits::K.most,
        plot_n: limits::PLOT_N.most,
        plot_k: limits::PLOT_K.most,
        atlas_side: limits::ATLAS_SIDE.most,
        game_plot_n: limits::GAME_PLOT_N,
        theory_n: limits::THEORY_N.most,
        circle: limits::CIRCLE.most,
        list: limits::LIST.most,
    })
}

#[wasm_bindgen]
pub fn version() -> String {
    env!("CARGO_PKG_VERSION").into()
}
