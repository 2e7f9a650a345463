//! Every k at once: a cell for each n and k, shaded by J/n, and red at a fixed point.

use std::ops::Range;

use plotters_backend::text_anchor::HPos;

use super::Spot;
use super::atlas_palette::Palette;
use super::chart::axis::Axis;
use super::chart::frame::{Dimension, Field, Frame};
use super::chart::pen::{Pen, Shape};
use super::chart::raster::Raster;
use super::chart::ticks::Unit;
use super::localizer::Label;
use crate::math::cast::{floor_u64, to_u64, to_usize};
use crate::math::graph::atlas::{AtlasWindow, FIXED};

/// Numbers shrink to this share of the usual type before they are left out.
const LEAST_TYPE: f64 = 0.8;

pub(crate) struct Atlas<'a> {
    pub window: AtlasWindow,
    /// The window that the bytes belong to. Its upper rows may be missing.
    pub held: AtlasWindow,
    pub bytes: &'a [u8],
    pub chosen: Option<(u64, u64)>,
}

impl Atlas<'_> {
    /// Returns the outer edge of the cells.
    pub fn draw(&self, pen: &mut Pen) -> Frame {
        let window = self.window;
        let side = |min, max, title| Dimension {
            axis: Axis { min, max, log: false },
            unit: Unit::Whole,
            title,
        };
        let (x, y) =
            (side(window.left, window.right(), "n"), side(window.bottom, window.top(), "k"));
        let frame = Frame::draw_field(pen, &x, &y, &[], Field::Cells)[0];
        let palette = Palette::new(pen.look.theme);
        draw_key(pen, &frame, &palette);

        let rows = to_u64(self.bytes.len() / self.held.row_bytes());
        let ns = window.left.max(self.held.left)..window.right().min(self.held.right()) + 1;
        let ks =
            window.bottom.max(self.held.bottom)..(window.top() + 1).min(self.held.bottom + rows);
        if !ns.is_empty() && !ks.is_empty() {
            let (from, to) = (corner(&frame, ns.start, ks.end), corner(&frame, ns.end, ks.start));
            let pixels = |length: f64| to_usize(floor_u64(length * pen.look.ratio)).max(1);
            let room = (pixels(to.0 - from.0), pixels(to.1 - from.1));
            pen.raster(from, to, &self.raster(&ns, &ks, room, &palette));
            self.draw_numbers(pen, &frame, ns, ks, &palette);
        }
        if let Some((n, k)) =
            self.chosen.filter(|(n, k)| x.axis.contains(*n) && y.axis.contains(*k))
        {
            draw_chosen(pen, corner(&frame, n, k + 1), corner(&frame, n + 1, k));
        }
        frame
    }

    fn row(&self, k: u64) -> &[u8] {
        let length = self.held.row_bytes();
        &self.bytes[to_usize(k - self.held.bottom) * length..][..length]
    }

    /// Cells that share a pixel give it their mean, unless one is fixed: none of those is lost.
    fn raster(
        &self,
        ns: &Range<u64>,
        ks: &Range<u64>,
        room: (usize, usize),
        palette: &Palette,
    ) -> Raster {
        let (across, up) = (to_usize(ns.end - ns.start), to_usize(ks.end - ks.start));
        let mut raster = Raster::new(across.min(room.0), up.min(room.1));
        let (width, height) = (raster.across, raster.down);
        let shades =
            |row: usize| &self.row(ks.start + to_u64(row))[to_usize(ns.start - self.held.left)..];
        if (width, height) == (across, up) {
            for (row, pixels) in raster.pixels.chunks_exact_mut(width).rev().enumerate() {
                let k = ks.start + to_u64(row);
                for ((pixel, shade), n) in pixels.iter_mut().zip(shades(row)).zip(ns.clone()) {
                    *pixel = palette.colour(*shade, n, k).pixel();
                }
            }
            return raster;
        }
        let homes: Vec<usize> = (0..across).map(|column| column * width / across).collect();
        // For each pixel of a line: the sum of its shades, how many they are, and the greatest.
        let mut totals = vec![(0u32, 0u32, 0u8); width];
        for (line, pixels) in raster.pixels.chunks_exact_mut(width).rev().enumerate() {
            for row in line * up / height..(line + 1) * up / height {
                for (home, &shade) in homes.iter().zip(shades(row)) {
                    let (sum, count, greatest) = totals[*home];
                    totals[*home] = (sum + u32::from(shade), count + 1, greatest.max(shade));
                }
            }
            let k = ks.start + to_u64(line * up / height);
            for (column, (pixel, total)) in pixels.iter_mut().zip(&mut totals).enumerate() {
                let (sum, count, greatest) = std::mem::take(total);
                let shade = if greatest == FIXED { FIXED } else { (sum / count).to_le_bytes()[0] };
                let n = ns.start + to_u64(column * across / width);
                *pixel = palette.colour(shade, n, k).pixel();
            }
        }
        raster
    }

    /// All of them or none, and with them lines that make the cells a table.
    fn draw_numbers(
        &self,
        pen: &mut Pen,
        frame: &Frame,
        ns: Range<u64>,
        ks: Range<u64>,
        palette: &Palette,
    ) {
        let (look, window) = (pen.look, self.window);
        let width = (frame.right - frame.left) / f64::from(window.across);
        let height = (frame.bottom - frame.top) / f64::from(window.up);
        let widest =
            pen.text_width(&pen.localizer.integer(window.right())) + 0.45 * look.type_size();
        let size = (width / widest).min(height / (1.3 * look.type_size())).min(1.25);
        if size < LEAST_TYPE || self.held.seat(self.row(ks.start), 0).is_none() {
            return;
        }
        for n in ns.start + 1..ns.end {
            pen.bar(corner(frame, n, ks.start), corner(frame, n, ks.end), 1.0, look.theme.paper);
        }
        for k in ks.start + 1..ks.end {
            pen.bar(corner(frame, ns.start, k), corner(frame, ns.end, k), 1.0, look.theme.paper);
        }
        pen.look.zoom *= size;
        for k in ks {
            for n in ns.clone() {
                let (row, column) = (self.row(k), to_usize(n - self.held.left));
                let text = pen.localizer.integer(self.held.seat(row, column).unwrap_or_default());
                let ground = palette.colour(row[column], n, k);
                let (left, bottom) = corner(frame, n, k);
                let middle = (left + width / 2.0, bottom - height / 2.0 + 0.5);
                pen.text(&text, middle, HPos::Center, ground.legible_ink());
            }
        }
        pen.look = look;
    }
}

