//! One player's way up the levels.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::levels::{Idea, LEVELS, level_count};
use super::round::{Dot, Puzzle, Round};
use crate::math::cast::to_usize;

/// Levels count from 1, and the ending is the one after the last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[non_exhaustive]
pub struct Ladder {
    pub seed: u32,
    /// How many have been played.
    pub rounds: u32,
    pub level: u32,
    /// The highest level that has been opened.
    pub reached: u32,
    /// Wins in a row, and misses in all, since this level was opened.
    pub streak: u32,
    pub misses: u32,
    /// Each circle whose answer has been shown, once, with the most recent last.
    pub seen: Vec<Puzzle>,
}

/// What the screen says about the level. At the ending it is the last one, won.
#[derive(Serialize, Tsify)]
#[non_exhaustive]
pub struct Rung {
    pub level: u32,
    pub levels: u32,
    pub reached: u32,
    pub idea: Idea,
    pub streak: u32,
    pub needed: u32,
}

impl Ladder {
    pub fn new(seed: u32) -> Self {
        Self { seed, rounds: 0, level: 1, reached: 1, streak: 0, misses: 0, seen: Vec::new() }
    }

    /// A link may open any level, but the ending has to be earned.
    pub fn open(&mut self, level: u32) {
        let level = level.clamp(1, self.reached.max(level_count()));
        if level != self.level {
            self.enter(level);
        }
    }

    fn enter(&mut self, level: u32) {
        (self.level, self.reached) = (level, self.reached.max(level));
        (self.streak, self.misses) = (0, 0);
    }

    pub(super) fn is_sound(&self) -> bool {
        (1..=self.reached).contains(&self.level)
            && self.reached <= level_count() + 1
            && self.streak < self.idea().map_or(1, Idea::wins_needed)
            && self.seen.iter().all(|puzzle| puzzle.is_sound())
    }

    fn idea(&self) -> Option<Idea> {
        LEVELS.get(to_usize((self.level - 1).into())).copied()
    }

    pub(super) fn round(&self) -> Option<Round> {
        self.idea().map(|idea| idea.deal(self.streak, &self.seen, self.seed, self.rounds))
    }

    pub(super) fn rung(&self) -> Rung {
        let idea = self.idea().unwrap_or(LEVELS[LEVELS.len() - 1]);
        let (levels, needed) = (level_count(), idea.wins_needed());
        let streak = if self.level > levels { needed } else { self.streak };
        Rung { level: self.level.min(levels), levels, reached: self.reached, idea, streak, needed }
    }

    /// Returns whether the round passes the level.
    pub(super) fn score(&mut self, round: Round, is_won: bool) -> bool {
        for puzzle in round.clue.map(Dot::puzzle).into_iter().chain([round.puzzle()]) {
            self.seen.retain(|seen| *seen != puzzle);
            self.seen.push(puzzle);
        }
        self.rounds = self.rounds.saturating_add(1);
        self.streak = if is_won { self.streak + 1 } else { 0 };
        self.misses = self.misses.saturating_add((!is_won).into());
        let passes = self.idea().is_some_and(|idea| self.streak == idea.wins_needed());
        if passes {
            self.enter(self.level + 1);
        }
        passes
    }
}
