//! Which rows under the heading are pupils.

use super::Cells;
use super::profile::Profile;
use crate::text::class_list::legacy::headings::{is_test_pupil, is_total};
use crate::text::class_list::legacy::kind::{Kind, is_full_name};
use crate::text::class_list::legacy::row::Row;

/// Totals and notes stand within this many rows of an end.
const EDGE: usize = 6;

/// Finds the pupils among the rows of the body. `rows` already have their names.
pub(super) fn judge(
    rows: &mut [Row],
    body: &[Cells],
    columns: &[Profile],
    chosen: &[usize],
    heading: &str,
) {
    let named = rows.iter().filter(|row| !row.name.is_empty()).count();
    let share = |test: fn(&str) -> bool| {
        let count = rows.iter().filter(|row| !row.name.is_empty() && test(&row.name)).count();
        count > 1 && 3 * count >= 2 * named
    };
    let gaps = body.iter().filter(|row| row.follows_gap).count();
    let footer =
        (0..body.len()).find(|at| body[*at].follows_gap && body.len() - at <= EDGE.min(*at));
    let class = Class {
        footer: footer.filter(|_| 2 * gaps < body.len()).unwrap_or(body.len()),
        body,
        columns,
        chosen,
        are_names: share(|name| Kind::of(name) == Kind::Name),
        are_full: share(is_full_name),
    };
    let last = rows.len().saturating_sub(1);
    let mut is_doubtful = vec![false; rows.len()];
    for (at, row) in rows.iter_mut().enumerate() {
        let is_test = at + 2 > last && columns.len() > 3 && is_test_pupil(&row.name);
        row.is_pupil =
            !(row.name.is_empty() || row.name == heading || is_total(&row.name) || is_test);
        if row.is_pupil {
            class.judge(row, &mut is_doubtful[at], at, false);
        }
    }
    for from_top in [true, false] {
        for step in 0..EDGE.min(rows.len()) {
            let at = if from_top { step } else { last - step };
            if rows[at].is_pupil {
                class.judge(&mut rows[at], &mut is_doubtful[at], at, true);
            }
            if rows[at].is_pupil && !is_doubtful[at] {
                break;
            }
        }
    }
}

struct Class<'a> {
    body: &'a [Cells],
    columns: &'a [Profile<'a>],
    chosen: &'a [usize],
    /// Where the last few rows start, if an empty row sets them apart.
    footer: usize,
    /// Whether most pupils have a name that looks like one.
    are_names: bool,
    /// Whether most have two names or more.
    are_full: bool,
}

impl Class<'_> {
    /// One oddity makes a doubt, and two leave the row out. A new pupil has no marks yet, and Cher
    /// has one name, but a total has neither a name like the others nor their details.
    fn judge(&self, row: &mut Row, is_doubtful: &mut bool, at: usize, is_edge: bool) {
        let cells = &self.body[at];
        let (mut missing, mut details, mut is_sum) = (0, 0, false);
        for (column, profile) in self.columns.iter().enumerate() {
            let kind = cells.kind(column);
            if self.chosen.contains(&column) || 3 * profile.values.len() < 2 * profile.rows {
                continue;
            }
            if kind != profile.usual && (kind == Kind::Empty || profile.count(kind) == 1) {
                missing += 1;
            } else if kind == Kind::Address {
                return;
            } else if kind == Kind::Number && column > self.chosen[0] {
                is_sum |= is_edge && is_sum_of_others(cells.text(column), &profile.values);
            } else {
                details += 1;
            }
        }
        let kind = Kind::of(&row.name);
        let is_bare = cells.filled() == 1;
        let is_misshapen = self.are_names && kind != Kind::Name;
        let is_short = self.are_full && !is_full_name(&row.name);
        let is_like_others = self.are_full && !is_short && !is_misshapen;
        let has_number = cells.kinds.contains(&Kind::Number);
        let is_out = if at >= self.footer && missing > 0 && details == 0 {
            true
        } else if !is_edge {
            is_misshapen && is_bare && missing > 0 && !kind.is_wordy()
        } else if is_like_others || details > missing {
            false
        } else {
            let is_odd = is_misshapen || (is_short && (!is_bare || cells.follows_gap));
            (is_odd && missing > 0)
                || (is_sum && details == 0)
                || (missing > 1 && has_number && details == 0)
        };
        row.is_pupil = !is_out;
        let is_unlike =
            is_misshapen || is_short || (is_edge && is_bare && (at == 0 || cells.follows_gap));
        let lacks_details =
            is_edge && (missing > 2 || (missing > 0 && has_number && !is_like_others));
        *is_doubtful = is_out
            || (details == 0
                && (is_sum
                    || lacks_details
                    || (is_unlike && (missing > 0 || is_edge && has_number))));
    }
}

fn is_sum_of_others(cell: &str, column: &[&str]) -> bool {
    let total = column.iter().fold(0u64, |total, cell| total.wrapping_add(hundredths(cell)));
    column.len() > 3 && total > 1000 && total == hundredths(cell).wrapping_mul(2)
}

fn hundredths(number: &str) -> u64 {
    let (whole, fraction) = number.split_once(['.', ',']).unwrap_or((number, ""));
    let digits = whole.bytes().chain(fraction.bytes().chain([b'0'; 2]).take(2));
    digits.fold(0u64, |value, digit| value.wrapping_mul(10).wrapping_add(u64::from(digit % 16)))
}
