//! The paper's Extremal algorithm: from the top of one climb straight to the top of the next.

use serde::Serialize;
use tsify::Tsify;

use super::exercise::Exercise;
use super::facts::Climbed;
use super::stretch::Stretch;
use crate::math::cast::{to_u64, to_usize};
use crate::math::graph::point::Point;

const MOST_HOPS: usize = 6;

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
pub enum HopBeat {
    FirstPeak { n: u64, seat: u64, earlier: u64 },
    Hop(Hop),
    DownFromPeak(Climbed),
    AlsoFromFoot(Climbed),
}

impl HopBeat {
    /// The size of the circle once the beat is at rest.
    pub fn size(self) -> u64 {
        match self {
            Self::FirstPeak { n, .. } | Self::Hop(Hop { n, .. }) => n,
            Self::DownFromPeak(sum) | Self::AlsoFromFoot(sum) => sum.n,
        }
    }
}

/// From one peak to the next, by the gap at the foot between them.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Hop {
    pub from: u64,
    pub foot: u64,
    pub base: u64,
    pub gap: u64,
    pub gain: u64,
    pub steps: u64,
    pub n: u64,
}

impl Hop {
    fn over_climb_from(foot: Point, k: u64) -> Self {
        let (gap, gain) = (foot.n - foot.value, k - 1);
        let steps = gap / gain;
        Self {
            from: foot.n - 1,
            foot: foot.n,
            base: foot.value,
            gap,
            gain,
            steps,
            n: foot.n + steps,
        }
    }
}

pub(crate) struct HopProof {
    pub n: u64,
    pub graph: Stretch,
    pub beats: Vec<HopBeat>,
}

impl HopProof {
    /// Needs n ≥ 2k.
    pub fn new(n: u64, graph: Stretch) -> Self {
        let reached = graph.pieces.partition_point(|piece| piece.first.n <= n);
        let hops = MOST_HOPS.min(to_usize(graph.hops));
        let shown = &graph.pieces[reached - hops - 1..reached];
        let (first, earlier) = (shown[0].last, graph.hops - to_u64(hops));
        let mut beats = vec![HopBeat::FirstPeak { n: first.n, seat: first.value, earlier }];
        let feet = shown[1..].iter().map(|piece| piece.first);
        beats.extend(feet.map(|foot| HopBeat::Hop(Hop::over_climb_from(foot, graph.k))));
        let last = shown[hops];
        beats.push(HopBeat::DownFromPeak(Climbed::new(n, last.last, &graph)));
        beats.push(HopBeat::AlsoFromFoot(Climbed::new(n, last.first, &graph)));
        Self { n, graph, beats }
    }

    pub fn question(&self) -> Exercise {
        let next = self.graph.piece_after(self.n);
        let Hop { foot, gap, gain, n: answer, .. } = Hop::over_climb_from(next.first, self.graph.k);
        Exercise::NextHop { foot, gap, gain, answer }
    }
}
