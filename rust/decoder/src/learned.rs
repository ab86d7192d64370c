//! What has been learned from a user, as plain data for storing.

use serde::{Deserialize, Serialize};

use crate::TouchHabits;
use crate::glide::GlideHabits;

/// Whether a word may be offered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Standing {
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

/// A word, how often it was entered, and its standing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LearnedWord(pub(crate) Box<str>, pub(crate) u16, pub(crate) Standing);

/// A user's words, word pairs and touch habits.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Learned {
    pub(crate) words: Vec<LearnedWord>,
    /// Two indices into `words`, and how often the second followed the first.
    pub(crate) pairs: Vec<(u32, u32, u16)>,
    pub(crate) touches: TouchHabits,
    pub(crate) glides: GlideHabits,
    /// The share of recent words that needed correcting, once any were typed.
    pub(crate) slip_rate: Option<f32>,
    /// How many words that share rests on.
    pub(crate) words_tapped: u32,
    pub(crate) chords: crate::chord::Confusions,
    /// Where the fingers find each key in relative mode.
    pub(crate) unseen_keys: crate::relative::KeyHabits,
}

impl Learned {
    /// The most words that can be added or removed by hand.
    pub const MAX_WORDS: usize = 10_000;

    /// Whether `word` is something that can be learned: one word of at most 48 characters.
    pub fn accepts(word: &str) -> bool {
        word.chars().count() <= deft_lexicon::MAX_WORD_LETTERS
            && word.contains(|c| !deft_lexicon::is_apostrophe(c))
            && !word.contains(|c: char| c.is_whitespace() || c.is_control())
    }

    /// The user's own words: those that were learned or added, rather than merely counted.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.words.iter().filter(|word| matches!(word.2, Standing::Own | Standing::Added)).map(|word| &*word.0)
    }

    /// Adds a word for good. Returns false if it is not [accepted](Self::accepts) or there is no room.
    pub fn add_word(&mut self, word: &str) -> bool {
        self.set_standing(word, Standing::Added)
    }

    /// Removes a word for good, even one from a pack. Returns false as [`add_word`](Self::add_word) does.
    pub fn remove_word(&mut self, word: &str) -> bool {
        self.set_standing(word, Standing::Removed)
    }

    fn set_standing(&mut self, word: &str, standing: Standing) -> bool {
        let by_hand =
            |known: &&LearnedWord| matches!(known.2, Standing::Added | Standing::Removed) && &*known.0 != word;
        if !Self::accepts(word) || self.words.iter().filter(by_hand).count() >= Self::MAX_WORDS {
            return false;
        }
        match self.words.iter_mut().find(|known| &*known.0 == word) {
            Some(known) => known.2 = standing,
            None => self.words.push(LearnedWord(word.into(), 1, standing)),
        }
        true
    }
}
