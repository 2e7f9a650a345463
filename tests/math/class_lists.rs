//! Class lists as teachers paste them.

use josephus::internal::{
    CellSplit, ClassListError, ClassReading, Order, Picks, Pupil, Seating, Sign, read_class_list,
    seat_class,
};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::{everywhere, for_all};

fn guessed(text: &str) -> ClassReading {
    read_class_list(text, None, None).unwrap()
}

fn names(reading: &ClassReading) -> Vec<&str> {
    reading.pupils.iter().map(|pupil| pupil.name.as_str()).collect()
}

#[track_caller]
fn assert_reads(text: &str, expected: &[&str]) {
    assert_eq!(names(&guessed(text)), expected, "{text:?}");
}

fn seating(text: &str) -> Seating {
    let mut seating = Seating::default();
    seating.pupils = guessed(text).pupils;
    seating
}

fn seated(seating: &Seating) -> Vec<String> {
    seat_class(seating).unwrap().into_iter().map(|seat| seat.name).collect()
}

#[everywhere]
fn plain_lists_give_the_same_names_with_no_doubt() {
    for text in [
        "Ann\nBo\nCy",
        "\u{FEFF}Ann\r\n\r\n  Bo \r\rCy\r\n",
        "Ann\tBo\t\tCy\r\n",
        "Ann, Bo, Cy.",
        "Ann;Bo; Cy;",
        "Ann, Bo and Cy",
        "Ann, Bo, and Cy",
        "Ann and Bo and Cy",
        "Ann, Bo y Cy.",
        "Ann, Bo et Cy",
        "Ann,\nBo,\nCy",
        "\"Ann\",\"Bo\",\"Cy\"",
        "1. Ann\n2) Bo\n#3 Cy",
        "1 Ann\n2 Bo\n3 Cy",
        "1、Ann\n2、Bo\n3、Cy",
        "1\tAnn\n2\tBo\n3\tCy",
        "1. Ann, 2. Bo, 3. Cy",
        "• Ann\n- Bo\n* Cy",
        "Name\nAnn\nBo\nCy",
        "Sexe; Nom; Ville\nF; Ann; Lyon\nM; Bo; Lyon\nM; Cy; Lyon\n",
        "Class 8B: Ann, Bo, Cy",
        "\tStudent ID\tStudent\n\tx1\tAnn\n\tx2\tBo\n\n\tx3\tCy",
    ] {
        assert_reads(text, &["Ann", "Bo", "Cy"]);
        assert_eq!(guessed(text).doubts, [], "{text:?}");
    }
}

#[everywhere]
fn and_separates_names_but_does_not_cut_one() {
    assert_reads("沈若溪、王和平和唐澈。", &["沈若溪", "王和平", "唐澈"]);
    assert_reads("唐澈，王和平", &["唐澈", "王和平"]);
    assert_reads("Ana y Eva", &["Ana", "Eva"]);
    assert_reads("José Ortega y Gasset\nAda Q.", &["José Ortega y Gasset", "Ada Q."]);
}

#[everywhere]
fn what_stands_beside_a_name_is_no_part_of_it() {
    let names = ["Ana de la Cruz", "Bo Ray"];
    assert_reads("01 Ana de la Cruz P 12\n02 Bo Ray F 9", &names);
    assert_reads("Ana de la Cruz (new)\n**Bo Ray** ✅", &names);
    assert_reads("Quill, Ada M\nRay, Bo J", &["Quill, Ada M", "Ray, Bo J"]);
    assert_reads("Sam (A)\nSam (B)", &["Sam (A)", "Sam (B)"]);
    assert_reads("沈若溪　唐　澈　贺子昂", &["沈若溪", "唐澈", "贺子昂"]);
}

