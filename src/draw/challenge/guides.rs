//! What is drawn inside the ring to help read it: the count, seat numbers and the clue.

use std::f64::consts::TAU;

use super::seating::Seating;
use super::timeline::Call;
use crate::draw::localizer::Label;
use crate::draw::proof::stage::Stage;
use crate::draw::theme::Colour;
use crate::draw::{Spot, between, distance, mix};
use crate::study::challenge::round::Dot;

/// A smaller seat has no room for its number.
pub(super) const LEAST_NUMBERED: f64 = 8.0;
/// A number that lasts fewer seconds could not be read.
const LEAST_READABLE: f64 = 0.09;

fn bubble_radius(seating: &Seating) -> f64 {
    (0.45 * seating.seat_radius).clamp(0.055 * seating.edge, 0.09 * seating.edge)
}

pub(super) fn floor(stage: &mut Stage, seating: &Seating) {
    stage.brush.ring(seating.centre, seating.edge - seating.seat_radius, 1.5, stage.theme.grid);
}

/// In the middle, or as far as `lowered` under the player who stands there.
pub(super) fn caption(
    stage: &mut Stage,
    seating: &Seating,
    label: &Label,
    lowered: f64,
    colour: Colour,
) {
    let (x, y) = seating.centre;
    let spot = between((x, y), (x, y + 0.25 * seating.edge), lowered);
    stage.bold(&stage.say(label), spot, 0.13 * seating.edge, 0.8 * seating.edge, colour);
}

/// The number that a seat says, in a speech bubble.
fn bubble(stage: &mut Stage, seating: &Seating, seat: u32, number: u32) {
    let (radius, fill) = (bubble_radius(seating), stage.theme.counted);
    let (spot, tip) = (seating.inside(seat.into(), 1.5 * radius), seating.inside(seat.into(), 0.0));
    stage.brush.disc(spot, radius, fill);
    triangle(stage, spot, tip, 0.75 * radius, fill);
    stage.bold(&number.to_string(), spot, 1.35 * radius, 2.0 * radius, stage.theme.ink);
}

fn triangle(stage: &mut Stage, base: Spot, tip: Spot, half: f64, colour: Colour) {
    let scale = half / distance(base, tip);
    let (x, y) = (scale * (base.1 - tip.1), scale * (tip.0 - base.0));
    stage.brush.polygon(&[tip, (base.0 + x, base.1 + y), (base.0 - x, base.1 - y)], colour);
}

/// How the count begins, and which way it goes.
pub(super) fn opening(stage: &mut Stage, seating: &Seating, k: u32) {
    let speakers = if seating.seat_radius < LEAST_NUMBERED { 1 } else { k.min(seating.n) };
    (1..=speakers).for_each(|seat| bubble(stage, seating, seat, seat));
    let (radius, amber) = (bubble_radius(seating), stage.theme.pointer);
    let depth = 1.5 * radius;
    let pitch = TAU * (seating.edge - 2.0 * seating.seat_radius - depth) / f64::from(seating.n);
    let past = |radii: f64| seating.inside(f64::from(speakers) + radii * radius / pitch, depth);
    stage.curve(&|share| past(mix(1.4, 3.2, share)), 2.0, amber);
    triangle(stage, past(3.1), past(3.9), 0.38 * radius, amber);
}

/// A count that is too quick to read is a pointer that sweeps round.
pub(super) fn call(stage: &mut Stage, seating: &Seating, Call { seat, number, seconds }: Call) {
    if seconds >= LEAST_READABLE {
        return bubble(stage, seating, seat, number);
    }
    let (seat, radius) = (f64::from(seat), bubble_radius(seating));
    let (base, tip) = (seating.inside(seat, 1.8 * radius), seating.inside(seat, 0.3 * radius));
    triangle(stage, base, tip, 0.6 * radius, stage.theme.pointer);
}

/// Round seat numbers, for a crowd whose seats are too small to carry their own.
pub(super) fn scale(stage: &mut Stage, seating: &Seating) {
    let step = [10, 25, 50, 100].into_iter().find(|step| seating.n <= 12 * step).unwrap_or(100);
    let ink = stage.theme.soft_ink;
    // The count's first bubble stands at the top.
    for seat in (1..=12).map(|steps| steps * step).filter(|seat| seat + step / 2 <= seating.n) {
        let at = |further| seating.inside(seat.into(), further);
        stage.line(at(2.0), at(0.6 * stage.em), 1.0, ink);
        stage.text(&seat.to_string(), at(1.7 * stage.em), stage.em, ink);
    }
}

/// Rings the seat that was last with one person fewer.
pub(super) fn clue(stage: &mut Stage, seating: &Seating, clue: Dot) {
    let radius = 1.08 * seating.seat_radius.max(5.0);
    stage.brush.ring(seating.spot(clue.last), radius, 2.5, stage.theme.chosen);
}

/// The k hops from that seat to the one that is last now, as far as `shown`.
pub(super) fn hops(stage: &mut Stage, seating: &Seating, clue: Dot, shown: f64) {
    let amber = stage.theme.pointer;
    let lift = seating.edge * (1.2 / f64::from(seating.n)).clamp(0.07, 0.11);
    let depth = seating.seat_radius + seating.empty_radius() + 5.0;
    for hop in (0..clue.k).map(f64::from) {
        let flown = (shown * f64::from(clue.k) - hop).min(1.0);
        let at = |share: f64| {
            seating.at_depth(
                f64::from(clue.last) + hop + share,
                depth + 4.0 * lift * share * (1.0 - share),
            )
        };
        if flown > 0.0 {
            stage.curve(&|share| at(share * flown), 2.5, amber);
            stage.brush.disc(at(flown), 3.5, amber);
        }
    }
}
