//! General signs that a guess may be wrong. A needless doubt costs a glance, and a missed one a pupil.

mod left_out;
mod odd_names;

use std::collections::BTreeSet;

use serde::Serialize;
use tsify::Tsify;

use super::cell::{Cell, Kind, is_letter, mostly, tally};
use super::grid::{Column, Grid, Row};
use super::guess::Guess;
use super::lines::words;
use super::pupil::{Place, Pupil};
use super::vocabulary::{heads_roles, mentions_outsider};

/// Why the teacher should look.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Sign {
    /// Other columns, or another split, could be meant.
    Layout,
    /// Something left out looks like the names that were kept.
    LeftOut,
    /// A name looks unlike the rest.
    Unlike,
    /// A name looks like several, or like a name and something more.
    Several,
    /// Another column sets somebody apart from the rest.
    Role,
    /// A name is there more than once.
    Repeated,
}

/// A sign, and where it shows.
#[derive(Debug, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Doubt {
    /// What was noticed.
    pub sign: Sign,
    /// The row and column of each cell to look at. The layout has none.
    pub cells: Vec<(usize, usize)>,
}

pub(super) fn find(grid: &Grid, guess: &Guess) -> Vec<Doubt> {
    let pupils = guess.picks.pupils(grid);
    let class = Class::new(grid, guess, &pupils);
    let signs = [
        (Sign::LeftOut, class.left_out()),
        (Sign::Unlike, class.unlike()),
        (Sign::Several, class.several()),
        (Sign::Role, class.set_apart()),
        (Sign::Repeated, class.repeated()),
    ];
    let mut doubts = Vec::new();
    if !grid.rows.is_empty() && (!guess.is_sure || pupils.is_empty()) {
        doubts.push(Doubt { sign: Sign::Layout, cells: Vec::new() });
    }
    for (sign, cells) in signs.into_iter().filter(|(_, cells)| !cells.is_empty()) {
        doubts.push(Doubt { sign, cells });
    }
    doubts
}

struct Class<'a> {
    grid: &'a Grid,
    guess: &'a Guess,
    pupils: &'a [Pupil],
    /// The rows that have a pupil, and what the columns hold in those.
    rows: Vec<usize>,
    columns: Vec<Column<'a>>,
    usual_kinds: Vec<Kind>,
    /// The columns beside the names that most pupils have something in.
    details: Vec<usize>,
}

/// In any order and case, so that "Quill, Ada" is "Ada Quill".
fn word_set(name: &str) -> BTreeSet<String> {
    words(&name.replace(',', " ")).into_iter().map(str::to_lowercase).collect()
}

impl<'a> Class<'a> {
    fn new(grid: &'a Grid, guess: &'a Guess, pupils: &'a [Pupil]) -> Self {
        let rows: BTreeSet<usize> = pupils.iter().map(|pupil| pupil.cells[0].0).collect();
        let rows: Vec<usize> = rows.into_iter().collect();
        let columns = grid.columns(&rows);
        let usual_kinds = columns.iter().map(Column::usual_kind).collect();
        let is_detail = |at: &usize| columns[*at].is_filled && !guess.picks.columns.contains(at);
        let details = (0..grid.width).filter(is_detail).collect();
        Self { grid, guess, pupils, rows, columns, usual_kinds, details }
    }

    fn row(&self, pupil: &Pupil) -> &Row {
        &self.grid.rows[pupil.cells[0].0]
    }

    /// The first cell of each pupil who passes the test.
    fn those(&self, test: impl Fn(usize, &Pupil) -> bool) -> Vec<Place> {
        let found = self.pupils.iter().enumerate().filter(|(at, pupil)| test(*at, pupil));
        found.map(|(_, pupil)| pupil.cells[0]).collect()
    }

    fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        mostly(self.pupils, |pupil| test(&pupil.name))
    }

    fn cell(&self, (row, column): Place) -> &Cell {
        self.grid.rows[row].cell(column)
    }

    /// Those with a rare value in a column where the others agree, or a word such as "teacher".
    fn set_apart(&self) -> Vec<Place> {
        let mut rows = BTreeSet::new();
        for column in (0..self.grid.width).filter(|at| !self.guess.picks.columns.contains(at)) {
            // Addresses agree in their hosts.
            let value =
                |row: &usize| self.cell((*row, column)).name.rsplit('@').next().unwrap_or_default();
            let counts = tally(self.rows.iter().map(value));
            let Some((usual, most)) = counts.iter().max_by_key(|(_, times)| **times) else {
                continue;
            };
            let is_role =
                self.guess.head.is_some_and(|head| heads_roles(&self.cell((head, column)).name));
            let is_worded = usual.contains(is_letter);
            let do_agree = is_worded && self.rows.len() > 3 && 4 * most >= 3 * self.rows.len();
            let outsiders: BTreeSet<&&str> =
                counts.keys().filter(|value| mentions_outsider(value)).collect();
            let is_apart = |value: &str| {
                let is_odd = value != *usual && (is_role || (do_agree && !value.is_empty()));
                is_odd || (counts.len() > 1 && outsiders.contains(&value))
            };
            rows.extend(self.rows.iter().filter(|row| is_apart(value(row))).copied());
        }
        self.those(|_, pupil| rows.contains(&pupil.cells[0].0))
    }

    fn repeated(&self) -> Vec<Place> {
        let mut seen = BTreeSet::new();
        let repeats = self.pupils.iter().filter(|pupil| !seen.insert(word_set(&pupil.name)));
        repeats.map(|pupil| pupil.cells[0]).collect()
    }
}
