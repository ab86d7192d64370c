//! How one person's strokes differ from the straight way between the keys.

use serde::{Deserialize, Serialize};

use super::plane::Vector;
use crate::params::Weights;

/// No habit, and no stroke's part in one, is believed to be larger than this, in its own unit.
const LIMIT: f32 = 1.5;

/// How strokes differ from what was expected of them. Lengths are in key widths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Manner {
    /// How far right of the keys the path runs.
    pub(super) right: f32,
    /// How far below them.
    pub(super) below: f32,
    /// How far the finger runs past a key at which it reverses. Negative if it cuts corners.
    pub(super) corner_overshoot: f32,
    /// How far it runs past the last key.
    pub(super) end_overshoot: f32,
    /// The logarithm of how much more it scatters.
    pub(super) scatter: f32,
    /// The logarithm of how much longer it takes.
    pub(super) pace: f32,
    /// How much further out than the keys it runs at the left and right edges.
    pub(super) wider: f32,
    /// The same in the top and bottom rows.
    pub(super) taller: f32,
}

impl Manner {
    pub(super) fn offset(&self, weights: &Weights) -> Vector {
        Vector { x: weights.glide_offset_x + self.right, y: weights.glide_offset_y + self.below }
    }

    pub(super) fn stretch(&self) -> Vector {
        Vector { x: self.wider, y: self.taller }
    }

    fn values(&mut self) -> [&mut f32; 8] {
        let Self { right, below, corner_overshoot, end_overshoot, scatter, pace, wider, taller } = self;
        [right, below, corner_overshoot, end_overshoot, scatter, pace, wider, taller]
    }

    fn limited(mut self) -> Self {
        for value in self.values() {
            *value = if value.is_finite() { value.clamp(-LIMIT, LIMIT) } else { 0.0 };
        }
        self
    }
}

/// The user's average manner, compared with most people's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct GlideHabits {
    /// How many strokes it rests on.
    strokes: u16,
    pub(super) manner: Manner,
}

impl GlideHabits {
    /// Takes in one more stroke, given how it differed from the habits so far.
    pub(crate) fn learn(&mut self, surprise: Manner, weights: &Weights) {
        self.strokes = self.strokes.saturating_add(1);
        let strokes = (f32::from(self.strokes) + weights.glide_prior).min(weights.glide_memory).max(1.0);
        for (habit, change) in self.manner.values().into_iter().zip(surprise.limited().values()) {
            *habit += *change / strokes;
        }
        *self = self.sanitised();
    }

    /// A copy with every value in its range.
    pub(crate) fn sanitised(&self) -> Self {
        Self { manner: self.manner.limited(), ..*self }
    }
}
