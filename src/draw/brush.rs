//! What a moving picture needs from a canvas.

use crate::draw::Spot;
use crate::draw::localizer::Localizer;
use crate::draw::theme::Colour;

#[derive(Clone, Copy)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy)]
pub(crate) struct TextStyle {
    pub size: f64,
    pub colour: Colour,
    pub bold: bool,
    pub align: Align,
    /// Clockwise, in radians.
    pub turn: f64,
    /// Wider text is squeezed to this.
    pub most_width: f64,
}

impl TextStyle {
    pub fn new(size: f64, colour: Colour) -> Self {
        Self { size, colour, bold: false, align: Align::Centre, turn: 0.0, most_width: 1e4 }
    }
}

pub(crate) trait Brush {
    fn localizer(&self) -> &dyn Localizer;
    fn clear(&mut self, colour: Colour);
    /// For everything painted after it.
    fn set_opacity(&mut self, opacity: f64);
    fn disc(&mut self, centre: Spot, radius: f64, colour: Colour);
    fn ring(&mut self, centre: Spot, radius: f64, width: f64, colour: Colour);
    fn lines(&mut self, lines: &[(Spot, Spot)], width: f64, colour: Colour);
    fn polygon(&mut self, corners: &[Spot], colour: Colour);
    fn text(&mut self, text: &str, spot: Spot, style: TextStyle);
}