#[everywhere]
fn a_surname_first_is_one_person() {
    assert_reads("Doe, Jane", &["Doe, Jane"]);
    assert_reads("A B, C D, E F\nG H, I J", &["A B", "C D", "E F", "G H", "I J"]);
    assert_reads("Doe, Jane\nKing, Martin, Jr.\nAnn", &["Doe, Jane", "King, Martin, Jr.", "Ann"]);
    assert_reads("Doe, Jane; Roe, Rick", &["Doe, Jane", "Roe, Rick"]);
    assert_reads("\"Doe, Jane\"\n\"Roe, Rick\"", &["Doe, Jane", "Roe, Rick"]);
}

#[everywhere]
fn nobody_is_dropped_for_their_name() {
    let names =
        ["Zoë", "Zoë", "O’Brien", "Nguyễn Văn An", "محمد", "שרה", "李明", "50 Cent", "=1+1", "<b>"];
    assert_reads(&names.join("\n"), &names);
    assert_reads("محمد، فاطمة، علي", &["محمد", "فاطمة", "علي"]);
    let names = ["Bo Ray", "Kim Possible", "Total", "Ann Teacher"];
    assert_reads(&names.map(|name| format!("{name}\t8B\n")).concat(), &names);
    assert_reads(" \n\n", &[]);
}

#[everywhere]
fn each_sign_points_at_its_cells() {
    let roles = "Name,Role\nJo Hart,Leader\nAda Quill,Member\nBo Marsh,Member";
    for (text, sign, cells) in [
        ("Ada\tQuill\nBo\tMarsh", Sign::Layout, vec![]),
        ("Name,Partner\nAda Quill,Bo Marsh", Sign::LeftOut, vec![(1, 1)]),
        ("Sign up\n1. Ann\n2. Bo", Sign::LeftOut, vec![(0, 0)]),
        ("Ada Quill\nBo Marsh\nsee you there", Sign::Unlike, vec![(2, 0)]),
        ("Name;Mark\nAnn;12\nBo;15\nCy;9\nKokku;36", Sign::Unlike, vec![(4, 0)]),
        ("Name;No\nAnn, Bo, Cy;1\nDi, Ed, Flo;2", Sign::Several, vec![(1, 0), (2, 0)]),
        (roles, Sign::Role, vec![(1, 0)]),
        ("Ann\nBo\nAnn", Sign::Repeated, vec![(2, 0)]),
    ] {
        let doubts = guessed(text).doubts.into_iter().map(|doubt| (doubt.sign, doubt.cells));
        assert_eq!(doubts.collect::<Vec<_>>(), [(sign, cells)], "{text:?}");
    }
}

#[everywhere]
fn limits() {
    let refusal = |text: &str| read_class_list(text, None, None).unwrap_err();
    assert_eq!(refusal(&" ".repeat(2_000_001)), ClassListError::TooMuchText);
    assert_eq!(refusal(&"1.\n".repeat(40_001)), ClassListError::TooManyNames);
    assert_eq!(refusal(&"Bo, ".repeat(40_001)), ClassListError::TooManyNames);
    assert_eq!(seated(&seating(&"Ann\n".repeat(10_000))).len(), 10_000);
    assert_eq!(seat_class(&seating(&"Ann\n".repeat(10_001))), Err(ClassListError::TooManyNames));
    assert_eq!(seated(&seating(&"é".repeat(100))), ["é".repeat(100)]);
    let too_long = seating(&format!("Ann\n{}", "é".repeat(101)));
    assert_eq!(seat_class(&too_long), Err(ClassListError::NameTooLong(2)));
}

#[everywhere]
fn lists_in_many_languages_and_layouts_are_right_or_doubted() {
    let cases = include_str!("../data/class-list-layouts.txt").split("\n== ").skip(1);
    assert!(cases.clone().count() > 90);
    for case in cases {
        let (title, rest) = case.trim_end().split_once('\n').unwrap();
        let (text, verdict) = rest.rsplit_once('\n').unwrap();
        let (mark, expected) = verdict.split_once(' ').unwrap();
        let reading = guessed(&text.replace('→', "\t"));
        assert_eq!(reading.doubts.is_empty(), mark == "=>", "{title}");
        if mark != "?>" {
            assert_eq!(names(&reading).join(" | "), expected, "{title}");
        }
    }
}

