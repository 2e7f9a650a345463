//! What a column holds, over some rows.

use std::collections::BTreeSet;

use super::Cells;
use crate::text::class_list::legacy::kind::{
    KINDS, Kind, is_east_asian, is_full_name, is_in_capitals, is_kana,
};

/// More values than this are not "a few", however often they repeat: many pupils are called Kim.
const FEW_VALUES: usize = 6;

/// How much a column looks like the pupils' names, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    None,
    Codes,
    /// A few names, repeated.
    FewNames,
    Phrases,
    Lowercase,
    /// Initials, or readings in kana, which stand beside the real names.
    Asides,
    Names,
}

pub(super) struct Profile<'a> {
    pub rows: usize,
    /// The cells that are not empty.
    pub values: Vec<&'a str>,
    pub distinct: usize,
    counts: [usize; KINDS.len()],
    /// The commonest kind among the values.
    pub usual: Kind,
}

impl<'a> Profile<'a> {
    pub(super) fn new(rows: &[&'a Cells], column: usize) -> Self {
        let mut counts = [0; KINDS.len()];
        let mut values = Vec::new();
        for row in rows.iter().filter(|row| row.kind(column) != Kind::Empty) {
            counts[row.kind(column) as usize] += 1;
            values.push(row.text(column));
        }
        let distinct = values.iter().collect::<BTreeSet<_>>().len();
        let mut usual = Kind::Empty;
        for kind in KINDS {
            if counts[kind as usize] > counts[usual as usize] {
                usual = kind;
            }
        }
        Self { rows: rows.len(), values, distinct, counts, usual }
    }

    pub(super) fn of_all(rows: &[&'a Cells]) -> Vec<Self> {
        let width = rows.iter().map(|row| row.width).max().unwrap_or(0);
        (0..width).map(|column| Self::new(rows, column)).collect()
    }

    pub(super) fn count(&self, kind: Kind) -> usize {
        self.counts[kind as usize]
    }

    /// Whether most rows have something here.
    pub(super) fn is_filled(&self) -> bool {
        2 * self.values.len() > self.rows
    }

    /// Whether most values pass the test.
    pub(super) fn mostly(&self, test: fn(&str) -> bool) -> bool {
        2 * self.values.iter().filter(|value| test(value)).count() > self.values.len()
    }

    pub(super) fn has_full_names(&self) -> bool {
        self.mostly(is_full_name)
    }

    pub(super) fn is_east_asian(&self) -> bool {
        self.mostly(is_east_asian)
    }

    pub(super) fn is_in_capitals(&self) -> bool {
        self.mostly(is_in_capitals)
    }

    pub(super) fn repeats(&self) -> bool {
        let filled = self.values.len();
        self.distinct <= FEW_VALUES && 3 * self.distinct <= 2 * filled
    }

    pub(super) fn likeness(&self) -> Likeness {
        match self.usual {
            _ if !self.is_filled() => Likeness::None,
            Kind::Name | Kind::Lowercase if self.repeats() => Likeness::FewNames,
            _ if self.repeats() => Likeness::None,
            Kind::Name if self.mostly(|name| name.len() < 3 || is_kana(name)) => Likeness::Asides,
            Kind::Name => Likeness::Names,
            Kind::Lowercase => Likeness::Lowercase,
            Kind::Phrase | Kind::Label => Likeness::Phrases,
            Kind::Code => Likeness::Codes,
            _ => Likeness::None,
        }
    }
}
