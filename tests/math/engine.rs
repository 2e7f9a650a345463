//! The tuned paths against the paper's algorithms, where sizes and methods change.

use josephus::Algorithm::*;
use josephus::*;
use proptest::prelude::*;

use crate::oracle::{STANDARD, leaver, play, power, table, word};
use crate::{everywhere, for_all};

fn assert_agrees(n: &UBig, k: u64) {
    assert_eq!(
        survivor(n.clone(), k, &STANDARD),
        survivor_with(Extremal, n.clone(), k),
        "n={n} k={k}"
    );
}

fn around(centre: UBig) -> impl Iterator<Item = UBig> {
    (0..5u8).map(move |offset| &centre + offset).filter(|n| *n > UBig::from(2u8)).map(|n| n - 2u8)
}

#[everywhere]
fn all_methods_agree_where_n_or_kn_crosses_a_word_size() {
    for bits in [31, 32, 53, 62, 63, 64, 128] {
        for k in [2, 3, 4, 7, 10, 17, 100] {
            for n in [1, k - 1, k, 4 * k, k * k]
                .into_iter()
                .flat_map(|part| around(power(2, bits) / part))
            {
                let expected = leaver(&n, k, &n);
                assert_eq!(survivor(n.clone(), k, &STANDARD).unwrap(), expected, "n={n} k={k}");
                for algorithm in [Knuth, Uchiyama, Extremal, ExtremalLow] {
                    assert_eq!(survivor_with(algorithm, n.clone(), k).unwrap(), expected);
                }
            }
        }
    }
}

/// The exact ends of the ranges are tested beside the loops.
#[everywhere]
fn the_word_loops_agree_across_all_their_ranges() {
    for k in [3u64, 11, 12, 33, 64, 65, 1000, 1025, 2801, 46_341, 65_537, 100_003] {
        std::iter::successors(Some(1u64), |n| Some(n + n / 2 + 1))
            .take_while(|n| *n < (k * k).max(1 << 33))
            .for_each(|n| assert_agrees(&n.into(), k));
    }
}

/// Numbers of every length up to `most_bytes`.
fn big(most_bytes: usize) -> impl Strategy<Value = UBig> {
    prop::collection::vec(any::<u8>(), 1..most_bytes)
        .prop_map(|bytes| UBig::from_le_bytes(&bytes) + 1u8)
}

#[everywhere]
fn survivor_agrees_for_random_sizes() {
    let problems = prop_oneof![(big(8), 2..5000u64), (big(30), 2..300u64), (big(400), 2..12u64)];
    for_all(300, problems, |(n, k)| {
        prop_assert_eq!(survivor(n.clone(), k, &STANDARD), survivor_with(Extremal, n, k));
        Ok(())
    });
}

#[everywhere]
fn long_numbers_agree_for_small_and_large_k() {
    for (k, digits) in [
        (3, 6000),
        (4, 4000),
        (5, 3000),
        (10, 2500),
        (30, 1200),
        (1000, 100),
        (9000, 30),
        (200_000, 20),
    ] {
        assert_agrees(&(power(10, digits) + 7u8), k);
    }
}

/// Late leavers start the jumps from a long term of the test's choosing, where survivors start from 0.
#[everywhere]
fn jumps_agree_with_single_steps_from_long_terms() {
    let steps = prop::sample::select(vec![3u64, 3, 3, 4, 5, 9, 10]);
    for_all(40, (big(3000), steps, 1..4000usize, any::<bool>()), |(left, k, gain, all_ones)| {
        let left = if all_ones { power(2, left.to_le_bytes().len() * 8) / k } else { left };
        let n = (&left << gain) + 1u8;
        let m = &n - left;
        let seat = eliminated(n.clone(), k, m.clone(), &STANDARD).unwrap();
        prop_assert!(seat == leaver(&n, k, &m));
        prop_assert!(elimination_rank(n, k, seat, &STANDARD) == Ok(m));
        Ok(())
    });
}

