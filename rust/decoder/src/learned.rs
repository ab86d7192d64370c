//! What has been learned from a user, as plain data for storing.

use serde::{Deserialize, Serialize};

use crate::methods::chord::Confusions;
use crate::methods::eyes_free::KeyHabits;
use crate::methods::glide::GlideHabits;
use crate::model::{LearnedWord, MAX_WORDS_BY_HAND, Refusals, Status, is_learnable};
use crate::pipeline::Pipeline;
use crate::touch::{Rate, Record, TouchHabits};

/// A user's words, word pairs and touch habits.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Learned {
    words: Vec<LearnedWord>,
    /// Two indices into `words`, and how often the second followed the first.
    pairs: Vec<(u32, u32, u16)>,
    touches: TouchHabits,
    glides: GlideHabits,
    /// The share of recent words with a missed key, once any were typed.
    slip_rate: Option<f32>,
    /// How many words that share rests on.
    words_tapped: u32,
    /// The same for words that were misspelt, and for those that lacked their accent or apostrophe.
    #[serde(skip_serializing_if = "Rate::is_blank")]
    spelling: Rate,
    #[serde(skip_serializing_if = "Rate::is_blank")]
    marks: Rate,
    #[serde(skip_serializing_if = "Refusals::is_empty")]
    refusals: Refusals,
    chords: Confusions,
    /// Where the fingers find each key in eyes-free mode.
    unseen_keys: KeyHabits,
}

impl Learned {
    /// The most words that can be added or removed by hand.
    pub const MAX_WORDS: usize = MAX_WORDS_BY_HAND;

    /// Whether `word` is something that can be learned: one word of at most 48 characters.
    pub fn accepts(word: &str) -> bool {
        is_learnable(word)
    }

    /// The user's own words: those that were learned or added, rather than merely counted.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.words.iter().filter(|word| matches!(word.2, Status::Own | Status::Added)).map(|word| &*word.0)
    }

    /// Adds a word for good. Returns false if it is not [accepted](Self::accepts) or there is no room.
    pub fn add_word(&mut self, word: &str) -> bool {
        self.set_status(word, Status::Added)
    }

    /// Removes a word for good, even one from a pack. Returns false as [`add_word`](Self::add_word) does.
    pub fn remove_word(&mut self, word: &str) -> bool {
        self.refusals.forget(&word.to_lowercase());
        self.set_status(word, Status::Removed)
    }

    /// Undoes [`add_word`](Self::add_word): the word is again one that may be learned by typing it.
    pub fn release_word(&mut self, word: &str) {
        if let Some(known) = self.words.iter_mut().find(|known| &*known.0 == word && known.2 == Status::Added) {
            known.2 = Status::Seen;
        }
    }

    /// Replaces the counts of chords, such as with those fitted from a log.
    pub fn set_confusions(&mut self, confusions: &Confusions) {
        self.chords = confusions.sanitised();
    }

    /// A copy of what a pipeline has learned.
    pub(crate) fn of(Pipeline { models, methods, .. }: &Pipeline) -> Self {
        let (words, pairs) = models.language.user.save();
        Self {
            words,
            pairs,
            touches: models.touch_habits.clone(),
            glides: methods.gliding.habits,
            slip_rate: models.record.keys.share,
            words_tapped: models.record.keys.words,
            spelling: models.record.spelling,
            marks: models.record.marks,
            refusals: models.language.user.refusals.clone(),
            chords: methods.chording.confusions.clone(),
            unseen_keys: methods.eyes_free.habits.clone(),
        }
    }

    /// Gives a pipeline all of this that is sound.
    pub(crate) fn load_into(&self, Pipeline { models, methods, .. }: &mut Pipeline) {
        models.language.user.load(&self.words, &self.pairs, &mut models.language.lexicon);
        models.touch_habits = self.touches.sanitised();
        let keys = Rate { share: self.slip_rate, words: self.words_tapped }.sanitised();
        models.record = Record { keys, spelling: self.spelling.sanitised(), marks: self.marks.sanitised() };
        models.language.user.refusals = self.refusals.sanitised();
        methods.load(self.glides.sanitised(), self.unseen_keys.sanitised(), self.chords.sanitised());
    }

    fn set_status(&mut self, word: &str, status: Status) -> bool {
        let by_hand = |known: &&LearnedWord| matches!(known.2, Status::Added | Status::Removed) && &*known.0 != word;
        if !Self::accepts(word) || self.words.iter().filter(by_hand).count() >= Self::MAX_WORDS {
            return false;
        }
        match self.words.iter_mut().find(|known| &*known.0 == word) {
            Some(known) => known.2 = status,
            None => self.words.push(LearnedWord(word.into(), 1, status)),
        }
        true
    }
}
