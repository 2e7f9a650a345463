//! Sums up a column that holds too many climbs to draw: its extremes, and where its points lie.

use super::scene::Scene;
use super::scene::Shade;
use crate::math::cast::{floor_index, to_usize};
use crate::math::graph::pieces::Piece;
use crate::math::graph::point::Point;

/// J/n is counted in this many equal parts.
const PARTS: usize = 256;
/// Counts within this factor of each other look the same, and are kept as one.
const EVEN: f64 = 1.3;

pub(super) struct Crowd {
    k: u64,
    /// Whether its points are few enough to be counted one by one, which keeps their pattern.
    is_sparse: bool,
    by_ratio: bool,
    all: Extent,
    low: Extent,
    high: Extent,
    /// Each part's count less that of the part below, so that a climb costs two additions.
    rises: [f64; PARTS + 1],
}

impl Crowd {
    pub fn new(k: u64, count: u64, by_ratio: bool) -> Self {
        let (all, low, high) = (Extent::EMPTY, Extent::EMPTY, Extent::EMPTY);
        Self {
            k,
            is_sparse: to_usize(count) <= PARTS,
            by_ratio,
            all,
            low,
            high,
            rises: [0.0; PARTS + 1],
        }
    }

    /// A piece climbs on every scale, so its ends are its extremes.
    #[inline]
    pub fn add(&mut self, piece @ Piece { first, last }: Piece) {
        let by_ratio = self.by_ratio;
        let place = |point: Point| {
            let share = point.value.cast_signed() as f64 / point.n.cast_signed() as f64;
            // Positive floats are in the order of their bits.
            let key = if by_ratio { share.to_bits() } else { point.value };
            let part = floor_index(share * PARTS as f64).min(PARTS - 1);
            (Ranked { key, n: point.n, value: point.value }, part)
        };
        let ((bottom, lowest), (top, highest)) = (place(first), place(last));
        self.all.widen(bottom, top);
        if first.low {
            self.low.widen(bottom, bottom);
        }
        if last.high {
            self.high.widen(top, top);
        }
        if self.is_sparse {
            for (_, part) in (first.n..=last.n).map(|n| place(piece.at(n, self.k))) {
                self.rises[part] += 1.0;
                self.rises[part + 1] -= 1.0;
            }
            return;
        }
        let end = highest.max(lowest) + 1;
        let each = (last.n - first.n + 1) as f64 / (end - lowest) as f64;
        self.rises[lowest] += each;
        self.rises[end] -= each;
    }

    pub fn close(self, first_n: u64, last_n: u64, scene: &mut Scene) {
        scene.crowds.extend(self.all.points(scene.k));
        scene.low_crowds.extend(self.low.points(scene.k));
        scene.high_crowds.extend(self.high.points(scene.k));
        let total = (last_n - first_n + 1) as f64;
        let (mut count, mut least, mut most) = (0.0, f64::MAX, 0.0);
        let mut counts = Vec::with_capacity(PARTS);
        for rise in &self.rises[..PARTS] {
            count += rise;
            least = if count < least { count } else { least };
            most = if count > most { count } else { most };
            // What rounding leaves in an empty part is no point.
            counts.push(if count > total * 1e-9 { count } else { 0.0 });
        }
        if most <= EVEN * least {
            counts = vec![total];
        }
        scene.shades.push(Shade { first_n, last_n, counts });
    }
}

#[derive(Clone, Copy)]
struct Ranked {
    key: u64,
    n: u64,
    value: u64,
}

struct Extent {
    lowest: Ranked,
    highest: Ranked,
}

impl Extent {
    const EMPTY: Self = Self {
        lowest: Ranked { key: u64::MAX, n: 0, value: 0 },
        highest: Ranked { key: 0, n: 0, value: 0 },
    };

    #[inline]
    fn widen(&mut self, bottom: Ranked, top: Ranked) {
        if bottom.key < self.lowest.key {
            self.lowest = bottom;
        }
        if top.key > self.highest.key {
            self.highest = top;
        }
    }

    fn points(self, k: u64) -> impl Iterator<Item = Point> {
        let found = [self.lowest, self.highest].into_iter().filter(|end| end.n > 0);
        found.map(move |end| Point::classify(end.n, end.value, k))
    }
}
