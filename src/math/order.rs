//! The whole leaving order.

use dashu_int::UBig;

use super::cast::to_u32;
use super::engine::counting_tree::leaving_order;
use super::error::Result;
use super::limits;
use super::rules::{Rules, Seating};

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
    let n = to_u32(limits::ORDER.check("n", n)?);
    limits::K.check("k", k)?;
    let size = UBig::from(n);
    let Seating { offset, reverse, .. } = Seating::new(&size, k, rules)?;
    let offset = to_u32(offset);
    let mut seats = leaving_order(n, k);
    for seat in &mut seats {
        let turned = if reverse { offset + n - *seat } else { offset + *seat };
        *seat = turned.min(turned.wrapping_sub(n)) + 1;
    }
    Ok(seats)
}
