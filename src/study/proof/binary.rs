//! For k = 2: a power of two halves down to whoever starts, and any circle comes down to one.

use serde::Serialize;
use tsify::Tsify;

use super::example::Example;
use super::exercise::Exercise;

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
pub enum BinaryBeat {
    Power(PowerSplit),
    Halves(PowerSplit),
    HalvesToOne(PowerSplit),
    Sheds(PowerSplit),
    PowerRemains(PowerSplit),
    Digits(PowerSplit),
    Rolls(PowerSplit),
}

/// n = power + extra, and the last seat is 2 × extra + 1.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct PowerSplit {
    pub n: u64,
    pub power: u64,
    pub half: u64,
    pub extra: u64,
    pub seat: u64,
}

impl PowerSplit {
    fn of(n: u64) -> Self {
        let power = 1 << n.ilog2();
        Self { n, power, half: power / 2, extra: n - power, seat: 2 * (n - power) + 1 }
    }
}

pub(crate) struct BinaryProof {
    /// The circle that is drawn seat by seat.
    pub small: PowerSplit,
    pub beats: Vec<BinaryBeat>,
}

impl BinaryProof {
    pub fn new(example: &Example) -> Self {
        use BinaryBeat::*;
        let (small, own) = (PowerSplit::of(example.ring), PowerSplit::of(example.n));
        let mut beats = vec![Power(small), Halves(small), HalvesToOne(small)];
        if small.extra > 0 {
            beats.extend([Sheds(small), PowerRemains(small)]);
        }
        beats.extend([Digits(own), Rolls(own)]);
        Self { small, beats }
    }

    pub fn question(&self) -> Exercise {
        let PowerSplit { n, power, seat: answer, .. } = PowerSplit::of(2 * self.small.power + 3);
        Exercise::PastPower { n, power, answer }
    }
}
