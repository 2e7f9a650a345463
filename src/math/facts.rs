//! The paper's results worked through for one n and k: the numbers of the theory view.

use dashu_int::UBig;

use super::cast::{to_u32, to_u64};
use super::error::Result;
use super::limits;
use super::neighbour::{Kind, neighbour};
use super::paper::closed_form::closed_form;
use super::paper::euler::euler_step;
use super::paper::extremal::{Hop, next_high_point};
use super::paper::extremal_low::next_low_point;
use super::pieces::Pieces;
use super::point::Point;
use super::work::Meter;

/// Named numbers. The names are those of the `data-fact` slots in `www/html/theory.html`.
pub(crate) type Facts = Vec<(&'static str, UBig)>;

/// Needs k ≥ 2.
pub(crate) fn facts(n: u64, k: u64, meter: &mut Meter) -> Result<Facts> {
    limits::PLOT_K.check("k", k)?;
    limits::THEORY_N.check("n", n)?;
    let here = point_at(n, k, meter)?;
    let mut facts: Facts = vec![("n", n.into()), ("k", k.into()), ("q", (k - 1).into())];
    let mut add = |named: &[(&'static str, u64)]| {
        facts.extend(named.iter().map(|&(name, value)| (name, UBig::from(value))));
    };
    add(&[
        ("j", here.value),
        ("nNext", n + 1),
        ("jPlusK", here.value + k),
        ("jNext", euler_step(n, here.value, k)),
    ]);

    // The recurrences start at 2k − 3, so a smaller n borrows the first piece where they apply.
    let anchor = n.max(3 * k);
    let high = Pieces::new(k, anchor - anchor / k - 2, anchor - 1, meter)?.high_points().last();
    let high = high.expect("no piece is longer than this range");
    let low = point_at(high.n + 1, k, meter)?;
    let next_high = narrow(next_high_point(UBig::from(high.n), high.value.into(), k));
    let next_low = narrow(next_low_point(UBig::from(low.n), low.value.into(), k));
    add(&[
        ("high", high.n),
        ("highJ", high.value),
        ("highR", next_high.r),
        ("highC", next_high.c),
        ("highBound", k - 2 - (high.n - high.value)),
        ("nextHigh", next_high.n),
        ("nextHighJ", next_high.j),
        ("low", low.n),
        ("lowJ", low.value),
        ("lowR", next_low.r),
        ("lowC", next_low.c),
        ("nextLow", next_low.n),
        ("pieceFrom", high.n - high.n / k.max(4)),
        ("pieceTo", next_low.n + next_low.n / k.max(4)),
    ]);

    // n = 1 is always fixed, so one is found.
    let fixed = neighbour(k, n + 1, Kind::Fixed, false, meter)?.map_or(1, |point| point.n);
    add(&[
        ("fixed", fixed),
        ("afterFixed", fixed + 1),
        ("afterFixedJ", euler_step(fixed, fixed, k)),
        ("fixedFrom", (fixed - fixed / k).saturating_sub(3).max(1)),
        ("fixedTo", fixed + fixed / k + 4),
    ]);

    let power = 1 << n.ilog2();
    add(&[("power", power), ("leftover", n - power), ("j2", to_u64(closed_form(n)?))]);
    facts.extend(jump_example(n, k));
    Ok(facts)
}

fn point_at(n: u64, k: u64, meter: &mut Meter) -> Result<Point> {
    Ok(Pieces::new(k, n, n, meter)?.points().next().expect("the range holds n"))
}

fn narrow(hop: Hop<UBig>) -> Hop<u64> {
    Hop { n: to_u64(hop.n), j: to_u64(hop.j), r: hop.r, c: hop.c }
}

/// A few of Knuth's steps from D = k·n, taken as one jump.
fn jump_example(n: u64, k: u64) -> Facts {
    let (q, d) = (k - 1, UBig::from(n) * k);
    let steps = to_u32(to_u64(&d).ilog(k)).clamp(1, 3);
    let (divisor, multiplier) = (q.pow(steps), k.pow(steps));
    let (upper, lower) = (&d / divisor, &d % divisor);
    let moved = (0..steps).fold(lower, |x, _| x + x.div_ceil(q));
    vec![
        ("jumpResult", &upper * multiplier + moved),
        ("jumpD", d),
        ("jumpT", steps.into()),
        ("jumpA", upper),
        ("jumpB", lower.into()),
        ("jumpMoved", moved.into()),
    ]
}
