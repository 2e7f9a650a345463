//! From pasted text to tidy lines. `legacy` uses these too, so their results must not change.

use crate::text::characters::is_invisible;

/// Lines with ASCII commas, semicolons and spaces, and nothing invisible. A run of spaces becomes
/// `wide_space`.
pub(super) fn clean_lines(text: &str, wide_space: char) -> Vec<String> {
    let is_line_end =
        |c| matches!(c, '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let mut lines: Vec<String> = Vec::new();
    for part in text.split('\n') {
        for line in part.trim_end_matches('\r').split(is_line_end) {
            // Many empty lines say no more than one.
            if !line.is_empty() || lines.last().is_none_or(|last| !last.is_empty()) {
                lines.push(clean_line(line, wide_space));
            }
        }
    }
    lines
}

fn clean_line(line: &str, wide_space: char) -> String {
    let mut clean = String::new();
    let mut spaces = 0;
    for character in line.chars().filter(|character| !is_invisible(*character)) {
        if character != '\t' && (character.is_whitespace() || character.is_control()) {
            spaces += 1;
            continue;
        }
        if spaces > 0 && !clean.is_empty() {
            clean.push(if spaces > 1 { wide_space } else { ' ' });
        }
        spaces = 0;
        clean.push(match character {
            '،' | '，' => ',',
            '؛' | '；' => ';',
            _ => character,
        });
    }
    clean
}

pub(super) fn words(text: &str) -> Vec<&str> {
    text.split([' ', '\t', '\n']).filter(|word| !word.is_empty()).collect()
}

/// Adds a part to a text, with `joiner` between them if both are there.
pub(super) fn append(text: &mut String, joiner: &str, part: &str) {
    if !text.is_empty() && !part.is_empty() {
        text.push_str(joiner);
    }
    text.push_str(part);
}

/// The words with one space between them.
pub(super) fn single_spaced(text: &str) -> String {
    let mut spaced = String::new();
    for word in words(text) {
        append(&mut spaced, " ", word);
    }
    spaced
}

/// Fixed-width text, with a wide space before each column. Between full columns there is only one space,
/// and after a number there is none, so a column is also known by where its words start.
pub(super) fn with_wide_spaces(text: &str) -> String {
    const WIDEST: usize = 200;
    // For each place: in how many lines a word starts there, and whether padding shows it in any.
    let mut starts = [(0, false); WIDEST];
    let mut lines = 0;
    for line in text.lines().filter(|line| !line.trim().is_empty()) {
        lines += 1;
        let mut before = ['.'; 2];
        for (start, character) in starts.iter_mut().zip(line.chars()) {
            let follows_number = before[1].is_ascii_digit() && character.is_uppercase();
            if character != ' ' && (before[1] == ' ' || follows_number) {
                *start = (start.0 + 1, start.1 || follows_number || before[0] == ' ');
            }
            before = [before[1], character];
        }
    }
    let (mut spaced, mut place) = (String::new(), 0);
    for character in text.chars() {
        if starts.get(place).is_some_and(|(count, is_shown)| *is_shown && 4 * count >= 3 * lines) {
            spaced.push_str("  ");
        }
        spaced.push(character);
        place = if character == '\n' { 0 } else { place + 1 };
    }
    spaced
}
