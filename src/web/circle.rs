//! The elimination circle, for the page.

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::api::Rules;
use super::arguments;
use super::brush::CanvasBrush;
use super::look::{PageLook, no_canvas};
use super::refusal::Thrown;
use crate::draw::circle::Circle;

use crate::draw::circle::moment::{Moment, beats};
use crate::math::counting::Game;

/// Internal. Seats count from 1 in every argument and result.
#[wasm_bindgen]
pub struct InternalCircle(Circle);

#[wasm_bindgen]
impl InternalCircle {
    /// The game ends when `remain` people are left.
    #[wasm_bindgen(constructor)]
    pub fn new(
        n: u32,
        k: u64,
        rules: Option<Rules>,
        remain: u32,
        from_zero: bool,
        names: Vec<String>,
    ) -> Thrown<Self> {
        let game = Game::new(n.into(), k, &arguments::rules(rules.as_deref())?)?;
        Ok(Self(Circle::new(game, remain.clamp(1, n), u32::from(!from_zero), names)))
    }

    /// All the seats in leaving order.
    pub fn order(&self) -> Vec<u32> {
        self.0.game.order().into()
    }

    /// The length of the turn after `gone` seats, in counts.
    pub fn beats(&self, gone: u32) -> f64 {
        beats(&self.0, gone)
    }

    /// Draws the turn after `gone` seats; `phase` runs from 0 to 1.
    pub fn draw(
        &self,
        canvas: &HtmlCanvasElement,
        look: &PageLook,
        gone: u32,
        phase: f64,
        guess: Option<u32>,
    ) -> Thrown<()> {
        let mut brush = CanvasBrush::new(canvas, look.read()).ok_or_else(no_canvas)?;
        self.0.paint(
            &mut brush,
            &self.0.layout(look.read()),
            &Moment::new(&self.0, gone, phase),
            guess,
        );
        Ok(())
    }

    /// The seat at a spot in CSS pixels.
    #[wasm_bindgen(js_name = seatAt)]
    pub fn seat_at(&self, look: &PageLook, x: f64, y: f64) -> Option<u32> {
        self.0.layout(look.read()).seat_at((x, y))
    }
}
