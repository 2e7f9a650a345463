//! The recursion's stack, which grows upwards and unwinds, and the loop's rounds, written downwards.

use super::Change;
use super::strip::paint_rectangle;
use crate::draw::brush::{Align, TextStyle};
use crate::draw::localizer::Label;
use crate::draw::proof::stage::{Area, Stage};
use crate::study::programs::Program;
use crate::study::programs::run::step::{Memory, ProgramStep, SizeRow};

/// A call is written in full only if that needs no smaller type than this.
const LEAST_SIZE: f64 = 12.0;

fn rows(step: &ProgramStep) -> &[SizeRow] {
    match &step.memory {
        Memory::Rows { rows } => rows,
        _ => &[],
    }
}

pub(super) fn paint(stage: &mut Stage, area: Area, change: Change) {
    let (em, theme, is_stack) = (stage.em, stage.theme, change.run.program == Program::Recursion);
    let (count, caption) = (f64::from(change.run.n), if is_stack { 1.5 * em } else { 0.0 });
    let pitch = ((area.height - 0.6 * em - caption) / count).min(2.1 * em);
    let ((x, middle), width) = (area.centre(), (area.width - 0.8 * em).min(15.0 * em));
    let top = middle - 0.5 * (count * pitch + caption);
    if is_stack && !matches!(change.now.memory, Memory::Empty) {
        let (floor, name) = (top + count * pitch, stage.say(&Label::CallStack));
        stage.line((x - 0.5 * width, floor), (x + 0.5 * width, floor), 2.0, theme.soft_ink);
        stage.text(&name, (x, floor + 0.9 * em), 0.95 * em, theme.soft_ink);
    }

    let (before, now) = (rows(change.before), rows(change.now));
    for place in 0..before.len().max(now.len()) {
        let Some(row) = now.get(place).or(before.get(place)) else { break };
        let presence = change.presence(place < before.len(), place < now.len());
        let is_current = change.presence(place + 1 == before.len(), place + 1 == now.len());
        let level = if is_stack { count - 2.0 - place as f64 + presence } else { place as f64 };
        let (centre, size) = ((x, top + (level + 0.5) * pitch), (width, 0.9 * pitch));
        stage.faded(presence, &mut |stage| {
            let fill = theme.paper.towards(theme.seat, is_current);
            paint_rectangle(stage, centre, size, fill, theme.crowd.towards(theme.ink, is_current));
            let area =
                Area { left: x - 0.5 * width, top: centre.1 - 0.5 * pitch, width, height: pitch };
            write_row(stage, area, *row, is_stack);
        });
    }
}

/// Each number has the colour of its numbering on the circle.
fn write_row(stage: &mut Stage, area: Area, row: SizeRow, is_stack: bool) {
    let (theme, y) = (stage.theme, area.centre().1);
    let size = stage.em.min(0.8 * area.height).min(area.width / 11.0);
    let fitting_size = area.width / (stage.width("survivor(15, k) j = 10 → 10", 1.0) + 1.6);
    let has_room = is_stack && fitting_size >= LEAST_SIZE;
    let size = if has_room { size.min(fitting_size) } else { size };
    let name = match (is_stack, row.size) {
        (true, n) if has_room => format!("survivor({n}, k)"),
        (true, n) => format!("n = {n}"),
        (false, 1) => "j = 0".into(),
        (false, i) => format!("i = {i}"),
    };
    let result_x = area.left + area.width - stage.width("→ 10", size) - 0.7 * size;
    let smaller_x = result_x - stage.width("j = 10", size) - 0.3 * size;
    let pieces = [
        (Some(name), area.left + 0.35 * size, theme.ink),
        (row.smaller.map(|j| format!("j = {j}")), smaller_x, theme.vote),
        (row.result.map(|j| format!("→ {j}")), result_x, theme.pointer),
    ];
    for (words, x, colour) in pieces {
        let bold = colour == theme.pointer;
        let style = TextStyle { align: Align::Left, bold, ..TextStyle::new(size, colour) };
        stage.brush.text(&words.unwrap_or_default(), (x, y), style);
    }
}
