//! What stands below a proof: the reason for an answer, the table of laps and the worked example.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::budget::{Budget, plan_printing, printed};
use super::house_rules::{GameSetting, HouseRules};
use super::reading::n_for_survivor;
use super::refusal::Outcome;
use super::{read, reply};
use crate::Rules;
use crate::math::game::rules::Seating;
use crate::math::limits;
use crate::math::questions::leaver::eliminated_metered;
use crate::math::subject::Subject;
use crate::study::laps::{Cell, laps, numbers_said};
use crate::study::proof::reason::{self, Reason};
use crate::study::worked_example::{self, WorkedExample};

/// Units of work to hand one number of the laps to JavaScript.
const CELL_WORK: f64 = 300.0;

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct WhyRequest {
    n: String,
    k: u64,
    rules: HouseRules,
}

/// Numbers are decimal digits.
#[derive(Serialize, Tsify)]
pub struct Why {
    /// J_k(n), and the seat that it is under the house rules.
    seat: String,
    relabelled: String,
    sum: Sum,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
pub enum Sum {
    Plain,
    Climb { foot: String, base: String },
    Wrap { before: String, laps: String },
}

#[wasm_bindgen]
pub fn why(budget: &Budget, request: &Ts<WhyRequest>) -> Outcome<Ts<Why>> {
    let WhyRequest { n, k, rules } = read(request)?;
    budget.spend_on(|meter| {
        limits::K.check(Subject::K, k)?;
        let n = n_for_survivor(&n, k, meter)?;
        // The seat, its label and one term of the sum are long.
        plan_printing(3, &n, meter)?;
        let seat = eliminated_metered(&n, k, &n, &Rules::default(), meter)?;
        let relabelled =
            rules.numbering().label(Seating::new(&n, k, &rules.rules()?)?.seat(seat.clone()));
        let mut digits = |value: &UBig| printed(value, meter);
        let sum = match reason::reason(&n, k, &seat) {
            Reason::Plain => Sum::Plain,
            Reason::Climb { foot, base } => Sum::Climb { foot: digits(&foot), base: digits(&base) },
            Reason::Wrap { before, laps } => {
                Sum::Wrap { before: digits(&before), laps: digits(&laps) }
            }
        };
        reply(&Why { seat: digits(&seat), relabelled: digits(&relabelled), sum })
    })
}

#[derive(Serialize, Tsify)]
pub struct Lap {
    /// The number that the first of its seats says.
    first: f64,
    seats: Vec<u32>,
    leavers: Vec<u32>,
    /// Those who lose a life and stay.
    spared: Vec<u32>,
}

/// Every lap, on through those who remain.
#[derive(Serialize, Tsify)]
pub struct Laps(Vec<Lap>);

#[wasm_bindgen(js_name = lapTable)]
pub fn lap_table(budget: &Budget, setting: &Ts<GameSetting>) -> Outcome<Ts<Laps>> {
    let setting = read(setting)?;
    let (game, rules) = (setting.record()?, setting.rules);
    let numbers = limits::LAP_NUMBERS.check(Subject::NumbersSaid, numbers_said(&game))?;
    budget.require(Subject::NAndK, numbers as f64 * CELL_WORK)?;
    let listed = laps(&game).into_iter().map(|lap| {
        let labels = |is_listed: fn(&&Cell) -> bool| {
            let cells = lap.cells.iter().filter(is_listed);
            cells.map(|cell| rules.numbering().label(cell.seat)).collect()
        };
        Lap {
            first: lap.first as f64,
            seats: labels(|_| true),
            leavers: labels(|cell| cell.leaves),
            spared: labels(|cell| cell.is_spared),
        }
    });
    reply(&Laps(listed.collect()))
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Problem {
    n: u64,
    k: u64,
}

#[wasm_bindgen(js_name = workedExample)]
pub fn worked_example(budget: &Budget, problem: &Ts<Problem>) -> Outcome<Ts<WorkedExample>> {
    let Problem { n, k } = read(problem)?;
    budget.spend_on(|meter| reply(&worked_example::worked_example(n, k.max(2), meter)?))
}
