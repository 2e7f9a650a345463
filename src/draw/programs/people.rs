//! The circle. Outside it stand the numbers said in this turn, or the numbering from 0, and inside
//! it the numbering of the circle of one fewer.

use std::f64::consts::{PI, TAU};

use super::Change;
use crate::draw::proof::stage::{Area, Stage};
use crate::draw::theme::Colour;
use crate::draw::{Spot, mix};
use crate::math::cast::to_u64;
use crate::study::programs::run::step::{Circle, LineNote};

/// Longer numbers are left to the sentence beside the picture.
const MOST_WRITTEN: u64 = 999;
const ABSENT_OPACITY: f64 = 0.6;

struct Ring {
    centre: Spot,
    radius: f64,
    seat_radius: f64,
    /// From the middle of a seat to the number beside it.
    beside: f64,
    size: u32,
}

impl Ring {
    fn new(area: Area, size: u32, em: f64) -> Self {
        let outer = (0.5 * area.width.min(area.height) - 1.45 * em).max(em);
        let share = 0.88 * (PI / f64::from(size.max(2))).sin();
        let seat_radius = (outer * share / (1.0 + share)).min(0.22 * outer).min(1.5 * em);
        let beside = seat_radius + 0.75 * em;
        Self { centre: area.centre(), radius: outer - seat_radius, seat_radius, beside, size }
    }

    fn spot(&self, seat: f64, outwards: f64) -> Spot {
        let (sin, cos) = (TAU * (seat - 1.0) / f64::from(self.size)).sin_cos();
        let reach = self.radius + outwards;
        (self.centre.0 + reach * sin, self.centre.1 - reach * cos)
    }
}

pub(super) fn paint(stage: &mut Stage, area: Area, change: Change) {
    let ring = Ring::new(area, change.run.n, stage.em);
    stage.brush.ring(ring.centre, ring.radius, 1.5, stage.theme.grid);
    paint_shift(stage, &ring, change);
    for seat in 1..=ring.size {
        paint_seat(stage, &ring, change, seat);
        paint_numbers(stage, &ring, change, seat);
    }
}

fn paint_seat(stage: &mut Stage, ring: &Ring, change: Change, seat: u32) {
    let (theme, before, now) = (stage.theme, &change.before.circle, &change.now.circle);
    let level = |is: &dyn Fn(&Circle) -> bool| change.presence(is(before), is(now));
    let seated = level(&|circle| circle.seated.contains(&seat));
    let speaking = level(&|circle| circle.said.last().is_some_and(|(last, _)| *last == seat));
    let surviving = level(&|circle| circle.survivor == Some(seat));

    let (spot, radius) = (ring.spot(seat.into(), 0.0), ring.seat_radius);
    let fill = theme.seat.towards(theme.counted, speaking).towards(theme.chosen, surviving);
    stage.faded(seated, &mut |stage| {
        stage.brush.disc(spot, radius, fill);
        stage.brush.ring(spot, radius, 1.0, theme.soft_ink);
    });
    let ink = theme.ink.towards(theme.paper, surviving);
    stage.faded(mix(ABSENT_OPACITY, 1.0, seated), &mut |stage| {
        stage.text(&seat.to_string(), spot, (1.1 * radius).max(9.0), ink);
    });
}

fn place(seats: &[u32], seat: u32) -> Option<u64> {
    seats.iter().position(|other| *other == seat).map(to_u64)
}

fn outer_number(circle: &Circle, seat: u32) -> Option<u64> {
    if circle.is_numbered {
        return place(&circle.seated, seat);
    }
    let said = circle.said.iter().find(|(other, _)| *other == seat);
    said.map(|(_, number)| *number).filter(|number| *number <= MOST_WRITTEN)
}

fn paint_numbers(stage: &mut Stage, ring: &Ring, change: Change, seat: u32) {
    let (theme, share) = (stage.theme, change.share());
    let circles = [&change.before.circle, &change.now.circle];
    let mut outer = circles.map(|circle| outer_number(circle, seat));
    let mut inner = circles.map(|circle| place(&circle.smaller, seat));
    let mut write = |number: Option<u64>, outwards: f64, colour: Colour, strength: f64| {
        let (Some(number), spot) = (number, ring.spot(seat.into(), outwards)) else { return };
        stage.faded(strength, &mut |stage| {
            stage.bold(&number.to_string(), spot, stage.em, 2.0 * stage.em, colour);
        });
    };
    // As someone joins, the circle's own numbers move inside and become the smaller circle's.
    if matches!(change.now.note, LineNote::Receive { .. } | LineNote::Grow { .. }) {
        let colour = if share < 0.5 { theme.pointer } else { theme.vote };
        write(inner[1].take(), mix(ring.beside, -ring.beside, share), colour, 1.0);
        outer[0] = None;
    }
    for ([old, new], outwards, colour) in
        [(outer, ring.beside, theme.pointer), (inner, -ring.beside, theme.vote)]
    {
        if old == new {
            write(new, outwards, colour, 1.0);
        } else {
            write(old, outwards, colour, 1.0 - share);
            write(new, outwards, colour, share);
        }
    }
}

/// The way from a circle's 0 to the 0 of the circle of one fewer, which is the + k.
fn paint_shift(stage: &mut Stage, ring: &Ring, change: Change) {
    let (before, now) = (&change.before.circle, &change.now.circle);
    let (from, to) = match change.now.note {
        LineNote::Recurse { .. } => (before.seated[0], now.seated[0]),
        LineNote::Shift { .. } => (now.seated[0], now.smaller[0]),
        _ => return,
    };
    let way = f64::from((to + ring.size - from - 1) % ring.size + 1) * change.share();
    let (theme, k) = (stage.theme, change.run.k);
    let band = |share: f64| ring.spot(f64::from(from) + way * share, 0.0);
    stage.curve(&band, 0.9 * ring.seat_radius, theme.counted);
    let words = if k <= MOST_WRITTEN { format!("+{k}") } else { "+k".into() };
    let room = (2.0 * (ring.radius - ring.beside - stage.em)).max(1.5 * stage.em);
    stage.faded(change.share(), &mut |stage| {
        stage.bold(&words, ring.centre, 1.7 * stage.em, room, theme.pointer);
    });
}
