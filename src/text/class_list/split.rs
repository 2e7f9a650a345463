//! The ways to split a text into cells, and the guess among them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::cell::{Cell, Kind, is_east_asian, is_letter, mostly, tidy};
use super::grid::Grid;
use super::guess::known_heading;
use super::lines::{clean_lines, single_spaced, with_wide_spaces, words};
use super::records::{
    MOST_COLUMNS, Record, declared_separator, join_quoted_lines, likeliest_separator, read_records,
};
use super::typed::entries;
use super::vocabulary::{heading, mentions_label};

/// What stands between a name and a remark about it.
const DASHES: [&str; 5] = [" - ", " – ", " — ", ":", "："];
/// A lone line of this many words is hardly one name.
const WORDS_OF_A_CLASS: usize = 6;

/// What separates one cell from the next, besides the end of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CellSplit {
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
    /// Dashes and colons.
    Dashes,
    /// Numbers and single letters, as in a table copied from a PDF.
    Numbers,
    /// Runs of spaces, as in aligned text.
    Gaps,
    /// Every space.
    Spaces,
}

impl CellSplit {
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
        let is_spaced =
            |line: &&String| (line.contains(", ") || line.contains("; ")) && !line.contains("\",");
        let punctuated: Vec<&String> =
            lines.iter().filter(|line| line.contains([',', ';'])).collect();
        let is_typed = matches!(separator, Some(b',' | b';')) && mostly(&punctuated, is_spaced);
        if let Some(split) = separated.filter(|split| is_table(&split.apply(text), is_typed)) {
            return split;
        }
        let mut spaced = clean_lines(text, '\n');
        spaced.retain(|line| !line.is_empty());
        let is_listed = |line: &String| line.matches([',', ';', '、']).count() > 1;
        let has_remark = |line: &String| DASHES.iter().any(|dash| tidy(line).contains(dash));
        // One letter after a name is an initial, and more are marks.
        let has_numbers = |line: &String| {
            let name = tidy(line);
            let rest = words(&name).into_iter().skip(2).filter(|word| !word.ends_with([',', '.']));
            let kinds: Vec<Kind> = rest.map(Kind::of).collect();
            !is_listed(line) && (kinds.contains(&Kind::Data) || kinds.ends_with(&[Kind::Mark; 2]))
        };
        let is_mail = |line: &String| line.matches('@').count() > 2;
        let is_chinese_row =
            |line: &String| words(line).iter().filter(|word| is_east_asian(word)).count() > 2;
        if mostly(&lines, is_listed)
            || lines.iter().any(is_mail)
            || lines.iter().any(|line| line.contains(['、', ':', '：']) && is_listed(line))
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
            Self::Numbers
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
            Self::Numbers => by_line(&lines, runs_of_words),
            Self::Spaces => by_line(&lines, single_words),
        })
    }
}

fn runs_of_words(line: &str) -> Vec<String> {
    let are_words = |a: &&str, b: &&str| Kind::of(a).is_wordy() && Kind::of(b).is_wordy();
    words(line).chunk_by(are_words).map(|run| run.join(" ")).collect()
}

/// A Chinese name of two characters is often spaced out to the width of three.
fn single_words(line: &str) -> Vec<String> {
    let is_half = |word: &str| is_east_asian(word) && word.chars().count() == 1;
    let words = words(line);
    let runs = words.chunk_by(|a, b| is_half(a) && is_half(b));
    runs.flat_map(|run| run.chunks(2)).map(<[&str]>::concat).collect()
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
        let cells = &grid.rows[head].cells;
        let are_many_words = cells.len() > 2 && cells.iter().all(|cell| cell.kind.is_wordy());
        if !is_typed || are_many_words || cells.iter().all(known) {
            return true;
        }
    }
    let columns = grid.columns(&rows);
    let is_data = |at: usize| columns[at].is_filled && columns[at].holds(Kind::is_data);
    // In a typed line, digits also belong to numbering and labels, as in "Group 1: Ann, Bo".
    let is_short =
        |cell: &str| words(cell).iter().filter(|word| word.contains(is_letter)).count() < 2;
    let is_detail = |at: usize| is_data(at) && columns[at].mostly(is_short);
    let has_names = columns.iter().any(|column| column.holds(Kind::is_wordy));
    let are_most_wide = 2 * rows.len() > grid.rows.len();
    let is_table = if is_typed {
        are_most_wide && has_names && (1..grid.width).any(is_detail)
    } else {
        are_most_wide || (has_names && (0..grid.width).any(is_data))
    };
    is_table && rows.len() > 1
}
