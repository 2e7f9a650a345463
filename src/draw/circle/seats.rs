//! The seats: numbered discs where they fit, and ticks where they do not.

use std::f64::consts::TAU;

use super::layout::{Layout, NamePlace};
use super::moment::Moment;
use super::{Circle, names};
use crate::draw::brush::{Brush, TextStyle};
use crate::draw::theme::Colour;

/// Beyond this, one tick stands for several seats, and its length for the share still taken.
const MOST_TICKS: u32 = 360;

/// Whoever has left loses their disc, and their ink fades to this, which keeps a contrast of 4.5 to 1.
const LEFT_OPACITY: f64 = 0.62;

pub(super) fn paint(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, moment: &Moment) {
    if layout.has_discs {
        brush.ring(layout.centre, layout.radius, 1.0, layout.look.theme.grid);
        (1..=layout.size).for_each(|seat| paint_disc(brush, circle, layout, moment, seat));
    } else {
        paint_ticks(brush, circle, layout, moment);
        paint_scale(brush, circle, layout);
    }
}

fn paint_disc(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, moment: &Moment, seat: u32) {
    let (theme, spot, radius) = (layout.look.theme, layout.spot(seat, 0.0), layout.seat_radius);
    let is_speaking = moment.speaker() == Some(seat);
    let is_leaving = is_speaking && moment.fade.is_some();
    if circle.game.is_seated(seat, moment.taken) && !is_leaving {
        let (fill, edge) =
            if is_speaking { (theme.counted, theme.pointer) } else { (theme.seat, theme.soft_ink) };
        brush.disc(spot, radius, fill);
        brush.ring(spot, radius, layout.look.zoom, edge);
    } else {
        brush.disc(spot, radius, theme.paper);
        brush.set_opacity(LEFT_OPACITY);
    }
    paint_label(brush, circle, layout, seat, theme.ink, false);
    if let Some(name) = circle.name(seat).filter(|_| layout.name_place == NamePlace::OnSpokes) {
        names::paint(brush, layout, seat, &name, theme.ink);
    }
    brush.set_opacity(1.0);
}

/// What is written on the seat itself.
pub(super) fn paint_label(
    brush: &mut dyn Brush,
    circle: &Circle,
    layout: &Layout,
    seat: u32,
    colour: Colour,
    bold: bool,
) {
    let (radius, (x, mut y)) = (layout.mark_radius(), layout.spot(seat, 0.0));
    let mut size = (if layout.size > 99 { 0.95 } else { 1.12 } * radius).min(26.0 * layout.unit);
    if let Some(name) = circle.name(seat).filter(|_| layout.name_place == NamePlace::OnSeats) {
        names::paint(brush, layout, seat, &name, colour);
        (y, size) = (y - 0.42 * radius, 0.48 * radius);
    }
    let style = TextStyle { bold, most_width: 1.8 * radius, ..TextStyle::new(size, colour) };
    brush.text(&circle.label(seat), (x, y), style);
}

fn paint_ticks(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, moment: &Moment) {
    let (theme, depth) = (layout.look.theme, layout.seat_radius);
    let (size, count) = (layout.size, layout.size.min(MOST_TICKS));
    let leaver = moment.fade.zip(moment.speaker());
    // With several lives, a tick shortens with each that is lost.
    let lives = f64::from(circle.game.lives());
    let presence = |seat: u32| match leaver {
        Some((fade, leaver)) if leaver == seat => (1.0 - fade) / lives,
        _ if lives > 1.0 => f64::from(circle.game.lives_left(seat, moment.taken)) / lives,
        _ => f64::from(circle.game.is_seated(seat, moment.taken)),
    };
    let (mut places, mut taken) = (Vec::new(), Vec::new());
    for tick in 0..count {
        let (first, last) = (tick * size / count + 1, (tick + 1) * size / count);
        let share = (first..=last).map(presence).sum::<f64>() / f64::from(last - first + 1);
        let middle = 1.0 + f64::from(tick) * f64::from(size) / f64::from(count);
        let spoke =
            |length: f64| (layout.spot(middle, -depth), layout.spot(middle, length - depth));
        places.push(spoke(2.0 * depth));
        if share > 0.0 {
            taken.push(spoke((2.0 * depth * share).max(2.0)));
        }
    }
    let width = (0.6 * TAU * layout.radius / f64::from(count)).min(5.0);
    brush.lines(&places, width, theme.grid);
    brush.lines(&taken, width, theme.soft_ink);
}

/// Round seat numbers outside a ring of ticks.
fn paint_scale(brush: &mut dyn Brush, circle: &Circle, layout: &Layout) {
    let theme = layout.look.theme;
    let step = [5, 10, 20, 50, 100, 200, 500]
        .into_iter()
        .find(|step| layout.size / step <= 20)
        .unwrap_or(1000);
    let round = (1..)
        .map(|index| circle.numbering.seat(index * step))
        .take_while(|seat| seat + step / 2 <= layout.size);
    for seat in [1].into_iter().chain(round) {
        let edge = layout.seat_radius;
        brush.lines(
            &[(layout.spot(seat, edge + 1.0), layout.spot(seat, edge + 5.0))],
            1.0,
            theme.ink,
        );
        brush.text(
            &circle.label(seat),
            layout.spot(seat, edge + 18.0 * layout.unit.max(0.8)),
            TextStyle::new(11.5 * layout.unit.max(0.8), theme.ink),
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::theme::Look;

    /// As WCAG defines it, plus the 0.05 of its contrast ratio.
    fn luminance(colour: Colour) -> f64 {
        let linear = |part: u8| ((f64::from(part) / 255.0 + 0.055) / 1.055).powf(2.4);
        let (red, green, blue) = colour.rgb();
        0.05 + 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
    }

    #[test]
    fn a_seat_that_has_left_can_still_be_read() {
        for is_dark in [false, true] {
            let theme = Look::new(400.0, 400.0, 1.0, is_dark, false).theme;
            let ink = luminance(theme.paper.towards(theme.ink, LEFT_OPACITY));
            let paper = luminance(theme.paper);
            assert!(ink.max(paper) / ink.min(paper) >= 4.5);
        }
    }
}
