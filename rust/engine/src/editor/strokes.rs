//! What a finger that moved was doing, in each way of typing.

use deft_decoder::{Geometry, Gesture, Mode, Point, StrokePoint};

/// Coordinates are clamped to this, far outside any keyboard, so that their squares stay finite.
const MAX_COORDINATE: f32 = 1e7;
/// Points of a stroke that are decoded: four seconds at 240 Hz. Longer strokes are thinned evenly.
const MAX_STROKE_POINTS: usize = 1024;
/// A finger that lands on the space bar and stays this near, in key heights, meant a space: it has
/// reached the row above and no further.
const SPACE_DRIFT_KEYS: f32 = 1.5;
/// Where there is no gliding, a finger that ends this far from where it landed, in key widths, made
/// a stroke. An unsteady tap slides by up to about one key.
const STROKE_KEYS: f32 = 1.5;

pub(super) enum Meaning {
    Nothing,
    Tap(Point),
    Space,
    Glide,
    /// To the right: end the word, and say what was entered.
    EndWord,
    /// To the left: delete a word, and say which.
    DeleteWord,
}

/// `point` within bounds, or nothing if it is not a number.
pub(super) fn bounded(point: Point) -> Option<Point> {
    let clamp = |value: f32| (!value.is_nan()).then(|| value.clamp(-MAX_COORDINATE, MAX_COORDINATE));
    Some(Point { x: clamp(point.x)?, y: clamp(point.y)? })
}

/// `stroke` with a bounded number of points, all of them finite.
pub(super) fn thinned(stroke: &[StrokePoint]) -> Vec<StrokePoint> {
    let count = stroke.len().min(MAX_STROKE_POINTS);
    let index = |i: usize| (i as u64 * (stroke.len() as u64 - 1) / (count as u64 - 1).max(1)) as usize;
    let samples = (0..count).map(|i| stroke[index(i)]);
    samples.filter_map(|sample| Some(StrokePoint { point: bounded(sample.point)?, ms: sample.ms })).collect()
}

/// What a [`thinned`] stroke means. Where it cannot be a glide, it is the key that it began on.
pub(super) fn meaning(stroke: &[StrokePoint], mode: Mode, may_glide: bool, geometry: &Geometry) -> Meaning {
    let Some((first, last)) = stroke.first().zip(stroke.last()) else {
        return Meaning::Nothing;
    };
    let (across, down) = (last.point.x - first.point.x, last.point.y - first.point.y);
    let is_stroke = across.hypot(down) >= STROKE_KEYS * geometry.key_width();
    let is_level = is_stroke && across.abs() > down.abs();
    match mode {
        Mode::Tap if drifts_off_space(stroke, geometry) => Meaning::Space,
        Mode::Tap => match geometry.classify(stroke) {
            Gesture::Tap(point) => Meaning::Tap(point),
            _ if may_glide => Meaning::Glide,
            _ => Meaning::Tap(first.point),
        },
        Mode::Elastic | Mode::Relative if is_level && across > 0.0 => Meaning::EndWord,
        Mode::Relative if is_level => Meaning::DeleteWord,
        // A stray letter could not be seen, so a stroke that means nothing types nothing.
        Mode::Relative if is_stroke => Meaning::Nothing,
        _ => Meaning::Tap(first.point),
    }
}

fn drifts_off_space(stroke: &[StrokePoint], geometry: &Geometry) -> bool {
    let (start, reach) = (stroke[0].point, SPACE_DRIFT_KEYS * geometry.key_height());
    let on_space = |sample: &StrokePoint| geometry.nearest(sample.point).label == ' ';
    let near = |sample: &StrokePoint| (sample.point.x - start.x).hypot(sample.point.y - start.y) <= reach;
    on_space(&stroke[0]) && !stroke.iter().all(on_space) && stroke.iter().all(near)
}
