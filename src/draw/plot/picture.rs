//! The whole plot: frame, diagonal, points, the chosen n and an algorithm's hops.

use plotters_backend::text_anchor::HPos;

use super::marks::{draw_fixed_points, draw_points};
use super::projection::Projection;
use super::scene::Scene;
use super::shade::{Contrast, draw_shades};
use super::window::{PlotWindow, RATIO_ONE, RATIO_PLACES, Scale};
use crate::draw::chart::axis::Axis;
use crate::draw::chart::frame::{Dimension, Field, Frame};
use crate::draw::chart::pen::{Pen, Shape};
use crate::draw::chart::ticks::Unit;
use crate::draw::localizer::Label;
use crate::draw::{Spot, along_hop, distance};
use crate::math::graph::point::{NO_K, Point};
use crate::text::print::subscript;

pub(crate) struct Picture {
    /// One panel for each, from the top. They need to lie within the window.
    pub scenes: Vec<Scene>,
    pub window: PlotWindow,
    /// The chosen n in each panel, as far as it is known.
    pub chosen: Vec<Point>,
    /// These belong to the first panel.
    pub hops: Vec<Point>,
    pub with_legend: bool,
}

impl Picture {
    /// Returns each panel's projection.
    pub fn draw(&self, pen: &mut Pen) -> Vec<Projection> {
        let views = self.draw_frames(pen);
        let contrast = Contrast::of(&self.scenes, &views);
        for (panel, (scene, view)) in self.scenes.iter().zip(&views).enumerate() {
            draw_shades(pen, scene, view, contrast);
            draw_diagonal(pen, view);
            draw_points(pen, scene, view);
            if panel == 0 {
                self.draw_hops(pen, view);
            }
            if let Some(point) = self.chosen.get(panel).filter(|point| view.shows(**point)) {
                let radius = 9.0 * view.marker_scale(pen.look.zoom);
                pen.marker(Shape::Ring, view.spot(*point), radius, pen.look.theme.chosen);
                if panel == 0 {
                    draw_flag(pen, view, *point, radius, scene);
                }
            }
            draw_fixed_points(pen, scene, view);
        }
        views
    }

    fn draw_frames(&self, pen: &mut Pen) -> Vec<Projection> {
        let (theme, scale) = (pen.look.theme, self.window.scale);
        let (unit, divisor) = match scale {
            Scale::Ratio => (Unit::Decimal(RATIO_PLACES), " / n"),
            _ => (Unit::Whole, ""),
        };
        let title = |scene: &Scene| match scene.k {
            NO_K => format!("L(n){divisor}"),
            k => format!("J{}(n){divisor}", subscript(k)),
        };
        let titles: Vec<String> = self.scenes.iter().map(title).collect();
        let legend = [
            (Shape::Dot, theme.ordinary, Label::Ordinary),
            (Shape::Down, theme.extremal, Label::LowExtremal),
            (Shape::Up, theme.extremal, Label::HighExtremal),
            (Shape::Diamond, theme.fixed, Label::Fixed),
            (Shape::Dashes, theme.soft_ink, Label::Diagonal),
            (Shape::Ramp(theme.sparse), theme.dense, Label::Denser),
        ];
        let legend_of_game = [
            (Shape::Dot, theme.ordinary, Label::Ordinary),
            (Shape::Diamond, theme.fixed, Label::Fixed),
            (Shape::Dashes, theme.soft_ink, Label::GameDiagonal),
        ];
        let is_unshaded = self.scenes.iter().all(|scene| scene.shades.is_empty());
        let frames = Frame::draw_field(
            pen,
            &Dimension { axis: self.window.axis(), unit: Unit::Whole, title: "n" },
            &Dimension { axis: self.fitted_axis(), unit, title: "" },
            match self.scenes[0].k {
                _ if !self.with_legend => &[],
                NO_K => &legend_of_game,
                _ => &legend[..legend.len() - usize::from(is_unshaded)],
            },
            Field::Panels(&titles),
        );
        if frames.len() > 1 {
            for (scene, frame) in self.scenes.iter().zip(&frames) {
                let spot = (frame.right, frame.top - 1.5 * pen.look.type_size());
                let name = format!("k = {}", pen.localizer.integer(scene.k));
                pen.text(&name, spot, HPos::Right, theme.ink);
            }
        }
        frames.into_iter().map(|frame| Projection { frame, scale }).collect()
    }

