//! The challenge. Nothing is kept here: the page holds the course, and sends what each request needs.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::refusal::{Failure, Outcome};
use super::sheet::Sheet;
use super::{read, reply};
use crate::draw::challenge::choice::{self, Choice};
use crate::draw::challenge::game;
use crate::draw::challenge::plot::{self, OwnPlot};
use crate::draw::challenge::seating::Seating;
use crate::draw::challenge::timeline::{FINALE, Timeline};
use crate::study::challenge::hint::RoundHint;
use crate::study::challenge::homework::Homework;
use crate::study::challenge::ladder::Ladder;
use crate::study::challenge::round::{Dot, Round};
use crate::study::challenge::{Course, Played, Standing};

fn sound(course: &Ts<Course>) -> Outcome<Course> {
    Some(read(course)?)
        .filter(Course::is_sound)
        .ok_or_else(|| Failure::fault("the course is damaged"))
}

/// Whether something from storage is a course.
#[wasm_bindgen(js_name = isCourse)]
pub fn is_course(stored: JsValue) -> bool {
    sound(&Ts::new_unchecked(stored)).is_ok()
}

#[wasm_bindgen(js_name = newLevels)]
pub fn new_levels(seed: u32) -> Outcome<Ts<Course>> {
    reply(&Course::Levels(Ladder::new(seed)))
}

#[wasm_bindgen(js_name = newHomework)]
pub fn new_homework(set: u32) -> Outcome<Ts<Course>> {
    reply(&Course::Homework(Homework::new(set)))
}

/// Homework has no levels, and stays as it is.
#[wasm_bindgen(js_name = openLevel)]
pub fn open_level(course: &Ts<Course>, level: u32) -> Outcome<Ts<Course>> {
    let mut course = sound(course)?;
    if let Course::Levels(ladder) = &mut course {
        ladder.open(level);
    }
    reply(&course)
}

#[wasm_bindgen(js_name = courseStanding)]
pub fn course_standing(course: &Ts<Course>) -> Outcome<Ts<Standing>> {
    reply(&sound(course)?.standing())
}

#[wasm_bindgen(js_name = playRound)]
pub fn play_round(course: &Ts<Course>, seat: u32) -> Outcome<Ts<Played>> {
    reply(&sound(course)?.play(seat)?.ok_or_else(|| Failure::fault("the round has no such seat"))?)
}

#[wasm_bindgen(js_name = roundHint)]
pub fn round_hint(round: &Ts<Round>) -> Outcome<Ts<RoundHint>> {
    reply(&read(round)?.hint())
}

/// The seat at a spot in CSS pixels, in a round of n people.
#[wasm_bindgen(js_name = roundSeatAt)]
pub fn round_seat_at(sheet: &Sheet, n: u32, x: f64, y: f64) -> Outcome<Option<u32>> {
    Ok(Seating::new(&sheet.look()?, n).seat_at((x, y)))
}

#[wasm_bindgen(js_name = drawChoice)]
pub fn draw_choice(sheet: &Sheet, round: &Ts<Round>, choice: &Ts<Choice>) -> Outcome<()> {
    choice::paint(&mut sheet.brush()?, sheet.look()?, read(round)?, read(choice)?);
    Ok(())
}

/// Seconds after "Go".
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct RoundTimes {
    one_is_left: f64,
    at_rest: f64,
}

#[wasm_bindgen(js_name = roundTimes)]
pub fn round_times(round: &Ts<Round>, seat: u32) -> Outcome<Ts<RoundTimes>> {
    let one_is_left = Timeline::new(read(round)?.puzzle().record()?, seat).length();
    reply(&RoundTimes { one_is_left, at_rest: one_is_left + FINALE })
}

#[wasm_bindgen(js_name = drawRound)]
pub fn draw_round(sheet: &Sheet, round: &Ts<Round>, seat: u32, seconds: f64) -> Outcome<()> {
    let round = read(round)?;
    let timeline = Timeline::new(round.puzzle().record()?, seat);
    game::paint(&mut sheet.brush()?, sheet.look()?, round, seat, &timeline, seconds);
    Ok(())
}

#[wasm_bindgen(js_name = drawOwnPlot)]
pub fn draw_own_plot(sheet: &Sheet, own: &Ts<OwnPlot>) -> Outcome<()> {
    plot::paint_own(&mut sheet.brush()?, sheet.look()?, &read(own)?);
    Ok(())
}

#[derive(Deserialize, Tsify)]
#[non_exhaustive]
pub struct EndingPlot {
    k: u32,
    dots: Vec<Dot>,
    /// From 0 to 1.
    phase: f64,
}

#[wasm_bindgen(js_name = drawEndingPlot)]
pub fn draw_ending_plot(sheet: &Sheet, ending: &Ts<EndingPlot>) -> Outcome<()> {
    let EndingPlot { k, dots, phase } = read(ending)?;
    plot::paint_ending(&mut sheet.brush()?, sheet.look()?, k, &dots, phase);
    Ok(())
}
