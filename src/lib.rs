//! Exact answers to the Josephus problem: n people sit in a circle, every k-th leaves, and J_k(n)
//! is the last seat. Seats are 1..=n and seat 1 says "one".
//!
//! ```
//! use josephus::{Rules, order, survivor};
//!
//! assert_eq!(survivor(41u8, 3, &Rules::default())?, 31u8.into());
//! assert_eq!(order(5, 2, &Rules::default())?, [2, 4, 1, 5, 3]);
//! # Ok::<(), josephus::Error>(())
//! ```
//!
//! Nothing wraps, rounds or panics: a bad argument, or one that would take more than about a
//! minute, gives an [`Error`] that names it.

// Only the wasm32 build with every feature uses everything, so that one reports dead code.
#![cfg_attr(not(all(target_arch = "wasm32", feature = "api", feature = "page")), allow(dead_code))]

#[cfg(target_arch = "wasm32")]
mod bindings;
#[cfg(feature = "page")]
mod draw;
mod math;
#[cfg(feature = "page")]
mod study;
mod text;

pub use dashu_int::UBig;

pub use math::error::{Error, NumberError, Result};
pub use math::game::description::{Counts, Game};
pub use math::game::rules::Rules;
pub use math::graph::fixed_points::{fixed_point, fixed_points};
pub use math::graph::pieces::{Piece, Pieces, extremal_points, pieces};
pub use math::graph::point::Point;
pub use math::paper::closed_form::closed_form;
pub use math::paper::{Algorithm, survivor_with};
pub use math::questions::batch::survivors;
pub use math::questions::least_step::least_step;
pub use math::questions::leaver::eliminated;
pub use math::questions::order::order;
pub use math::questions::play::{deck, play};
pub use math::questions::rank::elimination_rank;
pub use math::questions::saving_start::start_saving;
pub use math::questions::saving_step::least_step_saving;
pub use math::questions::survivor::survivor;
pub use text::number::parse_number;

/// For this project's own tests and fuzzers. It may change in any release.
#[cfg(feature = "page")]
#[doc(hidden)]
pub mod internal {
    #[cfg(target_arch = "wasm32")]
    pub use crate::bindings::page::{circle::Circle, graph::scene, plot::Plot};
    pub use crate::text::class_list::*;
}

/// Runs the Rust examples of the manual as doctests.
#[cfg(doctest)]
#[doc = concat!(include_str!("../README.md"), include_str!("../docs/api.md"))]
struct Manual;
