//! What the proofs' pictures share: their room, fades and easing.

use crate::draw::brush::{Align, Brush, TextStyle};
use crate::draw::localizer::Label;
use crate::draw::theme::{Colour, Look, Theme};
use crate::draw::{Spot, between, distance, mix};

/// About how much wider bold type is.
const BOLD_WIDTH: f64 = 1.12;

/// From 0 to 1 as the phase goes from `start` to `end`, at an even pace.
pub(crate) fn during(phase: f64, start: f64, end: f64) -> f64 {
    ((phase - start) / (end - start)).clamp(0.0, 1.0)
}

/// The same, starting and stopping gently.
pub(crate) fn eased(phase: f64, start: f64, end: f64) -> f64 {
    let share = during(phase, start, end);
    share * share * (3.0 - 2.0 * share)
}

#[derive(Clone, Copy)]
pub(crate) struct Area {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    pub fn centre(self) -> Spot {
        (self.left + self.width / 2.0, self.top + self.height / 2.0)
    }
}

pub(crate) struct Stage<'a> {
    pub brush: &'a mut dyn Brush,
    pub theme: Theme,
    /// The size of ordinary type.
    pub em: f64,
    pub whole: Area,
    opacity: f64,
}

impl<'a> Stage<'a> {
    pub fn new(brush: &'a mut dyn Brush, look: Look) -> Self {
        brush.clear(look.theme.paper);
        let em = (look.width.min(look.height) / 27.0).clamp(12.0, 20.0);
        let whole = Area { left: 0.0, top: 0.0, width: look.width, height: look.height };
        Self { brush, theme: look.theme, em, whole, opacity: 1.0 }
    }

    /// The ring's room and the room beside it. As `share` goes from 0 to 1 the ring moves aside.
    pub fn shared(&self, share: f64) -> (Area, Area) {
        let whole @ Area { width, height, .. } = self.whole;
        if width > 1.15 * height {
            let side = (1.08 * height).min(0.46 * width);
            let beside = Area { left: side, width: width - side, ..whole };
            (Area { width: mix(width, side, share), ..whole }, beside)
        } else {
            let side = 0.57 * height;
            let below = Area { top: side, height: height - side, ..whole };
            (Area { height: mix(height, side, share), ..whole }, below)
        }
    }

    /// Paints through a veil, or not at all if nothing would show.
    pub fn faded(&mut self, share: f64, paint: &mut dyn FnMut(&mut Self)) {
        let outer = self.opacity;
        if share * outer > 0.01 {
            self.opacity *= share.min(1.0);
            self.brush.set_opacity(self.opacity);
            paint(self);
            self.opacity = outer;
            self.brush.set_opacity(outer);
        }
    }

    /// As `share` goes from 0 to 1, one picture fades out and then the next fades in.
    pub fn crossfade(
        &mut self,
        share: f64,
        old: &mut dyn FnMut(&mut Self),
        new: &mut dyn FnMut(&mut Self),
    ) {
        self.faded(1.0 - 2.0 * share, old);
        self.faded(2.0 * share - 1.0, new);
    }

    pub fn say(&self, label: &Label) -> String {
        self.brush.localizer().say(label)
    }

    pub fn number(&self, value: u64) -> String {
        self.brush.localizer().compact(value)
    }

    pub fn width(&self, text: &str, size: f64) -> f64 {
        self.brush.localizer().ems(text) * size
    }

    pub fn text(&mut self, text: &str, spot: Spot, size: f64, colour: Colour) {
        self.brush.text(text, spot, TextStyle::new(size, colour));
    }

    pub fn text_from(&mut self, text: &str, spot: Spot, colour: Colour) {
        self.brush.text(
            text,
            spot,
            TextStyle { align: Align::Left, ..TextStyle::new(self.em, colour) },
        );
    }

    /// Bold type, made smaller if it would be wider than `room`.
    pub fn bold(&mut self, text: &str, spot: Spot, size: f64, room: f64, colour: Colour) {
        let size = size.min(room / self.width(text, 1.15));
        self.brush.text(text, spot, TextStyle { bold: true, ..TextStyle::new(size, colour) });
    }

    /// A line of bold type whose parts each have their own colour.
    pub fn parts_from(&mut self, parts: &[(String, Colour)], (mut x, y): Spot, size: f64) {
        for (text, colour) in parts {
            let width = self.width(text, BOLD_WIDTH * size);
            self.bold(text, (x + width / 2.0, y), size, 2.0 * width, *colour);
            x += width;
        }
    }

    pub fn width_of_parts(&self, parts: &[(String, Colour)], size: f64) -> f64 {
        parts.iter().map(|(text, _)| self.width(text, BOLD_WIDTH * size)).sum()
    }

    pub fn line(&mut self, from: Spot, to: Spot, width: f64, colour: Colour) {
        self.brush.lines(&[(from, to)], width, colour);
    }

    pub fn dashes(&mut self, from: Spot, to: Spot, colour: Colour) {
        let count = (distance(from, to) / 9.0).ceil();
        let starts = (0..1000).map(f64::from).take_while(|dash| *dash < count);
        let dash =
            |dash| (between(from, to, dash / count), between(from, to, (dash + 0.55) / count));
        self.brush.lines(&starts.map(dash).collect::<Vec<_>>(), 1.0, colour);
    }

    /// The path of `spot` as its argument goes from 0 to 1.
    pub fn curve(&mut self, spot: &dyn Fn(f64) -> Spot, width: f64, colour: Colour) {
        const PARTS: u32 = 72;
        // Each part runs a little into the next, so that no seam shows.
        let at = |part: f64| spot((part / f64::from(PARTS)).min(1.0));
        let parts = (0..PARTS).map(f64::from).map(|part| (at(part), at(part + 1.2)));
        self.brush.lines(&parts.collect::<Vec<_>>(), width, colour);
    }
}
