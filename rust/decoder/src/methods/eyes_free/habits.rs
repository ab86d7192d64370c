//! Where one typist's fingers find each key, beyond what offset, scale and tilt explain.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::filter::Pair;

/// The most keys remembered, over all layouts.
const MAX_KEYS: usize = 128;
/// A key's place follows about this many of its latest taps.
const MEMORY_TAPS: f32 = 30.0;
/// The layout counts as this many taps for a key's place, and for its variance.
const OFFSET_PRIOR_TAPS: f32 = 3.0;
const VARIANCE_PRIOR_TAPS: f32 = 8.0;
/// No key is taken to lie further than this from its place, in keys.
const MAX_OFFSET: f32 = 2.0;
/// Nor to be more than e^this times as variable, or as steady, as the others.
const MAX_LOG_VARIANCE: f32 = 2.0;

/// How one tap missed its key.
pub(crate) struct Miss {
    pub(super) label: char,
    /// In keys, and less for a stray tap.
    pub(super) by: Pair,
    /// Above 0 if it missed by more than was forecast, down to −1 for a perfect hit.
    pub(super) surprise: Pair,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct KeyHabit {
    pub(super) taps: f32,
    pub(super) offset: Pair,
    /// The logarithm of its variance over that of the other keys.
    pub(super) log_variance: Pair,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct KeyHabits(BTreeMap<char, KeyHabit>);

impl KeyHabits {
    pub(super) fn get(&self, label: char) -> KeyHabit {
        self.0.get(&label).copied().unwrap_or_default()
    }

    /// Moves a key toward a tap that was meant for it.
    pub(crate) fn add(&mut self, miss: &Miss) {
        if self.0.len() >= MAX_KEYS && !self.0.contains_key(&miss.label) {
            return;
        }
        let key = self.0.entry(miss.label).or_default();
        key.taps = (key.taps + 1.0).min(MEMORY_TAPS);
        for axis in 0..2 {
            let offset = key.offset[axis] + miss.by[axis] / (key.taps + OFFSET_PRIOR_TAPS);
            let log_variance = key.log_variance[axis] + miss.surprise[axis] / (key.taps + VARIANCE_PRIOR_TAPS);
            key.offset[axis] = offset.clamp(-MAX_OFFSET, MAX_OFFSET);
            key.log_variance[axis] = log_variance.clamp(-MAX_LOG_VARIANCE, MAX_LOG_VARIANCE);
        }
    }

    /// A copy without whatever a damaged file may have put in.
    pub(crate) fn sanitised(&self) -> Self {
        let within = |pair: Pair, most: f32| pair.iter().all(|value| value.abs() <= most);
        let sound = self.0.iter().filter(|(_, key)| {
            (0.0..=MEMORY_TAPS).contains(&key.taps)
                && within(key.offset, MAX_OFFSET)
                && within(key.log_variance, MAX_LOG_VARIANCE)
        });
        Self(sound.take(MAX_KEYS).map(|(&label, &key)| (label, key)).collect())
    }
}
