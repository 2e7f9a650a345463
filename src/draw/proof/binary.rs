//! For k = 2: powers of two halve down to seat 1, and the leading binary digit rolls to the end.

use super::Proof;
use super::ring::{Ring, Role};
use super::stage::{Stage, during, eased};
use crate::draw::{Spot, between, mix};
use crate::math::cast::floor_u64;
use crate::study::proof::Beat;
use crate::study::proof::binary::{BinaryBeat, BinaryProof, PowerSplit};
use crate::study::proof::exercise::Exercise;

impl Proof for BinaryProof {
    fn beats(&self) -> Vec<Beat> {
        self.beats.iter().copied().map(Beat::Binary).collect()
    }

    fn exercise(&self) -> Exercise {
        self.question()
    }

    fn seconds(&self, index: usize) -> f64 {
        use BinaryBeat::*;
        match self.beats[index] {
            Power(_) | Digits(_) | Rolls(_) => 1.5,
            Halves(_) | PowerRemains(_) => 2.2,
            HalvesToOne(_) | Sheds(_) => 2.8,
        }
    }

    fn paint(&self, stage: &mut Stage, index: usize, phase: f64) {
        use BinaryBeat::*;
        let (beat, small) = (self.beats[index], self.small);
        let halvings = f64::from(small.power.ilog2());
        let rings_end = |stage: &mut Stage| match small.extra {
            0 => halving(stage, small.power, halvings, 1.0),
            _ => shedding(stage, small, 1.0, 1.0),
        };
        match beat {
            Power(_) => halving(stage, small.power, 0.0, 0.0),
            Halves(_) => halving(stage, small.power, phase, 0.0),
            HalvesToOne(_) => {
                halving(
                    stage,
                    small.power,
                    mix(1.0, halvings, during(phase, 0.0, 0.9)),
                    during(phase, 0.9, 1.0),
                );
            }
            Sheds(_) => {
                stage.faded(1.0 - during(phase, 0.0, 0.12), &mut |stage| {
                    halving(stage, small.power, halvings, 1.0)
                });
                stage.faded(during(phase, 0.12, 0.24), &mut |stage| {
                    shedding(stage, small, during(phase, 0.35, 1.0), 0.0)
                });
            }
            PowerRemains(_) => shedding(stage, small, 1.0, phase),
            Digits(own) => {
                stage.faded(1.0 - during(phase, 0.0, 0.4), &mut |stage| rings_end(stage));
                stage.faded(during(phase, 0.4, 1.0), &mut |stage| digits(stage, own, 0.0));
            }
            Rolls(own) => digits(stage, own, phase),
        }
    }
}

/// After so many `laps`, each of which sends every second seat out and then closes the ring.
fn halving(stage: &mut Stage, power: u64, laps: f64, known: f64) {
    let (spacing, within) = (1 << floor_u64(laps), laps.fract());
    let size = power / spacing;
    let (counted, closed) = (during(within, 0.0, 0.7), eased(within, 0.7, 1.0));
    let ring = Ring::new(stage.whole, size as f64 * (1.0 - closed / 2.0));
    ring.outline(stage);
    for place in 0..size {
        let (angle, seat) = (place as f64 / size as f64, 1 + place * spacing);
        let gone = if place % 2 == 1 { during(1.15 * counted, angle, angle + 0.15) } else { 0.0 };
        ring.leaver(
            stage,
            angle,
            seat,
            if gone > 0.0 { Role::Counting } else { Role::Plain },
            gone,
        );
    }
    stage.faded(known, &mut |stage| ring.seat(stage, 0.0, 1, Role::Last));
    ring.pointer(stage, (1.15 * counted).min(1.0), 0.0);
    ring.caption(stage, size - floor_u64(counted * (size / 2) as f64), None);
}

