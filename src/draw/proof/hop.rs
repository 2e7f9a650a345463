//! Hopping from peak to peak.

use super::Proof;
use super::dots::Dots;
use super::ring::{Size, paint_growing, swapping};
use super::stage::{Stage, during, eased};
use crate::draw::{along_hop, mix};
use crate::study::proof::Beat;
use crate::study::proof::exercise::Exercise;
use crate::study::proof::hop::{HopBeat, HopProof};

impl Proof for HopProof {
    fn beats(&self) -> Vec<Beat> {
        self.beats.iter().copied().map(Beat::Hop).collect()
    }

    fn exercise(&self) -> Exercise {
        self.question()
    }

    fn seconds(&self, _: usize) -> f64 {
        1.5
    }

    fn paint(&self, stage: &mut Stage, index: usize, phase: f64) {
        use HopBeat::*;
        let (graph, beat) = (&self.graph, self.beats[index]);
        let (from, to) = (self.beats[index.saturating_sub(1)].size(), beat.size());
        let (peak, moved) = (graph.piece(self.n).last.n, eased(phase, 0.0, 1.0));
        let (size, strength) = match beat {
            FirstPeak { .. } | AlsoFromFoot(_) => (Size::exactly(to), 1.0),
            Hop(_) => swapping(from, Size::exactly(to), phase),
            DownFromPeak(_) => (Size::along(from, to, moved), 1.0),
        };

        // The view widens with each hop.
        let reach = |size: u64| graph.piece_after(size).last.n.min(peak) as f64;
        let (aside, beside) = stage.shared(1.0);
        let first = graph.piece(self.beats[0].size()).first.n;
        let dots = Dots::new(stage, beside, graph, first, mix(reach(from), reach(to), moved));
        dots.diagonal(stage);
        stage.faded(0.4, &mut |stage| dots.points(stage, peak));
        dots.markers(stage, graph.piece(size.n).last.n, 1.0);
        arcs(stage, &dots, &self.beats[..=index], moved);
        dots.axes(stage);
        if let DownFromPeak(sum) | AlsoFromFoot(sum) = beat {
            stage.faded(during(phase, 0.75, 1.0), &mut |stage| dots.slope(stage, sum));
        }
        stage.faded(strength, &mut |stage| {
            dots.current(stage, size);
            paint_growing(stage, aside, graph, size, 1.0);
        });
    }
}

/// The hops so far. If the last beat is one, it is drawn as far as `flown`.
fn arcs(stage: &mut Stage, dots: &Dots, beats: &[HopBeat], flown: f64) {
    for (index, beat) in beats.iter().enumerate() {
        let HopBeat::Hop(hop) = beat else { continue };
        let (from, to) = (dots.spot(hop.from), dots.spot(hop.n));
        let reach = if index + 1 == beats.len() { flown } else { 1.0 };
        let lift = (0.3 * (to.0 - from.0)).min(0.05 * stage.whole.height);
        let arc = |share: f64| along_hop(from, to, lift, share * reach);
        stage.curve(&arc, 2.0, stage.theme.pointer);
    }
}
