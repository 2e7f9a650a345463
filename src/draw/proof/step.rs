//! One more person moves the winner on by k.

use super::dots::Dots;
use super::ring::{Ring, Role, Size, paint_growing};
use super::smaller_game::{SmallerGame, seconds_to_play};
use super::stage::{Area, Stage, during, eased};
use super::{Proof, seconds_to_grow};
use crate::draw::localizer::Label;
use crate::draw::{Spot, between, mix};
use crate::math::cast::floor_u64;
use crate::study::proof::Beat;
use crate::study::proof::exercise::Exercise;
use crate::study::proof::facts::Move;
use crate::study::proof::step::{StepBeat, StepProof};
use crate::study::proof::stretch::Stretch;

const CLOSE_UP: f64 = 6.0;
/// A longer count is shown as a glide, with its whole laps left out.
const MOST_COUNTED_LAPS: u64 = 2;

impl Proof for StepProof {
    fn beats(&self) -> Vec<Beat> {
        self.beats.iter().copied().map(Beat::Step).collect()
    }

    fn exercise(&self) -> Exercise {
        self.question()
    }

    fn seconds(&self, index: usize) -> f64 {
        use StepBeat::*;
        match self.beats[index] {
            Circle(_) | SecondNumbers(_) | OnePerson(_) | SkipsAhead(_) | EndsOnWrap(_) => 1.5,
            FirstLeaves(_) | RingCloses(_) => 2.2,
            KnownSeat(turn) => seconds_to_play(turn.smaller),
            Joins(_) => 2.4,
            MovesOn(_) | Plotted(_) => 4.0,
            Grows(run) | GrowsToFoot(run) => seconds_to_grow(run.n - run.from),
            EndsOnClimb(sum) => 0.8 + seconds_to_grow(sum.steps),
        }
    }

    fn paint(&self, stage: &mut Stage, index: usize, phase: f64) {
        use StepBeat::*;
        let (whole, start, near) = (stage.whole, &self.start, &self.near);
        let own =
            Dots::new(stage, stage.shared(1.0).1, near, near.first_in_view(self.n), self.n as f64);
        match self.beats[index] {
            Circle(turn) => first_turn(stage, turn, 0.0),
            FirstLeaves(turn) => first_turn(stage, turn, phase),
            RingCloses(_) => self.smaller_game(stage, phase, 0.0, 0.0),
            SecondNumbers(_) => self.smaller_game(stage, 1.0, phase, 0.0),
            KnownSeat(_) => self.smaller_game(stage, 1.0, 1.0, phase),
            MovesOn(turn) => stage.crossfade(
                during(phase, 0.0, 0.2),
                &mut |stage| self.smaller_game(stage, 1.0, 1.0, 1.0),
                &mut |stage| _ = joining(stage, whole, turn, during(phase, 0.4, 1.0)),
            ),
            OnePerson(turn) => stage.crossfade(
                phase,
                &mut |stage| _ = joining(stage, whole, turn, 1.0),
                &mut |stage| paint_growing(stage, whole, start, Size::exactly(1), 0.0),
            ),
            Joins(turn) => _ = joining(stage, whole, turn, phase),
            Plotted(turn) => {
                let (area, early) =
                    (stage.shared(eased(phase, 0.0, 0.2)).0, self.early_dots(stage, 0.0));
                stage.faded(during(phase, 0.15, 0.3), &mut |stage| {
                    early.axes(stage);
                    early.points(stage, turn.smaller);
                });
                let seat = joining(stage, area, turn, during(phase, 0.35, 0.8));
                become_dot(stage, &early, seat, turn.n, eased(phase, 0.8, 1.0));
            }
            Grows(run) | GrowsToFoot(run) => {
                let early = self.early_dots(stage, eased(phase, 0.0, 0.8));
                self.grow(
                    stage,
                    &early,
                    start,
                    Size::along(run.from, run.n, eased(phase, 0.0, 1.0)),
                );
            }
            SkipsAhead(skip) => stage.crossfade(
                phase,
                &mut |stage| {
                    self.grow(stage, &self.early_dots(stage, 1.0), start, Size::exactly(skip.from))
                },
                &mut |stage| self.grow(stage, &own, near, Size::exactly(skip.n)),
            ),
            EndsOnClimb(sum) => {
                self.grow(stage, &own, near, Size::along(sum.end, sum.n, eased(phase, 0.0, 0.8)));
                if self.has_plot() {
                    stage.faded(during(phase, 0.8, 1.0), &mut |stage| own.slope(stage, sum));
                }
            }
            EndsOnWrap(turn) => {
                self.grow(
                    stage,
                    &own,
                    near,
                    Size::along(turn.smaller, turn.n, eased(phase, 0.0, 1.0)),
                );
            }
        }
    }
}

impl StepProof {
    /// A tiny circle ends before the plot has appeared.
    fn has_plot(&self) -> bool {
        self.beats.iter().any(|beat| matches!(beat, StepBeat::Plotted(_)))
    }

