//! The numbers in a program's output, each with the text around it.

/// A line with one of these begins the report of a crash, which runs to the end.
const CRASH: &[&str] = &["traceback", "exception", "error", "segmentation", "core dumped"];
/// A last line with one of these is the timer's or the editor's.
const SIGN_OFF: &[&str] =
    &["exit code", "process ", "[done]", "[finished", "time", "elapsed", "seconds", "耗时", "用时"];
const MOST_SIGN_OFF_LINES: usize = 2;
/// How programs name the survivor, in the page's languages.
const SURVIVOR: &[&str] = &[
    "surviv", "winner", "wins", "last", "safe", "remain", "alive", "superviv", "sobreviv",
    "ganador", "último", "dernier", "gagnant", "最后", "剩", "幸存", "胜",
];

pub(super) struct Number {
    /// It saturates.
    pub value: i64,
    /// What stands between it and the number before it on its line, less spaces.
    pub gap: String,
    pub line: Line,
    pub is_called_survivor: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Line {
    pub index: usize,
    pub shape: Shape,
}

/// Lines that one `print` wrote have the same shape.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Shape {
    /// Lines with the same words have the same number here, and those with none have 0.
    pub wording: usize,
    pub numbers: usize,
}

impl Number {
    pub fn follows_words(&self) -> bool {
        self.gap.chars().any(char::is_alphabetic)
    }
}

pub(super) struct Scanned {
    pub numbers: Vec<Number>,
    pub has_crashed: bool,
}

/// It leaves out what the shell, the editor and a crash add to the output.
pub(super) fn scan(text: &str) -> Scanned {
    let plain: String = text.chars().map(narrow).collect::<String>().to_lowercase();
    let mut lines: Vec<&str> = plain.split(['\n', '\r']).map(str::trim).collect();
    lines.retain(|line| !line.is_empty() && !is_command(line));
    let crash = lines.iter().position(|line| mentions(line, CRASH));
    if let Some(crash) = crash {
        // Output without a newline runs straight into the report.
        let list_end = lines[crash].find(char::is_alphabetic).unwrap_or(0);
        lines[crash] = &lines[crash][..list_end];
        lines.truncate(crash + 1);
    }
    lines.retain(|line| line.contains(|character: char| character.is_ascii_digit()));
    let signs_off = |line: &&&str| mentions(line, SIGN_OFF) && !mentions(line, SURVIVOR);
    let sign_off = lines.iter().rev().take_while(signs_off).count();
    if sign_off <= MOST_SIGN_OFF_LINES && sign_off < lines.len() {
        lines.truncate(lines.len() - sign_off);
    }

    let mut wordings = std::collections::BTreeMap::from([(String::new(), 0)]);
    let mut numbers = Vec::new();
    for (index, line) in lines.into_iter().enumerate() {
        let (pieces, ending) = split(line);
        let words = line.chars().filter(|character| character.is_alphabetic()).collect();
        let fresh = wordings.len();
        let shape =
            Shape { wording: *wordings.entry(words).or_insert(fresh), numbers: pieces.len() };
        for (place, (gap, value)) in (1..).zip(pieces) {
            let after = if place == shape.numbers { ending } else { "" };
            numbers.push(Number {
                value,
                gap: gap.split_whitespace().collect(),
                line: Line { index, shape },
                is_called_survivor: mentions(gap, SURVIVOR) || mentions(after, SURVIVOR),
            });
        }
    }
    Scanned { numbers, has_crashed: crash.is_some() }
}

/// Full-width forms repeat ASCII at this distance.
fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from_u32(u32::from(character) - 0xFEE0).unwrap_or(character),
        _ => character,
    }
}

fn mentions(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| text.contains(word))
}

/// A prompt, such as `$`, `ana@lab:~$` or `PS C:\Ring>`, with what was typed at it, or the path
/// with which an editor begins.
fn is_command(line: &str) -> bool {
    let is_windows =
        line.trim_start_matches("ps ").trim_start_matches('"').get(1..3) == Some(":\\");
    let is_unix =
        line.starts_with("$ ") || line.split(' ').next().is_some_and(|it| it.contains('@'));
    let is_path = line.strip_prefix('/').is_some_and(|it| it.starts_with(char::is_alphabetic));
    is_windows || is_unix || is_path || line.starts_with(">>> ")
}

/// Each number with the text before it, and then the text after the last.
fn split(line: &str) -> (Vec<(&str, i64)>, &str) {
    let (mut pieces, mut rest) = (Vec::new(), line);
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let (gap, digits) = rest.split_at(start);
        let length = digits.bytes().take_while(u8::is_ascii_digit).count();
        let value = digits[..length].parse().unwrap_or(i64::MAX);
        // A dash is a sign in "3, -1", and only punctuation in "3-1".
        let before_sign = gap.strip_suffix('-').filter(|before| match before.chars().last() {
            Some(last) => last.is_whitespace() || ",:=[(<".contains(last),
            None => pieces.is_empty(),
        });
        pieces.push(before_sign.map_or((gap, value), |before| (before, -value)));
        rest = &digits[length..];
    }
    (pieces, rest)
}
