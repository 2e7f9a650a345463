//! One instant of the game.

use super::Circle;
use crate::math::cast::floor_u64;

/// A turn counts, and then its leaver fades for as long as this many counts take.
const FADE_BEATS: f64 = 1.4;
/// The share of a beat in which the pointer travels.
const TRAVEL: f64 = 0.4;

pub(crate) struct Moment {
    pub(super) gone: u32,
    pub(super) is_over: bool,
    /// The numbers said so far in this turn, and who said them. Empty between turns.
    pub(super) said: Vec<(u64, u32)>,
    /// The seat pointed at. It lies between two while the pointer moves.
    pub(super) pointer: f64,
    /// How far the leaver has faded, from 0 to 1, once k has been said.
    pub(super) fade: Option<f64>,
}

/// The length of the turn after `gone` seats, in counts.
pub(crate) fn beats(circle: &Circle, gone: u32) -> f64 {
    circle.game.turn(gone.min(circle.game.size() - 1)).shown_counts() as f64 + FADE_BEATS
}

impl Moment {
    /// `phase` runs from 0, at rest, to 1, when the next seat has gone.
    pub fn new(circle: &Circle, gone: u32, phase: f64) -> Self {
        let (game, last) = (&circle.game, circle.game.size() - circle.remain);
        let gone = gone.min(last);
        let turn = game.turn(gone);
        let first = f64::from(turn.shown(0).1);
        let mut moment =
            Self { gone, is_over: gone == last, said: Vec::new(), pointer: first, fade: None };
        if moment.is_over || phase <= 0.0 {
            return moment;
        }
        let counts = turn.shown_counts();
        let beat = phase.min(1.0) * (counts as f64 + FADE_BEATS);
        let index = floor_u64(beat).min(counts - 1);
        moment.said = (0..=index).map(|index| turn.shown(index)).collect();
        moment.fade = (beat > counts as f64).then(|| (beat - counts as f64) / FADE_BEATS);

        let (from, to) =
            (f64::from(turn.shown(index.saturating_sub(1)).1), f64::from(turn.shown(index).1));
        let direction = if game.is_reversed() { -1.0 } else { 1.0 };
        let way = (direction * (to - from)).rem_euclid(f64::from(game.size()));
        let still_to_go = (1.0 - (beat - index as f64) / TRAVEL).max(0.0).powi(2);
        moment.pointer = to - direction * way * still_to_go;
        moment
    }

    pub(super) fn speaker(&self) -> Option<u32> {
        self.said.last().map(|(_, seat)| *seat)
    }
}
