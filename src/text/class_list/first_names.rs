//! Given names alone, with as much of the family name as tells two apart.

use super::cell::{is_digit, is_east_asian, is_in_capitals, tally};
use super::lines::{append, words};
use super::pupil::Pupil;
use super::vocabulary::is_name_suffix;

pub(super) fn first_names(pupils: &[Pupil]) -> Vec<String> {
    let given = |pupil: &Pupil| pupil.given.as_deref().unwrap_or(given_name(&pupil.name)).into();
    let mut shown: Vec<String> = pupils.iter().map(given).collect();
    for at in shared(&shown) {
        let initial = initial(&pupils[at].name, &shown[at]);
        append(&mut shown[at], " ", &initial);
    }
    for at in shared(&shown) {
        shown[at].clone_from(&pupils[at].name);
    }
    shown
}

/// The places of the names that occur more than once.
fn shared(names: &[String]) -> Vec<usize> {
    let counts = tally(names.iter().map(String::as_str));
    (0..names.len()).filter(|at| counts[names[*at].as_str()] > 1).collect()
}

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

/// The first capital of the rest of the name, as in "H." for "von Harbig". Scripts without capitals
/// do not shorten names that way.
fn initial(name: &str, given: &str) -> String {
    let (before, after) = name.split_once(given).unwrap_or_default();
    let family = if before.is_empty() { after } else { before };
    let mut letters = family.chars().skip_while(|letter| !letter.is_uppercase());
    let mut initial = String::new();
    if let Some(capital) = letters.next() {
        initial.push(capital);
        initial.extend(letters.take_while(|accent| matches!(accent, '\u{300}'..='\u{36F}')));
        initial.push('.');
    }
    initial
}
