//! The words before a word, as the packs' n-grams see them.

use deft_lexicon::History;

use super::counts::Handle;
use super::languages::MAX_PACKS;
use super::lexicon::{Lexicon, WordId};
use super::source::bits;

/// The last two words, as each source knows them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Preceding {
    /// For each pack, its ids for the last word and the one before.
    pub(super) ids: [[Option<u32>; 2]; MAX_PACKS],
    pub(super) histories: [History; MAX_PACKS],
    /// How many of those words the n-grams may read.
    pub(super) reach: u8,
    /// The last word in the user dictionary.
    pub(super) counted: Option<Handle>,
    /// Whether the next word opens a sentence, so that its capital says nothing.
    pub(super) opens_sentence: bool,
}

impl Preceding {
    /// The context once `word` has been entered too. It is blind to the other sources' words.
    pub(crate) fn after_word(&self, word: WordId, lexicon: &Lexicon) -> Self {
        let shifted = |at: usize| [(at == usize::from(word.source)).then_some(word.id), self.ids[at][0]];
        Self { ids: std::array::from_fn(shifted), reach: self.reach, ..Self::default() }.looked_up(lexicon)
    }

    /// With the n-grams that its words select.
    pub(super) fn looked_up(mut self, lexicon: &Lexicon) -> Self {
        for ((history, ids), pack) in self.histories.iter_mut().zip(self.ids).zip(lexicon.packs()) {
            *history = pack.word_model().history(ids.into_iter().map_while(|id| id).take(self.reach.into()));
        }
        self.counted = self.counted.filter(|_| self.reach > 0);
        self
    }

    /// What a word of `source` pays on top of its unigram cost if no n-gram has it here.
    pub(super) fn backoff_bits(&self, source: u8, lexicon: &Lexicon) -> f32 {
        match lexicon.source(source).pack() {
            Some(_) => self.histories[usize::from(source)].backoff_bits(),
            None => self.unknown_bits(lexicon),
        }
    }

    /// What this context charges for a word that no pack has.
    pub(crate) fn unknown_bits(&self, lexicon: &Lexicon) -> f32 {
        let shares = self.histories.iter().zip(lexicon.languages.shares());
        shares.map(|(history, share)| share * history.backoff_bits()).sum()
    }

    /// The cost of a word here. Slower than [`Lexicon::bits`], and blind to the user's pairs.
    pub(crate) fn bits(&self, word: WordId, lexicon: &Lexicon) -> f32 {
        let source = lexicon.source(word.source);
        let history = self.histories.get(usize::from(word.source));
        let listed =
            source.pack().zip(history).and_then(|(pack, history)| pack.word_model().listed_bits(history, word.id));
        source.language_bits
            + listed.unwrap_or_else(|| self.backoff_bits(word.source, lexicon) + bits(source.unigrams.get(word.id)))
    }
}
