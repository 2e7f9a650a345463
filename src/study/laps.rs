//! A game as laps: the count never restarts, and a new lap begins each time it comes round.

use crate::math::cast::{seat_index, to_u64, to_usize};
use crate::math::game::record::Record;

pub(crate) struct Lap {
    /// The number that its first cell says.
    pub first: u64,
    pub cells: Vec<Cell>,
}

/// One number said.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub seat: u32,
    pub leaves: bool,
    /// It loses a life that is not its last.
    pub is_spared: bool,
}

impl Lap {
    pub fn last(&self) -> u64 {
        self.first + to_u64(self.cells.len()) - 1
    }
}

/// How many numbers are said in all, on through those who remain.
pub(crate) fn numbers_said(game: &Record) -> u64 {
    game.turns().iter().fold(0, |sum, turn| sum.saturating_add(turn.count))
}

/// One cell for each of `numbers_said`.
pub(crate) fn laps(game: &Record) -> Vec<Lap> {
    let mut laps: Vec<Lap> = Vec::new();
    let mut lap_of_seat = vec![0; to_usize(game.size().into())];
    let mut number = 0;
    for (taken, turn) in (0..).zip(game.turns()) {
        let speakers: Vec<u32> = game.speakers(taken).take(to_usize(turn.count)).collect();
        for (said, &seat) in (1..=turn.count).zip(speakers.iter().cycle()) {
            number += 1;
            // Nobody speaks twice in a lap.
            let spoke_in = &mut lap_of_seat[seat_index(seat)];
            if *spoke_in == laps.len() {
                laps.push(Lap { first: number, cells: Vec::new() });
            }
            *spoke_in = laps.len();
            let leaves = said == turn.count && turn.leaver.is_some();
            laps[*spoke_in - 1].cells.push(Cell {
                seat,
                leaves,
                is_spared: said == turn.count && !leaves,
            });
        }
    }
    laps
}
