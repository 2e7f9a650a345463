//! A pasted class list, read as one name a seat.
//!
//! The text is split into a grid of cells, and some cells are picked as names. Both steps start as
//! guesses, which the teacher sees and may change. So the guesses are plain, and the care goes into
//! noticing when they may be wrong. Only the resulting names are stored.

mod cell;
mod columns;
mod doubts;
mod first_names;
mod given_name;
mod grid;
mod guess;
pub(crate) mod legacy;
mod lines;
mod picks;
mod pupil;
mod records;
mod seating;
mod split;
mod typed;
mod vocabulary;

pub use self::doubts::{Doubt, Sign};
pub use self::picks::{Order, Picks};
pub use self::pupil::{ClassListError, Pupil};
pub use self::seating::{Seat, Seating, seat_class};
pub use self::split::CellSplit;

use self::pupil::{MOST_ROWS, check_size};

/// The cells of a text, and the names that were picked from them.
#[derive(Debug, PartialEq, Eq, serde::Serialize, tsify::Tsify)]
#[non_exhaustive]
pub struct ClassReading {
    /// How the text was split.
    pub split: CellSplit,
    /// The rows that are not empty.
    pub cells: Vec<Vec<String>>,
    /// Which cells are names.
    pub picks: Picks,
    /// In the order of the list.
    pub pupils: Vec<Pupil>,
    /// Why guessed picks should be checked. The teacher's own picks are not doubted.
    pub doubts: Vec<Doubt>,
}

/// Reads a list or a table. What is not given is guessed.
///
/// # Errors
/// Over 2 MB of text, or far more rows than the circle has seats.
pub fn read_class_list(
    text: &str,
    split: Option<CellSplit>,
    picks: Option<Picks>,
) -> Result<ClassReading, ClassListError> {
    check_size(text)?;
    let split = split.unwrap_or_else(|| CellSplit::guess(text));
    let grid = split.apply(text);
    if grid.rows.len() > MOST_ROWS {
        return Err(ClassListError::TooManyNames);
    }
    let (picks, doubts) = picks.map_or_else(
        || {
            let mut guess = guess::guess(&grid);
            guess.is_sure &=
                !matches!(split, CellSplit::Spaces | CellSplit::Dashes | CellSplit::Numbers);
            let doubts = doubts::find(&grid, &guess);
            (guess.picks, doubts)
        },
        |picks| (picks, Vec::new()),
    );
    let pupils = picks.pupils(&grid);
    Ok(ClassReading { split, cells: grid.into_texts(), picks, pupils, doubts })
}
