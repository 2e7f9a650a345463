//! From the pupils to their seats.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::first_names::first_names;
use super::pupil::{ClassListError, Pupil};
use crate::math::cast::{to_u64, to_usize};
use crate::math::limits::CIRCLE;

const MOST_CHARACTERS_IN_A_NAME: usize = 100;

/// A class, and how the teacher wants it seated.
#[derive(Debug, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Seating {
    /// In the order of the list.
    pub pupils: Vec<Pupil>,
    /// The seed of a shuffle.
    #[tsify(optional)]
    pub shuffle: Option<u32>,
    /// Whether to show given names alone, with as much more as tells two apart.
    pub first_names: bool,
}

/// Who sits in a seat.
#[derive(Debug, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Seat {
    /// Their place in the list, from 0.
    pub pupil: usize,
    /// The name to show.
    pub name: String,
}

/// The seats in order. Absences come last, so that one changes nobody else's name or neighbours.
///
/// # Errors
/// Over 10,000 pupils, or a name of over 100 characters.
pub fn seat_class(seating: &Seating) -> Result<Vec<Seat>, ClassListError> {
    let pupils = &seating.pupils;
    if to_u64(pupils.len()) > CIRCLE.most {
        return Err(ClassListError::TooManyNames);
    }
    let is_too_long = |name: &String| name.chars().count() > MOST_CHARACTERS_IN_A_NAME;
    let has_too_long =
        |pupil: &Pupil| is_too_long(&pupil.name) || pupil.given.iter().any(is_too_long);
    if let Some(at) = pupils.iter().position(has_too_long) {
        return Err(ClassListError::NameTooLong(at + 1));
    }
    let names = if seating.first_names {
        first_names(pupils)
    } else {
        pupils.iter().map(|pupil| pupil.name.clone()).collect()
    };
    let mut seats: Vec<Seat> =
        names.into_iter().enumerate().map(|(pupil, name)| Seat { pupil, name }).collect();
    if let Some(seed) = seating.shuffle {
        shuffle(&mut seats, seed);
    }
    seats.retain(|seat| !pupils[seat.pupil].is_absent);
    Ok(seats)
}

/// Fisher and Yates's shuffle, driven by SplitMix64. Links hold the seed, so this must never change.
fn shuffle(items: &mut [Seat], seed: u32) {
    let mut state = u64::from(seed);
    for last in (1..items.len()).rev() {
        state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut mixed = (state ^ (state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        items.swap(last, to_usize((mixed ^ (mixed >> 31)) % to_u64(last + 1)));
    }
}
