//! A Fourier transform in `f64` that multiplies polynomials exactly.
//!
//! Digits j and N + j make one complex coefficient, which is reduction modulo X^N − i and loses
//! nothing of a product of 2N digits. Each layer splits every modulus X^2m − r² into X^m − r and
//! X^m + r, so n layers leave N = 2^n values.
//!
//! Rounding moves a coefficient of x·y by less than 16·n·‖x‖·‖y‖/2^53, as `docs/mathematics.md`
//! proves. Digits lie within ±2^15, and x and y have at most 2N between them, so ‖x‖·‖y‖ ≤ 2^30·N.
//! For n ≤ 14 the error is then under 7/16, and the nearest integer is right.

use std::iter::zip;

use wide::f64x2;

pub(super) const MOST_LAYERS: usize = 14;
const _: () = assert!((16 * MOST_LAYERS as u64) << (30 + MOST_LAYERS) < 1 << 52);

pub(super) type Root = [f64; 2];

/// Two complex numbers, one in each lane.
#[derive(Clone, Copy, Default)]
pub(super) struct Pair {
    pub re: f64x2,
    pub im: f64x2,
}

/// Replaces N coefficients, which are N/2 pairs, by their values.
#[inline(never)]
pub(super) fn transform(pairs: &mut [Pair], roots: &[Root]) {
    let (length, layers) = (pairs.len(), pairs.len().ilog2());
    odd_top_layer(pairs, roots, split);
    for layer in (layers % 2..layers - 2).step_by(2) {
        two_layers(pairs, families(roots, 1 << layer), split_twice);
    }
    for (four, (family, [left, right])) in zip(fours_mut(pairs), lowest_roots(roots, length)) {
        let [a, b, c, d] = split_twice(*four, family);
        let ([a, b], [c, d]) = (split(transpose([a, b]), left), split(transpose([c, d]), right));
        *four = [a, b, c, d];
    }
}

/// Leaves N times the coefficients of the product in `pairs`.
#[inline(never)]
pub(super) fn invert_product(x: &[Pair], y: &[Pair], pairs: &mut [Pair], roots: &[Root]) {
    let (length, layers) = (pairs.len(), pairs.len().ilog2());
    let values = zip(fours_mut(pairs), zip(x.as_chunks::<4>().0, y.as_chunks::<4>().0));
    for ((four, (x, y)), (family, [left, right])) in zip(values, lowest_roots(roots, length)) {
        let [a, b] = transpose(join([times(x[0], y[0]), times(x[1], y[1])], left));
        let [c, d] = transpose(join([times(x[2], y[2]), times(x[3], y[3])], right));
        *four = join_twice([a, b, c, d], family);
    }
    for layer in (layers % 2..layers - 2).step_by(2).rev() {
        two_layers(pairs, families(roots, 1 << layer), join_twice);
    }
    odd_top_layer(pairs, roots, join);
}

fn times(a: Pair, b: Pair) -> Pair {
    Pair { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re }
}

/// a + b·X^m modulo X^m − r and X^m + r.
fn split([a, b]: [Pair; 2], root: Pair) -> [Pair; 2] {
    let b = times(b, root);
    [Pair { re: a.re + b.re, im: a.im + b.im }, Pair { re: a.re - b.re, im: a.im - b.im }]
}

/// Undoes `split`, but for a factor of 2.
fn join([a, b]: [Pair; 2], root: Pair) -> [Pair; 2] {
    let (re, im) = (a.re - b.re, a.im - b.im);
    let turned_back = Pair { re: re * root.re + im * root.im, im: im * root.re - re * root.im };
    [Pair { re: a.re + b.re, im: a.im + b.im }, turned_back]
}

#[inline(always)]
fn split_twice([a, b, c, d]: [Pair; 4], [root, left, right]: [Pair; 3]) -> [Pair; 4] {
    let ([a, c], [b, d]) = (split([a, c], root), split([b, d], root));
    let ([a, b], [c, d]) = (split([a, b], left), split([c, d], right));
    [a, b, c, d]
}

#[inline(always)]
fn join_twice([a, b, c, d]: [Pair; 4], [root, left, right]: [Pair; 3]) -> [Pair; 4] {
    let ([a, b], [c, d]) = (join([a, b], left), join([c, d], right));
    let ([a, c], [b, d]) = (join([a, c], root), join([b, d], root));
    [a, b, c, d]
}

