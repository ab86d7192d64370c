//! The keyboard's size and position, which are kept for each way of holding the phone.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// From keys that a thumb can still hit to a keyboard that leaves half an upright screen free.
pub(crate) const HEIGHT_PERCENT: RangeInclusive<u16> = 70..=140;
/// Up to a little more than a row of keys.
const GAP_DP: RangeInclusive<u16> = 0..=64;
/// From keys that a fingertip can still hit to the width of a large phone.
const FLOAT_WIDTH_DP: RangeInclusive<u16> = 240..=480;

/// Where the keys lie across the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Form {
    /// Across the whole width.
    #[default]
    Full,
    /// One-handed, against the left edge.
    Left,
    /// One-handed, against the right edge.
    Right,
    /// In two halves, one for each thumb.
    Split,
    /// Small, above the app, wherever it is dragged.
    Floating,
}

/// A screen and the way that it is held. A large one is a tablet's, or an unfolded phone's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Posture {
    /// A phone that is higher than wide.
    #[default]
    Upright,
    /// A phone that is wider than high.
    Sideways,
    /// A large screen that is higher than wide.
    LargeUpright,
    /// A large screen that is wider than high.
    LargeSideways,
}

/// What was chosen in one [`Posture`]. `None` is a choice not made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Placement {
    /// Where the keys lie.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub form: Option<Form>,
    /// The height of the keys, in percent of the usual.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub height_percent: Option<u16>,
    /// The free space below the keys.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gap_dp: Option<u16>,
    /// Where a floating keyboard lies, from the left edge at 0 to the right at 100.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub float_x_percent: Option<u16>,
    /// Likewise, from the top to the bottom.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub float_y_percent: Option<u16>,
    /// The width of a floating keyboard.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub float_width_dp: Option<u16>,
}

impl Placement {
    /// These choices, and those of `earlier` where none is made; each within its range.
    pub(crate) fn or(self, earlier: Self) -> Self {
        let choose = |new: Option<u16>, old, range: RangeInclusive<u16>| {
            new.or(old).map(|n| n.clamp(*range.start(), *range.end()))
        };
        Self {
            form: self.form.or(earlier.form),
            height_percent: choose(self.height_percent, earlier.height_percent, HEIGHT_PERCENT),
            gap_dp: choose(self.gap_dp, earlier.gap_dp, GAP_DP),
            float_x_percent: choose(self.float_x_percent, earlier.float_x_percent, 0..=100),
            float_y_percent: choose(self.float_y_percent, earlier.float_y_percent, 0..=100),
            float_width_dp: choose(self.float_width_dp, earlier.float_width_dp, FLOAT_WIDTH_DP),
        }
    }
}
