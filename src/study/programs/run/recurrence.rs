//! The recursion, and the loop that is its way back up. Both number each circle from 0, beginning
//! with whoever says "one" in it.

use super::Recorder;
use super::step::{Circle, LineNote, Memory, SizeRow};
use crate::math::cast::{to_u32, to_usize};
use crate::study::programs::listing::Statement;

/// The circles that one game passes through.
struct Circles {
    k: u64,
    /// From the circle of one upwards, each from its own 0.
    seats: Vec<Vec<u32>>,
}

impl Circles {
    fn new(n: u32, k: u64) -> Self {
        let (mut circle, mut circles) = (Circle::full(n), Self { k, seats: Vec::new() });
        for size in (1..=n).rev() {
            circles.seats.insert(0, circle.seated.clone());
            circle.remove(circle.seated[to_usize((k - 1) % u64::from(size))]);
        }
        circles
    }

    fn of(&self, size: u32) -> &[u32] {
        &self.seats[to_usize((size - 1).into())]
    }

    fn leaver(&self, size: u32) -> u32 {
        self.of(size)[to_usize((self.k - 1) % u64::from(size))]
    }

    fn shift(&self, j: u32, size: u32) -> u32 {
        to_u32((u64::from(j) + self.k) % u64::from(size))
    }

    fn show(&self, run: &mut Recorder, size: u32) {
        run.now.circle.seated = self.of(size).to_vec();
        run.now.circle.is_numbered = true;
    }

    /// With the numbering of the circle of one fewer.
    fn show_both(&self, run: &mut Recorder, size: u32) {
        self.show(run, size);
        run.now.circle.smaller = self.of(size - 1).to_vec();
    }
}

pub(super) fn recursion(run: &mut Recorder, n: u32, k: u64) {
    let circles = Circles::new(n, k);
    let mut stack = vec![SizeRow { size: n, smaller: None, result: None }];
    circles.show(run, n);
    show_rows(run, &stack);
    run.ran(Statement::PrintSurvivor, LineNote::Call { size: n });
    run.end_turn();
    for size in (2..=n).rev() {
        run.ran(Statement::Test, LineNote::NotAlone { size });
        stack.push(SizeRow { size: size - 1, smaller: None, result: None });
        run.set("n", size - 1);
        circles.show(run, size - 1);
        show_rows(run, &stack);
        let (seat, next) = (circles.leaver(size), circles.of(size - 1)[0]);
        run.ran(Statement::Recurse, LineNote::Recurse { seat, next, zero: circles.shift(0, size) });
        run.end_turn();
    }
    run.ran(Statement::Test, LineNote::Alone);

    let mut j = 0;
    run.now.circle.survivor = Some(circles.of(1)[0]);
    change_top(run, &mut stack, |top| top.result = Some(j));
    run.ran(Statement::Base, LineNote::LoneZero);
    run.end_turn();
    for size in 2..=n {
        stack.pop();
        run.set("n", size);
        run.set("j", j);
        circles.show_both(run, size);
        change_top(run, &mut stack, |top| top.smaller = Some(j));
        run.ran(Statement::Recurse, LineNote::Receive { smaller: size - 1, j });

        let result = circles.shift(j, size);
        change_top(run, &mut stack, |top| top.result = Some(result));
        run.ran(Statement::Move, LineNote::Shift { j, k, size, result });
        run.end_turn();
        j = result;
    }
    run.forget("j");
    show_rows(run, &[]);
    print(run, j);
}

pub(super) fn modulo_loop(run: &mut Recorder, n: u32, k: u64) {
    let circles = Circles::new(n, k);
    let mut j = 0;
    let mut rounds = vec![SizeRow { size: 1, smaller: None, result: Some(j) }];
    run.set("j", j);
    circles.show(run, 1);
    run.now.circle.survivor = Some(circles.of(1)[0]);
    show_rows(run, &rounds);
    run.ran(Statement::Start, LineNote::LoneZero);
    run.end_turn();
    for size in 2..=n {
        run.set("i", size);
        rounds.push(SizeRow { size, smaller: Some(j), result: None });
        circles.show_both(run, size);
        show_rows(run, &rounds);
        run.ran(Statement::Test, LineNote::Grow { size, seat: circles.leaver(size) });

        let result = circles.shift(j, size);
        run.set("j", result);
        change_top(run, &mut rounds, |top| top.result = Some(result));
        run.ran(Statement::Move, LineNote::Shift { j, k, size, result });
        run.end_turn();
        j = result;
    }
    run.forget("i");
    run.now.circle.smaller.clear();
    run.ran(Statement::Test, LineNote::Grown { size: n });
    print(run, j);
}

fn show_rows(run: &mut Recorder, rows: &[SizeRow]) {
    run.now.memory = Memory::Rows { rows: rows.to_vec() };
}

fn change_top(run: &mut Recorder, rows: &mut [SizeRow], change: impl FnOnce(&mut SizeRow)) {
    if let Some(top) = rows.last_mut() {
        change(top);
    }
    show_rows(run, rows);
}

fn print(run: &mut Recorder, j: u32) {
    run.now.circle.smaller.clear();
    run.now.printed.push(j + 1);
    run.ran(Statement::PrintSurvivor, LineNote::AddOne { j, seat: j + 1 });
}
