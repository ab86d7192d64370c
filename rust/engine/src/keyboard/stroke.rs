//! The path of one finger.

use deft_decoder::{Point, StrokePoint};

/// Samples kept: 17 seconds at 240 Hz, far longer than any word takes. After that only the end moves.
const MAX_POINTS: usize = 4096;
/// The likely word of a glide is worked out no more often than this, in ms.
const PREVIEW_MS: u64 = 90;
/// A finger that stays within this distance has only rolled on the glass, in dp.
const STILL_DP: f32 = 8.0;

/// The samples of a finger since it went down. There is always one.
pub(super) struct Stroke {
    points: Vec<StrokePoint>,
    down_ms: u64,
    previewed_ms: u64,
    reach: f32,
}

impl Stroke {
    pub(super) fn new(point: Point, ms: u64) -> Self {
        Self { points: vec![StrokePoint { point, ms: 0 }], down_ms: ms, previewed_ms: ms, reach: 0.0 }
    }

    pub(super) fn push(&mut self, point: Point, ms: u64) {
        self.points.truncate(MAX_POINTS - 1);
        let start = self.start();
        self.reach = self.reach.max((point.x - start.x).hypot(point.y - start.y));
        let ms = u32::try_from(ms.saturating_sub(self.down_ms)).unwrap_or(u32::MAX);
        self.points.push(StrokePoint { point, ms });
    }

    pub(super) fn start(&self) -> Point {
        self.points[0].point
    }

    pub(super) fn last(&self) -> Point {
        self.points[self.points.len() - 1].point
    }

    pub(super) fn down_ms(&self) -> u64 {
        self.down_ms
    }

    pub(super) fn duration_ms(&self) -> u32 {
        self.points[self.points.len() - 1].ms
    }

    /// The furthest that the finger has been from its start, in dp.
    pub(super) fn reach(&self) -> f32 {
        self.reach
    }

    pub(super) fn has_moved(&self) -> bool {
        self.reach > STILL_DP
    }

    /// Makes this a tap at its start.
    pub(super) fn forget_movement(&mut self) {
        self.points.truncate(1);
        self.reach = 0.0;
    }

    /// The samples so far, if it is time for another preview.
    pub(super) fn preview(&mut self, ms: u64) -> Option<Vec<StrokePoint>> {
        (ms >= self.previewed_ms + PREVIEW_MS).then(|| {
            self.previewed_ms = ms;
            self.points.clone()
        })
    }

    pub(super) fn into_points(self) -> Vec<StrokePoint> {
        self.points
    }
}
