//! A pasted class list, read as one name a seat.

mod cells;
mod decoration;

use std::fmt;

use self::cells::{clean_lines, split_cells};
use self::decoration::{heads_names, is_heading, is_name_suffix, is_number, strip_numbering};
use crate::math::cast::to_u64;
use crate::math::limits::CIRCLE;

const MOST_CHARACTERS_IN_A_NAME: usize = 100;
const MOST_BYTES: usize = 2_000_000;

/// The names, and how they were found, so that the page can show what it read.
#[derive(Debug, PartialEq, Eq)]
pub struct ClassList {
    /// In seat order. Duplicates are kept: two pupils can share a name.
    pub names: Vec<String>,
    /// A first entry such as "Name" that was taken for a column heading.
    pub heading: Option<String>,
    /// Whether columns under other headings, such as "Class", were left out.
    pub has_other_columns: bool,
}

/// Why a class list was refused.
#[derive(Debug, PartialEq, Eq)]
pub enum ClassListError {
    /// There are more names than the circle has room for.
    TooManyNames,
    /// The name at this place in the list, from 1, is too long to be one name.
    NameTooLong(usize),
}

impl fmt::Display for ClassListError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooManyNames => write!(out, "is too long: it may have {} names", CIRCLE.words),
            Self::NameTooLong(place) => write!(
                out,
                "has over {MOST_CHARACTERS_IN_A_NAME} characters in name number {place}: \
                 put each name on its own line"
            ),
        }
    }
}

/// Reads one name a line, a spreadsheet column, row or table, or a comma or semicolon list.
///
/// # Errors
/// Over 10,000 names, or a name of over 100 characters.
pub fn parse_class_list(text: &str) -> Result<ClassList, ClassListError> {
    if text.len() > MOST_BYTES {
        return Err(ClassListError::TooManyNames);
    }
    let lines = clean_lines(text);
    let list = headed_table(&lines).unwrap_or_else(|| {
        let mut names = strip_numbering(entries(&lines));
        let heading = (names.len() > 1 && is_heading(&names[0])).then(|| names.remove(0));
        ClassList { names, heading, has_other_columns: false }
    });
    let names = &list.names;
    if to_u64(names.len()) > CIRCLE.most {
        return Err(ClassListError::TooManyNames);
    }
    match names.iter().position(|name| name.chars().count() > MOST_CHARACTERS_IN_A_NAME) {
        Some(index) => Err(ClassListError::NameTooLong(index + 1)),
        None => Ok(list),
    }
}

/// A table whose first row says which of its columns hold the names.
fn headed_table(lines: &[String]) -> Option<ClassList> {
    let mut lines = lines.iter().filter(|line| !line.trim().is_empty());
    let (first, rows) = (lines.next()?, lines.collect::<Vec<_>>());
    let Row { delimiter, cells: headings, .. } = Row::new(first);
    let is_name: Vec<bool> =
        split_cells(first, delimiter).iter().map(|cell| heads_names(cell)).collect();
    if rows.is_empty() || headings.len() < 2 || !is_name.contains(&true) {
        return None;
    }
    let name = |line: &String| {
        let cells = split_cells(line, delimiter)
            .into_iter()
            .zip(is_name.iter().chain(std::iter::repeat(&true)));
        let parts: Vec<String> = cells
            .filter(|(cell, wanted)| **wanted && !cell.is_empty())
            .map(|(cell, _)| cell)
            .collect();
        parts.join(if delimiter == ',' { ", " } else { " " })
    };
    Some(ClassList {
        names: strip_numbering(rows.into_iter().map(name).collect()),
        heading: Some(name(first)),
        has_other_columns: is_name.contains(&false),
    })
}

fn entries(lines: &[String]) -> Vec<String> {
    let rows: Vec<Row> =
        lines.iter().map(|line| Row::new(line)).filter(|row| !row.cells.is_empty()).collect();
    // In a table each row is one person, with the parts of the name in its columns.
    let is_table = rows.len() > 1
        && (rows.iter().all(|row| row.delimiter == '\t' || row.cells.len() == 1)
            || rows.iter().all(|row| row.delimiter == ';' && row.cells.len() == 2)
            || rows[1..].iter().all(|row| row.cells.len() > 1 && is_number(&row.cells[0])));
    // A list that runs over several lines may have just two names on one of them.
    let has_list =
        rows.iter().any(|row| row.delimiter == ',' && row.cells.len() > 2 && !row.is_one_person());
    let is_wrapped = lines.iter().any(|line| line.ends_with(','));
    let continues_list =
        |row: &Row| has_list && (is_wrapped || row.cells.iter().all(|cell| cell.contains(' ')));
    let mut entries = Vec::new();
    for row in rows {
        if is_table || (row.is_one_person() && !continues_list(&row)) {
            entries.push(row.joined());
        } else {
            entries.extend(row.listed());
        }
    }
    entries
}

struct Row {
    delimiter: char,
    /// None is empty.
    cells: Vec<String>,
    quoted: bool,
}

impl Row {
    fn new(line: &str) -> Self {
        let line = line.trim();
        let by = |delimiter| Self {
            delimiter,
            cells: split_cells(line, delimiter)
                .into_iter()
                .filter(|cell| !cell.is_empty())
                .collect(),
            quoted: line.contains("\","),
        };
        let is_used = |row: &Self| row.cells.len() > 1 || line.ends_with(row.delimiter);
        if line.contains('\t') {
            return by('\t');
        }
        [';', '、'].into_iter().map(by).find(is_used).unwrap_or_else(|| by(','))
    }

    /// "Doe, Jane" and "King, Martin, Jr." are one person each.
    fn is_one_person(&self) -> bool {
        let parts = self.cells.iter().filter(|cell| !is_name_suffix(cell)).count();
        let ends_a_list = parts == 2 && self.cells[1].contains(" and ");
        self.delimiter == ',' && parts <= 2 && !self.quoted && !ends_a_list
    }

    fn joined(mut self) -> String {
        if self.cells.iter().any(|cell| !is_number(cell)) {
            self.cells.retain(|cell| !is_number(cell));
        }
        self.cells.join(if self.delimiter == ',' { ", " } else { " " })
    }

    fn listed(self) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for cell in self.cells {
            match names.last_mut() {
                Some(name) if is_name_suffix(&cell) => *name = format!("{name}, {cell}"),
                _ => names.push(cell),
            }
        }
        // "Ann, Bob, and Cy" and "Ann, Bob and Cy".
        if self.delimiter != '\t' && names.len() > 1 {
            let last = format!(" {}", names.pop().unwrap_or_default());
            let parts = last.split(" and ").flat_map(|part| part.split(" & "));
            names.extend(parts.map(str::trim).filter(|part| !part.is_empty()).map(String::from));
        }
        names
    }
}
