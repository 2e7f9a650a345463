//! The Extremal algorithm (Corollaries 7 and 10, and Section 3.1.4).

use super::euler::euler;
use super::{Natural, Step};

/// An extremal point, its value, and the r and c of the step that reached it.
pub(crate) struct Hop<N> {
    pub n: N,
    pub j: N,
    pub r: u64,
    pub c: u64,
}

/// Corollary 7: the first high point from 2k − 3 on, and its value.
pub(super) fn first_high_point<N>(k: u64, watch: &mut impl FnMut(Step<N>)) -> (u64, u64) {
    let j = euler(2 * k - 2, k, watch);
    if j < k { (2 * k - 3, j + k - 2) } else { (2 * k - 2, j) }
}

/// Corollary 10: the high point after n_e ≥ 2k − 3, given j = J_k(n_e).
#[inline]
pub(crate) fn next_high_point<N: Natural>(n_e: N, j: N, k: u64) -> Hop<N> {
    // The paper's −n_e + J_k(n_e) appears as −gap, which keeps every term non-negative.
    let gap = (n_e.clone() - j).to_word();
    let r = n_e.clone() % (k - 1);
    let c = u64::from(r < k - 2 - gap);
    let j = (n_e.clone() + gap - (k - 2)) / (k - 1) * k + (k - 1 - gap);
    let n = ((n_e + 1) * k - (r + 1)) / (k - 1) - c;
    Hop { n, j, r, c }
}

/// J_k(n) in about k ln(n/k) steps, after 2k of Euler's. Needs k ≥ 2; forms values up to k(n + 1).
pub(super) fn extremal<N: Natural>(n: N, k: u64, watch: &mut impl FnMut(Step<N>)) -> N {
    if n < N::from(2 * k - 3) {
        return euler(n.to_word(), k, watch).into();
    }
    let (first, value) = first_high_point(k, watch);
    let (mut n_e, mut j) = (N::from(first), N::from(value));
    watch(Step::Extremal { n: &n_e, j: &j, r_and_c: None });
    while n_e < n {
        let hop = next_high_point(n_e, j, k);
        (n_e, j) = (hop.n, hop.j);
        watch(Step::Extremal { n: &n_e, j: &j, r_and_c: Some((hop.r, hop.c)) });
    }
    j - (n_e - n) * k
}
