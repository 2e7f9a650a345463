//! Any text, split in any way, gives tidy names from its own cells, whatever the line ends.

#![no_main]

use josephus::internal::{CellSplit, Seating, read_class_list, seat_class};

const SPLITS: [CellSplit; 10] = {
    use CellSplit::*;
    [List, Lines, Tabs, Commas, Semicolons, Bars, Dashes, Numbers, Gaps, Spaces]
};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let seed = text.bytes().last().unwrap_or(0);
    for split in [None, Some(SPLITS[usize::from(seed) % SPLITS.len()])] {
        let Ok(reading) = read_class_list(text, split, None) else { continue };
        assert_eq!(
            read_class_list(&text.replace('\n', "\r\n"), split, None).as_ref(),
            Ok(&reading)
        );
        for (row, column) in reading.pupils.iter().flat_map(|pupil| &pupil.cells) {
            assert!(!reading.cells[*row][*column].is_empty());
        }
        let mut seating = Seating::default();
        seating.pupils = reading.pupils;
        (seating.shuffle, seating.first_names) = (Some(seed.into()), seed % 16 > 7);
        let Ok(seats) = seat_class(&seating) else { continue };
        assert_eq!(seats.len(), seating.pupils.len());
        for name in seats.iter().map(|seat| &seat.name) {
            assert!(!name.is_empty() && name.trim() == name && !name.contains(char::is_control));
        }
    }
});
