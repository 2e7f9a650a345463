//! What one cell holds, judged by its characters alone.

use std::collections::BTreeMap;

use super::lines::words;
use super::vocabulary::{is_name_suffix, is_particle};
use crate::text::characters::ascii_digit;

const MOST_WORDS_IN_A_NAME: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Empty,
    /// "Ada", "Quill, Ada", "von Harbig" or "林小禾".
    Name,
    /// "ada" or "aquill": a name, a login or a word.
    Lowercase,
    /// "Good work", "Ada (host)" or "QuillAda".
    Text,
    /// "F" or "✓".
    Mark,
    /// Anything with a digit.
    Data,
    Address,
}

pub(super) struct Cell {
    /// As it was pasted.
    pub text: String,
    /// As it would be seated.
    pub name: String,
    pub kind: Kind,
}

impl Cell {
    pub(super) fn new(text: String) -> Self {
        let name = tidy(&text);
        Self { kind: Kind::of(&name), name, text }
    }
}

impl Kind {
    pub(super) fn of(text: &str) -> Self {
        let words = words(text);
        let Some(last) = words.last() else { return Self::Empty };
        let letters = text.chars().filter(|c| is_letter(*c)).count();
        let is_small =
            |text: &str| text.contains(char::is_lowercase) && !text.contains(char::is_uppercase);
        let is_spelled =
            text.chars().all(|c| is_letter(c) || " -‐'’‘.,·・\u{200C}\u{200D}".contains(c));
        if words.len() == 1 && is_address(text) {
            Self::Address
        } else if text.contains(is_digit) {
            Self::Data
        } else if letters == 0 || (letters == 1 && !is_east_asian(text)) {
            Self::Mark
        } else if !is_spelled || words.len() > MOST_WORDS_IN_A_NAME || words.iter().any(is_login) {
            Self::Text
        } else if is_small(text) {
            Self::Lowercase
        } else if is_small(last) || words.iter().any(|word| is_small(word) && !is_particle(word)) {
            Self::Text
        } else {
            Self::Name
        }
    }

    /// Whether somebody might have typed a name like this.
    pub(super) fn is_wordy(self) -> bool {
        matches!(self, Self::Name | Self::Lowercase | Self::Text)
    }

    pub(super) fn is_data(self) -> bool {
        matches!(self, Self::Data | Self::Address)
    }
}

/// "a.quill", "QuillAda" or "AQAda", but not "McKay", "DeShawn" or "FitzGerald".
fn is_login(word: &&str) -> bool {
    let letters: Vec<char> = word.trim_start_matches("Fitz").chars().collect();
    let has_hump = letters
        .windows(4)
        .any(|run| run[..3].iter().all(|c| c.is_lowercase()) && run[3].is_uppercase());
    let has_initials = matches!(letters[..], [a, b, c, ..] if a.is_uppercase() && b.is_uppercase() && c.is_alphabetic())
        && letters.last().is_some_and(|c| c.is_lowercase());
    has_hump || has_initials || (word.contains('.') && word.starts_with(char::is_lowercase))
}

/// Without its bullet or number, its quotes, an address beside it, a remark in brackets, and closing
/// stops and ticks.
pub(super) fn tidy(text: &str) -> String {
    let text = text.trim_start_matches(is_bullet).trim_start();
    let mut words = words(after_number(text).unwrap_or(text));
    if words.iter().any(|word| is_address(word)) && words.iter().any(|word| !is_address(word)) {
        words.retain(|word| !is_address(word));
    }
    let joined = words.join(" ");
    let name = without_remark(joined.trim_end_matches(is_ornament));
    let name =
        name.trim_matches([' ', ',', ';', '、', '。']).trim_end_matches([' ', '-', '–', '*']);
    let inside =
        |quote| name.strip_prefix(quote)?.strip_suffix(quote).filter(|it| !it.contains('"'));
    let name = inside('"').or_else(|| inside('\'')).unwrap_or(name).trim();
    // "Ada Q." and "King Jr." keep theirs.
    let last = name.trim_end_matches('.').rsplit([' ', '.']).next().unwrap_or_default();
    let is_shortened = (last.chars().count() == 1 && !is_east_asian(last)) || is_name_suffix(last);
    if is_shortened { name } else { name.trim_end_matches(['.', '．', ' ']) }.into()
}

/// "Ada" from "Ada (new)". A letter or two may tell two pupils apart, and stay.
fn without_remark(text: &str) -> &str {
    match text.strip_suffix([')', '）']).and_then(|rest| rest.rsplit_once(['(', '（'])) {
        Some((name, remark)) if remark.len() > 2 && name.contains(is_letter) => name,
        _ => text,
    }
}

pub(super) fn has_remark(text: &str) -> bool {
    without_remark(text).len() < text.len() && !is_address(text)
}

fn is_ornament(character: char) -> bool {
    matches!(character, ' ' | '✅' | '✓' | '✔' | '👍' | '\u{FE0F}')
}

fn is_bullet(character: char) -> bool {
    "•◦▪·‣●○■☐☑✓✔-–—*\u{F0B7}".contains(character) || matches!(character, '①'..='⑳')
}

/// "Ada" from "1. Ada", "(1) Ada", "1、Ada" or "#1 Ada".
pub(super) fn after_number(text: &str) -> Option<&str> {
    let number = text.trim_start_matches(['(', '（', '[', '#']);
    let rest = number.strip_prefix(is_digit)?.trim_start_matches(is_digit);
    let marks = ['.', ')', ']', ':', '-', '–', '．', '）', '、'];
    let marked = rest.trim_start().strip_prefix(marks).map(|rest| rest.trim_start_matches(marks));
    let name = marked.or_else(|| rest.strip_prefix(' ').filter(|_| text.starts_with('#')))?;
    Some(name.trim_start()).filter(|name| !name.is_empty() && !name.starts_with(is_digit))
}

/// `ada@school.example`, with any brackets and punctuation around it.
pub(super) fn is_address(word: &str) -> bool {
    word.split_once('@').is_some_and(|(user, host)| !user.is_empty() && host.contains('.'))
}

pub(super) fn is_digit(character: char) -> bool {
    ascii_digit(character).is_some()
}

/// Unlike `is_alphabetic`, this counts the marks that many scripts put on their letters.
pub(super) fn is_letter(character: char) -> bool {
    character.is_alphabetic()
        || (matches!(character, '\u{300}'..='\u{1DFF}' | '\u{3099}' | '\u{309A}')
            && !is_digit(character))
}

/// Chinese characters, kana and hangul, in which the family name comes first.
pub(super) fn is_east_asian(text: &str) -> bool {
    text.starts_with(
        |c| matches!(c, '\u{3040}'..='\u{D7AF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..),
    )
}

pub(super) fn is_in_capitals(text: &str) -> bool {
    text.chars().filter(|c| c.is_uppercase()).count() > 1 && !text.contains(char::is_lowercase)
}

/// Whether it could have both a given and a family name.
pub(super) fn is_full_name(text: &str) -> bool {
    text.contains([' ', ',']) || (is_east_asian(text) && text.chars().count() > 1)
}

/// How often each text occurs.
pub(super) fn tally<'a>(texts: impl IntoIterator<Item = &'a str>) -> BTreeMap<&'a str, usize> {
    let mut counts = BTreeMap::new();
    for text in texts {
        *counts.entry(text).or_default() += 1;
    }
    counts
}

/// Whether over half of the items pass the test.
pub(super) fn mostly<T>(items: &[T], test: impl Fn(&T) -> bool) -> bool {
    2 * items.iter().filter(|item| test(item)).count() > items.len()
}
