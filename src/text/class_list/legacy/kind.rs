//! What one cell holds, judged by its characters alone.

use super::addresses::is_address;
use super::decoration::{is_digit, undecorated};
use crate::text::class_list::lines::words;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Empty,
    /// "Ada", "Quill, Ada", "von Harbig" or "林小禾".
    Name,
    /// "ada" or "aquill": a name, a login or a word.
    Lowercase,
    /// "Good work" or "Teacher: Ms Gray".
    Phrase,
    /// Words with a number: "Period 3" or "12 Oak Street".
    Label,
    /// "F", "A+" or "✓".
    Mark,
    /// "S101", "8B", "a.quill" or "QuillAda".
    Code,
    /// Digits and no letter, so dates and times too.
    Number,
    Address,
}

pub(super) const KINDS: [Kind; 9] = {
    use Kind::*;
    [Empty, Name, Lowercase, Phrase, Label, Mark, Code, Number, Address]
};

const MOST_WORDS_IN_A_NAME: usize = 7;

impl Kind {
    pub(super) fn of(cell: &str) -> Self {
        let bare = undecorated(cell, false);
        let mut words = words(bare);
        if words.len() == 1 && (is_address(bare) || bare.contains("://")) {
            return Self::Address;
        }
        // A nickname, pronouns or an address may follow a name.
        let aside = |word: &&str| word.starts_with('(') || is_address(word);
        words.truncate(words.iter().position(aside).filter(|at| *at > 0).unwrap_or(usize::MAX));
        let count = |test: fn(char) -> bool| -> usize {
            words.iter().map(|word| word.chars().filter(|c| test(*c)).count()).sum()
        };
        let (letters, digits) = (count(is_letter), count(is_digit));
        let (capitals, small) = (count(char::is_uppercase), count(char::is_lowercase));
        let ends_small =
            words.last().is_some_and(|word| word.chars().all(|c| !c.is_uppercase())) && small > 0;
        if cell.is_empty() {
            Self::Empty
        } else if letters == 0 {
            if cell.contains(is_digit) { Self::Number } else { Self::Mark }
        } else if digits > 0 {
            if words.len() > 1 && letters > digits { Self::Label } else { Self::Code }
        } else if letters == 1 && capitals + small == 1 {
            Self::Mark
        } else if words.len() == 1 && is_login(words[0]) {
            Self::Code
        } else if words.len() > MOST_WORDS_IN_A_NAME || count(|c| ":：!。/".contains(c)) > 0 {
            Self::Phrase
        } else if ends_small {
            if capitals == 0 { Self::Lowercase } else { Self::Phrase }
        } else {
            Self::Name
        }
    }

    /// Whether somebody might have typed a name like this.
    pub(super) fn is_wordy(self) -> bool {
        matches!(self, Self::Name | Self::Lowercase | Self::Phrase)
    }

    /// Whether it is the kind of thing that describes a person, and seldom heads a column.
    pub(super) fn is_data(self) -> bool {
        matches!(self, Self::Code | Self::Number | Self::Address)
    }
}

/// Unlike `is_alphabetic`, this counts the marks that many scripts put on their letters.
pub(super) fn is_letter(character: char) -> bool {
    let is_sign = matches!(
        character,
        '\0'..='¿' | '×' | '÷' | '\u{2000}'..='\u{2BFF}' | '\u{3000}'..='\u{3004}'
            | '\u{3008}'..='\u{3020}' | '\u{FE00}'..='\u{FE6F}' | '\u{FF00}'..='\u{FF20}'
            | '\u{1F000}'..='\u{1FFFF}'
    );
    character.is_ascii_alphabetic() || !(is_sign || is_digit(character))
}

/// Chinese characters, kana and hangul, in which the family name comes first.
pub(super) fn is_east_asian(text: &str) -> bool {
    text.starts_with(
        |c| matches!(c, '\u{3040}'..='\u{D7AF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..),
    )
}

/// A Japanese list often says in kana how each name is read.
pub(super) fn is_kana(text: &str) -> bool {
    text.chars().all(|c| matches!(c, ' ' | '\u{3040}'..='\u{30FF}' | '\u{FF65}'..='\u{FF9F}'))
}

pub(super) fn is_in_capitals(text: &str) -> bool {
    text.chars().filter(|c| c.is_uppercase()).count() > 1 && !text.contains(char::is_lowercase)
}

/// Whether it seems to have both a given and a family name.
pub(super) fn is_full_name(text: &str) -> bool {
    text.contains([' ', ',']) || (is_east_asian(text) && text.chars().count() > 2)
}

/// "a.quill", "ada_q" or "QuillAda", but not "McKay" or "DiMarco".
fn is_login(word: &str) -> bool {
    let mut small = 0;
    let has_hump = word.chars().any(|c| {
        let is_hump = c.is_uppercase() && small > 2;
        small = if c.is_lowercase() { small + 1 } else { 0 };
        is_hump
    });
    (has_hump && !word.starts_with("Fitz"))
        || word.contains('_')
        || (word.contains('.') && word.starts_with(char::is_lowercase))
}
