//! The cost of laying keys along a trace, in the additive form that the search can extend letter
//! by letter, and the cheapest way to lay one word.
//!
//! These costs only have to keep the right word among the first few dozen. They were set by a scan
//! on recorded strokes, and none is critical.

use super::evidence::Stop;
use super::plane::{Leg, Vector};
use super::trace::{Sample, Trace};

/// What one unit of [`miss`] costs at a key, and the scale of that miss in keys.
const MISS_BITS: f32 = 4.0;
const MISS_KEYS: f32 = 1.0;
/// What a key gains for each unit of the finger's slowness there, and for a full reversal.
const SLOW_BITS: f32 = 0.5;
const TURN_BITS: f32 = 1.0;
/// What every key costs, so that the gains do not favour long words.
const KEY_BITS: f32 = 0.5;
/// The most that a key of path costs for being far from its leg, and the distance in keys at which
/// it costs half that.
const STRAY_BITS: f32 = 2.5;
const STRAY_KEYS: f32 = 1.6;
/// What a key of path costs at right angles to its leg, and the most that it costs at any angle.
const ACROSS_BITS: f32 = 2.0;
const BACKWARD_BITS: f32 = 3.0;
/// What a key of path costs before the first letter or after the last.
pub(super) const HOOK_BITS: f32 = 4.5;

/// Grows as the square of a distance up to about `scale` keys, and slowly beyond: people sometimes
/// miss by far more than a Gaussian allows.
#[inline]
pub(super) fn miss(squared: f32, scale: f32) -> f32 {
    (1.0 + squared / (scale * scale)).ln()
}

/// The cost of reading a sample as the place where the finger meant `key`.
#[inline]
fn visit_bits(sample: &Sample, key: Vector) -> f32 {
    MISS_BITS * miss((sample.at - key).squared(), MISS_KEYS)
        - SLOW_BITS * sample.slowness.clamp(-1.0, 1.0)
        - TURN_BITS * sample.turn
        + KEY_BITS
}

/// The cost of reading a sample as part of a leg, for each key of path.
#[inline]
pub(super) fn travel_bits(sample: &Sample, leg: &Leg) -> f32 {
    let gap = leg.gap_squared(sample.at);
    STRAY_BITS * gap / (gap + STRAY_KEYS * STRAY_KEYS)
        + (ACROSS_BITS * (1.0 - sample.heading.dot(leg.heading))).min(BACKWARD_BITS)
}

/// Finds where along a trace each key of a word was meant.
#[derive(Default)]
pub(super) struct Aligner {
    costs: Vec<f32>,
    /// For each key and sample, the sample of the key before.
    origins: Vec<u16>,
}

impl Aligner {
    /// Sets the sample of each stop, in order. There must be a stop, and no more stops than samples.
    pub(super) fn align(&mut self, trace: &Trace, visits: &Visits, stops: &mut [Stop]) {
        let (count, hook) = (trace.samples.len(), HOOK_BITS * trace.step);
        self.costs.clear();
        self.costs.extend(visits.of(stops[0].key).iter().enumerate().map(|(at, visit)| at as f32 * hook + visit));
        self.origins.clear();
        for pair in stops.windows(2) {
            let leg = Leg::new(pair[0].centre, pair[1].centre);
            let (mut running, mut origin) = (f32::INFINITY, 0);
            for (((at, sample), cost), visit) in
                (0..).zip(&trace.samples).zip(&mut self.costs).zip(visits.of(pair[1].key))
            {
                running += travel_bits(sample, &leg) * trace.step;
                self.origins.push(origin);
                let leaving = std::mem::replace(cost, running + visit);
                if leaving < running {
                    (running, origin) = (leaving, at);
                }
            }
        }
        let total = |&at: &usize| self.costs[at] - at as f32 * hook;
        let mut at = (0..count).min_by(|a, b| total(a).total_cmp(&total(b))).unwrap_or(0);
        for (index, stop) in stops.iter_mut().enumerate().rev() {
            stop.sample = at;
            at = index.checked_sub(1).map_or(0, |leg| self.origins[leg * count + at].into());
        }
    }
}

/// [`visit_bits`] for every key at every sample.
pub(super) struct Visits {
    bits: Vec<f32>,
    samples: usize,
}

impl Visits {
    pub(super) fn new(trace: &Trace, keys: &[Vector]) -> Self {
        let mut bits = Vec::with_capacity(keys.len() * trace.samples.len());
        for &key in keys {
            bits.extend(trace.samples.iter().map(|sample| visit_bits(sample, key)));
        }
        Self { bits, samples: trace.samples.len() }
    }

    #[inline]
    pub(super) fn of(&self, key: u8) -> &[f32] {
        &self.bits[usize::from(key) * self.samples..][..self.samples]
    }
}
