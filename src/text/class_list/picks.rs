//! Which cells are names, and how they make pupils.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::cell::{is_digit, is_east_asian, is_letter, mostly};
use super::grid::{Grid, Row};
use super::lines::append;
use super::pupil::{Place, Pupil};

/// How several columns make names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Order {
    /// The cells of a row are the parts of one name.
    #[default]
    Joined,
    /// Each cell is a name, column after column.
    Down,
    /// Each cell is a name, row after row.
    Across,
    /// Each two columns are joined, pair after pair.
    Pairs,
}

/// A cell is taken if its column is listed and its row is not skipped, unless it is flipped. Rows and
/// columns count from 0, and one that the text does not have is ignored.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize, Tsify)]
#[non_exhaustive]
pub struct Picks {
    /// In the order in which they are joined or seated.
    pub columns: Vec<usize>,
    /// The rows that are left out.
    pub skipped: Vec<usize>,
    /// The cells that are exceptions, either way.
    pub flipped: Vec<(usize, usize)>,
    /// How the columns make names.
    pub order: Order,
    /// The column that a heading says holds given names.
    #[tsify(optional)]
    pub given: Option<usize>,
}

impl Picks {
    pub(super) fn pupils(&self, grid: &Grid) -> Vec<Pupil> {
        let skipped: BTreeSet<&usize> = self.skipped.iter().collect();
        let flipped: BTreeSet<&Place> = self.flipped.iter().collect();
        let is_taken = |(row, column): &Place| {
            let is_listed = self.columns.contains(column) && !skipped.contains(row);
            is_listed != flipped.contains(&(*row, *column))
                && !grid.rows[*row].cell(*column).name.is_empty()
        };
        let mut columns = Vec::new();
        for column in self.columns.iter().copied().chain(0..grid.width) {
            if column < grid.width && !columns.contains(&column) {
                columns.push(column);
            }
        }
        let parts = match self.order {
            Order::Joined => grid.width.max(1),
            Order::Pairs => 2,
            Order::Down | Order::Across => 1,
        };
        let mut names: Vec<Vec<Place>> = Vec::new();
        for group in columns.chunks(parts) {
            for row in 0..grid.rows.len() {
                let places: Vec<Place> =
                    group.iter().map(|at| (row, *at)).filter(is_taken).collect();
                names.extend((!places.is_empty()).then_some(places));
            }
        }
        if self.order == Order::Across {
            names.sort_unstable();
        }
        // A number with no mark after it, as in "50 Cent", is numbering only if most names have one.
        let has_number = |places: &Vec<Place>| {
            grid.rows[places[0].0].cell(places[0].1).name.starts_with(is_digit)
        };
        let are_numbered = names.len() > 1 && mostly(&names, has_number);
        names
            .into_iter()
            .map(|places| self.pupil(&grid.rows[places[0].0], places, are_numbered))
            .collect()
    }

    fn pupil(&self, row: &Row, cells: Vec<Place>, is_numbered: bool) -> Pupil {
        let mut name = String::new();
        for (_, column) in &cells {
            // Chinese and Korean family names have one character, and no space after it.
            let part = &row.cell(*column).name;
            let is_closed_up =
                is_east_asian(part) && is_east_asian(&name) && name.chars().count() == 1;
            append(&mut name, if is_closed_up { "" } else { " " }, part);
        }
        let bare = name.trim_start_matches(is_digit).trim_start();
        if is_numbered && bare.starts_with(is_letter) {
            name = bare.into();
        }
        let given = self.given.map_or("", |column| &row.cell(column).name);
        let given = if name.contains(given) { given } else { "" };
        Pupil { cells, ..Pupil::new(name, given) }
    }
}
