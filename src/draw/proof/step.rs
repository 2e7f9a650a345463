//! One more person moves the last seat on by k.

use super::dots::Dots;
use super::ring::{Ring, Role, Size, paint_growing};
use super::stage::{Area, Stage, during, eased};
use super::{Proof, seconds_to_grow};
use crate::draw::localizer::Label;
use crate::draw::{Spot, between, mix};
use crate::math::cast::floor_u64;
use crate::study::proof::Beat;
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

    fn seconds(&self, index: usize) -> f64 {
        use StepBeat::*;
        match self.beats[index] {
            KnownSeat(_) => 0.8,
            Circle(_) | SecondNumbers(_) | OnePerson(_) | SkipsAhead(_) | EndsOnWrap(_) => 1.5,
            FirstLeaves(_) | RingCloses(_) => 2.2,
            Joins(_) => 2.8,
            Grows(run) | GrowsToFoot(run) => seconds_to_grow(run.n - run.from),
            EndsOnClimb(sum) => 0.8 + seconds_to_grow(sum.steps),
        }
    }

    fn paint(&self, stage: &mut Stage, index: usize, phase: f64) {
        use StepBeat::*;
        let beat = self.beats[index];
        let (whole, (aside, beside)) = (stage.whole, stage.shared(1.0));
        let (n, start, near) = (self.n, &self.start, &self.near);
        // The plot starts close up, so that the first dots are large, and draws back as the ring grows.
        let ring = self.turn.n as f64;
        let drawn_back = match beat {
            OnePerson(_) | Joins(_) => 0.0,
            Grows(_) | GrowsToFoot(_) => eased(phase, 0.0, 0.8),
            _ => 1.0,
        };
        let has_run = self.beats.iter().any(|beat| matches!(beat, Grows(_) | GrowsToFoot(_)));
        let close_up = if has_run { CLOSE_UP.min(ring) } else { ring };
        let early = Dots::new(stage, beside, start, 1, mix(close_up, ring, drawn_back));
        let own = Dots::new(stage, beside, near, near.first_in_view(n), n as f64);
        let grow = |stage: &mut Stage, dots: &Dots, graph: &Stretch, size: Size| {
            dots.axes(stage);
            dots.points(stage, size.nearest());
            dots.current(stage, size);
            paint_growing(stage, aside, graph, size, 0.0);
        };
        match beat {
            Circle(turn) => first_turn(stage, turn, 0.0),
            FirstLeaves(turn) => first_turn(stage, turn, phase),
            RingCloses(turn) => smaller_game(stage, whole, turn, phase, 0.0, 0.0),
            SecondNumbers(turn) => smaller_game(stage, whole, turn, 1.0, phase, 0.0),
            KnownSeat(turn) => smaller_game(stage, whole, turn, 1.0, 1.0, phase),
            OnePerson(turn) => {
                let area = stage.shared(eased(phase, 0.0, 0.5)).0;
                stage.faded(1.0 - during(phase, 0.0, 0.35), &mut |stage| {
                    smaller_game(stage, area, turn, 1.0, 1.0, 1.0)
                });
                stage.faded(during(phase, 0.3, 0.55), &mut |stage| {
                    early.axes(stage);
                    let seat = paint_growing(stage, area, start, Size::exactly(1), 0.0);
                    become_dot(stage, &early, seat, 1, eased(phase, 0.55, 1.0));
                });
            }
            Joins(turn) => {
                early.axes(stage);
                early.points(stage, turn.smaller);
                stage.faded(1.0 - during(phase, 0.0, 0.15), &mut |stage| {
                    early.current(stage, Size::exactly(turn.smaller))
                });
                let seat = joining(stage, aside, turn, during(phase, 0.0, 0.7));
                become_dot(stage, &early, seat, turn.n, eased(phase, 0.72, 1.0));
            }
            Grows(run) | GrowsToFoot(run) => {
                grow(stage, &early, start, Size::along(run.from, run.n, eased(phase, 0.0, 1.0)));
            }
            SkipsAhead(skip) => {
                stage.faded(1.0 - during(phase, 0.0, 0.5), &mut |stage| {
                    grow(stage, &early, start, Size::exactly(skip.from))
                });
                stage.faded(during(phase, 0.5, 1.0), &mut |stage| {
                    grow(stage, &own, near, Size::exactly(skip.n))
                });
            }
            EndsOnClimb(sum) => {
                grow(stage, &own, near, Size::along(sum.end, sum.n, eased(phase, 0.0, 0.8)));
                stage.faded(during(phase, 0.8, 1.0), &mut |stage| own.slope(stage, sum));
            }
            EndsOnWrap(turn) => {
                grow(stage, &own, near, Size::along(turn.smaller, turn.n, eased(phase, 0.0, 1.0)))
            }
        }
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

/// The ring without its first leaver, as it closes and then turns until the next to speak is on
/// top. Returns it, and the angle of the seat that has so many before it in the smaller game.
fn closing(area: Area, turn: Move, phase: f64) -> (Ring, impl Fn(u64) -> f64) {
    let size = turn.n as f64 - eased(phase, 0.0, 0.45);
    let top = turn.leaver as f64 / turn.n as f64 * (1.0 - eased(phase, 0.45, 1.0));
    (Ring::new(area, size), move |before: u64| top + before as f64 / size)
}

fn old_seat(turn: Move, before: u64) -> u64 {
    (turn.leaver + before) % turn.n + 1
}

/// Each share runs from 0 to 1: the ring closes, gets second numbers, and shows its last seat.
fn smaller_game(stage: &mut Stage, area: Area, turn: Move, closed: f64, numbered: f64, known: f64) {
    let (ring, angle) = closing(area, turn, closed);
    let (size, amber) =
        ((1.05 * ring.seat_radius).clamp(10.0, 1.4 * stage.em), stage.theme.pointer);
    let inside = |before| ring.spot(angle(before), -ring.seat_radius - 1.1 * size);
    ring.outline(stage);
    for before in 0..turn.smaller {
        ring.seat(stage, angle(before), old_seat(turn, before), Role::Plain);
        let appeared = (numbered * (turn.smaller + 3) as f64 - before as f64) / 3.0;
        let dimmed = if before + 1 == turn.before { 1.0 } else { 1.0 - 0.6 * known };
        stage.faded(appeared.min(dimmed), &mut |stage| {
            stage.bold(&(before + 1).to_string(), inside(before), size, 2.0 * size, amber);
        });
    }
    ring.pointer(stage, angle(0), 1.7 * size * eased(numbered, 0.0, 0.15));
    stage.faded(1.0 - 2.0 * known, &mut |stage| ring.caption(stage, turn.smaller, None));
    stage.faded(known, &mut |stage| {
        ring.seat(stage, angle(turn.before - 1), turn.seat, Role::Last);
        stage.brush.ring(inside(turn.before - 1), 0.95 * size, 1.5, amber);
    });
    stage.faded(2.0 * known - 1.0, &mut |stage| sum_in_middle(stage, ring, turn));
}

/// Each number has the colour of its place in the picture.
fn sum_in_middle(stage: &mut Stage, ring: Ring, turn: Move) {
    let theme = stage.theme;
    let joint = format!(" + {} {} ", stage.number(turn.k), if turn.laps == 0 { '=' } else { '→' });
    let parts = [
        (turn.before.to_string(), theme.pointer),
        (joint, theme.ink),
        (turn.seat.to_string(), theme.chosen),
    ];
    let ems: f64 = parts.iter().map(|(text, _)| stage.width(text, 1.12)).sum();
    let size = (0.2 * ring.radius).min(1.15 * (ring.radius - ring.seat_radius) / ems);
    let mut x = ring.centre.0 - ems * size / 2.0;
    for (text, colour) in parts {
        let width = stage.width(&text, 1.12 * size);
        stage.bold(&text, (x + width / 2.0, ring.centre.1), size, 2.0 * width, colour);
        x += width;
    }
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
    for number in (1..=floor_u64(counted)).filter(|_| is_counted) {
        let depth = ring.seat_radius + (0.9 + 1.15 * ((number - 1) / n) as f64) * stage.em;
        let spot = ring.spot(angle((before + number) as f64), -depth);
        stage.bold(&number.to_string(), spot, 1.15 * stage.em, 2.0 * stage.em, stage.theme.pointer);
    }
    let place = before as f64 + counted.floor() + eased(counted.fract(), 0.0, 0.7);
    ring.seat(stage, angle(place), (floor_u64(place.round()) - 1) % n + 1, Role::Last);
    ring.caption(stage, n, None);
    ring.spot(angle(place), 0.0)
}
