//! The people of a round, at whatever size there is room for.

use super::figure::{Figure, Pose};
use super::guides::LEAST_NUMBERED;
use super::seating::Seating;
use super::wardrobe::Outfit;
use crate::draw::proof::stage::Stage;
use crate::draw::theme::Colour;
use crate::draw::{Spot, along_hop, mix};

/// A seat of this radius has room for a person with a number that can be read.
pub(super) const LEAST_FIGURE: f64 = 15.5;
/// The player is never smaller, and stands beside a seat that is.
const LEAST_PLAYER: f64 = 21.0;

pub(super) fn halo(stage: &mut Stage, seating: &Seating, seat: u32, strength: f64, colour: Colour) {
    let (spot, radius) = (seating.spot(seat), 1.08 * seating.seat_radius + 1.5);
    stage.faded(strength, &mut |stage| stage.brush.disc(spot, radius, colour));
}

pub(super) fn badge(stage: &mut Stage, spot: Spot, radius: f64, seat: u32, colour: Colour) {
    stage.brush.disc(spot, radius, colour);
    stage.bold(&seat.to_string(), spot, 1.15 * radius, 1.7 * radius, stage.theme.paper);
}

/// A person, a numbered disc or a dot, as room allows.
pub(super) fn neighbour(stage: &mut Stage, seating: &Seating, seat: u32, spot: Spot, pose: Pose) {
    let (radius, outfit) = (seating.seat_radius, Outfit::of_seat(seat));
    if radius >= LEAST_FIGURE {
        Figure { spot, radius, outfit, pose, number: Some(seat) }.paint(stage);
    } else if radius >= LEAST_NUMBERED {
        // All alike, as a run of colours would look like a clue.
        let fill = Outfit::of_seat(1).shirt;
        stage.brush.disc(spot, radius, fill);
        stage.bold(&seat.to_string(), spot, 1.15 * radius, 1.8 * radius, fill.legible_ink());
    } else {
        stage.brush.disc(spot, (0.85 * radius).max(1.5), stage.theme.ordinary);
    }
}

/// The player on a seat or beside it, or else in the middle.
pub(super) fn player(stage: &Stage, seating: &Seating, seat: Option<u32>) -> Figure {
    let (spot, radius) = match seat {
        None => ((seating.centre.0, seating.centre.1 - 0.09 * seating.edge), 0.24 * seating.edge),
        Some(seat) if seating.seat_radius >= LEAST_FIGURE => {
            (seating.spot(seat), seating.seat_radius)
        }
        Some(seat) => (seating.inside(seat.into(), 1.25 * LEAST_PLAYER), LEAST_PLAYER),
    };
    Figure {
        spot,
        radius,
        outfit: Outfit::of_player(&stage.theme),
        pose: Pose::default(),
        number: seat,
    }
}

/// Marks a seat that is too small for the player to sit on.
pub(super) fn players_seat(stage: &mut Stage, seating: &Seating, seat: u32) {
    let (spot, radius, purple) = (seating.spot(seat), seating.seat_radius, stage.theme.vote);
    if radius < LEAST_NUMBERED {
        stage.brush.disc(spot, radius.max(5.0), purple);
    } else if radius < LEAST_FIGURE {
        badge(stage, spot, radius, seat, purple);
    }
}

pub(super) fn hopping(from: Figure, to: Figure, share: f64) -> Figure {
    let lift = if from.spot == to.spot { 0.0 } else { 0.4 * to.radius };
    Figure {
        spot: along_hop(from.spot, to.spot, lift, share),
        radius: mix(from.radius, to.radius, share),
        ..to
    }
}
