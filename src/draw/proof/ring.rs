//! A ring whose seats can be anywhere on their way. Angles are in turns, clockwise from the top.

use std::f64::consts::{PI, TAU};

use super::stage::{Area, Stage};
use crate::draw::brush::TextStyle;
use crate::draw::localizer::Label;
use crate::draw::{Spot, mix};
use crate::math::cast::floor_u64;
use crate::study::proof::stretch::Stretch;

/// A fuller ring is a plain band.
const MOST_DISCS: f64 = 72.0;
const LEAST_CAPTION_SIZE: f64 = 11.0;
const LEAST_NUMBERED_RADIUS: f64 = 6.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Plain,
    Counting,
    Newest,
    Last,
}

#[derive(Clone, Copy)]
pub(super) struct Ring {
    pub centre: Spot,
    pub radius: f64,
    pub seat_radius: f64,
}

impl Ring {
    /// The size lies between two whole ones while someone joins or leaves.
    pub fn new(area: Area, size: f64) -> Self {
        let outer = 0.46 * area.width.min(area.height);
        let share = 0.93 * (PI / size.clamp(2.0, MOST_DISCS)).sin();
        let seat_radius = (outer * share / (1.0 + share)).min(0.15 * outer);
        Self { centre: area.centre(), radius: outer - seat_radius, seat_radius }
    }

    pub fn spot(&self, angle: f64, outwards: f64) -> Spot {
        let ((sin, cos), reach) = ((TAU * angle).sin_cos(), self.radius + outwards);
        (self.centre.0 + reach * sin, self.centre.1 - reach * cos)
    }

    pub fn outline(&self, stage: &mut Stage) {
        stage.brush.ring(self.centre, self.radius, 1.5, stage.theme.grid);
    }

    pub fn seat(&self, stage: &mut Stage, angle: f64, number: u64, role: Role) {
        disc(stage, self.spot(angle, 0.0), self.seat_radius, number, role);
    }

    /// `gone` runs from 0, seated, to 1, as the leaver steps out of the ring and fades.
    pub fn leaver(&self, stage: &mut Stage, angle: f64, number: u64, role: Role, gone: f64) {
        let spot = self.spot(angle, 0.3 * self.radius * gone * gone);
        stage.faded(1.0 - gone, &mut |stage| disc(stage, spot, self.seat_radius, number, role));
    }

    /// It points from inside at the seat that says "one".
    pub fn pointer(&self, stage: &mut Stage, angle: f64, inset: f64) {
        let inside = |depth: f64| self.spot(angle, -self.seat_radius - inset - depth * stage.em);
        let (tip, base) = (inside(0.3), inside(1.4));
        let side = (0.42 * (base.1 - tip.1), -0.42 * (base.0 - tip.0));
        let corners = [tip, (base.0 + side.0, base.1 + side.1), (base.0 - side.0, base.1 - side.1)];
        stage.brush.polygon(&corners, stage.theme.pointer);
    }

    /// "41 people" in the middle, and under it the last seat if that is known.
    pub fn caption(&self, stage: &mut Stage, count: u64, last: Option<u64>) {
        let ((x, y), room) = (self.centre, 1.25 * (self.radius - self.seat_radius));
        let size = 0.17 * self.radius;
        let lines = [
            Some((
                stage.say(&Label::CircleSize { count }),
                -0.6 * f64::from(last.is_some()),
                size,
                stage.theme.ink,
            )),
            last.map(|seat| {
                (
                    stage.say(&Label::LastSeat { seat }),
                    0.7,
                    (0.7 * size).max(stage.em),
                    stage.theme.chosen,
                )
            }),
        ];
        for (words, down, line_size, colour) in lines.into_iter().flatten() {
            // A very long number is left to the sentence below the picture.
            if stage.width(&words, LEAST_CAPTION_SIZE) < room {
                stage.bold(&words, (x, y + down * size), line_size, room, colour);
            }
        }
    }
}

