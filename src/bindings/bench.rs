//! The engine's probes, for `bench/crossovers.js`.

use wasm_bindgen::prelude::*;

use crate::UBig;
use crate::math::engine::probes;
use crate::math::questions::leaver::seat_work;

#[wasm_bindgen(js_name = probeWalk)]
pub fn walk(k: u64, from: u64, to: u64, detail: u32) -> u64 {
    probes::walk(k, from, to, detail)
}

#[wasm_bindgen(js_name = probeDivide)]
pub fn divide(bits: usize, times: u32, by_reciprocal: bool) -> u64 {
    probes::divide(bits, times, by_reciprocal)
}

#[wasm_bindgen(js_name = probeOrder)]
pub fn order(n: u32, k: u64, by_laps: bool) -> u32 {
    probes::order(n, k, by_laps)
}

/// The estimate that the work cap sees for the survivor of n = 10^`digits`.
#[wasm_bindgen(js_name = probeEstimate)]
pub fn estimate(digits: usize, k: u64) -> f64 {
    seat_work(&UBig::from(10u8).pow(digits), k, &UBig::ZERO)
}