/// The bottom left corner of a cell, which may be one past the window's last.
fn corner(frame: &Frame, n: u64, k: u64) -> Spot {
    let share = |axis: Axis, value: u64| (value - axis.min) as f64 / (axis.span() + 1) as f64;
    (
        frame.left + (frame.right - frame.left) * share(frame.x, n),
        frame.bottom - (frame.bottom - frame.top) * share(frame.y, k),
    )
}

/// From the right, along the line of the upright title.
fn draw_key(pen: &mut Pen, frame: &Frame, palette: &Palette) {
    let (theme, em) = (pen.look.theme, pen.look.type_size());
    let (mut x, y) = (frame.right, frame.top - 1.2 * em);
    let write = |pen: &mut Pen, x: &mut f64, text: &str| {
        pen.text(text, (*x, y), HPos::Right, theme.ink);
        *x -= pen.text_width(text) + 0.4 * em;
    };
    write(pen, &mut x, &pen.localizer.say(&Label::Fixed));
    pen.marker(Shape::Square, (x - 0.4 * em, y), 0.5 * em, theme.fixed);
    x -= 2.2 * em;
    write(pen, &mut x, "1");
    let start = x - (0.15 * (frame.right - frame.left)).min(9.0 * em);
    let pixels: Vec<_> = palette.unfaded().iter().map(|colour| colour.pixel()).collect();
    let bar = Raster { across: pixels.len(), down: 1, pixels };
    let ends = [(start, y - 0.35 * em), (x, y + 0.35 * em)];
    pen.bar(ends[0], ends[1], 1.5, theme.crowd);
    pen.raster(ends[0], ends[1], &bar);
    x = start - 0.4 * em;
    write(pen, &mut x, "J / n:  0");
}

/// A box round the cell, on a halo that shows against any shade.
fn draw_chosen(pen: &mut Pen, from: Spot, to: Spot) {
    let grow = |size: f64| ((11.0 - size) / 2.0).max(0.5);
    let (wider, taller) = (grow(to.0 - from.0), grow(to.1 - from.1));
    let (left, top, right, bottom) = (from.0 - wider, from.1 - taller, to.0 + wider, to.1 + taller);
    let corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
    for (width, colour) in [(5.0, pen.look.theme.paper), (3.0, pen.look.theme.chosen)] {
        corners.windows(2).for_each(|side| pen.bar(side[0], side[1], width, colour));
    }
}
