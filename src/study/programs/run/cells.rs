//! The list and the queue.

use super::Recorder;
use super::step::{LineNote, Memory};
use crate::math::cast::{to_u32, to_usize};
use crate::study::programs::listing::Statement;

pub(super) fn list(run: &mut Recorder, n: u32, k: u64) {
    let mut people = fill(run, n);
    let mut i = 0;
    run.set("i", i);
    run.ran(Statement::Start, LineNote::FirstIndex);
    run.end_turn();
    while any_remain(run, &people) {
        let (from, size) = (i, to_u32(people.len()));
        let speaker = |number: u64| to_u32((u64::from(from) + number - 1) % u64::from(size));
        for number in k.saturating_sub(size.into()) + 1..=k {
            run.now.circle.say(people[to_usize(speaker(number).into())], number);
        }
        i = speaker(k);
        let seat = people[to_usize(i.into())];
        run.set("i", i);
        run.ran(Statement::Move, LineNote::MoveIndex { from, k, size, to: i, seat });

        people.remove(to_usize(i.into()));
        print(run, &people, seat, LineNote::Pop { seat, moved: size - 1 - i });
    }
}

pub(super) fn queue(run: &mut Recorder, n: u32, k: u64) {
    let mut queue = fill(run, n);
    run.end_turn();
    while any_remain(run, &queue) {
        run.count_aloud(k, |run, count| {
            let seat = queue[0];
            queue.rotate_left(1);
            run.now.memory = Memory::Cells { cells: queue.clone() };
            run.now.circle.say(seat, count);
            run.ran(Statement::Move, LineNote::Pass { seat, count });
        });
        let seat = queue.remove(0);
        print(run, &queue, seat, LineNote::Dequeue { seat, k });
    }
}

fn fill(run: &mut Recorder, n: u32) -> Vec<u32> {
    let cells: Vec<u32> = (1..=n).collect();
    run.now.memory = Memory::Cells { cells: cells.clone() };
    run.ran(Statement::Fill, LineNote::Fill { n });
    cells
}

fn any_remain(run: &mut Recorder, cells: &[u32]) -> bool {
    let count = to_u32(cells.len());
    run.ran(
        Statement::Test,
        if count > 0 { LineNote::Remain { count } } else { LineNote::NobodyRemains },
    );
    count > 0
}

fn print(run: &mut Recorder, cells: &[u32], seat: u32, note: LineNote) {
    run.now.memory = Memory::Cells { cells: cells.to_vec() };
    run.now.circle.remove(seat);
    run.now.printed.push(seat);
    if cells.is_empty() {
        run.ran(Statement::PrintLeaver, LineNote::PrintLast { seat });
    } else {
        run.ran(Statement::PrintLeaver, note);
        run.end_turn();
    }
}
