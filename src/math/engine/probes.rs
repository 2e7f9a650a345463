//! Each method alone, whatever the thresholds say, for `bench/crossovers.js`. Each returns a number
//! on which rival methods must agree.

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, DivRem};

use super::counting_tree::leaving_order;
use super::fourier::Fourier;
use super::hull::Detail;
use super::laps::order_by_laps;
use super::reciprocal::Reciprocal;
use super::route::DETAIL;
use super::walk::Walk;
use crate::math::cast::to_usize;
use crate::math::work::Meter;

/// A walk from about a = `from` to a ≥ `to`. The detail is 0 for plain steps, 1 for the hull as the
/// engine walks it, and otherwise the bits of a `Detail::Strides`.
pub(crate) fn walk(k: u64, from: u64, to: u64, detail: u32) -> u64 {
    let meter = &mut Meter::capped();
    let mut walk = Walk::new(k, from - from / k);
    match detail {
        0 => {}
        1 => walk.advance_by_hull(to, DETAIL, meter),
        bits => walk.advance_by_hull(to, Detail::Strides(bits), meter),
    }
    walk.advance_plainly(to, meter);
    walk.seat(to)
}

/// Many divisions of a number by one of half its length, which is about `bits`.
pub(crate) fn divide(bits: usize, times: u32, by_reciprocal: bool) -> u64 {
    let divisor = UBig::from(3u8).pow(bits * 1000 / 1585);
    let dividend = UBig::from(5u8).pow(bits * 2000 / 2323);
    let remainder = if by_reciprocal {
        let mut reciprocal = Reciprocal::new(divisor.clone(), divisor.bit_len(), |x| x / &divisor);
        let fourier = &mut Fourier::default();
        (0..times).fold(UBig::ZERO, |_, _| reciprocal.div_rem(dividend.clone(), fourier).1)
    } else {
        let divisor = ConstDivisor::new(divisor);
        (0..times).fold(UBig::ZERO, |_, _| dividend.clone().div_rem(&divisor).1)
    };
    remainder % u64::MAX
}

/// The last seat of a whole order.
pub(crate) fn order(n: u32, k: u64, by_laps: bool) -> u32 {
    let seats =
        if by_laps { order_by_laps((0..n).collect(), to_usize(k)) } else { leaving_order(n, k) };
    seats[seats.len() - 1]
}
