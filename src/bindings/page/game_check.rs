//! What the visitor's settings amount to, and which of them cannot hold together. Nothing is played.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::games::NamedCounts;
use super::house_rules::read_seat;
use super::reading::quick_number;
use super::refusal::Outcome;
use super::{read, reply};
use crate::math::game::description::GameOption;
use crate::math::game::numbering::Numbering;
use crate::math::game::rules::Seating;
use crate::math::subject::Subject;
use crate::{Counts, Error, Game, Rules};

/// Each field is the address key of that name. Those that are not set are absent.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct GameKeys {
    k: i64,
    #[tsify(optional)]
    counts: Option<GivenCounts>,
    #[tsify(optional)]
    grow: Option<i64>,
    #[tsify(optional)]
    held: Option<Vec<i64>>,
    #[tsify(optional)]
    lives: Option<u32>,
    /// Its words.
    #[tsify(optional)]
    rhyme: Option<Vec<String>>,
    /// As it was typed. It is read only if a seat is named.
    #[tsify(optional)]
    n: Option<String>,
    #[tsify(optional)]
    start: Option<String>,
    #[tsify(optional)]
    first_out: Option<String>,
    #[tsify(optional)]
    zero: Option<bool>,
}

#[derive(Deserialize, Tsify)]
#[serde(untagged)]
#[tsify(large_number_types_as_bigints)]
pub enum GivenCounts {
    List(Vec<i64>),
    Named(NamedCounts),
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct GameCheck {
    /// Whether the answers are those of J_k, perhaps turned or mirrored by house rules.
    is_papers_game: bool,
    /// The k that a rhyme or a lone count stands for.
    #[tsify(optional)]
    implied_k: Option<i64>,
    conflicts: Vec<Conflict>,
}

/// The catalogue has a message CODE for each. Fields of text are address keys.
#[derive(Serialize, Tsify)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
pub enum Conflict {
    RefusalStartAndFirstOut,
    SeatBelowFirst {
        #[tsify(type = "\"start\" | \"firstOut\"")]
        key: &'static str,
    },
    SeatNotInCircle {
        #[tsify(type = "\"start\" | \"firstOut\"")]
        key: &'static str,
    },
    GameContradiction {
        first: &'static str,
        second: &'static str,
    },
    /// The plot plays every n, so any turn may come.
    GameReachesZero {
        turn: u64,
    },
    GameNoFirstOut,
}

#[wasm_bindgen(js_name = checkGame)]
pub fn check_game(keys: &Ts<GameKeys>) -> Outcome<Ts<GameCheck>> {
    let keys = read(keys)?;
    let game = keys.game();
    let lacks_start = keys.first_out.is_some() && !game.allows_first_out();
    let conflicts = [
        keys.seat_conflict()?,
        keys.contradiction(&game)
            .map(|(first, second)| Conflict::GameContradiction { first, second }),
        game.turn_of_zero().map(|turn| Conflict::GameReachesZero { turn }),
        lacks_start.then_some(Conflict::GameNoFirstOut),
    ];
    let is_k_replaced = keys.counts.is_some() || keys.rhyme.is_some();
    reply(&GameCheck {
        is_papers_game: game.steady_count().is_some_and(|count| count > 0),
        implied_k: game.single_count().filter(|count| is_k_replaced && *count > 0),
        conflicts: conflicts.into_iter().flatten().collect(),
    })
}

impl GameKeys {
    fn game(&self) -> Game {
        let counts = match (&self.counts, &self.rhyme) {
            (Some(GivenCounts::List(list)), _) => Counts::List(list.clone()),
            (Some(GivenCounts::Named(named)), _) => named.counts(),
            (None, Some(words)) => i64::try_from(words.len()).unwrap_or(i64::MAX).into(),
            (None, None) => self.k.into(),
        };
        let (grow, lives) = (self.grow.unwrap_or(0), self.lives.unwrap_or(1).into());
        Game { counts, grow, held: self.held.clone(), lives }
    }

    /// A rhyme has one word for each number, so it fixes the count.
    fn contradiction(&self, game: &Game) -> Option<(&'static str, &'static str)> {
        match self.rhyme {
            None => game.contradiction().map(|(first, second)| (key_of(first), key_of(second))),
            Some(_) if self.counts.is_some() => Some(("counts", "rhyme")),
            Some(_) => game.count_changers().next().map(|option| ("rhyme", key_of(option))),
        }
    }

    fn seat_conflict(&self) -> Outcome<Option<Conflict>> {
        let numbering = Numbering { from_zero: self.zero.unwrap_or(false) };
        let start = read_seat(Subject::Start, self.start.as_deref(), numbering)?;
        let first_out = read_seat(Subject::FirstOut, self.first_out.as_deref(), numbering)?;
        let Some(named) = start.clone().or(first_out.clone()) else { return Ok(None) };
        // An n that takes long to work out is taken to hold the seat. Its worker checks again.
        let n = self.n.as_deref().map(quick_number).transpose()?.flatten().unwrap_or(named);
        match Seating::from_named_seat(&n, &Rules { start, first_out, reverse: false }) {
            Ok(_) => Ok(None),
            Err(Error::StartAndFirstOut) => Ok(Some(Conflict::RefusalStartAndFirstOut)),
            Err(Error::Zero { argument: key }) => Ok(Some(Conflict::SeatBelowFirst { key })),
            Err(Error::OutsideCircle { argument: key }) => {
                Ok(Some(Conflict::SeatNotInCircle { key }))
            }
            Err(error) => Err(error.into()),
        }
    }
}

fn key_of(option: GameOption) -> &'static str {
    match option {
        GameOption::ListOfCounts | GameOption::Primes | GameOption::Opposite => "counts",
        GameOption::Grow | GameOption::Held | GameOption::Lives => option.name(),
    }
}
