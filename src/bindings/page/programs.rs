//! The Code view: the five programs, and the check of a visitor's own output.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::budget::Budget;
use super::house_rules::{GameSetting, HouseRules};
use super::reading::number;
use super::refusal::Outcome;
use super::sheet::Sheet;
use super::{read, reply};
use crate::draw::brush::Brush;
use crate::draw::circle::Circle;
use crate::draw::circle::moment::Moment;
use crate::draw::programs::paint;
use crate::math::cast::{to_u32, to_u64, to_usize};
use crate::math::limits;
use crate::math::subject::Subject;
use crate::study::programs::check::causes::Cause;
use crate::study::programs::check::variant::Setup;
use crate::study::programs::check::{Check, MOST_CHARACTERS, OutputDoubt, check};
use crate::study::programs::cost::{Cost, cost};
use crate::study::programs::listing::{self, Statement};
use crate::study::programs::run::Run;
use crate::study::programs::{CodeLanguage, Program};

#[derive(Deserialize, Tsify)]
pub struct ListingRequest {
    program: Program,
    language: CodeLanguage,
}

#[derive(Serialize, Tsify)]
pub struct Listing {
    lines: Vec<ListedLine>,
}

#[derive(Serialize, Tsify)]
pub struct ListedLine {
    text: &'static str,
    statement: Option<Statement>,
}

#[wasm_bindgen(js_name = programListing)]
pub fn program_listing(request: &Ts<ListingRequest>) -> Outcome<Ts<Listing>> {
    let ListingRequest { program, language } = read(request)?;
    let lines = listing::lines(program, language);
    reply(&Listing {
        lines: lines.map(|(text, statement)| ListedLine { text, statement }).collect(),
    })
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct RunRequest {
    program: Program,
    /// Any large number will do for a larger one.
    n: u64,
    k: u64,
}

impl RunRequest {
    fn run(&self) -> Outcome<Run> {
        let (n, k) = (limits::K.check(Subject::N, self.n)?, limits::K.check(Subject::K, self.k)?);
        Ok(Run::new(self.program, n, k))
    }
}

#[wasm_bindgen(js_name = programRun)]
pub fn program_run(request: &Ts<RunRequest>) -> Outcome<Ts<Run>> {
    reply(&read(request)?.run()?)
}

/// `phase` runs from 0 to 1 as the step arrives.
#[wasm_bindgen(js_name = drawProgram)]
pub fn draw_program(sheet: &Sheet, request: &Ts<RunRequest>, step: u32, phase: f64) -> Outcome<()> {
    paint(&mut sheet.brush()?, sheet.look()?, &read(request)?.run()?, to_usize(step.into()), phase);
    Ok(())
}

#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct CostRequest {
    language: CodeLanguage,
    n: String,
    k: u64,
}

#[derive(Serialize, Tsify)]
pub struct Costs {
    costs: Vec<Cost>,
}

#[wasm_bindgen(js_name = programCosts)]
pub fn program_costs(budget: &Budget, request: &Ts<CostRequest>) -> Outcome<Ts<Costs>> {
    let CostRequest { language, n, k } = read(request)?;
    let n = budget.spend_on(|meter| number(Subject::N, &n, meter))?;
    limits::check_n(&n)?;
    limits::K.check(Subject::K, k)?;
    reply(&Costs { costs: Program::ALL.map(|program| cost(program, language, &n, k)).into() })
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct OutputRequest {
    text: String,
    n: String,
    k: u64,
    rules: HouseRules,
    skips: bool,
    as_turns: bool,
}

/// The most characters of an output that are read.
#[wasm_bindgen(js_name = programOutputLimit)]
pub fn program_output_limit() -> u32 {
    MOST_CHARACTERS
}

#[wasm_bindgen(js_name = checkOutput)]
pub fn check_output(budget: &Budget, request: &Ts<OutputRequest>) -> Outcome<Ts<Check>> {
    let OutputRequest { text, n, k, rules: house, skips, as_turns } = read(request)?;
    let rules = house.rules()?;
    budget.spend_on(|meter| {
        let n = number(Subject::N, &n, meter)?;
        if n > UBig::from(limits::K.most) {
            return reply(&Check::unread(OutputDoubt::TooLarge));
        }
        let n = limits::K.check(Subject::N, to_u64(n))?;
        let size = to_u32(n.min(limits::CIRCLE.most));
        let setup = Setup {
            n,
            k: limits::K.check(Subject::K, k)?,
            skips,
            start: rules.first_out.as_ref().or(rules.start.as_ref()).map_or(1, to_u64),
            start_leaves: rules.first_out.is_some(),
            reverse: rules.reverse,
            from_zero: house.numbering().from_zero,
            remain: house.remain,
            as_turns,
        };
        let game = house.game.as_ref().map(|game| game.for_size(size));
        reply(&check(&text, setup, game.as_ref(), meter)?)
    })
}

#[derive(Deserialize, Tsify)]
pub struct CauseRequest {
    cause: Cause,
    program: Program,
}

#[derive(Serialize, Tsify)]
pub struct CauseLine {
    program: Program,
    statement: Statement,
}

/// The line to look at for a cause.
#[wasm_bindgen(js_name = programLineOf)]
pub fn program_line_of(request: &Ts<CauseRequest>) -> Outcome<Ts<CauseLine>> {
    let CauseRequest { cause, program } = read(request)?;
    let (program, statement) = cause.line(program);
    reply(&CauseLine { program, statement })
}

/// The turn that gives the order its `place`-th seat, from 1, with a ring round the seat `printed`.
#[wasm_bindgen(js_name = drawWrongTurn)]
pub fn draw_wrong_turn(
    sheet: &Sheet,
    setting: &Ts<GameSetting>,
    place: u32,
    printed: Option<u32>,
) -> Outcome<()> {
    let (setting, mut brush) = (read(setting)?, sheet.brush()?);
    let numbering = setting.rules.numbering();
    let circle = Circle::new(setting.record()?, numbering, Vec::new(), brush.localizer());
    let mut leavings = (0..).zip(circle.game.turns()).filter(|(_, turn)| turn.leaver.is_some());
    let turn = leavings.nth(to_usize(place.saturating_sub(1).into()));
    let moment = Moment::end_of_count(&circle, turn.map_or(u32::MAX, |(taken, _)| taken));
    let seat = printed.map(|label| numbering.seat(label.min(setting.n + 1)));
    let ringed = seat.filter(|seat| (1..=setting.n).contains(seat));
    circle.paint(&mut brush, &circle.layout(sheet.look()?), &moment, ringed.as_slice());
    Ok(())
}
