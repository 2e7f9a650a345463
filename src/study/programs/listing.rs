//! The programs' text, and which of its lines do what.

use std::ops::RangeInclusive;

use serde::Serialize;
use tsify::Tsify;

use super::{CodeLanguage, Program};

/// One line of a Python program, and the lines that do its work in the other languages.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Statement {
    Read,
    /// Makes the list, the queue or the ring's first node.
    Fill,
    /// Sets the index, `prev` or `j` before its loop.
    Start,
    /// Asks whether to go on.
    Test,
    Count,
    /// Moves the index, the front of the queue, `prev` or `j`.
    Move,
    PrintLeaver,
    PrintSurvivor,

    NextSeat,
    Link,
    Follow,
    Close,
    Mark,
    Unlink,

    Base,
    Recurse,
}

macro_rules! in_each_language {
    ($folder:literal) => {
        [
            include_str!(concat!("../../../programs/", $folder, "/main.py")),
            include_str!(concat!("../../../programs/", $folder, "/Main.java")),
            include_str!(concat!("../../../programs/", $folder, "/main.cpp")),
            include_str!(concat!("../../../programs/", $folder, "/main.js")),
        ]
    };
}

pub(crate) fn text(program: Program, language: CodeLanguage) -> &'static str {
    let texts = match program {
        Program::List => in_each_language!("list"),
        Program::Queue => in_each_language!("queue"),
        Program::Ring => in_each_language!("ring"),
        Program::Recursion => in_each_language!("recursion"),
        Program::Loop => in_each_language!("loop"),
    };
    texts[language as usize]
}

/// The lines of each statement, from 1, in Python, Java, C++ and JavaScript.
type Lines = [(Statement, [RangeInclusive<u32>; 4])];

const LIST: &Lines = &[
    (Statement::Read, [2..=2, 8..=9, 7..=8, 2..=3]),
    (Statement::Fill, [4..=4, 11..=14, 10..=11, 5..=5]),
    (Statement::Start, [5..=5, 15..=15, 12..=12, 6..=6]),
    (Statement::Test, [6..=6, 16..=16, 13..=13, 7..=7]),
    (Statement::Move, [8..=8, 18..=18, 15..=15, 9..=9]),
    (Statement::PrintLeaver, [10..=10, 20..=20, 17..=18, 11..=11]),
];

const QUEUE: &Lines = &[
    (Statement::Read, [4..=4, 8..=9, 6..=7, 2..=3]),
    (Statement::Fill, [6..=6, 11..=14, 9..=12, 5..=5]),
    (Statement::Test, [7..=7, 15..=15, 13..=13, 6..=6]),
    (Statement::Count, [9..=9, 17..=17, 15..=15, 8..=8]),
    (Statement::Move, [10..=10, 18..=18, 16..=17, 9..=9]),
    (Statement::PrintLeaver, [11..=11, 20..=20, 19..=20, 11..=11]),
];

const RING: &Lines = &[
    (Statement::Read, [8..=8, 15..=16, 10..=11, 9..=10]),
    (Statement::Fill, [10..=10, 18..=18, 13..=13, 12..=12]),
    (Statement::Start, [11..=11, 19..=19, 14..=14, 13..=13]),
    (Statement::NextSeat, [12..=12, 20..=20, 15..=15, 14..=14]),
    (Statement::Link, [13..=13, 21..=21, 16..=16, 15..=15]),
    (Statement::Follow, [14..=14, 22..=22, 17..=17, 16..=16]),
    (Statement::Close, [15..=15, 24..=24, 19..=19, 18..=18]),
    (Statement::Test, [18..=18, 27..=27, 22..=22, 21..=21]),
    (Statement::Count, [19..=19, 28..=28, 23..=23, 22..=22]),
    (Statement::Move, [20..=20, 29..=29, 24..=24, 23..=23]),
    (Statement::Mark, [21..=21, 31..=31, 26..=26, 25..=25]),
    (Statement::Unlink, [22..=22, 32..=32, 27..=27, 26..=26]),
    (Statement::PrintLeaver, [23..=23, 33..=33, 28..=29, 27..=27]),
    (Statement::PrintSurvivor, [24..=24, 35..=35, 31..=32, 29..=29]),
];

const RECURSION: &Lines = &[
    (Statement::Test, [4..=4, 7..=7, 6..=6, 5..=5]),
    (Statement::Base, [5..=5, 8..=8, 7..=7, 6..=6]),
    (Statement::Recurse, [7..=7, 11..=11, 10..=10, 9..=9]),
    (Statement::Move, [9..=9, 13..=13, 12..=12, 11..=11]),
    (Statement::Read, [12..=12, 17..=18, 16..=17, 14..=15]),
    (Statement::PrintSurvivor, [14..=14, 20..=20, 19..=19, 17..=17]),
];

const LOOP: &Lines = &[
    (Statement::Read, [2..=2, 6..=7, 5..=6, 2..=3]),
    (Statement::Start, [5..=5, 10..=10, 9..=9, 6..=6]),
    (Statement::Test, [6..=6, 11..=11, 10..=10, 7..=7]),
    (Statement::Move, [8..=8, 13..=13, 12..=12, 9..=9]),
    (Statement::PrintSurvivor, [10..=10, 16..=16, 15..=15, 12..=12]),
];

/// Each line of the text, with its statement if it has one.
pub(crate) fn lines(
    program: Program,
    language: CodeLanguage,
) -> impl Iterator<Item = (&'static str, Option<Statement>)> {
    let table = match program {
        Program::List => LIST,
        Program::Queue => QUEUE,
        Program::Ring => RING,
        Program::Recursion => RECURSION,
        Program::Loop => LOOP,
    };
    (1..).zip(text(program, language).lines()).map(move |(number, line)| {
        let row = table.iter().find(|(_, lines)| lines[language as usize].contains(&number));
        (line, row.map(|(statement, _)| *statement))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first line of a statement has one of these, whatever the language.
    fn signs(statement: Statement) -> &'static [&'static str] {
        match statement {
            Statement::Read => &["input", "Scanner in", "n, k;"],
            Statement::Fill => &["people", "queue", "head ="],
            Statement::Start => &["i = 0", "prev = head", "j = 0"],
            Statement::Test => &["while ", "if ", "i = 2", "range(2"],
            Statement::Count => &["count = 1", "count in"],
            Statement::Move => &["+ k", "prev = prev", "queue.a", "queue.push"],
            Statement::PrintLeaver | Statement::PrintSurvivor => &["print", "cout", "console"],
            Statement::NextSeat => &["seat = 2", "seat in"],
            Statement::Link => &["Node(seat)", "Node{seat"],
            Statement::Follow => &["prev = prev"],
            Statement::Close => &["next = head"],
            Statement::Mark => &["leaver = prev"],
            Statement::Unlink => &["next = leaver"],
            Statement::Base => &["return 0"],
            Statement::Recurse => &["j = survivor"],
        }
    }

    #[test]
    fn every_language_has_the_statements_of_the_python_on_lines_that_do_them() {
        use CodeLanguage::{Cpp, Java, Js, Python};
        for program in Program::ALL {
            let [python, others @ ..] = [Python, Java, Cpp, Js].map(|language| {
                let mut found = Vec::new();
                for (line, statement) in lines(program, language) {
                    if let Some(statement) = statement.filter(|it| !found.contains(it)) {
                        assert!(signs(statement).iter().any(|sign| line.contains(sign)), "{line}");
                        found.push(statement);
                    }
                }
                found
            });
            assert!(others.iter().all(|other| *other == python), "{program:?}");
        }
    }
}
