//! Where the table starts and ends, and which row heads it.

use std::ops::Range;

use super::Cells;
use super::profile::Profile;
use crate::text::class_list::legacy::headings::{heading, is_heading};
use crate::text::class_list::legacy::kind::{Kind, is_full_name};

/// How far down a table its heading may stand.
const MOST_TITLES: usize = 15;
/// A row is compared with this many below it.
const SAMPLE: usize = 40;

#[derive(Clone, Copy)]
pub(super) struct Head {
    pub row: usize,
    /// Whether it has words that the reader knows, or words that resemble each other.
    pub is_worded: bool,
    pub is_sure: bool,
}

/// Of several tables, one above another, the one that says most about the most people.
pub(super) fn main_table(rows: &[Cells]) -> Range<usize> {
    let mut best = (0, 0..rows.len());
    let mut start = 0;
    let mut width = 0;
    for end in 0..=rows.len() {
        if end == rows.len() || (width > 1 && starts_another(rows, end, width)) {
            let profiles = Profile::of_all(&wide_rows(&rows[start..end]));
            let names = profiles.iter().filter(|column| column.usual == Kind::Name);
            let people = names.map(|column| column.distinct).max().unwrap_or(0);
            let size = people.saturating_sub(1) * width;
            if size > best.0 {
                // The next table's title is no part of this one.
                let has_title = end < rows.len() && rows[end - 1].filled() == 1;
                best = (size, start..end - usize::from(has_title));
            }
            (start, width) = (end, 0);
        }
        width = width.max(rows.get(end).map_or(0, |row| row.texts.len()));
    }
    best.1
}

/// A heading of another width, after an empty row or a title.
fn starts_another(rows: &[Cells], at: usize, width: usize) -> bool {
    let row = &rows[at];
    if !(row.follows_gap || rows[at - 1].filled() == 1)
        || row.filled() < 2
        || row.texts.len() == width
    {
        return false;
    }
    let is_worded = row.texts.iter().any(|text| is_heading(text));
    let heads_data = rows.get(at + 1).is_some_and(|next| {
        next.texts.len() <= row.texts.len() && next.kinds.iter().any(|kind| kind.is_data())
    });
    (is_worded || heads_data) && !row.kinds.iter().any(|kind| kind.is_data())
}

/// Titles and notes fill one cell, and say nothing about the columns.
pub(super) fn wide_rows(rows: &[Cells]) -> Vec<&Cells> {
    rows.iter().filter(|row| row.filled() > 1).collect()
}

pub(super) fn find_head(rows: &[Cells]) -> Option<Head> {
    let (mut best, mut best_score) = (None, 0);
    // The fullest row so far that looks like a pupil's. No heading as short as it can follow it.
    let mut pupil_width = 0;
    for (at, row) in rows.iter().enumerate().take(MOST_TITLES.min(rows.len() - 1)) {
        let below = &rows[at + 1..rows.len().min(at + 1 + SAMPLE)];
        // A long table may repeat its heading on each page.
        let mut sample = wide_rows(below);
        if sample.is_empty() {
            sample.extend(below.iter().filter(|other| other.width == row.width));
        }
        sample.retain(|other| other.texts != row.texts);
        let (unlike, like) = compare(row, &Profile::of_all(&sample));
        let filled = row.filled();
        let exact = row.texts.iter().filter(|text| heading(text).is_some_and(|it| it.is_exact));
        let is_known = row.texts.iter().any(|text| is_heading(text)) || exact.count() > 1;
        let is_worded =
            is_known || (at == 0 && have_one_stem(row) && !below.iter().any(have_one_stem));
        let is_head = if is_known {
            at == 0 || unlike >= like || pupil_width < filled
        } else {
            filled > pupil_width.max(1) && (unlike > like || (is_worded && like < 2))
        };
        let score = 4 * filled + unlike + if is_known { 8 } else { 0 };
        // "Teacher:" starts a note above the table.
        let is_note = row.text(0).ends_with([':', '：']) && !row.text(1).ends_with([':', '：']);
        if is_head && !is_note && (filled > 1 || best.is_none()) {
            if score > best_score {
                let is_sure = is_known || unlike > like + 1;
                (best, best_score) = (Some(Head { row: at, is_worded, is_sure }), score);
            }
        } else if filled > 1 && !is_note {
            pupil_width = pupil_width.max(filled);
        }
    }
    best
}

/// The evidence that a row is unlike those below it, and that it is like them.
fn compare(row: &Cells, columns: &[Profile]) -> (usize, usize) {
    let (mut unlike, mut like) = (0, 0);
    for (at, column) in columns.iter().enumerate() {
        let (kind, text) = (row.kind(at), row.text(at));
        if kind == Kind::Empty {
            continue;
        }
        if column.values.is_empty() {
            unlike += usize::from(!kind.is_data());
        } else if column.values.contains(&text) && column.count(kind) > 0 && !kind.is_wordy() {
            like += 2;
        } else if column.count(kind) == 0 {
            // "absent" may stand among marks, and "8B" among numbers.
            let is_slight = kind.is_wordy() == column.usual.is_wordy()
                && (kind.is_wordy() || kind.is_data() == column.usual.is_data())
                || (kind == Kind::Lowercase && row.kinds.contains(&Kind::Name));
            unlike += if is_slight { 1 } else { 2 };
        } else if kind.is_data() {
            like += 2;
        } else if column.values.contains(&text) {
            like += if column.repeats() { 2 } else { 0 };
        } else if column.repeats() {
            unlike += if column.values.len() > 3 * column.distinct { 2 } else { 1 };
        } else if column.has_full_names() {
            *(if is_full_name(text) { &mut like } else { &mut unlike }) += 1;
        }
    }
    (unlike, like)
}

/// "Etunimi" and "Sukunimi", or "Fornavn" and "Etternavn".
fn have_one_stem(row: &Cells) -> bool {
    row.texts.windows(2).any(|pair| {
        let ends = pair[0].bytes().rev().zip(pair[1].bytes().rev());
        let shared = ends.take_while(|(a, b)| a == b).count();
        let stem = pair[0].get(pair[0].len() - shared..).unwrap_or_default();
        // Names that end alike, such as Martina and Kristina, mostly end in these.
        let is_name_ending = stem.ends_with(['a', 'e', 'o']) || stem.ends_with("son");
        let is_one_word = |cell: &String| !cell.contains(' ') && cell.len() > stem.len();
        stem.len() > 3
            && !is_name_ending
            && pair[0] != pair[1]
            && is_one_word(&pair[0])
            && is_one_word(&pair[1])
            && stem.starts_with(|letter| letter < '\u{250}')
    })
}
