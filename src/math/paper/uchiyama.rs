//! Uchiyama's algorithm (Section 3.1.3). Its n_i are the high points, and c_i = J_k(n_i + 1).

use super::{Natural, Step};

/// J_k(n) in about k ln(n/k) + k steps. Needs k ≥ 2; forms values up to 2k(n + 1).
pub(super) fn uchiyama<N: Natural>(n: N, k: u64, watch: &mut impl FnMut(Step<N>)) -> N {
    let mut n_i = N::from(1);
    let mut c_i = N::from(if k.is_multiple_of(2) { 1 } else { 2 });
    watch(Step::Uchiyama { n: &n_i, c: &c_i });
    // n = 1 lies before the first interval.
    if n == n_i {
        return n;
    }
    loop {
        let n_next = ((n_i.clone() + 1) * k - c_i.clone()) / (k - 1);
        let size = n_next.clone() + 1;
        let c_star = c_i.clone() + size.clone() * (k - 1) - (n_i.clone() + 1) * k;
        // The paper's case split is circular. It means: reduce c* into 1..=n_{i+1} + 1.
        let c_next = if c_star > size { (c_star - 1) % size + 1 } else { c_star };
        watch(Step::Uchiyama { n: &n_next, c: &c_next });
        if n <= n_next {
            return c_i + (n - n_i - 1) * k;
        }
        (n_i, c_i) = (n_next, c_next);
    }
}
