//! From one fixed point to the next, run by run. For k = 3 this is Bello-Cruz and
//! Quintero-Contreras's recurrence (Integers 24 (2024), A115). `docs/research.md` derives it.
//!
//! With q = k − 1, a term D of Knuth's sequence stands for the high point n = ⌊(D − 1)/q⌋, whose
//! seat falls short of n by g = (D − 1) mod q. With r = q − 1 − g, a step multiplies D + r by k/q.

use std::collections::VecDeque;

use dashu_int::UBig;
use dashu_int::ops::DivRem;
use serde::Serialize;
use tsify::Tsify;

use crate::math::cast::{to_u64, to_usize};
use crate::math::error::Result;
use crate::math::graph::fixed_points::fixed_points_from;
use crate::math::graph::point::Point;
use crate::math::limits;
use crate::math::logarithm::{growth_per_step, ln_ratio};
use crate::math::subject::Subject;
use crate::math::work::Meter;

/// A long way is written out for this many runs at each end.
const RUNS_AT_EACH_END: usize = 5;
/// More arcs than this would hide the plot.
const MOST_HOPS: usize = 60;
/// Units of work for one run on long integers.
const RUN_WORK: f64 = 150.0;

/// m terms in a row that fall short by the same g, from a D with D + r = q^m·u.
struct Run {
    d: UBig,
    g: u64,
    m: u32,
    u: UBig,
}

/// A run, with its long numbers as digits.
#[derive(Serialize, Tsify)]
#[tsify(large_number_types_as_bigints)]
pub struct WrittenRun {
    d: String,
    g: u64,
    r: u64,
    m: u32,
    u: String,
    /// The high points. There is none for a term that stands for the same n as the one before.
    ns: Vec<String>,
}

/// The way from one fixed point to the next.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct Link {
    point: String,
    /// k·point + 2.
    first_term: String,
    /// All the runs, or as many from the start as from the end.
    runs: Vec<WrittenRun>,
    left_out: u64,
    last_term: String,
    next: String,
    /// This point, the near misses and the next point, unless they are too many or too large.
    hops: Vec<Point>,
}

impl Run {
    /// The run that starts at a term, unless that is a fixed point's.
    fn at(d: &UBig, q: u64) -> Option<Self> {
        let (n, g) = (d - 1u8).div_rem(q);
        if g == 0 {
            return None;
        }
        // D + r = q·(n + 1).
        let (mut m, mut u) = (1, n + 1u8);
        while &u % q == 0 {
            (m, u) = (m + 1, u / q);
        }
        Some(Self { d: d.clone(), g, m, u })
    }

    /// k^m·u − r.
    fn next_term(&self, k: u64) -> UBig {
        UBig::from(k).pow(to_usize(self.m.into())) * &self.u - (k - 2 - self.g)
    }

    /// The first n + 1 is q^(m − 1)·u, and each of the others trades a factor q for a k.
    fn high_points(&self, k: u64) -> Vec<UBig> {
        let m = to_usize(self.m.into());
        let high = |i| UBig::from(k).pow(i) * UBig::from(k - 1).pow(m - 1 - i) * &self.u - 1u8;
        (0..m).map(high).filter(|n| *n > UBig::from(self.g)).collect()
    }

    fn written(&self, k: u64) -> WrittenRun {
        let Self { ref d, g, m, ref u } = *self;
        let ns = self.high_points(k).iter().map(UBig::to_string).collect();
        WrittenRun { d: d.to_string(), g, r: k - 2 - g, m, u: u.to_string(), ns }
    }
}

/// The way on from the fixed point with this index, counted from 1.
pub(crate) fn link(k: u64, index: u64, meter: &mut Meter) -> Result<Link> {
    // With k = 1 every n is fixed, and there are no terms.
    limits::PLOT_K.check(Subject::K, k)?;
    limits::PLOT_K.check(Subject::K, k - 1)?;
    // The engine's next point only says how long the way is.
    let ends = fixed_points_from(k, index, 2, meter)?;
    let (point, q) = (&ends[0], k - 1);
    meter.plan(Subject::IndexAndK, ln_ratio(&ends[1], point) / growth_per_step(k) * RUN_WORK)?;

    let first_term = point * k + 2u8;
    let (mut d, mut runs, mut left_out) = (first_term.clone(), VecDeque::new(), 0);
    let mut climbs = vec![(point.clone(), 0)];
    while let Some(run) = Run::at(&d, q) {
        meter.spend(RUN_WORK);
        d = run.next_term(k);
        if climbs.len() <= MOST_HOPS {
            climbs.extend(run.high_points(k).into_iter().map(|n| (n, run.g)));
        }
        runs.push_back(run);
        if runs.len() > 2 * RUNS_AT_EACH_END {
            runs.remove(RUNS_AT_EACH_END);
            left_out += 1;
        }
    }
    let next = (&d - 1u8) / q;
    climbs.push((next.clone(), 0));
    if climbs.len() > MOST_HOPS || next > UBig::from(limits::PLOT_N.most) {
        climbs.clear();
    }
    Ok(Link {
        point: point.to_string(),
        first_term: first_term.to_string(),
        runs: runs.iter().map(|run| run.written(k)).collect(),
        left_out,
        last_term: d.to_string(),
        next: next.to_string(),
        hops: climbs.iter().map(|(n, g)| Point::classify(to_u64(n), to_u64(n) - g, k)).collect(),
    })
}

