//! Points too close to tell apart, as a shade that is darker where they are denser.

use super::projection::Projection;
use super::scene::{Scene, Shade};
use super::window::{RATIO_ONE, Scale};
use crate::draw::chart::pen::Pen;
use crate::draw::chart::raster::{Raster, ramp};
use crate::math::cast::{floor_index, floor_u64, to_u32};

/// The shades between the lightest and the darkest.
const TONES: usize = 64;
/// Densities closer than this factor do not get the whole ramp, or noise would look like structure.
const LEAST_CONTRAST: f64 = 40.0;

impl Shade {
    /// Its left and right edges, in pixels from the left of the frame.
    fn edges(&self, Projection { frame, .. }: &Projection) -> (f64, f64) {
        let next = (self.last_n + 1).min(frame.x.max);
        (frame.across(self.first_n) - frame.left, frame.across(next) - frame.left)
    }

    /// What the upright axis shows where J = n.
    fn full_height(&self, scale: Scale) -> f64 {
        let middle = self.first_n.midpoint(self.last_n);
        (if scale == Scale::Ratio { RATIO_ONE } else { middle }) as f64
    }

    /// Points to a square pixel, over the whole column.
    fn mean_density(&self, view: &Projection) -> f64 {
        let ((left, right), frame) = (self.edges(view), view.frame);
        let peak = floor_u64(self.full_height(view.scale)).clamp(frame.y.min, frame.y.max);
        let height = frame.bottom - frame.spot(self.first_n, peak).1;
        (self.last_n - self.first_n + 1) as f64 / ((right - left).max(0.5) * height.max(1.0))
    }

    /// The mean count of the parts that meet a stretch of J/n.
    fn mean_count(&self, bottom: f64, top: f64) -> f64 {
        let parts = self.counts.len();
        let part = |share: f64| floor_index(share * parts as f64).min(parts - 1);
        match &self.counts[..] {
            [only] => *only,
            counts => {
                let met = &counts[part(bottom)..=part(top)];
                met.iter().sum::<f64>() / met.len() as f64
            }
        }
    }
}

/// The densities that get the lightest and the darkest tone. Panels share them.
#[derive(Clone, Copy)]
pub(super) struct Contrast {
    least: f64,
    tones_per_octave: f64,
}

/// log₂ to within 0.09, which is finer than a tone and much quicker than the real thing.
fn octaves(value: f64) -> f64 {
    f64::from(to_u32(value.to_bits() >> 40)) / 4096.0
}

impl Contrast {
    pub fn of(scenes: &[Scene], views: &[Projection]) -> Self {
        let (mut least, mut most) = (f64::MAX, 0.0);
        for (scene, view) in scenes.iter().zip(views) {
            for density in scene.shades.iter().map(|shade| shade.mean_density(view)) {
                (least, most) = (density.min(least), density.max(most));
            }
        }
        let spread = (octaves(most) - octaves(least)).max(LEAST_CONTRAST.log2());
        Self { least: octaves(least), tones_per_octave: TONES as f64 / spread }
    }

    fn tone(self, density: f64) -> usize {
        floor_index((octaves(density) - self.least) * self.tones_per_octave).min(TONES - 1)
    }
}

/// Every point with J < k or J > n − k + 1 is extremal, so those zones are shaded blue.
pub(super) fn draw_shades(pen: &mut Pen, scene: &Scene, view: &Projection, contrast: Contrast) {
    if scene.shades.is_empty() {
        return;
    }
    let (theme, frame) = (pen.look.theme, view.frame);
    let pixels = |length: f64| floor_index(length.ceil()).max(1);
    let mut raster =
        Raster::new(pixels(frame.right - frame.left), pixels(frame.bottom - frame.top));
    let greys = ramp::<TONES>(theme.sparse, theme.dense);
    let blues = ramp::<TONES>(theme.paper.towards(theme.extremal, 0.45), theme.extremal);
    let levels: Vec<f64> = (0..=raster.down)
        .map(|row| frame.y.min as f64 + frame.y.offset(row as f64 / raster.down as f64))
        .collect();
    for shade in &scene.shades {
        let (left, right) = shade.edges(view);
        let first = floor_index(left + 0.5).min(raster.across - 1);
        let end = floor_index(right + 0.5).clamp(first + 1, raster.across);
        let to_share = 1.0 / shade.full_height(view.scale);
        let to_density = shade.counts.len() as f64 / (right - left).max(0.5);
        let blue_zone = (scene.k - 1) as f64 / shade.last_n as f64;
        let tone_of = |bottom: f64, top: f64| {
            let density = shade.mean_count(bottom, top) * (top - bottom) * to_density;
            (density > 0.0).then(|| contrast.tone(density))
        };
        // Most columns are even, and then equal rows have one tone.
        let is_even = shade.counts.len() == 1 && !frame.y.log;
        let even_tone = is_even.then(|| tone_of(0.0, (levels[1] - levels[0]) * to_share));
        for (row, level) in
            raster.pixels.chunks_exact_mut(raster.across).rev().zip(levels.windows(2))
        {
            let (bottom, top) = (level[0] * to_share, level[1] * to_share);
            if bottom >= 1.0 {
                break;
            }
            if let Some(tone) = even_tone.unwrap_or_else(|| tone_of(bottom, top)) {
                let middle = (bottom + top) / 2.0;
                let is_blue = middle < blue_zone || middle > 1.0 - blue_zone;
                let tones = if is_blue { &blues } else { &greys };
                row[first..end].fill(tones[tone]);
            }
        }
    }
    pen.raster((frame.left, frame.top), (frame.right, frame.bottom), &raster);
}
