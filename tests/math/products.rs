//! The engine's own multiplication and division against the library's. They are private, so their
//! files are compiled here.

#[path = "../../src/math/engine/fourier.rs"]
mod fourier;
#[path = "../../src/math/engine/reciprocal.rs"]
mod reciprocal;
#[path = "../../src/math/engine/transform.rs"]
mod transform;

use fourier::{Factor, Fourier};
use josephus::UBig;
use proptest::prelude::*;
use reciprocal::Reciprocal;

use crate::{everywhere, for_all};

/// All ones, which carry furthest; the largest digits of either sign, and of alternating signs, which
/// round worst; and digits that are all but zero.
const WORST_LIMBS: [u32; 5] = [u32::MAX, 0x7fff_7fff, 0x8000_8000, 0x7fff_8000, 1];

fn repeated(limb: u32, count: usize) -> UBig {
    UBig::from_le_bytes(&limb.to_le_bytes().repeat(count))
}

fn ones(bits: usize) -> UBig {
    (UBig::ONE << bits) - 1u8
}

#[everywhere]
fn worst_operands_are_exact_where_a_transform_is_full_or_overflows() {
    let mut fourier = Fourier::default();
    for limb in WORST_LIMBS {
        // Half a transform, less a 64-bit word, less a 32-bit word, and whole.
        for count in (6..=13).flat_map(|layers| [2, 1, 0].map(|less| (1 << layers) - less)) {
            let value = repeated(limb, count);
            let square =
                fourier.mul_add(value.clone(), &mut Factor::new(value.clone()), UBig::ZERO);
            assert!(square == value.sqr(), "{count} limbs of {limb:#x}");
        }
    }
}

#[everywhere]
fn a_carry_runs_through_a_longer_addend() {
    let (value, addend) = (ones(5000), ones(100_000));
    let mut factor = Factor::new(ones(7000));
    let expected = &value * factor.value() + &addend;
    assert!(Fourier::default().mul_add(value, &mut factor, addend) == expected);
}

/// Up to `most_limbs` limbs, and as often short as long: the worst, or the digits of a power.
fn operand(most_limbs: u32) -> impl Strategy<Value = UBig> {
    let bits = (0..32 * most_limbs as usize, 0..6).prop_map(|(bits, halvings)| bits >> halvings);
    let limb = prop::option::of(prop::sample::select(&WORST_LIMBS[..]));
    (bits, limb, any::<u32>()).prop_map(|(bits, limb, base)| {
        let count = bits / 32 + 1;
        let mixed = || UBig::from(u64::from(base) << 1 | 1 << 33 | 1).pow(count);
        limb.filter(|_| base % 2 == 0).map_or_else(mixed, |limb| repeated(limb, count)) & ones(bits)
    })
}

#[everywhere]
fn a_factor_serves_many_products_of_any_length() {
    for (cases, most_limbs) in [(200, 1500), (12, 40_000)] {
        let operands = || operand(most_limbs);
        let uses = prop::collection::vec((operands(), operands()), 1..4);
        for_all(cases, (operands(), uses), |(factor, uses)| {
            let (mut fourier, mut factor) = (Fourier::default(), Factor::new(factor));
            for (value, addend) in uses {
                let expected = &value * factor.value() + &addend;
                prop_assert!(fourier.mul_add(value, &mut factor, addend) == expected);
            }
            Ok(())
        });
    }
}

#[everywhere]
fn both_operands_may_be_cut_into_pieces() {
    let mixed = UBig::from(3u8).pow(400_000);
    for factor in [ones(600_001), repeated(0x8000_8000, 20_000), mixed.clone()] {
        let mut factor = Factor::new(factor);
        for value in [ones(900_000), mixed.clone()] {
            let expected = &value * factor.value() + &mixed;
            assert!(Fourier::default().mul_add(value, &mut factor, mixed.clone()) == expected);
        }
    }
}

#[everywhere]
fn a_reciprocal_and_its_square_divide_numbers_of_any_length() {
    let operands = (operand(600), 64..20_000usize, operand(3000), operand(1200));
    for_all(150, operands, |(divisor, quotient_bits, quotient, extra)| {
        let (fourier, divisor) = (&mut Fourier::default(), divisor + 1u8);
        let mut single = Reciprocal::new(divisor.clone(), quotient_bits, |x| x / &divisor);
        let square = single.squared(2 * quotient_bits, fourier);
        for (mut reciprocal, divisor) in [(square, divisor.sqr()), (single, divisor)] {
            for remainder in [UBig::ZERO, &extra % &divisor, &divisor - 1u8] {
                let dividend = &quotient * &divisor + &remainder;
                prop_assert!(
                    reciprocal.div_rem(dividend, fourier) == (quotient.clone(), remainder)
                );
            }
        }
        Ok(())
    });
}
