//! The atlas's colours. A cell is lighter the greater J/n is, and fades where its row is only noise.
//!
//! One more person moves the last seat on by k, round a circle of n. If that is nearly a whole
//! number of laps the seat hardly moves, and the row is smooth: these are the waves and the ridges.

use super::theme::{ATLAS_STOPS, Colour, Theme};
use crate::math::cast::floor_index;
use crate::math::graph::atlas::FIXED;

/// Fading begins and ends where the seat moves by these shares of a lap.
const FADING: [f64; 2] = [0.1, 0.3];
/// The faintest cells still show their J/n.
const MOST_FADE: f64 = 0.84;
const FADES: usize = 16;

/// A colour for each byte of a cell, at each degree of fading.
pub(super) struct Palette(Vec<[Colour; 256]>);

impl Palette {
    pub fn new(theme: Theme) -> Self {
        let unfaded: [Colour; 256] = std::array::from_fn(|shade| {
            let place = (shade * (ATLAS_STOPS.len() - 1)) as f64 / 256.0;
            let stop = floor_index(place);
            ATLAS_STOPS[stop].towards(ATLAS_STOPS[stop + 1], place.fract())
        });
        let faded = |degree: usize| {
            let fade = MOST_FADE * degree as f64 / (FADES - 1) as f64;
            let mut colours = unfaded;
            colours.iter_mut().for_each(|colour| *colour = colour.towards(theme.seat, fade));
            colours[usize::from(FIXED)] = theme.fixed;
            colours
        };
        Self((0..FADES).map(faded).collect())
    }

    /// From J/n = 0 to just under 1.
    pub fn unfaded(&self) -> &[Colour] {
        &self.0[0][..usize::from(FIXED)]
    }

    pub fn colour(&self, shade: u8, n: u64, k: u64) -> Colour {
        let laps = k as f64 / n as f64;
        let moved = (laps - laps.round_ties_even()).abs();
        let share = (moved - FADING[0]) / (FADING[1] - FADING[0]);
        self.0[floor_index(share.clamp(0.0, 1.0) * (FADES - 1) as f64)][usize::from(shade)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::theme::Look;

    #[test]
    fn waves_and_ridges_have_the_most_contrast_and_later_seats_are_lighter_everywhere() {
        for dark in [false, true] {
            let theme = Look::new(9.0, 9.0, 1.0, dark, false).theme;
            let palette = Palette::new(theme);
            let greens = |n, k| [0, 85, 170, 254].map(|shade| palette.colour(shade, n, k).rgb().1);
            for (n, k, is_smooth) in [
                (100, 3, true),
                (98, 100, true),
                (50, 101, true),
                (100, 50, false),
                (66, 99, false),
            ] {
                let greens = greens(n, k);
                assert!(greens.is_sorted() && greens[3] - greens[0] > 25);
                assert_eq!(greens[3] - greens[0] > 200, is_smooth, "n={n} k={k}");
                assert_eq!(palette.colour(FIXED, n, k), theme.fixed);
            }
        }
    }
}
