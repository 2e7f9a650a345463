//! What people look like, in either theme. Shirts are quiet, so that the player stands out, and
//! nobody wears blue or red.

use crate::draw::theme::{Colour, Theme};
use crate::math::cast::seat_index;

pub(super) const EYES: Colour = Colour(0x22211F);
pub(super) const GOLD: Colour = Colour(0xF5BE2E);

// The lengths have no common factor, so no two people in a circle are alike.
const SKINS: [u32; 5] = [0xF2CDA7, 0xB07A4E, 0xE3B184, 0x96643F, 0xF8DCC0];
const HAIRS: [u32; 7] = [0x5A3D28, 0x33302D, 0xC99A3C, 0x45342A, 0x8F5A2B, 0x33302D, 0x77706A];
const SHIRTS: [u32; 3] = [0xDDD3BC, 0xCDD3C0, 0xD6D2CC];
const STYLES: [Hairstyle; 4] =
    [Hairstyle::Short, Hairstyle::Long, Hairstyle::Curly, Hairstyle::Bunches];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hairstyle {
    Short,
    Long,
    Curly,
    Bunches,
    Cap,
}

#[derive(Clone, Copy)]
pub(super) struct Outfit {
    pub skin: Colour,
    pub hair: Colour,
    pub style: Hairstyle,
    pub shirt: Colour,
}

impl Outfit {
    pub fn of_seat(seat: u32) -> Self {
        let index = seat_index(seat);
        let pick = |colours: &[u32]| Colour(colours[index % colours.len()]);
        let style = STYLES[index % STYLES.len()];
        Self { skin: pick(&SKINS), hair: pick(&HAIRS), style, shirt: pick(&SHIRTS) }
    }

    /// A cartoon's yellow, since it stands for anyone.
    pub fn of_player(theme: &Theme) -> Self {
        Self { skin: Colour(0xFBD66B), hair: theme.vote, style: Hairstyle::Cap, shirt: theme.vote }
    }
}
