//! A stroke as evenly spaced samples, with its corners and pauses.

use super::plane::Vector;
use crate::geometry::{Geometry, StrokePoint};

/// The fewest and the most samples. The most cover a word of about 20 letters at the usual spacing.
const MIN_SAMPLES: usize = 6;
const MAX_SAMPLES: usize = 320;
/// A stroke longer than this is a scribble, in keys: 48 letters, each half a keyboard from the last.
const MAX_LENGTH_KEYS: f32 = 240.0;
/// The usual distance between samples, in keys. Finer steps read the recordings no better.
const STEP_KEYS: f32 = 0.25;
/// How far to either side of a sample its turn is measured, in keys.
const CORNER_KEYS: f32 = 0.75;
/// How far to either side a pause is compared with, in keys.
const PAUSE_KEYS: f32 = 1.25;
/// A finger that moves less than this is at rest, in keys: about half a millimetre.
const TREMBLE_KEYS: f32 = 0.06;

/// One place on the path.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sample {
    pub(super) at: Vector,
    /// The direction in which the finger came here.
    pub(super) heading: Vector,
    /// Milliseconds since the finger landed.
    pub(super) ms: f32,
    /// How sharply the path bends here: 0 if it is straight, 1 if it reverses.
    pub(super) turn: f32,
    /// How much slower than usual for this stroke the finger is here, as a natural logarithm.
    pub(super) slowness: f32,
    /// The `turn` where that peaks, otherwise 0.
    pub(super) corner: f32,
    /// Where `slowness` peaks, by how much it stands out; otherwise 0.
    pub(super) pause: f32,
}

/// A stroke, ready to be compared with words.
pub(super) struct Trace {
    pub(super) samples: Vec<Sample>,
    /// The distance between samples, in keys.
    pub(super) step: f32,
}

impl Trace {
    /// Resamples a stroke, less the user's usual `offset`. `None` if it cannot be a word.
    pub(super) fn new(stroke: &[StrokePoint], geometry: &Geometry, offset: Vector) -> Option<Self> {
        let points = cleaned(stroke, geometry);
        let length: f32 = points.windows(2).map(|pair| (pair[1].0 - pair[0].0).length()).sum();
        if points.is_empty() || length > MAX_LENGTH_KEYS {
            return None;
        }
        let count = ((length / STEP_KEYS) as usize + 2).clamp(MIN_SAMPLES, MAX_SAMPLES);
        let step = length / (count - 1) as f32;
        let mut trace = Self { samples: resampled(&points, count, step), step: step.max(0.01) };
        trace.samples.iter_mut().for_each(|sample| sample.at = sample.at - offset);
        trace.find_corners();
        trace.find_pauses();
        Some(trace)
    }

    /// Where the finger lifted.
    pub(super) fn last(&self) -> &Sample {
        &self.samples[self.samples.len() - 1]
    }

    fn samples_in(&self, keys: f32) -> usize {
        ((keys / self.step).round() as usize).max(1)
    }

    fn find_corners(&mut self) {
        let (reach, last) = (self.samples_in(CORNER_KEYS), self.samples.len() - 1);
        let samples = &mut self.samples;
        for at in 1..=last {
            samples[at].heading = (samples[at].at - samples[at - 1].at).unit();
            if at < last {
                let before = samples[at].at - samples[at.saturating_sub(reach)].at;
                let after = samples[(at + reach).min(last)].at - samples[at].at;
                samples[at].turn = (after.unit() - before.unit()).length() / 2.0;
            }
        }
        for at in 1..last {
            let turn = samples[at].turn;
            if turn > samples[at - 1].turn && turn >= samples[at + 1].turn {
                samples[at].corner = turn;
            }
        }
    }

    fn find_pauses(&mut self) {
        let (reach, last) = (self.samples_in(PAUSE_KEYS), self.samples.len() - 1);
        let samples = &mut self.samples;
        for at in 0..=last {
            let ms = samples[(at + 1).min(last)].ms - samples[at.saturating_sub(1)].ms;
            samples[at].slowness = (ms + 1.0).ln();
        }
        let usual = samples.iter().map(|sample| sample.slowness).sum::<f32>() / samples.len() as f32;
        samples.iter_mut().for_each(|sample| sample.slowness -= usual);
        for at in 1..last {
            let slowness = samples[at].slowness;
            // The fastest point on one side, before any that is slower than this one.
            let valley = |side: &mut dyn Iterator<Item = &Sample>| {
                let others = side.take(reach).map(|sample| sample.slowness);
                others.take_while(|&other| other <= slowness).fold(slowness, f32::min)
            };
            let floor = valley(&mut samples[..at].iter().rev()).max(valley(&mut samples[at + 1..].iter()));
            samples[at].pause = slowness - floor;
        }
    }
}

/// A stroke's points, without those that no finger can have made.
pub(super) fn usable<'a>(stroke: &'a [StrokePoint], geometry: &'a Geometry) -> impl Iterator<Item = &'a StrokePoint> {
    stroke.iter().filter(|sample| geometry.tamed(sample.point) == sample.point)
}

/// The usable points in the plane, with times that never run backward and without the trembling
/// of a resting finger.
fn cleaned(stroke: &[StrokePoint], geometry: &Geometry) -> Vec<(Vector, f32)> {
    let mut points: Vec<(Vector, f32)> = Vec::new();
    let mut start = None;
    for sample in usable(stroke, geometry) {
        let at = Vector::of(sample.point, geometry);
        let ms = sample.ms.saturating_sub(*start.get_or_insert(sample.ms)) as f32;
        points.push(match points.last() {
            Some(&(before, earlier)) => {
                (if (at - before).length() < TREMBLE_KEYS { before } else { at }, ms.max(earlier))
            }
            None => (at, ms),
        });
    }
    points
}

/// `count` samples `step` apart, the first and the last at the ends of `points`.
fn resampled(points: &[(Vector, f32)], count: usize, step: f32) -> Vec<Sample> {
    let sample = |(at, ms)| Sample { at, ms, ..Sample::default() };
    let mut samples = Vec::with_capacity(count);
    samples.push(sample(points[0]));
    let mut covered = 0.0;
    for pair in points.windows(2) {
        let ((from, from_ms), (to, to_ms)) = (pair[0], pair[1]);
        let length = (to - from).length();
        while samples.len() < count - 1 && samples.len() as f32 * step < covered + length {
            let share = (samples.len() as f32 * step - covered) / length;
            samples.push(sample((from + (to - from) * share, from_ms + (to_ms - from_ms) * share)));
        }
        covered += length;
    }
    samples.resize(count, sample(points[points.len() - 1]));
    samples
}
