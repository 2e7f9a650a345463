//! Extremal points by their index, at any size.

use dashu_int::UBig;

use super::cast::{to_u64, to_usize};
use super::engine::orbit::Orbit;
use super::engine::walk::Walk;
use super::error::Result;
use super::limits;
use super::logarithm::growth_per_step;
use super::work::Meter;

/// The two ends (n, J_k(n)) of a whole piece of any size.
pub(crate) struct LongPiece {
    pub low: (UBig, UBig),
    pub high: (UBig, UBig),
}

/// The pieces number `first`, `first` + 1, …, counted from 1. There are none for k = 1.
pub(crate) fn numbered_pieces(
    k: u64,
    first: u64,
    count: u64,
    meter: &mut Meter,
) -> Result<Vec<LongPiece>> {
    limits::K.check("k", k)?;
    limits::INDEX.check("index", first)?;
    if k == 1 {
        return Ok(Vec::new());
    }
    let q = k - 1;
    let mut term = term_after_pieces(k, first - 1, meter)?;
    let piece = |_| {
        let low_n = &term / q + 1u8;
        // While a < q it takes a run of steps, each adding a + 1, to reach the next a.
        let steps = (q - &term % q).div_ceil(to_u64(&low_n));
        term += &low_n * steps;
        let high_n = &term / q;
        let (low_value, high_value) = (&low_n * k - &term, &high_n * k - &term);
        LongPiece { low: (low_n, low_value), high: (high_n, high_value) }
    };
    Ok((0..count).map(piece).collect())
}

/// The first q pieces are single points. Each later one takes one step.
fn term_after_pieces(k: u64, count: u64, meter: &mut Meter) -> Result<UBig> {
    let steps = count.saturating_sub(k - 1);
    let bits = (k as f64).log2() + steps as f64 * growth_per_step(k) / std::f64::consts::LN_2;
    limits::check_estimated_size("the point at that index", bits)?;
    if k == 2 {
        return Ok((UBig::ONE << to_usize(count)) - 1u8);
    }
    let (mut walk, mut orbit) = (Walk::new(k, 0), Orbit::new(k));
    let single_points = count - steps;
    meter.plan("index and k", walk.work_to(single_points) + orbit.work(steps as f64, bits))?;
    walk.advance_reporting(single_points, meter);
    Ok(orbit.leap(walk.term(), steps, meter))
}
