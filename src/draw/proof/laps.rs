//! The circle unrolled: a column for each seat, and a row for each lap.

use std::f64::consts::TAU;

use super::Proof;
use super::ring::{Ring, Role, disc};
use super::stage::{Stage, during, eased};
use crate::draw::localizer::Label;
use crate::draw::{Spot, between, mix};
use crate::math::cast::to_u64;
use crate::study::laps::{Cell, Lap};
use crate::study::proof::Beat;
use crate::study::proof::exercise::Exercise;
use crate::study::proof::laps::{LapsBeat, LapsProof};

/// A longer game shows its first and last laps, with a break between them.
const MOST_ROWS: usize = 14;
const LAST_ROWS: usize = 4;
/// The share of the unrolling in which the ring only turns.
const TURNING: f64 = 0.35;
/// Smaller type is not written, and a number is then a mark.
const LEAST_TYPE: f64 = 9.0;

/// On a tall picture the seats run down and the laps across, which leaves room for the numbers.
struct Grid {
    is_turned: bool,
    /// The first seat's place, and the steps to the next seat and the next lap.
    corner: Spot,
    seat_step: f64,
    lap_step: f64,
    type_size: f64,
}

impl Grid {
    fn new(stage: &Stage, seats: u64, rows: usize, last_number: u64) -> Self {
        let (area, em) = (stage.whole, stage.em);
        let is_turned = seats > 12 && area.width < 1.15 * area.height;
        let margin = if is_turned {
            (0.0, 1.6 * em)
        } else {
            (stage.width(&stage.say(&Label::Lap { lap: 10 }), em) + em, 0.0)
        };
        let (across, down) = (area.width - margin.0 - 4.0, area.height - margin.1 - 4.0);
        let (seats, rows) = (seats as f64, rows as f64 + 1.0);
        let (columns, lines) = if is_turned { (rows, seats) } else { (seats, rows) };
        let (wide, high) = ((across / columns).min(3.6 * em), (down / lines).min(2.8 * em));
        let corner = (
            margin.0 + (across - wide * (columns - 1.0)) / 2.0,
            margin.1 + (down - high * (lines - 1.0)) / 2.0,
        );
        let type_size = (0.86 * wide / stage.width(&last_number.to_string(), 1.0))
            .min(0.98 * high)
            .min(1.1 * em);
        let (seat_step, lap_step) = if is_turned { (high, wide) } else { (wide, high) };
        Self { is_turned, corner, seat_step, lap_step, type_size }
    }

    /// Row 0 holds the seats themselves.
    fn spot(&self, seat: f64, row: f64) -> Spot {
        let (along, away) = ((seat - 1.0) * self.seat_step, row * self.lap_step);
        let (x, y) = if self.is_turned { (away, along) } else { (along, away) };
        (self.corner.0 + x, self.corner.1 + y)
    }

    fn patch(&self, seat: f64, first_row: f64, last_row: f64) -> [Spot; 4] {
        let (before, after) = (first_row - 0.46, last_row + 0.46);
        [(-0.47, before), (0.47, before), (0.47, after), (-0.47, after)]
            .map(|(side, row)| self.spot(seat + side, row))
    }
}

impl Proof for LapsProof {
    fn beats(&self) -> Vec<Beat> {
        self.beats.iter().copied().map(Beat::Laps).collect()
    }

    fn exercise(&self) -> Exercise {
        self.question()
    }

    fn seconds(&self, index: usize) -> f64 {
        match self.beats[index] {
            LapsBeat::Ring { .. } | LapsBeat::SecondLap { .. } => 1.5,
            LapsBeat::Unrolled | LapsBeat::FollowsBack { .. } => 2.2,
            LapsBeat::FirstLap { .. } | LapsBeat::AllLaps { .. } => 2.8,
            LapsBeat::FirstRow { .. } => 0.8,
        }
    }

