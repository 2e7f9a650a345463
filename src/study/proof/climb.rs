//! The winner chases the newest seat, which makes the graph's climbs.

use serde::Serialize;
use tsify::Tsify;

use super::exercise::Exercise;
use super::facts::{Climbed, Resize};
use super::stretch::Stretch;

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
pub enum ClimbBeat {
    Foot(Resize),
    Gains(Resize),
    Peak(Resize),
    Wraps(Resize),
    Extremal(Resize),
    /// It goes to the nearest fixed point in view, or stays if there is none.
    Fixed(Resize),
    UpFromFoot(Climbed),
}

impl ClimbBeat {
    /// The size of the circle once the beat is at rest.
    pub fn size(self) -> u64 {
        use ClimbBeat::*;
        match self {
            Foot(to) | Gains(to) | Peak(to) | Wraps(to) | Extremal(to) | Fixed(to) => to.n,
            UpFromFoot(sum) => sum.n,
        }
    }
}

pub(crate) struct ClimbProof {
    pub n: u64,
    pub graph: Stretch,
    pub beats: Vec<ClimbBeat>,
}

impl ClimbProof {
    /// Needs n ≥ 2k, from where on a climb has at least two points.
    pub fn new(n: u64, graph: Stretch) -> Self {
        let piece = graph.piece(n);
        let (foot, peak) = (piece.first.n, piece.last.n);
        let in_view = graph.first_in_view(n)..=peak;
        let peaks = graph.pieces.iter().map(|piece| piece.last);
        let fixed = peaks.rev().find(|point| point.fixed && in_view.contains(&point.n));
        let resize = |from, to| Resize::new(from, to, &graph);
        let beats = vec![
            ClimbBeat::Foot(resize(foot, foot)),
            ClimbBeat::Gains(resize(foot, foot + 1)),
            ClimbBeat::Peak(resize(foot + 1, peak)),
            ClimbBeat::Wraps(resize(peak, peak + 1)),
            ClimbBeat::Extremal(resize(peak + 1, peak + 1)),
            ClimbBeat::Fixed(resize(peak + 1, fixed.map_or(peak + 1, |point| point.n))),
            ClimbBeat::UpFromFoot(Climbed::new(n, piece.first, &graph)),
        ];
        Self { n, graph, beats }
    }

    pub fn question(&self) -> Exercise {
        let graph = &self.graph;
        let next = graph.piece_after(self.n);
        let (foot, base) = (next.first.n, next.first.value);
        let n = next.last.n.min(foot + 3);
        Exercise::NextClimb { n, k: graph.k, foot, base, answer: graph.at(n).value }
    }
}
