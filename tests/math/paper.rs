//! The paper's statements as properties of the crate's J_k, and its misprints as counterexamples.

use josephus::*;

use crate::everywhere;
use crate::oracle::{STANDARD, last_seat};

fn j(k: i64, n: i64) -> i64 {
    survivor(n.cast_unsigned(), k.cast_unsigned(), &STANDARD).unwrap().try_into().unwrap()
}

fn is_low(k: i64, n: i64) -> bool {
    j(k, n) < k
}

fn is_high(k: i64, n: i64) -> bool {
    j(k, n) >= n - k + 2
}

fn next(after: i64, wanted: impl Fn(i64) -> bool) -> i64 {
    (after + 1..).find(|n| wanted(*n)).unwrap()
}

/// Checks the conclusion for every small (k, n) that meets the premise. Some must.
fn whenever(premise: impl Fn(i64, i64) -> bool, conclusion: impl Fn(i64, i64)) {
    let all = (2..=30).flat_map(|k| (1..=500).map(move |n| (k, n)));
    let cases: Vec<_> = all.filter(|&(k, n)| premise(k, n)).collect();
    assert!(cases.len() > 20);
    cases.into_iter().for_each(|(k, n)| conclusion(k, n));
}

#[everywhere]
fn theorem_2_and_remark_3a() {
    whenever(
        |_, _| true,
        |k, n| {
            let sum = j(k, n) + k;
            let laps = (0..).find(|laps| sum <= (laps + 1) * (n + 1)).unwrap();
            assert_eq!(j(k, n + 1), sum - laps * (n + 1));
            assert!(laps <= 1 || k > n + 1);
        },
    );
}

#[everywhere]
fn remarks_3d_3e_and_5b() {
    assert_eq!([j(8, 3), j(8, 4), j(9, 7), j(9, 8)], [3, 3, 7, 8]);
    whenever(|k, n| n < k, |k, n| assert!(is_low(k, n) && is_high(k, n)));
    whenever(
        |k, n| n >= 2 * k - 2,
        |k, n| {
            assert!(n == 1 || !(is_low(k, n) && is_high(k, n)));
            assert_eq!(is_high(k, n), is_low(k, n + 1));
        },
    );
}

#[everywhere]
fn proposition_4() {
    whenever(
        |k, n| j(k, n) == n,
        |k, n| {
            let expected = match k % (n + 1) {
                _ if k <= n + 1 => k - 1,
                0 => n,
                1 => n + 1,
                k_1 => k_1 - 1,
            };
            assert_eq!(j(k, n + 1), expected);
        },
    );
    whenever(|k, n| n >= k - 1, |k, n| assert_eq!(j(k, n) == n, j(k, n + 1) == k - 1));
}

#[everywhere]
fn lemma_6() {
    whenever(
        |_, _| true,
        |k, n| {
            let p = j(k, n);
            let wrap = next(0, |m| p + k * m > n + m);
            assert!((1..wrap).all(|m| j(k, n + m) == p + k * m));
            assert!(n < k - 1 || j(k, n + wrap) == p + k * wrap - (n + wrap));
        },
    );
}

#[everywhere]
fn corollary_7() {
    whenever(
        |k, n| n == 2 * k - 2,
        |k, n| {
            let n_e = if j(k, n) < k { n - 1 } else { n };
            assert!(is_high(k, n_e) && is_low(k, n_e + 1));
        },
    );
}

#[everywhere]
fn lemma_8() {
    whenever(
        |k, n| n >= k - 1 && is_low(k, n + 1),
        |k, n| {
            let (low, r) = (j(k, n + 1), n % (k - 1));
            let (m_0, delta) = ((n - (low - 1)) / (k - 1), i64::from(r < low - 1));
            assert_eq!(next(0, |m| low + k * m > n + 1 + m), m_0 + 1);
            assert!(m_0 >= 1 || n < k - 2 + low);
            assert_eq!(m_0, (n - r) / (k - 1) - delta);
            assert_eq!(n + 1 + m_0, (k * (n + 1) - (r + 1)) / (k - 1) - delta);
            assert!(
                (0..k - 1)
                    .all(|other| ((k * (n + 1) - (other + 1)) % (k - 1) == 0) == (other == r))
            );
        },
    );
}

