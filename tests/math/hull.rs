//! The walk along the hull against single steps. It is private, so its file is compiled here, where
//! no threshold keeps small numbers from it.

#[path = "../../src/math/engine/hull.rs"]
mod walk;

use josephus::*;
use proptest::prelude::*;
use walk::{Detail, Term};

use crate::oracle::{STANDARD, word};
use crate::{everywhere, for_all};

const DETAILS: [Detail; 4] =
    [Detail::Edges, Detail::Strides(2), Detail::Strides(4), Detail::Strides(40)];

/// Knuth's step as printed, on the D that a term stands for.
fn after_steps(term: Term, q: i64, steps: i64) -> Term {
    let wide = |value: i64| u128::try_from(value).unwrap();
    let q = wide(q);
    let d = (0..steps).fold(q * wide(term.height) - wide(term.slack), |d, _| d + d.div_ceil(q));
    let height = d.div_ceil(q);
    Term { height: height.try_into().unwrap(), slack: (q * height - d).try_into().unwrap() }
}

/// Every stride must end on a term, and the walk within a stride of the ceiling.
fn assert_walks_on_terms(start: Term, q: i64, ceiling: i64, detail: Detail) {
    let (mut term, mut expected) = (start, start);
    term.walk_hull(q, ceiling, detail, |stride| {
        let height = expected.height + stride.rise;
        expected = after_steps(expected, q, stride.steps);
        assert_eq!(height, expected.height, "q={q} from {start:?}");
    });
    assert_eq!(term, expected, "q={q} from {start:?}");
    let longest_rise = (ceiling + 2 * q).isqrt() * 2 + ceiling / q;
    assert!((0..=longest_rise).contains(&(ceiling - term.height)), "q={q} from {start:?}");
}

#[everywhere]
fn every_small_term_walks_rightly_in_every_detail() {
    for q in 1..=40 {
        for (height, slack) in (1..=4 * q).flat_map(|height| (0..q).map(move |s| (height, s))) {
            for detail in DETAILS {
                assert_walks_on_terms(Term { height, slack }, q, 5 * q, detail);
            }
        }
    }
}

#[everywhere]
fn every_small_k_walks_rightly_from_the_start_to_every_ceiling() {
    for q in 1..=1200 {
        let ceilings = if q <= 100 { 1..=3 * q } else { q * q / 50..=q * q / 50 };
        for (ceiling, detail) in ceilings.flat_map(|ceiling| DETAILS.map(|each| (ceiling, each))) {
            assert_walks_on_terms(Term { height: 1, slack: q - 1 }, q, ceiling, detail);
        }
    }
}

/// As often short as long.
fn up_to_bits(most: u32) -> impl Strategy<Value = u64> {
    (any::<u64>(), 1..=most).prop_map(|(value, bits)| (value >> (64 - bits)).max(1))
}

/// Tests keep overflow checks, so this also tries the bounds.
#[everywhere]
fn the_largest_terms_walk_rightly() {
    let q = prop_oneof![1u64 << 31..1 << 60, (1 << 60) - 9..1u64 << 60, 1u64 << 31..1 << 45];
    let starts = (q, 1u64 << 45..(1 << 62) - (1 << 50), any::<u64>(), 0..8u32, 2..8u32);
    for_all(150, starts, |(q, height, slack, halvings, bits)| {
        let (q, slack) = (q.cast_signed(), (slack % q).cast_signed());
        let height = (height >> halvings).cast_signed();
        let ceiling = height + (height / q).max(1) * 100_000 / (q / height).max(1) + 1;
        let (start, detail) = (Term { height, slack }, Detail::Strides(bits));
        assert_walks_on_terms(start, q, ceiling.min(1 << 62), detail);
        Ok(())
    });
}

/// Euler's recurrence, which skips from one wrap of the count to the next.
fn leaver_by_wraps(n: u64, k: u64, m: u64) -> u64 {
    let mut size = n - m + 1;
    let mut seat = (k - 1) % size;
    while size < n {
        let added = (size - seat).div_ceil(k - 1).min(n - size);
        size += added;
        seat = (seat + added * k) % size;
    }
    seat + 1
}

#[everywhere]
fn survivors_and_leavers_agree_with_eulers_recurrence() {
    let whole = (up_to_bits(44), 2000..150_000u64).prop_map(|(n, k)| (n, k, n));
    let crowded = (1..2_000_000u64, up_to_bits(34)).prop_map(|(n, k)| (n, k + 1, n));
    let early = (up_to_bits(61), 1u64 << 25..1 << 38, 1..2_000_000u64)
        .prop_map(|(n, k, m)| (n, k, (m * (n / k).max(1)).min(n)));
    for_all(120, prop_oneof![whole, crowded, early], |(n, k, m)| {
        let seat = eliminated(n, k, m, &STANDARD).unwrap();
        prop_assert_eq!(word(&seat), leaver_by_wraps(n, k, m));
        Ok(())
    });
}

#[everywhere]
fn a_batch_leaves_the_hull_at_each_n() {
    let (k, ns) = (300_007, [5_000_000, 40_000, 300_007, 300_008, 9_000_000_000, 5_004_000]);
    assert_eq!(survivors(&ns, k).unwrap(), ns.map(|n| leaver_by_wraps(n, k, n)));
    // The largest is within the work cap, but not with a stop at each of the others.
    let dense: Vec<u64> = (1..=1_000_000).map(|index| index * 1_000_000).collect();
    assert!(matches!(survivors(&dense, 10u64.pow(12)), Err(Error::OverWorkCap { .. })));
}

/// Plain steps give each of these, the last in half an hour.
#[everywhere]
fn large_circles_agree_with_plain_steps() {
    for (n, k, seat) in [
        (9, 9, 670_711_123),
        (10, 10, 2_633_829_526),
        (12, 8, 291_478_916_966),
        (12, 12, 471_806_990_649u64),
    ] {
        assert_eq!(survivor(10u64.pow(n), 10u64.pow(k), &STANDARD), Ok(seat.into()));
    }
}
