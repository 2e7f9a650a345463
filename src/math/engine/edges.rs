//! The hull's edges from the first term on, to be drawn or counted.

use super::hull::{Detail, Term};
use crate::math::cast::to_u64;

/// The largest k whose edges can be followed.
pub(crate) const MOST_EDGE_K: u64 = 1 << 30;

/// A move of `steps` of Knuth's steps, which raises the height ⌈D/q⌉ by `rise`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Move {
    pub steps: u64,
    pub rise: u64,
    /// It joins two neighbouring lattice points of the hull. The others are the last single steps.
    pub is_on_hull: bool,
}

/// Visits each move from D = 1, at height 1, to the first term above height n, and returns J_k(n).
/// There are about 6·∛(nk) of them while n < k², and then one for each step.
pub(crate) fn follow_edges(n: u64, k: u64, mut visit: impl FnMut(Move)) -> u64 {
    debug_assert!((2..=MOST_EDGE_K).contains(&k) && (1..1 << 60).contains(&n));
    let (n, q) = (n.cast_signed(), (k - 1).cast_signed());
    // The level edge from D = 1 to q is one move, and not one for each of its lattice points.
    if q > 1 {
        visit(Move { steps: to_u64(q - 1), rise: 0, is_on_hull: true });
    }
    let mut term = Term { height: 1, slack: 0 };
    term.walk_hull(q, n.min(q * q), Detail::Edges, |stride| {
        visit(Move { steps: to_u64(stride.steps), rise: to_u64(stride.rise), is_on_hull: true });
    });
    let Term { mut height, mut slack } = term;
    while height <= n {
        let rise = (height - slack + q - 1) / q;
        // From q² on, each step rises further than the last.
        visit(Move { steps: 1, rise: to_u64(rise), is_on_hull: height > q * q });
        (height, slack) = (height + rise, slack + q * rise - height);
    }
    // kn + 1 − D, with D = q·height − slack.
    to_u64(n + 1 + slack - q * (height - n))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Rules, survivor};

    #[test]
    fn the_edges_join_terms_and_never_get_flatter() {
        for (n, k) in (2..200).flat_map(|k| [(1, k), (k, k), (30 * k, k), (1 << 20, k)]) {
            let (mut d, mut height, mut last) = (1u64, 1, (1, 0));
            let seat = follow_edges(n, k, |Move { steps, rise, is_on_hull }| {
                d = (0..steps).fold(d, |d, _| d + d.div_ceil(k - 1));
                height += rise;
                assert_eq!(height, d.div_ceil(k - 1), "n={n} k={k}");
                if is_on_hull {
                    assert!(rise * last.0 >= last.1 * steps, "n={n} k={k}");
                    last = (steps, rise);
                }
            });
            assert_eq!(survivor(n, k, &Rules::default()), Ok(seat.into()));
        }
    }
}
