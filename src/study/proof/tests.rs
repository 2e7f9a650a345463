//! Every number of every beat, against a plain simulation.

use super::ProofName;
use super::binary::{BinaryBeat, BinaryProof};
use super::climb::{ClimbBeat, ClimbProof};
use super::example::{Caveat, Example};
use super::exercise::Exercise;
use super::facts::{Climbed, Move, Resize};
use super::halve::HalveProof;
use super::hop::{HopBeat, HopProof};
use super::laps::{LapsBeat, LapsProof};
use super::reason::{Reason, reason};
use super::step::{StepBeat, StepProof};
use super::stretch::Stretch;
use crate::math::cast::{to_u64, to_usize};
use crate::math::work::Meter;

/// The seats in leaving order.
fn play(n: u64, k: u64) -> Vec<u64> {
    let (mut seats, mut at): (Vec<u64>, u64) = ((1..=n).collect(), 0);
    let turn = |size| {
        at = (at + (k - 1) % size) % size;
        seats.remove(to_usize(at))
    };
    (1..=n).rev().map(turn).collect()
}

/// By playing, or beyond that by following the last number back to its speaker's first.
fn last_seat(n: u64, k: u64) -> u64 {
    if n <= 2000 {
        return play(n, k)[to_usize(n - 1)];
    }
    let (n, k) = (u128::from(n), u128::from(k));
    let mut spoken = n * k;
    while spoken > n {
        spoken = spoken - n + (spoken - n - 1) / (k - 1);
    }
    to_u64(spoken)
}

fn wraps_after(n: u64, k: u64) -> bool {
    last_seat(n + 1, k) != last_seat(n, k) + k
}

/// Each example with its graph, which has been through a worker's packing.
fn examples(name: ProofName) -> impl Iterator<Item = (Example, Stretch)> {
    let small = (1..=70).flat_map(|n| [1, 2, 3, 4, 7, 13, 50].map(|k| (n, k)));
    let top = 10u64.pow(18);
    let large =
        [(1000, 10), (300, 1000), (41, top), (top, 2), (top, 3), (top - 1, 100), (top, top)];
    small.chain(large).map(move |(n, k)| {
        let example = Example::new(name, Some(n), k);
        assert!((example.n, example.k) == (n, k) || !example.caveats.is_empty());
        let near = Stretch::up_to(example.n, example.k, &mut Meter::capped()).unwrap();
        let near = Stretch::decode(&near.encode(), example.k).unwrap();
        (example, near)
    })
}

fn check_move(m: Move) {
    assert_eq!((m.before, m.seat), (last_seat(m.n - 1, m.k), last_seat(m.n, m.k)));
    assert_eq!((m.smaller, m.before + m.k), (m.n - 1, m.seat + m.laps * m.n));
    assert!(m.n > 2000 || m.leaver == play(m.n, m.k)[0]);
}

fn check_resize(r: Resize) {
    assert_eq!((r.seat, r.gap), (last_seat(r.n, r.k), r.n - r.seat));
}

fn check_climbed(c: Climbed, is_upward: bool) {
    assert_eq!((c.seat, c.base), (last_seat(c.n, c.k), last_seat(c.end, c.k)));
    if is_upward {
        assert_eq!((c.n, c.seat), (c.end + c.steps, c.base + c.k * c.steps));
    } else {
        assert_eq!((c.n, c.seat), (c.end - c.steps, c.base - c.k * c.steps));
        assert!(wraps_after(c.end, c.k));
    }
}

