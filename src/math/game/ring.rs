//! The seats still taken, for a game that must know each seat before it can count on.
//!
//! Such a game waits for every descent, so this tree is built for a short wait: it takes little more
//! than a bit a seat, which keeps it in the cache, and a level has no branch. Counts are packed side
//! by side in words, so that one subtraction compares them all with a place.

use crate::math::cast::{to_u32, to_usize};

/// A leaf is a word, with a bit for each seat.
const LEAF_BITS: u32 = 6;
/// Two levels of 16 children span 2^14 seats, so their counts fit the 15 bits below a lane's flag.
const NARROW_LEVELS: usize = 2;
const NARROW: u32 = 16;
const WIDE: u32 = 32;

/// For each child, in a lane, the number of seats taken in the children before it.
type Node = [u64; 4];

pub(super) struct Ring {
    /// From the leaves up. Seats past n count as taken: they come last, so no place reaches them.
    levels: Vec<Vec<Node>>,
    leaves: Vec<u64>,
}

impl Ring {
    pub fn new(size: u32) -> Self {
        let spanning = |bits: u32| to_usize((size >> bits).into()) + 1;
        let (mut levels, mut bits) = (Vec::new(), LEAF_BITS);
        while size > 1 << bits {
            let lane = if levels.len() < NARROW_LEVELS { NARROW } else { WIDE };
            let mut full = [0; 4];
            for child in 0..children(lane) {
                full[index(child * lane / 64)] |= u64::from(child << bits) << (child * lane % 64);
            }
            bits += children(lane).ilog2();
            levels.push(vec![full; spanning(bits)]);
        }
        Self { levels, leaves: vec![u64::MAX; spanning(LEAF_BITS)] }
    }

    /// The taken seat with `place` taken seats before it.
    pub fn seat(&mut self, place: u32) -> u32 {
        self.descend(place, 0)
    }

    #[inline(always)]
    pub fn remove(&mut self, place: u32) -> u32 {
        self.descend(place, 1)
    }

    #[inline(always)]
    fn descend(&mut self, mut place: u32, loss: u64) -> u32 {
        let narrow_levels = self.levels.len().min(NARROW_LEVELS);
        let (narrow, wide) = self.levels.split_at_mut(narrow_levels);
        let mut at = 0;
        for nodes in wide.iter_mut().rev() {
            at = at * children(WIDE) + enter(&mut nodes[index(at)], WIDE, &mut place, loss);
        }
        for nodes in narrow.iter_mut().rev() {
            at = at * children(NARROW) + enter(&mut nodes[index(at)], NARROW, &mut place, loss);
        }
        let leaf = &mut self.leaves[index(at)];
        let bit = nth_bit(*leaf, place);
        *leaf ^= loss << bit;
        (at << LEAF_BITS) + bit + 1
    }
}

fn index(value: u32) -> usize {
    to_usize(value.into())
}

const fn children(lane: u32) -> u32 {
    256 / lane
}

/// A 1 in each lane of this width.
const fn ones(lane: u32) -> u64 {
    u64::MAX / ((1 << lane) - 1)
}

/// A 1 in each lane whose count is over `place`. A lane's top bit takes the borrow.
#[inline(always)]
fn lanes_over(word: u64, lane: u32, place: u32) -> u64 {
    let flags = ones(lane) << (lane - 1);
    ((word + (flags - ones(lane)) - u64::from(place) * ones(lane)) & flags) >> (lane - 1)
}

/// The child that holds the place, which becomes a place within that child.
#[inline(always)]
fn enter(node: &mut Node, lane: u32, place: &mut u32, loss: u64) -> u32 {
    let later = node.map(|word| lanes_over(word, lane, *place));
    let later_children =
        ((later[0] | later[1] << 1) | (later[2] << 2 | later[3] << 3)).count_ones();
    let start = (children(lane) - 1 - later_children) * lane;
    *place -= to_u32((node[index(start / 64 % 4)] >> (start % 64)) & ((1 << lane) - 1));
    for (word, later) in node.iter_mut().zip(later) {
        *word -= later * loss;
    }
    start / lane
}

/// Where the set bit with `place` set bits below it is: first its byte, then its place in that.
#[inline(always)]
fn nth_bit(word: u64, place: u32) -> u32 {
    let pairs = word - ((word >> 1) & ones(2));
    let nibbles = (pairs & (3 * ones(4))) + ((pairs >> 2) & (3 * ones(4)));
    let before = ((nibbles + (nibbles >> 4)) & (15 * ones(8))).wrapping_mul(ones(8) << 8);
    let start = 8 * (7 - lanes_over(before, 8, place).count_ones());
    let place = place - to_u32((before >> start) & 255);
    start + (BITS_OF_BYTE[to_usize((word >> start) & 255)] >> (4 * place) & 7)
}

/// For each byte, where its set bits are: four bits each, lowest first.
static BITS_OF_BYTE: [u32; 256] = {
    let (mut table, mut byte) = ([0; 256], 1usize);
    while byte < 256 {
        table[byte] = table[byte & (byte - 1)] << 4 | byte.trailing_zeros();
        byte += 1;
    }
    table
};
