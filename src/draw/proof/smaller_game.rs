//! Those who remain get new numbers, and are then a smaller game, whose winner is ours.

use super::ring::{Ring, Role};
use super::stage::{Stage, during, eased};
use crate::draw::theme::Colour;
use crate::math::cast::{floor_u64, to_u64};

/// How strongly those who have left the smaller game still show.
const LEFT_OPACITY: f64 = 0.45;

pub(super) struct SmallerGame<'a> {
    pub ring: Ring,
    /// The new numbers in leaving order.
    pub order: &'a [u32],
    /// Where the person with a new number is, and their seat in the larger game.
    pub angle: &'a dyn Fn(u64) -> f64,
    pub seat: &'a dyn Fn(u64) -> u64,
    /// What turns the winner's new number into their seat.
    pub sum: &'a [(String, Colour)],
}

impl SmallerGame<'_> {
    /// Each share runs from 0 to 1: the new numbers appear, and the game is played out.
    pub fn paint(&self, stage: &mut Stage, numbered: f64, played: f64) {
        let (ring, count, amber) = (self.ring, to_u64(self.order.len()), stage.theme.pointer);
        let size = (1.05 * ring.seat_radius).clamp(10.0, 1.4 * stage.em);
        let inside = |number| ring.spot((self.angle)(number), -ring.seat_radius - 1.1 * size);
        let gone = during(played, 0.0, 0.75) * (count - 1) as f64;
        let known = during(played, 0.75, 1.0);

        ring.outline(stage);
        for (earlier, number) in (0..).zip(self.order.iter().copied().map(u64::from)) {
            let left = during(gone, f64::from(earlier), f64::from(earlier + 1));
            let appeared = (numbered * (count + 3) as f64 - (number - 1) as f64) / 3.0;
            stage.faded(1.0 - (1.0 - LEFT_OPACITY) * left, &mut |stage| {
                ring.seat(stage, (self.angle)(number), (self.seat)(number), Role::Plain);
                stage.faded(appeared, &mut |stage| {
                    stage.bold(&number.to_string(), inside(number), size, 2.0 * size, amber);
                });
            });
        }
        stage.faded(1.0 - during(played, 0.0, 0.1), &mut |stage| {
            ring.pointer(stage, (self.angle)(1), 1.7 * size * eased(numbered, 0.0, 0.15));
        });
        stage.faded(1.0 - 2.0 * known, &mut |stage| {
            ring.caption(stage, count - floor_u64(gone), None)
        });

        let Some(winner) = self.order.last().copied().map(u64::from) else { return };
        stage.faded(known, &mut |stage| {
            ring.seat(stage, (self.angle)(winner), (self.seat)(winner), Role::Last);
            stage.brush.ring(inside(winner), 0.95 * size, 1.5, amber);
        });
        stage.faded(2.0 * known - 1.0, &mut |stage| {
            let room = 1.7 * (ring.radius - ring.seat_radius - 2.2 * size);
            let size = (0.2 * ring.radius).min(room / stage.width_of_parts(self.sum, 1.0));
            let (x, y) = ring.centre;
            stage.parts_from(self.sum, (x - stage.width_of_parts(self.sum, size) / 2.0, y), size);
        });
    }
}

/// How long a game of so many takes to play out.
pub(super) fn seconds_to_play(count: u64) -> f64 {
    (1.2 + 0.15 * count as f64).min(4.5)
}
