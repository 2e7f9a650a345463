//! The game with the player in it, and how it ended.

use std::f64::consts::PI;

use super::confetti;
use super::figure::{Figure, Pose};
use super::guides::{self, LEAST_NUMBERED, caption, floor};
use super::people::{LEAST_FIGURE, badge, halo, hopping, neighbour, player, players_seat};
use super::seating::Seating;
use super::timeline::{FINALE, GOODBYE, Timeline};
use crate::draw::brush::Brush;
use crate::draw::distance;
use crate::draw::localizer::Label;
use crate::draw::proof::stage::{Stage, during, eased};
use crate::draw::theme::Look;
use crate::study::challenge::round::Round;

/// A larger circle says how many remain.
const MOST_AT_A_GLANCE: u32 = 12;

/// `now` is in seconds after "Go".
pub(crate) fn paint(
    brush: &mut dyn Brush,
    look: Look,
    round: Round,
    seat: u32,
    timeline: &Timeline,
    now: f64,
) {
    let now = now.clamp(0.0, timeline.length() + FINALE);
    let full = Seating::new(&look, round.n);
    let game = Game {
        round,
        seat,
        last: round.puzzle().solved().last,
        timeline,
        now,
        finale: (now - timeline.length()) / FINALE,
        full,
        seating: full.thinned(timeline.remaining(now)),
    };
    let stage = &mut Stage::new(brush, look);
    floor(stage, &full);
    game.empty_seats(stage);
    game.clue(stage);
    game.neighbours(stage);
    if let Some(call) = timeline.call(now) {
        guides::call(stage, &game.seating, call);
    }
    game.caption(stage);
    game.player(stage);
}

struct Game<'a> {
    round: Round,
    seat: u32,
    last: u32,
    timeline: &'a Timeline,
    now: f64,
    /// From 0 to 1 after the game, and negative during it.
    finale: f64,
    /// As the round began, and as it is now.
    full: Seating,
    seating: Seating,
}

