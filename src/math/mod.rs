//! The mathematics, in pure Rust. Seats are 1..=n, seat 1 says "one", every k-th leaves, and
//! q stands for k − 1.

pub(crate) mod cast;
pub(crate) mod counting;
pub(crate) mod eliminated;
mod engine;
pub(crate) mod error;
pub(crate) mod experiment;
pub(crate) mod facts;
pub(crate) mod fixed_points;
pub(crate) mod least_step;
pub(crate) mod limits;
pub(crate) mod logarithm;
pub(crate) mod neighbour;
pub(crate) mod order;
pub(crate) mod paper;
pub(crate) mod pieces;
pub(crate) mod point;
pub(crate) mod point_list;
pub(crate) mod rank;
pub(crate) mod rules;
pub(crate) mod statistics;
pub(crate) mod survivors;
pub(crate) mod trace;
pub(crate) mod work;
