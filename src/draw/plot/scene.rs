//! What there is to draw in a window. Every entry is a true point of J_k.

use crate::draw::chart::axis::Axis;
use crate::math::cast::{to_u64, to_usize};
use crate::math::graph::point::Point;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scene {
    pub k: u64,
    /// Points far enough apart to be drawn singly.
    pub dots: Vec<Point>,
    /// Pairs: the ends of the part of a piece that lies in one column.
    pub strokes: Vec<Point>,
    /// Pairs: the lowest and the highest point of a column that many pieces cross.
    pub crowds: Vec<Point>,
    /// Pairs: the same for the low points of such a column, and for its high points.
    pub low_crowds: Vec<Point>,
    pub high_crowds: Vec<Point>,
    /// How the points of each such column are spread.
    pub shades: Vec<Shade>,
    /// The extremal points of all other columns.
    pub extremal: Vec<Point>,
    /// Every fixed point, unless k = 1.
    pub fixed: Vec<Point>,
}

/// The points of one pixel column.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shade {
    pub first_n: u64,
    pub last_n: u64,
    /// How many points lie in each equal part of 0 < J/n ≤ 1.
    pub counts: Vec<f64>,
}

impl Scene {
    /// Each list, with how many of its points belong together.
    fn layers(&mut self) -> [(&mut Vec<Point>, usize); 7] {
        [
            (&mut self.dots, 1),
            (&mut self.strokes, 2),
            (&mut self.crowds, 2),
            (&mut self.low_crowds, 2),
            (&mut self.high_crowds, 2),
            (&mut self.extremal, 1),
            (&mut self.fixed, 1),
        ]
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        let Self { dots, strokes, crowds, low_crowds, high_crowds, extremal, fixed, .. } = self;
        [dots, strokes, crowds, low_crowds, high_crowds, extremal, fixed]
            .into_iter()
            .flatten()
            .copied()
    }

    /// What lies in a range of n. It stands in while a slow scene for that range is computed.
    pub fn cropped(mut self, range: Axis) -> Self {
        for (layer, group) in self.layers() {
            let inside = layer
                .chunks(group)
                .filter(|points| points.iter().all(|point| range.contains(point.n)));
            *layer = inside.flatten().copied().collect();
        }
        self.shades.retain(|shade| range.contains(shade.first_n) && range.contains(shade.last_n));
        self
    }

    /// The scene as words, to pass from a worker to the page.
    pub fn encode(mut self) -> Vec<u64> {
        let mut words = vec![self.k];
        for (layer, _) in self.layers() {
            words.push(to_u64(layer.len()));
            words.extend(layer.iter().flat_map(|point| [point.n, point.value]));
        }
        words.push(to_u64(self.shades.len()));
        for Shade { first_n, last_n, counts } in self.shades {
            words.extend([first_n, last_n, to_u64(counts.len())]);
            words.extend(counts.into_iter().map(f64::to_bits));
        }
        words
    }

    /// One or more encoded scenes in a row.
    pub fn decode(mut words: &[u64]) -> Option<Vec<Self>> {
        let mut scenes = Vec::new();
        while scenes.is_empty() || !words.is_empty() {
            let mut take = |count: u64| words.split_off(..to_usize(count));
            let k = take(1)?[0];
            let mut scene = Self { k, ..Self::default() };
            for (layer, _) in scene.layers() {
                let count = take(1)?[0].checked_mul(2)?;
                *layer = Point::from_pairs(take(count)?, k).collect();
            }
            for _ in 0..take(1)?[0] {
                let &[first_n, last_n, parts @ 1..=u64::MAX] = take(3)? else { return None };
                let counts = take(parts)?.iter().copied().map(f64::from_bits).collect();
                scene.shades.push(Shade { first_n, last_n, counts });
            }
            scenes.push(scene);
        }
        Some(scenes)
    }
}
