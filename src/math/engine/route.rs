//! Where a long walk in words takes to the hull, and what it costs. `bench/crossovers.js` measures
//! each constant.

use super::hull::{Detail, Term};
use super::walk::Walk;
use crate::math::cast::floor_u64;
use crate::math::work::Meter;

pub(super) const DETAIL: Detail = Detail::Strides(4);

/// The hull beats runs from a = this × √q on.
const START_IN_ROOTS: u64 = 16;
/// It beats single steps up to a = q² / this.
const END_DIVISOR: u64 = 1000;

/// Going from 0 to a costs this many units × ∛(q·a).
const HULL_WORK: f64 = 35.0;
/// Finding the first wedge, or crossing a/q = 1 or another simple fraction, costs up to this × √q.
const WEDGE_WORK: f64 = 4.0;

/// A walk that raises a by less than this is too short to plan for.
pub(crate) const SHORT_WALK: u64 = 1 << 12;

/// Units of work between two reports. A chunk must also repay its search for a first wedge.
const CHUNK_WORK: f64 = 1e6;
const CHUNK_WORK_PER_ROOT: f64 = 2.0;

/// The part of a walk that follows the hull.
struct Shortcut {
    start: u64,
    end: u64,
    work_saved: f64,
}

impl Shortcut {
    fn within(q: u64, from: u64, to: u64) -> Option<Self> {
        let end = to.min(q.saturating_mul(q / END_DIVISOR));
        if end.saturating_sub(from) < SHORT_WALK {
            return None;
        }
        let root = (q as f64).sqrt();
        let start = from.max(START_IN_ROOTS * floor_u64(root)).min(end);
        let work_saved =
            Walk::plain_work(q, start, end) - hull_work(q, start, end) - WEDGE_WORK * root;
        (work_saved > 0.0).then_some(Self { start, end, work_saved })
    }
}

pub(super) fn hull_work(q: u64, from: u64, to: u64) -> f64 {
    HULL_WORK * (q as f64).cbrt() * ((to as f64).cbrt() - (from as f64).cbrt())
}

/// Units of work that the hull saves a walk from a = `from` to a ≥ `to`.
pub(crate) fn work_saved_by_hull(k: u64, from: u64, to: u64) -> f64 {
    Shortcut::within(k - 1, from, to).map_or(0.0, |shortcut| shortcut.work_saved)
}

impl Walk {
    /// Units of work for `advance_reporting`.
    pub fn work_to(&self, n: u64) -> f64 {
        Self::plain_work(self.q, self.a, n) - work_saved_by_hull(self.q + 1, self.a, n)
    }

    /// Moves to the first term with a ≥ n, the fastest way, and a chunk at a time.
    #[inline(never)]
    pub fn advance_reporting(&mut self, n: u64, meter: &mut Meter) {
        if let Some(Shortcut { start, end, .. }) = Shortcut::within(self.q, self.a, n) {
            self.advance_plainly(start, meter);
            self.advance_by_hull(end, DETAIL, meter);
        }
        self.advance_plainly(n, meter);
    }

    /// Moves to a term a little short of a = `end`.
    pub(super) fn advance_by_hull(&mut self, end: u64, detail: Detail, meter: &mut Meter) {
        let q = self.q;
        let chunk_work = CHUNK_WORK + CHUNK_WORK_PER_ROOT * (q as f64).sqrt();
        let cube_root_step = chunk_work / hull_work(q, 0, 1);
        let mut term =
            Term { height: (self.a + 1).cast_signed(), slack: (q - 1 - self.r).cast_signed() };
        let mut reached = self.a;
        while reached < end {
            let next = floor_u64(((reached as f64).cbrt() + cube_root_step).powi(3));
            let ceiling = next.clamp(reached + 1, end);
            meter.spend(hull_work(q, reached, ceiling));
            walk_chunk(&mut term, q, ceiling, detail);
            reached = ceiling;
        }
        // A stride may end on any term with its a, and a `Walk` stands on the first.
        let height = term.height.cast_unsigned();
        (self.a, self.r) = (height - 1, (q - 1 - term.slack.cast_unsigned()) % height);
    }
}

#[inline(never)]
fn walk_chunk(term: &mut Term, q: u64, ceiling: u64, detail: Detail) {
    term.walk_hull(q.cast_signed(), ceiling.cast_signed(), detail, |_| {});
}
