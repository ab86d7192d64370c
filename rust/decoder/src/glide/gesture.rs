//! Telling a glide from a tap.

use crate::{Geometry, Point, StrokePoint};

/// A finger that never gets this far from where it landed has tapped, in keys.
const TAP_REACH_KEYS: f32 = 0.55;
/// A finger that gets this far has glided, however briefly, in keys.
const GLIDE_REACH_KEYS: f32 = 1.5;
/// Between the two, a stroke shorter than this is a tap that slid. Taps last 50 to 120 ms.
const TAP_MS: u32 = 130;

/// What one finger did between landing and lifting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// It tapped here, even if it slid a little afterwards.
    Tap(Point),
    /// It slid across letters to write a word.
    Glide,
}

impl Geometry {
    /// Tells a glide from a tap. A stroke that lands on the space bar is always a tap.
    pub fn classify(&self, stroke: &[StrokePoint]) -> Gesture {
        let mut samples = stroke.iter().filter(|sample| sample.point.x.is_finite() && sample.point.y.is_finite());
        let Some(first) = samples.next() else {
            return Gesture::Tap(self.tamed(stroke.first().map_or_else(Point::default, |sample| sample.point)));
        };
        let landing = self.tamed(first.point);
        let keys_away =
            |to: Point| ((to.x - landing.x) / self.key_width()).hypot((to.y - landing.y) / self.key_height());
        let (reach, farthest) = samples
            .map(|sample| (keys_away(sample.point), sample.point))
            .fold((0.0, landing), |most, next| if next.0 > most.0 { next } else { most });
        let ms = stroke.last().map_or(0, |last| last.ms.saturating_sub(first.ms));
        let (from, to) = (self.nearest(landing).label, self.nearest(farthest).label);
        let slid = reach < TAP_REACH_KEYS || reach < GLIDE_REACH_KEYS && (ms < TAP_MS || to == ' ');
        if from == ' ' || from == to || slid { Gesture::Tap(landing) } else { Gesture::Glide }
    }
}
