//! The simulator: a game in, its turns out.

use super::CHUNK_TURNS;
use super::description::Game;
use super::direction::Direction;
use super::pointer::{Pointer, Sweep};
use super::ring::Ring;
use super::rules::Rules;
use crate::math::cast::{seat_index, to_u32, to_u64, to_usize};
use crate::math::error::Result;
use crate::math::limits;
use crate::math::subject::Subject;

/// One count, from "one" to the seat that it reaches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Turn {
    /// How many sit in the circle as the turn begins.
    pub seated: u32,
    /// The seat that says "one".
    pub first: u32,
    pub direction: Direction,
    /// It saturates, though in no game that the page can set.
    pub count: u64,
    pub reached: u32,
    pub leaver: Option<u32>,
}

/// n, if so many can play the game.
pub(crate) fn checked_size(n: u64, game: &Game) -> Result<u32> {
    let size = to_u32(limits::ORDER.check(Subject::N, n)?);
    game.check(size)?;
    Ok(size)
}

/// Every turn of a game, each in O(log n). In the last one the survivor counts alone, and leaves
/// whatever lives are left.
pub(crate) struct Turns<'a> {
    pointer: Pointer<'a>,
    ring: Ring,
    /// For each seat, its lives beyond the last. Empty if there is only one each.
    spare_lives: Vec<u32>,
    /// Whether a count of 0 has cut the game short.
    is_stuck: bool,
}

impl<'a> Turns<'a> {
    pub fn new(n: u64, game: &'a Game, rules: &Rules) -> Result<Self> {
        let size = checked_size(n, game)?;
        let pointer = Pointer::new(size, game, rules)?;
        let spare_lives =
            vec![to_u32(game.lives - 1); if game.lives > 1 { to_usize(n) } else { 0 }];
        Ok(Self { pointer, ring: Ring::new(size), spare_lives, is_stuck: false })
    }

    /// Once the turns have run out: whether the game was played to its end.
    pub fn finish(self) -> Result<()> {
        if self.is_stuck { Err(self.pointer.refusal()) } else { Ok(()) }
    }

    /// Plays up to a chunk of turns for their leavers alone, and returns how many it played.
    #[inline(never)]
    pub fn take_leavers(&mut self, leavers: &mut Vec<u32>) -> usize {
        for taken in 0..CHUNK_TURNS {
            let Some(sweep) = self.count() else { return taken };
            if let (seat, true) = self.reach(sweep) {
                leavers.push(seat);
            }
        }
        CHUNK_TURNS
    }

    #[inline(always)]
    fn count(&mut self) -> Option<Sweep> {
        if self.pointer.seated == 0 || self.is_stuck {
            return None;
        }
        let sweep = self.pointer.count();
        self.is_stuck = sweep.is_none();
        sweep
    }

    /// The seat that loses a life, and whether it leaves.
    #[inline(always)]
    fn reach(&mut self, sweep: Sweep) -> (u32, bool) {
        let spared = if self.spare_lives.is_empty() { None } else { self.spare(sweep.reached) };
        let seat = spared.unwrap_or_else(|| self.ring.remove(sweep.reached));
        self.pointer.take_held_number(seat);
        self.pointer.settle(sweep, spared.is_none());
        (seat, spared.is_none())
    }

    /// The seat at this place, if it has a life to give up and so stays.
    fn spare(&mut self, place: u32) -> Option<u32> {
        let seat = self.ring.seat(place);
        let spare = &mut self.spare_lives[seat_index(seat)];
        *spare = spare.checked_sub(1).filter(|_| self.pointer.seated > 1)?;
        Some(seat)
    }
}

impl Iterator for Turns<'_> {
    type Item = Turn;

    fn next(&mut self) -> Option<Turn> {
        let sweep @ Sweep { direction, count, .. } = self.count()?;
        let (seated, first) = (self.pointer.seated, self.ring.seat(sweep.first));
        let (reached, leaves) = self.reach(sweep);
        let leaver = leaves.then_some(reached);
        Some(Turn { seated, first, direction, count: to_u64(count), reached, leaver })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every number is said aloud, seat by seat.
    fn spoken_aloud(n: u32, k: u64, start: u32, reverse: bool) -> Vec<(u32, u32)> {
        let mut queue: Vec<u32> = (1..=n).collect();
        queue.rotate_left(start as usize - 1);
        if reverse {
            queue[1..].reverse();
        }
        let turn = |_| {
            let first = queue[0];
            (1..k).for_each(|_| queue.rotate_left(1));
            (first, queue.remove(0))
        };
        (0..n).map(turn).collect()
    }

    #[test]
    fn every_turn_is_that_of_a_game_spoken_aloud() {
        for n in 1..=34 {
            for (k, reverse) in
                [(1, false), (1, true), (2, true), (3, false), (29, true), (70, false)]
            {
                let start = 1 + n * 2 / 3 % n;
                let rules = Rules { start: Some(start.into()), reverse, ..Rules::default() };
                let game = Game::every(k).unwrap();
                let turns = Turns::new(n.into(), &game, &rules).unwrap();
                assert!(
                    turns
                        .map(|turn| (turn.first, turn.reached))
                        .eq(spoken_aloud(n, k, start, reverse))
                );
            }
        }
    }
}
