//! The jumps of `halving`, on digits in base q^t. There a split is free and nothing divides, so a jump
//! is one Fourier product where `halving` needs three.

use std::iter::zip;

use dashu_int::UBig;

use super::digits::{Radix, round};
use super::transform::{MOST_LAYERS, Pair, Root, extend_roots, invert_product, transform};
use crate::math::cast::{floor_index, to_u64, to_usize};
use crate::math::work::Meter;

/// A bound on a settled digit, as a share of the base. It keeps digits within the transform's ±2^15.
const SETTLED_SHARE: f64 = 0.53;
const LARGEST_BASE: f64 = 32_768.0 / SETTLED_SHARE;
/// Passes leave digits within 4·(B + 8); see `Radix::is_exact`.
const PASS_SHARE: f64 = 5.0;

/// The multiplier of the shortest jump has about this many digits, so each level fills its transform.
const LEAF_DIGITS: f64 = 30.0;
/// A jump is cheapest per step when it drops this share of the digits, or down to half that.
const DROPPED_SHARE: f64 = 0.45;
/// Progress is reported by jumps of 2^this leaves.
const REPORTING_LEVEL: usize = 6;

/// The base for jumps, unless q is too large for a digit, or `halving` splits by a shift and is faster.
pub(super) fn jumping_radix(k: u64) -> Option<Radix> {
    Radix::new(k, LARGEST_BASE).filter(|_| !(k - 1).is_power_of_two())
}

/// Units of work for one pass on a number of this many digits: a fit that `bench/crossovers.js` checks.
pub(super) fn jumping_pass_work(radix: Radix, digits: f64) -> f64 {
    let levels = (digits / LEAF_DIGITS).max(1.0).log2() + 2.0;
    radix.pass_work(LEAF_DIGITS) + radix.digit_growth() * (14.0 * levels + digits / 800.0)
}

/// Takes `passes` passes, which must leave the digits a number of at least 0.
pub(super) fn jump_passes(
    k: u64,
    radix: Radix,
    digits: &mut Vec<f64>,
    passes: u64,
    meter: &mut Meter,
) {
    let mut jumper = Jumper::new(k, radix);
    let leaf_passes = to_u64(jumper.leaf_passes);
    // Odd amounts go first, while the number is still short.
    (0..passes % leaf_passes).for_each(|_| radix.pass(digits));
    settle(radix, digits, PASS_SHARE * radix.base);
    let mut leaves = passes / leaf_passes;
    while leaves > 0 {
        let fitting = floor_index(digits.len() as f64 * DROPPED_SHARE) / jumper.leaf_passes;
        let level = to_usize(fitting.max(1).ilog2().min(leaves.trailing_zeros()).into());
        jumper.prepare(level);
        jumper.leaf_work = leaf_passes as f64 * jumping_pass_work(radix, digits.len() as f64);
        jumper.jump(digits, level, Some(meter));
        leaves -= 1 << level;
    }
}

/// A jump at level i takes 2^i leaves of passes.
struct Jumper {
    radix: Radix,
    leaf_passes: usize,
    leaf_work: f64,
    /// For each level, k to the power of its steps.
    multipliers: Vec<Multiplier>,
    products: Products,
}

impl Jumper {
    fn new(k: u64, radix: Radix) -> Self {
        let leaf_passes = floor_index(LEAF_DIGITS / radix.digit_growth());
        let steps = leaf_passes * to_usize(radix.steps.into());
        let mut digits = radix.to_digits(UBig::from(k).pow(steps));
        settle(radix, &mut digits, radix.base);
        let mut products = Products::default();
        let multipliers = vec![products.multiplier(digits)];
        Self { radix, leaf_passes, leaf_work: 0.0, multipliers, products }
    }

    fn prepare(&mut self, level: usize) {
        for top in self.multipliers.len() - 1..level {
            let (last, mut square) = (&self.multipliers[top], Vec::new());
            self.products.add(self.radix, &last.digits, last, &mut square);
            self.multipliers.push(self.products.multiplier(square));
        }
    }

    fn jump(&mut self, digits: &mut Vec<f64>, level: usize, mut meter: Option<&mut Meter>) {
        if let Some(meter) = meter.take_if(|_| level <= REPORTING_LEVEL) {
            meter.spend(self.leaf_work * f64::from(1 << level));
        }
        let upper = digits.split_off(digits.len().min(self.leaf_passes << level));
        if level == 0 {
            (0..self.leaf_passes).for_each(|_| self.radix.pass(digits));
        } else {
            self.jump(digits, level - 1, meter.as_deref_mut());
            self.jump(digits, level - 1, meter);
        }
        self.products.add(self.radix, &upper, &self.multipliers[level], digits);
    }
}

