//! Somebody may have been left out.

use std::collections::BTreeSet;

use super::{Class, word_set};
use crate::text::class_list::cell::{Kind, is_full_name, tally};
use crate::text::class_list::pupil::Place;
use crate::text::class_list::vocabulary::{heading, is_summary};

/// A Japanese list often says in kana how each name is read.
fn is_kana(text: &str) -> bool {
    text.chars().all(|c| matches!(c, ' ' | '\u{3040}'..='\u{30FF}' | '\u{FF65}'..='\u{FF9F}'))
}

impl Class<'_> {
    pub(super) fn left_out(&self) -> Vec<Place> {
        let mut found = self.unseated_names();
        for (at, row) in self.grid.rows.iter().enumerate() {
            if self.guess.unsure_rows.binary_search(&at).is_ok() || self.is_nameless_pupil(at) {
                let mut columns =
                    self.guess.picks.columns.iter().copied().chain(0..row.cells.len());
                let column = columns.find(|column| !row.cell(*column).text.is_empty());
                found.extend(column.map(|column| (at, column)));
            }
        }
        found.into_iter().collect()
    }

    /// The cells that look like the seated names, and are not explained as something else.
    fn unseated_names(&self) -> BTreeSet<Place> {
        let chosen = &self.guess.picks.columns;
        let seated: BTreeSet<_> = self.pupils.iter().map(|pupil| word_set(&pupil.name)).collect();
        let are_full = self.mostly(is_full_name);
        let are_small = self.mostly(|name| Kind::of(name) == Kind::Lowercase);
        let counts: Vec<_> = self.columns.iter().map(|column| tally(column.names())).collect();
        let mut found = BTreeSet::new();
        for at in self.first_row()..self.grid.rows.len() {
            let row = &self.grid.rows[at];
            let own: Vec<&str> = chosen.iter().map(|at| row.cell(*at).name.as_str()).collect();
            let own = word_set(&own.join(" "));
            let has_seat = self.rows.binary_search(&at).is_ok();
            if !has_seat && (seated.contains(&own) || self.starts_a_table(at)) {
                continue;
            }
            for (column, cell) in row.cells.iter().enumerate() {
                let (name, is_chosen) = (cell.name.as_str(), chosen.contains(&column));
                let is_alike = (cell.kind == Kind::Name
                    || (are_small && cell.kind == Kind::Lowercase))
                    && (is_chosen || is_full_name(name) || !are_full);
                let is_explained = || {
                    if has_seat {
                        counts[column][name] > 1 || is_kana(name) || word_set(name).is_subset(&own)
                    } else {
                        is_summary(name) || self.usual_kinds[column].is_data()
                    }
                };
                if is_alike && !(has_seat && is_chosen) && !is_explained() {
                    found.insert((at, column));
                }
            }
        }
        found
    }

    /// Above the headings there are only titles and notes, unless another table stands there.
    fn first_row(&self) -> usize {
        let Some(head) = self.guess.head else { return 0 };
        (0..head).find(|row| self.has_heading(*row)).unwrap_or(head) + 1
    }

    /// Whether this is a row of headings, or the title above one.
    fn starts_a_table(&self, at: usize) -> bool {
        let row = &self.grid.rows[at];
        let is_title = row.follows_gap && row.filled() == 1 && self.has_heading(at + 1);
        is_title || Some(at) == self.guess.head || self.has_heading(at)
    }

    fn has_heading(&self, row: usize) -> bool {
        let cells = self.grid.rows.get(row).map_or(&[][..], |row| &row.cells);
        cells.iter().any(|cell| heading(&cell.name).is_some())
            && !cells.iter().any(|cell| cell.kind == Kind::Address)
    }

    /// Whether a row has no name, but an address or all the other things that pupils have.
    fn is_nameless_pupil(&self, at: usize) -> bool {
        let (row, picks) = (&self.grid.rows[at], &self.guess.picks);
        let is_usual = |at: &usize| self.usual_kinds[*at] == row.cell(*at).kind;
        self.rows.binary_search(&at).is_err()
            && picks.skipped.binary_search(&at).is_err()
            && (row.cells.iter().any(|cell| cell.kind == Kind::Address)
                || (self.details.len() > 1 && self.details.iter().all(is_usual)))
    }
}
