//! A seated name may be no name, or more than one.

use super::Class;
use crate::text::class_list::cell::{
    Kind, after_number, has_remark, is_east_asian, is_full_name, is_in_capitals, is_letter, mostly,
    tally,
};
use crate::text::class_list::lines::words;
use crate::text::class_list::pupil::{Place, Pupil};
use crate::text::class_list::vocabulary::{
    has_long_surname, is_name_suffix, is_particle, mentions_label, mentions_outsider,
};

/// Any of these sets a name apart, if most names are without it.
const TRAITS: [fn(&str) -> bool; 3] = [is_east_asian, is_in_capitals, is_long];

fn is_long(name: &str) -> bool {
    let words = words(name);
    if is_east_asian(name) {
        words.iter().any(|word| word.chars().count() > 3 + usize::from(has_long_surname(word)))
    } else {
        words.iter().filter(|word| !is_particle(word)).count() > 3
    }
}

impl Class<'_> {
    pub(super) fn unlike(&self) -> Vec<Place> {
        // One word in small letters, in a table, is as likely a login.
        let is_small = |name: &str| {
            Kind::of(name) == Kind::Lowercase && (self.details.is_empty() || is_full_name(name))
        };
        let usual = if self.mostly(is_small) { Kind::Lowercase } else { Kind::Name };
        let stands_out = self.stand_out();
        let text = |pupil: &Pupil| &self.cell(pupil.cells[0]).text;
        let has_few_remarks = !mostly(self.pupils, |pupil| has_remark(text(pupil)));
        self.those(|at, pupil| {
            Kind::of(&pupil.name) != usual
                || mentions_outsider(&pupil.name)
                || (has_remark(text(pupil)) && (has_few_remarks || mentions_outsider(text(pupil))))
                || mentions_label(&pupil.name)
                || self.lacks_details(pupil)
                || (at == 0 && self.could_be_headings(pupil))
                || (at + 1 == self.pupils.len() && self.adds_up(pupil))
                || (stands_out[at] && !self.is_vouched_for(pupil))
        })
    }

    /// For each name, whether its shape or its place differs from most.
    fn stand_out(&self) -> Vec<bool> {
        let (pupils, count) = (self.pupils, self.pupils.len());
        let rare: Vec<_> = TRAITS.iter().filter(|has| !self.mostly(has)).collect();
        let full = pupils.iter().filter(|pupil| is_full_name(&pupil.name)).count();
        let is_numbered = |pupil: &Pupil| after_number(&self.cell(pupil.cells[0]).text).is_some();
        let are_numbered = mostly(pupils, is_numbered);
        let follows_gap = |pupil: &Pupil| self.row(pupil).follows_gap;
        let are_spaced = mostly(&pupils[count.min(1)..], follows_gap);
        let stands_out = |(at, pupil): (usize, &Pupil)| {
            let is_edge = at == 0 || at + 1 == count;
            let is_odd_length = if is_full_name(&pupil.name) {
                is_edge && 3 * full <= count
            } else {
                2 * full >= count
            };
            // A title has an empty line after it, and the name of a group has one before it.
            let is_set_off = !are_spaced && pupils.get(at.max(1)).is_some_and(follows_gap);
            is_odd_length
                || is_set_off
                || (are_numbered && !is_numbered(pupil))
                || rare.iter().any(|has| has(&pupil.name))
        };
        pupils.iter().enumerate().map(stands_out).collect()
    }

    fn lacks_details(&self, pupil: &Pupil) -> bool {
        let is_missing = |at: &&usize| self.row(pupil).cell(**at).kind == Kind::Empty;
        let missing: Vec<&usize> = self.details.iter().filter(is_missing).collect();
        missing.first().is_some_and(|first| **first == 0 || 2 * missing.len() >= self.details.len())
    }

    /// Under headings, a row with a class, a code or an address like the others' is somebody's.
    fn is_vouched_for(&self, pupil: &Pupil) -> bool {
        let row = self.row(pupil);
        self.guess.head.is_some()
            && self.details.iter().all(|at| row.cell(*at).kind == self.usual_kinds[*at])
            && self.details.iter().any(|at| *at == 0 || row.cell(*at).name.contains(is_letter))
    }

    /// Whether no headings were found, and this row has a value of its own where the others repeat.
    fn could_be_headings(&self, pupil: &Pupil) -> bool {
        let is_own = |at: &usize| {
            let (cell, column) = (self.row(pupil).cell(*at), &self.columns[*at]);
            cell.kind != self.usual_kinds[*at]
                || (column.repeats()
                    && column.names().filter(|name| *name == cell.name).count() == 1)
        };
        self.guess.head.is_none() && self.details.iter().any(is_own)
    }

    /// Whether one of its numbers is the sum of all the others in the column.
    fn adds_up(&self, pupil: &Pupil) -> bool {
        let number = |text: &str| text.replace(',', ".").parse::<f64>().unwrap_or(0.0);
        self.details.iter().filter(|at| self.columns[**at].cells.len() > 3).any(|at| {
            let own = number(&self.row(pupil).cell(*at).name);
            let total: f64 = self.columns[*at].names().map(number).sum();
            own > 10.0 && (total - 2.0 * own).abs() < 0.01
        })
    }

    pub(super) fn several(&self) -> Vec<Place> {
        let count = self.pupils.len();
        let is_headed = self.guess.head.is_some() && self.grid.width > 1;
        let is_double = |name: &str| match name.split_once(", ") {
            Some((first, second)) => count == 1 || (is_full_name(first) && is_full_name(second)),
            None if is_headed => false,
            None if is_east_asian(name) => {
                is_long(name) || (name.contains(' ') && words(name).into_iter().all(is_full_name))
            }
            None => words(name).len() > if count > 4 { 3 } else { 2 },
        };
        let are_double = self.mostly(is_double);
        // The same last word after most names is a remark, such as a house.
        let ends =
            tally(self.pupils.iter().filter_map(|pupil| Some(pupil.name.rsplit_once(' ')?.1)));
        let shared: usize = ends.values().filter(|times| **times > 1).sum();
        let have_remarks = !is_headed && count > 3 && 2 * shared > count;
        let usual_parts = 1 + usize::from(self.mostly(|name| name.contains(',')));
        self.those(|_, Pupil { name, .. }| {
            have_remarks
                || (are_double && is_double(name))
                || name.split(',').filter(|part| !is_name_suffix(part.trim())).count() > usual_parts
                || words(name).contains(&"y")
        })
    }
}
