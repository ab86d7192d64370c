//! The corrections that were made in one field, and those that were refused.

use std::collections::VecDeque;

use crate::word::Word;

/// How many of each are remembered: more than a long message needs.
const MAX_REMEMBERED: usize = 32;

struct Correction {
    entered: String,
    typed: String,
    /// Whether the user has since deleted some of it.
    erased: bool,
}

#[derive(Default)]
pub(crate) struct History {
    /// The latest first.
    corrections: VecDeque<Correction>,
    /// In small letters, the latest first.
    refusals: VecDeque<String>,
}

impl History {
    pub(crate) fn note_correction(&mut self, entered: &str, typed: &str) {
        self.corrections.truncate(MAX_REMEMBERED - 1);
        self.corrections.push_front(Correction { entered: entered.to_owned(), typed: typed.to_owned(), erased: false });
    }

    /// What was typed for a finished word that the cursor has gone back to, if it was corrected.
    pub(crate) fn typed_for(&self, word: &Word) -> Option<&str> {
        let found = self.corrections.iter().find(|correction| !word.is_typed() && correction.entered == word.text());
        found.map(|correction| correction.typed.as_str())
    }

    /// Notes that the user is deleting `text`, which may be what a correction entered, or its last word.
    pub(crate) fn note_erasure(&mut self, text: &str) {
        let is_it = |correction: &&mut Correction| {
            correction.entered == text || correction.entered.rsplit(' ').next() == Some(text)
        };
        if let Some(correction) = self.corrections.iter_mut().find(is_it) {
            correction.erased = true;
        }
    }

    /// Notes that the latest correction of `typed` was undone, or with `erased` false that it was not meant to be.
    pub(crate) fn note_undo(&mut self, typed: &str, erased: bool) {
        if let Some(correction) = self.corrections.iter_mut().find(|correction| correction.typed == typed) {
            correction.erased = erased;
        }
    }

    /// Whether `word` has the letters of a correction that the user undid, or erased and put right by hand.
    pub(crate) fn is_restored(&self, word: &Word) -> bool {
        let is_it = |correction: &Correction| correction.erased && correction.typed == word.text();
        word.is_refused() || word.is_edited() && self.corrections.iter().any(is_it)
    }

    pub(crate) fn note_refusal(&mut self, typed: &str) {
        self.note_undo(typed, false);
        self.refusals.truncate(MAX_REMEMBERED - 1);
        self.refusals.push_front(typed.to_lowercase());
    }

    /// Whether the user has asked in this field for the letters of `word` to be left alone.
    pub(crate) fn refuses(&self, word: &Word) -> bool {
        self.is_restored(word) || !self.refusals.is_empty() && self.refusals.contains(&word.head().to_lowercase())
    }

    pub(crate) fn forget_refusal(&mut self, typed: &str) {
        let typed = typed.to_lowercase();
        self.refusals.retain(|refused| *refused != typed);
    }
}