/// A rank comes from halving backward in binary, which shares only the transform with jumps in digits.
#[everywhere]
fn jumps_in_digits_agree_with_the_ranks() {
    for (k, digits) in [(4, 30_000), (6, 20_000), (7, 20_000), (42, 12_000), (100, 12_000)] {
        let n = power(10, digits) - 1u8;
        for remaining in [UBig::ZERO, power(7, digits / 2)] {
            let m = &n - remaining;
            let seat = eliminated(n.clone(), k, m.clone(), &STANDARD).unwrap();
            assert!(elimination_rank(n.clone(), k, seat, &STANDARD) == Ok(m), "k={k}");
        }
    }
}

/// The endings are those of `bench/gmp.py`.
#[everywhere]
fn the_longest_survivors_agree_with_gmp() {
    for (k, digits, ending) in [
        (3, 100_000, 556_376_780_842),
        (3, 1_000_000, 883_813_210_262),
        (4, 1_000_000, 110_601_381_053),
        (10, 300_000, 542_768_579_435),
    ] {
        assert_eq!(survivor(power(10, digits), k, &STANDARD).unwrap() % 10u64.pow(12), ending);
    }
}

#[everywhere]
fn leavers_and_ranks_are_right_and_inverse_for_long_numbers() {
    for_all(200, (big(60), big(60), 2..60u64, any::<bool>()), |(n, pick, k, late)| {
        let m = if late { &n - (pick - 1u8) % &n } else { pick % &n + 1u8 };
        let seat = eliminated(n.clone(), k, m.clone(), &STANDARD).unwrap();
        prop_assert_eq!(&seat, &leaver(&n, k, &m));
        prop_assert_eq!(elimination_rank(n, k, seat, &STANDARD), Ok(m));
        Ok(())
    });
}

#[everywhere]
fn an_early_leaver_is_quick_for_any_k() {
    let huge = 10u64.pow(18);
    for (n, k, m) in [
        (huge, huge, 1_000_000),
        (huge, huge - 12_345, 50_000),
        (u64::MAX, huge, 9_000),
        (1 << 40, (1 << 33) + 1, 70_000),
    ] {
        let textbook = (n - m + 1..=n).fold(0u128, |seat, size| {
            (seat + u128::from(k - u64::from(size == n - m + 1))) % u128::from(size)
        });
        let seat = eliminated(n, k, m, &STANDARD).unwrap();
        assert_eq!(seat, (textbook + 1).into());
        assert_eq!(elimination_rank(n, k, seat, &STANDARD).unwrap(), m.into());
    }
}

#[everywhere]
fn a_batch_matches_single_answers_in_any_order() {
    let sizes = prop_oneof![1..50u64, 1..200_000u64, 1..=u64::MAX, (1u64 << 62) - 3..(1 << 62) + 3];
    for_all(100, (prop::collection::vec(sizes, 0..30), 1..200u64), |(ns, k)| {
        let single = |n: &u64| word(&survivor_with(Extremal, *n, k).unwrap());
        prop_assert_eq!(survivors(&ns, k).unwrap(), ns.iter().map(single).collect::<Vec<_>>());
        Ok(())
    });
    for k in [2, 3, 50, 1000, 10u64.pow(12)] {
        let ns: Vec<u64> = (1..=100_000).step_by(7).collect();
        let j = table(k, 100_000);
        assert!(survivors(&ns, k).unwrap().into_iter().eq(ns.into_iter().map(j)));
    }
}

/// Laps give the order up to some k, and a tree of counts beyond.
#[everywhere]
fn both_ways_to_the_order_agree_with_the_game() {
    for (n, k) in (1..=80).flat_map(|k| (1..=70).chain([1000]).map(move |n| (n, k))) {
        let rules = Rules { start: Some((n / 3 + 1).into()), reverse: n % 2 == 0, ..STANDARD };
        let seats = order(n, k, &rules).unwrap();
        assert!(seats.into_iter().map(u64::from).eq(play(n, k, &rules)), "n={n} k={k}");
    }
}
