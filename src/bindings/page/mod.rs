//! The page's requests. Each is a named record, whose TypeScript is generated from its type here.
//! Replies hold facts, with long numbers as decimal digits, and a refusal is thrown as a record too.
//! Seats cross as they are labelled.

// Only JavaScript reads these, and their types say what a doc comment would.
#![allow(missing_docs)]

mod algorithms;
mod atlas;
mod brush;
mod budget;
mod challenge;
pub(crate) mod circle;
mod class_list;
mod fixed_points;
mod game_check;
mod game_graph;
mod games;
pub(crate) mod graph;
mod house_rules;
mod localizer;
pub(crate) mod plot;
mod programs;
mod proof;
mod questions;
mod raster;
mod reading;
mod refusal;
mod saving;
mod sheet;
mod svg;
mod theory;

use dashu_int::UBig;
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};

use self::refusal::{Failure, Outcome};

fn read<T: Tsify + DeserializeOwned>(request: &Ts<T>) -> Outcome<T>
where
    T::JsType: Clone,
{
    request.to_rust().map_err(Failure::from)
}

fn reply<T: Tsify + Serialize>(value: &T) -> Outcome<Ts<T>> {
    Ts::from_rust(value).map_err(Failure::from)
}

fn digits(numbers: &[UBig]) -> Vec<String> {
    numbers.iter().map(UBig::to_string).collect()
}
