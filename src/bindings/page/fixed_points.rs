//! The fixed-points view: lists of points, their growth, Table 1 and the recurrence.

use std::f64::consts::LN_10;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::budget::{Budget, printed};
use super::refusal::Outcome;
use super::sheet::Sheet;
use super::{digits, read, reply};
use crate::draw::growth::draw_growth;
use crate::math::graph::point_list::{self, Series};
use crate::math::logarithm::log10;
use crate::math::subject::Subject;
use crate::study::growth::growth;
use crate::study::recurrence::{self, Link};
use crate::study::table_one;
use crate::text::print::printing_work;

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct PointListRequest {
    series: Series,
    k: u64,
    /// The index of the first, from 1.
    first: u64,
    count: u32,
}

#[derive(Serialize, Tsify)]
pub struct PointList {
    ns: Vec<String>,
    values: Vec<String>,
    /// log₁₀ of each n.
    logs: Vec<f64>,
}

#[wasm_bindgen(js_name = pointList)]
pub fn point_list(budget: &Budget, request: &Ts<PointListRequest>) -> Outcome<Ts<PointList>> {
    let PointListRequest { series, k, first, count } = read(request)?;
    let middle_bits = series.expected_bits(k, first.saturating_add((count / 2).into()));
    let numbers = f64::from(count) * if series == Series::Fixed { 1.0 } else { 2.0 };
    budget.spend_on(|meter| {
        meter.plan(Subject::IndexAndK, numbers * printing_work(middle_bits))?;
        let points = point_list::point_list(series, k, first, count.into(), meter)?;
        let ns: Vec<String> = points.iter().map(|(n, _)| printed(n, meter)).collect();
        let values = match series {
            Series::Fixed => ns.clone(),
            _ => points.iter().map(|(_, value)| printed(value, meter)).collect(),
        };
        reply(&PointList { ns, values, logs: points.iter().map(|(n, _)| log10(n)).collect() })
    })
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct TableOneRequest {
    ks: Vec<u64>,
    rows: u32,
}

/// One column of fixed points for each k.
#[derive(Serialize, Tsify)]
pub struct TableOne(Vec<Vec<String>>);

#[wasm_bindgen(js_name = tableOne)]
pub fn table_one(budget: &Budget, request: &Ts<TableOneRequest>) -> Outcome<Ts<TableOne>> {
    let TableOneRequest { ks, rows } = read(request)?;
    let columns = budget.spend_on(|meter| Ok(table_one::table_one(&ks, rows.into(), meter)?))?;
    reply(&TableOne(columns.iter().map(|column| digits(column)).collect()))
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct LinkRequest {
    /// At least 2.
    k: u64,
    index: u64,
}

/// The way from one fixed point to the next.
#[wasm_bindgen(js_name = fixedPointLink)]
pub fn fixed_point_link(budget: &Budget, request: &Ts<LinkRequest>) -> Outcome<Ts<Link>> {
    let LinkRequest { k, index } = read(request)?;
    budget.spend_on(|meter| reply(&recurrence::link(k, index, meter)?))
}

#[wasm_bindgen(js_name = inBaseThreeHalves)]
pub fn in_base_three_halves(number: u64) -> String {
    recurrence::in_base_three_halves(number)
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct GrowingLists {
    series: Series,
    /// Up to four. Each is a k, and log₁₀ of its first, second, … point.
    lists: Vec<(u64, Vec<f64>)>,
}

/// For each list in turn, the predicted and then the measured factor from one point to the next.
/// They are NaN for a list that has none.
#[wasm_bindgen(js_name = growthFactors)]
pub fn growth_factors(request: &Ts<GrowingLists>) -> Outcome<Vec<f64>> {
    let GrowingLists { series, lists } = read(request)?;
    let slopes = lists.iter().flat_map(|(k, logs)| {
        growth(series, *k, logs).map_or([f64::NAN; 2], |it| [it.predicted, it.measured])
    });
    Ok(slopes.map(|slope| (slope * LN_10).exp()).collect())
}

#[wasm_bindgen(js_name = drawGrowth)]
pub fn growth_chart(sheet: &Sheet, request: &Ts<GrowingLists>) -> Outcome<()> {
    let GrowingLists { series, lists } = read(request)?;
    sheet.with_pen(|pen| draw_growth(pen, series, &lists))
}
