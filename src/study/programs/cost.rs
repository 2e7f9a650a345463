//! What each program does most of, counted, and whether an online judge would put up with it.

use dashu_int::UBig;
use serde::Serialize;
use tsify::Tsify;

use super::{CodeLanguage, Program};
use crate::math::cast::{floor_u64, to_u32, to_u64};
use crate::math::logarithm::log10;

/// The list's moves are added up turn by turn this far, and estimated beyond.
const MOST_ADDED_UP: u64 = 100_000;
/// Longer counts are rounded.
const MOST_EXACT: u64 = 999_999_999_999;

/// As powers of ten: the steps that fit a judge's second or two. A list moves its cells in blocks.
const STEPS_IN_TIME: f64 = 8.0;
const MOVES_IN_TIME: f64 = 10.0;

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub enum Amount {
    Exactly {
        count: u64,
    },
    /// tenths / 10 × 10^exponent.
    About {
        tenths: u32,
        exponent: u32,
    },
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Obstacle {
    Time,
    Stack,
    /// A sum passes what the language's integers hold.
    Integers,
}

#[derive(Serialize, Tsify)]
#[non_exhaustive]
pub struct Cost {
    pub program: Program,
    /// Cells moved, people taken from the front, arrows followed, calls or rounds.
    pub amount: Amount,
    pub obstacle: Option<Obstacle>,
}

/// Needs n ≥ 1 and k in 1..=10^18.
pub(crate) fn cost(program: Program, language: CodeLanguage, n: &UBig, k: u64) -> Cost {
    let exactly = |count: UBig| (log10(&count), u64::try_from(count).ok());
    let (power, count) = match program {
        Program::List if to_u64(n) <= MOST_ADDED_UP => exactly(cells_moved(to_u64(n), k).into()),
        // A lap of m people removes m/k of them, and each moves m/2 cells on average.
        Program::List => (2.0 * log10(n) - (4.0 - 2.0 / k as f64).log10(), None),
        Program::Queue => exactly(n * k),
        Program::Ring => exactly((n - 1u8) * k),
        Program::Recursion => exactly(n.clone()),
        Program::Loop => exactly(n - 1u8),
    };
    let amount = match count {
        Some(count) if count <= MOST_EXACT => Amount::Exactly { count },
        _ => rounded(power),
    };
    let obstacle = if program == Program::Recursion && to_u64(n) > deepest_calls(language) {
        Some(Obstacle::Stack)
    } else if power > most_in_time(program, language) {
        Some(Obstacle::Time)
    } else if to_u64(n).saturating_add(k) > largest_integer(program, language) {
        Some(Obstacle::Integers)
    } else {
        None
    };
    Cost { program, amount, obstacle }
}

fn cells_moved(n: u64, k: u64) -> u64 {
    let mut index = 0;
    let moved_in_turn = |size| {
        index = (index + k - 1) % size;
        size - 1 - index
    };
    (1..=n).rev().map(moved_in_turn).sum()
}

fn rounded(power: f64) -> Amount {
    let exponent = to_u32(floor_u64(power));
    match to_u32(floor_u64(10f64.powf(power.fract() + 1.0) + 0.5)) {
        100 => Amount::About { tenths: 10, exponent: exponent + 1 },
        tenths => Amount::About { tenths, exponent },
    }
}

fn most_in_time(program: Program, language: CodeLanguage) -> f64 {
    match (program, language) {
        (Program::List, _) => MOVES_IN_TIME,
        (_, CodeLanguage::Python) => STEPS_IN_TIME - 1.0,
        _ => STEPS_IN_TIME,
    }
}

/// Python's is its default limit. The others are round figures for their default stacks.
fn deepest_calls(language: CodeLanguage) -> u64 {
    match language {
        CodeLanguage::Python => 999,
        CodeLanguage::Java | CodeLanguage::Js => 10_000,
        CodeLanguage::Cpp => 100_000,
    }
}

fn largest_integer(program: Program, language: CodeLanguage) -> u64 {
    match (language, program) {
        (CodeLanguage::Python, _) => u64::MAX,
        (CodeLanguage::Js, _) => 1 << f64::MANTISSA_DIGITS,
        (_, Program::Recursion | Program::Loop) => i64::MAX.cast_unsigned(),
        _ => i32::MAX.cast_unsigned().into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::programs::run::Run;
    use crate::study::programs::run::step::LineNote;

    fn in_python(program: Program, n: u64, k: u64) -> Cost {
        cost(program, CodeLanguage::Python, &n.into(), k)
    }

    #[test]
    fn each_count_is_what_the_steps_do() {
        let work = |program, note| match (program, note) {
            (_, LineNote::Pop { moved, .. }) => u64::from(moved),
            (_, LineNote::Pass { .. } | LineNote::Dequeue { .. } | LineNote::Walk { .. })
            | (_, LineNote::Mark { .. } | LineNote::Call { .. } | LineNote::Recurse { .. })
            | (_, LineNote::Grow { .. })
            | (Program::Queue, LineNote::PrintLast { .. }) => 1,
            _ => 0,
        };
        for program in Program::ALL {
            for (n, k) in [(1, 1), (2, 5), (7, 3), (15, 1), (15, 30)] {
                let steps = Run::new(program, n, k).steps;
                let count = steps.iter().map(|step| work(program, step.note)).sum();
                assert_eq!(in_python(program, n, k).amount, Amount::Exactly { count });
            }
        }
    }

    #[test]
    fn the_estimate_for_a_long_list_is_within_three_percent() {
        for k in [1, 2, 3, 10, 1000, 999_983, 10u64.pow(18)] {
            let Amount::About { tenths, exponent } = in_python(Program::List, 1_000_000, k).amount
            else {
                panic!("it is not added up")
            };
            let estimate = f64::from(tenths) * 10f64.powf(f64::from(exponent) - 1.0);
            let ratio = estimate / cells_moved(1_000_000, k) as f64;
            assert!((ratio - 1.0).abs() < 0.03, "{k}: {ratio}");
        }
    }

    #[test]
    fn a_million_defeats_the_list_and_the_recursion() {
        let obstacles = Program::ALL.map(|program| in_python(program, 1_000_000, 3).obstacle);
        assert_eq!(obstacles, [Some(Obstacle::Time), None, None, Some(Obstacle::Stack), None]);
        let wide = cost(Program::List, CodeLanguage::Java, &7u8.into(), 3_000_000_000);
        assert_eq!(wide.obstacle, Some(Obstacle::Integers));
        let huge = cost(Program::Loop, CodeLanguage::Js, &UBig::from(10u8).pow(400), 3);
        assert_eq!(huge.amount, Amount::About { tenths: 10, exponent: 400 });
    }
}
