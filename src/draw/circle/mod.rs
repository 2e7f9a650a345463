//! The elimination circle. It moves smoothly, so it is painted in fractional pixels with a brush
//! and not through plotters.

pub(crate) mod brush;
mod centre;
pub(crate) mod layout;
pub(crate) mod moment;
mod pointer;
mod seats;

use self::brush::Brush;
use self::layout::Layout;
use self::moment::Moment;
use super::theme::Look;
use crate::math::cast::to_usize;
use crate::math::counting::Game;

/// A game and the people in it.
pub(crate) struct Circle {
    pub game: Game,
    /// The game ends when this many are left. Needs 1..=n.
    remain: u32,
    /// The label of the first seat: 0 or 1.
    first_label: u32,
    /// For the first seats; there may be fewer than n.
    names: Vec<String>,
    /// The longest short name, in characters.
    longest_name: usize,
}

impl Circle {
    pub fn new(game: Game, remain: u32, first_label: u32, names: Vec<String>) -> Self {
        let circle = Self { game, remain, first_label, names, longest_name: 0 };
        let shown = (1..=circle.game.size()).map_while(|seat| circle.short_name(seat));
        let longest_name = shown.map(|name| name.chars().count()).max().unwrap_or(0);
        Self { longest_name, ..circle }
    }

    pub fn layout(&self, look: Look) -> Layout {
        Layout::new(look, self.game.size(), self.longest_name)
    }

    pub fn paint(
        &self,
        brush: &mut impl Brush,
        layout: &Layout,
        moment: &Moment,
        guess: Option<u32>,
    ) {
        brush.clear(layout.look.theme.paper);
        seats::paint(brush, self, layout, moment, guess);
        pointer::paint(brush, layout, moment);
        centre::paint(brush, self, layout, moment);
    }

    fn label(&self, seat: u32) -> String {
        (seat - 1 + self.first_label).to_string()
    }

    fn name(&self, seat: u32) -> Option<String> {
        self.names.get(to_usize((seat - 1).into())).map(|name| cut(name, 28))
    }

    /// "Christopher Nguyen" becomes "Christopher N.", to fit beside its seat.
    fn short_name(&self, seat: u32) -> Option<String> {
        const LONGEST_IN_FULL: usize = 10;
        let name = self.name(seat)?;
        let mut words = name.split(' ');
        let (first, last) = (words.next()?, words.next_back().and_then(|word| word.chars().next()));
        Some(match last {
            Some(initial) if name.chars().count() > LONGEST_IN_FULL => {
                format!("{} {initial}.", cut(first, 11))
            }
            _ => cut(&name, 13),
        })
    }
}

fn cut(text: &str, longest: usize) -> String {
    if text.chars().count() > longest {
        text.chars().take(longest - 1).chain(['…']).collect()
    } else {
        text.into()
    }
}
