//! Class lists as teachers paste them.

use josephus::internal::{ClassListError, parse_class_list};

use crate::everywhere;

#[track_caller]
fn assert_reads(text: &str, names: &[&str]) {
    assert_eq!(parse_class_list(text).unwrap().names, names, "{text:?}");
}

#[everywhere]
fn every_layout_gives_the_same_names() {
    for text in [
        "Ann\nBo\nCy",
        "\u{FEFF}Ann\r\n\r\n  Bo \rCy\r\n",
        "Ann\tBo\t\tCy\r\n",
        "Ann, Bo, Cy",
        "Ann;Bo; Cy;",
        "Ann, Bo and Cy",
        "Ann, Bo, and Cy",
        "Ann,\nBo,\nCy",
        "\"Ann\",\"Bo\",\"Cy\"",
        "1. Ann\n2) Bo\n#3 Cy",
        "1 Ann\n2 Bo\n3 Cy",
        "1\tAnn\n2\tBo\n3\tCy",
        "1. Ann, 2. Bo, 3. Cy",
        "• Ann\n- Bo\n* Cy",
        "Name\nAnn\nBo\nCy",
        "Class,Name,Remarks\n7b,Ann,\n,Bo,new\n7c,Cy,",
        "\tStudent ID\tStudent\n\tx1\tAnn\n\t\tBo\n\n\tx3\tCy",
    ] {
        assert_reads(text, &["Ann", "Bo", "Cy"]);
    }
}

#[everywhere]
fn a_surname_first_is_one_person() {
    assert_reads("Doe, Jane", &["Doe, Jane"]);
    assert_reads(
        "A B, C D, E F\nG H, I J\nDoe, Jane",
        &["A B", "C D", "E F", "G H", "I J", "Doe, Jane"],
    );
    assert_reads("Last, First\nDoe, Jane", &["Doe, Jane"]);
    assert_reads("Doe, Jane\nKing, Martin, Jr.\nAnn", &["Doe, Jane", "King, Martin, Jr.", "Ann"]);
    assert_reads("Doe, Jane; Roe, Rick", &["Doe, Jane", "Roe, Rick"]);
    assert_reads("\"Doe, Jane\"\n\"Roe, Rick\"", &["Doe, Jane", "Roe, Rick"]);
    assert_reads("First name\tLast name\nJane\tDoe\nRick\tRoe", &["Jane Doe", "Rick Roe"]);
}

#[everywhere]
fn names_are_kept_as_written() {
    let names =
        ["Zoë", "Zoë", "O’Brien", "Nguyễn Văn An", "محمد", "שרה", "李明", "50 Cent", "=1+1", "<b>"];
    assert_reads(&names.join("\n"), &names);
    assert_reads("محمد، فاطمة، علي", &["محمد", "فاطمة", "علي"]);
    assert_reads(" \n\n", &[]);
}

#[everywhere]
fn limits() {
    assert_eq!(parse_class_list(&"Ann\n".repeat(10_000)).unwrap().names.len(), 10_000);
    assert_eq!(parse_class_list(&"Ann\n".repeat(10_001)), Err(ClassListError::TooManyNames));
    assert_reads(&"é".repeat(100), &[&"é".repeat(100)]);
    assert_eq!(
        parse_class_list(&format!("Ann\n{}", "é".repeat(101))),
        Err(ClassListError::NameTooLong(2))
    );
}
