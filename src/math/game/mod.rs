//! The game as people play it. `turns` is the one simulator; whatever shows a game reads it.

pub(crate) mod description;
mod direction;
pub(crate) mod numbering;
pub(crate) mod pointer;
mod primes;
pub(crate) mod record;
mod ring;
pub(crate) mod rules;
pub(crate) mod turns;

/// Turns for each call of an inner loop; see `work::CHUNK_STEPS`.
const CHUNK_TURNS: usize = 1 << 12;
