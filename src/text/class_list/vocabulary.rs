//! The few words that the reader knows, in small letters and without accents. Headings steer the
//! guess. The other words never take a seat away by themselves: anybody may be called anything.

use super::lines::words;

const NAME: &str = "name names nom noms nombre nombres nome naam namn navn fullname 姓名 学生姓名 氏名 \
    名前 이름 성명 фио имя الاسم student students pupil pupils learner eleve eleves alumno alumnos \
    alumna estudiante aluno schuler child 学生";
const GIVEN: &str =
    "first given fore firstname forename givenname prenom prenoms vorname voornaam 名";
const FAMILY: &str = "last family famille long surname lastname familyname apellido apellidos paterno \
    materno nachname langname familienname achternaam cognome sobrenome фамилия 姓 성";
const FILLERS: &str = "full legal original s a in de del des du do l y et and complet completo";
/// Of the words above, these head nothing by themselves.
const QUALIFIERS: &str = "given fore long family famille paterno materno";

/// What gradebooks call the rows that they add.
const SUMMARIES: &str = "total totals average mean class points possible test student moyenne promedio \
    合计 总计 平均 平均分";
/// Somebody who is listed, but may have no seat.
const OUTSIDERS: &str = "teacher teachers instructor tutor professor assistant ta staff coach host \
    organizer organiser owner observer parent guardian admin mr mrs ms miss dr prof mme mlle madame \
    monsieur sra profe profesor profesora maestro maestra docente professeur enseignant enseignante \
    herr frau lehrer absent absente absents ausente ausentes withdrawn dropped inactive left moved \
    transferred suspended waitlist waitlisted declined cancelled baja 老师 教师 班主任 助教 家长 妈妈 \
    爸爸 请假 缺席 转学 转出 休学 先生";
const LABELS: &str = "class classe clase klasse period grade year group groupe grupo team equipe equipo \
    table row room list liste lista roster register attendance club maths math mathematics science \
    school term lesson boys girls filles garcons ninos ninas students pupils eleves alumnos participants \
    members people classmates name total sum count average mean moyenne media promedio present email age date test guest unknown user \
    iphone ipad empty vacant none tbd everyone thanks hi hello me you others more monday tuesday \
    wednesday thursday friday 班 组 名单 同学 男生 女生 讲台 合计 总计 总分 人数 平均 年级 报名 等";
const ROLES: &str = "role roles rol rolle status statut estado type enrolled active leaving exit \
    withdrawal sortie baja 角色 身份 状态";

const PARTICLES: &str = "de del della di da das do dos du la las le los van von der den ten ter zu af \
    ap al el bin binti bint ben y e i";

/// The part of a name that a heading promises.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Given,
    Family,
    /// "Name", which is the whole name unless another column has a part of it.
    Name,
}

fn folded_words(text: &str) -> Vec<String> {
    let mut folded = String::new();
    let mut is_after_small = false;
    for character in text.chars().filter(|c| !matches!(c, '\u{300}'..='\u{36F}')) {
        // "LastFirst" is two words.
        if is_after_small && character.is_uppercase() {
            folded.push(' ');
        }
        is_after_small = character.is_lowercase();
        folded.extend(character.to_lowercase().map(|small| match small {
            'é' | 'è' => 'e',
            'ô' => 'o',
            'ü' => 'u',
            'ç' => 'c',
            'ñ' => 'n',
            _ if small.is_alphanumeric() => small,
            _ => ' ',
        }));
    }
    words(&folded).into_iter().map(String::from).collect()
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Chinese has no spaces, so its words are looked for inside others.
fn mentions(text: &str, list: &str) -> bool {
    let words = folded_words(text);
    let is_inside = |known: &str| known.starts_with(|c| c > '\u{3000}') && text.contains(known);
    list.split(' ').any(|known| words.iter().any(|word| word == known) || is_inside(known))
}

/// Every word must be known, as in "Student name" but not "Name of doctor" or "Last, James".
pub(super) fn heading(text: &str) -> Option<Part> {
    let mut words = folded_words(text);
    words.retain(|word| !is_among(word, FILLERS));
    let is_known = |word: &String| [NAME, GIVEN, FAMILY].iter().any(|list| is_among(word, list));
    if !words.iter().all(is_known) || words.iter().all(|word| is_among(word, QUALIFIERS)) {
        return None;
    }
    let has = |list| words.iter().any(|word| is_among(word, list));
    Some(match (has(GIVEN), has(FAMILY)) {
        (true, false) if !has("nom") => Part::Given,
        (false, true) if !has("nombre nombres") => Part::Family,
        _ => Part::Name,
    })
}

/// "Points Possible", but not "Kim Possible".
pub(super) fn is_summary(text: &str) -> bool {
    folded_words(text).iter().all(|word| is_among(word, SUMMARIES))
}

pub(super) fn mentions_outsider(text: &str) -> bool {
    mentions(text, OUTSIDERS)
}

pub(super) fn mentions_label(text: &str) -> bool {
    mentions(text, LABELS)
}

pub(super) fn heads_roles(text: &str) -> bool {
    mentions(text, ROLES)
}

pub(super) fn is_particle(word: &str) -> bool {
    is_among(word, PARTICLES)
}

/// The commonest Chinese family names of two characters.
pub(super) fn has_long_surname(name: &str) -> bool {
    ["欧阳", "歐陽", "上官", "司马", "司徒", "诸葛", "皇甫"].iter().any(|it| name.starts_with(it))
}

pub(super) fn is_name_suffix(text: &str) -> bool {
    ["Jr", "Sr", "II", "III", "IV"].contains(&text.trim_end_matches('.'))
}