fn check_exercise(exercise: Exercise, k: u64) {
    let j = |n| last_seat(n, k);
    match exercise {
        Exercise::OneMore { n, before, answer, .. } => {
            assert_eq!((before, answer), (j(n - 1), j(n)))
        }
        Exercise::NextClimb { n, foot, base, answer, .. } => {
            assert!(n > foot && wraps_after(foot - 1, k));
            assert_eq!((base, answer, answer), (j(foot), j(n), base + k * (n - foot)));
        }
        Exercise::NextHop { foot, gap, answer, .. } => {
            assert!(wraps_after(foot - 1, k) && wraps_after(answer, k));
            assert_eq!((gap, j(answer)), (foot - j(foot), j(foot) + k * (answer - foot)));
        }
        Exercise::HowManyLeft { number, answer, .. } => {
            assert_eq!(to_usize(answer), (1..=number).filter(|said| said % k == 0).count());
        }
        Exercise::PastPower { n, power, answer } => {
            assert!(answer == j(n) && j(power) == 1 && (power..2 * power).contains(&n));
        }
        Exercise::Doubled { n, half, seat, answer } => {
            assert_eq!((half, seat, answer), (n / 2, j(half), j(n)));
        }
    }
}

#[test]
fn step_is_true() {
    use StepBeat::*;
    for (example, near) in examples(ProofName::Step) {
        let proof = StepProof::new(&example, near).unwrap();
        check_exercise(proof.question(), example.k);
        for beat in proof.beats {
            match beat {
                Circle(m) | FirstLeaves(m) | RingCloses(m) | SecondNumbers(m) | KnownSeat(m)
                | MovesOn(m) | OnePerson(m) | Joins(m) | Plotted(m) | EndsOnWrap(m) => {
                    check_move(m)
                }
                Grows(r) | GrowsToFoot(r) | SkipsAhead(r) => check_resize(r),
                EndsOnClimb(c) => check_climbed(c, true),
            }
            match beat {
                GrowsToFoot(r) => assert!(wraps_after(r.n - 1, example.k)),
                EndsOnWrap(m) => assert!(m.laps > 0 && m.n == example.n),
                EndsOnClimb(c) => assert_eq!(c.n, example.n),
                _ => {}
            }
        }
    }
}

#[test]
fn climb_is_true() {
    use ClimbBeat::*;
    for (Example { n, k, .. }, near) in examples(ProofName::Climb) {
        let proof = ClimbProof::new(n, near);
        check_exercise(proof.question(), k);
        for beat in proof.beats {
            match beat {
                Foot(r) | Gains(r) | Peak(r) | Wraps(r) | Extremal(r) | Fixed(r) => check_resize(r),
                UpFromFoot(c) => check_climbed(c, true),
            }
            match beat {
                Foot(r) | Wraps(r) | Extremal(r) => assert!(wraps_after(r.n - 1, k)),
                Gains(r) => assert_eq!(r.from - last_seat(r.from, k) - r.gain, r.gap),
                Peak(r) => assert!(wraps_after(r.n, k)),
                Fixed(r) => assert!(r.gap == 0 || r.n == r.from),
                UpFromFoot(c) => assert_eq!(c.n, n),
            }
        }
    }
}

#[test]
fn hop_is_true() {
    for (Example { n, k, .. }, near) in examples(ProofName::Hop) {
        let proof = HopProof::new(n, near);
        check_exercise(proof.question(), k);
        for beat in proof.beats {
            match beat {
                HopBeat::FirstPeak { n, seat, .. } => {
                    assert!(seat == last_seat(n, k) && wraps_after(n, k));
                }
                HopBeat::Hop(h) => {
                    assert!(wraps_after(h.from, k) && wraps_after(h.n, k));
                    assert_eq!((h.foot, h.base), (h.from + 1, last_seat(h.foot, k)));
                    assert_eq!((h.gap, last_seat(h.n, k)), (h.foot - h.base, h.base + k * h.steps));
                }
                HopBeat::DownFromPeak(c) => check_climbed(c, false),
                HopBeat::AlsoFromFoot(c) => check_climbed(c, true),
            }
        }
    }
}