const PUPILS: [(&str, &str); 12] = [
    ("Ada", "Quill"),
    ("AJ", "Ng"),
    ("Martina", "Anderson"),
    ("Kristina", "Henderson"),
    ("Mary Ann", "O’Brien"),
    ("Jean-Noé", "de la Roque"),
    ("Max", "Last"),
    ("Bo", "Quill"),
    ("DeShawn", "FitzGerald"),
    ("Zoë", "Long"),
    ("Nam", "Do"),
    ("Lucía", "Varela Pinto"),
];

fn classes(least: usize) -> impl Strategy<Value = Vec<(&'static str, &'static str)>> {
    subsequence(PUPILS.to_vec(), least..=PUPILS.len()).prop_shuffle()
}

#[everywhere]
fn a_plain_list_is_never_taken_for_a_table() {
    let name = select(vec!["G", "G F", "F, G"]);
    let line = select(vec!["N", "#. N", "# N", "#\tN", "#, N", "•\tN", "\"N\"", "N\t\t", "N\n"]);
    for_all(600, (classes(2), name, line), |(class, name, line)| {
        let write = |(given, family): &(&str, &str)| match name {
            "G" => given.to_string(),
            "G F" => format!("{given} {family}"),
            _ => format!("{family}, {given}"),
        };
        let names: Vec<String> = class.iter().map(write).collect();
        let lines = names.iter().zip(1..).map(|(name, number): (_, u32)| {
            line.replace('#', &number.to_string()).replace('N', name) + "\n"
        });
        let text: String = lines.collect();
        let reading = guessed(&text);
        prop_assert_eq!(self::names(&reading), names, "{:?}", text);
        Ok(())
    });
}

#[everywhere]
fn names_are_found_under_meaningless_headings_in_any_column() {
    let columns = subsequence(vec![1, 2, 3, 4, 5], 2..=5)
        .prop_map(|others| [vec![0], others].concat())
        .prop_shuffle();
    let form = (select(vec![",", ";", "\t", "|"]), any::<bool>(), any::<bool>());
    for_all(600, (classes(4), columns, form), |(class, columns, (separator, quoted, titled))| {
        let line = |cells: [String; 6]| {
            let write = |at: &usize| match &cells[*at] {
                cell if quoted => format!("\"{cell}\""),
                cell => cell.clone(),
            };
            columns.iter().map(write).collect::<Vec<_>>().join(separator) + "\r\n"
        };
        let mut text = String::from(if titled { "Vorp 8B\r\n\r\n" } else { "" });
        text += &line(["Zib", "Kel", "Morv", "Tass", "Ulp", "Wex"].map(String::from));
        let names: Vec<String> =
            class.iter().map(|(given, family)| format!("{given} {family}")).collect();
        for (at, name) in names.iter().enumerate() {
            text += &line([
                name.clone(),
                format!("{}", 4100 + 7 * at),
                format!("p{at}@school.example"),
                format!("{}.03.2012", at + 1),
                ["Red", "Blue"][at % 2].into(),
                format!("user{at}"),
            ]);
        }
        let reading = guessed(&text);
        prop_assert_eq!(self::names(&reading), names, "{:?}", text);
        Ok(())
    });
}

fn picks(columns: &[usize], skipped: &[usize], flipped: &[(usize, usize)], order: Order) -> Picks {
    let mut picks = Picks::default();
    (picks.columns, picks.skipped, picks.flipped) =
        (columns.into(), skipped.into(), flipped.into());
    picks.order = order;
    picks
}

