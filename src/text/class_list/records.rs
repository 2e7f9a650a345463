//! From lines to the cells of a table. `legacy` uses these too, so their results must not change.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::lines::single_spaced;

/// Names stand near the left, and a gradebook may run on for hundreds of columns.
pub(super) const MOST_COLUMNS: usize = 60;

pub(super) struct Record {
    /// The last is not empty.
    pub cells: Vec<String>,
    /// Empty cells at the end count too.
    pub width: usize,
    /// Whether an empty row stands above it.
    pub follows_gap: bool,
}

/// The separator that a first line such as `sep=;` declares.
pub(super) fn declared_separator(line: &str) -> Option<u8> {
    match line.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] => Some(*separator),
        _ => None,
    }
}

/// The usual separator that runs down the most lines, if any line has one.
pub(super) fn likeliest_separator(lines: &[String]) -> Option<u8> {
    let mut best = (0, None);
    // Nobody types a tab by accident, and a comma is often part of a name or a mark.
    for (separator, weight) in [(b'\t', 2), (b';', 1), (b'|', 1), (b',', 1)] {
        let mut run = 0;
        for line in lines.iter().filter(|line| !line.is_empty()) {
            let mut is_quoted = false;
            let separates = |byte| {
                is_quoted ^= byte == b'"';
                byte == separator && !is_quoted
            };
            if line.bytes().any(separates) {
                run += weight;
            } else if !line.contains('"') {
                run = 0;
            }
            if run > best.0 {
                best = (run, Some(separator));
            }
        }
    }
    best.1
}

/// Reads CSV. A stray quote, which would swallow the rows below it, is kept as text.
pub(super) fn read_records(lines: &[String], separator: u8) -> Vec<Record> {
    let mut reader = ReaderBuilder::new().delimiter(separator).build();
    let mut records = Vec::new();
    let (mut cells, mut cell) = (Vec::new(), Vec::new());
    let (mut follows_gap, mut is_open) = (false, false);
    for (index, line) in lines.iter().enumerate() {
        let input = for_reader(line, separator);
        let mut rest = &input[..];
        let mut output = vec![0; input.len()];
        let was_open = is_open;
        while !rest.is_empty() {
            let (result, read, written) = reader.read_field(rest, &mut output);
            rest = &rest[read..];
            cell.extend_from_slice(&output[..written]);
            is_open = result == ReadFieldResult::InputEmpty && !cell.is_empty();
            if matches!(result, ReadFieldResult::Field { .. }) {
                // A spreadsheet can be told to use single quotes.
                let bare = cell.strip_prefix(b"'").and_then(|rest| rest.strip_suffix(b"'"));
                cells
                    .push(single_spaced(str::from_utf8(bare.unwrap_or(&cell)).unwrap_or_default()));
                cell.clear();
            }
        }
        if is_open {
            if (was_open && !has_lone_quote(line)) || is_closed(&lines[index + 1..], separator) {
                continue;
            }
            let unread = str::from_utf8(&cell).unwrap_or_default();
            for part in unread.split(char::from(separator)) {
                cells.push(single_spaced(part));
            }
            cell.clear();
            reader.reset();
            is_open = false;
        }
        cells.truncate(MOST_COLUMNS);
        let width = cells.len();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let is_gap = cells.is_empty();
        if !is_gap {
            records.push(Record { cells: std::mem::take(&mut cells), width, follows_gap });
        }
        follows_gap = is_gap;
    }
    records
}

/// People put a space between a separator and a quote, which CSV does not allow.
fn for_reader(line: &str, separator: u8) -> Vec<u8> {
    let mut input = Vec::with_capacity(line.len() + 1);
    for byte in line.bytes() {
        if byte == b'"' && input.ends_with(&[separator, b' ']) {
            input.pop();
        }
        input.push(byte);
    }
    input.push(b'\n');
    input
}

/// What follows the first quote that is not doubled.
fn after_lone_quote(mut line: &str) -> Option<&str> {
    loop {
        let (_, after) = line.split_once('"')?;
        match after.strip_prefix('"') {
            Some(rest) => line = rest,
            None => return Some(after),
        }
    }
}

fn has_lone_quote(line: &str) -> bool {
    after_lone_quote(line).is_some()
}

/// Whether the next quote in these lines ends a cell.
fn is_closed(lines: &[String], separator: u8) -> bool {
    let after = lines.iter().find_map(|line| after_lone_quote(line));
    after.is_some_and(|after| after.bytes().next().is_none_or(|byte| byte == separator))
}

/// Mends a column whose quoted cells hold line breaks. A lone cell is a list in itself.
pub(super) fn join_quoted_lines(lines: &[String]) -> Vec<String> {
    let mut joined: Vec<String> = Vec::new();
    let mut is_open = false;
    for (index, line) in lines.iter().enumerate() {
        if let Some(cell) = joined.last_mut().filter(|_| is_open) {
            cell.push(' ');
            cell.push_str(line);
            is_open = !has_lone_quote(line);
        } else {
            is_open = line.strip_prefix('"').is_some_and(|rest| !has_lone_quote(rest))
                && is_closed(&lines[index + 1..], b'\t');
            joined.push(line.clone());
        }
    }
    if joined.len() < lines.len() && joined.iter().filter(|line| !line.is_empty()).count() == 1 {
        return lines.iter().map(|line| line.trim_matches('"').into()).collect();
    }
    joined
}
