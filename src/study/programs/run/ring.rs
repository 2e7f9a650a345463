//! The linked ring.

use super::Recorder;
use super::step::{LineNote, Memory, RingNode};
use crate::math::cast::to_u32;
use crate::study::programs::listing::Statement;

#[derive(Default)]
struct Nodes(Vec<RingNode>);

impl Nodes {
    fn add(&mut self, seat: u32) {
        self.0.push(RingNode { seat, next: None });
    }

    /// Needs the ring to be closed.
    fn next(&self, seat: u32) -> u32 {
        self.0.iter().find(|node| node.seat == seat).and_then(|node| node.next).unwrap_or(seat)
    }

    fn link(&mut self, from: u32, to: u32) {
        if let Some(node) = self.0.iter_mut().find(|node| node.seat == from) {
            node.next = Some(to);
        }
    }

    fn memory(&self) -> Memory {
        Memory::Nodes { nodes: self.0.clone() }
    }
}

pub(super) fn ring(run: &mut Recorder, n: u32, k: u64) {
    let mut nodes = build(run, n);
    let mut prev = n;
    while nodes.next(prev) != prev {
        run.ran(Statement::Test, LineNote::Remain { count: to_u32(nodes.0.len()) });
        run.count_aloud(k, |run, count| {
            prev = nodes.next(prev);
            run.point("prev", prev);
            run.now.circle.say(prev, count);
            run.ran(Statement::Move, LineNote::Walk { seat: prev, count });
        });

        let leaver = nodes.next(prev);
        run.point("leaver", leaver);
        run.now.circle.say(leaver, k);
        run.ran(Statement::Mark, LineNote::Mark { seat: leaver, k });

        let to = nodes.next(leaver);
        nodes.link(prev, to);
        run.now.memory = nodes.memory();
        run.ran(Statement::Unlink, LineNote::Unlink { from: prev, seat: leaver, to });

        nodes.0.retain(|node| node.seat != leaver);
        run.forget("leaver");
        run.now.memory = nodes.memory();
        run.now.circle.remove(leaver);
        run.now.printed.push(leaver);
        run.ran(Statement::PrintLeaver, LineNote::PrintLeaver { seat: leaver });
        run.end_turn();
    }
    run.ran(Statement::Test, LineNote::PointsToItself { seat: prev });
    run.now.circle.remove(prev);
    run.now.printed.push(prev);
    run.ran(Statement::PrintSurvivor, LineNote::PrintLast { seat: prev });
}

fn build(run: &mut Recorder, n: u32) -> Nodes {
    let mut nodes = Nodes::default();
    nodes.add(1);
    run.now.memory = nodes.memory();
    run.point("head", 1);
    run.ran(Statement::Fill, LineNote::FirstNode);
    run.point("prev", 1);
    run.ran(Statement::Start, LineNote::PrevAtHead);
    for seat in 2..=n {
        run.set("seat", seat);
        run.ran(Statement::NextSeat, LineNote::NextSeat { seat });
        nodes.add(seat);
        nodes.link(seat - 1, seat);
        run.now.memory = nodes.memory();
        run.ran(Statement::Link, LineNote::Link { from: seat - 1, seat });
        run.point("prev", seat);
        run.ran(Statement::Follow, LineNote::Follow { seat });
    }
    run.forget("seat");
    run.ran(Statement::NextSeat, LineNote::AllSeated);
    nodes.link(n, 1);
    run.now.memory = nodes.memory();
    run.ran(Statement::Close, LineNote::Close { seat: n });
    run.end_turn();
    // It is never used again, and its node may leave.
    run.forget("head");
    nodes
}
