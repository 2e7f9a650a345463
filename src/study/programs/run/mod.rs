//! A run of one program, a step for each line that Python runs. Each file here plays its program
//! again in Rust, statement for statement, and a test holds the steps to Python's own.

mod cells;
mod recurrence;
mod ring;
pub(crate) mod step;

use serde::Serialize;
use tsify::Tsify;

use self::step::{LineNote, Memory, ProgramStep, Variable};
use super::Program;
use super::listing::Statement;
use crate::math::cast::to_u32;

/// More people than this do not fit a phone's picture, so a smaller circle stands in.
const MOST_PEOPLE: u64 = 15;
const MODEL_PEOPLE: u32 = 10;
/// The same for the programs that take two steps for each number said.
const MOST_COUNTED: u64 = 30;
const MODEL_COUNT: u64 = 3;

#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub struct Run {
    pub program: Program,
    /// What the program reads, which is not what was asked for if that was too large.
    pub n: u32,
    pub k: u64,
    pub steps: Vec<ProgramStep>,
}

impl Run {
    /// Needs n ≥ 1 and k in 1..=10^18.
    pub(crate) fn new(program: Program, n: u64, k: u64) -> Self {
        let counts_aloud = matches!(program, Program::Queue | Program::Ring);
        let n = if n > MOST_PEOPLE { MODEL_PEOPLE } else { to_u32(n) };
        let k = if counts_aloud && k > MOST_COUNTED { MODEL_COUNT } else { k };
        let mut recorder = Recorder::new(n, k);
        match program {
            Program::List => cells::list(&mut recorder, n, k),
            Program::Queue => cells::queue(&mut recorder, n, k),
            Program::Ring => ring::ring(&mut recorder, n, k),
            Program::Recursion => recurrence::recursion(&mut recorder, n, k),
            Program::Loop => recurrence::modulo_loop(&mut recorder, n, k),
        }
        recorder.end_turn();
        Self { program, n, k, steps: recorder.steps }
    }
}

/// A program changes `now`, and then says which statement did that.
struct Recorder {
    now: ProgramStep,
    steps: Vec<ProgramStep>,
}

impl Recorder {
    /// It has already read n and k.
    fn new(n: u32, k: u64) -> Self {
        let now = ProgramStep {
            statement: Statement::Read,
            note: LineNote::Read { n, k },
            variables: Vec::new(),
            memory: Memory::Empty,
            printed: Vec::new(),
            ends_turn: false,
            circle: step::Circle::full(n),
        };
        let mut recorder = Self { now, steps: Vec::new() };
        recorder.set("n", n);
        recorder.set("k", k);
        recorder.ran(Statement::Read, LineNote::Read { n, k });
        recorder.end_turn();
        recorder
    }

    fn ran(&mut self, statement: Statement, note: LineNote) {
        self.steps.push(ProgramStep { statement, note, ..self.now.clone() });
    }

    fn end_turn(&mut self) {
        if let Some(step) = self.steps.last_mut() {
            step.ends_turn = true;
        }
    }

    fn set(&mut self, name: &'static str, value: impl Into<u64>) {
        self.assign(Variable { name, value: value.into(), is_node: false });
    }

    fn point(&mut self, name: &'static str, seat: u32) {
        self.assign(Variable { name, value: seat.into(), is_node: true });
    }

    fn assign(&mut self, variable: Variable) {
        match self.now.variables.iter_mut().find(|it| it.name == variable.name) {
            Some(known) => *known = variable,
            None => self.now.variables.push(variable),
        }
    }

    /// Python keeps a variable after its block, but the other languages do not.
    fn forget(&mut self, name: &str) {
        self.now.variables.retain(|variable| variable.name != name);
    }

    /// `for count in range(1, k)`, whose body moves on by one person.
    fn count_aloud(&mut self, k: u64, mut pass: impl FnMut(&mut Self, u64)) {
        for count in 1..k {
            self.set("count", count);
            self.ran(Statement::Count, LineNote::Count { count, k });
            pass(self, count);
        }
        self.forget("count");
        self.ran(Statement::Count, LineNote::Counted { passes: k - 1 });
    }
}
