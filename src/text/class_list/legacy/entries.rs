//! The entries of a list as people type it: one a line, or with commas or semicolons between them.

use super::addresses::is_address;
use super::decoration::{is_name_suffix, is_number};
use super::kind::is_letter;
use crate::text::class_list::lines::{append, single_spaced};

/// Every cell that has a letter.
pub(super) fn every_cell(lines: &[String]) -> Vec<String> {
    let mut entries = Vec::new();
    for line in lines {
        entries.append(&mut Line::new(line).listed());
    }
    entries.retain(|entry| entry.contains(is_letter));
    entries
}

pub(super) fn entries(lines: &[String]) -> Vec<String> {
    let mut rows: Vec<Line> = lines.iter().map(|line| Line::new(line)).collect();
    rows.retain(|row| !row.cells.is_empty());
    // In these layouts each line is one person, with the parts of the name in its cells.
    let is_one_a_line = rows.len() > 1
        && (rows.iter().all(|row| row.separator == '\t' || row.cells.len() == 1)
            || rows.iter().all(|row| row.separator == ';' && row.cells.len() == 2)
            || rows[1..].iter().all(|row| row.cells.len() > 1 && is_number(&row.cells[0])));
    // A list that runs over several lines may have just two names on one of them.
    let has_list =
        rows.iter().any(|row| row.separator == ',' && row.cells.len() > 2 && !row.is_one_person());
    let is_wrapped = lines.iter().any(|line| line.ends_with(','));
    let continues_list =
        |row: &Line| has_list && (is_wrapped || row.cells.iter().all(|cell| cell.contains(' ')));
    let mut entries = Vec::new();
    for row in rows {
        if is_one_a_line || (row.is_one_person() && !continues_list(&row)) {
            entries.push(row.joined());
        } else {
            entries.append(&mut row.listed());
        }
    }
    entries
}

/// Unlike a row of a table, each line has a separator of its own.
struct Line {
    separator: char,
    /// None is empty.
    cells: Vec<String>,
    is_quoted: bool,
}

impl Line {
    fn new(line: &str) -> Self {
        let line = line.trim();
        let is_quoted = line.contains("\",");
        for separator in ['\t', ';', '、'] {
            let cells = split(line, separator);
            let is_used = cells.len() > 1 || line.ends_with(separator);
            if is_used || (separator == '\t' && line.contains('\t')) {
                return Self { separator, cells, is_quoted };
            }
        }
        Self { separator: ',', cells: split(line, ','), is_quoted }
    }

    /// "Doe, Jane" and "King, Martin, Jr." are one person each.
    fn is_one_person(&self) -> bool {
        let parts = self.cells.iter().filter(|cell| !is_name_suffix(cell)).count();
        let ends_a_list = parts == 2 && self.cells[1].contains(" and ");
        let is_addresses = self.cells.iter().all(|cell| is_address(cell));
        self.separator == ',' && parts <= 2 && !self.is_quoted && !ends_a_list && !is_addresses
    }

    fn joined(self) -> String {
        let has_name = self.cells.iter().any(|cell| !is_number(cell));
        let mut name = String::new();
        for cell in self.cells.iter().filter(|cell| !has_name || !is_number(cell)) {
            append(&mut name, if self.separator == ',' { ", " } else { " " }, cell);
        }
        name
    }

    fn listed(self) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for cell in self.cells {
            match names.last_mut() {
                Some(name) if is_name_suffix(&cell) => append(name, ", ", &cell),
                _ => names.push(cell),
            }
        }
        // "Ann, Bob, and Cy" and "Ann, Bob and Cy".
        if self.separator != '\t' && names.len() > 1 {
            let mut last = names.pop().unwrap_or_default();
            last.insert(0, ' ');
            for part in last.split(" and ") {
                for name in part.split(" & ").map(str::trim).filter(|name| !name.is_empty()) {
                    names.push(name.into());
                }
            }
        }
        names
    }
}

/// The cells that are not empty. Quotes mean something only around a whole cell, so that
/// `"Bob" Smith` stays as it was typed.
fn split(line: &str, separator: char) -> Vec<String> {
    let mut cells = Vec::new();
    let mut rest = Some(line);
    while let Some(text) = rest {
        let text = text.trim_start_matches(' ');
        let (cell, after) = quoted_cell(text, separator).unwrap_or_else(|| {
            let (cell, after) = text.split_at(text.find(separator).unwrap_or(text.len()));
            (cell.into(), after)
        });
        cells.push(single_spaced(&cell));
        rest = after.strip_prefix(separator);
    }
    cells.retain(|cell| !cell.is_empty());
    cells
}

/// The cell, and the text from the separator after it.
fn quoted_cell(text: &str, separator: char) -> Option<(String, &str)> {
    let mut cell = String::new();
    let mut rest = text.strip_prefix('"')?;
    loop {
        let (inside, after) = rest.split_once('"')?;
        cell.push_str(inside);
        let Some(after_doubled_quote) = after.strip_prefix('"') else {
            let after = after.trim_start_matches(' ');
            return (after.is_empty() || after.starts_with(separator)).then_some((cell, after));
        };
        cell.push('"');
        rest = after_doubled_quote;
    }
}
