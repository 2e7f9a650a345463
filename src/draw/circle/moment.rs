//! One instant of the game.

use super::Circle;
use super::counting::Counting;
use crate::math::cast::floor_u64;

/// A turn counts, and then its leaver fades for as long as this many counts take.
const FADE_BEATS: f64 = 2.4;
/// The share of a beat in which the pointer travels.
const TRAVEL: f64 = 0.4;

pub(crate) struct Moment {
    /// How many turns are complete.
    pub(super) taken: u32,
    pub(super) is_over: bool,
    /// The numbers said so far in this turn, and who said them. Empty between turns.
    pub(super) said: Vec<(u64, u32)>,
    /// The seat pointed at. It lies between two while the pointer moves.
    pub(super) pointer: f64,
    /// How far the leaver has faded, from 0 to 1, once k has been said.
    pub(super) fade: Option<f64>,
    /// The same for a life that is not the seat's last.
    pub(super) loss: Option<f64>,
}

/// The length of the turn after `taken` turns, in counts.
pub(crate) fn beats(circle: &Circle, taken: u32) -> f64 {
    Counting::shown(circle, taken.min(circle.game.length())).length() as f64 + FADE_BEATS
}

impl Moment {
    /// `phase` runs from 0, at rest, to 1, when the next seat has gone.
    pub fn new(circle: &Circle, taken: u32, phase: f64) -> Self {
        let (game, last) = (&circle.game, circle.game.length());
        let taken = taken.min(last);
        let turn = game.turn(taken);
        let first = f64::from(turn.first);
        let mut moment = Self {
            taken,
            is_over: taken == last,
            said: Vec::new(),
            pointer: first,
            fade: None,
            loss: None,
        };
        if moment.is_over || phase <= 0.0 {
            return moment;
        }
        let counting = Counting::shown(circle, taken);
        let counts = counting.length();
        let beat = phase.min(1.0) * (counts as f64 + FADE_BEATS);
        let index = floor_u64(beat).min(counts - 1);
        moment.said = (0..=index).map(|index| counting.said(index)).collect();
        let ending = (beat > counts as f64).then(|| (beat - counts as f64) / FADE_BEATS);
        (moment.fade, moment.loss) =
            if turn.leaver.is_some() { (ending, None) } else { (None, ending) };

        let (from, to) = (
            f64::from(counting.said(index.saturating_sub(1)).1),
            f64::from(counting.said(index).1),
        );
        let direction = f64::from(turn.direction.sign());
        let way = (direction * (to - from)).rem_euclid(f64::from(game.size()));
        let still_to_go = (1.0 - (beat - index as f64) / TRAVEL).max(0.0).powi(2);
        moment.pointer = to - direction * way * still_to_go;
        moment
    }

    /// As the turn's last number has been said, and nobody has left yet.
    pub fn end_of_count(circle: &Circle, taken: u32) -> Self {
        let beats = beats(circle, taken);
        Self::new(circle, taken, (beats - FADE_BEATS - (1.0 - TRAVEL) / 2.0) / beats)
    }

    pub(super) fn speaker(&self) -> Option<u32> {
        self.said.last().map(|(_, seat)| *seat)
    }
}
