//! The words in the middle of the circle.

use super::Circle;
use super::brush::{Brush, Lettering};
use super::layout::Layout;
use super::moment::Moment;
use crate::math::cast::to_usize;
use crate::text::print::grouped;

pub(super) fn paint(brush: &mut impl Brush, circle: &Circle, layout: &Layout, moment: &Moment) {
    let (theme, game) = (layout.look.theme, &circle.game);
    let order = game.order();
    let who =
        |seat: u32| circle.name(seat).unwrap_or_else(|| format!("seat {}", circle.label(seat)));
    let left = grouped((layout.size - moment.gone).into());
    let said = |number| format!("“{}”", grouped(number));
    let (headline, caption, colour) = match moment.said.last() {
        Some(&(number, seat)) if moment.fade.is_some() => {
            (said(number), format!("{} leaves", who(seat)), theme.pointer)
        }
        Some(&(number, seat)) => (said(number), format!("says {}", who(seat)), theme.pointer),
        None if moment.is_over && circle.remain == 1 => {
            let last = order[order.len() - 1];
            let name =
                circle.short_name(last).unwrap_or_else(|| format!("Seat {}", circle.label(last)));
            (name, "is the last one left".into(), theme.chosen)
        }
        None if moment.is_over => (format!("{left} remain"), "at the end".into(), theme.chosen),
        None if moment.gone == 0 => (
            format!("{left} people"),
            format!("{} starts", who(game.turn(0).shown(0).1)),
            theme.ink,
        ),
        None => (
            format!("{left} remain"),
            format!("{} is out", who(order[to_usize((moment.gone - 1).into())])),
            theme.ink,
        ),
    };
    let room = 2.0 * (layout.radius - layout.seat_radius - 26.0 * layout.unit).max(20.0);
    let size = (0.27 * room).min(1.25 * room / headline.chars().count() as f64);
    let small = (0.085 * room).clamp(12.0 * layout.unit.max(0.9), 17.0 * layout.unit);
    let (x, y) = layout.centre;
    brush.text(
        &headline,
        (x, y - 0.6 * small),
        Lettering { bold: true, most_width: room, ..Lettering::new(size, colour) },
    );
    brush.text(
        &caption,
        (x, y + 0.5 * size + 0.4 * small),
        Lettering { most_width: 0.92 * room, ..Lettering::new(small, theme.soft_ink) },
    );
}
