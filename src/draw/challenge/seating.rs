//! Where the seats are. Each is a disc that touches the edge of the ring from inside.

use std::f64::consts::{PI, TAU};

use crate::draw::theme::Look;
use crate::draw::{Spot, distance};
use crate::math::cast::{floor_u64, to_u32};

/// A crowd's last few are drawn as large as in a circle of this many.
const ROOMY: f64 = 16.0;
/// The last of a crowd are not evenly spread, so each is given this many shares of room.
const ELBOW_ROOM: f64 = 2.2;

#[derive(Clone, Copy)]
pub(crate) struct Seating {
    pub n: u32,
    pub centre: Spot,
    pub edge: f64,
    pub seat_radius: f64,
}

impl Seating {
    pub fn new(look: &Look, n: u32) -> Self {
        let (centre, edge) =
            ((look.width / 2.0, look.height / 2.0), 0.465 * look.width.min(look.height));
        Self { n, centre, edge, seat_radius: seat_radius(edge, n.into()) }
    }

    /// Those who remain of a crowd grow as it thins.
    pub(super) fn thinned(self, remaining: f64) -> Self {
        let size = (ELBOW_ROOM * remaining).max(ROOMY).min(self.n.into());
        Self { seat_radius: seat_radius(self.edge, size), ..self }
    }

    /// Of what marks a seat once it has been left.
    pub(super) fn empty_radius(&self) -> f64 {
        self.seat_radius.min(0.085 * self.edge)
    }

    /// So far in from the edge, at a seat or between two.
    pub(super) fn at_depth(&self, seat: f64, depth: f64) -> Spot {
        let (sin, cos) = (TAU * (seat - 1.0) / f64::from(self.n)).sin_cos();
        (self.centre.0 + (self.edge - depth) * sin, self.centre.1 - (self.edge - depth) * cos)
    }

    pub(super) fn spot(&self, seat: u32) -> Spot {
        self.at_depth(seat.into(), self.seat_radius)
    }

    /// Just inside the seats, and then `further`.
    pub(super) fn inside(&self, seat: f64, further: f64) -> Spot {
        self.at_depth(seat, 2.0 * self.seat_radius + further)
    }

    /// A seat owns its whole slice of the picture, so a thumb cannot fall between two.
    pub fn seat_at(&self, (x, y): Spot) -> Option<u32> {
        let turns = (x - self.centre.0).atan2(self.centre.1 - y).rem_euclid(TAU) / TAU;
        let nearest = to_u32(floor_u64(turns * f64::from(self.n) + 0.5)) % self.n + 1;
        (distance(self.centre, (x, y)) > 0.3 * self.edge).then_some(nearest)
    }
}

fn seat_radius(edge: f64, size: f64) -> f64 {
    let share = 0.97 * (PI / size).sin();
    edge * (share / (1.0 + share)).min(0.22)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_touch_near_a_seat_finds_it_and_the_middle_finds_none() {
        for n in [3, 16, 41, 1000] {
            let seating = Seating::new(&Look::new(358.0, 340.0, 2.0, false, false), n);
            for (seat, aside, depth) in
                (1..=n).flat_map(|seat| [(seat, -0.45, -9.0), (seat, 0.45, 90.0)])
            {
                let touch = seating.at_depth(f64::from(seat) + aside, depth);
                assert_eq!(seating.seat_at(touch), Some(seat));
            }
            assert_eq!(seating.seat_at(seating.centre), None);
        }
    }
}
