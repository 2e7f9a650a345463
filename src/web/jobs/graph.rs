//! Jobs on the graph of J_k.

use wasm_bindgen::prelude::*;

use super::Budget;
use crate::draw::plot::reduce::reduce;
use crate::math::limits;
use crate::math::neighbour::{Kind, neighbour};
use crate::math::pieces::Pieces;
use crate::web::plot::PageWindow;
use crate::web::refusal::Thrown;
use crate::web::values::{list, point};

/// Units of work to hand one point to JavaScript.
const POINT_WORK: f64 = 2000.0;

/// Internal. What an `InternalPlot` draws.
#[wasm_bindgen(js_name = internalScene)]
pub fn scene(budget: &Budget, k: u64, window: &PageWindow, columns: u32) -> Thrown<Vec<u64>> {
    budget.spend_on(|meter| Ok(reduce(k, window.read()?, columns, meter)?.encode()))
}

/// Internal. Every point with n from `from` to `to`.
#[wasm_bindgen(js_name = internalPoints, unchecked_return_type = "Point[]")]
pub fn points(budget: &Budget, k: u64, from: u64, to: u64) -> Thrown<JsValue> {
    budget.spend_on(|meter| {
        let count = limits::LIST
            .check("the number of values", to.saturating_sub(from).saturating_add(1))?;
        meter.plan("from and to", count as f64 * POINT_WORK)?;
        let points = Pieces::new(k, from, to, meter)?.points();
        Ok(list(points.inspect(|_| meter.spend(POINT_WORK)).map(point)))
    })
}

/// Internal. The nearest "extremal", "fixed" or other point after or before n.
#[wasm_bindgen(js_name = internalNeighbour, unchecked_return_type = "Point | undefined")]
pub fn nearest_of_kind(
    budget: &Budget,
    k: u64,
    n: u64,
    kind: &str,
    forwards: bool,
) -> Thrown<JsValue> {
    let kind = match kind {
        "extremal" => Kind::Extremal,
        "fixed" => Kind::Fixed,
        _ => Kind::Any,
    };
    budget.spend_on(|meter| Ok(neighbour(k, n, kind, forwards, meter)?.map(point).into()))
}
