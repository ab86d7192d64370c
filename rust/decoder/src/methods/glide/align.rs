//! The cost of laying keys along a trace, in the additive form that the search can extend letter
//! by letter, and the cheapest way to lay one word.

use super::plane::{Leg, Stop, Vector};
use super::trace::{Sample, Trace};
use crate::params::Weights;

/// Grows as the square of a distance up to about `scale` keys, and slowly beyond: people sometimes
/// miss by far more than a Gaussian allows.
#[inline]
pub(super) fn miss(squared: f32, scale: f32) -> f32 {
    (1.0 + squared / (scale * scale).max(f32::EPSILON)).ln()
}

/// The cost of reading a sample as the place where the finger meant `key`.
#[inline]
fn visit_bits(sample: &Sample, key: Vector, scale: f32, weights: &Weights) -> f32 {
    weights.glide_path_miss * miss((sample.at - key).squared(), scale)
        - weights.glide_path_slow * sample.slowness.clamp(-1.0, 1.0)
        - weights.glide_path_turn * sample.turn
        + weights.glide_path_key
}

/// The cost of reading a sample as part of a leg, for each key of path.
#[inline]
pub(super) fn travel_bits(sample: &Sample, leg: &Leg, weights: &Weights) -> f32 {
    let gap = leg.gap_squared(sample.at);
    weights.glide_path_stray * gap / (gap + weights.glide_path_stray_keys.powi(2).max(f32::EPSILON))
        + (weights.glide_path_across * (1.0 - sample.heading.dot(leg.heading))).min(weights.glide_path_backward)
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
    pub(super) fn align(&mut self, trace: &Trace, visits: &Visits, stops: &mut [Stop], weights: &Weights) {
        let (count, hook) = (trace.samples.len(), weights.glide_path_hook * trace.step);
        self.costs.clear();
        self.costs.extend(visits.of(stops[0].key).iter().enumerate().map(|(at, visit)| at as f32 * hook + visit));
        self.origins.clear();
        for pair in stops.windows(2) {
            let leg = Leg::new(pair[0].centre, pair[1].centre);
            let (mut running, mut origin) = (f32::INFINITY, 0);
            for (((at, sample), cost), visit) in
                (0..).zip(&trace.samples).zip(&mut self.costs).zip(visits.of(pair[1].key))
            {
                running += travel_bits(sample, &leg, weights) * trace.step;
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
    pub(super) fn new(trace: &Trace, keys: &[Vector], scatter: f32, weights: &Weights) -> Self {
        let scale = weights.glide_path_miss_keys * (weights.glide_path_scatter * scatter).exp();
        let mut bits = Vec::with_capacity(keys.len() * trace.samples.len());
        for &key in keys {
            bits.extend(trace.samples.iter().map(|sample| visit_bits(sample, key, scale, weights)));
        }
        Self { bits, samples: trace.samples.len() }
    }

    #[inline]
    pub(super) fn of(&self, key: u8) -> &[f32] {
        &self.bits[usize::from(key) * self.samples..][..self.samples]
    }
}