/// The extra people leave; then the ring closes and turns until the next to speak is on top.
fn shedding(
    stage: &mut Stage,
    PowerSplit { n, power, extra, seat: next, .. }: PowerSplit,
    shed: f64,
    closed: f64,
) {
    let (moved, known) = (eased(closed, 0.0, 0.8), during(closed, 0.8, 1.0));
    let ring = Ring::new(stage.whole, mix(n as f64, power as f64, moved));
    let counted = shed * (next - 1) as f64;
    ring.outline(stage);
    for seat in 1..=n {
        let angle = (seat - 1) as f64 / n as f64;
        if seat < next && seat % 2 == 0 {
            let gone = during(counted, (seat - 1) as f64, seat as f64);
            ring.leaver(
                stage,
                angle,
                seat,
                if gone > 0.0 { Role::Counting } else { Role::Plain },
                gone,
            );
        } else {
            let place = (seat - (seat / 2).min(extra)) as f64 - 1.0 - extra as f64;
            ring.seat(stage, mix(angle, place / power as f64, moved), seat, Role::Plain);
        }
    }
    stage.faded(known, &mut |stage| ring.seat(stage, 0.0, next, Role::Last));
    ring.pointer(stage, counted / n as f64 * (1.0 - moved), 0.0);
    ring.caption(stage, n - floor_u64(counted / 2.0), (known > 0.0).then_some(next));
}

/// n's binary digits on cards, in rows if they are many. As `rolled` goes from 0 to 1 the leading
/// card arcs to the end, and the others each move up one place.
fn digits(stage: &mut Stage, own: PowerSplit, rolled: f64) {
    let (area, theme, count) = (stage.whole, stage.theme, own.n.ilog2() + 1);
    let columns = count.min(if area.width > 1.6 * area.height { 20 } else { 12 });
    let rows = count.div_ceil(columns);
    let side = (0.92 * area.width / f64::from(columns))
        .min(0.55 * area.height / f64::from(rows))
        .min(5.0 * stage.em);
    let (x, y) = area.centre();
    let spot = |place: u32| -> Spot {
        let (column, row) = (f64::from(place % columns), f64::from(place / columns));
        (
            x + side * (column - f64::from(columns - 1) / 2.0),
            y + side * (row - f64::from(rows - 1) / 2.0),
        )
    };
    let moved = eased(rolled, 0.0, 0.8);
    for place in (0..count).rev() {
        if rows == 1 {
            let (worth, (x, y)) = (stage.number(1 << (count - 1 - place)), spot(place));
            let size = stage.em.min(0.9 * side / stage.width(&worth, 1.0));
            stage.text(&worth, (x, y + 0.5 * side + size), size, theme.soft_ink);
        }
        let (x, mut y) = between(spot(place), spot((place + count - 1) % count), moved);
        let (fill, ink) =
            if place == 0 { (theme.pointer, theme.paper) } else { (theme.seat, theme.ink) };
        if place == 0 {
            y -= 5.0 * side * moved * (1.0 - moved);
        }
        let half = 0.45 * side;
        stage.brush.polygon(
            &[
                (x - half, y - half),
                (x + half, y - half),
                (x + half, y + half),
                (x - half, y + half),
            ],
            fill,
        );
        stage.bold(&(own.n >> (count - 1 - place) & 1).to_string(), (x, y), 0.55 * side, side, ink);
    }
    let [n, power, extra, seat] =
        [own.n, own.power, own.extra, own.seat].map(|value| stage.number(value));
    let (size, room, reach) =
        (1.9 * stage.em, 0.94 * area.width, side * f64::from(rows) / 2.0 + 3.4 * stage.em);
    stage.faded(1.0 - during(rolled, 0.0, 0.2), &mut |stage| {
        stage.bold(&format!("{n} = {power} + {extra}"), (x, y + reach), size, room, theme.ink);
    });
    stage.faded(during(rolled, 0.8, 1.0), &mut |stage| {
        stage.bold(&format!("2 × {extra} + 1 = {seat}"), (x, y + reach), size, room, theme.chosen);
    });
}
