//! The full check of a pack that a user brought.

use crate::source::checked_key;
use crate::trie::{Trie, label};
use crate::{Pack, PackError, PackFault, container};

impl Pack {
    /// Checks the checksum, then that every part is well formed, so that no later look-up can
    /// panic or loop. It takes about a microsecond a word.
    pub fn verify(&self) -> Result<(), PackError> {
        container::check_sum(self.whole.as_ref())?;
        let (words, letters) = (self.word_count(), self.alphabet().len() as u32);
        // The `fst` crate trusts its input. Building the FST again from the spellings and
        // comparing the bytes proves it sound without walking it.
        let fault = if Trie::write((0..words).map(|id| self.labels(id))).as_deref() != Some(self.trie.as_bytes()) {
            "its lexicon and its spellings disagree"
        } else if !self.word_model().is_sound(words, words) {
            "its word n-grams are out of order"
        } else if !self.letter_model().is_sound(letters, letters + 1) {
            "its letter n-grams are out of order"
        } else {
            return Ok(());
        };
        Err(PackFault::Damaged(fault).into())
    }

    /// The FST labels that the spelling of a word asks for.
    fn labels(&self, id: u32) -> Option<Vec<u8>> {
        let key = checked_key(&self.word(id).spelling, &self.info().rules)?;
        key.chars().map(|c| self.letter(c).map(label)).collect()
    }
}
