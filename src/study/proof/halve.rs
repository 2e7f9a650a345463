//! For k = 2, one lap leaves the same game at half the size: J(2n) = 2J(n) − 1, and
//! J(2n + 1) = 2J(n) + 1.

use serde::Serialize;
use tsify::Tsify;

use super::example::Example;
use super::exercise::Exercise;
use crate::math::error::Result;
use crate::{Rules, order};

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
pub enum HalveBeat {
    EvenCircle(Halving),
    EvensLeave(Halving),
    EvenNumbers(Halving),
    EvenWinner(Halving),
    OddLap(Halving),
    OddNumbers(Halving),
    OddWinner(Halving),
    /// The visitor's n is halved down to 1, and the winners are worked out on the way back.
    Ladder(Halving),
}

/// The circle of n against that of `half`, in which `number` wins: seat = 2 × number ± 1.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct Halving {
    pub n: u64,
    pub odd: bool,
    pub half: u64,
    pub number: u64,
    pub seat: u64,
}

impl Halving {
    /// Needs n ≥ 2.
    fn of(n: u64) -> Self {
        let (half, odd) = (n / 2, n % 2 == 1);
        let number = if half == 1 { 1 } else { Self::of(half).seat };
        Self { n, odd, half, number, seat: seat_of(number, odd) }
    }

    /// The seat of whoever has this number after the first lap.
    pub fn seat_of(self, number: u64) -> u64 {
        seat_of(number, self.odd)
    }
}

fn seat_of(number: u64, is_odd: bool) -> u64 {
    if is_odd { 2 * number + 1 } else { 2 * number - 1 }
}

pub(crate) struct HalveProof {
    /// The two circles that are drawn seat by seat, and the leaving order of the half that they share.
    pub even: Halving,
    pub odd: Halving,
    pub half_order: Vec<u32>,
    /// From the visitor's n down to 2 or 3.
    pub ladder: Vec<Halving>,
    pub beats: Vec<HalveBeat>,
}

impl HalveProof {
    pub fn new(&Example { n, ring, .. }: &Example) -> Result<Self> {
        use HalveBeat::*;
        let half = ring / 2;
        let (even, odd) = (Halving::of(2 * half), Halving::of(2 * half + 1));
        let ladder: Vec<_> = (0..n.ilog2()).map(|halvings| Halving::of(n >> halvings)).collect();
        let mut beats =
            [EvenCircle, EvensLeave, EvenNumbers, EvenWinner].map(|beat| beat(even)).to_vec();
        beats.extend([OddLap(odd), OddNumbers(odd), OddWinner(odd), Ladder(ladder[0])]);
        Ok(Self { even, odd, half_order: order(half, 2, &Rules::default())?, ladder, beats })
    }

    pub fn question(&self) -> Exercise {
        let Halving { n, half, number, seat, .. } = Halving::of(2 * self.ladder[0].n);
        Exercise::Doubled { n, half, seat: number, answer: seat }
    }
}
