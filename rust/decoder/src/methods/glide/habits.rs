//! How one person's strokes differ from the straight way between the keys.

use serde::{Deserialize, Serialize};

use super::plane::Vector;

/// How far right of and below the keys most people's paths run, in keys: the mean of the recordings.
const USUAL_OFFSET: Vector = Vector { x: 0.05, y: 0.1 };
/// No habit, and no stroke's part in one, is believed to be larger than this, in its own unit.
const LIMIT: f32 = 1.0;
/// What most people do counts as much as this many of the user's strokes.
const PRIOR_STROKES: f32 = 8.0;
/// Habits are averages over about this many strokes, so they follow a change of hand.
const MEMORY_STROKES: f32 = 30.0;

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
}

impl Manner {
    pub(super) fn offset(&self) -> Vector {
        USUAL_OFFSET + Vector { x: self.right, y: self.below }
    }

    fn values(&mut self) -> [&mut f32; 6] {
        let Self { right, below, corner_overshoot, end_overshoot, scatter, pace } = self;
        [right, below, corner_overshoot, end_overshoot, scatter, pace]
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
    pub(crate) fn learn(&mut self, surprise: Manner) {
        self.strokes = self.strokes.saturating_add(1);
        let strokes = (f32::from(self.strokes) + PRIOR_STROKES).min(MEMORY_STROKES);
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
