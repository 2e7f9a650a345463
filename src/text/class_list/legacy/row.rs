//! A row of a table, or an entry of a list.

pub(super) struct Row {
    /// The name that it has, or would have as a pupil.
    pub name: String,
    /// Empty unless a heading tells which column holds it.
    pub given: String,
    pub is_pupil: bool,
}
