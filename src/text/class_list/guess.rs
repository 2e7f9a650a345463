//! The first guess at which cells are names.

use super::cell::{Cell, Kind, after_number, is_digit, is_letter, mostly};
use super::columns::{by_content, by_headings};
use super::grid::{Grid, Row};
use super::picks::Picks;
use super::vocabulary::{heading, is_summary, mentions_label, mentions_outsider};

/// How far down a heading may stand, and how many rows below it must bear it out.
const TOP_ROWS: usize = 30;

#[derive(Default)]
pub(super) struct Guess {
    pub picks: Picks,
    /// The row of headings, if it is beyond doubt.
    pub head: Option<usize>,
    /// Rows that were skipped, though they could be somebody.
    pub unsure_rows: Vec<usize>,
    /// Whether the columns and their order are beyond doubt.
    pub is_sure: bool,
}

impl Guess {
    fn skip_unsure(&mut self, row: usize) {
        self.picks.skipped.push(row);
        self.unsure_rows.push(row);
    }
}

pub(super) fn guess(grid: &Grid) -> Guess {
    if grid.width > 1 { guess_table(grid) } else { guess_list(grid) }
}

/// The fullest row with a known heading over words. "Student" may also be everybody's role.
pub(super) fn known_heading(grid: &Grid) -> Option<usize> {
    let heads_names = |row: usize, column: usize| {
        let text = &grid.rows[row].cell(column).name;
        heading(text).is_some() && {
            let below: Vec<usize> = (row + 1..grid.rows.len()).take(TOP_ROWS).collect();
            let below = grid.column(column, &below);
            below.holds(|kind| kind != Kind::Mark)
                && !below.mostly(|other| heading(other).is_some())
        }
    };
    let rows = (0..grid.rows.len().min(TOP_ROWS)).rev();
    rows.filter(|row| (0..grid.width).any(|column| heads_names(*row, column)))
        .max_by_key(|row| grid.rows[*row].filled())
}

fn guess_list(grid: &Grid) -> Guess {
    let cells: Vec<&Cell> = grid.rows.iter().map(|row| row.cell(0)).collect();
    let is_numbered = |cell: &&Cell| after_number(&cell.text).is_some();
    let first_number = cells.iter().position(is_numbered).filter(|_| mostly(&cells, is_numbered));
    let has_names = !mostly(&cells, |cell| cell.kind == Kind::Data)
        && cells.iter().any(|cell| cell.kind.is_wordy());
    let is_label = |cell: &Cell| cell.name.ends_with([':', '：']);
    let is_note = |cell: &&Cell| cell.name.contains([':', '：']);
    let has_few_notes = !mostly(&cells, is_note);
    let is_title = |cell: &Cell| {
        (is_label(cell) || (cell.kind == Kind::Data && mentions_label(&cell.name)))
            && !mentions_outsider(&cell.name)
    };
    // Further down a list, a heading would have names above it.
    let head = known_heading(grid)
        .filter(|row| cells[..*row].iter().all(|cell| cell.kind != Kind::Name))
        .or_else(|| (has_names && cells.len() > 1 && is_title(cells[0])).then_some(0));
    let mut guess = Guess { head, is_sure: true, ..Guess::default() };
    guess.picks.columns = vec![0];
    for (row, cell) in cells.iter().enumerate() {
        let is_blank = cell.name.chars().all(|c| c.is_ascii_punctuation());
        if head.is_some_and(|head| row <= head) || is_blank {
            guess.picks.skipped.push(row);
        } else if is_label(cell)
            || (has_few_notes && is_note(cell))
            || first_number.is_some_and(|first| row < first)
            || (has_names && (cell.kind == Kind::Address || cell.name.chars().all(is_digit)))
        {
            guess.skip_unsure(row);
        }
    }
    guess
}

