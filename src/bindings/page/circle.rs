//! The elimination circle. A moment of its game is the number of turns `taken`.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::house_rules::GameSetting;
use super::localizer::PageLocalizer;
use super::refusal::Outcome;
use super::sheet::Sheet;
use super::{read, reply};
use crate::draw::circle::moment::{Moment, beats};
use crate::draw::circle::{self, Cards};
use crate::math::cast::to_usize;
use crate::math::game::turns;

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Turn {
    /// How many sit in the circle as the turn begins.
    seated: u32,
    /// The seat that says "one".
    first: u32,
    clockwise: bool,
    count: u64,
    reached: u32,
    leaver: Option<u32>,
    /// What the seat reached has left after it.
    lives: u32,
}

#[wasm_bindgen]
pub struct Circle(circle::Circle);

#[wasm_bindgen]
impl Circle {
    #[wasm_bindgen(constructor)]
    pub fn new(
        setting: &Ts<GameSetting>,
        names: Vec<String>,
        localizer: &PageLocalizer,
    ) -> Outcome<Self> {
        let setting = read(setting)?;
        Ok(Self(circle::Circle::new(
            setting.record()?,
            setting.rules.numbering(),
            names,
            localizer,
        )))
    }

    /// Words to say in place of the numbers, one for each.
    #[wasm_bindgen(setter)]
    pub fn set_rhyme(&mut self, words: Vec<String>) {
        self.0.rhyme = words;
    }

    /// Gives each seat the card that makes them leave in order. A secret one lies face down.
    #[wasm_bindgen(js_name = showCards)]
    pub fn show_cards(&mut self, are_shown: bool, are_secret: bool) {
        let shown = if are_secret { Cards::FaceDown } else { Cards::FaceUp };
        self.0.cards = if are_shown { shown } else { Cards::None };
    }

    /// The seats that the visitor wants to save.
    #[wasm_bindgen(setter)]
    pub fn set_picked(&mut self, labels: &[u32]) {
        self.0.picked = labels.iter().map(|label| self.0.numbering.seat(*label)).collect();
    }

    /// Says that it stands in for a circle too large to draw.
    #[wasm_bindgen(setter, js_name = isModel)]
    pub fn set_is_model(&mut self, is_model: bool) {
        self.0.is_model = is_model;
    }

    /// How many turns the game lasts.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> u32 {
        self.0.game.length()
    }

    /// The turn that comes next.
    pub fn turn(&self, taken: u32) -> Outcome<Ts<Turn>> {
        let taken = taken.min(self.length());
        let turns::Turn { seated, first, direction, count, reached, leaver } =
            self.0.game.turn(taken);
        let label = |seat| self.0.numbering.label(seat);
        reply(&Turn {
            seated,
            first: label(first),
            clockwise: direction.sign() > 0,
            count,
            reached: label(reached),
            leaver: leaver.map(label),
            lives: self.0.game.lives_left(reached, taken + 1),
        })
    }

    /// Those who have left, in order.
    pub fn leavers(&self, taken: u32) -> Vec<u32> {
        self.leaving_in(0, to_usize(taken.into()))
    }

    /// Those who still sit, in the order in which they would leave.
    pub fn seated(&self, taken: u32) -> Vec<u32> {
        self.leaving_in(to_usize(taken.into()), usize::MAX)
    }

    fn leaving_in(&self, first: usize, count: usize) -> Vec<u32> {
        let turns = self.0.game.turns().iter().skip(first).take(count);
        turns.filter_map(|turn| turn.leaver).map(|seat| self.0.numbering.label(seat)).collect()
    }

    /// The length of the next turn, in counts.
    pub fn beats(&self, taken: u32) -> f64 {
        beats(&self.0, taken)
    }

    /// `phase` runs from 0 to 1 through the next turn. `votes` has a seat for each vote.
    pub fn draw(&self, sheet: &Sheet, taken: u32, phase: f64, votes: &[u32]) -> Outcome<()> {
        let circle = &self.0;
        let votes: Vec<u32> = votes.iter().map(|label| circle.numbering.seat(*label)).collect();
        let moment = Moment::new(circle, taken, phase);
        circle.paint(&mut sheet.brush()?, &circle.layout(sheet.look()?), &moment, &votes);
        Ok(())
    }

    /// The seat at a spot in CSS pixels.
    #[wasm_bindgen(js_name = seatAt)]
    pub fn seat_at(&self, sheet: &Sheet, x: f64, y: f64) -> Outcome<Option<u32>> {
        Ok(self.0.layout(sheet.look()?).seat_at((x, y)).map(|seat| self.0.numbering.label(seat)))
    }
}
