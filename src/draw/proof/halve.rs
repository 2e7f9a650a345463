//! For k = 2: one lap leaves the same game at half the size.

use super::ring::{Ring, Role};
use super::smaller_game::{SmallerGame, seconds_to_play};
use super::stage::{Stage, during, eased};
use super::{Proof, ladder};
use crate::draw::mix;
use crate::math::cast::floor_u64;
use crate::study::proof::Beat;
use crate::study::proof::exercise::Exercise;
use crate::study::proof::halve::{HalveBeat, HalveProof, Halving};

/// The share of a lap's beat in which people leave. In the rest the ring closes.
const COUNTING: f64 = 0.72;

impl Proof for HalveProof {
    fn beats(&self) -> Vec<Beat> {
        self.beats.iter().copied().map(Beat::Halve).collect()
    }

    fn exercise(&self) -> Exercise {
        self.question()
    }

    fn seconds(&self, index: usize) -> f64 {
        use HalveBeat::*;
        match self.beats[index] {
            EvenCircle(_) | EvenNumbers(_) | OddNumbers(_) => 1.5,
            EvensLeave(even) => 2.0 + 0.06 * even.n as f64,
            OddLap(odd) => 3.0 + 0.08 * odd.n as f64,
            Ladder(_) => 4.5,
            EvenWinner(halving) => seconds_to_play(halving.half),
            // The same game has just been played.
            OddWinner(_) => 1.8,
        }
    }

    fn paint(&self, stage: &mut Stage, index: usize, phase: f64) {
        use HalveBeat::*;
        match self.beats[index] {
            EvenCircle(even) => lap(stage, even, 0.0),
            EvensLeave(even) => self.first_lap(stage, even, phase),
            EvenNumbers(halving) | OddNumbers(halving) => {
                self.half_game(stage, halving, 1.0, phase, 0.0)
            }
            EvenWinner(halving) | OddWinner(halving) => {
                self.half_game(stage, halving, 1.0, 1.0, phase)
            }
            OddLap(odd) => stage.crossfade(
                during(phase, 0.0, 0.2),
                &mut |stage| self.half_game(stage, self.even, 1.0, 1.0, 1.0),
                &mut |stage| self.first_lap(stage, odd, during(phase, 0.3, 1.0)),
            ),
            Ladder(_) => stage.crossfade(
                during(phase, 0.0, 0.2),
                &mut |stage| self.half_game(stage, self.odd, 1.0, 1.0, 1.0),
                &mut |stage| ladder::paint(stage, &self.ladder, during(phase, 0.15, 1.0)),
            ),
        }
    }
}

impl HalveProof {
    fn first_lap(&self, stage: &mut Stage, halving: Halving, phase: f64) {
        if phase < COUNTING {
            lap(stage, halving, phase / COUNTING);
        } else {
            self.half_game(stage, halving, eased(phase, COUNTING, 1.0), 0.0, 0.0);
        }
    }

    /// Each share runs from 0 to 1: the ring closes, gets new numbers, and is played out.
    fn half_game(
        &self,
        stage: &mut Stage,
        halving: Halving,
        closed: f64,
        numbered: f64,
        played: f64,
    ) {
        let (n, half) = (halving.n as f64, halving.half as f64);
        let angle = |number: u64| {
            mix((halving.seat_of(number) - 1) as f64 / n, (number - 1) as f64 / half, closed)
        };
        let game = SmallerGame {
            // The seats grow only half way, which leaves room inside for the sum.
            ring: Ring::new(stage.whole, mix(n, half, closed / 2.0)),
            order: &self.half_order,
            angle: &angle,
            seat: &|number| halving.seat_of(number),
            sum: &ladder::sum(stage, halving, stage.theme.chosen),
        };
        game.paint(stage, numbered, played);
    }
}

/// The count goes once round, and every second person leaves. In an odd circle it runs on to seat 1.
fn lap(stage: &mut Stage, halving: Halving, phase: f64) {
    let Halving { n, odd, .. } = halving;
    let ring = Ring::new(stage.whole, n as f64);
    let counted = phase * (n + halving.seat_of(1) - 1) as f64;
    ring.outline(stage);
    for seat in 1..=n {
        let said = if odd && seat == 1 { n + 1 } else { seat };
        let gone =
            if said % 2 == 0 { during(counted, (said - 1) as f64, said as f64) } else { 0.0 };
        let role = if gone > 0.0 { Role::Counting } else { Role::Plain };
        ring.leaver(stage, (seat - 1) as f64 / n as f64, seat, role, gone);
    }
    ring.pointer(stage, counted / n as f64, 0.0);
    ring.caption(stage, (n - floor_u64(counted / 2.0)).max(halving.half), None);
}