    /// The point of a panel nearest to a spot. Marked points pull a little harder, as their
    /// markers are larger.
    pub fn nearest(&self, panel: usize, view: &Projection, spot: Spot) -> Option<Point> {
        let remoteness = |point: &Point| {
            let pull = if point.fixed { 3.0 } else { 1.5 * f64::from(point.low || point.high) };
            let gap = distance(view.spot(*point), spot);
            gap - pull.min(0.6 * gap)
        };
        let scored = self.scenes[panel].points().map(|point| (remoteness(&point), point));
        scored.min_by(|left, right| left.0.total_cmp(&right.0)).map(|(_, point)| point)
    }

    fn fitted_axis(&self) -> Axis {
        let scale = self.window.scale;
        let heights = self.scenes.iter().flat_map(Scene::points).map(|point| scale.height(point));
        let (min, max) = heights
            .fold(None, |ends, height| {
                let (min, max) = ends.unwrap_or((height, height));
                Some((height.min(min), height.max(max)))
            })
            .unwrap_or((1, 1));
        // An axis that nearly reaches 0, or a ratio of 1, reads better if it does.
        let slack = (max - min) / 8;
        Axis {
            min: if scale != Scale::LogLog && min <= slack { 0 } else { min },
            max: if scale == Scale::Ratio && RATIO_ONE - max <= slack { RATIO_ONE } else { max },
            log: scale == Scale::LogLog,
        }
    }

    fn draw_hops(&self, pen: &mut Pen, view: &Projection) {
        let colour = pen.look.theme.pointer;
        let landings: Vec<Spot> = self
            .hops
            .iter()
            .filter(|point| view.shows(**point))
            .map(|point| view.spot(*point))
            .collect();
        for pair in landings.windows(2) {
            let ((x0, y0), (x1, y1)) = (pair[0], pair[1]);
            let lift = (0.3 * (x1 - x0)).min(y0.min(y1) - view.frame.top + 8.0);
            let arc = |share| along_hop(pair[0], pair[1], lift, share);
            let parts = if lift > 3.0 { 8 } else { 1 };
            let spots: Vec<Spot> =
                (0..=parts).map(|part| arc(f64::from(part) / f64::from(parts))).collect();
            pen.path(&spots, 1.5, colour);
        }
        if let Some(last) = landings.last() {
            pen.marker(Shape::Ring, *last, 8.0, colour);
        }
    }
}

fn draw_diagonal(pen: &mut Pen, view: &Projection) {
    let Frame { x, y, .. } = view.frame;
    let (first, last) = if view.scale == Scale::Ratio {
        (x.min, x.max)
    } else {
        (x.min.max(y.min), x.max.min(y.max))
    };
    let [from, to] = [first, last].map(|n| Point::classify(n, n, 1));
    if first < last && view.shows(from) {
        pen.dashes(view.spot(from), view.spot(to), pen.look.theme.soft_ink);
    }
}

fn draw_flag(pen: &mut Pen, view: &Projection, point: Point, ring: f64, scene: &Scene) {
    let (look, (x, y)) = (pen.look, view.spot(point));
    let (radius, top) = (9.0 * look.zoom, view.frame.top);
    let label = format!("n = {}", pen.localizer.compact(point.n));
    let half_width = pen.text_width(&label) / 2.0 + 3.0;
    let centre = x.max(view.frame.left + half_width - radius / 2.0).min(look.width - half_width);
    // The label takes the first level at which it meets neither its ring nor a fixed point.
    let fixed = view.spots(&scene.fixed, |_| true);
    let is_clear = |level: &f64| {
        let misses = |spot: &Spot| {
            (spot.0 - centre).abs() > half_width + radius || (spot.1 - level).abs() > 1.7 * radius
        };
        (y - level).abs() > 2.2 * radius && fixed.iter().all(misses)
    };
    let levels =
        [top + 0.3 * radius, view.frame.bottom - 2.5 * radius, (top + view.frame.bottom) / 2.0];
    // On the ratio scale the high points run along the top.
    let skipped = usize::from(view.scale == Scale::Ratio);
    let level = levels.into_iter().skip(skipped).find(is_clear).unwrap_or(levels[0]);
    pen.bar((x, y + ring.copysign(level - y)), (x, level), 1.0, look.theme.chosen);
    pen.rectangle(
        (centre - half_width, level - radius),
        (centre + half_width, level + radius),
        look.theme.chosen,
    );
    pen.text(&label, (centre, level + 0.5), HPos::Center, look.theme.paper);
}