#[everywhere]
fn theorem_9() {
    whenever(
        |k, n| n >= 2 * k - 3 && is_high(k, n),
        |k, n_e| {
            let (low, r) = (j(k, n_e + 1), n_e % (k - 1));
            let delta = i64::from(r < low - 1);
            let plus = (k * (n_e + 1) - (r + 1)) / (k - 1) - delta;
            assert_eq!(plus, next(n_e, |n| is_high(k, n)));
            assert!((n_e + 1..=plus).all(|n| j(k, n) == low + k * (n - n_e - 1)));
            assert_eq!(j(k, plus), plus - delta * (k - 1) - r + (low - 1));
            assert_eq!(j(k, plus + 1), (1 - delta) * (k - 1) - r + (low - 1));
            assert_eq!(j(k, plus + 1), (k - 1) - (plus - j(k, plus)));
            assert_eq!(j(k, plus) == plus, r == low - 1 && plus * (k - 1) == k * (n_e + 1) - low);
        },
    );
}

#[everywhere]
fn corollary_10() {
    whenever(
        |k, n| n >= 2 * k - 3 && is_high(k, n),
        |k, n_e| {
            let (value, r) = (j(k, n_e), n_e % (k - 1));
            let plus = (k * (n_e + 1) - (r + 1)) / (k - 1) - i64::from(r < k - 2 - n_e + value);
            assert_eq!(plus, next(n_e, |n| is_high(k, n)));
            assert_eq!(
                j(k, plus),
                k - 1 - n_e + value + k * ((2 * n_e - value - (k - 2)) / (k - 1))
            );
            assert!((n_e + 1..=plus).all(|n| j(k, n) == k * (n - plus) + j(k, plus)));
        },
    );
}

#[everywhere]
fn corollary_11_holds_up_to_the_next_low_point_and_never_at_it() {
    whenever(
        |k, n| n >= 2 * k - 3 && is_low(k, n),
        |k, n_e| {
            let (value, r) = (j(k, n_e), n_e % (k - 1));
            let plus = (k * n_e - r) / (k - 1) - i64::from(r < value) + 1;
            assert_eq!(plus, next(n_e, |n| is_low(k, n)));
            assert_eq!(j(k, plus), k - plus + value + k * ((n_e - value) / (k - 1)));
            let printed = |n| k * n + j(k, plus) - (k - 1) * plus;
            assert!((n_e..plus).all(|n| j(k, n) == printed(n)));
            assert_ne!(j(k, plus), printed(plus));
            assert!((k, plus) != (2, 2) || printed(2) == 3);
        },
    );
}

#[everywhere]
fn remark_12_and_the_start_of_theorem_13() {
    assert!(
        pieces(2, 1, 1 << 59)
            .unwrap()
            .low_points()
            .map(|point| point.n)
            .eq((0..60).map(|i| 1 << i))
    );
    for k in 2..=60 {
        let point = fixed_point(k, 40).unwrap();
        assert_eq!(survivor_with(Algorithm::Knuth, point.clone(), k).unwrap(), point);
    }
}

#[everywhere]
fn misprint_lemma_6b_fails_when_the_count_wraps_twice() {
    let (k, n, m) = (4, 1, 1);
    assert_eq!((j(k, n) + k * m - (n + m), j(k, n + m)), (3, 1));
}

#[everywhere]
fn misprint_2k_minus_3_can_be_both_low_and_high() {
    let is_both = |k: &u64| {
        extremal_points(*k, 2 * k - 3, 2 * k - 3)
            .unwrap()
            .iter()
            .any(|point| point.low && point.high)
    };
    assert!((2..=60).filter(is_both).eq([2, 3, 13, 55]));
}

#[everywhere]
fn misprint_uchiyamas_c_needs_reducing_and_n_1_comes_first() {
    // For k = 6, c* = 1 + 5·3 − 6·2 = 4, which is no seat in a circle of 3.
    for n in [1, 3] {
        assert_eq!(survivor_with(Algorithm::Uchiyama, n, 6).unwrap(), last_seat(n, 6).into());
    }
}

#[everywhere]
fn misprint_the_steps_grow_with_k_and_not_only_with_ln_n() {
    for k in [10, 100, 1000] {
        let steps = pieces(k, k, 10u64.pow(9)).unwrap().count() as f64;
        assert!((steps / (k as f64 * (1e9 / k as f64).ln()) - 1.0).abs() < 0.1);
    }
}
