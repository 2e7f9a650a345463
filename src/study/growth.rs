//! By what factor each point of a list exceeds the one before: as predicted, and as measured.

use std::f64::consts::LN_10;

use crate::math::cast::{to_u64, to_usize};
use crate::math::graph::point_list::Series;
use crate::math::logarithm::growth_per_step;

/// Slopes are in powers of ten for each point.
pub(crate) struct Growth {
    /// The index, from 1, of the point from which growth is steady.
    pub first: u64,
    pub predicted: f64,
    /// From that point to the last.
    pub measured: f64,
}

/// `logs` holds log₁₀ of the first, second, … point. Nothing if too few of them grow steadily.
///
/// Past the k-th climb, each is about k/q times as long as the last. If one in q ends on a fixed
/// point, which is only a heuristic, those grow by (k/q)^q.
pub(crate) fn growth(series: Series, k: u64, logs: &[f64]) -> Option<Growth> {
    let (first, climbs) = if series == Series::Fixed { (1, k.saturating_sub(1)) } else { (k, 1) };
    let gaps = to_u64(logs.len()).saturating_sub(first);
    (k > 1 && gaps > 0).then(|| Growth {
        first,
        predicted: climbs as f64 * growth_per_step(k) / LN_10,
        measured: (logs[logs.len() - 1] - logs[to_usize(first - 1)]) / gaps as f64,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::graph::point_list::point_list;
    use crate::math::logarithm::log10;
    use crate::math::work::Meter;

    fn factors(series: Series, k: u64, count: u64) -> Option<(f64, f64)> {
        let points = point_list(series, k, 1, count, &mut Meter::capped()).unwrap();
        let logs: Vec<f64> = points.iter().map(|(n, _)| log10(n)).collect();
        growth(series, k, &logs).map(|it| (10f64.powf(it.predicted), 10f64.powf(it.measured)))
    }

    #[test]
    fn the_first_five_fixed_points_of_three_go_from_1_to_46() {
        let (predicted, measured) = factors(Series::Fixed, 3, 5).unwrap();
        assert!((predicted - 2.25).abs() < 1e-9 && (measured.powi(4) - 46.0).abs() < 1e-9);
    }

    #[test]
    fn over_3000_points_the_measured_factor_is_within_three_per_cent() {
        for k in 2..=15 {
            for series in [Series::Fixed, Series::High, Series::Low] {
                let (predicted, measured) = factors(series, k, 3000).unwrap();
                assert!((measured / predicted - 1.0).abs() < 0.03, "k={k}: {measured}");
            }
        }
    }

    #[test]
    fn there_is_no_slope_without_two_steady_points() {
        for (series, k, count) in
            [(Series::Fixed, 1, 9), (Series::Fixed, 3, 1), (Series::Low, 9, 9)]
        {
            assert!(factors(series, k, count).is_none());
        }
    }
}
