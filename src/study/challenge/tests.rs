//! Simulated players: who gets through, and how soon.

use std::collections::VecDeque;

use super::dice::roll;
use super::homework::{self, Homework};
use super::ladder::Ladder;
use super::round::{Dot, Round};
use super::{Course, Played, Standing};

/// Everyone in a queue, with no theory.
fn leaving_order(n: u32, k: u32) -> Vec<u32> {
    let mut queue: VecDeque<u32> = (1..=n).collect();
    let mut leave = || {
        (1..k).for_each(|_| queue.rotate_left(1));
        queue.pop_front().unwrap()
    };
    (0..n).map(|_| leave()).collect()
}

fn right(round: Round) -> u32 {
    *leaving_order(round.n, round.k).last().unwrap()
}

fn wrong(round: Round) -> u32 {
    right(round) % round.n + 1
}

fn at_level(seed: u32, level: u32) -> Course {
    let mut ladder = Ladder::new(seed);
    ladder.open(level);
    Course::Levels(ladder)
}

fn level(course: &Course) -> u32 {
    match course {
        Course::Levels(ladder) => ladder.level,
        Course::Homework(_) => 0,
    }
}

struct Step {
    level: u32,
    round: Round,
    played: Played,
}

/// Plays until the course is over, or for so many rounds.
fn play(
    mut course: Course,
    most: usize,
    mut choose: impl FnMut(&[Step], Round) -> u32,
) -> Vec<Step> {
    let mut steps = Vec::new();
    while let Some(round) = course.round().filter(|_| steps.len() < most) {
        let played = course.play(choose(&steps, round)).unwrap().unwrap();
        assert!(played.course.is_sound());
        let level = level(&course);
        course = played.course.clone();
        steps.push(Step { level, round, played });
    }
    steps
}

fn end(steps: &[Step]) -> &Course {
    &steps.last().unwrap().played.course
}

fn sizes(steps: &[Step], level: u32) -> Vec<u32> {
    steps.iter().filter(|step| step.level == level).map(|step| step.round.n).collect()
}

#[test]
fn a_player_who_knows_passes_each_level_in_two_or_three_rounds() {
    for seed in 0..50 {
        let steps = play(at_level(seed, 1), 99, |_, round| right(round));
        assert_eq!(sizes(&steps, 1), [5, 3, 6]);
        assert_eq!(sizes(&steps, 2), [4, 8, 16]);
        assert_eq!(sizes(&steps, 3), [9, 10, 11]);
        assert_eq!(sizes(&steps, 4).len(), 3);
        assert_eq!(sizes(&steps, 5), [100, 1000]);
        assert_eq!(sizes(&steps, 6), [13, 14, 41]);
        assert!(steps.iter().all(|step| step.round.k == if step.level == 6 { 3 } else { 2 }));
        assert_eq!(steps.iter().filter(|step| step.played.passes_level).count(), 6);
        assert_eq!(end(&steps).round(), None);
    }
}

/// Each level's own idea, applied to nothing but what the screen shows.
fn by_the_idea(level: u32, round: Round) -> u32 {
    match (level, round.clue) {
        (1, _) => right(round),
        (2, _) => 1,
        (_, Some(clue)) => (clue.last + round.k - 1) % round.n + 1,
        _ => 1 + 2 * (round.n - (1 << round.n.ilog2())),
    }
}

#[test]
fn a_child_who_needs_the_hint_at_every_level_ends_in_under_thirty_rounds() {
    for seed in 0..50 {
        let steps = play(at_level(seed, 1), 99, |steps, round| {
            let level = steps.last().map_or(1, |step| level(&step.played.course));
            let has_idea = steps.iter().any(|step| step.level == level && step.played.offers_hint);
            if has_idea { by_the_idea(level, round) } else { wrong(round) }
        });
        assert_eq!((steps.len(), end(&steps).round()), (29, None));
    }
}

#[test]
fn a_guesser_who_remembers_every_answer_does_not_get_through() {
    // Such a player has also noticed that in twos an even seat is never last.
    for seed in 0..200 {
        let steps = play(at_level(seed, 1), 200, |steps, round| {
            let throw = |most| roll(!seed, steps.len().try_into().unwrap(), 1..=most);
            match steps.iter().find(|step| step.round == round) {
                Some(step) => step.played.last,
                None if round.k == 2 => 2 * throw(round.n.div_ceil(2)) - 1,
                None => throw(round.n),
            }
        });
        assert!((3..=4).contains(&level(end(&steps))), "seed {seed}");
    }
}

#[test]
fn no_habit_passes_a_level_that_does_not_teach_it() {
    let habits: [fn(Round) -> u32; 5] = [
        |_| 1,
        |_| 3,
        |round| round.n,
        |round| round.n - 1 + round.n % 2,
        |round| round.clue.map_or(1, |clue| clue.last),
    ];
    for (habit, first) in habits.into_iter().flat_map(|habit| [1, 3, 4, 5, 6].map(|at| (habit, at)))
    {
        let steps = play(at_level(7, first), 100, |_, round| habit(round));
        let is_passed = steps.iter().any(|step| step.played.passes_level);
        // The highest odd seat does win 3, 6 and 7.
        assert_eq!(is_passed, first == 1 && habit(Round::plain(6, 2)) == 5, "level {first}");
    }
}

