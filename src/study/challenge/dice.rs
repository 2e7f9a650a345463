//! Chance that can be replayed.

use std::ops::RangeInclusive;

use crate::math::cast::to_u32;

/// The `throw`-th output of SplitMix64, from 0, brought into the range. Homework links hold the
/// seed, so this must never change.
pub(super) fn roll(seed: u32, throw: u32, range: RangeInclusive<u32>) -> u32 {
    let steps = 0x9E37_79B9_7F4A_7C15_u64.wrapping_mul(u64::from(throw) + 1);
    let mut mixed = steps.wrapping_add(seed.into());
    mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    let choices = u64::from(range.end() - range.start()) + 1;
    range.start() + to_u32((mixed ^ (mixed >> 31)) % choices)
}
