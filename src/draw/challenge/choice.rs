//! Choosing a seat.

use serde::Deserialize;
use tsify::Tsify;

use super::figure::Pose;
use super::guides::{self, LEAST_NUMBERED, caption, floor};
use super::people::{hopping, neighbour, player, players_seat};
use super::seating::Seating;
use crate::draw::brush::Brush;
use crate::draw::localizer::{Label, Person};
use crate::draw::proof::stage::{Stage, eased};
use crate::draw::theme::Look;
use crate::study::challenge::round::Round;

/// The player is on the way from one seat to another. With no seat they wait in the middle.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[non_exhaustive]
pub struct Choice {
    #[tsify(optional)]
    from: Option<u32>,
    #[tsify(optional)]
    seat: Option<u32>,
    /// From 0 to 1.
    arrived: f64,
}

pub(crate) fn paint(brush: &mut dyn Brush, look: Look, round: Round, choice: Choice) {
    let (stage, seating) = (&mut Stage::new(brush, look), Seating::new(&look, round.n));
    floor(stage, &seating);
    for seat in (1..=round.n).filter(|seat| choice.seat != Some(*seat)) {
        neighbour(stage, &seating, seat, seating.spot(seat), Pose::default());
    }
    if let Some(clue) = round.clue {
        guides::clue(stage, &seating, clue);
    }
    if seating.seat_radius < LEAST_NUMBERED {
        guides::scale(stage, &seating);
    }
    guides::opening(stage, &seating, round.k);

    let moved = eased(choice.arrived, 0.0, 1.0);
    let (from, to) = (player(stage, &seating, choice.from), player(stage, &seating, choice.seat));
    let words =
        choice.seat.map_or(Label::You, |seat| Label::Seat(Person { seat, name: String::new() }));
    caption(stage, &seating, &words, f64::from(choice.seat.is_none()), stage.theme.vote);
    if let Some(seat) = choice.seat {
        players_seat(stage, &seating, seat);
    }
    hopping(from, to, moved).paint(stage);
}