/// Each fixed point of J_3 extends these digits of the one before (Integers 26 (2026), A54).
pub(crate) fn in_base_three_halves(mut number: u64) -> String {
    let mut digits = String::new();
    while number > 0 {
        // 2·number = 3·rest + digit, without the doubling that could overflow.
        digits.insert(0, ['0', '2', '1'][to_usize(number % 3)]);
        number -= number.div_ceil(3);
    }
    digits
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{fixed_point, pieces};

    fn worked(k: u64, index: u64) -> Link {
        link(k, index, &mut Meter::capped()).unwrap()
    }

    /// The ends (n, J) of the climbs, by Euler's recurrence alone.
    fn ends_of_climbs(k: u64, last_n: u64) -> Vec<(u64, u64)> {
        let (mut seat, mut ends) = (1, Vec::new());
        for n in 1..=last_n {
            if seat + k > n + 1 {
                ends.push((n, seat));
            }
            seat = (seat + k - 1) % (n + 1) + 1;
        }
        ends
    }

    #[test]
    fn runs_and_hops_are_the_climbs_that_euler_finds_between_two_fixed_points() {
        for k in (2..=70).chain([100, 257, 1000]) {
            let ends = ends_of_climbs(k, 100_000);
            let fixed: Vec<usize> =
                (0..ends.len()).filter(|at| ends[*at].0 == ends[*at].1).collect();
            assert!(fixed.len() > 1, "k={k}");
            for (index, pair) in (1..).zip(fixed.windows(2)) {
                let (way, link) = (&ends[pair[0]..=pair[1]], worked(k, index));
                let misses: Vec<(u64, u64)> = (link.runs.iter())
                    .flat_map(|run| run.ns.iter().map(|n| (n.parse().unwrap(), run.g)))
                    .map(|(n, g)| (n, n - g))
                    .collect();
                assert_eq!(link.next, ends[pair[1]].0.to_string(), "k={k}");
                assert!(misses.iter().all(|miss| way.contains(miss)), "k={k} index={index}");
                assert!(link.left_out > 0 || misses.len() == way.len() - 2, "k={k} index={index}");
                let hops: Vec<_> = link.hops.iter().map(|hop| (hop.n, hop.value)).collect();
                assert_eq!(hops, if way.len() > MOST_HOPS { &[] } else { way }, "k={k}");
            }
        }
    }

    #[test]
    fn far_along_it_ends_on_the_engines_next_point() {
        for (k, index) in (2..=40).flat_map(|k| [(k, 40), (k, 300)]).chain([(9973, 40)]) {
            assert_eq!(worked(k, index).next, fixed_point(k, index + 1).unwrap().to_string());
        }
    }

    #[test]
    fn from_51_two_climbs_end_one_short_for_k_4() {
        let Link { point, runs, next, .. } = worked(4, 4);
        let [WrittenRun { d, g: 1, r: 1, m: 2, u, ns }] = &runs[..] else { panic!("one run") };
        assert_eq!([&point, d, u, &ns.join(" "), &next], ["51", "206", "23", "68 91", "122"]);
    }

    #[test]
    fn each_point_of_three_extends_the_digits_of_the_last_by_one_for_each_climb() {
        let points = pieces(3, 1, 10u64.pow(18)).unwrap().fixed_points();
        let digits: Vec<String> = points.map(|point| in_base_three_halves(point.n)).collect();
        assert_eq!(digits[..5], ["2", "21", "210112", "2101121", "210112102"]);
        for (index, pair) in (1..).zip(digits.windows(2)) {
            let added = pair[1].strip_prefix(&pair[0]).unwrap();
            assert_eq!(added.len(), worked(3, index).hops.len() - 1);
        }
    }
}
