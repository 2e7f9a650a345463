//! One person, from the waist up. Lengths are in units of the figure's radius, from its middle.

use std::f64::consts::PI;

use super::wardrobe::{EYES, GOLD, Hairstyle, Outfit};
use crate::draw::proof::stage::Stage;
use crate::draw::theme::Colour;
use crate::draw::{Spot, mix};

const HEAD: Spot = (0.0, -0.44);
const HEAD_RADIUS: f64 = 0.42;

/// How far each arm is raised, from 0, at rest, to 1.
#[derive(Clone, Copy, Default)]
pub(super) struct Pose {
    left: f64,
    right: f64,
}

impl Pose {
    /// So many seconds into a goodbye. The hand is up and still once `until` have passed.
    pub fn waving(seconds: f64, until: f64) -> Self {
        let swing = 0.13 * (14.0 * seconds.min(until)).sin();
        Self { left: 0.0, right: (6.0 * seconds).min(0.87 + swing) }
    }

    pub fn cheering(share: f64) -> Self {
        Self { left: 0.9 * share, right: 0.9 * share }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Figure {
    pub spot: Spot,
    pub radius: f64,
    pub outfit: Outfit,
    pub pose: Pose,
    /// On the shirt.
    pub number: Option<u32>,
}

/// Points of a circle, between two angles in half turns clockwise from the right.
fn arc((x, y): Spot, radius: f64, from: f64, to: f64) -> impl Iterator<Item = Spot> {
    const PARTS: u32 = 16;
    (0..=PARTS).map(move |part| {
        let (sin, cos) = (PI * mix(from, to, f64::from(part) / f64::from(PARTS))).sin_cos();
        (x + radius * cos, y + radius * sin)
    })
}

impl Figure {
    pub fn paint(&self, stage: &mut Stage) {
        self.hair_behind(stage);
        self.arm(stage, -1.0, self.pose.left);
        self.arm(stage, 1.0, self.pose.right);
        self.body(stage);
        self.disc(stage, HEAD, HEAD_RADIUS, self.outfit.skin);
        self.hair_in_front(stage);
        self.face(stage);
    }

    pub fn crown(&self, stage: &mut Stage) {
        let peaks = [(-0.38, -1.2), (-0.17, -1.0), (0.0, -1.28), (0.17, -1.0), (0.38, -1.2)];
        self.shape(stage, peaks.into_iter().chain([(0.3, -0.76), (-0.3, -0.76)]), GOLD);
    }

    fn at(&self, (x, y): Spot) -> Spot {
        (self.spot.0 + self.radius * x, self.spot.1 + self.radius * y)
    }

    fn disc(&self, stage: &mut Stage, centre: Spot, radius: f64, colour: Colour) {
        stage.brush.disc(self.at(centre), radius * self.radius, colour);
    }

    fn shape(&self, stage: &mut Stage, corners: impl Iterator<Item = Spot>, colour: Colour) {
        let corners: Vec<Spot> = corners.map(|corner| self.at(corner)).collect();
        stage.brush.polygon(&corners, colour);
    }

    fn body(&self, stage: &mut Stage) {
        let outline = arc((-0.2, 0.34), 0.36, 1.0, 1.5)
            .chain(arc((0.2, 0.34), 0.36, 1.5, 2.0))
            .chain(arc((0.42, 0.76), 0.14, 0.0, 0.5))
            .chain(arc((-0.42, 0.76), 0.14, 0.5, 1.0));
        self.shape(stage, outline, self.outfit.shirt);
        if let Some(number) = self.number {
            let (spot, ink) = (self.at((0.0, 0.46)), self.outfit.shirt.legible_ink());
            stage.bold(&number.to_string(), spot, 0.7 * self.radius, 1.05 * self.radius, ink);
        }
    }

    fn arm(&self, stage: &mut Stage, side: f64, raised: f64) {
        let (sin, cos) = (PI * mix(0.14, 0.9, raised)).sin_cos();
        let reach = mix(0.46, 0.62, raised);
        let (shoulder, hand) =
            ((side * 0.44, 0.22), (side * (0.44 + reach * sin), 0.22 + reach * cos));
        stage.line(self.at(shoulder), self.at(hand), 0.22 * self.radius, self.outfit.shirt);
        self.disc(stage, hand, 0.13, self.outfit.skin);
    }

    fn hair_behind(&self, stage: &mut Stage) {
        let Outfit { hair, style, .. } = self.outfit;
        match style {
            Hairstyle::Long => {
                let ends = [(0.52, 0.08), (-0.52, 0.08)];
                self.shape(stage, arc(HEAD, 0.49, 1.0, 2.0).chain(ends), hair);
            }
            Hairstyle::Curly => {
                let curls = arc(HEAD, 0.38, 0.97, 2.03).step_by(2);
                curls.for_each(|curl| self.disc(stage, curl, 0.16, hair));
            }
            Hairstyle::Bunches => {
                self.disc(stage, (-0.42, -0.72), 0.18, hair);
                self.disc(stage, (0.42, -0.72), 0.18, hair);
            }
            Hairstyle::Short | Hairstyle::Cap => {}
        }
    }

    fn hair_in_front(&self, stage: &mut Stage) {
        let Outfit { hair, style, .. } = self.outfit;
        let top = |dip: f64| arc(HEAD, HEAD_RADIUS + 0.04, 1.0 + dip, 2.0 - dip);
        match style {
            Hairstyle::Short => {
                self.shape(stage, top(0.02).chain([(0.24, -0.66), (-0.3, -0.6)]), hair)
            }
            Hairstyle::Long | Hairstyle::Bunches => {
                self.shape(stage, top(0.02).chain([(0.0, -0.7)]), hair)
            }
            Hairstyle::Curly => self.shape(stage, top(0.16), hair),
            Hairstyle::Cap => {
                self.shape(stage, top(0.09), hair);
                stage.line(self.at((0.0, -0.62)), self.at((0.66, -0.62)), 0.11 * self.radius, hair);
            }
        }
    }

    fn face(&self, stage: &mut Stage) {
        self.disc(stage, (-0.15, -0.43), 0.048, EYES);
        self.disc(stage, (0.15, -0.43), 0.048, EYES);
        let (lip, is_laughing) = ((0.0, -0.32), self.pose.left > 0.0);
        let upper = arc((0.0, -0.4), 0.21, 0.76, 0.24).filter(|_| !is_laughing);
        self.shape(stage, arc(lip, 0.175, 0.12, 0.88).chain(upper), EYES);
    }
}
