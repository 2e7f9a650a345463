//! Pictures of the mathematics. Coordinates are CSS pixels until a pen or a brush scales them.

pub(crate) mod atlas;
mod atlas_palette;
pub(crate) mod brush;
pub(crate) mod challenge;
pub(crate) mod chart;
pub(crate) mod circle;
pub(crate) mod growth;
pub(crate) mod hull;
pub(crate) mod localizer;
pub(crate) mod plot;
pub(crate) mod profile;
pub(crate) mod programs;
pub(crate) mod proof;
pub(crate) mod theme;

/// (x, y) in CSS pixels from the top left corner.
pub(crate) type Spot = (f64, f64);

fn distance(from: Spot, to: Spot) -> f64 {
    ((to.0 - from.0).powi(2) + (to.1 - from.1).powi(2)).sqrt()
}

fn mix(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}

fn between(from: Spot, to: Spot, share: f64) -> Spot {
    (mix(from.0, to.0, share), mix(from.1, to.1, share))
}

/// A spot on the parabola that rises `lift` above the middle of the straight way.
fn along_hop(from: Spot, to: Spot, lift: f64, share: f64) -> Spot {
    let (x, y) = between(from, to, share);
    (x, y - 4.0 * lift * share * (1.0 - share))
}
