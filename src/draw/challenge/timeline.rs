//! When things happen in a round, in seconds after "Go".

use crate::math::cast::{floor_index, seat_index, to_u32};
use crate::math::game::record::Record;

/// The last two turns take this long each, and so does the player's own.
const SLOW_TURN: f64 = 1.25;
/// All the others share at most this, so that a thousand people take no longer than twenty.
const OTHER_TURNS: f64 = 6.0;
/// There is no suspense once the player has left.
const HURRY: f64 = 0.55;
/// Someone takes this long to wave and go.
pub(super) const GOODBYE: f64 = 0.7;
/// From the end of the game until the picture is at rest.
pub(crate) const FINALE: f64 = 2.2;

pub(crate) struct Timeline {
    record: Record,
    /// When each turn begins, and then when the last one ends.
    starts: Vec<f64>,
    /// For each seat; never, for the last.
    leavings: Vec<f64>,
}

/// Someone saying a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Call {
    pub seat: u32,
    pub number: u32,
    /// How long each number of this turn lasts.
    pub seconds: f64,
}

impl Timeline {
    pub fn new(record: Record, player: u32) -> Self {
        let weights: f64 = (4..=record.size()).map(|seated| 1.0 / f64::from(seated)).sum();
        let mut leavings = vec![f64::INFINITY; seat_index(record.size()) + 1];
        let (mut starts, mut now, mut pace) = (vec![0.0], 0.0, 1.0);
        for turn in record.turns().iter().filter(|turn| turn.seated > 1) {
            let share = OTHER_TURNS / (weights * f64::from(turn.seated));
            let is_slow = turn.seated <= 3 || turn.reached == player;
            let length = pace * if is_slow { SLOW_TURN } else { share.min(SLOW_TURN) };
            // A turn has one beat for each number, and one in which the leaver sets off.
            now += length;
            leavings[seat_index(turn.reached)] = now - length / (turn.count + 1) as f64;
            starts.push(now);
            if turn.reached == player {
                pace = HURRY;
            }
        }
        Self { record, starts, leavings }
    }

    /// Until one is left.
    pub fn length(&self) -> f64 {
        self.starts[self.starts.len() - 1]
    }

    /// Negative while the seat is still in.
    pub(super) fn since_leaving(&self, seat: u32, now: f64) -> f64 {
        now - self.leavings[seat_index(seat)]
    }

    /// The turns that are over, and the share of the next.
    fn progress(&self, now: f64) -> (usize, f64) {
        let taken = self.starts.partition_point(|start| *start <= now).saturating_sub(1);
        let share = |end| (now - self.starts[taken]) / (end - self.starts[taken]);
        (taken, self.starts.get(taken + 1).map_or(0.0, share))
    }

    /// It falls smoothly.
    pub(super) fn remaining(&self, now: f64) -> f64 {
        let (taken, share) = self.progress(now);
        f64::from(self.record.size() - to_u32(taken)) - share
    }

    pub(super) fn seated(&self, now: f64) -> u32 {
        to_u32(self.leavings.iter().filter(|leaving| **leaving > now).count())
    }

    pub(super) fn call(&self, now: f64) -> Option<Call> {
        let (taken, share) = self.progress(now);
        let (length, turn) =
            (self.starts.get(taken + 1)? - self.starts[taken], self.record.turns()[taken]);
        let beats = (turn.count + 1) as f64;
        let before = to_u32(floor_index(share * beats)).min(to_u32(turn.count) - 1);
        let place = seat_index(before % turn.seated + 1);
        let seat = self.record.speakers(to_u32(taken)).nth(place)?;
        Some(Call { seat, number: before + 1, seconds: length / beats })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::challenge::round::Puzzle;

    fn timeline(n: u32, k: u32, player: u32) -> Timeline {
        Timeline::new(Puzzle { n, k }.record().unwrap(), player)
    }

    #[test]
    fn every_game_has_suspense_and_none_is_tedious() {
        for (n, k) in (3..=50).chain([100, 1000]).flat_map(|n| [(n, 2), (n, 3)]) {
            let won = timeline(n, k, Puzzle { n, k }.solved().last).length();
            assert!((2.5..=8.6).contains(&won), "{n} people take {won} s");
            assert!(timeline(n, k, k).length() < won);
            assert!((1..=n.min(50)).all(|seat| timeline(n, k, seat).length() < 10.0));
        }
    }

    #[test]
    fn the_count_goes_round_those_who_remain() {
        let game = timeline(4, 3, 1);
        let calls = (0..2000).filter_map(|tick| game.call(f64::from(tick) / 100.0));
        let mut said: Vec<_> = calls.map(|call| (call.seat, call.number)).collect();
        said.dedup();
        assert_eq!(said, [(1, 1), (2, 2), (3, 3), (4, 1), (1, 2), (2, 3), (4, 1), (1, 2), (4, 3)]);
        assert_eq!((game.seated(0.0), game.seated(game.length())), (4, 1));
    }
}
