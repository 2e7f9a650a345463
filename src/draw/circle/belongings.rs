//! What a seat has in games other than the paper's, drawn just outside it: lives, and a number or
//! a card.

use std::f64::consts::TAU;

use super::layout::Layout;
use super::moment::Moment;
use super::{Cards, Circle};
use crate::draw::Spot;
use crate::draw::brush::{Brush, TextStyle};
use crate::draw::theme::Colour;

/// The depth of each band, in the layout's units.
const LIVES_DEPTH: f64 = 15.0;
const TAG_DEPTH: f64 = 25.0;
/// A circle of so few has room to show them larger.
const MOST_ROOMY_SEATS: u32 = 16;
const ROOMY_SCALE: f64 = 1.35;
/// Hearts that would be smaller, or more, give way to their number.
const LEAST_HEART: f64 = 3.2;
const MOST_HEARTS: u32 = 5;

fn lives_depth(circle: &Circle) -> f64 {
    if circle.game.lives() > 1 { LIVES_DEPTH } else { 0.0 }
}

/// The room that they need round the ring, in the layout's units.
pub(super) fn margin(circle: &Circle) -> f64 {
    depth(circle) * if circle.game.size() <= MOST_ROOMY_SEATS { ROOMY_SCALE } else { 1.0 }
}

fn depth(circle: &Circle) -> f64 {
    let has_tags = circle.game.held(1).is_some() || circle.cards != Cards::None;
    lives_depth(circle) + if has_tags { TAG_DEPTH } else { 0.0 }
}

pub(super) fn paint(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, moment: &Moment) {
    if layout.margin == 0.0 {
        return;
    }
    for seat in 1..=layout.size {
        let is_seated = circle.game.is_seated(seat, moment.taken);
        if circle.game.lives() > 1 && is_seated {
            paint_lives(brush, circle, layout, moment, seat);
        }
        paint_tag(brush, circle, layout, moment, seat);
    }
}

/// How far apart neighbours are, this far outside the ring.
fn pitch(layout: &Layout, outwards: f64) -> f64 {
    TAU * (layout.radius + outwards) / f64::from(layout.size)
}

fn paint_lives(
    brush: &mut dyn Brush,
    circle: &Circle,
    layout: &Layout,
    moment: &Moment,
    seat: u32,
) {
    let (theme, unit, lives) =
        (layout.look.theme, layout.margin / depth(circle), circle.game.lives());
    let left = circle.game.lives_left(seat, moment.taken);
    let loss = moment.loss.or(moment.fade).filter(|_| moment.speaker() == Some(seat));
    let outwards = layout.seat_radius + 0.62 * LIVES_DEPTH * unit;
    let room = 0.82 * pitch(layout, outwards);
    let size = (6.0 * unit).min(room / (2.3 * f64::from(lives)));
    if lives > MOST_HEARTS || size < LEAST_HEART {
        let colour = if loss.is_some() { theme.pointer } else { theme.ink };
        let number = (left - u32::from(loss.is_some())).to_string();
        let size = (13.0 * unit).min(room / (0.7 * number.len() as f64 + 0.9));
        let (x, y) = layout.spot(seat, outwards + 0.2 * size);
        let half = 0.33 * size * number.len() as f64;
        paint_heart(brush, (x - half - 0.05 * size, y), 0.38 * size, colour);
        let style = TextStyle { bold: true, ..TextStyle::new(size, colour) };
        return brush.text(&number, (x + 0.42 * size, y), style);
    }
    for life in 0..lives {
        let along = (f64::from(life) - f64::from(lives - 1) / 2.0) * 2.3 * size;
        let spot = layout.spot(f64::from(seat) + along / pitch(layout, outwards), outwards);
        paint_heart(brush, spot, size, theme.crowd);
        paint_heart(brush, (spot.0, spot.1 + 0.04 * size), size - 1.3, theme.paper);
        match loss.filter(|_| life + 1 == left) {
            // The life that is lost swells as it fades.
            Some(loss) => {
                brush.set_opacity(1.0 - loss * loss);
                paint_heart(brush, spot, size * (1.0 + 1.2 * loss), theme.pointer);
                brush.set_opacity(1.0);
            }
            None if life < left => paint_heart(brush, spot, size, theme.ink),
            None => {}
        }
    }
}

/// Two discs on the upper sides of a tilted square.
fn paint_heart(brush: &mut dyn Brush, (x, y): Spot, half_width: f64, colour: Colour) {
    let (reach, y) = (0.83 * half_width, y + 0.08 * half_width);
    brush.polygon(&[(x, y + reach), (x - reach, y), (x, y - reach), (x + reach, y)], colour);
    for side in [-0.5, 0.5] {
        brush.disc((x + side * reach, y - 0.5 * reach), 0.71 * reach, colour);
    }
}

fn paint_tag(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, moment: &Moment, seat: u32) {
    let (theme, unit, game) = (layout.look.theme, layout.margin / depth(circle), &circle.game);
    let is_seated = game.is_seated(seat, moment.taken);
    let text = match (game.held(seat), circle.cards) {
        (Some(number), _) => {
            let sign = if number < 0 { "−" } else { "" };
            format!("{sign}{}", brush.localizer().compact(number.unsigned_abs()))
        }
        (None, Cards::FaceDown) if is_seated && !moment.is_over => "?".into(),
        (None, Cards::FaceDown | Cards::FaceUp) => game.rank(seat).to_string(),
        (None, Cards::None) => return,
    };
    // The number that sets this turn's count, or the card just dealt, is lit.
    let is_lit = !moment.is_over && circle.last_reached(moment) == Some(seat);
    let outwards = layout.seat_radius + (lives_depth(circle) + 0.68 * TAG_DEPTH) * unit;
    let room = 0.9 * pitch(layout, outwards);
    let height = (0.43 * TAG_DEPTH * unit).min(0.42 * room);
    let size = 1.4 * height;
    let width =
        (0.5 * size * brush.localizer().ems(&text) + 0.25 * size).min(0.5 * room).min(22.0 * unit);
    let (x, y) = layout
        .spot(seat, outwards + (width - height).max(0.0) * layout.angle(seat.into()).sin().abs());
    let corners = |inset: f64| {
        let (across, down) = (width.max(0.75 * height) - inset, height - inset);
        [
            (x - across, y - down),
            (x + across, y - down),
            (x + across, y + down),
            (x - across, y + down),
        ]
    };
    let edge = if is_seated { theme.soft_ink } else { theme.grid };
    brush.polygon(&corners(0.0), if is_lit { theme.pointer } else { edge });
    brush.polygon(&corners(1.0), if is_lit { theme.counted } else { theme.paper });
    let style =
        TextStyle { bold: true, most_width: 1.8 * width, ..TextStyle::new(size, theme.ink) };
    brush.set_opacity(if is_seated || is_lit { 1.0 } else { 0.35 });
    brush.text(&text, (x, y), style);
    brush.set_opacity(1.0);
}
