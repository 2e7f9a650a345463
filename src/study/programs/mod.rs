//! The five programs of `programs/`: their text, their steps and their cost, and a check of what a
//! visitor's own program printed.

pub(crate) mod check;
pub(crate) mod cost;
pub(crate) mod listing;
pub(crate) mod run;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Program {
    List,
    Queue,
    Ring,
    Recursion,
    Loop,
}

impl Program {
    pub(crate) const ALL: [Self; 5] =
        [Self::List, Self::Queue, Self::Ring, Self::Recursion, Self::Loop];
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CodeLanguage {
    Python,
    Java,
    Cpp,
    Js,
}
