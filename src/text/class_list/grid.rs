//! The text as rows of cells.

use super::cell::{Cell, Kind, mostly, tally};
use super::records::Record;

/// More values than this are not "a few", however often they repeat: many pupils are called Kim.
const FEW_VALUES: usize = 6;

static EMPTY: Cell = Cell { text: String::new(), name: String::new(), kind: Kind::Empty };

pub(super) struct Row {
    pub cells: Vec<Cell>,
    /// Whether an empty row stands above it.
    pub follows_gap: bool,
}

impl Row {
    pub(super) fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&EMPTY)
    }

    pub(super) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.text.is_empty()).count()
    }
}

pub(super) struct Grid {
    pub rows: Vec<Row>,
    pub width: usize,
}

impl Grid {
    pub(super) fn new(records: Vec<Record>) -> Self {
        let row = |Record { cells, follows_gap, .. }| Row {
            cells: cells.into_iter().map(Cell::new).collect(),
            follows_gap,
        };
        let rows: Vec<Row> = records.into_iter().map(row).collect();
        Self { width: rows.iter().map(|row| row.cells.len()).max().unwrap_or(0), rows }
    }

    pub(super) fn into_texts(self) -> Vec<Vec<String>> {
        let texts = |row: Row| row.cells.into_iter().map(|cell| cell.text).collect();
        self.rows.into_iter().map(texts).collect()
    }

    /// The rows with more than one cell, unlike titles and notes.
    pub(super) fn wide_rows(&self) -> Vec<usize> {
        (0..self.rows.len()).filter(|at| self.rows[*at].filled() > 1).collect()
    }

    pub(super) fn column(&self, column: usize, rows: &[usize]) -> Column<'_> {
        let cells = rows.iter().map(|row| self.rows[*row].cell(column));
        let cells: Vec<&Cell> = cells.filter(|cell| cell.kind != Kind::Empty).collect();
        let distinct = tally(cells.iter().map(|cell| cell.name.as_str())).len();
        Column { is_filled: 2 * cells.len() > rows.len(), cells, distinct }
    }

    pub(super) fn columns(&self, rows: &[usize]) -> Vec<Column<'_>> {
        (0..self.width).map(|column| self.column(column, rows)).collect()
    }
}

/// What a column holds, over some rows.
pub(super) struct Column<'a> {
    /// Those that are not empty.
    pub cells: Vec<&'a Cell>,
    /// Whether most rows have something here.
    pub is_filled: bool,
    pub distinct: usize,
}

impl Column<'_> {
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.name.as_str())
    }

    pub(super) fn usual_kind(&self) -> Kind {
        let count = |kind: &Kind| self.cells.iter().filter(|cell| cell.kind == *kind).count();
        let kinds = [
            Kind::Name,
            Kind::Lowercase,
            Kind::Text,
            Kind::Mark,
            Kind::Data,
            Kind::Address,
            Kind::Empty,
        ];
        kinds.into_iter().max_by_key(count).unwrap_or(Kind::Empty)
    }

    pub(super) fn holds(&self, test: impl Fn(Kind) -> bool) -> bool {
        mostly(&self.cells, |cell| test(cell.kind))
    }

    pub(super) fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        mostly(&self.cells, |cell| test(&cell.name))
    }

    /// Whether it has a few values over and over, as houses or roles do.
    pub(super) fn repeats(&self) -> bool {
        self.distinct <= FEW_VALUES && 2 * self.distinct <= self.cells.len()
    }
}
