//! Knuth's algorithm: count on and on, and follow the last number back to the first lap.

use serde::Serialize;
use tsify::Tsify;

use super::example::Example;
use super::exercise::Exercise;
use crate::Rules;
use crate::math::error::Result;
use crate::math::game::record::Record;
use crate::study::laps::{Lap, laps};

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
pub enum LapsBeat {
    Ring { n: u64 },
    Unrolled,
    FirstLap { k: u64, last: u64 },
    SecondLap { first: u64, last: u64 },
    AllLaps { n: u64, k: u64, last: u64 },
    FollowsBack { last: u64, seat: u64 },
    FirstRow { seat: u64 },
}

pub(crate) struct LapsProof {
    pub n: u64,
    k: u64,
    pub laps: Vec<Lap>,
    pub beats: Vec<LapsBeat>,
}

impl LapsProof {
    pub fn new(&Example { n, k, .. }: &Example) -> Result<Self> {
        use LapsBeat::*;
        let laps = laps(&Record::new(n, k, &Rules::default(), 1)?);
        let final_lap = &laps[laps.len() - 1];
        let (last, seat) =
            (final_lap.last(), final_lap.cells[final_lap.cells.len() - 1].seat.into());
        let mut beats = vec![Ring { n }, Unrolled, FirstLap { k, last: laps[0].last() }];
        beats.extend(laps.get(1).map(|lap| SecondLap { first: lap.first, last: lap.last() }));
        beats.extend([AllLaps { n, k, last }, FollowsBack { last, seat }, FirstRow { seat }]);
        Ok(Self { n, k, laps, beats })
    }

    pub fn question(&self) -> Exercise {
        let (k, answer) = (self.k, self.n / 2);
        Exercise::HowManyLeft { number: k * answer + k / 2, k, answer }
    }
}
