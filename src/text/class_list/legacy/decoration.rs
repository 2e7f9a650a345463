//! What stands around the names in a list: numbers, bullets and suffixes.

use crate::text::characters::ascii_digit;

pub(super) fn is_digit(character: char) -> bool {
    ascii_digit(character).is_some()
}

/// `7`, `7.`, `7)` or `#7`.
pub(super) fn is_number(cell: &str) -> bool {
    let digits = cell.trim_start_matches('#').trim_end_matches(['.', ')']);
    !digits.is_empty() && digits.chars().all(is_digit)
}

pub(super) fn is_name_suffix(cell: &str) -> bool {
    ["Jr", "Sr", "II", "III", "IV"].contains(&cell.trim_end_matches('.'))
}

/// Takes off bullets and numbers. A number with only a space after it, as in "50 Cent", counts as
/// numbering only if most entries have one.
pub(super) fn strip_numbering(entries: &mut [String]) {
    let numbered = entries.iter().filter(|entry| after_number(entry, true).is_some()).count();
    let filled = entries.iter().filter(|entry| !entry.is_empty()).count();
    let mostly_numbered = numbered > 1 && 2 * numbered > filled;
    for entry in entries {
        *entry = undecorated(entry, mostly_numbered).into();
    }
}

pub(super) fn undecorated(entry: &str, space_is_enough: bool) -> &str {
    let name = after_bullet(entry);
    after_number(name, space_is_enough).unwrap_or(name).trim()
}

fn after_bullet(entry: &str) -> &str {
    let bullet = entry.strip_prefix(['•', '◦', '▪', '·', '‣', '●', '☐']);
    let dash = || ["- ", "* ", "– ", "— "].iter().find_map(|dash| entry.strip_prefix(dash));
    bullet.or_else(dash).unwrap_or(entry).trim_start()
}

fn after_number(entry: &str, space_is_enough: bool) -> Option<&str> {
    let number = entry.trim_start_matches(['(', '[', '#']);
    let rest = number.strip_prefix(is_digit)?.trim_start_matches(is_digit);
    let punctuated = rest.trim_start().strip_prefix(['.', ')', ']', ':', '-', '–', '．', '）']);
    let spaced = || rest.strip_prefix(' ').filter(|_| space_is_enough || entry.starts_with('#'));
    punctuated
        .or_else(spaced)
        .filter(|name| !name.starts_with(is_digit))
        .map(|name| name.trim_start_matches([')', '-']))
}