impl Game<'_> {
    fn since_leaving(&self, seat: u32) -> f64 {
        self.timeline.since_leaving(seat, self.now)
    }

    fn is_won(&self) -> bool {
        self.seat == self.last
    }

    fn badge_radius(&self) -> f64 {
        self.full.empty_radius().max(0.075 * self.full.edge)
    }

    fn last_seat(&self, stage: &mut Stage) {
        badge(stage, self.full.spot(self.last), self.badge_radius(), self.last, stage.theme.chosen);
    }

    /// Somebody else is last. In a crowd they then give way to their number, to leave the seats
    /// around them in view.
    fn other_winner(&self, stage: &mut Stage) {
        let (seating, cheer) = (&self.seating, eased(self.finale, 0.0, 0.15));
        let is_crowd = self.full.seat_radius < LEAST_FIGURE;
        let gone = if is_crowd { during(self.finale, 0.3, 0.45) } else { 0.0 };
        stage.faded(gone, &mut |stage| self.last_seat(stage));
        stage.faded(1.0 - gone, &mut |stage| {
            halo(stage, seating, self.last, 0.3 * cheer, stage.theme.chosen);
            neighbour(stage, seating, self.last, seating.spot(self.last), Pose::cheering(cheer));
        });
    }

    fn empty_seats(&self, stage: &mut Stage) {
        let theme = stage.theme;
        let radius = self.full.empty_radius();
        for seat in (1..=self.round.n).filter(|seat| self.since_leaving(*seat) > 0.0) {
            let spot = self.full.spot(seat);
            stage.brush.disc(spot, radius, theme.grid);
            if radius >= LEAST_NUMBERED {
                stage.text(&seat.to_string(), spot, 1.05 * radius, theme.soft_ink);
            }
        }
        if self.since_leaving(self.seat) > 0.0 {
            let (spot, radius) = (self.full.spot(self.seat), self.badge_radius());
            // In a crowd, a near miss would lie under the winner.
            let is_covered = distance(spot, self.full.spot(self.last)) < 1.4 * radius;
            let spot =
                if is_covered { self.full.inside(self.seat.into(), 2.1 * radius) } else { spot };
            badge(stage, spot, radius, self.seat, theme.vote);
        }
    }

    fn neighbours(&self, stage: &mut Stage) {
        let speaker = self.timeline.call(self.now).map(|call| call.seat);
        for seat in (1..=self.round.n).filter(|seat| *seat != self.seat) {
            let (since, seating) = (self.since_leaving(seat), &self.seating);
            if since >= 0.0 {
                // They stay the size that they left at.
                let seating = self.full.thinned(self.timeline.remaining(self.now - since));
                let depth = seating.seat_radius * (1.0 - 0.7 * eased(since, 0.0, GOODBYE));
                stage.faded(1.0 - during(since, 0.45 * GOODBYE, GOODBYE), &mut |stage| {
                    let spot = seating.at_depth(seat.into(), depth);
                    neighbour(stage, &seating, seat, spot, Pose::waving(since, GOODBYE));
                });
            } else if self.finale >= 0.0 {
                self.other_winner(stage);
            } else {
                halo(stage, seating, seat, f64::from(speaker == Some(seat)), stage.theme.counted);
                neighbour(stage, seating, seat, seating.spot(seat), Pose::default());
            }
        }
        if speaker == Some(self.seat) {
            halo(stage, &self.seating, self.seat, 1.0, stage.theme.counted);
        }
    }

    fn clue(&self, stage: &mut Stage) {
        if let Some(clue) = self.round.clue {
            stage.faded(during(self.finale, 0.1, 0.2), &mut |stage| {
                let radius = self.full.empty_radius();
                stage.brush.ring(
                    self.full.spot(clue.last),
                    radius.max(4.0),
                    2.0,
                    stage.theme.chosen,
                );
                guides::hops(stage, &self.full, clue, during(self.finale, 0.2, 0.7));
            });
        }
    }

    /// How far the player has come from their seat to the middle, to watch or to be cheered.
    fn stepped_in(&self) -> f64 {
        if self.is_won() {
            eased(self.finale, 0.0, 0.22)
        } else {
            eased(self.since_leaving(self.seat), 0.2, 0.9)
        }
    }

    fn caption(&self, stage: &mut Stage) {
        let (theme, count) = (stage.theme, self.timeline.seated(self.now));
        if self.finale >= 0.0 {
            let words = Label::LastSeat { seat: self.last.into() };
            stage.faded(during(self.finale, 0.1, 0.25), &mut |stage| {
                caption(stage, &self.seating, &words, f64::from(self.is_won()), theme.chosen);
            });
        } else if self.round.n > MOST_AT_A_GLANCE && count > 1 {
            caption(
                stage,
                &self.seating,
                &Label::Remain { count },
                self.stepped_in(),
                theme.soft_ink,
            );
        }
    }

    fn player(&self, stage: &mut Stage) {
        let (seated, middle) =
            (player(stage, &self.seating, Some(self.seat)), player(stage, &self.seating, None));
        let mut figure =
            hopping(seated, Figure { number: Some(self.seat), ..middle }, self.stepped_in());
        let since = self.since_leaving(self.seat);
        if since >= 0.0 {
            figure.pose = Pose::waving(since, 2.0 * GOODBYE);
        } else if self.finale < 0.0 {
            players_seat(stage, &self.seating, self.seat);
        } else {
            self.last_seat(stage);
            confetti::burst(stage, self.full.centre, self.full.edge, during(self.finale, 0.2, 1.0));
            let bounce = (3.0 * PI * during(self.finale, 0.22, 0.8)).sin().abs();
            figure.spot.1 -= 0.25 * figure.radius * bounce;
            figure.pose = Pose::cheering(eased(self.finale, 0.0, 0.15));
        }
        // After a miss they leave the middle, so that nobody takes them for the winner.
        let gone = if self.is_won() { 0.0 } else { during(self.finale, 0.0, 0.12) };
        stage.faded(1.0 - gone, &mut |stage| figure.paint(stage));
        if self.is_won() {
            stage.faded(during(self.finale, 0.15, 0.25), &mut |stage| figure.crown(stage));
        }
    }
}
