//! Whether a text with separators is a table at all. "Doe, Jane" and "Ann, Bo, Cy" are not.

use super::profile::{Likeness, Profile};
use super::{Cells, Table};
use crate::text::class_list::legacy::decoration::is_digit;
use crate::text::class_list::legacy::headings::{Part, heading};
use crate::text::class_list::legacy::kind::{Kind, is_full_name, is_letter};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in super::super) enum Evidence {
    /// It has separators, as any list may.
    Separators,
    /// It has headings, or a few values that repeat beside the names.
    Words,
    /// It has numbers, codes or addresses beside the names.
    Data,
}

impl Evidence {
    pub(in super::super) fn is_enough(self) -> bool {
        matches!(self, Self::Words | Self::Data)
    }
}

/// `is_typed` says that a space follows each comma, which no program writes.
pub(super) fn weigh(table: &Table, columns: &[Profile], is_typed: bool) -> Evidence {
    let chosen = &table.names.columns;
    let lead = chosen.first().map(|at| &columns[*at]);
    let is_whole =
        lead.is_some_and(|lead| lead.has_full_names() || (chosen.len() > 1 && !is_typed));
    let is_grid = table.is_grid(table.body.start);
    let (mut is_numbered, mut others, mut has_data, mut has_asides) = (false, 0, false, false);
    for (at, column) in columns.iter().enumerate() {
        if chosen.contains(&at) || !column.is_filled() {
            continue;
        }
        if at == 0
            && column.values.len() > 1
            && column.mostly(|cell| cell.len() < 7 && !cell.contains(is_letter))
        {
            is_numbered = true;
            continue;
        }
        others += 1;
        let filled = column.values.len();
        has_data |= column.usual.is_data()
            && column.count(column.usual) > 1
            && column.mostly(|cell| cell.contains(|c| is_digit(c) || c == '@'));
        // In a short list, a repeat or an odd word is chance.
        let is_unlike =
            lead.is_some_and(|lead| lead.usual == Kind::Name && column.usual != Kind::Name);
        let is_among_names =
            |value: &&str| chosen.iter().any(|at| columns[*at].values.contains(value));
        has_asides |= filled > 2
            && !column.values.iter().take(8).any(is_among_names)
            && if is_whole {
                2 * column.distinct <= filled
                    && column.repeats()
                    && (!is_typed || (columns.len() > 2 && filled > 3))
                    || (is_unlike && !is_typed && column.count(column.usual) == filled)
            } else {
                !is_typed && at > 0 && filled > 7 && column.distinct < 3
            };
    }
    let head = table.head.filter(|head| table.rows[head.row].texts.len() > 1);
    let has_names = lead.is_some_and(|lead| lead.likeness() > Likeness::Codes);
    // Under "Last, First", each "Doe, Jane" stays as it was typed.
    let is_surname_first = |row: &Cells| {
        let is_given = |cell: &String| heading(cell).is_some_and(|it| it.part == Part::Given);
        row.texts.len() == 2 + usize::from(is_numbered) && row.texts.last().is_some_and(is_given)
    };
    if is_typed && head.is_some_and(|head| is_surname_first(&table.rows[head.row])) {
        return Evidence::Separators;
    }
    let is_headed = head.is_some_and(|head| {
        let are_all_full = |lead: &Profile| {
            lead.values.len() > 2 && lead.values.iter().all(|name| is_full_name(name))
        };
        (head.is_worded && lead.is_some())
            || (has_names && is_numbered && table.rows[head.row].kind(0) != Kind::Number)
            || (head.is_sure
                && is_grid
                && !is_typed
                && (lead.is_some_and(are_all_full) || others + chosen.len() == 1))
    });
    if has_data && (has_names || is_headed) {
        Evidence::Data
    } else if is_headed
        || (has_names
            && ((has_asides && is_grid) || (is_numbered && !is_typed && chosen.len() + others > 1)))
    {
        Evidence::Words
    } else {
        Evidence::Separators
    }
}
