//! A program's picture: the circle, and beside it what the program keeps in memory. A step is drawn
//! at a `phase`: at 0 it looks as the step before it, and at 1 it is at rest.

mod cells;
mod nodes;
mod people;
mod rows;
mod strip;

use super::brush::Brush;
use super::mix;
use super::proof::stage::{Area, Stage, eased};
use super::theme::Look;
use crate::study::programs::Program;
use crate::study::programs::run::Run;
use crate::study::programs::run::step::{Memory, ProgramStep};

/// The height of a row of cells with its arrows and pointers, in ems.
const STRIP_HEIGHT: f64 = 8.2;

/// A step on its way in.
#[derive(Clone, Copy)]
struct Change<'a> {
    run: &'a Run,
    before: &'a ProgramStep,
    now: &'a ProgramStep,
    phase: f64,
}

impl Change<'_> {
    fn share(&self) -> f64 {
        eased(self.phase, 0.0, 1.0)
    }

    /// How strongly to show something that is there before the step, after it, or both.
    fn presence(&self, before: bool, now: bool) -> f64 {
        mix(f64::from(before), f64::from(now), self.share())
    }
}

pub(crate) fn paint(brush: &mut dyn Brush, look: Look, run: &Run, index: usize, phase: f64) {
    let index = index.min(run.steps.len() - 1);
    let (before, now) = (&run.steps[index.saturating_sub(1)], &run.steps[index]);
    let change = Change { run, before, now, phase };
    let stage = &mut Stage::new(brush, look);
    stage.em = stage.em.max((look.width / 36.0).min(look.height / 20.0).min(22.0));
    let (circle, memory) = divide(stage, run.program);
    // The circle has the whole picture until there is something in memory.
    let [was_used, is_used] = [before, now].map(|step| !matches!(step.memory, Memory::Empty));
    let (whole, share) = (stage.whole, change.presence(was_used, is_used));
    let (width, height) =
        (mix(whole.width, circle.width, share), mix(whole.height, circle.height, share));
    people::paint(stage, Area { width, height, ..whole }, change);
    match run.program {
        Program::List | Program::Queue => cells::paint(stage, memory, change),
        Program::Ring => nodes::paint(stage, memory, change),
        Program::Recursion | Program::Loop => rows::paint(stage, memory, change),
    }
}

/// The circle's room and the memory's. A row of cells goes underneath unless the picture is low.
fn divide(stage: &Stage, program: Program) -> (Area, Area) {
    let whole @ Area { width, height, .. } = stage.whole;
    let is_strip = !matches!(program, Program::Recursion | Program::Loop);
    if is_strip && width < 1.9 * height {
        let above = height - STRIP_HEIGHT * stage.em;
        (Area { height: above, ..whole }, Area { top: above, height: height - above, ..whole })
    } else {
        let side =
            if is_strip { height.min(0.4 * width) } else { (0.57 * width).min(1.2 * height) };
        (Area { width: side, ..whole }, Area { left: side, width: width - side, ..whole })
    }
}