fn guess_table(grid: &Grid) -> Guess {
    let wide = grid.wide_rows();
    let known = known_heading(grid);
    let (head, is_head_sure) =
        known.map_or_else(|| unknown_heading(grid, &wide), |row| (Some(row), true));
    let body = body(grid, head, wide.first().copied().unwrap_or(0));
    let is_wide = |row: &usize| grid.rows[*row].filled() > 1;
    let are_wide = mostly(&body, is_wide);
    let sample: Vec<usize> = body.iter().copied().filter(|row| !are_wide || is_wide(row)).collect();
    let columns = grid.columns(&sample);
    let headed = known.and_then(|row| by_headings(&grid.rows[row], &columns));
    let (picks, is_sure) = headed.unwrap_or_else(|| by_content(&columns));
    let mut guess =
        Guess { picks, is_sure, head: head.filter(|_| is_head_sure), ..Guess::default() };
    for (at, row) in grid.rows.iter().enumerate() {
        let mut names: Vec<&Cell> = guess.picks.columns.iter().map(|at| row.cell(*at)).collect();
        names.retain(|cell| cell.kind != Kind::Empty);
        let lacks_details =
            (0..grid.width).any(|at| columns[at].is_filled && row.cell(at).kind == Kind::Empty);
        let is_no_name = |cell: &&Cell| {
            !cell.name.contains(is_letter) || (lacks_details && is_summary(&cell.name))
        };
        if head == Some(at) && !is_head_sure {
            guess.skip_unsure(at);
        } else if body.binary_search(&at).is_err()
            || (!names.is_empty() && names.iter().all(is_no_name))
        {
            guess.picks.skipped.push(at);
        } else if are_wide && !is_wide(&at) && names.iter().any(|cell| cell.kind != Kind::Name) {
            guess.skip_unsure(at);
        }
    }
    guess
}

/// The first row that spans the table, if it has words where the rows below have data, and whether
/// that is sure. One "absent" among marks is not enough.
fn unknown_heading(grid: &Grid, wide: &[usize]) -> (Option<usize>, bool) {
    let spans = |row: &usize| 2 * grid.rows[*row].cells.len() > grid.width;
    let Some(first) = wide.iter().position(spans) else { return (None, false) };
    let mut over_data = Vec::new();
    for (at, column) in grid.columns(&wide[first + 1..]).iter().enumerate() {
        let cell = grid.rows[wide[first]].cell(at);
        if column.holds(Kind::is_data) && cell.kind != Kind::Empty {
            // Nobody is absent from a row's number, or from their address.
            over_data.push((cell, at == 0 || column.holds(|kind| kind == Kind::Address)));
        }
    }
    let is_head = mostly(&over_data, |(cell, _)| !cell.kind.is_data());
    let is_sure = over_data.iter().all(|(cell, _)| !cell.kind.is_data())
        && over_data
            .iter()
            .any(|(cell, is_telling)| *is_telling || cell.name != over_data[0].0.name);
    (is_head.then_some(wide[first]), is_sure)
}

/// The rows under the heading, without its repeats on later pages, as far as any other table.
fn body(grid: &Grid, head: Option<usize>, first_wide: usize) -> Vec<usize> {
    let Some(head) = head else { return (first_wide..grid.rows.len()).collect() };
    let headings = &grid.rows[head];
    let is_same = |row: &Row| (0..grid.width).all(|at| row.cell(at).name == headings.cell(at).name);
    let starts_another = |row: &Row| {
        let has_heading = |at: usize| {
            let (name, above) = (&row.cell(at).name, &headings.cell(at).name);
            (at == 0 && !name.is_empty() && name == above)
                || (heading(name).is_some() && heading(above).is_some())
        };
        row.filled() > 1
            && !row.cells.iter().any(|cell| cell.kind.is_data())
            && (0..grid.width).any(has_heading)
    };
    let rows = (head + 1..grid.rows.len()).filter(|row| !is_same(&grid.rows[*row]));
    let mut body: Vec<usize> = rows.take_while(|row| !starts_another(&grid.rows[*row])).collect();
    // The next table's title is no part of this one.
    let is_title = |row: &mut usize| grid.rows[*row].follows_gap && grid.rows[*row].filled() == 1;
    body.pop_if(is_title);
    body
}
