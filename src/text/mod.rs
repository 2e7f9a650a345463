//! Reading what people type, and writing numbers for them to read.

mod characters;
pub(crate) mod class_list;
pub(crate) mod number;
pub(crate) mod print;
