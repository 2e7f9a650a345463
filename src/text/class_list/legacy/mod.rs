//! FROZEN: the migration of stored formats 1 and 2 (docs/class-lists.md).
//!
//! Those formats hold pasted text and corrections to a guess, so only the rules that made the guess
//! can tell who sat where. They run once, when such a class is opened. Never improve them.

mod addresses;
mod decoration;
mod entries;
mod headings;
mod kind;
mod list;
mod row;
mod table;

use serde::Deserialize;
use tsify::Tsify;

use self::addresses::recipients;
use self::entries::{entries, every_cell};
use self::list::read_list;
use self::row::Row;
use self::table::Table;
use super::lines::clean_lines;
use super::pupil::{ClassListError, Pupil, check_size};
use super::records::{declared_separator, join_quoted_lines, likeliest_separator};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum LegacyLayout {
    List,
    Table,
    Cells,
}

/// The corrections that were stored. Rows and columns count from 0.
#[derive(Debug, Deserialize, Tsify)]
pub struct LegacyChoices {
    #[tsify(optional)]
    layout: Option<LegacyLayout>,
    #[tsify(optional)]
    columns: Option<Vec<usize>>,
    keep: Vec<usize>,
    omit: Vec<usize>,
    absent: Vec<usize>,
}

/// The pupils of a class that was stored as text.
pub fn migrate_class(text: &str, choices: &LegacyChoices) -> Result<Vec<Pupil>, ClassListError> {
    check_size(text)?;
    let mut rows = read(text, choices);
    for (places, is_pupil) in [(&choices.keep, true), (&choices.omit, false)] {
        for place in places {
            if let Some(row) = rows.get_mut(*place).filter(|row| !row.name.is_empty()) {
                row.is_pupil = is_pupil;
            }
        }
    }
    let mut pupils = Vec::new();
    for (place, row) in rows.into_iter().enumerate().filter(|(_, row)| row.is_pupil) {
        let is_absent = choices.absent.contains(&place);
        pupils.push(Pupil { is_absent, ..Pupil::new(row.name, &row.given) });
    }
    Ok(pupils)
}

fn read(text: &str, choices: &LegacyChoices) -> Vec<Row> {
    let all_lines = clean_lines(text, ' ');
    let declared = all_lines.first().and_then(|line| declared_separator(line));
    let lines = &all_lines[usize::from(declared.is_some())..];
    let separator = declared.or_else(|| likeliest_separator(lines));
    let recipients = recipients(lines);
    let is_table = |table: &Table| {
        choices.layout.map_or(table.evidence.is_enough(), |layout| layout == LegacyLayout::Table)
    };
    match (Table::find(text, lines, separator).filter(is_table), recipients) {
        (_, Some(names)) => read_list(names),
        (Some(table), _) => table.read(choices.columns.as_deref()),
        _ if choices.layout == Some(LegacyLayout::Cells) => read_list(every_cell(lines)),
        _ => read_list(entries(&join_quoted_lines(lines))),
    }
}
