//! Every colour and type size of the pictures. Blue is for extremal points and red for fixed
//! points, and neither is used for anything else.

use crate::math::cast::round_i32;

/// 0xRRGGBB.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Colour(pub u32);

impl Colour {
    pub fn rgb(self) -> (u8, u8, u8) {
        let [_, red, green, blue] = self.0.to_be_bytes();
        (red, green, blue)
    }

    /// Opaque, as a raster holds it.
    pub fn pixel(self) -> [u8; 4] {
        (self.0 << 8 | 0xFF).to_be_bytes()
    }

    /// Black or white, whichever reads better on this colour.
    pub fn legible_ink(self) -> Self {
        let (red, green, _) = self.rgb();
        Self(if u32::from(red) + 3 * u32::from(green) > 470 { 0 } else { 0xFFFFFF })
    }

    /// This colour at a share of 0, and the other at 1.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let channel = |shift: u32| {
            let [from, to] = [self, other].map(|colour| f64::from(colour.0 >> shift & 0xFF));
            round_i32(from + (to - from) * share).cast_unsigned() << shift
        };
        Self(channel(16) | channel(8) | channel(0))
    }
}

/// J/n = 0, ⅓, ⅔ and 1, in either theme. A fixed point ends a climb, so red lies on the light end.
pub(crate) const ATLAS_STOPS: [Colour; 4] =
    [Colour(0x2A1838), Colour(0x7D4A7A), Colour(0xD9A45A), Colour(0xFDF6E0)];

pub(crate) const FONT: &str = "system-ui, sans-serif";

#[derive(Clone, Copy)]
pub(crate) struct Theme {
    pub paper: Colour,
    pub ink: Colour,
    pub soft_ink: Colour,
    pub grid: Colour,
    pub ordinary: Colour,
    /// A climb too steep to draw as a line.
    pub crowd: Colour,
    /// The two ends of a shade.
    pub sparse: Colour,
    pub dense: Colour,
    pub extremal: Colour,
    pub fixed: Colour,
    /// The counting pointer and an algorithm's hops.
    pub pointer: Colour,
    /// The survivor and the chosen n.
    pub chosen: Colour,
    pub seat: Colour,
    /// A seat as it says its number.
    pub counted: Colour,
    /// A guess or a vote.
    pub vote: Colour,
    pub series: [Colour; 5],
}

const LIGHT: Theme = Theme {
    paper: Colour(0xFFFFFF),
    ink: Colour(0x22211F),
    soft_ink: Colour(0x62605B),
    grid: Colour(0xEDEBE6),
    ordinary: Colour(0x8A8A8A),
    crowd: Colour(0xB4B4B4),
    sparse: Colour(0xCCCCCC),
    dense: Colour(0x5C5C5C),
    extremal: Colour(0x1A5FD6),
    fixed: Colour(0xDC1F26),
    pointer: Colour(0x9A6700),
    chosen: Colour(0x17713F),
    seat: Colour(0xF3EFE6),
    counted: Colour(0xF8CE5B),
    vote: Colour(0x83368F),
    series: [
        Colour(0x777777),
        Colour(0x9A6700),
        Colour(0x9B3D9B),
        Colour(0x22211F),
        Colour(0x17713F),
    ],
};

const DARK: Theme = Theme {
    paper: Colour(0x1F1F1E),
    ink: Colour(0xEEECE7),
    soft_ink: Colour(0xB0ADA6),
    grid: Colour(0x32322F),
    ordinary: Colour(0x8F8F8F),
    crowd: Colour(0x686868),
    sparse: Colour(0x4C4C4C),
    dense: Colour(0xB8B8B8),
    extremal: Colour(0x5EA0FF),
    fixed: Colour(0xFF5A5A),
    pointer: Colour(0xF0C04A),
    chosen: Colour(0x62D394),
    seat: Colour(0x3A3935),
    counted: Colour(0x86620F),
    vote: Colour(0xDD92DD),
    series: [
        Colour(0x9A9A9A),
        Colour(0xF0C04A),
        Colour(0xDD92DD),
        Colour(0xEEECE7),
        Colour(0x62D394),
    ],
};

/// The size and style of one picture.
#[derive(Clone, Copy)]
pub(crate) struct Look {
    pub width: f64,
    pub height: f64,
    /// Device pixels to a CSS pixel.
    pub ratio: f64,
    /// Enlarges type and markers.
    pub zoom: f64,
    pub theme: Theme,
}

impl Look {
    pub fn new(width: f64, height: f64, ratio: f64, dark: bool, projector: bool) -> Self {
        let mut theme = if dark { DARK } else { LIGHT };
        if projector {
            (theme.ordinary, theme.soft_ink) = (theme.soft_ink, theme.ink);
        }
        let zoom = if projector {
            (width / 520.0).clamp(1.0, 1.7)
        } else {
            (height / 560.0).clamp(1.0, 1.2)
        };
        Self { width, height, ratio, zoom, theme }
    }

    pub fn type_size(&self) -> f64 {
        12.5 * self.zoom
    }
}
