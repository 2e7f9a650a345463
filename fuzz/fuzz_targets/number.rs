//! Any text is refused with a reason, or read as a number that does not depend on padding.

#![no_main]

use josephus::parse_number;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match parse_number(text) {
        Ok(value) if u128::try_from(&value).is_ok() => {
            assert_eq!(parse_number(&format!("\u{A0}{text}\n")).as_ref(), Ok(&value));
            assert_eq!(parse_number(&value.to_string()).as_ref(), Ok(&value));
            if let Ok(plain) = text.parse::<u128>() {
                assert_eq!(value, plain.into());
            }
        }
        Ok(_) => {}
        Err(error) => assert!(text.parse::<u128>().is_err() && !error.to_string().is_empty()),
    }
});
