//! Each limit, just inside and just outside.

use josephus::*;

use crate::algorithms::ALL;
use crate::everywhere;
use crate::oracle::{STANDARD, power};

const TOP: u64 = 10u64.pow(18);

#[track_caller]
fn assert_refused<T>(result: Result<T>, words: &str) {
    let message = result.err().expect("it should be refused").to_string();
    assert!(message.contains(words), "{message}");
}

#[everywhere]
fn zero_is_refused_by_name() {
    assert_refused(survivor(0u8, 3, &STANDARD), "n must be at least 1");
    assert_refused(survivor(3u8, 0, &STANDARD), "k must be at least 1");
    assert_refused(eliminated(3u8, 3, 0u8, &STANDARD), "m must be at least 1");
    assert_refused(elimination_rank(3u8, 3, 0u8, &STANDARD), "seat must be at least 1");
    assert_refused(survivors(&[4, 0], 3), "each n in ns must be at least 1");
    assert_refused(fixed_point(3, 0), "index must be at least 1");
    assert_refused(extremal_points(3, 0, 5), "from must be at least 1");
    for algorithm in ALL {
        assert_refused(survivor_with(algorithm, 0u8, 3), "n must be at least 1");
        assert_refused(survivor_with(algorithm, 3u8, 0), "k must be at least 1");
    }
}

#[everywhere]
fn n_and_k() {
    let largest = power(10, 1_000_000);
    assert!(survivor(largest.clone(), 2, &STANDARD).is_ok());
    assert_refused(survivor(largest + 1u8, 2, &STANDARD), "n must be at most 10^1000000");
    assert!(survivor(5u8, TOP, &STANDARD).is_ok());
    assert_refused(survivor(5u8, TOP + 1, &STANDARD), "k must be at most 10^18");
}

#[everywhere]
fn seats_and_rules() {
    let six = || Some(6u8.into());
    assert_refused(eliminated(5u8, 2, 6u8, &STANDARD), "m is too large");
    assert_refused(least_step(5u8, 6u8, &STANDARD), "seat is too large");
    assert_refused(order(5, 2, &Rules { start: six(), ..STANDARD }), "start is too large");
    assert_refused(order(5, 2, &Rules { first_out: six(), ..STANDARD }), "firstOut is too large");
    assert_refused(
        order(9, 2, &Rules { start: six(), first_out: six(), reverse: false }),
        "not both",
    );
}

#[everywhere]
fn orders_and_batches() {
    let last = order(10_000_000, 3, &STANDARD).unwrap().pop().unwrap();
    assert_eq!(survivor(10_000_000u32, 3, &STANDARD).unwrap(), last.into());
    assert_refused(order(10_000_001, 3, &STANDARD), "n must be at most 10,000,000");
    assert_refused(order((1 << 32) + 5, 3, &STANDARD), "n must be at most 10,000,000");
    let ones = vec![1; 5_000_001];
    assert!(survivors(&ones[1..], 3).is_ok());
    assert_refused(survivors(&ones, 3), "the length of ns must be at most 5,000,000");
}

#[everywhere]
fn ranges_and_lists() {
    assert!(extremal_points(3, TOP, TOP).is_ok());
    assert_refused(extremal_points(3, 1, TOP + 1), "to must be at most 10^18");
    assert_refused(extremal_points(3, 2, 1), "from must not be greater than to");
    assert_eq!(extremal_points(TOP, 1, 1_000_000).unwrap().len(), 1_000_000);
    assert_refused(extremal_points(TOP, 1, 1_000_001), "at most 1,000,000");
    assert_eq!(fixed_points(1, 1_000_000).unwrap().len(), 1_000_000);
    assert_refused(fixed_points(1, 1_000_001), "count must be at most 1,000,000");
    assert!(fixed_points(2, 18_226).is_ok());
    assert_refused(fixed_points(2, 18_227), "at most 50,000,000");
    assert!(fixed_point(2, 3_321_928).is_ok());
    assert_refused(fixed_point(2, 3_321_929), "at most 10^1000000");
}

#[everywhere]
fn work_over_the_cap_is_refused_with_an_estimate() {
    assert_refused(survivor(TOP, TOP, &STANDARD), "hours, over the work cap");
    assert_refused(survivor(10u64.pow(15), 10u64.pow(15), &STANDARD), "minutes, over the work cap");
    assert_refused(survivor(power(10, 100_000), 1_000_000, &STANDARD), "over the work cap");
    assert_refused(survivor_with(Algorithm::Euler, 10u64.pow(12), 3), "over the work cap");
    assert_refused(survivor_with(Algorithm::Euler, power(10, 400), 3), "millions of years");
    assert_refused(survivors(&[TOP], TOP), "over the work cap");
    assert_refused(elimination_rank(TOP, TOP - 1, TOP / 3, &STANDARD), "over the work cap");
    assert_refused(fixed_point(TOP, 100), "over the work cap");
    assert_refused(extremal_points(TOP, TOP, TOP), "over the work cap");
}
