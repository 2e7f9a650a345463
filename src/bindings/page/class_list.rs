//! The class list.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::refusal::{Failure, Outcome, Reason};
use super::{read, reply};
use crate::math::cast::to_u32;
use crate::text::class_list::legacy::{self, LegacyChoices};
use crate::text::class_list::{
    self, CellSplit, ClassListError, ClassReading, Picks, Pupil, Seat, Seating,
};

#[derive(Serialize, Tsify)]
pub struct Seats(Vec<Seat>);

#[derive(Serialize, Tsify)]
pub struct Pupils(Vec<Pupil>);

impl From<ClassListError> for Failure {
    fn from(error: ClassListError) -> Self {
        let reason = match error {
            ClassListError::TooMuchText => Reason::TooMuchText,
            ClassListError::TooManyNames => Reason::TooManyNames,
            ClassListError::NameTooLong(place) => Reason::NameTooLong { place: to_u32(place) },
        };
        Self::refusal(None, reason)
    }
}

#[wasm_bindgen(js_name = readClassList)]
pub fn read_class_list(
    text: &str,
    split: Option<Ts<CellSplit>>,
    picks: Option<Ts<Picks>>,
) -> Outcome<Ts<ClassReading>> {
    let split = split.as_ref().map(read).transpose()?;
    let picks = picks.as_ref().map(read).transpose()?;
    reply(&class_list::read_class_list(text, split, picks)?)
}

#[wasm_bindgen(js_name = seatClass)]
pub fn seat_class(seating: Ts<Seating>) -> Outcome<Ts<Seats>> {
    reply(&Seats(class_list::seat_class(&read(&seating)?)?))
}

#[wasm_bindgen(js_name = migrateClass)]
pub fn migrate_class(text: &str, choices: Ts<LegacyChoices>) -> Outcome<Ts<Pupils>> {
    reply(&Pupils(legacy::migrate_class(text, &read(&choices)?)?))
}
