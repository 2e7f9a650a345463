//! The winner chases the newest seat, which makes climbs.

use super::dots::Dots;
use super::ring::{Size, paint_growing, swapping};
use super::stage::{Stage, during, eased};
use super::{Proof, seconds_to_grow};
use crate::study::proof::Beat;
use crate::study::proof::climb::{ClimbBeat, ClimbProof};
use crate::study::proof::exercise::Exercise;

impl Proof for ClimbProof {
    fn beats(&self) -> Vec<Beat> {
        self.beats.iter().copied().map(Beat::Climb).collect()
    }

    fn exercise(&self) -> Exercise {
        self.question()
    }

    fn seconds(&self, index: usize) -> f64 {
        use ClimbBeat::*;
        match self.beats[index] {
            Foot(_) | Gains(_) | Wraps(_) | Fixed(_) => 1.5,
            Peak(run) => seconds_to_grow(run.n - run.from),
            Extremal(_) => 0.8,
            UpFromFoot(sum) => 0.8 + seconds_to_grow(sum.steps),
        }
    }

    fn paint(&self, stage: &mut Stage, index: usize, phase: f64) {
        use ClimbBeat::*;
        let (graph, beat) = (&self.graph, self.beats[index]);
        let (from, to) = (self.beats[index.saturating_sub(1)].size(), beat.size());
        // The ring either grows through every size, or fades from one size to another.
        let (size, strength) = match beat {
            Gains(_) | Peak(_) | Wraps(_) => (Size::along(from, to, eased(phase, 0.0, 1.0)), 1.0),
            Foot(_) | Extremal(_) | Fixed(_) if from == to => (Size::exactly(to), 1.0),
            Foot(_) | Extremal(_) | Fixed(_) => swapping(from, Size::exactly(to), phase),
            UpFromFoot(sum) => {
                let climbing = Size::along(sum.end, to, eased(phase, 0.25, 0.85));
                swapping(from, climbing, during(phase, 0.0, 0.25))
            }
        };
        let past_peak = graph.piece(self.n).last.n + 1;
        let (seen, named, fixed) = match beat {
            Foot(_) | Gains(_) | Peak(_) | Wraps(_) => (size.nearest(), 0.0, 0.0),
            Extremal(_) => (past_peak, phase, 0.0),
            Fixed(_) => (past_peak, 1.0, phase),
            UpFromFoot(_) => (past_peak, 1.0, 1.0),
        };

        let (aside, beside) = stage.shared(1.0);
        let dots = Dots::new(stage, beside, graph, graph.first_in_view(self.n), past_peak as f64);
        dots.diagonal(stage);
        dots.points(stage, seen);
        stage.faded(named, &mut |stage| dots.markers(stage, seen, fixed));
        stage.faded(strength, &mut |stage| dots.gap(stage, size));
        dots.axes(stage);
        if let UpFromFoot(sum) = beat {
            stage.faded(during(phase, 0.75, 1.0), &mut |stage| dots.slope(stage, sum));
        }
        stage.faded(strength, &mut |stage| {
            dots.current(stage, size);
            paint_growing(stage, aside, graph, size, 1.0);
        });
    }
}
