//! Which entries of a list are pupils.

use super::addresses::{is_address, without_address};
use super::decoration::{is_digit, strip_numbering};
use super::headings::{is_heading, is_title};
use super::kind::Kind;
use super::row::Row;

/// How far down a list its heading may stand.
const MOST_TITLES: usize = 3;

/// One row for each entry, with any title and heading set aside.
pub(super) fn read_list(mut entries: Vec<String>) -> Vec<Row> {
    for entry in &mut entries {
        *entry = without_address(entry);
    }
    strip_numbering(&mut entries);
    entries.retain(|entry| !entry.is_empty());
    let has_names = entries.iter().any(|entry| !is_address(entry));
    let mut rows = Vec::new();
    for name in entries {
        let is_spare = has_names && is_address(&name) && !name.contains(' ');
        rows.push(Row { name, given: String::new(), is_pupil: !is_spare });
    }
    set_edges_aside(&mut rows);
    rows
}

fn set_edges_aside(rows: &mut [Row]) {
    let Some(last) = rows.len().checked_sub(1).filter(|last| *last > 0) else { return };
    let is_unusual = |row: &Row| row.name.contains(|c| is_digit(c) || c == ':' || c == '：');
    let is_titled = |at: &usize| rows[..*at].iter().all(|row| is_unusual(row) || *at == 1);
    let heading = (0..last.min(MOST_TITLES + 1))
        .find(|at| is_heading(&rows[*at].name))
        .filter(is_titled)
        .filter(|at| *at == 0 || is_unusual(&rows[0]) || Kind::of(&rows[0].name) != Kind::Name);
    if let Some(heading) = heading {
        rows[..=heading].iter_mut().for_each(|row| row.is_pupil = false);
    }
    let middle = &rows[heading.map_or(1, |at| at + 1).min(last)..last];
    let are_plain = !middle.is_empty() && !middle.iter().any(is_unusual);
    for at in [0, last] {
        let row = &mut rows[at];
        let is_odd = are_plain && is_unusual(row);
        let is_label = at == 0 && row.name.ends_with([':', '：']);
        row.is_pupil &= !is_label && !(is_odd && (is_title(&row.name) || row.name.contains(": ")));
    }
}
