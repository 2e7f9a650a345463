//! The player's own plot, and the ending in which it becomes the paper's.

use std::f64::consts::PI;

use serde::Deserialize;
use tsify::Tsify;

use crate::draw::brush::{Align, Brush, TextStyle};
use crate::draw::localizer::Label;
use crate::draw::proof::dots::marker;
use crate::draw::proof::stage::{Stage, during, eased};
use crate::draw::theme::{Colour, Look};
use crate::draw::{Spot, mix};
use crate::math::cast::{floor_u64, to_u32};
use crate::math::graph::point::Point;
use crate::study::challenge::round::{Dot, Puzzle};

/// The ending comes to rest on the circles up to this size.
const CLOSE_UP: f64 = 49.0;

#[derive(Deserialize, Tsify)]
#[non_exhaustive]
pub struct OwnPlot {
    puzzle: Puzzle,
    dots: Vec<Dot>,
    /// The chosen seat shows where its dot would be.
    #[tsify(optional)]
    seat: Option<u32>,
    /// From 0 to 1 as the puzzle's own dot falls into place.
    dropped: f64,
}

pub(crate) fn paint_own(brush: &mut dyn Brush, look: Look, own: &OwnPlot) {
    let OwnPlot { puzzle, ref dots, seat, dropped } = *own;
    let stage = &mut Stage::new(brush, look);
    // A far dot would squeeze the near ones, which are the ones that help.
    let near = || dots.iter().filter(|dot| dot.k == puzzle.k && dot.n <= (2 * puzzle.n).max(16));
    let widest = near().map(|dot| dot.n).fold(puzzle.n.max(7), u32::max);
    let highest = near().map(|dot| dot.last).fold(puzzle.n.max(7), u32::max);
    let frame = Frame::new(stage, 1.08 * f64::from(widest) + 0.5, 1.2 * f64::from(highest));
    let (theme, radius) = (stage.theme, frame.dot_radius());
    frame.axes(stage, puzzle.k, Some(puzzle.n));
    stage.dashes(frame.place(puzzle.n, 0), frame.place(puzzle.n, puzzle.n), theme.ordinary);
    near().for_each(|dot| frame.dot(stage, *dot, radius, theme.chosen));
    if let Some(seat) = seat {
        stage.brush.ring(frame.place(puzzle.n, seat), radius + 2.5, 2.0, theme.vote);
    }
    if dropped > 0.0 {
        let (x, y) = frame.place(puzzle.n, puzzle.solved().last);
        let bounce = (1.0 - dropped).powi(2) * (2.5 * PI * dropped).cos().abs();
        stage.brush.disc((x, y - y * bounce), radius * mix(2.0, 1.0, dropped), theme.chosen);
    }
}

/// The whole graph grows through their dots, the view closes in, and the markers arrive.
pub(crate) fn paint_ending(brush: &mut dyn Brush, look: Look, k: u32, dots: &[Dot], phase: f64) {
    let stage = &mut Stage::new(brush, look);
    let own = || dots.iter().filter(|dot| dot.k == k);

    let wide = own().map(|dot| 1.05 * f64::from(dot.n)).fold(CLOSE_UP, f64::max);
    let most = wide * (CLOSE_UP / wide).powf(eased(phase, 0.35, 0.75));
    let frame = Frame::new(stage, most, most);
    let (theme, radius) = (stage.theme, frame.dot_radius());
    frame.axes(stage, k, None);
    stage.dashes(frame.origin, frame.far, theme.crowd);

    let grown = to_u32(floor_u64(frame.most * during(phase, 0.05, 0.33)));
    let graph = || Dot::graph(k).take_while(|dot| dot.n <= grown);
    graph().for_each(|dot| {
        frame.dot(stage, dot, (0.3 * frame.pitch()).clamp(1.2, radius), theme.ordinary)
    });
    let (named, size) =
        (during(phase, 0.78, 0.88), (0.9 * frame.pitch()).clamp(4.5, 0.5 * stage.em));
    for dot in own().filter(|dot| f64::from(dot.n) <= frame.most) {
        frame.dot(stage, *dot, 1.2 * radius, theme.chosen);
        let point = classify(*dot);
        if point.low || point.high {
            let spot = frame.place(dot.n, dot.last);
            stage.faded(named, &mut |stage| stage.brush.ring(spot, 1.4 * size, 1.5, theme.chosen));
        }
    }
    for dot in graph() {
        let (spot, redness) = (frame.place(dot.n, dot.last), during(phase, 0.9, 1.0));
        stage.faded(named, &mut |stage| marker(stage, classify(dot), spot, size, redness));
    }
}

