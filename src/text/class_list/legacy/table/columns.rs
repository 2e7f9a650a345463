//! Which columns hold the names, and in which order people write them.

use super::Cells;
use super::profile::{Likeness, Profile};
use crate::text::class_list::legacy::headings::{Heading, Part, heading};
use crate::text::class_list::legacy::kind::Kind;

#[derive(Default)]
pub(super) struct NameColumns {
    pub columns: Vec<usize>,
    pub given: Option<usize>,
    pub is_sure: bool,
}

pub(super) fn choose(head: Option<&Cells>, rows: &[&Cells], columns: &[Profile]) -> NameColumns {
    let best = columns.iter().map(Profile::likeness).max().unwrap_or(Likeness::None);
    let promises = |is_exact: bool| -> Vec<Option<Part>> {
        let promise = |(at, column): (usize, &Profile)| {
            let Heading { part, is_exact: is_known } = heading(head?.text(at))?;
            // A column headed "Student" may hold numbers, and one headed "name" logins.
            let is_kept = column.usual.is_wordy()
                || column.usual == Kind::Label
                || (is_known
                    && column.usual != Kind::Empty
                    && (best < Likeness::Phrases || column.usual == Kind::Mark));
            (is_kept && (is_known || (!is_exact && column.is_filled()))).then_some(part)
        };
        columns.iter().enumerate().map(promise).collect()
    };
    let exact = by_headings(&promises(true), rows, columns);
    let is_whole =
        |it: &NameColumns| it.columns.len() > 1 || columns[it.columns[0]].has_full_names();
    let headed = match exact {
        Some(exact) if is_whole(&exact) => Some(exact),
        _ => {
            by_headings(&promises(false), rows, columns).filter(|it| it.columns.len() > 1).or(exact)
        }
    };
    let Some(mut headed) = headed else {
        let first =
            columns.iter().position(|column| column.likeness() == best && best > Likeness::None);
        return first
            .map_or_else(NameColumns::default, |first| by_content(first, head, rows, columns));
    };
    // The heading of the other part may be a word that the reader does not know.
    if !is_whole(&headed) {
        let only = headed.columns[0];
        let rival = neighbours(only, columns).find(|at| columns[*at].likeness() == Likeness::Names);
        headed.is_sure =
            !neighbours(only, columns).any(|at| columns[at].usual == columns[only].usual);
        if let Some(other) = rival.filter(|at| headed.given.is_some() && *at > only) {
            headed.columns.push(other);
        }
    }
    headed
}

fn by_headings(
    parts: &[Option<Part>],
    rows: &[&Cells],
    columns: &[Profile],
) -> Option<NameColumns> {
    let find = |part| parts.iter().position(|found| *found == Some(part));
    let (given, family) = match (find(Part::Given), find(Part::Family), find(Part::Name)) {
        (Some(given), Some(family), _) => (given, family),
        (Some(part), None, Some(name)) | (None, Some(part), Some(name))
            if includes(rows, name, part) =>
        {
            return Some(NameColumns {
                columns: vec![name],
                given: find(Part::Given),
                is_sure: true,
            });
        }
        // "Name" is the family name beside "Vorname", and "Nombre" the given one beside "Apellidos".
        (Some(given), None, Some(family)) | (None, Some(family), Some(given)) => (given, family),
        (given, family, name) => {
            return Some(NameColumns {
                columns: vec![name.or(given).or(family)?],
                given,
                is_sure: true,
            });
        }
    };
    let is_family_first = columns[family].is_east_asian()
        || (family < given && columns[family].is_in_capitals() && !columns[given].is_in_capitals());
    let mut order = if is_family_first { vec![family, given] } else { vec![given, family] };
    if parts.get(family + 1) == Some(&Some(Part::Family)) && !includes(rows, family, family + 1) {
        order.insert(if is_family_first { 1 } else { 2 }, family + 1);
    }
    Some(NameColumns { columns: order, given: Some(given), is_sure: true })
}

/// Without headings to go by, the parts stay in the order of the file.
fn by_content(
    first: usize,
    head: Option<&Cells>,
    rows: &[&Cells],
    columns: &[Profile],
) -> NameColumns {
    let lead = &columns[first];
    let is_alike = |at: &usize| {
        let other = &columns[*at];
        other.usual == lead.usual
            && other.is_filled()
            && other.is_east_asian() == lead.is_east_asian()
    };
    let rivals: Vec<usize> = (first + 1..columns.len())
        .filter(|at| is_alike(at) && columns[*at].likeness() >= lead.likeness())
        .collect();
    let mut chosen = vec![first];
    if let Some(whole) = rivals.iter().find(|at| includes(rows, **at, first)) {
        chosen[0] = *whole;
    } else if !lead.has_full_names() {
        // Family names repeat too, but seldom as few as a class has houses or sexes.
        let could_be_part = |at: &usize| {
            is_alike(at)
                && (columns[*at].distinct > 1 + usize::from(*at > first) || !columns[*at].repeats())
        };
        let near = || neighbours(first, columns).filter(could_be_part);
        let partner = near().find(|at| rivals.contains(at)).or_else(|| near().last());
        chosen.extend(partner);
        if chosen.last() < Some(&first) {
            chosen.swap(0, 1);
        }
        // With no headings, a row such as "1, Mary, Ann, Lee" is all name.
        while head.is_none() && chosen.len() > 1 && rivals.contains(&(chosen[chosen.len() - 1] + 1))
        {
            chosen.push(chosen[chosen.len() - 1] + 1);
        }
    }
    let is_settled = |at: &usize| chosen.contains(at) || includes(rows, chosen[0], *at);
    let is_whole = chosen.len() > 1 || columns[chosen[0]].has_full_names();
    // One word in small letters is as likely a login.
    let least = if is_whole { Likeness::Lowercase } else { Likeness::Asides };
    let is_sure = lead.likeness() >= least
        && rivals.iter().all(is_settled)
        && chosen.iter().all(|at| !columns[*at].repeats())
        && chosen[1..].iter().all(|at| !columns[*at].has_full_names())
        && (is_whole || !neighbours(first, columns).any(|at| is_alike(&at)));
    NameColumns { columns: chosen, given: None, is_sure }
}

/// The next columns to the right and left, passing over middle names and initials.
fn neighbours<'a>(column: usize, columns: &'a [Profile]) -> impl Iterator<Item = usize> + 'a {
    let counts = |at: &usize| columns[*at].is_filled() && columns[*at].usual != Kind::Mark;
    [(column + 1..columns.len()).find(counts), (0..column).rfind(counts)].into_iter().flatten()
}

/// Whether, in most rows, one column has all of another in it.
fn includes(rows: &[&Cells], whole: usize, part: usize) -> bool {
    let has_part =
        |row: &&&Cells| !row.text(part).is_empty() && row.text(whole).contains(row.text(part));
    2 * rows.iter().filter(has_part).count() > rows.len()
}