    /// The plot starts close up, so that the first dots are large, and draws back as the ring grows.
    fn early_dots(&self, stage: &Stage, drawn_back: f64) -> Dots<'_> {
        let is_run =
            |beat: &StepBeat| matches!(beat, StepBeat::Grows(_) | StepBeat::GrowsToFoot(_));
        let ring = self.turn.n as f64;
        let close_up = if self.beats.iter().any(is_run) { CLOSE_UP.min(ring) } else { ring };
        Dots::new(stage, stage.shared(1.0).1, &self.start, 1, mix(close_up, ring, drawn_back))
    }

    fn grow(&self, stage: &mut Stage, dots: &Dots, graph: &Stretch, size: Size) {
        if self.has_plot() {
            dots.axes(stage);
            dots.points(stage, size.nearest());
            dots.current(stage, size);
        }
        paint_growing(stage, stage.shared(self.has_plot().into()).0, graph, size, 0.0);
    }

    /// Each share runs from 0 to 1. The ring closes and turns until the next to speak is on top, gets
    /// new numbers, and is played out.
    fn smaller_game(&self, stage: &mut Stage, closed: f64, numbered: f64, played: f64) {
        let (Move { n, k, leaver, before, laps, seat, .. }, theme) = (self.turn, stage.theme);
        let size = n as f64 - eased(closed, 0.0, 0.45);
        let top = leaver as f64 / n as f64 * (1.0 - eased(closed, 0.45, 1.0));
        let joint = format!(" + {} {} ", stage.number(k), if laps == 0 { '=' } else { '→' });
        let game = SmallerGame {
            ring: Ring::new(stage.whole, size),
            order: &self.smaller_order,
            angle: &|number| top + (number - 1) as f64 / size,
            seat: &|number| (leaver + number - 1) % n + 1,
            sum: &[
                (before.to_string(), theme.pointer),
                (joint, theme.ink),
                (seat.to_string(), theme.chosen),
            ],
        };
        game.paint(stage, numbered, played);
    }
}

/// The last seat flies from the ring to its place in the plot.
fn become_dot(stage: &mut Stage, dots: &Dots, seat: Spot, n: u64, flown: f64) {
    if flown >= 1.0 {
        dots.points(stage, n);
    } else if flown > 0.0 {
        let radius = stage.em * mix(0.9, 0.3, flown);
        stage.brush.disc(between(seat, dots.spot(n), flown), radius, stage.theme.chosen);
    }
    stage.faded(during(flown, 0.85, 1.0), &mut |stage| dots.current(stage, Size::exactly(n)));
}

/// The count reaches k, and that seat steps out. Whole laps past the first are not shown.
fn first_turn(stage: &mut Stage, turn: Move, phase: f64) {
    let Move { n, k, leaver, .. } = turn;
    let ring = Ring::new(stage.whole, n as f64);
    let angle = |seat: u64| (seat - 1) as f64 / n as f64;
    let shown = if k > n { n + leaver } else { k };
    let said = floor_u64(during(phase, 0.0, 0.6) * shown as f64).min(shown - 1);
    let (speaker, gone) = (said % n + 1, eased(phase, 0.68, 1.0));
    ring.outline(stage);
    for seat in (1..=n).filter(|seat| phase == 0.0 || *seat != speaker) {
        ring.seat(stage, angle(seat), seat, Role::Plain);
    }
    ring.pointer(stage, angle(speaker) + gone / n as f64, 0.0);
    if phase == 0.0 || gone >= 1.0 {
        return ring.caption(stage, n - floor_u64(gone), None);
    }
    ring.leaver(stage, angle(speaker), speaker, Role::Counting, gone);
    let number = said + 1 + if said < n { 0 } else { k - shown };
    let words = stage.say(&Label::Said { number });
    stage.bold(&words, ring.centre, 0.3 * ring.radius, 1.2 * ring.radius, stage.theme.pointer);
}

/// One more seat joins, and the mark of the last seat counts on k round the larger ring. The
/// numbers stay inside it, one row for each time round. Returns the mark's spot.
fn joining(stage: &mut Stage, area: Area, turn: Move, phase: f64) -> Spot {
    let Move { n, k, smaller, before, .. } = turn;
    let joined = eased(phase, 0.0, 0.25);
    let size = smaller as f64 + joined;
    let (ring, angle) = (Ring::new(area, size), |seat: f64| (seat - 1.0) / size);
    ring.outline(stage);
    (1..n).for_each(|seat| ring.seat(stage, angle(seat as f64), seat, Role::Plain));
    stage.faded(joined, &mut |stage| {
        ring.seat(stage, mix(1.0, angle(n as f64), joined), n, Role::Plain)
    });

    let is_counted = k <= MOST_COUNTED_LAPS * n;
    let hops = if is_counted { k } else { (k - 1) % n + 1 };
    let counted = during(phase, 0.3, 1.0) * hops as f64;
    let type_size = (1.15 * ring.seat_radius).clamp(10.0, 1.15 * stage.em);
    for number in (1..=floor_u64(counted)).filter(|_| is_counted) {
        let depth = (1.12 * ring.seat_radius).max(0.85 * stage.em)
            + (0.75 + ((number - 1) / n) as f64) * type_size;
        let spot = ring.spot(angle((before + number) as f64), -depth);
        stage.bold(&number.to_string(), spot, type_size, 2.0 * type_size, stage.theme.pointer);
    }
    // The seat that won before stays marked.
    stage.brush.ring(
        ring.spot(angle(before as f64), 0.0),
        ring.seat_radius,
        2.0,
        stage.theme.chosen,
    );
    let place = before as f64 + counted.floor() + eased(counted.fract(), 0.0, 0.7);
    ring.seat(stage, angle(place), (floor_u64(place.round()) - 1) % n + 1, Role::Last);
    match phase {
        ..=0.0 => ring.caption(stage, smaller, Some(before)),
        1.0.. => ring.caption(stage, n, Some(turn.seat)),
        _ => ring.caption(stage, n, None),
    }
    ring.spot(angle(place), 0.0)
}
