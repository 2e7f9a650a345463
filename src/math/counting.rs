//! The game as people play it: who still sits, and who says which number in a turn.

use super::cast::{to_u32, to_u64, to_usize};
use super::error::Result;
use super::limits;
use super::order::order;
use super::rules::Rules;

/// A whole game on a circle small enough to draw. Seats count from 1.
pub(crate) struct Game {
    k: u64,
    reverse: bool,
    order: Vec<u32>,
    ranks: Vec<u32>,
}

/// One count to k.
pub(crate) struct Turn {
    k: u64,
    /// The seats still taken, in counting order from the one that says "one".
    speakers: Vec<u32>,
}

impl Game {
    pub fn new(n: u64, k: u64, rules: &Rules) -> Result<Self> {
        limits::CIRCLE.check("n", n)?;
        let order = order(n, k, rules)?;
        let mut ranks = vec![0; order.len()];
        for (rank, seat) in (1..).zip(&order) {
            ranks[to_usize((seat - 1).into())] = rank;
        }
        Ok(Self { k, reverse: rules.reverse, order, ranks })
    }

    pub fn size(&self) -> u32 {
        to_u32(self.order.len())
    }

    pub fn is_reversed(&self) -> bool {
        self.reverse
    }

    pub fn order(&self) -> &[u32] {
        &self.order
    }

    /// When the seat leaves, from 1.
    pub fn rank(&self, seat: u32) -> u32 {
        self.ranks[to_usize((seat - 1).into())]
    }

    /// The turn that starts once `gone` < n seats have left.
    pub fn turn(&self, gone: u32) -> Turn {
        let mut speakers: Vec<u32> =
            (1..=self.size()).filter(|seat| self.rank(*seat) > gone).collect();
        if self.reverse {
            speakers.reverse();
        }
        // The leaver says k, which fixes who says "one".
        let leaver = speakers.iter().position(|seat| self.rank(*seat) == gone + 1).unwrap_or(0);
        speakers.rotate_left(leaver);
        let before_leaver = to_usize((self.k - 1) % to_u64(speakers.len()));
        speakers.rotate_right(before_leaver);
        Turn { k: self.k, speakers }
    }
}

impl Turn {
    /// How many numbers are shown. Whole laps past the first are left out, so a huge k is quick.
    pub fn shown_counts(&self) -> u64 {
        let lap = to_u64(self.speakers.len());
        let enough = lap * 12u64.div_ceil(lap);
        if self.k <= enough { self.k } else { enough + (self.k - enough) % lap }
    }

    /// The number and the seat that says it, for `index` in 0..`shown_counts`.
    pub fn shown(&self, index: u64) -> (u64, u32) {
        let shown = self.shown_counts();
        let left_out = if index < shown / 2 { 0 } else { self.k - shown };
        let speaker = self.speakers[to_usize(index % to_u64(self.speakers.len()))];
        (index + 1 + left_out, speaker)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_turn_counts_from_one_to_k_and_ends_on_the_leaver() {
        for (k, reverse) in [(1, false), (3, false), (3, true), (29, true), (10u64.pow(18), false)]
        {
            let game = Game::new(9, k, &Rules { reverse, ..Rules::default() }).unwrap();
            assert_eq!(game.turn(0).shown(0), (1, 1));
            for (gone, leaver) in (0..).zip(game.order()) {
                let turn = game.turn(gone);
                assert!(turn.shown_counts() < 30);
                assert_eq!(turn.shown(0).0, 1);
                assert_eq!(turn.shown(turn.shown_counts() - 1), (k, *leaver));
            }
        }
    }
}
