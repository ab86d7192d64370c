//! The corrections that were made in one field, and those that were refused.

use std::collections::VecDeque;

use crate::word::Word;

/// How many of each are remembered: more than a long message needs.
const MAX_REMEMBERED: usize = 32;

#[derive(Default)]
pub(crate) struct History {
    /// The word entered and the letters typed for it, the latest first.
    corrections: VecDeque<(String, String)>,
    /// In small letters, the latest first.
    refusals: VecDeque<String>,
}

impl History {
    pub(crate) fn note_correction(&mut self, entered: &str, typed: &str) {
        self.corrections.truncate(MAX_REMEMBERED - 1);
        self.corrections.push_front((entered.to_owned(), typed.to_owned()));
    }

    /// What was typed for a finished word that the cursor has gone back to, if it was corrected.
    pub(crate) fn typed_for(&self, word: &Word) -> Option<&str> {
        let found = self.corrections.iter().find(|(entered, _)| !word.is_typed() && entered == word.text());
        found.map(|(_, typed)| typed.as_str())
    }

    pub(crate) fn note_refusal(&mut self, typed: &str) {
        self.refusals.truncate(MAX_REMEMBERED - 1);
        self.refusals.push_front(typed.to_lowercase());
    }

    /// Whether the user has asked for the letters of `word` to be left alone.
    pub(crate) fn refuses(&self, word: &Word) -> bool {
        word.is_refused() || !self.refusals.is_empty() && self.refusals.contains(&word.head().to_lowercase())
    }

    pub(crate) fn forget_refusal(&mut self, typed: &str) {
        let typed = typed.to_lowercase();
        self.refusals.retain(|refused| *refused != typed);
    }

    pub(crate) fn forget_refusals(&mut self) {
        self.refusals.clear();
    }
}
