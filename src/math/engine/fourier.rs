//! Exact long multiplication, for a factor that is used many times. A number is a polynomial in its
//! signed 16-bit digits.

use std::iter::zip;

use dashu_int::{UBig, Word};

use super::transform::{MOST_LAYERS, Pair, Root, extend_roots, invert_product, transform};

/// Two digits make a limb of 32 bits, so a transform has room for N limbs.
const WORD_LIMBS: usize = size_of::<Word>() / 4;
/// Longer factors are cut into pieces. Each operand keeps a word free for its top digit's borrow.
const MOST_PIECE_WORDS: usize = (1 << MOST_LAYERS) / WORD_LIMBS / 2 - 1;
/// With a shorter operand, the library's product is faster.
const LEAST_VALUE_WORDS: usize = 38;
const LEAST_FACTOR_WORDS: usize = 56;

/// A number that keeps the transforms of its pieces, once it has needed them.
pub(super) struct Factor {
    value: UBig,
    spectra: Vec<Vec<Pair>>,
}

impl Factor {
    pub fn new(value: UBig) -> Self {
        Self { value, spectra: Vec::new() }
    }

    pub fn value(&self) -> &UBig {
        &self.value
    }
}

/// The roots and the working space that all products share.
#[derive(Default)]
pub(super) struct Fourier {
    roots: Vec<Root>,
    pairs: Vec<Pair>,
    sum: Vec<Word>,
}

impl Fourier {
    /// value·factor + addend.
    #[inline(always)]
    pub fn mul_add(&mut self, value: UBig, factor: &mut Factor, addend: UBig) -> UBig {
        if value.as_words().len() < LEAST_VALUE_WORDS
            || factor.value.as_words().len() < LEAST_FACTOR_WORDS
        {
            return value * &factor.value + addend;
        }
        self.long_mul_add(value.as_words(), factor, addend.as_words())
    }

    pub fn square(&mut self, factor: &mut Factor) -> UBig {
        self.mul_add(factor.value.clone(), factor, UBig::ZERO)
    }

    #[inline(never)]
    fn long_mul_add(&mut self, value: &[Word], factor: &mut Factor, addend: &[Word]) -> UBig {
        let Self { roots, pairs, sum } = self;
        let (factor, spectra) = (factor.value.as_words(), &mut factor.spectra);
        let piece = factor.len().div_ceil(factor.len().div_ceil(MOST_PIECE_WORDS));
        let room = (2 * piece + 2).next_power_of_two();
        let (size, stride) = (room * WORD_LIMBS, room - piece - 2);
        extend_roots(roots, size);
        pairs.resize(pairs.len().max(size), Pair::default());
        let (spectrum, product) = pairs[..size].split_at_mut(size / 2);
        for words in factor.chunks(piece).skip(spectra.len()) {
            write_digits(words, spectrum);
            transform(spectrum, roots);
            spectra.push(spectrum.to_vec());
        }
        addend.clone_into(sum);
        sum.resize(addend.len().max(value.len() + piece * spectra.len()) + 1, 0);
        for (row, words) in value.chunks(stride).enumerate() {
            write_digits(words, spectrum);
            transform(spectrum, roots);
            for (column, other) in spectra.iter().enumerate() {
                invert_product(spectrum, other, product, roots);
                let start = row * stride + column * piece;
                add_rounded(product, words.len() + piece + 1, &mut sum[start..]);
            }
        }
        UBig::from_words(sum)
    }
}

/// A digit borrows from the next just when its own top bit is set, so no carry travels.
#[inline(never)]
fn write_digits(words: &[Word], pairs: &mut [Pair]) {
    pairs.fill(Pair::default());
    let (length, mut borrowed) = (pairs.len(), 0);
    for place in 0..=words.len() * WORD_LIMBS {
        let word = words.get(place / WORD_LIMBS).unwrap_or(&0);
        let limb = low_limb(word >> (32 * place % Word::BITS as usize)).cast_signed();
        let (even, odd) = (limb << 16 >> 16, limb >> 16);
        let digits = [f64::from(even + borrowed), f64::from(odd + i32::from(even < 0))].into();
        if place < length {
            pairs[place].re = digits
        } else {
            pairs[place - length].im = digits
        }
        borrowed = i32::from(odd < 0);
    }
}

/// Adds a product, whose digits all lie in its first `words` words, to `sum`.
#[inline(never)]
fn add_rounded(pairs: &[Pair], words: usize, sum: &mut [Word]) {
    // Adding this to a value within ±2^51 leaves the nearest integer in the low bits.
    const ROUNDER: f64 = (3u64 << 51) as f64;
    let whole = |moved: f64| moved.to_bits().cast_signed() - ROUNDER.to_bits().cast_signed();
    let (scale, mut carry) = (0.5 / pairs.len() as f64, 0);
    let (lower, upper) = sum[..words].split_at_mut(words.min(pairs.len() / WORD_LIMBS));
    for (half, is_upper) in [(lower, false), (upper, true)] {
        for (word, pairs) in zip(half, pairs.chunks_exact(WORD_LIMBS)) {
            let old = std::mem::take(word);
            for (limb, pair) in pairs.iter().enumerate() {
                let digits = if is_upper { pair.im } else { pair.re } * scale;
                debug_assert!(digits.to_array().iter().all(|x| (x - x.round()).abs() < 7.0 / 16.0));
                let [even, odd] = (digits + ROUNDER).to_array();
                let (even, odd, old) = (whole(even), whole(odd), low_limb(old >> (32 * limb)));
                let column = i64::from(old) + even + ((odd & 0xffff) << 16) + carry;
                carry = (column >> 32) + (odd >> 16);
                *word |= Word::from(low_limb(column)) << (32 * limb);
            }
        }
    }
    debug_assert!(carry == 0 || carry == 1);
    let (mut place, mut carries) = (words, carry == 1);
    while carries {
        (sum[place], carries) = sum[place].overflowing_add(1);
        place += 1;
    }
}

fn low_limb(value: impl Into<i128>) -> u32 {
    u32::try_from(value.into() & 0xffff_ffff).unwrap_or_default()
}
