//! Careless copies of careful strokes.
//!
//! Recordings are few, and most people take care while they are recorded. Each copy of a recording is
//! drawn in one [`Style`], as if by another person who hurries. Lengths are in keys: widths across, rows down.

use std::f32::consts::TAU;

use deft_decoder::{Geometry, Point, StrokePoint};
use fastrand::Rng;

use crate::random::normal;

/// The spread of a person's offset, across and down.
const OFFSET: [f32; 2] = [0.55, 0.18];
/// The spread of the share by which a person takes the keyboard for larger than it is.
const STRETCH: f32 = 0.11;
/// The most that a path wanders, as a standard deviation across and down.
const WANDER: [f32; 2] = [0.85, 0.3];
/// The shortest and the longest wave of that wandering, along the path.
const WAVE_KEYS: (f32, f32) = (8.0, 30.0);
/// A path is smoothed over this long to cut its corners.
const SMOOTHING_MS: f32 = 95.0;
/// The spread of how far a person runs past the last key, and of each stroke about that.
const OVERSHOOT: f32 = 0.6;
/// The length of path over which that overshoot builds up.
const ENDING_KEYS: f32 = 2.0;
/// The least share of the recorded time that a stroke takes.
const QUICKEST: f32 = 0.55;

type Pair = [f32; 2];

/// How one simulated person spoils strokes.
pub(super) struct Style {
    offset: Pair,
    stretch: Pair,
    /// From 0 to 1.
    carelessness: f32,
    /// How far the path moves toward a smoothed one. Below 0 it swings wide of corners.
    cutting: f32,
    overshoot: f32,
}

impl Style {
    pub(super) fn new(rng: &mut Rng) -> Self {
        Self {
            offset: OFFSET.map(|spread| spread * normal(rng)),
            stretch: [(); 2].map(|()| STRETCH * normal(rng)),
            carelessness: rng.f32().sqrt(),
            cutting: 1.6 * rng.f32() - 0.6,
            overshoot: OVERSHOOT * normal(rng),
        }
    }

    /// A copy of `stroke`, which must have a point.
    pub(super) fn distort(&self, stroke: &[StrokePoint], geometry: &Geometry, rng: &mut Rng) -> Vec<StrokePoint> {
        let unit = [geometry.key_width(), geometry.key_height()];
        let in_keys = |point: Point| [point.x / unit[0], point.y / unit[1]];
        let letters = geometry.keys().iter().filter(|key| key.label != ' ').map(|key| in_keys(key.centre()));
        let middle = mean(letters.map(|centre| (centre, 1.0)));
        let path: Vec<Pair> = stroke.iter().map(|sample| in_keys(sample.point)).collect();
        let times: Vec<f32> = stroke.iter().map(|sample| sample.ms.saturating_sub(stroke[0].ms) as f32).collect();
        let covered = distances(&path);
        let (length, duration) = (covered[path.len() - 1].max(f32::EPSILON), times[path.len() - 1]);

        let mut wave = || (TAU / (WAVE_KEYS.0 + rng.f32() * (WAVE_KEYS.1 - WAVE_KEYS.0)), TAU * rng.f32(), normal(rng));
        let waves = [[wave(), wave()], [wave(), wave()]];
        let ending = covered.partition_point(|&at| at < length - ENDING_KEYS).min(path.len() - 1);
        let last_leg = [0, 1].map(|axis| (path[path.len() - 1][axis] - path[ending][axis]) / ENDING_KEYS);
        let overshoot = self.overshoot + self.carelessness * OVERSHOOT * normal(rng);
        let tempo = 1.0 - self.carelessness * (1.0 - QUICKEST);

        let distorted = |at: usize| {
            let smooth = smoothed(&path, &times, at);
            let late = ((covered[at] - covered[ending]) / ENDING_KEYS).max(0.0);
            let [x, y] = [0, 1].map(|axis| {
                let here = path[at][axis];
                let wander: f32 =
                    waves[axis].iter().map(|(rate, phase, size)| size * (rate * covered[at] + phase).sin()).sum();
                let habit = self.offset[axis] + self.stretch[axis] * (here - middle[axis]);
                let haste = self.cutting * (smooth[axis] - here) + overshoot * late * last_leg[axis];
                (here + habit + haste + self.carelessness * WANDER[axis] * wander) * unit[axis]
            });
            // A hurried finger keeps a more even speed.
            let even_ms = duration * covered[at] / length;
            let ms = tempo * (times[at] + 0.5 * self.carelessness * (even_ms - times[at]));
            StrokePoint { point: Point { x, y }, ms: ms as u32 }
        };
        (0..path.len()).map(distorted).collect()
    }
}

/// How much of `path` lies before each of its points.
fn distances(path: &[Pair]) -> Vec<f32> {
    let mut covered = vec![0.0];
    for step in path.windows(2) {
        covered.push(covered[covered.len() - 1] + (step[1][0] - step[0][0]).hypot(step[1][1] - step[0][1]));
    }
    covered
}

/// A Gaussian mean of the points around `at`. It narrows toward the ends, which so stay in place.
fn smoothed(path: &[Pair], times: &[f32], at: usize) -> Pair {
    let width = SMOOTHING_MS.min(times[at] / 2.0).min((times[times.len() - 1] - times[at]) / 2.0).max(1.0);
    mean(path.iter().zip(times).map(|(&point, ms)| (point, (-0.5 * ((ms - times[at]) / width).powi(2)).exp())))
}

fn mean(points: impl Iterator<Item = (Pair, f32)>) -> Pair {
    let add = |([x, y], total): (Pair, f32), (point, weight): (Pair, f32)| {
        ([x + weight * point[0], y + weight * point[1]], total + weight)
    };
    let (sum, total) = points.fold(([0.0; 2], 0.0), add);
    sum.map(|sum| sum / total.max(f32::EPSILON))
}
