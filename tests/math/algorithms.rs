//! Every question on small circles, against a plain simulation.

use josephus::Algorithm::{self, *};
use josephus::*;
use proptest::prelude::*;

use crate::oracle::{STANDARD, last_seat, play, table, word};
use crate::{everywhere, for_all};

pub const ALL: [Algorithm; 5] = [Euler, Knuth, Uchiyama, Extremal, ExtremalLow];

#[everywhere]
fn every_algorithm_matches_the_simulation() {
    for k in (1..=40).chain([97, 1000]) {
        for n in 1..=130 {
            let expected = UBig::from(last_seat(n, k));
            assert_eq!(survivor(n, k, &STANDARD).unwrap(), expected, "n={n} k={k}");
            for algorithm in ALL {
                assert_eq!(
                    survivor_with(algorithm, n, k).unwrap(),
                    expected,
                    "{algorithm:?} n={n} k={k}"
                );
            }
        }
    }
}

#[everywhere]
fn a_huge_k_gives_the_right_seat_or_a_typed_error() {
    for k in [1 << 32, (1 << 32) + 1, (1 << 53) + 1, 10u64.pow(18)] {
        for n in [1, 2, 3, 41, 500] {
            let expected = UBig::from(last_seat(n, k));
            assert_eq!(survivor(n, k, &STANDARD).unwrap(), expected);
            for algorithm in ALL {
                match survivor_with(algorithm, n, k) {
                    Err(Error::OverWorkCap { .. }) => assert_eq!(algorithm, Knuth),
                    answer => assert_eq!(answer.unwrap(), expected, "{algorithm:?} n={n} k={k}"),
                }
            }
        }
    }
}

#[everywhere]
fn the_closed_form_is_j_2() {
    let j = table(2, 3000);
    assert!((1..=3000).all(|n| closed_form(n).unwrap() == j(n).into()));
}

fn games(most: u64) -> impl Strategy<Value = (u64, u64, Rules)> {
    let steps = prop_oneof![1..6u64, 1..400u64, 1..=10u64.pow(18)];
    (1..most, steps, any::<u64>(), 0..3, any::<bool>()).prop_map(|(n, k, pick, kind, reverse)| {
        let seat = |wanted| (kind == wanted).then(|| UBig::from(pick % n + 1));
        (n, k, Rules { start: seat(1), first_out: seat(2), reverse })
    })
}

#[everywhere]
fn order_leavers_and_ranks_match_the_simulation_under_any_rules() {
    for_all(400, games(90), |(n, k, rules)| {
        let played = play(n, k, &rules);
        let listed: Vec<u64> = order(n, k, &rules).unwrap().into_iter().map(u64::from).collect();
        prop_assert_eq!(&listed, &played);
        prop_assert_eq!(word(&survivor(n, k, &rules).unwrap()), *played.last().unwrap());
        for (m, seat) in (1u64..).zip(played) {
            prop_assert_eq!(word(&eliminated(n, k, m, &rules).unwrap()), seat);
            prop_assert_eq!(word(&elimination_rank(n, k, seat, &rules).unwrap()), m);
        }
        Ok(())
    });
}

#[everywhere]
fn order_is_right_where_its_tree_gains_a_level() {
    for n in [15, 16, 17, 255, 256, 257, 4095, 4096, 4097, 16_385, 65_537] {
        for k in [2, 1000, (1 << 32) + 1] {
            let listed = order(n, k, &STANDARD).unwrap().into_iter().map(u64::from);
            assert!(listed.eq(play(n, k, &STANDARD)), "n={n} k={k}");
        }
    }
}

#[everywhere]
fn least_step_is_the_first_k_that_saves_the_seat() {
    for_all(150, (games(25), any::<u64>()), |((n, _, rules), pick)| {
        let seat = pick % n + 1;
        let expected = if n > 1 && rules.first_out == Some(seat.into()) {
            Err(Error::SeatLeavesFirst)
        } else {
            Ok((1..).find(|k| play(n, *k, &rules).last() == Some(&seat)).unwrap())
        };
        prop_assert_eq!(least_step(n, seat, &rules), expected);
        Ok(())
    });
}
