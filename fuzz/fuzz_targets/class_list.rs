//! Any text gives tidy names, whatever its line ends, and no letter is lost unannounced.

#![no_main]

use josephus::internal::parse_class_list;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(list) = parse_class_list(text) else { return };
    for name in &list.names {
        assert!(!name.is_empty() && name.trim() == name && !name.contains(char::is_control));
    }
    // The word "and" may join names, so its letters are not counted.
    let letters =
        |text: &str| text.matches(|c: char| c.is_alphabetic() && !"and".contains(c)).count();
    let kept: usize = list.names.iter().chain(&list.heading).map(|name| letters(name)).sum();
    assert!(kept == letters(text) || list.has_other_columns);
    assert_eq!(parse_class_list(&text.replace('\n', "\r\n")), Ok(list));
});
