//! Which word of a full name is the given name.

use super::cell::{is_digit, is_east_asian, is_in_capitals};
use super::lines::words;
use super::vocabulary::is_name_suffix;

/// "AJ" and "J.P.", but not the family names "LI" and "NG".
fn is_initials(word: &str) -> bool {
    let is_a_syllable = word.ends_with(['A', 'E', 'I', 'O', 'U', 'Y', 'Ê']) || word == "NG";
    word.contains('.') || (word.chars().count() == 2 && !is_a_syllable)
}

pub(super) fn given_name(name: &str) -> &str {
    // "Quill, Ada", but not "Martin King, Jr."
    let after_comma = name.split(',').nth(1).map(str::trim);
    let after_comma = after_comma.filter(|rest| !rest.is_empty() && !is_name_suffix(rest));
    let words = words(after_comma.unwrap_or(name));
    // "BRUVAL Léa" and "森川 葵" have the family name first.
    let goes_on = words.get(1).is_some_and(|word| is_in_capitals(word));
    let is_family_first = after_comma.is_none()
        && words.first().is_some_and(|word| {
            let is_family = !is_initials(word) || (goes_on && !word.contains('.'));
            (is_in_capitals(word) && is_family) || is_east_asian(word)
        });
    let after_family = words.iter().skip(1).find(|word| is_family_first && !is_in_capitals(word));
    let given = after_family.or(words.first()).map_or("", |word| word.trim_end_matches(','));
    // "Mr. Gray", "J. Doe" and "50 Cent" have no given name to show.
    let is_title = given.ends_with('.') || ["Mr", "Mrs", "Ms", "Miss", "Dr"].contains(&given);
    if given.is_empty() || is_title || name.contains(is_digit) { name } else { given }
}