#[test]
fn from_the_third_level_on_a_circle_is_new_except_for_josephuss_own() {
    for (seed, first) in (0..20).zip([3, 4, 5, 6].into_iter().cycle()) {
        // Each streak is broken just before it would pass.
        let needed = at_level(seed, first).standing().rung.unwrap().needed as usize;
        let steps = play(at_level(seed, first), 150, |steps, round| {
            if (steps.len() + 1) % needed == 0 { wrong(round) } else { right(round) }
        });
        let mut shown = Vec::new();
        for Step { round, level, .. } in steps {
            assert_eq!(level, first);
            assert!(!shown.contains(&round.puzzle()) || (round.n, round.k) == (41, 3));
            shown.extend(round.clue.map(Dot::puzzle).into_iter().chain([round.puzzle()]));
        }
    }
}

#[test]
fn a_level_never_runs_out_of_circles() {
    for first in 1..=6 {
        let steps = play(at_level(1, first), 1100, |_, round| wrong(round));
        assert!(steps.len() == 1100 && steps.iter().all(|step| step.round.puzzle().is_sound()));
    }
}

#[test]
fn a_round_is_told_as_a_queue_plays_it() {
    let steps =
        play(
            at_level(3, 1),
            99,
            |steps, round| {
                if steps.len() % 5 == 0 { wrong(round) } else { right(round) }
            },
        );
    assert_eq!(end(&steps).round(), None);
    for Step { round, played, .. } in steps {
        let order = leaving_order(round.n, round.k);
        assert_eq!([played.leavers, vec![played.last]].concat(), order);
        assert_eq!(order[played.left_before as usize], played.seat);
    }
}

#[test]
fn the_second_miss_of_a_level_offers_a_hint_and_no_win_does() {
    let wins = [false, true, false, false, true, true, true, false, false];
    let steps = play(at_level(0, 1), wins.len(), |steps, round| {
        if wins[steps.len()] { right(round) } else { wrong(round) }
    });
    let offers: Vec<usize> = (0..wins.len()).filter(|at| steps[*at].played.offers_hint).collect();
    assert_eq!(offers, [2, 3, 8]);
}

#[test]
fn the_table_holds_what_was_played_but_never_the_answer_that_is_asked() {
    let steps = play(at_level(0, 1), 4, |_, round| wrong(round));
    let Standing { round, dots, .. } = end(&steps).standing();
    assert_eq!(round, Some(Round::plain(5, 2)));
    assert_eq!(
        dots.iter().map(|dot| (dot.n, dot.last)).collect::<Vec<_>>(),
        [(3, 3), (6, 5), (7, 7)]
    );
}

#[test]
fn a_seat_outside_the_circle_is_no_answer() {
    assert!([0, 6, u32::MAX].iter().all(|seat| at_level(0, 1).play(*seat).unwrap().is_none()));
}

#[test]
fn a_link_opens_any_level_but_not_the_ending() {
    assert_eq!([0, 4, 7, u32::MAX].map(|asked| level(&at_level(0, asked))), [1, 4, 6, 6]);
    let steps = play(at_level(0, 6), 9, |_, round| right(round));
    let Course::Levels(mut ladder) = end(&steps).clone() else { panic!("not the levels") };
    ladder.open(2);
    ladder.open(7);
    assert_eq!(&Course::Levels(ladder), end(&steps));
}

#[test]
fn damaged_progress_is_not_sound() {
    let huge = vec![Round::plain(u32::MAX, 2).puzzle()];
    let damaged = [
        Course::Levels(Ladder { level: 0, ..Ladder::new(0) }),
        Course::Levels(Ladder { level: 8, reached: 8, ..Ladder::new(0) }),
        Course::Levels(Ladder { streak: 3, ..Ladder::new(0) }),
        Course::Levels(Ladder { seen: huge, ..Ladder::new(0) }),
        Course::Homework(Homework { set: 0, seats: vec![0] }),
        Course::Homework(Homework { set: 0, seats: vec![1; 11] }),
    ];
    assert!(damaged.iter().all(|course| !course.is_sound()));
}

#[test]
fn a_set_keeps_its_circles_in_every_release() {
    let sizes = |set| homework::rounds(set).map(|round| round.n);
    assert_eq!(sizes(0), [6, 4, 16, 17, 18, 26, 45, 106, 8, 9]);
    assert_eq!(sizes(1), [7, 4, 8, 9, 10, 28, 39, 109, 5, 6]);
    assert_eq!(sizes(2_026), [6, 4, 8, 9, 10, 23, 36, 125, 9, 10]);
    assert_eq!(sizes(999_999_999), [6, 4, 8, 9, 10, 21, 45, 119, 7, 8]);
    assert_eq!(homework::rounds(1).map(|round| round.k), [2, 2, 2, 2, 2, 2, 2, 2, 3, 3]);
}

#[test]
fn a_set_gives_ten_different_circles_whatever_is_answered() {
    for set in 0..100 {
        let start = Course::Homework(Homework::new(set));
        let [won, lost] =
            [right, wrong].map(|seat| play(start.clone(), 99, |_, round| seat(round)));
        assert!(won.iter().map(|step| step.round).eq(lost.iter().map(|step| step.round)));
        let Standing { dots, marks, .. } = end(&lost).standing();
        assert_eq!((won.len(), dots.len()), (10, 10));
        for (mark, step) in marks.iter().zip(&lost) {
            assert_eq!((mark.seat, mark.last), (Some(wrong(step.round)), Some(right(step.round))));
        }
    }
}
