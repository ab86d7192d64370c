//! What the policy knows besides the candidates.

use crate::model::{Lexicon, same_letters};
use crate::options::Strength;
use crate::params::Weights;
use crate::touch::Care;
use crate::word::Word;

pub(crate) struct Situation<'a> {
    pub(crate) word: &'a Word,
    pub(crate) lexicon: &'a Lexicon,
    pub(crate) weights: &'a Weights,
    pub(crate) strength: Strength,
    /// What that setting adds to every correction, and what the user's record adds to each kind.
    pub(crate) strength_bits: f32,
    pub(crate) care: Care,
    /// What the touches cost as the keys that they hit.
    pub(crate) hit_bits: f32,
    /// Whether every touch was in the middle of its key.
    pub(crate) anchored: bool,
    /// Whether that shows, in this way of typing, that those keys were meant.
    pub(crate) trusts_anchors: bool,
}

impl Situation<'_> {
    pub(super) fn same_letters(&self, a: &str, b: &str) -> bool {
        same_letters(a, b, self.lexicon.rules())
    }

    /// Whether `text` is the typed letters, but for case.
    pub(super) fn is_typed(&self, text: &str) -> bool {
        self.same_letters(text, &self.word.typed)
    }
}
