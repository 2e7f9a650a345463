//! Many survivors for one k, in one walk.

use dashu_int::UBig;

use super::leaver::{seat_work, standard_seat};
use crate::math::cast::{to_u32, to_u64, to_usize};
use crate::math::engine::orbit::Orbit;
use crate::math::engine::route::{SHORT_WALK, work_saved_by_hull};
use crate::math::engine::walk::{WORD_LIMIT, Walk};
use crate::math::error::{Error, Result};
use crate::math::limits;
use crate::math::subject::Subject;
use crate::math::work::Meter;

/// J_k(n) for each n, in the order given. It shares one walk among them all.
///
/// ```
/// assert_eq!(josephus::survivors(&[41, 5, 13], 3)?, [31, 4, 13]);
/// # Ok::<(), josephus::Error>(())
/// ```
///
/// # Errors
/// Each n must be at least 1, and there may be 5,000,000 of them. k is as for
/// [`survivor`](crate::survivor).
pub fn survivors(ns: &[u64], k: u64) -> Result<Vec<u64>> {
    let mut values = ns.to_vec();
    replace_with_survivors(&mut values, k, &mut Meter::capped())?;
    Ok(values)
}

pub(crate) fn check_batch_length(length: usize) -> Result<()> {
    if to_u64(length) > limits::BATCH.most {
        return Err(limits::BATCH.exceeded_by(Subject::LengthOfNs));
    }
    Ok(())
}

pub(crate) fn replace_with_survivors(ns: &mut [u64], k: u64, meter: &mut Meter) -> Result<()> {
    limits::K.check(Subject::K, k)?;
    check_batch_length(ns.len())?;
    if ns.contains(&0) {
        return Err(Error::Zero { argument: Subject::EachOfNs.name() });
    }
    let Some(&largest) = ns.iter().max().filter(|_| k > 1) else { return Ok(()) };
    meter.plan(Subject::NsAndK, seat_work(&largest.into(), k, &UBig::ZERO))?;

    let long_walk = if meter.has_listener() { 0 } else { SHORT_WALK };
    let mut sweep = Sweep { k, walk: Walk::new(k, 0), long_walk, beyond_words: None };
    if ns.is_sorted() {
        meter.plan(Subject::NsAndK, work_of_stops(k, largest, ns.iter().copied()))?;
        for n in ns {
            *n = sweep.survivor(*n, meter);
        }
    } else {
        let place = |index: &u32| to_usize((*index).into());
        let mut ascending: Vec<u32> = (0..to_u32(ns.len())).collect();
        ascending.sort_unstable_by_key(|index| ns[place(index)]);
        let stops = ascending.iter().map(|index| ns[place(index)]);
        meter.plan(Subject::NsAndK, work_of_stops(k, largest, stops))?;
        for index in &ascending {
            let n = &mut ns[place(index)];
            *n = sweep.survivor(*n, meter);
        }
    }
    Ok(())
}

/// The walk leaves the hull at each n, so it saves less than a walk to the largest alone.
fn work_of_stops(k: u64, largest: u64, ascending: impl Iterator<Item = u64>) -> f64 {
    let saved = |from: u64, to: u64| work_saved_by_hull(k, from, to.min(WORD_LIMIT));
    let without_stops = saved(0, largest);
    if without_stops == 0.0 {
        return 0.0;
    }
    let mut last = 0;
    without_stops - ascending.map(|n| saved(std::mem::replace(&mut last, n), n)).sum::<f64>()
}

/// Answers for n in ascending order, each going on from the last.
struct Sweep {
    k: u64,
    walk: Walk,
    /// A walk of at least this length is planned and reported.
    long_walk: u64,
    beyond_words: Option<(Orbit, UBig)>,
}

impl Sweep {
    #[inline(always)]
    fn survivor(&mut self, n: u64, meter: &mut Meter) -> u64 {
        if n > WORD_LIMIT {
            return self.large_survivor(n.into(), meter);
        }
        if n >= self.walk.a + self.long_walk {
            self.walk.advance_reporting(n, meter);
        }
        self.walk.advance(n);
        self.walk.seat(n)
    }

    #[cold]
    fn large_survivor(&mut self, n: UBig, meter: &mut Meter) -> u64 {
        if self.k == 2 {
            return to_u64(standard_seat(&n, 2, &UBig::ZERO, meter));
        }
        self.walk.advance_reporting(WORD_LIMIT, meter);
        let (orbit, term) =
            self.beyond_words.get_or_insert_with(|| (Orbit::new(self.k), self.walk.term()));
        *term = orbit.advance(term.clone(), &(&n * (self.k - 1)), meter);
        to_u64(n * self.k - &*term)
    }
}
