//! The whole leaving order, from a 16-way tree that counts the seats still taken.
//!
//! Where each leaver stands among those who remain follows from n and k alone. So every turn is
//! known before the tree is touched, and the tree is applied one level at a time: each pass refines
//! all entries by four bits, in place, and only one level is in memory.

use wide::{CmpGt, i32x4};

use crate::math::cast::{to_u32, to_usize};

/// For each of 16 children, the number of seats taken in the children before it. They are held as
/// vectors, which a build for size would not find by itself.
type Node = [i32x4; 4];

const LEVEL_BITS: u32 = 4;
/// Entries for each call of an inner loop; see `work::CHUNK_STEPS`.
const CHUNK: usize = 1 << 14;
/// The root spans a power of 16, and counts are `i32`s: 16^7 fits one, and 16^8 does not.
const MOST_SEATS: u32 = 1 << 28;

/// The seats, counted from 0, in leaving order.
pub(crate) fn leaving_order(n: u32, k: u64) -> Vec<u32> {
    debug_assert!(k >= 1);
    seats_at(places_among_remaining(n, k))
}

/// Turns each leaver's place among those who remain into a seat, counted from 0.
pub(crate) fn seats_at(mut entries: Vec<u32>) -> Vec<u32> {
    let n = to_u32(entries.len());
    debug_assert!((1..=MOST_SEATS).contains(&n));
    let levels = (n - 1).max(1).ilog2() / LEVEL_BITS;
    for level in (1..=levels).rev() {
        descend(&mut entries, n, level * LEVEL_BITS);
    }
    // A leaf is the list of its seats still taken, four bits each.
    let mut leaves = vec![0xFEDC_BA98_7654_3210; index(n >> LEVEL_BITS) + 1];
    for chunk in entries.chunks_mut(CHUNK) {
        take_from_leaves(chunk, &mut leaves);
    }
    entries
}

fn index(value: u32) -> usize {
    to_usize(value.into())
}

fn places_among_remaining(n: u32, k: u64) -> Vec<u32> {
    let mut places = vec![0; index(n)];
    let (mut place, mut remaining) = (0, n);
    for chunk in places.chunks_mut(CHUNK) {
        place = count_off(chunk, place, remaining, k - 1);
        remaining -= to_u32(chunk.len());
    }
    places
}

#[inline(never)]
fn count_off(places: &mut [u32], mut place: u32, mut remaining: u32, skip: u64) -> u32 {
    for entry in places {
        place += match u32::try_from(skip) {
            Ok(skip) if skip < remaining => skip,
            Ok(skip) => skip % remaining,
            Err(_) => to_u32(skip % u64::from(remaining)),
        };
        // The last place is at most `remaining` and the skip is less, so the sum wraps at most once.
        debug_assert!(place < 2 * remaining);
        place = place.min(place.wrapping_sub(remaining));
        *entry = place;
        remaining -= 1;
    }
    place
}

/// An entry is a node's first seat plus a place within that node. This turns it into the same for
/// a child, which spans 2^`child_bits` seats.
fn descend(entries: &mut [u32], n: u32, child_bits: u32) {
    // Seats past n count as taken. They come last, so no place reaches them.
    let full: Node = [0, 4, 8, 12]
        .map(|first| i32x4::new([first, first + 1, first + 2, first + 3]) << child_bits);
    let mut nodes = vec![full; index(n >> child_bits >> LEVEL_BITS) + 1];
    for chunk in entries.chunks_mut(CHUNK) {
        take_from_nodes(chunk, &mut nodes, child_bits);
    }
}

#[inline(never)]
fn take_from_nodes(entries: &mut [u32], nodes: &mut [Node], child_bits: u32) {
    let node_bits = child_bits + LEVEL_BITS;
    for entry in entries {
        let place = (*entry & ((1 << node_bits) - 1)).cast_signed();
        // A build for size makes `splat` a loop through memory, which triples the time.
        let place = i32x4::new([place, place, place, place]);
        let node = &mut nodes[index(*entry >> node_bits)];
        let mut changes = i32x4::ZERO;
        for before in node.iter_mut() {
            // A comparison gives −1 for each child after the leaver's, and 0 for the others.
            let change = before.cmp_gt(place);
            *before += change;
            changes += change;
        }
        let child = (15 + changes.reduce_add()).cast_unsigned() & 15;
        let before = node[index(child / 4)].as_array_ref()[index(child % 4)];
        *entry = *entry + (child << child_bits) - before.cast_unsigned();
    }
}

#[inline(never)]
fn take_from_leaves(entries: &mut [u32], leaves: &mut [u64]) {
    for entry in entries {
        let leaf = &mut leaves[index(*entry >> LEVEL_BITS)];
        let shift = (*entry & 15) * LEVEL_BITS;
        let earlier = (1 << shift) - 1;
        *entry = (*entry & !15) | to_u32((*leaf >> shift) & 15);
        *leaf = (*leaf & earlier) | ((*leaf >> LEVEL_BITS) & !earlier);
    }
}
