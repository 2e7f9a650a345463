//! The whole leaving order.

use dashu_int::UBig;

use crate::math::cast::{to_u32, to_usize};
use crate::math::engine::counting_tree::leaving_order;
use crate::math::engine::laps::{MOST_LAP_K, order_by_laps};
use crate::math::error::Result;
use crate::math::game::rules::{Rules, Seating};
use crate::math::limits;
use crate::math::subject::Subject;

/// All the seats in leaving order, the survivor last, in O(n log n) time for any k.
///
/// ```
/// assert_eq!(josephus::order(5, 2, &josephus::Rules::default())?, [2, 4, 1, 5, 3]);
/// # Ok::<(), josephus::Error>(())
/// ```
///
/// # Errors
/// n must be in 1..=10^7 and k in 1..=10^18.
pub fn order(n: u64, k: u64, rules: &Rules) -> Result<Vec<u32>> {
    let n = to_u32(limits::ORDER.check(Subject::N, n)?);
    limits::K.check(Subject::K, k)?;
    let size = UBig::from(n);
    let Seating { offset, reverse, .. } = Seating::new(&size, k, rules)?;
    let offset = to_u32(offset);
    let seat_at = |place: u32| {
        let turned = if reverse { offset + n - place } else { offset + place };
        turned.min(turned.wrapping_sub(n)) + 1
    };
    if k <= MOST_LAP_K {
        return Ok(order_by_laps((0..n).map(seat_at).collect(), to_usize(k)));
    }
    Ok(leaving_order(n, k).into_iter().map(seat_at).collect())
}
