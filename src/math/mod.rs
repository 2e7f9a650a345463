//! The mathematics, in pure Rust. Seats are 1..=n, seat 1 says "one", every k-th leaves, and
//! q stands for k − 1. The loose modules are what every folder shares.

pub(crate) mod cast;
pub(crate) mod engine;
pub(crate) mod error;
pub(crate) mod game;
pub(crate) mod graph;
pub(crate) mod limits;
pub(crate) mod logarithm;
pub(crate) mod paper;
pub(crate) mod questions;
pub(crate) mod subject;
pub(crate) mod work;
