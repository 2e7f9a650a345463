//! The challenge: which circle comes next, and what passes a level. A course is a plain value that
//! the page stores, and everything on the screen follows from it.

mod dice;
pub(crate) mod hint;
pub(crate) mod homework;
pub(crate) mod ladder;
mod levels;
pub(crate) mod round;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use self::homework::{Homework, Mark};
use self::ladder::{Ladder, Rung};
use self::round::{Dot, Puzzle, Round};
use crate::math::error::Result;

/// Browsers hold these, so a change needs a new version of the stored form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Course {
    Levels(Ladder),
    Homework(Homework),
}

/// Where a player stands between two rounds.
#[derive(Serialize, Tsify)]
#[non_exhaustive]
pub struct Standing {
    /// Absent after the last.
    #[tsify(optional)]
    pub round: Option<Round>,
    /// What they have seen so far, by k and then n. The round's own circle is never among them.
    pub dots: Vec<Dot>,
    /// Only on the levels.
    #[tsify(optional)]
    pub rung: Option<Rung>,
    /// Only in homework: one for each circle of the set.
    pub marks: Vec<Mark>,
}

/// How a round came out.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Played {
    /// With this round in it.
    pub course: Course,
    pub seat: u32,
    pub last: u32,
    /// Everyone but the last, in leaving order, and how many of them left before `seat`.
    pub leavers: Vec<u32>,
    pub left_before: u32,
    pub passes_level: bool,
    pub offers_hint: bool,
}

/// One miss is how anyone starts.
const MISSES_FOR_HINT: u32 = 2;

impl Course {
    /// Whether play could have led to it. Storage can hold anything.
    pub fn is_sound(&self) -> bool {
        match self {
            Self::Levels(ladder) => ladder.is_sound(),
            Self::Homework(homework) => homework.is_sound(),
        }
    }

    pub fn round(&self) -> Option<Round> {
        match self {
            Self::Levels(ladder) => ladder.round(),
            Self::Homework(homework) => homework.round(),
        }
    }

    pub fn standing(&self) -> Standing {
        let (mut seen, rung, marks) = match self {
            Self::Levels(ladder) => (ladder.seen.clone(), Some(ladder.rung()), Vec::new()),
            Self::Homework(homework) => (homework.seen(), None, homework.marks()),
        };
        let round = self.round();
        if let Some(round) = round {
            seen.extend(round.clue.map(Dot::puzzle));
            seen.retain(|puzzle| *puzzle != round.puzzle());
        }
        seen.sort_by_key(|puzzle| (puzzle.k, puzzle.n));
        seen.dedup();
        Standing { round, dots: seen.into_iter().map(Puzzle::solved).collect(), rung, marks }
    }

    /// `None` if the course is over, or the circle has no such seat.
    pub fn play(&self, seat: u32) -> Result<Option<Played>> {
        let Some(round) = self.round().filter(|round| (1..=round.n).contains(&seat)) else {
            return Ok(None);
        };
        let record = round.puzzle().record()?;
        let last = round.puzzle().solved().last;
        let mut course = self.clone();
        let (passes_level, misses) = match &mut course {
            Self::Levels(ladder) => (ladder.score(round, seat == last), ladder.misses),
            Self::Homework(homework) => {
                homework.seats.push(seat);
                (false, homework.misses())
            }
        };
        let leavers = record.turns().iter().filter_map(|turn| turn.leaver);
        Ok(Some(Played {
            course,
            seat,
            last,
            leavers: leavers.filter(|leaver| *leaver != last).collect(),
            left_before: record.rank(seat) - 1,
            passes_level,
            offers_hint: seat != last && misses >= MISSES_FOR_HINT,
        }))
    }
}
