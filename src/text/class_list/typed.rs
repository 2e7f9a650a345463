//! A list as people type it: one name a line, or with punctuation and "and" between the names.

use super::cell::{after_number, is_address, is_east_asian, is_letter};
use super::lines::{append, single_spaced, words};
use super::records::Record;
use super::vocabulary::is_name_suffix;

const AND: [&str; 6] = ["and", "&", "y", "e", "et", "und"];
const CHINESE_AND: [&str; 5] = ["以及", "还有", "和", "与", "及"];

/// One row for each entry.
pub(super) fn entries(lines: &[String]) -> Vec<Record> {
    let parted: Vec<Line> = lines.iter().map(|line| Line::new(line)).collect();
    // A list that runs over several lines may have just two names on one of them.
    let pairs = parted.iter().filter(|line| line.parts.len() == 2).count();
    let runs_on = parted.iter().filter(|line| line.parts.len() > 2).count() >= pairs.max(1);
    let mut records = Vec::new();
    let mut follows_gap = false;
    for line in parted {
        let entries = line.entries(runs_on);
        let is_gap = entries.is_empty();
        for entry in entries {
            records.push(Record { cells: vec![entry], width: 1, follows_gap });
            follows_gap = false;
        }
        follows_gap = is_gap;
    }
    records
}

struct Line {
    /// "Group 1:" or "To:".
    label: Option<String>,
    parts: Vec<String>,
    /// Whether it could be "Doe, Jane".
    may_be_one: bool,
}

impl Line {
    fn new(line: &str) -> Self {
        let label = line.split_inclusive([':', '：']).next().filter(|label| {
            let heads_a_list = line[label.len()..].contains([',', ';', '、', '@']);
            heads_a_list && label.contains(is_letter) && !label.contains([',', ';'])
        });
        let line = line[label.map_or(0, str::len)..].trim();
        // In "1、张三" the mark belongs to the number.
        let line = if line.contains('、') { after_number(line).unwrap_or(line) } else { line };
        let is_strong = |c| matches!(c, '\t' | ';' | '、' | '|');
        let has_strong = split(line, is_strong).len() > 1;
        let is_separator = |c| is_strong(c) || (c == ',' && (!has_strong || is_east_asian(line)));
        let has_brackets = line.contains('<') && is_address(line);
        let mut parts: Vec<String> = Vec::new();
        // Beside a name, a number is a place in the list or a mark.
        let has_name = line.contains(is_letter);
        let is_number = |part: &String| has_name && !part.contains(is_letter);
        for part in split(line, is_separator).into_iter().filter(|part| !is_number(part)) {
            // In a mail, "Doe, Jane <jane@school.example>" is one recipient.
            let goes_on = |last: &String| has_brackets && !has_strong && !is_address(last);
            match parts.last_mut() {
                Some(last) if is_name_suffix(&part) || goes_on(last) => append(last, ", ", &part),
                _ => parts.push(part),
            }
        }
        let are_apart = line.contains("\",")
            || parts.first().is_some_and(|it| is_address(it) || is_east_asian(it));
        Self { label: label.map(single_spaced), parts, may_be_one: !has_strong && !are_apart }
    }

    fn entries(mut self, runs_on: bool) -> Vec<String> {
        if let Some(last) = self.parts.pop() {
            let ends = split_at_and(&last, runs_on || !self.parts.is_empty());
            match &mut self.parts[..] {
                [family] if self.may_be_one && !runs_on && ends == [last.as_str()] => {
                    append(family, ", ", &last);
                }
                _ => self.parts.extend(ends),
            }
        }
        self.label.into_iter().chain(self.parts).collect()
    }
}

/// A separator inside quotes is part of a name.
fn split(line: &str, is_separator: impl Fn(char) -> bool) -> Vec<String> {
    let are_paired = line.matches('"').count().is_multiple_of(2);
    let mut is_quoted = false;
    let parts = line.split(|character| {
        is_quoted ^= are_paired && character == '"';
        !is_quoted && is_separator(character)
    });
    parts.map(single_spaced).filter(|part| !part.is_empty()).collect()
}

/// Outside a list, the sides must be alike: "Ana y Eva", but not "José Ortega y Gasset".
fn split_at_and(text: &str, ends_a_list: bool) -> Vec<String> {
    let words = words(text);
    let sides: Vec<&[&str]> = words.split(|word| AND.contains(word)).collect();
    let is_never_in_a_name =
        words.iter().any(|word| AND.contains(word) && !["y", "e"].contains(word));
    if sides.len() > 1
        && (ends_a_list
            || is_never_in_a_name
            || sides.iter().all(|side| side.len() == sides[0].len()))
    {
        return sides.iter().filter(|side| !side.is_empty()).map(|side| side.join(" ")).collect();
    }
    // A name has two characters or more, so 王和平 stays whole.
    let is_name = |side: &str| side.chars().filter(|c| is_letter(*c)).nth(1).is_some();
    for (at, and) in CHINESE_AND.iter().flat_map(|and| text.match_indices(and).take(2)) {
        let sides = [&text[..at], &text[at + and.len()..]];
        if sides.into_iter().all(is_name) {
            return sides.map(single_spaced).into();
        }
    }
    vec![text.into()]
}
