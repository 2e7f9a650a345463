//! The list, whose cells close up, and the queue, whose front goes to the back.

use super::Change;
use super::strip::Strip;
use crate::draw::localizer::Label;
use crate::draw::proof::stage::{Area, Stage, eased};
use crate::draw::{along_hop, mix};
use crate::study::programs::Program;
use crate::study::programs::run::step::{LineNote, Memory, ProgramStep};

fn cells(step: &ProgramStep) -> &[u32] {
    match &step.memory {
        Memory::Cells { cells } => cells,
        _ => &[],
    }
}

fn place(step: &ProgramStep, seat: u32) -> Option<f64> {
    cells(step).iter().position(|other| *other == seat).map(|place| place as f64)
}

pub(super) fn paint(stage: &mut Stage, area: Area, change: Change) {
    let strip = Strip::new(area, change.run.n, 0.92, stage.em);
    // The one who has just spoken is painted last, so as to pass in front.
    let speaker = change.now.circle.said.last().map(|(seat, _)| *seat);
    let others = (1..=change.run.n).filter(|seat| Some(*seat) != speaker);
    for seat in others.chain(speaker) {
        paint_cell(stage, &strip, change, seat);
    }
    if change.run.program == Program::List {
        paint_indices(stage, &strip, change);
    } else {
        paint_ends(stage, &strip, change);
    }
}

fn paint_cell(stage: &mut Stage, strip: &Strip, change: Change, seat: u32) {
    let Change { before, now, phase, .. } = change;
    let speaks =
        |step: &ProgramStep| step.circle.said.last().is_some_and(|(last, _)| *last == seat);
    let fill =
        stage.theme.seat.towards(stage.theme.counted, change.presence(speaks(before), speaks(now)));
    let (spot, strength) = match (place(before, seat), place(now, seat)) {
        (None, None) => return,
        (None, Some(place)) => (strip.spot(place), change.share()),
        (Some(place), None) => {
            let ((x, y), gone) = (strip.spot(place), eased(phase, 0.0, 0.5));
            ((x, y - gone * strip.height), 1.0 - gone)
        }
        (Some(from), Some(to)) => {
            let is_passed = matches!(now.note, LineNote::Pass { .. }) && speaks(now);
            let lift = if is_passed { 1.25 * strip.height } else { 0.0 };
            let start = if cells(now).len() < cells(before).len() { 0.35 } else { 0.0 };
            (along_hop(strip.spot(from), strip.spot(to), lift, eased(phase, start, 1.0)), 1.0)
        }
    };
    stage.faded(strength, &mut |stage| strip.paint_box(stage, spot, seat, fill));
}

fn paint_indices(stage: &mut Stage, strip: &Strip, change: Change) {
    let (em, theme) = (stage.em, stage.theme);
    for index in 0..cells(change.now).len() {
        let spot = (strip.spot(index as f64).0, strip.bottom() + 0.7 * em);
        stage.text(&index.to_string(), spot, 0.9 * em, theme.soft_ink);
    }
    let Some(index) = change.now.value_of("i") else { return };
    let from = change.before.value_of("i").unwrap_or(index);
    let x = strip.spot(mix(from as f64, index as f64, change.share())).0;
    let reach = (strip.bottom() + 1.3 * em, strip.bottom() + 2.6 * em);
    Strip::paint_pointer(stage, "i", x, reach, theme.pointer);
}

fn paint_ends(stage: &mut Stage, strip: &Strip, change: Change) {
    let (em, theme) = (stage.em, stage.theme);
    let Some(last) = cells(change.now).len().checked_sub(1) else { return };
    let old_last = cells(change.before).len().checked_sub(1).unwrap_or(last);
    let back = mix(old_last as f64, last as f64, eased(change.phase, 0.35, 1.0));
    let top = strip.bottom() + 0.2 * em;
    if last > 0 {
        // In a short queue the two words would meet.
        let foot = top + if back * strip.pitch < 4.0 * em { 2.5 } else { 1.4 } * em;
        let name = stage.say(&Label::QueueBack);
        Strip::paint_pointer(stage, &name, strip.spot(back).0, (top, foot), theme.soft_ink);
    }
    let name = stage.say(&Label::QueueFront);
    Strip::paint_pointer(stage, &name, strip.spot(0.0).0, (top, top + 1.4 * em), theme.pointer);
}
