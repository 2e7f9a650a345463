//! One member of a class, and the limits of a class.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::given_name::given_name;

const MOST_BYTES: usize = 2_000_000;
/// A few rows for each name that the circle can hold. More are refused unread.
pub(super) const MOST_ROWS: usize = 40_000;

/// A cell's row and column, from 0.
pub(super) type Place = (usize, usize);

/// One member of a class.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Pupil {
    /// The whole name.
    pub name: String,
    /// The given name, where a heading told it and the whole name would not: Mary Ann Lee's.
    #[tsify(optional)]
    pub given: Option<String>,
    /// Whether they have no seat today.
    pub is_absent: bool,
    /// The row and column of each cell that the name came from.
    pub cells: Vec<(usize, usize)>,
}

impl Pupil {
    /// `given` is empty where it is not known.
    pub fn new(name: String, given: &str) -> Self {
        let given = (!given.is_empty() && given != given_name(&name)).then(|| given.into());
        Self { name, given, ..Self::default() }
    }
}

/// Why a class list was refused.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ClassListError {
    /// The text has too many bytes to read.
    TooMuchText,
    /// There are more names than the circle has room for.
    TooManyNames,
    /// The name at this place in the list, from 1, is too long to be one name.
    NameTooLong(usize),
}

pub(super) fn check_size(text: &str) -> Result<(), ClassListError> {
    if text.len() > MOST_BYTES {
        return Err(ClassListError::TooMuchText);
    }
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    lines.nth(MOST_ROWS).map_or(Ok(()), |_| Err(ClassListError::TooManyNames))
}
