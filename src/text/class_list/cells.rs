//! From pasted text to lines, and from a line to cells.

use crate::text::characters::is_invisible;

/// Lines with single spaces, ASCII commas and semicolons, and nothing invisible.
pub(super) fn clean_lines(text: &str) -> Vec<String> {
    let is_line_end =
        |c| matches!(c, '\n' | '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}' | '\u{2029}');
    text.split(is_line_end).map(clean_line).collect()
}

fn clean_line(line: &str) -> String {
    let mut clean = String::new();
    for character in line.chars().filter(|character| !is_invisible(*character)) {
        let plain = match character {
            '،' | '，' => ',',
            '؛' | '；' => ';',
            '\t' => '\t',
            _ if character.is_whitespace() || character.is_control() => ' ',
            _ => character,
        };
        if plain != ' ' || !clean.ends_with(' ') {
            clean.push(plain);
        }
    }
    clean.trim_matches(' ').into()
}

/// As in CSV, a cell wholly in quotes may hold the delimiter.
pub(super) fn split_cells(line: &str, delimiter: char) -> Vec<String> {
    let mut cells = Vec::new();
    let mut rest = Some(line);
    while let Some(text) = rest {
        let text = text.trim_start_matches(' ');
        let (cell, after) = quoted_cell(text, delimiter).unwrap_or_else(|| {
            let (cell, after) = text.split_at(text.find(delimiter).unwrap_or(text.len()));
            (cell.into(), after)
        });
        cells.push(cell.replace('\t', " ").trim().into());
        rest = after.strip_prefix(delimiter);
    }
    cells
}

/// The cell, and the text from the delimiter after it.
fn quoted_cell(text: &str, delimiter: char) -> Option<(String, &str)> {
    let mut cell = String::new();
    let mut rest = text.strip_prefix('"')?;
    loop {
        let (inside, after) = rest.split_once('"')?;
        cell.push_str(inside);
        let Some(after_doubled_quote) = after.strip_prefix('"') else {
            let after = after.trim_start_matches(' ');
            return (after.is_empty() || after.starts_with(delimiter)).then_some((cell, after));
        };
        cell.push('"');
        rest = after_doubled_quote;
    }
}
