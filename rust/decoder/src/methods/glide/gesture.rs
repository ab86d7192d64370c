//! Telling a glide from a tap.

use super::trace::usable;
use crate::geometry::{Geometry, Point, StrokePoint};

/// A finger that never gets this far from where it landed has tapped, in keys. The shortest
/// recorded glide between two keys covers 0.77.
const TAP_REACH_KEYS: f32 = 0.65;
/// A finger that gets this far has glided, however briefly, in keys.
const GLIDE_REACH_KEYS: f32 = 1.2;
/// How long a glide of the least reach must last: twice a slow tap. The time falls evenly to
/// nothing at [`GLIDE_REACH_KEYS`].
const SHORT_GLIDE_MS: f32 = 260.0;
/// A stroke from the upper half of the space bar is a glide that missed its first letter if it
/// rises this many rows, which takes it clear of the bottom row.
const CLIMB_ROWS: f32 = 1.5;

/// What one finger did between landing and lifting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// It tapped here, even if it slid a little afterwards.
    Tap(Point),
    /// It slid across letters to write a word.
    Glide,
}

impl Geometry {
    /// Tells a glide from a tap. It may be asked again and again while the finger moves.
    pub fn classify(&self, stroke: &[StrokePoint]) -> Gesture {
        let mut samples = usable(stroke, self);
        let Some(first) = samples.next() else {
            return Gesture::Tap(self.tamed(stroke.first().map_or_else(Point::default, |sample| sample.point)));
        };
        let (landing, from) = (first.point, self.nearest(first.point));
        let (mut reach, mut climb, mut ms, mut left_key) = (0.0_f32, 0.0_f32, 0, false);
        for StrokePoint { point, ms: now } in samples {
            let rise = (landing.y - point.y) / self.key_height();
            let away = rise.hypot((point.x - landing.x) / self.key_width());
            (reach, climb, ms) = (reach.max(away), climb.max(rise), ms.max(now.saturating_sub(first.ms)));
            left_key = left_key || away >= TAP_REACH_KEYS && ![from.label, ' '].contains(&self.nearest(*point).label);
        }
        let needed_ms = SHORT_GLIDE_MS * (GLIDE_REACH_KEYS - reach) / (GLIDE_REACH_KEYS - TAP_REACH_KEYS);
        let glided = match from.label {
            ' ' => landing.y < from.y && climb >= CLIMB_ROWS,
            _ => left_key && ms as f32 >= needed_ms,
        };
        if glided { Gesture::Glide } else { Gesture::Tap(landing) }
    }
}