#[test]
fn laps_is_true_and_the_multiples_of_k_leave_in_order() {
    use LapsBeat::*;
    for (example @ Example { n, k, .. }, _) in examples(ProofName::Laps) {
        let proof = LapsProof::new(&example).unwrap();
        check_exercise(proof.question(), k);
        for beat in proof.beats {
            match beat {
                Ring { n: last } | FirstLap { last, .. } => assert_eq!(last, n),
                Unrolled => {}
                SecondLap { first, last } => assert_eq!((first, last), (n + 1, 2 * n - n / k)),
                AllLaps { last, .. } => assert_eq!(last, n * k),
                FollowsBack { seat, .. } | FirstRow { seat } => assert_eq!(seat, last_seat(n, k)),
            }
        }
        let said = proof.laps.iter().flat_map(|lap| (lap.first..).zip(&lap.cells));
        let leavers =
            said.filter(|(_, cell)| cell.leaves).map(|(number, cell)| (number, cell.seat.into()));
        assert!(leavers.eq((1..).map(|place| place * k).zip(play(n, k))));
        assert!(proof.laps.iter().all(|lap| lap.cells.is_sorted_by_key(|cell| cell.seat)));
    }
}

#[test]
fn binary_is_true() {
    use BinaryBeat::*;
    for (example, _) in examples(ProofName::Binary) {
        let proof = BinaryProof::new(&example);
        check_exercise(proof.question(), 2);
        for beat in proof.beats {
            let (Power(s) | Halves(s) | HalvesToOne(s) | Sheds(s) | PowerRemains(s) | Digits(s)
            | Rolls(s)) = beat;
            assert_eq!((s.seat, last_seat(s.power, 2)), (last_seat(s.n, 2), 1));
            assert_eq!((example.k, s.n), (2, s.power + s.extra));
        }
    }
}

#[test]
fn halve_is_true() {
    for (example, _) in examples(ProofName::Halve) {
        let proof = HalveProof::new(&example).unwrap();
        check_exercise(proof.question(), 2);
        assert_eq!((example.k, proof.ladder[0].n), (2, example.n));
        assert_eq!(
            (proof.even.odd, proof.odd.odd, proof.ladder.last().unwrap().half),
            (false, true, 1)
        );
        for h in proof.ladder.iter().chain([&proof.even, &proof.odd]) {
            assert_eq!((h.number, h.seat), (last_seat(h.half, 2), last_seat(h.n, 2)));
            assert_eq!(h.n, 2 * h.half + u64::from(h.odd));
        }
        // After the first lap the game is the half game, leaver for leaver.
        for h in [proof.even, proof.odd] {
            let seats = proof.half_order.iter().map(|number| h.seat_of((*number).into()));
            assert!(seats.eq(play(h.n, 2).into_iter().skip(to_usize(h.n - h.half))));
        }
    }
}

#[test]
fn a_circle_beyond_the_plot_gives_way_to_josephus_own() {
    let example = Example::new(ProofName::Step, None, 3);
    assert_eq!(example.caveats, [Caveat::TooMany { n: 41 }]);
    let near = Stretch::up_to(41, 3, &mut Meter::capped()).unwrap();
    let end = StepProof::new(&example, near).unwrap().beats.pop();
    assert!(matches!(end, Some(StepBeat::EndsOnClimb(Climbed { seat: 31, base: 1, end: 31, .. }))));
}

#[test]
fn the_reason_names_true_smaller_games() {
    for (n, k) in (1..=90).flat_map(|n| (1..=25).map(move |k| (n, k))) {
        let seat = last_seat(n, k);
        match reason(&n.into(), k, &seat.into()) {
            Reason::Plain => assert_eq!(seat, n),
            Reason::Climb { foot, base } => {
                let (foot, base) = (to_u64(foot), to_u64(base));
                assert_eq!((base, seat), (last_seat(foot, k), base + k * (n - foot)));
            }
            Reason::Wrap { before, laps } => {
                let (before, laps) = (to_u64(before), to_u64(laps));
                assert_eq!((before, seat), (last_seat(n - 1, k), before + k - laps * n));
            }
        }
    }
}
