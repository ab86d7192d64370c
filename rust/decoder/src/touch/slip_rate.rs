//! How often the user's words need correcting.

use crate::params::Weights;

/// The share starts as if this many words had shown it, and is an average over at most so many.
const PRIOR_WORDS: f32 = 8.0;
const MEMORY_WORDS: f32 = 150.0;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SlipRate {
    /// The share of recent words, once any were typed.
    pub(crate) share: Option<f32>,
    /// How many words it rests on.
    pub(crate) words: u32,
}

impl SlipRate {
    pub(crate) fn note(&mut self, slipped: bool, weights: &Weights) {
        self.words = self.words.saturating_add(1);
        let share = self.share.get_or_insert(weights.careful_slip_rate.min(1.0));
        *share += (f32::from(u8::from(slipped)) - *share) / (self.words as f32 + PRIOR_WORDS).min(MEMORY_WORDS);
    }

    /// What a record of few slips adds to every candidate that changes a letter.
    pub(crate) fn care_bits(&self, weights: &Weights) -> f32 {
        let usual = weights.careful_slip_rate.max(f32::EPSILON);
        let share = self.share.unwrap_or(usual).max(weights.least_slip_rate).clamp(f32::EPSILON, usual);
        weights.careful * (usual / share).log2()
    }
}
