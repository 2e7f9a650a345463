//! The brush, on a 2D canvas. Canvas calls fail only on a negative radius, so their
//! results are dropped.

use std::f64::consts::TAU;

use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::localizer::PageLocalizer;
use crate::draw::Spot;
use crate::draw::brush::{Align, Brush, TextStyle};
use crate::draw::localizer::Localizer;
use crate::draw::theme::{Colour, FONT, Look};
use crate::math::cast::round_i32;

pub(super) struct CanvasBrush {
    context: CanvasRenderingContext2d,
    look: Look,
    localizer: PageLocalizer,
    /// The context parses these each time that they are set, so they are set only to change them.
    fill: Option<u32>,
    stroke: Option<u32>,
    font: Option<(bool, i32)>,
}

pub(super) fn css(colour: Colour) -> String {
    format!("#{:06x}", colour.0)
}

impl CanvasBrush {
    pub fn new(canvas: &HtmlCanvasElement, look: Look, localizer: PageLocalizer) -> Option<Self> {
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
        context.set_transform(look.ratio, 0.0, 0.0, look.ratio, 0.0, 0.0).ok()?;
        context.set_text_baseline("middle");
        Some(Self { context, look, localizer, fill: None, stroke: None, font: None })
    }

    fn trace_circle(&self, (x, y): Spot, radius: f64) {
        self.context.begin_path();
        let _ = self.context.arc(x, y, radius, 0.0, TAU);
    }

    fn use_fill(&mut self, colour: Colour) {
        if self.fill.replace(colour.0) != Some(colour.0) {
            self.context.set_fill_style_str(&css(colour));
        }
    }

    fn use_font(&mut self, is_bold: bool, size: i32) {
        if self.font.replace((is_bold, size)) != Some((is_bold, size)) {
            self.context.set_font(&format!("{} {size}px {FONT}", if is_bold { 700 } else { 400 }));
        }
    }

    fn fill(&mut self, colour: Colour) {
        self.use_fill(colour);
        self.context.fill();
    }

    fn stroke(&mut self, width: f64, colour: Colour) {
        self.context.set_line_width(width);
        if self.stroke.replace(colour.0) != Some(colour.0) {
            self.context.set_stroke_style_str(&css(colour));
        }
        self.context.stroke();
    }
}

impl Brush for CanvasBrush {
    fn localizer(&self) -> &dyn Localizer {
        &self.localizer
    }

    fn clear(&mut self, colour: Colour) {
        self.use_fill(colour);
        self.context.fill_rect(0.0, 0.0, self.look.width + 1.0, self.look.height + 1.0);
    }

    fn set_opacity(&mut self, opacity: f64) {
        self.context.set_global_alpha(opacity);
    }

    fn disc(&mut self, centre: Spot, radius: f64, colour: Colour) {
        self.trace_circle(centre, radius);
        self.fill(colour);
    }

    fn ring(&mut self, centre: Spot, radius: f64, width: f64, colour: Colour) {
        self.trace_circle(centre, radius);
        self.stroke(width, colour);
    }

    fn lines(&mut self, lines: &[(Spot, Spot)], width: f64, colour: Colour) {
        self.context.begin_path();
        for (from, to) in lines {
            self.context.move_to(from.0, from.1);
            self.context.line_to(to.0, to.1);
        }
        self.stroke(width, colour);
    }

    fn polygon(&mut self, corners: &[Spot], colour: Colour) {
        self.context.begin_path();
        corners.iter().for_each(|(x, y)| self.context.line_to(*x, *y));
        self.fill(colour);
    }

    fn text(&mut self, text: &str, (x, y): Spot, style: TextStyle) {
        let TextStyle { size, colour, bold, align, turn, most_width } = style;
        self.use_font(bold, round_i32(size));
        self.use_fill(colour);
        let context = &self.context;
        context.set_text_align(match align {
            Align::Left => "left",
            Align::Centre => "center",
            Align::Right => "right",
        });
        // Digits sit a little above the middle of their line.
        let drop = 0.06 * size;
        if turn == 0.0 {
            let _ = context.fill_text_with_max_width(text, x, y + drop, most_width);
        } else {
            context.save();
            let _ = context.translate(x, y).and_then(|()| context.rotate(turn));
            let _ = context.fill_text_with_max_width(text, 0.0, drop, most_width);
            context.restore();
        }
    }
}
