//! The algorithms view: traces, the hull, and the paper's experiment with its profiles.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::budget::Budget;
use super::refusal::Outcome;
use super::sheet::Sheet;
use super::{digits, read, reply};
use crate::draw::hull::draw_hull;
use crate::draw::profile::draw_profile;
use crate::math::subject::Subject;
use crate::math::work::WORK_CAP;
use crate::study::experiment::{self, ENTRIES, Entry, Results};
use crate::study::hull::{count_moves, shown_landings};
use crate::study::statistics::{Summary, summarise};
use crate::study::trace::{self, Closing, Phase};
use crate::{Algorithm, Point};

/// Units of work for the quick sample of the experiment.
const SAMPLE_WORK: f64 = 2e9;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct TraceRequest {
    algorithm: Algorithm,
    n: u64,
    k: u64,
    /// The steps wanted, up to and not including `end`.
    first: u64,
    end: u64,
}

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Trace {
    answer: Point,
    steps: f64,
    rows: Vec<Vec<String>>,
    phases: Vec<Phase>,
    /// The circle that each row has reached.
    hops: Vec<Point>,
    closing: Option<Closing>,
}

#[wasm_bindgen]
pub fn trace(budget: &Budget, request: &Ts<TraceRequest>) -> Outcome<Ts<Trace>> {
    let TraceRequest { algorithm, n, k, first, end } = read(request)?;
    budget.spend_on(|meter| {
        let trace = trace::trace(algorithm, n, k, first..end, meter)?;
        reply(&Trace {
            answer: Point::classify(n, trace.answer, k),
            steps: trace.steps as f64,
            rows: trace.rows.iter().map(|row| digits(&row.variables)).collect(),
            phases: trace.rows.iter().map(|row| row.phase).collect(),
            hops: trace.hops(k, meter)?,
            closing: trace.closing(algorithm, end),
        })
    })
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct HullRequest {
    n: u64,
    k: u64,
}

/// How many moves the walk along the hull takes.
#[wasm_bindgen(js_name = hullMoves)]
pub fn hull_moves(budget: &Budget, request: &Ts<HullRequest>) -> Outcome<f64> {
    let HullRequest { n, k } = read(request)?;
    budget.spend_on(|meter| Ok(count_moves(n, k, meter)? as f64))
}

/// How many of Knuth's steps the picture's walk has covered after 0, 1, 2, … moves.
#[wasm_bindgen(js_name = hullStepsCovered)]
pub fn hull_steps_covered() -> Vec<f64> {
    let landings = shown_landings();
    landings.iter().map(|(steps, _)| (steps - landings[0].0) as f64).collect()
}

#[wasm_bindgen(js_name = drawHull)]
pub fn hull(sheet: &Sheet, moves: f64) -> Outcome<()> {
    sheet.with_pen(|pen| draw_hull(pen, moves))
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Grid {
    Sample,
    Full,
}

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Experiment {
    /// Each is (n, k), in the order of the times.
    problems: Vec<(u64, u64)>,
    /// The problems (n, k) on which the answers differed.
    disagreements: Vec<(u64, u64)>,
    entries: Vec<Timed>,
}

/// Times are in seconds.
#[derive(Serialize, Tsify)]
pub struct Timed {
    entry: Entry,
    summary: Summary,
    times: Vec<f64>,
}

#[wasm_bindgen]
pub fn experiment(budget: &Budget, grid: &Ts<Grid>) -> Outcome<Ts<Experiment>> {
    let is_full = matches!(read(grid)?, Grid::Full);
    // The full grid may outlast the cap, but its length is fixed and it can be cancelled.
    let work = if is_full { WORK_CAP } else { SAMPLE_WORK };
    budget.require(Subject::Experiment, work)?;
    let problems = experiment::grid(is_full);
    let Results { times, disagreements } =
        experiment::run(&problems, &|| now() / 1000.0, &|fraction| budget.report(fraction));
    let timed = |(entry, times): (_, Vec<f64>)| Timed { entry, summary: summarise(&times), times };
    let entries = ENTRIES.into_iter().zip(times).map(timed).collect();
    reply(&Experiment { problems, disagreements, entries })
}

#[derive(Deserialize, Tsify)]
pub struct Profiles {
    entries: Vec<Entry>,
    /// One list for each entry.
    times: Vec<Vec<f64>>,
}

#[wasm_bindgen(js_name = drawProfiles)]
pub fn profiles(sheet: &Sheet, profiles: &Ts<Profiles>) -> Outcome<()> {
    let Profiles { entries, times } = read(profiles)?;
    sheet.with_pen(|pen| draw_profile(pen, &entries, &times))
}
