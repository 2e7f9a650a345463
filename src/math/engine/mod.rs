//! The tuned engine. Every method here follows one sequence, Knuth's, written as E = D − 1:
//!
//! ```text
//! E → E + ⌊E/q⌋ + 1 = ⌊kE/q⌋ + 1
//! ```
//!
//! The first term with ⌊E/q⌋ ≥ n gives the seat kn − E. `docs/mathematics.md` has the identities.

mod blocks;
pub(super) mod counting_tree;
mod digits;
pub(crate) mod edges;
mod fourier;
pub(super) mod halving;
mod hull;
mod jumps;
pub(super) mod laps;
pub(super) mod orbit;
#[cfg(feature = "bench")]
pub(crate) mod probes;
mod reciprocal;
pub(super) mod route;
mod threes;
mod transform;
pub(super) mod walk;