fn classify(Dot { n, k, last }: Dot) -> Point {
    Point::classify(n.into(), last.into(), k.into())
}

/// Sizes run from 0 to `most`, and seats from 0 to `highest`.
struct Frame {
    origin: Spot,
    far: Spot,
    most: f64,
    highest: f64,
}

impl Frame {
    fn new(stage: &Stage, most: f64, highest: f64) -> Self {
        let (area, em) = (stage.whole, stage.em);
        let right = area.width - stage.width(&stage.say(&Label::PeopleAxis), em) - em;
        Self { origin: (3.1 * em, area.height - 1.6 * em), far: (right, 0.9 * em), most, highest }
    }

    fn place(&self, n: u32, seat: u32) -> Spot {
        let (across, up) = (f64::from(n) / self.most, f64::from(seat) / self.highest);
        (mix(self.origin.0, self.far.0, across), mix(self.origin.1, self.far.1, up))
    }

    fn pitch(&self) -> f64 {
        (self.far.0 - self.origin.0) / self.most
    }

    fn dot_radius(&self) -> f64 {
        (0.42 * self.pitch()).clamp(2.8, 5.0)
    }

    fn dot(&self, stage: &mut Stage, dot: Dot, radius: f64, colour: Colour) {
        stage.brush.disc(self.place(dot.n, dot.last), radius, colour);
    }

    /// For k = 2 the sizes that are written are the powers of two, to count on from.
    fn sizes(&self, k: u32, em: f64) -> Vec<u32> {
        if k != 2 || self.pitch() >= 2.0 * em {
            return round_numbers(self.most, self.far.0 - self.origin.0, 2.0 * em);
        }
        let powers = (1..=10).map(|exponent| 1 << exponent);
        let fits = |power: &u32| (2.2 * em / self.pitch()..=self.most).contains(&f64::from(*power));
        powers.filter(fits).collect()
    }

    fn axes(&self, stage: &mut Stage, k: u32, asked: Option<u32>) {
        let (theme, em, (left, bottom), (right, top)) =
            (stage.theme, stage.em, self.origin, self.far);
        let asked_x = asked.map(|n| self.place(n, 0).0);
        for n in self.sizes(k, em) {
            let x = self.place(n, 0).0;
            stage.line((x, top), (x, bottom), 1.0, theme.grid);
            if asked_x.is_none_or(|asked_x| (x - asked_x).abs() > 1.7 * em) {
                stage.text(&n.to_string(), (x, bottom + 0.9 * em), em, theme.soft_ink);
            }
        }
        if let Some((n, x)) = asked.zip(asked_x) {
            stage.bold(&n.to_string(), (x, bottom + 0.9 * em), em, 4.0 * em, theme.ink);
        }
        let style = TextStyle { align: Align::Right, ..TextStyle::new(em, theme.soft_ink) };
        for seat in round_numbers(self.highest, bottom - top, 1.6 * em) {
            stage.brush.text(&seat.to_string(), (left - 0.4 * em, self.place(0, seat).1), style);
        }
        stage.brush.lines(
            &[((left, top), self.origin), (self.origin, (right, bottom))],
            1.0,
            theme.soft_ink,
        );
        stage.text_from(&stage.say(&Label::LastSeatAxis), (left + 0.5 * em, top), theme.soft_ink);
        stage.text_from(&stage.say(&Label::PeopleAxis), (right + 0.5 * em, bottom), theme.soft_ink);
    }
}

/// Round numbers up to `most`, at least `room` apart on an axis of this length.
fn round_numbers(most: f64, length: f64, room: f64) -> Vec<u32> {
    let is_roomy = |step: &u32| f64::from(*step) * length / most >= room;
    let step = [1, 2, 5, 10, 20, 50, 100, 200].into_iter().find(is_roomy).unwrap_or(500);
    (1..).map(|steps| steps * step).take_while(|value| f64::from(*value) <= most).collect()
}
