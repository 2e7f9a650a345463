//! Who leaves m-th.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use crate::math::cast::to_u64;
use crate::math::engine::orbit::Orbit;
use crate::math::engine::walk::{WORD_LIMIT, Walk};
use crate::math::error::Result;
use crate::math::game::rules::{Rules, Seating};
use crate::math::limits::{self, check_in_circle, check_n};
use crate::math::logarithm::{growth_per_step, ln_ratio};
use crate::math::subject::Subject;
use crate::math::work::Meter;

/// The seat that leaves m-th; m = n is the survivor. It takes at most about min(m, k ln n) steps,
/// and about ∛(nk) where that is less.
///
/// ```
/// use josephus::{Rules, eliminated};
///
/// assert_eq!(eliminated(1337u32, 2, 1313u32, &Rules::default())?, 1107u32.into());
/// # Ok::<(), josephus::Error>(())
/// ```
///
/// # Errors
/// As for [`survivor`](crate::survivor), and m must be in 1..=n.
pub fn eliminated(n: impl Into<UBig>, k: u64, m: impl Into<UBig>, rules: &Rules) -> Result<UBig> {
    eliminated_metered(&n.into(), k, &m.into(), rules, &mut Meter::capped())
}

pub(crate) fn eliminated_metered(
    n: &UBig,
    k: u64,
    m: &UBig,
    rules: &Rules,
    meter: &mut Meter,
) -> Result<UBig> {
    check_n(n)?;
    limits::K.check(Subject::K, k)?;
    check_in_circle(Subject::M, m, n)?;
    let seating = Seating::new(n, k, rules)?;
    let remaining = n - m;
    meter.plan(Subject::NAndK, seat_work(n, k, &remaining))?;
    Ok(seating.seat(standard_seat(n, k, &remaining, meter)))
}

/// The last `count` seats to leave, the survivor last.
pub(crate) fn last_few(
    n: &UBig,
    k: u64,
    count: u64,
    rules: &Rules,
    meter: &mut Meter,
) -> Result<Vec<UBig>> {
    check_n(n)?;
    limits::K.check(Subject::K, k)?;
    check_in_circle(Subject::Remaining, &count.into(), n)?;
    let seating = Seating::new(n, k, rules)?;
    meter.plan(Subject::NAndK, seat_work(n, k, &UBig::ZERO) * count as f64)?;
    let seat = |remaining: u64| seating.seat(standard_seat(n, k, &remaining.into(), meter));
    Ok((0..count).rev().map(seat).collect())
}

/// Units of work for `standard_seat`.
pub(crate) fn seat_work(n: &UBig, k: u64, remaining: &UBig) -> f64 {
    let bits = n.bit_len() as f64;
    if k <= 2 {
        return bits / 8.0;
    }
    let word_end = to_u64(n).min(WORD_LIMIT);
    let in_words = word_walk(k, remaining).map_or(0.0, |walk| walk.work_to(word_end));
    if word_end < WORD_LIMIT {
        return in_words;
    }
    let growth = ln_ratio(n, remaining.max(&WORD_LIMIT.into()));
    in_words + Orbit::new(k).work(growth / growth_per_step(k), bits)
}

fn word_walk(k: u64, remaining: &UBig) -> Option<Walk> {
    let remaining = to_u64(remaining);
    (remaining < WORD_LIMIT).then(|| Walk::new(k, remaining))
}

/// The seat whose leaving leaves `remaining` seats taken, under the standard rules.
pub(crate) fn standard_seat(n: &UBig, k: u64, remaining: &UBig, meter: &mut Meter) -> UBig {
    match k {
        1 => return n - remaining,
        2 => return seat_by_doubling(n, remaining),
        _ => {}
    }
    let word_end = to_u64(n).min(WORD_LIMIT);
    let term = match word_walk(k, remaining) {
        Some(mut walk) => {
            walk.advance_reporting(word_end, meter);
            if word_end < WORD_LIMIT {
                return walk.seat(word_end).into();
            }
            walk.term()
        }
        None => remaining * k,
    };
    n * k - Orbit::new(k).advance(term, &(n * (k - 1)), meter)
}

/// For k = 2 a step doubles D, so all the steps together are one shift.
fn seat_by_doubling(n: &UBig, remaining: &UBig) -> UBig {
    let start = (remaining << 1) + 1u8;
    let mut d = &start << n.bit_len().saturating_sub(start.bit_len());
    if d <= *n {
        d <<= 1;
    }
    (n << 1) + 1u8 - d
}
