//! The rules as the visitor set them, and a game under them.

use serde::Deserialize;
use tsify::Tsify;

use super::games::GameRules;
use super::refusal::{Failure, Outcome};
use crate::math::game::numbering::Numbering;
use crate::math::game::record::Record;
use crate::math::limits;
use crate::math::subject::Subject;
use crate::{Rules, UBig, parse_number};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct HouseRules {
    #[tsify(optional)]
    start: Option<String>,
    #[tsify(optional)]
    first_out: Option<String>,
    reverse: bool,
    from_zero: bool,
    /// The game ends when this many are left.
    pub(super) remain: u32,
    /// Absent for the paper's game, whose count is the request's k.
    #[tsify(optional)]
    pub(super) game: Option<GameRules>,
}

impl HouseRules {
    pub(super) fn numbering(&self) -> Numbering {
        Numbering { from_zero: self.from_zero }
    }

    pub(super) fn require_papers_game(&self) -> Outcome<()> {
        match self.game {
            None => Ok(()),
            Some(_) => Err(Failure::fault("only the paper's game has a k to search for")),
        }
    }

    pub(super) fn rules(&self) -> Outcome<Rules> {
        Ok(Rules {
            start: read_seat(Subject::Start, self.start.as_deref(), self.numbering())?,
            first_out: read_seat(Subject::FirstOut, self.first_out.as_deref(), self.numbering())?,
            reverse: self.reverse,
        })
    }
}

/// The seat with this label, if one is given.
pub(super) fn read_seat(
    subject: Subject,
    label: Option<&str>,
    numbering: Numbering,
) -> Outcome<Option<UBig>> {
    let label = label.map(parse_number).transpose();
    let label = label.map_err(|error| Failure::of_number(Some(subject), error))?;
    Ok(label.map(|label| numbering.seat(label)))
}

/// A circle that is small enough to play out.
#[derive(Deserialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct GameSetting {
    pub(super) n: u32,
    pub(super) k: u64,
    pub(super) rules: HouseRules,
}

impl GameSetting {
    pub(super) fn record(&self) -> Outcome<Record> {
        let Self { n, k, rules: house } = self;
        let (size, rules) = (limits::CIRCLE.check(Subject::N, (*n).into())?, house.rules()?);
        Ok(match &house.game {
            None => Record::new(size, *k, &rules, house.remain)?,
            Some(game) => Record::of(size, &game.for_size(*n), &rules, house.remain)?,
        })
    }
}
