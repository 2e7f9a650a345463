//! A burst for a win.

use std::f64::consts::TAU;

use super::wardrobe::GOLD;
use crate::draw::Spot;
use crate::draw::proof::stage::{Stage, during};

const PIECES: u32 = 70;

/// `phase` runs from 0 to 1, and nothing shows at either end.
pub(super) fn burst(stage: &mut Stage, from: Spot, reach: f64, phase: f64) {
    let colours = [GOLD, stage.theme.chosen, stage.theme.vote];
    let (spread, fall) = (1.0 - (1.0 - phase).powi(4), 0.55 * phase * phase);
    let strength = during(phase, 0.0, 0.03) * (1.0 - during(phase, 0.7, 1.0));
    stage.faded(strength, &mut |stage| {
        for (piece, colour) in (0..PIECES).map(f64::from).zip(colours.into_iter().cycle()) {
            // Multiples of two irrational numbers scatter evenly.
            let (sin, cos) = (TAU * piece * 0.618_034).sin_cos();
            let way = spread * (0.3 + 0.7 * (piece * 0.754_878).fract());
            let (x, y) = (from.0 + reach * way * cos, from.1 + reach * (way * sin + fall));
            let (tilt_y, tilt_x) = (piece + 9.0 * phase * cos).sin_cos();
            let half = 0.028 * reach;
            let (start, end) =
                ((x - half * tilt_x, y - half * tilt_y), (x + half * tilt_x, y + half * tilt_y));
            stage.line(start, end, half, colour);
        }
    });
}
