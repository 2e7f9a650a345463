//! The two ways round the circle.

use crate::math::cast::to_u32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Direction {
    /// Towards higher seat numbers.
    Clockwise,
    Anticlockwise,
}

impl Direction {
    pub fn sign(self) -> i8 {
        match self {
            Self::Clockwise => 1,
            Self::Anticlockwise => -1,
        }
    }

    /// The place `distance` on from `place`, in a ring of `size`.
    pub(super) fn moved(self, place: u32, distance: u64, size: u32) -> u32 {
        let distance = to_u32(distance % u64::from(size));
        match self {
            Self::Clockwise => (place + distance) % size,
            Self::Anticlockwise => (place + size - distance) % size,
        }
    }
}
