//! The JavaScript boundary. `api` is the public contract. Every export whose name starts with
//! "internal" serves this project's page, and may change in any release.

mod api;
mod arguments;
mod brush;
mod charts;
mod circle;
mod jobs;
mod look;
mod plot;
mod reading;
mod refusal;
mod values;

pub use self::{circle::InternalCircle, jobs::graph::scene, plot::InternalPlot};
