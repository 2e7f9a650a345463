//! The walk along the hull: how many moves it takes, and a stretch that is small enough to draw.

use crate::math::engine::edges::{MOST_EDGE_K, follow_edges};
use crate::math::error::Result;
use crate::math::limits::{self, Limit};
use crate::math::logarithm::growth_per_step;
use crate::math::subject::Subject;
use crate::math::work::{CHUNK_STEPS, Meter};

const EDGE_K: Limit = Limit { most: MOST_EDGE_K, words: "1,073,741,824" };
/// Units of work for one move.
const MOVE_WORK: f64 = 15.0;

/// This k has edges of many kinds between these heights.
pub(crate) const SHOWN_K: u64 = 38;
const SHOWN_HEIGHTS: [u64; 2] = [6, 28];

/// The moves on the way to J_k(n).
pub(crate) fn count_moves(n: u64, k: u64, meter: &mut Meter) -> Result<u64> {
    limits::PLOT_N.check(Subject::N, n)?;
    if EDGE_K.check(Subject::K, k)? == 1 {
        return Ok(0);
    }
    let on_hull = n.min(k * k) as f64;
    let steps = (n as f64 / on_hull).ln() / growth_per_step(k);
    let edges = 6.0 * ((on_hull * k as f64).ln() / 3.0).exp();
    meter.plan(Subject::NAndK, (edges + steps) * MOVE_WORK)?;
    let mut count = 0u64;
    follow_edges(n, k, |_| {
        count += 1;
        if count.is_multiple_of(CHUNK_STEPS) {
            meter.spend(CHUNK_STEPS as f64 * MOVE_WORK);
        }
    });
    Ok(count)
}

/// Where the walk lands in the stretch that is shown: the number of Knuth's steps, and the height.
pub(crate) fn shown_landings() -> Vec<(u64, u64)> {
    let [lowest, highest] = SHOWN_HEIGHTS;
    let (mut at, mut landings) = ((0, 1), Vec::new());
    // The walk ends in single steps, so it goes well past the stretch.
    follow_edges(2 * highest, SHOWN_K, |step| {
        at = (at.0 + step.steps, at.1 + step.rise);
        if (lowest..=highest).contains(&at.1) {
            landings.push(at);
        }
    });
    landings
}

/// Knuth's terms for the k that is shown, from D = 1.
pub(crate) fn shown_terms() -> impl Iterator<Item = u64> {
    std::iter::successors(Some(1u64), |d| Some(d + d.div_ceil(SHOWN_K - 1)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::cast::to_usize;

    #[test]
    fn the_shown_walk_lands_on_terms_and_leaves_none_below_it() {
        let heights: Vec<u64> = shown_terms().take(200).map(|d| d.div_ceil(SHOWN_K - 1)).collect();
        let landings = shown_landings();
        assert_eq!((landings.len(), landings[0], landings[11]), (12, (90, 6), (146, 28)));
        for pair in landings.windows(2) {
            let [(start, low), (end, high)] = [pair[0], pair[1]];
            assert_eq!(heights[to_usize(end)], high);
            for step in start..end {
                assert!(
                    (heights[to_usize(step)] - low) * (end - start)
                        >= (high - low) * (step - start)
                );
            }
        }
    }

    #[test]
    fn moves_grow_as_the_cube_root_and_too_many_are_refused() {
        let moves = |n, k| count_moves(n, k, &mut Meter::capped());
        for (n, root) in [(1000, 100), (1_000_000, 10_000)] {
            assert!((3 * root..7 * root).contains(&moves(n, n).unwrap()));
        }
        assert_eq!(moves(41, 1), Ok(0));
        assert!(moves(10u64.pow(18), MOST_EDGE_K).is_err() && moves(5, MOST_EDGE_K + 1).is_err());
    }
}