/// Sweeps digits that lie within `bound` until they are settled. The bound tends to under B/2 + 3,
/// which is enough, as B is over √`LARGEST_BASE` = 248.
fn settle(radix: Radix, digits: &mut Vec<f64>, mut bound: f64) {
    while bound > SETTLED_SHARE * radix.base {
        radix.sweep(digits);
        bound = radix.base / 2.0 + 2.0 + bound / radix.base;
    }
    debug_assert!(digits.iter().all(|digit| digit.abs() <= bound));
    while digits.last() == Some(&0.0) {
        digits.pop();
    }
}

/// Settled digits, and the transforms of their pieces.
struct Multiplier {
    digits: Vec<f64>,
    piece: usize,
    spectra: Vec<Vec<Pair>>,
}

/// The roots and the working space that all products share.
#[derive(Default)]
struct Products {
    roots: Vec<Root>,
    pairs: Vec<Pair>,
}

impl Products {
    fn multiplier(&mut self, digits: Vec<f64>) -> Multiplier {
        let piece = digits.len().div_ceil(digits.len().div_ceil(1 << MOST_LAYERS));
        let size = piece.next_power_of_two();
        extend_roots(&mut self.roots, size);
        self.pairs.resize(self.pairs.len().max(size), Pair::default());
        let spectrum = |part| {
            let mut pairs = vec![Pair::default(); size / 2];
            transform_digits(part, &mut pairs, &self.roots);
            pairs
        };
        let spectra = digits.chunks(piece).map(spectrum).collect();
        Multiplier { digits, piece, spectra }
    }

    /// Adds value·multiplier to `sum`, whose digits may be as passes leave them, and settles it.
    ///
    /// A multiplier of a million decimal digits has under 2^19 in any base, each product of two is
    /// at most 2^30, and so every sum is exact.
    fn add(&mut self, radix: Radix, value: &[f64], multiplier: &Multiplier, sum: &mut Vec<f64>) {
        let (piece, size) = (multiplier.piece, multiplier.piece.next_power_of_two());
        let (spectrum, product) = self.pairs[..size].split_at_mut(size / 2);
        let stride = 2 * size - piece;
        sum.resize(sum.len().max(value.len() + piece * multiplier.spectra.len() + 1), 0.0);
        for (row, part) in value.chunks(stride).enumerate() {
            transform_digits(part, spectrum, &self.roots);
            for (column, other) in multiplier.spectra.iter().enumerate() {
                invert_product(spectrum, other, product, &self.roots);
                let start = row * stride + column * piece;
                add_rounded(product, &mut sum[start..=start + part.len() + piece]);
            }
        }
        let largest_product = (SETTLED_SHARE * radix.base).powi(2);
        settle(radix, sum, (multiplier.digits.len() + 1) as f64 * largest_product);
    }
}

#[inline(never)]
fn transform_digits(digits: &[f64], pairs: &mut [Pair], roots: &[Root]) {
    pairs.fill(Pair::default());
    let (lower, upper) = digits.split_at(digits.len().min(2 * pairs.len()));
    let lanes = |two: &[f64]| [two[0], two.get(1).copied().unwrap_or_default()].into();
    zip(&mut *pairs, lower.chunks(2)).for_each(|(pair, two)| pair.re = lanes(two));
    zip(&mut *pairs, upper.chunks(2)).for_each(|(pair, two)| pair.im = lanes(two));
    transform(pairs, roots);
}

/// Adds a product to `sum`, which is at least one digit longer.
#[inline(never)]
fn add_rounded(pairs: &[Pair], sum: &mut [f64]) {
    let scale = 0.5 / pairs.len() as f64;
    let (lower, upper) = sum.split_at_mut(sum.len().min(2 * pairs.len()));
    let add = |two: &mut [f64; 2], [even, odd]: [f64; 2]| {
        *two = [two[0] + round(even * scale), two[1] + round(odd * scale)];
    };
    zip(lower.as_chunks_mut().0, pairs).for_each(|(two, pair)| add(two, pair.re.to_array()));
    zip(upper.as_chunks_mut().0, pairs).for_each(|(two, pair)| add(two, pair.im.to_array()));
}
