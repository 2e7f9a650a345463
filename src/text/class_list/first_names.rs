//! Given names alone, with as much of the family name as tells two apart.

use super::cell::tally;
use super::given_name::given_name;
use super::lines::append;
use super::pupil::Pupil;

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
