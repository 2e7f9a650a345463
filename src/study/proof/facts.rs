//! Facts about the graph that several proofs show.

use serde::Serialize;
use tsify::Tsify;

use super::stretch::Stretch;
use crate::math::graph::point::Point;

/// The circle of n against that of n − 1: seat = before + k − laps × n.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Move {
    pub n: u64,
    pub k: u64,
    /// The first to leave, and the seat that says "one" after that.
    pub leaver: u64,
    pub next: u64,
    /// n − 1, and its last seat.
    pub smaller: u64,
    pub before: u64,
    pub laps: u64,
    pub seat: u64,
}

impl Move {
    pub(super) fn to(n: u64, graph: &Stretch) -> Self {
        let (k, before) = (graph.k, graph.at(n - 1).value);
        let (leaver, total) = ((k - 1) % n + 1, before + k);
        let (laps, seat) = ((total - 1) / n, (total - 1) % n + 1);
        Self { n, k, leaver, next: leaver % n + 1, smaller: n - 1, before, laps, seat }
    }
}

/// The circle goes from one size to another, n.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Resize {
    pub from: u64,
    pub n: u64,
    pub k: u64,
    pub seat: u64,
    /// n − seat, which shrinks by `gain` a step.
    pub gap: u64,
    pub gain: u64,
}

impl Resize {
    pub(super) fn new(from: u64, n: u64, graph: &Stretch) -> Self {
        let (k, seat) = (graph.k, graph.at(n).value);
        Self { from, n, k, seat, gap: n - seat, gain: k - 1 }
    }
}

/// A point by its distance along the climb from one end: seat = base ± k × steps.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Climbed {
    pub n: u64,
    pub k: u64,
    pub seat: u64,
    /// The size of circle at that end, and its last seat.
    pub end: u64,
    pub base: u64,
    pub steps: u64,
}

impl Climbed {
    pub(super) fn new(n: u64, end: Point, graph: &Stretch) -> Self {
        let seat = graph.at(n).value;
        Self { n, k: graph.k, seat, end: end.n, base: end.value, steps: n.abs_diff(end.n) }
    }
}
