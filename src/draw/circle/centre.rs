//! The words in the middle of the circle.

use super::layout::Layout;
use super::moment::Moment;
use super::{Cards, Circle, call, cut, names};
use crate::draw::brush::{Brush, TextStyle};
use crate::draw::localizer::{Label, Person};
use crate::math::cast::to_usize;

pub(super) fn paint(brush: &mut dyn Brush, circle: &Circle, layout: &Layout, moment: &Moment) {
    let (theme, game, localizer) = (layout.look.theme, &circle.game, brush.localizer());
    let count = game.remaining_after(moment.taken);
    let room = 2.0 * layout.clearing;
    let small = (0.085 * room).min(17.0 * layout.unit).max(12.0 * layout.unit.max(1.0));
    // The words around a name take about four ems.
    let person = |seat| {
        let whole = circle.person(seat);
        let most_ems = (room / small - 4.0).clamp(6.0, 10.0);
        let short = names::fitted(&whole.name, most_ems, localizer);
        let is_clear = short == whole.name || !names::is_shared(&short, &circle.names);
        // Without a name the sentence gives the seat.
        Person { name: if is_clear { short } else { String::new() }, ..whole }
    };
    let first = game.turn(moment.taken).first;
    let said = |number: u64, seat| match circle.rhyme.get(to_usize(number - 1)) {
        Some(word) => Label::Word { word: cut(word, 24) },
        None if game.is_across() => Label::Seat(person(seat)),
        None => Label::Said { number },
    };
    let (headline, caption, colour) = match (moment.said.last(), circle.last_leaver(moment)) {
        (Some(&(number, seat)), _) if game.is_across() => {
            let caption = if seat == first { Label::PointsAcross } else { Label::IsOpposite };
            (
                said(number, seat),
                caption,
                if moment.fade.is_some() { theme.ink } else { theme.pointer },
            )
        }
        (Some(&(number, seat)), _) if moment.fade.is_some() => {
            (said(number, seat), Label::Leaves(person(seat)), theme.ink)
        }
        (Some(&(number, seat)), _) if moment.loss.is_some() => {
            (said(number, seat), Label::LosesLife(person(seat)), theme.ink)
        }
        (Some(&(number, seat)), _) => {
            (said(number, seat), Label::Says(person(seat)), theme.pointer)
        }
        _ if circle.is_model => {
            (Label::Model, Label::ModelSeats { count: game.size() }, theme.soft_ink)
        }
        _ if moment.is_over && count == 1 => {
            (Label::Survivor(person(first)), Label::IsLast, theme.chosen)
        }
        _ if moment.is_over => (Label::Remain { count }, Label::AtTheEnd, theme.chosen),
        (None, Some(seat)) if circle.cards != Cards::None => {
            (Label::Remain { count }, Label::Dealt { card: game.rank(seat) }, theme.ink)
        }
        (None, Some(seat)) => (Label::Remain { count }, Label::IsOut(person(seat)), theme.ink),
        (None, None) if moment.taken > 0 => {
            let seat = game.turn(moment.taken - 1).reached;
            (Label::Remain { count }, Label::LostLife(person(seat)), theme.ink)
        }
        (None, None) if circle.cards != Cards::None => {
            (Label::Cards { count }, Label::InAStack, theme.ink)
        }
        (None, None) => (Label::People { count }, Label::Starts(person(first)), theme.ink),
    };
    let (headline, caption) = (localizer.say(&headline), localizer.say(&caption));
    let largest = if circle.is_model { 17.0 } else { 0.27 * room };
    let size = largest.min(0.76 * room / localizer.ems(&headline));
    let small = small.min(size.max(12.0)).min(1.15 * room / localizer.ems(&caption));
    let (x, y) = layout.centre;
    call::paint(brush, circle, layout, moment, y - 0.6 * small - 0.5 * largest);
    brush.text(
        &headline,
        (x, y - 0.6 * small),
        TextStyle { bold: true, most_width: room, ..TextStyle::new(size, colour) },
    );
    brush.text(
        &caption,
        (x, y + 0.5 * size + 0.4 * small),
        TextStyle { most_width: 0.96 * room, ..TextStyle::new(small, theme.soft_ink) },
    );
}
