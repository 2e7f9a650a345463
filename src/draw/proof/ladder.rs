//! A circle halved down to one person, with each winner worked out from the one below.

use super::stage::{Stage, during};
use crate::draw::localizer::Label;
use crate::draw::theme::Colour;
use crate::study::proof::halve::Halving;

/// A longer ladder shows its top and its foot, with a break between them.
const MOST_ROWS: usize = 7;
const TOP_ROWS: usize = 3;
/// The sum for so long a seat is left to the sentence below the picture.
const LEAST_LONG: u64 = 1_000_000;

type Parts = Vec<(String, Colour)>;

/// The sizes appear from the top down, and then the winners from the foot up.
pub(super) fn paint(stage: &mut Stage, ladder: &[Halving], phase: f64) {
    let rows = rows(stage, ladder);
    let soft = stage.theme.soft_ink;
    let heading =
        [Label::PeopleAxis, Label::LastSeatAxis].map(|label| vec![(stage.say(&label), soft)]);
    let [left_ems, right_ems] = [0, 1].map(|column| {
        let cells = rows.iter().chain([&heading]).map(|row| &row[column]);
        cells.map(|cell| stage.width_of_parts(cell, 1.0)).fold(0.0, f64::max)
    });
    let (area, count) = (stage.whole, rows.len() as f64);
    let (ems, pitch) =
        (left_ems + 1.6 + right_ems, (area.height / (count + 1.0)).min(3.4 * stage.em));
    let size = (0.58 * pitch).min(0.94 * area.width / ems);
    let (left, right) = ((area.width - ems * size) / 2.0, (area.width + ems * size) / 2.0);
    let top = (area.height - count * pitch) / 2.0;
    let cell = |stage: &mut Stage, parts: &Parts, is_left: bool, y: f64| {
        let x = if is_left { left } else { right - stage.width_of_parts(parts, size) };
        stage.parts_from(parts, (x, y), size);
    };

    cell(stage, &heading[0], true, top);
    cell(stage, &heading[1], false, top);
    for (above, [people, winner]) in (0..).map(f64::from).zip(&rows) {
        let y = top + (above + 1.0) * pitch;
        stage.faded(during(phase, 0.0, 0.35) * count - above, &mut |stage| {
            stage.line((left, y - pitch / 2.0), (right, y - pitch / 2.0), 1.0, stage.theme.grid);
            cell(stage, people, true, y);
        });
        let below = count - 1.0 - above;
        stage.faded(during(phase, 0.4, 1.0) * count - below, &mut |stage| {
            cell(stage, winner, false, y)
        });
    }
}

/// Each row's people and its winner.
fn rows(stage: &Stage, ladder: &[Halving]) -> Vec<[Parts; 2]> {
    let theme = stage.theme;
    let row = |(index, halving): (usize, &Halving)| {
        let parity = stage.say(if halving.odd { &Label::Odd } else { &Label::Even });
        let people =
            vec![(stage.number(halving.n), theme.ink), (format!("  {parity}"), theme.soft_ink)];
        // A winner is the next row's number, and has that colour, until the top is reached.
        let mut winner =
            sum(stage, *halving, if index == 0 { theme.chosen } else { theme.pointer });
        if halving.n >= LEAST_LONG {
            winner.drain(..winner.len() - 1);
        }
        [people, winner]
    };
    let mut rows: Vec<_> = ladder.iter().enumerate().map(row).collect();
    rows.push([theme.ink, theme.pointer].map(|colour| vec![(stage.number(1), colour)]));
    if rows.len() > MOST_ROWS {
        let foot = rows.len() - (MOST_ROWS - TOP_ROWS - 1);
        let gap = || vec![("…".into(), theme.soft_ink)];
        rows.splice(TOP_ROWS..foot, [[gap(), gap()]]);
    }
    rows
}

/// `2 × 9 + 1 = 19`.
pub(super) fn sum(stage: &Stage, halving: Halving, seat_colour: Colour) -> Parts {
    let (theme, sign) = (stage.theme, if halving.odd { '+' } else { '−' });
    vec![
        ("2 × ".into(), theme.ink),
        (stage.number(halving.number), theme.pointer),
        (format!(" {sign} 1 = "), theme.ink),
        (stage.number(halving.seat), seat_colour),
    ]
}
