//! How often the user's words need each kind of help. What seldom happens to someone is not assumed of them.

use crate::params::Weights;

/// A share starts as if this many words had shown it, and is an average over at most so many.
const PRIOR_WORDS: f32 = 8.0;
const MEMORY_WORDS: f32 = 150.0;
/// Accents and apostrophes come in few words, and people are set in their ways with them.
const MARK_PRIOR_WORDS: f32 = 1.0;

/// The share of recent words that needed one kind of help.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(default)]
pub(crate) struct Rate {
    /// Once any were typed.
    pub(crate) share: Option<f32>,
    /// How many words it rests on.
    pub(crate) words: u32,
}

impl Rate {
    fn note(&mut self, needed: bool, usual: f32, prior_words: f32) {
        self.words = self.words.saturating_add(1);
        let share = self.share.get_or_insert(usual.min(1.0));
        *share += (f32::from(u8::from(needed)) - *share) / (self.words as f32 + prior_words).min(MEMORY_WORDS);
    }

    /// How many times the `usual` share is halved in this one, down to an eighth or so.
    fn halvings(&self, usual: f32, weights: &Weights) -> f32 {
        let usual = usual.max(f32::EPSILON);
        let least = usual * weights.least_slip_rate / weights.careful_slip_rate.max(f32::EPSILON);
        (usual / self.share.unwrap_or(usual).max(least).clamp(f32::EPSILON, usual)).log2()
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.words == 0
    }

    /// A copy without whatever a damaged file may have put in.
    pub(crate) fn sanitised(self) -> Self {
        Self { share: self.share.filter(|share| (0.0..=1.0).contains(share)), ..self }
    }
}

/// What one word needed.
pub(crate) struct Needs {
    /// Nothing, if it was not tapped.
    pub(crate) key: Option<bool>,
    pub(crate) spelling: bool,
    /// Nothing, if it has no accent or apostrophe.
    pub(crate) marks: Option<bool>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Record {
    /// A tap that missed its key.
    pub(crate) keys: Rate,
    /// A letter or a space that was left out, added, swapped or replaced.
    pub(crate) spelling: Rate,
    /// An accent or an apostrophe that was not typed.
    pub(crate) marks: Rate,
}

/// What a record adds to a correction of each kind, in bits.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Care {
    pub(crate) keys: f32,
    pub(crate) spelling: f32,
    pub(crate) marks: f32,
}

impl Record {
    pub(crate) fn note(&mut self, needs: &Needs, weights: &Weights) {
        needs.key.into_iter().for_each(|needed| self.keys.note(needed, weights.careful_slip_rate, PRIOR_WORDS));
        self.spelling.note(needs.spelling, weights.spelling_slip_rate, PRIOR_WORDS);
        needs.marks.into_iter().for_each(|needed| self.marks.note(needed, weights.mark_slip_rate, MARK_PRIOR_WORDS));
    }

    pub(crate) fn care(&self, weights: &Weights) -> Care {
        Care {
            keys: weights.careful * self.keys.halvings(weights.careful_slip_rate, weights),
            spelling: weights.careful_spelling * self.spelling.halvings(weights.spelling_slip_rate, weights),
            marks: weights.careful_marks * self.marks.halvings(weights.mark_slip_rate, weights),
        }
    }
}
