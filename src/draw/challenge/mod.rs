//! The challenge's pictures: a round with people in it, and the player's own plot.

pub(crate) mod choice;
mod confetti;
mod figure;
pub(crate) mod game;
mod guides;
mod people;
pub(crate) mod plot;
pub(crate) mod seating;
pub(crate) mod timeline;
mod wardrobe;
