//! The few words that the reader knows. They are evidence; a table is read without them too.

use super::decoration::is_digit;

// In small letters and without accents. None may be a common name.
const NAME: &str = "name names nom noms nombre nombres nome naam namn navn fullname 姓名 氏名 名前 이름 \
                    성명 фио имя الاسم";
const PERSON: &str = "student students pupil pupils learner eleve eleves alumno alumnos alumna \
                      estudiante aluno schuler 学生";
const GIVEN: &str = "firstname forename givenname prenom prenoms vorname voornaam 名";
const FAMILY: &str = "surname lastname familyname apellido apellidos nachname familienname \
                      achternaam cognome sobrenome фамилия 姓 성";
/// These go with a word for "name", or stand alone.
const GIVEN_QUALIFIERS: &str = "first given fore";
const FAMILY_QUALIFIERS: &str = "last family famille";
const FILLERS: &str = "full legal s de del des du do l y and complet completo";
const NUMBERS: &str = "no nr id number seat";
/// With one of these, a heading is about somebody or something else.
const OTHERS: &str = "no nr id number user login email parent guardian mother father contact \
                      teacher tutor class course group school middle";
const TITLES: &str = "class classe clase klasse period grade year form group grupo";
const TOTALS: &str = "total totals totale average averages moyenne promedio summe gesamt \
                      durchschnitt possible 合计 合計 平均";

/// The part of a name that a heading promises.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Given,
    Family,
    /// "Name", which is the whole name unless another column has a part of it.
    Name,
}

#[derive(Clone, Copy)]
pub(super) struct Heading {
    pub part: Part,
    /// Whether every word is known, as in "Student name" but not "Name of doctor".
    pub is_exact: bool,
}

fn folded_words(text: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut is_after_small = false;
    for character in text.chars() {
        let is_break = " ,_:.#/()'’-*".contains(character);
        // "LastFirst" is two words.
        if is_break || (is_after_small && character.is_ascii_uppercase()) {
            words.push(String::new());
        }
        is_after_small = character.is_ascii_lowercase();
        if let Some(word) = words.last_mut().filter(|_| !is_break) {
            word.extend(match character {
                'É' | 'é' | 'È' | 'è' => Some('e'),
                'Ü' | 'ü' => Some('u'),
                '\u{300}'..='\u{36F}' => None,
                'А'..='Я' => char::from_u32(u32::from(character) + 32),
                _ => Some(character.to_ascii_lowercase()),
            });
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

/// How many of the words are in the list.
fn count(words: &[String], list: &str) -> usize {
    words.iter().filter(|word| list.split(' ').any(|known| known == *word)).count()
}

pub(super) fn heading(cell: &str) -> Option<Heading> {
    let words = folded_words(cell);
    let given = count(&words, GIVEN) + count(&words, GIVEN_QUALIFIERS);
    let family = count(&words, FAMILY) + count(&words, FAMILY_QUALIFIERS);
    let known = given + family + count(&words, NAME) + count(&words, PERSON);
    let is_exact = known + count(&words, FILLERS) == words.len();
    // "First join" and "Student status" promise nothing.
    let is_promising = if is_exact { known > 0 } else { has_name_word(&words) };
    let part = match (given > 0, family > 0) {
        _ if count(&words, NAME) > 0 && count(&words, "y and") > 0 => Part::Name,
        (true, false) if count(&words, "nom") == 0 => Part::Given,
        (false, true) => Part::Family,
        _ => Part::Name,
    };
    (is_promising && count(&words, OTHERS) == 0).then_some(Heading { part, is_exact })
}

fn has_name_word(words: &[String]) -> bool {
    count(words, NAME) + count(words, GIVEN) + count(words, FAMILY) > 0
}

/// "Name", "Last name, first name" or "No. Student", but not "Last, James".
pub(super) fn is_heading(entry: &str) -> bool {
    let words = folded_words(entry);
    let among = |lists: [&str; 4]| lists.iter().map(|list| count(&words, list)).sum::<usize>();
    let names = among([NAME, PERSON, GIVEN, FAMILY]);
    let rest = among([GIVEN_QUALIFIERS, FAMILY_QUALIFIERS, FILLERS, NUMBERS]);
    // Do, Du and De are family names too.
    let is_named = names > 0 || count(&words, "first last") > 1;
    is_named && names + rest == words.len()
}

/// "Class 8B" or "Period 3".
pub(super) fn is_title(entry: &str) -> bool {
    entry.contains(is_digit) && count(&folded_words(entry), TITLES) > 0
}

/// "Total", "Class average" or "Points Possible".
pub(super) fn is_total(name: &str) -> bool {
    count(&folded_words(name), TOTALS) > 0
}

/// The pupil that a gradebook adds for its teacher to try things with.
pub(super) fn is_test_pupil(name: &str) -> bool {
    let words = folded_words(name);
    words.len() == 2 && count(&words, "test") == 1 && count(&words, PERSON) == 1
}
