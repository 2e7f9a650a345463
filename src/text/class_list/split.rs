//! The ways to split a text into cells, and the guess among them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::cell::{Cell, Kind, is_digit, is_east_asian, is_letter, mostly, tidy};
use super::grid::Grid;
use super::guess::known_heading;
use super::lines::{clean_lines, single_spaced, with_wide_spaces, words};
use super::records::{
    MOST_COLUMNS, Record, declared_separator, join_quoted_lines, likeliest_separator, read_records,
};
use super::typed::entries;
use super::vocabulary::{heading, mentions_label};

/// What stands between a name and a remark about it.
const DASHES: [&str; 9] = [" - ", " – ", " — ", ":", "：", "(", ")", "（", "）"];
/// A lone line of this many words is hardly one name.
const WORDS_OF_A_CLASS: usize = 6;

/// What separates one cell from the next, besides the end of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Split {
    /// Punctuation and "and", as people type lists. "Doe, Jane" stays whole.
    List,
    /// Nothing.
    Lines,
    /// Tabs, as from a spreadsheet.
    Tabs,
    /// Commas, as in CSV.
    Commas,
    /// Semicolons, as in CSV.
    Semicolons,
    /// Upright bars, as in Markdown.
    Bars,
    /// Dashes, colons and brackets.
    Dashes,
    /// Runs of spaces, as in aligned text.
    Gaps,
    /// Every space.
    Spaces,
}

impl Split {
    pub(super) fn guess(text: &str) -> Self {
        let mut lines = clean_lines(text, ' ');
        let declared = lines.first().and_then(|line| declared_separator(line));
        let separator = declared.or_else(|| likeliest_separator(&lines));
        lines.retain(|line| !line.is_empty());
        let separated = match separator {
            Some(b'\t') => Some(Self::Tabs),
            Some(b',') => Some(Self::Commas),
            Some(b';') => Some(Self::Semicolons),
            Some(b'|') => Some(Self::Bars),
            _ => None,
        };
        // No program puts a space after each comma.
        let is_typed = matches!(separator, Some(b',' | b';'))
            && mostly(&lines, |line| {
                (line.contains(", ") || line.contains("; ")) && !line.contains("\",")
            });
        if let Some(split) = separated.filter(|split| is_table(&split.apply(text), is_typed)) {
            return split;
        }
        let mut spaced = clean_lines(text, '\n');
        spaced.retain(|line| !line.is_empty());
        let is_listed = |line: &String| line.matches([',', ';', '、']).count() > 1;
        let has_remark = |line: &String| DASHES.iter().any(|dash| tidy(line).contains(dash));
        let has_numbers = |line: &String| {
            let name = tidy(line);
            !name.contains([',', ';'])
                && words(&name).iter().skip(2).any(|word| word.contains(is_digit))
        };
        let is_chinese_row =
            |line: &String| words(line).iter().filter(|word| is_east_asian(word)).count() > 2;
        if mostly(&lines, is_listed)
            || lines.iter().any(|line| line.contains('、') && is_listed(line))
        {
            Self::List
        } else if mostly(&spaced, |line| line.contains('\n') && !line.contains(",\n")) {
            Self::Gaps
        } else if lines.iter().any(is_chinese_row)
            || matches!(&lines[..], [line] if words(line).len() >= WORDS_OF_A_CLASS && entries(&lines).len() == 1)
        {
            Self::Spaces
        } else if lines.len() > 2 && mostly(&lines, has_remark) {
            Self::Dashes
        } else if lines.len() > 1 && mostly(&lines, has_numbers) {
            Self::Spaces
        } else {
            Self::List
        }
    }

    pub(super) fn apply(self, text: &str) -> Grid {
        let mut lines = match self {
            Self::Gaps => clean_lines(&with_wide_spaces(text), '\t'),
            _ => clean_lines(text, ' '),
        };
        if lines.first().is_some_and(|line| declared_separator(line).is_some()) {
            lines.remove(0);
        }
        Grid::new(match self {
            Self::List => entries(&join_quoted_lines(&lines)),
            Self::Lines => by_line(&lines, |line| vec![single_spaced(line)]),
            Self::Tabs | Self::Gaps => read_records(&lines, b'\t'),
            Self::Commas => read_records(&lines, b','),
            Self::Semicolons => read_records(&lines, b';'),
            Self::Bars => read_records(&lines, b'|'),
            Self::Dashes => by_line(&lines, |line| {
                let line = DASHES.iter().fold(tidy(line), |line, dash| line.replace(dash, "\t"));
                line.split('\t').map(single_spaced).collect()
            }),
            Self::Spaces => {
                by_line(&lines, |line| words(line).into_iter().map(String::from).collect())
            }
        })
    }
}

/// A long line runs on into further rows.
fn by_line(lines: &[String], cells_of: impl Fn(&str) -> Vec<String>) -> Vec<Record> {
    let mut records = Vec::new();
    let mut follows_gap = false;
    for line in lines {
        let mut cells = cells_of(line);
        cells.retain(|cell| !cell.is_empty());
        for cells in cells.chunks(MOST_COLUMNS) {
            records.push(Record { cells: cells.to_vec(), width: cells.len(), follows_gap });
        }
        follows_gap = cells.is_empty();
    }
    records
}

/// "Doe, Jane" and "Ann, Bo, Cy" have commas too, but no headings and no data beside the names.
fn is_table(grid: &Grid, is_typed: bool) -> bool {
    let rows = grid.wide_rows();
    if let Some(head) = known_heading(grid).filter(|row| rows.contains(row)) {
        // "Last, James" is a pupil.
        let known = |cell: &Cell| heading(&cell.name).is_some() || mentions_label(&cell.name);
        if !is_typed || grid.rows[head].cells.iter().all(known) {
            return true;
        }
    }
    let columns = grid.columns(&rows);
    let starts_with_number =
        |cell: &str| !cell.split(' ').next().unwrap_or(cell).contains(is_letter);
    let is_numbering = |at: usize| at == 0 && columns[0].mostly(starts_with_number);
    let has_data = columns.iter().enumerate().any(|(at, column)| {
        column.is_filled && column.holds(Kind::is_data) && !(is_typed && is_numbering(at))
    });
    let has_names = columns.iter().any(|column| column.holds(Kind::is_wordy));
    rows.len() > 1
        && if is_typed {
            has_data && has_names
        } else {
            has_data || 2 * rows.len() > grid.rows.len()
        }
}