#[everywhere]
fn the_teacher_overrules_every_guess() {
    let all = [0, 1, 2, 3];
    for (picks, expected) in [
        (picks(&[1, 0, 99], &[], &[], Order::Joined), "B A,F E"),
        (picks(&[1, 0], &[], &[], Order::Down), "B,F,A,E"),
        (picks(&[1, 0], &[], &[], Order::Across), "A,B,E,F"),
        (picks(&all, &[], &[], Order::Pairs), "A B,E F,C D,G H"),
        (picks(&all, &[0, 99], &[(0, 2), (1, 0), (9, 9)], Order::Across), "C,F,G,H"),
    ] {
        let reading =
            read_class_list("A B C D\nE F G H", Some(CellSplit::Spaces), Some(picks)).unwrap();
        assert_eq!((names(&reading).join(","), &reading.doubts[..]), (expected.into(), &[][..]));
    }
}

#[everywhere]
fn first_names_have_as_much_more_as_tells_them_apart() {
    let first_names = |text| {
        let mut seating = seating(text);
        seating.first_names = true;
        seated(&seating).join("|")
    };
    assert_eq!(
        first_names("Surname,First name\nLee,Mary Ann\nRay,Bo\nOrr,Bo"),
        "Mary Ann|Bo R.|Bo O."
    );
    assert_eq!(
        first_names(
            "Quill, Ada\nAda Quinn\nAda von Harbig\nMartin King, Jr.\n森川 葵\n林小禾\nMr Gray"
        ),
        "Quill, Ada|Ada Quinn|Ada H.|Martin|葵|林小禾|Mr Gray",
    );
    assert_eq!(
        first_names("AJ Brown\nLI Wei\nEL AMRANI Zoé\nDE LA ROQUE Léa\nTJ Fox"),
        "AJ|Wei|Zoé|Léa|TJ"
    );
}

#[everywhere]
fn a_shuffle_is_fair_and_an_absence_moves_nobody_else() {
    let order = |seed, is_absent| {
        let mut seating = Seating::default();
        seating.pupils = ["A", "B", "C", "D"].map(|name| Pupil::new(name.into(), "")).into();
        (seating.shuffle, seating.pupils[1].is_absent) = (Some(seed), is_absent);
        seated(&seating).concat()
    };
    let mut counts = std::collections::BTreeMap::new();
    for seed in 0..2400 {
        assert_eq!(order(seed, true), order(seed, false).replace('B', ""));
        *counts.entry(order(seed, false)).or_insert(0) += 1;
    }
    assert!(counts.len() == 24 && counts.values().all(|count| (65..135).contains(count)));
}

#[everywhere]
fn any_jumble_gives_tidy_names_that_its_picks_give_again() {
    use CellSplit::*;
    let pieces = "\n~\n~\n~\r~,~,~;~\t~|~:~\"~'~ ~  ~Name~Surname~First name~Ada Quill~Bo~ann~林~Ж~é~\
        1~12.5~8B~<a@b.c>~a@b.c~<~>~Total~sep=~•~Jr.~ and ~(~和~、~.";
    let jumble = proptest::collection::vec(select(pieces.split('~').collect::<Vec<_>>()), 0..50);
    let splits = vec![List, Lines, Tabs, Commas, Semicolons, Bars, Dashes, Numbers, Gaps, Spaces];
    for_all(2000, (jumble, proptest::option::of(select(splits))), |(jumble, split)| {
        let text = jumble.concat();
        let read = read_class_list(&text, split, None).unwrap();
        prop_assert_eq!(&read, &read_class_list(&text.replace('\n', "\r\n"), split, None).unwrap());
        let again = read_class_list(&text, Some(read.split), Some(read.picks.clone())).unwrap();
        prop_assert_eq!(&again.pupils, &read.pupils);
        for name in names(&read) {
            prop_assert!(!name.is_empty() && name.trim() == name, "{:?}", text);
            prop_assert!(!name.contains(char::is_control), "{:?}", text);
        }
        for (row, column) in read.doubts.iter().flat_map(|doubt| &doubt.cells) {
            prop_assert!(!read.cells[*row][*column].is_empty(), "{:?}", text);
        }
        Ok(())
    });
}