/// A seat that matters is never too small to read.
pub(super) fn disc(stage: &mut Stage, spot: Spot, radius: f64, number: u64, role: Role) {
    let theme = stage.theme;
    let radius = if role == Role::Plain { radius } else { (1.12 * radius).max(0.85 * stage.em) };
    let (fill, ink) = match role {
        Role::Plain => (theme.seat, theme.ink),
        Role::Counting => (theme.pointer, theme.paper),
        Role::Newest => (theme.ink, theme.paper),
        Role::Last => (theme.chosen, theme.paper),
    };
    stage.brush.disc(spot, radius, fill);
    stage.brush.ring(
        spot,
        radius,
        1.0,
        if role == Role::Plain { theme.ordinary } else { theme.paper },
    );
    if radius >= LEAST_NUMBERED_RADIUS && number < 1000 {
        let size = radius * if number < 100 { 1.1 } else { 0.82 };
        let style = TextStyle { bold: role != Role::Plain, ..TextStyle::new(size, ink) };
        stage.brush.text(&number.to_string(), spot, style);
    }
}

/// A size of circle on its way to the next.
#[derive(Clone, Copy)]
pub(super) struct Size {
    pub n: u64,
    pub onward: f64,
}

impl Size {
    pub fn exactly(n: u64) -> Self {
        Self { n, onward: 0.0 }
    }

    pub fn along(from: u64, to: u64, share: f64) -> Self {
        let way = to.abs_diff(from) as f64 * if to < from { 1.0 - share } else { share };
        match floor_u64(way) {
            _ if share >= 1.0 => Self::exactly(to),
            steps if steps >= to.abs_diff(from) => Self::exactly(from.max(to)),
            steps => Self { n: from.min(to) + steps, onward: way.fract() },
        }
    }

    pub fn nearest(self) -> u64 {
        self.n + u64::from(self.onward > 0.5)
    }
}

/// One size fades out and then the next fades in. Returns the one that shows, and how strongly.
pub(super) fn swapping(from: u64, to: Size, share: f64) -> (Size, f64) {
    (if share < 0.5 { Size::exactly(from) } else { to }, (2.0 * share - 1.0).abs())
}

/// A ring that grows at its end while the mark of the last seat moves on by k. `gap`
/// is how strongly the seats between it and the newest are shown.
pub(super) fn paint_growing(stage: &mut Stage, area: Area, graph: &Stretch, size: Size, gap: f64) {
    let Size { n, onward } = size;
    let (length, shown) = (n as f64 + onward, graph.at(size.nearest()));
    let ring = Ring::new(area, length);
    let stride = (graph.k - 1) % (n + 1) + 1;
    let last = ((graph.at(n).value - 1) as f64 + stride as f64 * onward) / length;
    let newest = (length - 1.0) / length;

    if length > MOST_DISCS {
        stage.brush.ring(ring.centre, ring.radius, 1.6 * ring.seat_radius, stage.theme.crowd);
    } else {
        ring.outline(stage);
        (1..=n).for_each(|seat| ring.seat(stage, (seat - 1) as f64 / length, seat, Role::Plain));
        let joining = ring.spot(mix(1.0, newest, onward), 0.0);
        stage.faded(onward, &mut |stage| {
            disc(stage, joining, ring.seat_radius * onward, n + 1, Role::Plain)
        });
    }
    stage.faded(gap, &mut |stage| {
        let (start, inset) = (last.fract().min(newest), -ring.seat_radius - 0.75 * stage.em);
        stage.curve(
            &|share| ring.spot(mix(start, newest, share), inset),
            0.3 * stage.em,
            stage.theme.pointer,
        );
        ring.seat(stage, newest, shown.n, Role::Newest);
    });
    ring.seat(stage, last, shown.value, Role::Last);
    ring.caption(stage, shown.n, Some(shown.value));
}
