//! What stands around the names in a list: numbers, bullets, headings and suffixes.

use crate::text::characters::ascii_digit;

const NAME_WORDS: [&str; 16] = [
    "name",
    "names",
    "student",
    "students",
    "pupil",
    "pupils",
    "surname",
    "firstname",
    "lastname",
    "nom",
    "prénom",
    "nombre",
    "apellido",
    "nome",
    "vorname",
    "nachname",
];
const PART_WORDS: [&str; 5] = ["first", "last", "full", "given", "family"];
const NUMBER_WORDS: [&str; 5] = ["no", "nr", "id", "number", "seat"];

fn is_digit(character: char) -> bool {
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

fn words(entry: &str) -> impl Iterator<Item = &str> {
    entry.split([' ', ',', '_', ':', '.', '#']).filter(|word| !word.is_empty())
}

fn is_among(word: &str, lists: &[&[&str]]) -> bool {
    lists.iter().copied().flatten().any(|known| known.eq_ignore_ascii_case(word))
}

pub(super) fn is_heading(entry: &str) -> bool {
    words(entry).any(|word| is_among(word, &[&NAME_WORDS]))
        && words(entry).all(|word| is_among(word, &[&NAME_WORDS, &PART_WORDS, &NUMBER_WORDS]))
}

/// "Surname" or "First", but not "Student ID".
pub(super) fn heads_names(cell: &str) -> bool {
    words(cell).next().is_some()
        && words(cell).all(|word| is_among(word, &[&NAME_WORDS, &PART_WORDS]))
}

/// Takes off bullets and numbers. A number with only a space after it, as in "50 Cent", counts as
/// numbering only if most entries have one.
pub(super) fn strip_numbering(entries: Vec<String>) -> Vec<String> {
    let numbered = entries.iter().filter(|entry| after_number(entry, true).is_some()).count();
    let mostly_numbered = numbered > 1 && 2 * numbered > entries.len();
    let strip = |entry: &String| {
        let name = after_bullet(entry);
        after_number(name, mostly_numbered).unwrap_or(name).trim().to_string()
    };
    entries.iter().map(strip).filter(|name| !name.is_empty()).collect()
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
