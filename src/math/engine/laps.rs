//! The whole leaving order for a small k, by closing the circle up once a lap. That moves each seat
//! about k times, but straight through memory.

/// Past this k the tree of counts is faster; `bench/crossovers.js` measures it.
pub(crate) const MOST_LAP_K: u64 = 64;

/// The entries of `circle` in leaving order.
pub(crate) fn order_by_laps(mut circle: Vec<u32>, k: usize) -> Vec<u32> {
    debug_assert!(k >= 1);
    let mut order = Vec::with_capacity(circle.len());
    let mut first = k - 1;
    while !circle.is_empty() {
        first %= circle.len();
        let seats = &mut circle[first..];
        let (counted, leavers) = (seats.len(), seats.len().div_ceil(k));
        play_lap(seats, k, &mut order);
        circle.truncate(circle.len() - leavers);
        first = leavers * k - counted;
    }
    order
}

/// With k as a constant, the copy between two leavers is a move or two, and not a call.
#[inline(never)]
fn play_lap(seats: &mut [u32], k: usize, order: &mut Vec<u32>) {
    match k {
        2 => close_up(seats, 2, order),
        3 => close_up(seats, 3, order),
        4 => close_up(seats, 4, order),
        _ => close_up(seats, k, order),
    }
}

/// Every k-th seat leaves, starting with the first, and the others move to the front.
#[inline(always)]
fn close_up(seats: &mut [u32], k: usize, order: &mut Vec<u32>) {
    let whole = seats.len() / k;
    for group in 0..whole {
        order.push(seats[group * k]);
        seats.copy_within(group * k + 1..group * k + k, group * (k - 1));
    }
    if let Some(&leaver) = seats.get(whole * k) {
        order.push(leaver);
        seats.copy_within(whole * k + 1.., whole * (k - 1));
    }
}
