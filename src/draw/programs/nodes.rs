//! The linked ring. No node ever moves: only the arrows do.

use super::Change;
use super::strip::{Strip, paint_arrowhead};
use crate::draw::proof::stage::{Area, Stage};
use crate::draw::{Spot, between, mix};
use crate::study::programs::run::step::{LineNote, Memory, ProgramStep, RingNode};

/// The control points of a cubic Bézier curve.
type Arrow = [Spot; 4];

fn nodes(step: &ProgramStep) -> &[RingNode] {
    match &step.memory {
        Memory::Nodes { nodes } => nodes,
        _ => &[],
    }
}

fn node(step: &ProgramStep, seat: u32) -> Option<RingNode> {
    nodes(step).iter().copied().find(|node| node.seat == seat)
}

pub(super) fn paint(stage: &mut Stage, area: Area, change: Change) {
    let (strip, theme) = (Strip::new(area, change.run.n, 0.62, stage.em), stage.theme);
    // An arrow that swings to a later node passes in front of the one between.
    for seat in (1..=change.run.n).rev() {
        let [was, is] = [change.before, change.now].map(|step| node(step, seat).is_some());
        let [was_leaver, is_leaver] =
            [change.before, change.now].map(|step| step.value_of("leaver") == Some(seat.into()));
        let fill = theme.seat.towards(theme.counted, change.presence(was_leaver, is_leaver));
        stage.faded(change.presence(was, is), &mut |stage| {
            strip.paint_box(stage, strip.spot(f64::from(seat - 1)), seat, fill);
            paint_next(stage, &strip, change, seat);
        });
    }
    paint_variables(stage, &strip, change);
}

/// Straight to a neighbour, over a node that is in the way, or high over all and back.
fn arrow(strip: &Strip, em: f64, step: &ProgramStep, seat: u32) -> Option<Arrow> {
    let next = node(step, seat)?.next?;
    let [(from, y), (to, _)] = [seat, next].map(|seat| strip.spot(f64::from(seat - 1)));
    let is_blocked = nodes(step).iter().any(|node| seat < node.seat && node.seat < next);
    if next > seat && !is_blocked {
        let (start, end) = ((from + 0.5 * strip.width, y), (to - 0.5 * strip.width, y));
        return Some([start, between(start, end, 0.33), between(start, end, 0.67), end]);
    }
    let (top, side) = (y - 0.5 * strip.height, 0.25 * strip.width);
    let (start, end) = (from + side, to - side);
    let height = if is_blocked { 1.7 } else { 3.2 } * em;
    let bulge = if is_blocked { 0.5 } else { 0.8 } * em;
    Some([(start, top), (start + bulge, top - height), (end - bulge, top - height), (end, top)])
}

fn paint_next(stage: &mut Stage, strip: &Strip, change: Change, seat: u32) {
    let arrows = [change.before, change.now].map(|step| arrow(strip, stage.em, step, seat));
    let points: Arrow = match arrows {
        [None, None] => return,
        [Some(old), Some(new)] => [0, 1, 2, 3].map(|at| between(old[at], new[at], change.share())),
        [Some(only), None] | [None, Some(only)] => only,
    };
    let drawn = if arrows[0].is_none() { change.share() } else { 1.0 };
    let is_changed = matches!(
        change.now.note,
        LineNote::Unlink { from, .. } | LineNote::Link { from, .. } | LineNote::Close { seat: from } if from == seat
    );
    let (width, colour) =
        if is_changed { (2.5, stage.theme.pointer) } else { (1.3, stage.theme.soft_ink) };
    let spot = |share: f64| on_curve(points, share * drawn);
    stage.curve(&|share| spot(0.985 * share), width, colour);
    if drawn > 0.05 {
        paint_arrowhead(stage, spot(0.96), spot(1.0), colour);
    }
}

fn on_curve([a, b, c, d]: Arrow, share: f64) -> Spot {
    let [ab, bc, cd] = [(a, b), (b, c), (c, d)].map(|(from, to)| between(from, to, share));
    between(between(ab, bc, share), between(bc, cd, share), share)
}

fn paint_variables(stage: &mut Stage, strip: &Strip, change: Change) {
    let (em, theme) = (stage.em, stage.theme);
    let prev = change.now.value_of("prev");
    for (name, depth, colour) in
        [("head", 2.6, theme.soft_ink), ("leaver", 2.6, theme.pointer), ("prev", 1.4, theme.ink)]
    {
        let (old, new) = (change.before.value_of(name), change.now.value_of(name));
        let Some((from, to)) = old.or(new).zip(new.or(old)) else { continue };
        let x = strip.spot(mix(from as f64, to as f64, change.share()) - 1.0).0;
        let (top, foot) = (strip.bottom() + 0.2 * em, strip.bottom() + (0.2 + depth) * em);
        stage.faded(change.presence(old.is_some(), new.is_some()), &mut |stage| {
            if name != "prev" && prev == Some(to) {
                stage.bold(name, (x, foot), em, 8.0 * em, colour);
            } else {
                Strip::paint_pointer(stage, name, x, (top, foot), colour);
            }
        });
    }
}
