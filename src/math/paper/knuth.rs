//! Knuth's algorithm (Section 3.1.2).

use super::{Natural, Step};

/// J_k(n) in about k ln n steps. Needs k ≥ 2; forms values up to k²n.
pub(super) fn knuth<N: Natural>(n: N, k: u64, watch: &mut impl FnMut(Step<N>)) -> N {
    let bound = n.clone() * (k - 1);
    let mut d = N::from(1);
    watch(Step::Knuth { d: &d });
    while d <= bound {
        // D := ⌈k·D / (k − 1)⌉
        d = (d * k + (k - 2)) / (k - 1);
        watch(Step::Knuth { d: &d });
    }
    n * k + 1 - d
}