    fn paint(&self, stage: &mut Stage, index: usize, phase: f64) {
        let beat = self.beats[index];
        let (n, laps) = (self.n, &self.laps);
        let hidden = laps.len().saturating_sub(MOST_ROWS);
        let rows = laps.len() - hidden;
        let final_lap = &laps[laps.len() - 1];
        let survivor = final_lap.cells[final_lap.cells.len() - 1].seat;
        let grid = Grid::new(stage, n, rows, final_lap.last());
        // How far the ring is unrolled, how many rows are counted, and how far back the eye has gone.
        let (unrolled, counted, followed) = match beat {
            LapsBeat::Ring { .. } => (0.0, 0.0, 0.0),
            LapsBeat::Unrolled => (phase, 0.0, 0.0),
            LapsBeat::FirstLap { .. } => (1.0, phase, 0.0),
            LapsBeat::SecondLap { .. } => (1.0, 1.0 + phase, 0.0),
            LapsBeat::AllLaps { .. } => {
                (1.0, mix(rows.min(2) as f64, rows as f64, phase), during(phase, 0.9, 1.0))
            }
            LapsBeat::FollowsBack { .. } => (1.0, rows as f64, mix(1.0, rows as f64, phase)),
            LapsBeat::FirstRow { .. } => (1.0, rows as f64, rows as f64 + phase),
        };
        let reached_row = rows as f64 + 1.0 - followed;
        stage.faded(0.16 * followed.min(1.0), &mut |stage| {
            let strip = grid.patch(survivor.into(), reached_row.min(rows as f64), rows as f64);
            stage.brush.polygon(&strip, stage.theme.chosen);
        });

        for row in (1..=rows).take_while(|row| counted > (row - 1) as f64) {
            let place = row as f64;
            let index = if row > rows.saturating_sub(LAST_ROWS) { row + hidden } else { row };
            if hidden > 0 && row == rows - LAST_ROWS {
                (1..=n).for_each(|seat| {
                    stage.brush.disc(grid.spot(seat as f64, place), 1.0, stage.theme.ordinary)
                });
                continue;
            }
            lap_label(stage, &grid, index, place);
            let Lap { first, cells } = &laps[index - 1];
            for (number, cell) in (*first..).zip(cells) {
                let appeared = (counted - place + 1.0) * (n + 1) as f64 - f64::from(cell.seat);
                let is_followed = cell.seat == survivor && place >= reached_row;
                stage.faded(appeared, &mut |stage| {
                    said(stage, &grid, *cell, number, place, is_followed)
                });
            }
        }

        let ring = Ring::new(stage.whole, n as f64);
        stage.faded(1.0 - 3.0 * unrolled, &mut |stage| {
            ring.outline(stage);
            ring.pointer(stage, 0.0, 0.0);
            ring.caption(stage, n, None);
        });
        let radius = 0.48 * grid.seat_step.min(grid.lap_step);
        let others = (1..=n).filter(|seat| *seat != u64::from(survivor));
        for seat in others.chain([survivor.into()]) {
            let spot = unrolling(&ring, &grid, n, seat, unrolled);
            if seat == u64::from(survivor) && reached_row < 0.5 {
                disc(stage, spot, radius, seat, Role::Last);
            } else if unrolled >= 1.0 && grid.is_turned {
                stage.bold(&seat.to_string(), spot, grid.type_size, grid.lap_step, stage.theme.ink);
            } else {
                disc(
                    stage,
                    spot,
                    mix(ring.seat_radius, radius, eased(unrolled, TURNING, 1.0)),
                    seat,
                    Role::Plain,
                );
            }
        }
    }
}

/// The ring turns until its middle seat faces where the line will be. Then it opens at seat 1, as
/// an arc that keeps its middle and straightens.
fn unrolling(ring: &Ring, grid: &Grid, n: u64, seat: u64, phase: f64) -> Spot {
    let (opened, n) = (eased(phase, TURNING, 1.0), n as f64);
    let facing = mix(0.5, if grid.is_turned { 0.25 } else { 0.0 }, eased(phase, 0.0, TURNING));
    let middle = between(ring.spot(facing, 0.0), grid.spot(n / 2.0 + 1.0, 0.0), opened);
    let (length, bend) =
        (mix(TAU * ring.radius, n * grid.seat_step, opened), (TAU * (1.0 - opened)).max(1e-4));
    let (radius, angle) = (length / bend, bend * ((seat - 1) as f64 / n - 0.5));
    let (along, inwards) = (radius * angle.sin(), radius * (1.0 - angle.cos()));
    let (sin, cos) = (TAU * facing).sin_cos();
    (middle.0 + along * cos - inwards * sin, middle.1 + along * sin + inwards * cos)
}

fn lap_label(stage: &mut Stage, grid: &Grid, lap: usize, row: f64) {
    let (lap, (x, y), ink) = (to_u64(lap), grid.spot(1.0, row), stage.theme.soft_ink);
    if grid.is_turned {
        let words = if lap == 1 { stage.say(&Label::Lap { lap }) } else { lap.to_string() };
        stage.text(&words, (x, y - 1.3 * stage.em), 0.85 * stage.em, ink);
    } else {
        let words = stage.say(&Label::Lap { lap });
        let start = x - 0.6 * grid.seat_step - stage.width(&words, stage.em) - 0.4 * stage.em;
        stage.text_from(&words, (start.max(0.0), y), ink);
    }
}

fn said(stage: &mut Stage, grid: &Grid, cell: Cell, number: u64, row: f64, is_followed: bool) {
    let (theme, seat) = (stage.theme, f64::from(cell.seat));
    let (spot, text) = (grid.spot(seat, row), number.to_string());
    if cell.leaves && !is_followed {
        stage.faded(0.22, &mut |stage| {
            stage.brush.polygon(&grid.patch(seat, row, row), theme.pointer)
        });
    }
    if is_followed {
        let size = grid.type_size.max(12.0);
        stage.bold(&text, spot, size, 4.0 * size, theme.chosen);
    } else if grid.type_size >= LEAST_TYPE {
        stage.text(
            &text,
            spot,
            grid.type_size,
            if cell.leaves { theme.ink } else { theme.soft_ink },
        );
    } else {
        stage.brush.disc(spot, 1.8, if cell.leaves { theme.pointer } else { theme.ordinary });
    }
}