/// The last layer splits neighbours, which share a `Pair` until they are transposed.
fn transpose([a, b]: [Pair; 2]) -> [Pair; 2] {
    let pick = |a: f64x2, b: f64x2, at: usize| [a.as_array_ref()[at], b.as_array_ref()[at]].into();
    let lane = |at| Pair { re: pick(a.re, b.re, at), im: pick(a.im, b.im, at) };
    [lane(0), lane(1)]
}

fn fours_mut(pairs: &mut [Pair]) -> &mut [[Pair; 4]] {
    pairs.as_chunks_mut().0
}

/// Layers go in twos, which halves the loads and stores. If one is left over, it is the top one.
#[inline(always)]
fn odd_top_layer(pairs: &mut [Pair], roots: &[Root], step: impl Fn([Pair; 2], Pair) -> [Pair; 2]) {
    if pairs.len().ilog2() % 2 == 1 {
        let ((front, back), root) = (pairs.split_at_mut(pairs.len() / 2), both(&roots[1]));
        zip(front, back).for_each(|(a, b)| [*a, *b] = step([*a, *b], root));
    }
}

#[inline(always)]
fn two_layers(
    pairs: &mut [Pair],
    families: impl ExactSizeIterator<Item = [Pair; 3]>,
    step: impl Fn([Pair; 4], [Pair; 3]) -> [Pair; 4],
) {
    let quarter = pairs.len() / families.len() / 4;
    for (block, family) in zip(pairs.chunks_exact_mut(4 * quarter), families) {
        let (front, back) = block.split_at_mut(2 * quarter);
        let ((a, b), (c, d)) = (front.split_at_mut(quarter), back.split_at_mut(quarter));
        for at in 0..quarter {
            [a[at], b[at], c[at], d[at]] = step([a[at], b[at], c[at], d[at]], family);
        }
    }
}

fn both(root: &Root) -> Pair {
    Pair { re: f64x2::splat(root[0]), im: f64x2::splat(root[1]) }
}

/// For each node of the layer that has this many: its root and its children's.
fn families(roots: &[Root], nodes: usize) -> impl ExactSizeIterator<Item = [Pair; 3]> {
    zip(&roots[nodes..2 * nodes], roots[2 * nodes..].as_chunks().0)
        .map(|(root, [left, right])| [both(root), both(left), both(right)])
}

/// The roots of the last three layers, for each four of this many pairs.
fn lowest_roots(roots: &[Root], pairs: usize) -> impl Iterator<Item = ([Pair; 3], [Pair; 2])> {
    let each = |a: &Root, b: &Root| Pair { re: [a[0], b[0]].into(), im: [a[1], b[1]].into() };
    let last =
        roots[pairs..].as_chunks().0.iter().map(move |[a, b, c, d]| [each(a, b), each(c, d)]);
    zip(families(roots, pairs / 4), last)
}

/// Roots are worked out in units of 2^−this, since no platform bounds the error of its sine.
const POINT: u32 = 62;

/// e^(iπ/2^(t+1)) for each t, by halving the angle.
const TURNS: [[i128; 2]; MOST_LAYERS + 1] = {
    let (mut turns, mut t) = ([[0, 1 << POINT]; MOST_LAYERS + 1], 0);
    while t < MOST_LAYERS {
        let [cos, sin]: [i128; 2] = turns[t];
        let half_cos = (((1 << POINT) + cos) << (POINT - 1)).isqrt();
        (turns[t + 1], t) = ([half_cos, (sin << (POINT - 1)) / half_cos], t + 1);
    }
    turns
};

/// Makes room for transforms of this many coefficients. The roots are the r of each split, as a heap:
/// node 1 splits X^N − i, and node j has children 2j and 2j + 1.
pub(super) fn extend_roots(roots: &mut Vec<Root>, size: usize) {
    debug_assert!(size.is_power_of_two() && (1 << 4..=1 << MOST_LAYERS).contains(&size));
    while roots.len() < size {
        add_row(roots);
    }
}

/// Adds the heap's next row d. Its p-th root is turn d + 1, times turn t for each bit t of p.
fn add_row(roots: &mut Vec<Root>) {
    roots.resize(roots.len().max(1), [0.0; 2]);
    let depth = roots.len().ilog2() as usize;
    let mut row = vec![TURNS[depth + 1]];
    for [cos, sin] in &TURNS[..depth] {
        for index in 0..row.len() {
            let [re, im] = row[index];
            row.push([(re * cos - im * sin) >> POINT, (re * sin + im * cos) >> POINT]);
        }
    }
    let float = |part| i64::try_from(part).unwrap_or_default() as f64 / (1u64 << POINT) as f64;
    roots.extend(row.iter().map(|root| root.map(float)));
}
