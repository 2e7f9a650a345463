//! The few whole pieces of the graph that lead up to one n.

use std::collections::VecDeque;

use super::example::MOST_SEATS;
use crate::math::cast::to_usize;
use crate::math::error::Result;
use crate::math::graph::pieces::{PIECE_WORK, Piece, Pieces};
use crate::math::graph::point::Point;
use crate::math::work::Meter;

/// Enough for every size of a ring that is drawn seat by seat.
const MOST_PIECES: u64 = MOST_SEATS + 2;

#[derive(Debug, PartialEq)]
pub(crate) struct Stretch {
    pub k: u64,
    /// They end with the piece after the one that holds n.
    pub pieces: Vec<Piece>,
    /// How many hops the Extremal algorithm takes to reach the piece that holds n.
    pub hops: u64,
}

impl Stretch {
    pub fn up_to(n: u64, k: u64, meter: &mut Meter) -> Result<Self> {
        let (mut pieces, mut peaks) = (VecDeque::new(), 0);
        for piece in Pieces::whole(k, n, meter)? {
            meter.spend(PIECE_WORK);
            if pieces.len() == to_usize(MOST_PIECES) {
                pieces.pop_front();
            }
            pieces.push_back(piece);
            if piece.first.n > n {
                break;
            }
            peaks += u64::from(piece.last.n + 3 >= 2 * k);
        }
        Ok(Self { k, pieces: pieces.into(), hops: peaks.saturating_sub(1) })
    }

    /// The piece that holds n, or else the nearest.
    pub fn piece(&self, n: u64) -> Piece {
        let place = self.pieces.partition_point(|piece| piece.last.n < n);
        self.pieces[place.min(self.pieces.len() - 1)]
    }

    pub fn piece_after(&self, n: u64) -> Piece {
        self.piece(self.piece(n).last.n + 1)
    }

    pub fn at(&self, n: u64) -> Point {
        let piece = self.piece(n);
        debug_assert!((piece.first.n..=piece.last.n).contains(&n));
        piece.at(n.clamp(piece.first.n, piece.last.n), self.k)
    }

    /// The least n in a picture around n: all of a short graph, or else its last few climbs.
    pub fn first_in_view(&self, n: u64) -> u64 {
        const MOST_WHOLE: u64 = 150;
        const LEAST_CLIMBS: usize = 3;
        const LEAST_POINTS: u64 = 16;
        let earlier =
            self.pieces.iter().rev().map(|piece| piece.first.n).filter(|first| *first <= n);
        let is_enough = |first: &u64| n > MOST_WHOLE && n - first >= LEAST_POINTS;
        earlier.skip(LEAST_CLIMBS).find(is_enough).unwrap_or(self.pieces[0].first.n)
    }

    /// The stretch as words, to pass from a worker to the page.
    pub fn encode(&self) -> Vec<u64> {
        let ends = self
            .pieces
            .iter()
            .flat_map(|Piece { first, last }| [first.n, first.value, last.n, last.value]);
        [self.hops].into_iter().chain(ends).collect()
    }

    pub fn decode(words: &[u64], k: u64) -> Option<Self> {
        let (&hops, ends) = words.split_first()?;
        let piece = |ends: &[u64]| Piece {
            first: Point::classify(ends[0], ends[1], k),
            last: Point::classify(ends[2], ends[3], k),
        };
        let pieces: Vec<Piece> = ends.chunks_exact(4).map(piece).collect();
        (!pieces.is_empty()).then_some(Self { k, pieces, hops })
    }
}
