//! The Extremal algorithm on low points (Corollary 11).

use super::euler::euler;
use super::extremal::{Hop, first_high_point};
use super::{Natural, Step};

/// Corollary 11: the low point after n_e ≥ 2k − 3, given j = J_k(n_e).
pub(crate) fn next_low_point<N: Natural>(n_e: N, j: N, k: u64) -> Hop<N> {
    let r = n_e.clone() % (k - 1);
    let c = u64::from(r < j.to_word());
    let n = (n_e.clone() * k - r) / (k - 1) + 1 - c;
    let j = (n_e - j.clone()) / (k - 1) * k + j + k - n.clone();
    Hop { n, j, r, c }
}

/// J_k(n), at the cost of the Extremal algorithm. Needs k ≥ 2; forms values up to 2k(n + 1).
pub(super) fn extremal_low<N: Natural>(n: N, k: u64, watch: &mut impl FnMut(Step<N>)) -> N {
    if n < N::from(2 * k - 1) {
        return euler(n.to_word(), k, watch).into();
    }
    let (high, value) = first_high_point(k, watch);
    let (mut n_e, mut j) = (N::from(high + 1), N::from(k - 1 - (high - value)));
    watch(Step::Extremal { n: &n_e, j: &j, r_and_c: None });
    // The paper's last formula holds up to, not including, the next low point: hence ≤.
    while n_e <= n {
        let hop = next_low_point(n_e, j, k);
        (n_e, j) = (hop.n, hop.j);
        watch(Step::Extremal { n: &n_e, j: &j, r_and_c: Some((hop.r, hop.c)) });
    }
    n * k + j - n_e * (k - 1)
}
