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

// What only the page uses is unused natively. The wasm32 build still reports real dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]

#[cfg(any(target_arch = "wasm32", test))]
mod draw;
mod math;
mod text;
#[cfg(target_arch = "wasm32")]
mod web;

pub use dashu_int::UBig;

pub use math::eliminated::{eliminated, survivor};
pub use math::error::{Error, Result};
pub use math::fixed_points::{fixed_point, fixed_points};
pub use math::least_step::least_step;
pub use math::order::order;
pub use math::paper::closed_form::closed_form;
pub use math::paper::{Algorithm, survivor_with};
pub use math::pieces::{Piece, Pieces, extremal_points, pieces};
pub use math::point::Point;
pub use math::rank::elimination_rank;
pub use math::rules::Rules;
pub use math::survivors::survivors;
pub use text::number::{NumberError, parse_number};

/// For this project's own tests and fuzzers. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::text::class_list::{ClassList, ClassListError, parse_class_list};
    #[cfg(target_arch = "wasm32")]
    pub use crate::web::{InternalCircle, InternalPlot, scene};
}

/// Runs the Rust examples of the manual as doctests.
#[cfg(doctest)]
#[doc = concat!(include_str!("../README.md"), include_str!("../docs/api.md"))]
struct Manual;
