//! What is painted over a seat: the leaver's cross, the survivor's star, and votes.

use std::f64::consts::TAU;

use super::Circle;
use super::layout::{Layout, NamePlace};
use super::moment::Moment;
use super::seats::paint_label;
use crate::draw::Spot;
use crate::draw::brush::{Brush, TextStyle};
use crate::draw::theme::Colour;

const MOST_MARKED_SURVIVORS: u32 = 24;

pub(super) fn paint(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, moment: &Moment) {
    let game = &circle.game;
    if let Some((fade, seat)) = moment.fade.zip(moment.speaker()) {
        paint_leaver(brush, layout, seat, fade);
    } else if moment.is_over {
        if game.remaining_after(moment.taken) <= MOST_MARKED_SURVIVORS {
            let survivors = (1..=layout.size).filter(|seat| game.is_seated(*seat, moment.taken));
            survivors.for_each(|seat| paint_survivor(brush, circle, layout, seat));
        }
    } else if let Some(seat) = circle.last_leaver(moment).filter(|_| layout.has_discs) {
        paint_leaver(brush, layout, seat, 1.0);
    }
}

/// Counting tints a seat. Leaving differs in shape, size and darkness too, so that it shows on a
/// washed-out screen: the seat swells into a crossed disc, which melts and leaves its cross.
fn paint_leaver(brush: &mut dyn Brush, layout: &Layout, seat: u32, fade: f64) {
    let (theme, spot, radius) = (layout.look.theme, layout.spot(seat, 0.0), layout.mark_radius());
    let (swell, melt) = ((fade / 0.15).min(1.0), ((fade - 0.65) / 0.35).max(0.0));
    let swollen = radius + 12.0 * layout.unit * swell * (1.0 - melt);
    brush.disc(spot, 0.9 * radius, theme.paper);
    paint_cross(brush, spot, radius, theme.ink);
    brush.set_opacity((1.0 - melt).max(0.0));
    brush.disc(spot, swollen, theme.ink);
    paint_cross(brush, spot, swollen, theme.paper);
    brush.set_opacity(1.0);
}

fn paint_cross(brush: &mut dyn Brush, (x, y): Spot, radius: f64, colour: Colour) {
    let arm = 0.5 * radius;
    let strokes = [-arm, arm].map(|rise| ((x - arm, y - rise), (x + arm, y + rise)));
    brush.lines(&strokes, 0.24 * radius, colour);
}

fn paint_survivor(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, seat: u32) {
    const RAYS: u32 = 24;
    let (theme, spot) = (layout.look.theme, layout.spot(seat, 0.0));
    let tip = if layout.name_place == NamePlace::OnSpokes { 5.0 } else { 7.0 };
    let corner = |index: u32| {
        let beyond = if index.is_multiple_of(2) { tip } else { tip - 5.0 };
        let reach = layout.mark_radius() + beyond * layout.unit;
        let (sin, cos) = (TAU * f64::from(index) / f64::from(RAYS)).sin_cos();
        (spot.0 + reach * sin, spot.1 - reach * cos)
    };
    brush.polygon(&(0..RAYS).map(corner).collect::<Vec<_>>(), theme.chosen);
    paint_label(brush, circle, layout, seat, theme.paper, true);
}

pub(super) fn paint_picked(brush: &mut dyn Brush, layout: &Layout, seats: &[u32]) {
    let (unit, colour) = (layout.unit, layout.look.theme.chosen);
    for seat in seats {
        brush.ring(layout.spot(*seat, 0.0), layout.seat_radius + 0.5 * unit, 4.0 * unit, colour);
    }
}

/// `votes` has a seat for each vote.
pub(super) fn ring_voted_seats(brush: &mut dyn Brush, layout: &Layout, votes: &[u32]) {
    let (radius, width) = (layout.seat_radius + layout.unit, 3.5 * layout.unit);
    for (seat, _) in tallies(votes) {
        brush.ring(layout.spot(seat, 0.0), radius, width, layout.look.theme.vote);
    }
}

/// A lone guess needs no count.
pub(super) fn paint_tallies(brush: &mut dyn Brush, layout: &Layout, votes: &[u32]) {
    let (theme, unit) = (layout.look.theme, layout.unit);
    let radius = (11.0 * unit).max(0.36 * layout.seat_radius).max(9.0);
    let plain = TextStyle::new(1.35 * radius, theme.paper);
    let style = TextStyle { bold: true, most_width: 1.7 * radius, ..plain };
    // Where a game uses the margin, they go inside the ring.
    let side = if layout.margin > 0.0 { -1.0 } else { 1.0 };
    for (seat, count) in tallies(votes).filter(|_| votes.len() > 1) {
        let spot = layout.spot(seat, side * (layout.seat_radius + 17.0 * unit - radius));
        brush.disc(spot, radius, theme.vote);
        brush.text(&count.to_string(), spot, style);
    }
}

/// Each seat that has votes, once, with how many.
fn tallies(votes: &[u32]) -> impl Iterator<Item = (u32, usize)> {
    let firsts = votes.iter().enumerate().filter(|(index, seat)| !votes[..*index].contains(seat));
    firsts.map(|(_, seat)| (*seat, votes.iter().filter(|vote| *vote == seat).count()))
}
