//! The plot beside a proof's ring. Only the numbers that the proof speaks of are written on it.

use super::ring::Size;
use super::stage::{Area, Stage};
use crate::draw::localizer::Label;
use crate::draw::theme::Colour;
use crate::draw::{Spot, between, mix};
use crate::math::cast::floor_u64;
use crate::math::graph::point::Point;
use crate::study::proof::facts::Climbed;
use crate::study::proof::stretch::Stretch;

/// Closer dots are drawn as a line.
const LEAST_PITCH: f64 = 2.2;

/// Such a number is left to the sentence below the picture.
const LEAST_LONG: u64 = 1_000_000;

pub(super) struct Dots<'a> {
    graph: &'a Stretch,
    area: Area,
    /// The corners of the frame, and the values of n at its sides. Seats run from 0 to `most`.
    origin: Spot,
    far: Spot,
    least: f64,
    most: f64,
    em: f64,
}

impl<'a> Dots<'a> {
    pub fn new(stage: &Stage, area: Area, graph: &'a Stretch, first: u64, last: f64) -> Self {
        let em = stage.em;
        let span = last - first as f64 + 1.0;
        let least = if first < 10 || (first as f64) < 0.25 * last {
            0.0
        } else {
            first as f64 - 0.04 * span - 0.5
        };
        Self {
            graph,
            area,
            origin: (area.left + 2.8 * em, area.top + area.height - 2.6 * em),
            far: (area.left + area.width - 0.8 * em, area.top + 1.9 * em),
            least,
            most: last + 0.05 * span + 0.5,
            em,
        }
    }

    fn place(&self, n: f64, seat: f64) -> Spot {
        let across = (n - self.least) / (self.most - self.least);
        (mix(self.origin.0, self.far.0, across), mix(self.origin.1, self.far.1, seat / self.most))
    }

    pub fn spot(&self, n: u64) -> Spot {
        self.place(n as f64, self.graph.at(n).value as f64)
    }

    /// A dot glides up a climb, and jumps when the count wraps.
    pub fn moving_spot(&self, size: Size) -> Spot {
        match self.graph.piece(size.n).last.n > size.n {
            true => between(self.spot(size.n), self.spot(size.n + 1), size.onward),
            false => self.spot(size.nearest()),
        }
    }

    fn pitch(&self) -> f64 {
        (self.far.0 - self.origin.0) / (self.most - self.least)
    }

    pub fn axes(&self, stage: &mut Stage) {
        let ((left, bottom), (right, top), ink) = (self.origin, self.far, stage.theme.soft_ink);
        stage.brush.lines(&[((left, top), self.origin), (self.origin, (right, bottom))], 1.0, ink);
        let (people, seat) = (stage.say(&Label::PeopleAxis), stage.say(&Label::LastSeatAxis));
        stage.text_from(&seat, (self.area.left + 0.6 * self.em, top - self.em), ink);
        let start = (right - stage.width(&people, self.em), bottom + 1.95 * self.em);
        stage.text_from(&people, start, ink);
    }

    /// The line on which the newest seat runs.
    pub fn diagonal(&self, stage: &mut Stage) {
        let (ink, end) = (stage.theme.ink, self.place(self.most, self.most));
        stage.dashes(self.place(self.least, self.least), end, ink);
        let words = stage.say(&Label::NewestSeat);
        let start = end.0 - stage.width(&words, self.em);
        // On a narrow plot the axis's title has this row, and the sentence names the line.
        let title = stage.width(&stage.say(&Label::LastSeatAxis), self.em);
        if start > self.area.left + self.em + title {
            stage.text_from(&words, (start, end.1 - self.em), ink);
        }
    }

    /// Every point up to `last`.
    pub fn points(&self, stage: &mut Stage, last: u64) {
        let (grey, pitch) = (stage.theme.ordinary, self.pitch());
        let last = last.min(floor_u64(self.most));
        for piece in self.graph.pieces.iter().filter(|piece| piece.first.n as f64 >= self.least) {
            let (first, last) = (piece.first.n, piece.last.n.min(last));
            if pitch >= LEAST_PITCH {
                let radius = (0.3 * pitch).clamp(1.6, 0.27 * self.em);
                (first..=last).for_each(|n| stage.brush.disc(self.spot(n), radius, grey));
            } else if first <= last {
                stage.line(self.spot(first), self.spot(last), 2.0, grey);
            }
        }
    }

