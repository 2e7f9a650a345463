//! The elimination circle. It moves smoothly, so it is painted in fractional pixels with a brush
//! and not through plotters.

mod belongings;
mod call;
mod centre;
mod counting;
pub(crate) mod layout;
mod marks;
pub(crate) mod moment;
mod names;
mod pointer;
mod seats;

use self::layout::Layout;
use self::moment::Moment;
use super::brush::Brush;
use super::localizer::{Localizer, Person};
use super::theme::Look;
use crate::math::cast::seat_index;
use crate::math::game::numbering::Numbering;
use crate::math::game::record::Record;

/// No screen has room for more names than this, so later ones are not measured.
const MOST_NAMED_SEATS: u32 = 600;

/// One very long name is shortened, and does not shrink all the others.
const MOST_NAME_EMS: f64 = 6.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cards {
    None,
    FaceUp,
    /// Each is turned over as it is dealt.
    FaceDown,
}

/// A game and the people in it.
pub(crate) struct Circle {
    pub game: Record,
    pub numbering: Numbering,
    /// It stands in for a circle too large to draw, so its last seat is not the answer.
    pub is_model: bool,
    /// A word for each number of the count, or none.
    pub rhyme: Vec<String>,
    pub cards: Cards,
    /// The seats that the visitor wants to save.
    pub picked: Vec<u32>,
    /// For the first seats; there may be fewer than n.
    names: Vec<String>,
    /// The width of the longest first name.
    name_ems: f64,
}

impl Circle {
    pub fn new(
        game: Record,
        numbering: Numbering,
        names: Vec<String>,
        localizer: &dyn Localizer,
    ) -> Self {
        let circle = Self {
            game,
            numbering,
            is_model: false,
            rhyme: Vec::new(),
            cards: Cards::None,
            picked: Vec::new(),
            names,
            name_ems: 0.0,
        };
        let shown =
            (1..=circle.game.size().min(MOST_NAMED_SEATS)).map_while(|seat| circle.name(seat));
        let name_ems =
            shown.map(|name| localizer.ems(names::first_name(&name))).fold(0.0, f64::max);
        Self { name_ems: name_ems.min(MOST_NAME_EMS), ..circle }
    }

    pub fn layout(&self, look: Look) -> Layout {
        Layout::with_margin(look, self.game.size(), self.name_ems, belongings::margin(self))
    }

    /// `votes` has a seat for each vote.
    pub fn paint(&self, brush: &mut dyn Brush, layout: &Layout, moment: &Moment, votes: &[u32]) {
        brush.clear(layout.look.theme.paper);
        pointer::paint(brush, layout, moment, self.rhyme.is_empty() && !self.game.is_across());
        seats::paint(brush, self, layout, moment);
        belongings::paint(brush, self, layout, moment);
        marks::paint_picked(brush, layout, &self.picked);
        marks::ring_voted_seats(brush, layout, votes);
        marks::paint(brush, self, layout, moment);
        marks::paint_tallies(brush, layout, votes);
        centre::paint(brush, self, layout, moment);
    }

    fn last_leaver(&self, moment: &Moment) -> Option<u32> {
        self.game.turn(moment.taken.checked_sub(1)?).leaver
    }

    fn last_reached(&self, moment: &Moment) -> Option<u32> {
        Some(self.game.turn(moment.taken.checked_sub(1)?).reached)
    }

    fn label(&self, seat: u32) -> String {
        self.numbering.label(seat).to_string()
    }

    fn person(&self, seat: u32) -> Person {
        Person { seat: self.numbering.label(seat), name: self.name(seat).unwrap_or_default() }
    }

    fn name(&self, seat: u32) -> Option<String> {
        self.names.get(seat_index(seat)).map(|name| cut(name, LONGEST_NAME))
    }
}

/// No circle has room for more letters, and fitting a name measures each shorter form.
const LONGEST_NAME: usize = 28;

fn cut(text: &str, longest: usize) -> String {
    if text.chars().count() > longest {
        text.chars().take(longest - 1).chain(['…']).collect()
    } else {
        text.into()
    }
}
