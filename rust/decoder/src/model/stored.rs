//! The user's words as they are stored.

use serde::{Deserialize, Serialize};

/// The most words that can be added or removed by hand.
pub(crate) const MAX_WORDS_BY_HAND: usize = 10_000;

/// Whether a word may be offered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    /// A word of a pack, or one typed once that may be a typo.
    #[default]
    Seen,
    /// The user's own word: picked, insisted on or typed twice. It fades if it is never used.
    Own,
    /// Added by hand. It never fades.
    Added,
    /// Removed by hand. It is not offered, nor learned again by typing.
    Removed,
}

/// A word, how often it was entered, and its status.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LearnedWord(pub(crate) Box<str>, pub(crate) u16, pub(crate) Status);

/// Whether `word` is one word of at most 48 characters.
pub(crate) fn is_learnable(word: &str) -> bool {
    word.chars().count() <= deft_lexicon::MAX_WORD_LETTERS
        && word.contains(|c| !deft_lexicon::is_apostrophe(c))
        && !word.contains(|c: char| c.is_whitespace() || c.is_control())
}

/// How a word came to be entered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// By space, punctuation or a glide. A new word is learned the second time.
    Entered,
    /// From the bar. A new word is learned at once.
    Picked,
    /// By undoing its correction. A new word is learned at once.
    Insisted,
}