    /// ▼ and ▲ up to `last`, and over them ◆ as strongly as `fixed`.
    pub fn markers(&self, stage: &mut Stage, last: u64, fixed: f64) {
        let radius = (0.8 * self.pitch()).clamp(0.36 * self.em, 0.5 * self.em);
        let ends = self.graph.pieces.iter().flat_map(|piece| [piece.first, piece.last]);
        for point in ends
            .filter(|point| point.n <= last && (self.least..=self.most).contains(&(point.n as f64)))
        {
            marker(stage, point, self.spot(point.n), radius, fixed);
        }
    }

    /// The game that the ring shows, with its two numbers on the axes where they fit.
    pub fn current(&self, stage: &mut Stage, size: Size) {
        let ((x, y), green) = (self.moving_spot(size), stage.theme.chosen);
        let (point, (left, bottom)) = (self.graph.at(size.nearest()), self.origin);
        stage.faded(0.45, &mut |stage| {
            stage.brush.lines(&[((left, y), (x, y)), ((x, y), (x, bottom))], 1.0, green);
        });
        stage.brush.ring((x, y), 0.62 * self.em, 2.0, green);
        self.under_axis(stage, x, point.n, stage.theme.ink);
        if point.value < 10_000 {
            stage.bold(
                &stage.number(point.value),
                (left - 1.3 * self.em, y),
                self.em,
                2.3 * self.em,
                green,
            );
        }
    }

    /// The seats between the last and the newest.
    pub fn gap(&self, stage: &mut Stage, size: Size) {
        let (x, y) = self.moving_spot(size);
        let newest = self.place(0.0, size.n as f64 + size.onward).1;
        stage.line((x, y), (x, newest), 0.3 * self.em, stage.theme.pointer);
    }

    fn under_axis(&self, stage: &mut Stage, x: f64, n: u64, colour: Colour) {
        let text = stage.number(n);
        let half = stage.width(&text, 0.58 * self.em);
        let x = x.min(self.area.left + self.area.width - half).max(self.area.left + half);
        stage.bold(&text, (x, self.origin.1 + 0.75 * self.em), self.em, self.area.width, colour);
    }

    /// The way along a climb as a triangle: so many steps across, and k times as many seats up.
    pub fn slope(&self, stage: &mut Stage, sum: Climbed) {
        if sum.steps == 0 {
            return;
        }
        let (end, point, amber) = (self.spot(sum.end), self.spot(sum.n), stage.theme.pointer);
        let (low, high) = if sum.end < sum.n { (end, point) } else { (point, end) };
        let corner = (high.0, low.1);
        stage.faded(0.13, &mut |stage| stage.brush.polygon(&[low, corner, high], amber));
        stage.brush.lines(&[(low, corner), (corner, high)], 2.0, amber);
        // Longer numbers are in the sentence below.
        if sum.steps < 1000 && sum.k < 1000 {
            let rise = format!("{} × {}", sum.k, sum.steps);
            let half = stage.width(&rise, 0.58 * self.em);
            // It stands beside the upright side, or else inside the corner, or else above it.
            let (gap, right) = (0.5 * self.em + half, self.area.left + self.area.width);
            let spot = if corner.0 + gap + half <= right {
                (corner.0 + gap, (corner.1 + high.1) / 2.0)
            } else {
                let is_roomy = corner.1 - high.1 > 4.0 * self.em;
                let level = if is_roomy { corner.1 - 0.8 * self.em } else { high.1 - self.em };
                (corner.0 - gap + 0.2 * self.em, level)
            };
            stage.bold(&rise, spot, self.em, 2.0 * half, amber);
        }
        if (end.0 - point.0).abs() > stage.width(&stage.number(sum.end.max(sum.n)), 1.4 * self.em)
            && sum.end < LEAST_LONG
        {
            self.under_axis(stage, end.0, sum.end, amber);
        }
    }
}

pub(crate) fn marker(stage: &mut Stage, point: Point, (x, y): Spot, radius: f64, fixed: f64) {
    let redness = if point.fixed { fixed } else { 0.0 };
    for (is_shown, way) in [(point.low, 1.0), (point.high, -1.0)] {
        let (base, tip) = (y - 0.75 * radius * way, y + radius * way);
        let corners = [(x - radius, base), (x + radius, base), (x, tip)];
        let share = f64::from(is_shown) * (1.0 - redness);
        stage.faded(share, &mut |stage| stage.brush.polygon(&corners, stage.theme.extremal));
    }
    let reach = 1.15 * radius;
    let corners = [(x - reach, y), (x, y - reach), (x + reach, y), (x, y + reach)];
    stage.faded(redness, &mut |stage| stage.brush.polygon(&corners, stage.theme.fixed));
}
