//! Pieces, extremal points and fixed points, against Definition 1.

use josephus::*;
use proptest::prelude::*;

use crate::oracle::{leaver, table};
use crate::{everywhere, for_all};

fn by_definition(n: u64, value: u64, k: u64) -> Point {
    Point { n, value, low: value < k, high: value + k >= n + 2, fixed: value == n }
}

#[everywhere]
fn every_iterator_lists_what_the_definition_says() {
    for_all(400, (prop_oneof![1..15u64, 1..900u64], 1..700u64, 0..700u64), |(k, from, length)| {
        let to = from + length;
        let j = table(k, to);
        let such = |wanted: fn(&Point) -> bool| -> Vec<Point> {
            (from..=to).map(|n| by_definition(n, j(n), k)).filter(wanted).collect()
        };
        let pieces = || pieces(k, from, to).unwrap();
        prop_assert!(pieces().points().eq(such(|_| true)));
        prop_assert!(pieces().low_points().eq(such(|point| point.low)));
        prop_assert!(pieces().high_points().eq(such(|point| point.high)));
        prop_assert!(pieces().fixed_points().eq(such(|point| point.fixed)));
        prop_assert_eq!(
            extremal_points(k, from, to).unwrap(),
            such(|point| point.low || point.high)
        );
        Ok(())
    });
}

#[everywhere]
fn a_narrow_window_near_the_limit_is_exact() {
    for k in [2, 3, 10, 1000] {
        let wrap = pieces(k, 10u64.pow(17), 10u64.pow(18)).unwrap().next().unwrap().last.n;
        let points: Vec<Point> = pieces(k, wrap - 2, wrap + 2).unwrap().points().collect();
        assert!(points[2].high && points[3].low);
        for point in points {
            assert_eq!(UBig::from(point.value), leaver(&point.n.into(), k, &point.n.into()));
        }
    }
}

#[everywhere]
fn fixed_points_are_all_found_far_past_a_word() {
    for k in [2, 3, 4, 5, 9, 12, 40] {
        let mut expected = Vec::new();
        let mut d = UBig::ONE;
        while expected.len() < 250 {
            d = (d * k + (k - 2)) / (k - 1);
            if (&d - 1u8) % (k - 1) == 0 {
                expected.push((&d - 1u8) / (k - 1));
            }
        }
        assert_eq!(fixed_points(k, 250).unwrap(), expected, "k={k}");
        for index in [1, 2, 30, 61, 62, 63, 64, 100, 250] {
            assert_eq!(fixed_point(k, index as u64).unwrap(), expected[index - 1]);
        }
        assert_eq!(leaver(&expected[99], k, &expected[99]), expected[99]);
    }
}

#[everywhere]
fn with_k_1_every_n_is_fixed_and_none_is_extremal() {
    assert_eq!(fixed_points(1, 3).unwrap(), [1u8, 2, 3].map(UBig::from));
    assert_eq!(extremal_points(1, 1, 10u64.pow(18)).unwrap(), []);
}
