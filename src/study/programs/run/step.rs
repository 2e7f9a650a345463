//! How things stand after one line has run.

use serde::Serialize;
use tsify::Tsify;

use crate::study::programs::listing::Statement;

#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProgramStep {
    pub statement: Statement,
    pub note: LineNote,
    pub variables: Vec<Variable>,
    pub memory: Memory,
    pub printed: Vec<u32>,
    /// Stepping a turn at a time stops here.
    pub ends_turn: bool,
    #[serde(skip)]
    pub(crate) circle: Circle,
}

impl ProgramStep {
    pub(crate) fn value_of(&self, name: &str) -> Option<u64> {
        self.variables.iter().find(|variable| variable.name == name).map(|variable| variable.value)
    }
}

#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub struct Variable {
    pub name: &'static str,
    /// For a node, its seat.
    pub value: u64,
    pub is_node: bool,
}

/// The program's data structure.
#[derive(Clone, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Memory {
    Empty,
    /// A list or a queue of seats.
    Cells {
        cells: Vec<u32>,
    },
    /// The nodes that are still in use.
    Nodes {
        nodes: Vec<RingNode>,
    },
    /// The recursion's stack from its bottom, or the rounds of the loop so far.
    Rows {
        rows: Vec<SizeRow>,
    },
}

#[derive(Clone, Copy, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct RingNode {
    pub seat: u32,
    pub next: Option<u32>,
}

/// One size of circle.
#[derive(Clone, Copy, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct SizeRow {
    pub size: u32,
    /// The survivor of the circle of one fewer, numbered from 0 in that circle.
    pub smaller: Option<u32>,
    /// This circle's survivor, from 0.
    pub result: Option<u32>,
}

/// The people whom the memory stands for.
#[derive(Clone)]
pub(crate) struct Circle {
    /// From whoever says "one" in this turn.
    pub seated: Vec<u32>,
    /// Who has said what in this turn.
    pub said: Vec<(u32, u64)>,
    /// Whether `seated` is shown numbered from 0.
    pub is_numbered: bool,
    /// The circle of one fewer, from its own 0, while its numbering is shown too.
    pub smaller: Vec<u32>,
    pub survivor: Option<u32>,
}

impl Circle {
    pub fn full(n: u32) -> Self {
        let seated = (1..=n).collect();
        Self { seated, said: Vec::new(), is_numbered: false, smaller: Vec::new(), survivor: None }
    }

    /// The seat leaves, and the next one will say "one". The last one stays, as the survivor.
    pub fn remove(&mut self, seat: u32) {
        self.said.clear();
        match self.seated.iter().position(|other| *other == seat) {
            Some(place) if self.seated.len() > 1 => {
                self.seated.rotate_left(place);
                self.seated.remove(0);
            }
            _ => self.survivor = Some(seat),
        }
    }

    /// After a lap, a seat's new number replaces its old one.
    pub fn say(&mut self, seat: u32, number: u64) {
        self.said.retain(|(other, _)| *other != seat);
        self.said.push((seat, number));
    }
}

/// What the line did. The catalogue has a message `code-note-KEY` for each, with these fields.
#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub enum LineNote {
    Read { n: u32, k: u64 },
    Fill { n: u32 },
    Remain { count: u32 },
    NobodyRemains,
    Count { count: u64, k: u64 },
    Counted { passes: u64 },
    PrintLast { seat: u32 },

    FirstIndex,
    MoveIndex { from: u32, k: u64, size: u32, to: u32, seat: u32 },
    Pop { seat: u32, moved: u32 },

    Pass { seat: u32, count: u64 },
    Dequeue { seat: u32, k: u64 },

    FirstNode,
    PrevAtHead,
    NextSeat { seat: u32 },
    Link { from: u32, seat: u32 },
    Follow { seat: u32 },
    AllSeated,
    Close { seat: u32 },
    Walk { seat: u32, count: u64 },
    Mark { seat: u32, k: u64 },
    Unlink { from: u32, seat: u32, to: u32 },
    PrintLeaver { seat: u32 },
    PointsToItself { seat: u32 },

    Call { size: u32 },
    NotAlone { size: u32 },
    Recurse { seat: u32, next: u32, zero: u32 },
    Alone,
    LoneZero,
    Receive { smaller: u32, j: u32 },
    Grow { size: u32, seat: u32 },
    Grown { size: u32 },
    Shift { j: u32, k: u64, size: u32, result: u32 },
    AddOne { j: u32, seat: u32 },
}
