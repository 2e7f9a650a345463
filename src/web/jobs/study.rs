//! Jobs of the fixed-points, algorithms and theory views.

use js_sys::{BigUint64Array, Float64Array};
use wasm_bindgen::prelude::*;

use super::Budget;
use crate::math::cast::to_u32;
use crate::math::experiment::{self, ENTRIES, times_of};
use crate::math::facts::facts;
use crate::math::logarithm::log10;
use crate::math::point_list::{Series, point_list};
use crate::math::statistics::{Summary, summarise};
use crate::math::trace::trace;
use crate::math::work::WORK_CAP;
use crate::text::print::printing_work;
use crate::web::refusal::Thrown;
use crate::web::values::{digits, list, record};

/// Units of work for the quick sample of the experiment.
const SAMPLE_WORK: f64 = 2e9;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// Internal. `count` "fixed", "high" or "low" points from index `first`, with log₁₀ of each n.
#[wasm_bindgen(js_name = internalPointList, unchecked_return_type = "{ ns: string[], values: string[], logs: Float64Array }")]
pub fn listed_points(
    budget: &Budget,
    series: &str,
    k: u64,
    first: u64,
    count: u32,
) -> Thrown<JsValue> {
    let (series, count) = (Series::named(series), u64::from(count));
    let print_work = printing_work(series.expected_bits(k, first.saturating_add(count / 2)));
    budget.spend_on(|meter| {
        meter.plan(
            "index and k",
            print_work * count as f64 * if series == Series::Fixed { 1.0 } else { 2.0 },
        )?;
        let points = point_list(series, k, first, count, meter)?;
        let mut print = |value| {
            meter.spend(print_work);
            digits(value)
        };
        let ns = list(points.iter().map(|(n, _)| print(n)));
        let values = if series == Series::Fixed {
            ns.clone()
        } else {
            list(points.iter().map(|(_, value)| print(value)))
        };
        let logs: Vec<f64> = points.iter().map(|(n, _)| log10(n)).collect();
        Ok(record(&[
            ("ns", ns),
            ("values", values),
            ("logs", Float64Array::from(&logs[..]).into()),
        ]))
    })
}

/// Internal. An algorithm's steps from `first` up to `end`. `hops` lists n and J_k(n) for each.
#[wasm_bindgen(js_name = internalTrace, unchecked_return_type = "{ answer: string, steps: number, rows: string[][], hops: BigUint64Array }")]
pub fn traced(
    budget: &Budget,
    name: &str,
    n: u64,
    k: u64,
    first: u64,
    end: u64,
) -> Thrown<JsValue> {
    budget.spend_on(|meter| {
        let trace = trace(name.parse()?, n, k, first..end, meter)?;
        Ok(record(&[
            ("answer", digits(&trace.answer)),
            ("steps", (trace.steps as f64).into()),
            ("rows", list(trace.rows.iter().map(|row| list(row.variables.iter().map(digits))))),
            ("hops", BigUint64Array::from(&trace.hops(k, meter)?[..]).into()),
        ]))
    })
}

/// Internal. The paper's experiment, on its full grid or on a sample. Times are in seconds.
#[wasm_bindgen(
    js_name = internalExperiment,
    unchecked_return_type = "{ problems: number, disagreements: string[], timings: Float64Array, entries: { name: string, figures: number[] }[] }"
)]
pub fn timed(budget: &Budget, full: bool) -> Thrown<JsValue> {
    // The full grid may outlast the cap, but its length is fixed and it can be cancelled.
    budget.spend_on(|meter| {
        Ok(meter.require("the experiment", if full { WORK_CAP } else { SAMPLE_WORK })?)
    })?;
    let problems = experiment::grid(full);
    let results =
        experiment::run(&problems, &|| now() / 1000.0, &|fraction| budget.report(fraction));
    let entry = |(index, (name, _)): (usize, (&str, _))| {
        let Summary { min, mean, max, deviation } = summarise(&times_of(&results.timings, index));
        record(&[
            ("name", name.into()),
            ("figures", list([min, mean, max, deviation].map(JsValue::from))),
        ])
    };
    Ok(record(&[
        ("problems", to_u32(problems.len()).into()),
        (
            "disagreements",
            list(results.disagreements.iter().map(|(n, k)| format!("n = {n}, k = {k}").into())),
        ),
        ("timings", Float64Array::from(&results.timings[..]).into()),
        ("entries", list(ENTRIES.into_iter().enumerate().map(entry))),
    ]))
}

/// Internal. The numbers of the theory view. Needs k ≥ 2.
#[wasm_bindgen(js_name = internalFacts, unchecked_return_type = "Record<string, string>")]
pub fn worked_facts(budget: &Budget, n: u64, k: u64) -> Thrown<JsValue> {
    budget.spend_on(|meter| {
        let named: Vec<_> =
            facts(n, k.max(2), meter)?.iter().map(|(name, value)| (*name, digits(value))).collect();
        Ok(record(&named))
    })
}
