//! The one transform between integers and positions. It subtracts before it converts to `f64`, so
//! a narrow window near 10^18 keeps every point apart.

use crate::math::cast::floor_u64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Axis {
    pub min: u64,
    pub max: u64,
    /// Needs min ≥ 1.
    pub log: bool,
}

impl Axis {
    pub fn contains(self, value: u64) -> bool {
        (self.min..=self.max).contains(&value)
    }

    pub fn span(self) -> u64 {
        self.max - self.min
    }

    /// 0 at `min` and 1 at `max`. Needs a value that the axis contains.
    pub fn fraction(self, value: u64) -> f64 {
        if self.span() == 0 {
            0.5
        } else {
            self.length(value - self.min) / self.length(self.span())
        }
    }

    /// How far past `min` the fraction lies. It may lie outside 0..=1.
    pub fn offset(self, fraction: f64) -> f64 {
        let length = fraction * self.length(self.span());
        if self.log { length.exp_m1() * self.min as f64 } else { length }
    }

    /// The last value at or before the fraction.
    pub fn value(self, fraction: f64) -> u64 {
        if fraction >= 1.0 {
            self.max
        } else {
            self.min + floor_u64(self.offset(fraction)).min(self.span())
        }
    }

    fn length(self, offset: u64) -> f64 {
        if self.log { (offset as f64 / self.min as f64).ln_1p() } else { offset as f64 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn forty_values_near_the_limit_are_evenly_spaced_on_both_scales() {
        for log in [false, true] {
            let axis = Axis { min: 10u64.pow(17), max: 10u64.pow(17) + 40, log };
            for step in 0..40u32 {
                let (value, fraction) = (axis.min + u64::from(step), f64::from(step) / 40.0);
                assert!((axis.fraction(value) - fraction).abs() < 1e-9);
                assert_eq!(axis.value(fraction + 0.01), value);
            }
        }
    }
}
