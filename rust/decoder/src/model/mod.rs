//! The language model: the packs' words and n-grams, mixed with the user dictionary.
//!
//! Costs here are unweighted bits.

mod alphabet;
mod counts;
pub(crate) mod derived;
mod joining;
mod languages;
mod lexicon;
mod preceding;
mod range_min;
mod refusals;
mod source;
mod stored;
mod trie_cache;
mod user_dictionary;

use std::sync::Arc;

use deft_lexicon::Pack;

pub(crate) use self::alphabet::{Alphabet, Letter, LetterInfo, MAX_LETTERS};
pub(crate) use self::joining::{HYPHEN, Joint};
pub use self::languages::MAX_PACKS;
pub(crate) use self::lexicon::{CostTable, Lexicon, Prefix, WordId, same_letters};
pub(crate) use self::preceding::Preceding;
pub(crate) use self::range_min::{ABSENT, RangeMin};
pub(crate) use self::refusals::Refusals;
pub(crate) use self::source::Prior;
use self::source::{Source, Words, bits, steps};
pub use self::stored::Evidence;
pub(crate) use self::stored::{LearnedWord, MAX_WORDS_BY_HAND, Status, is_learnable};
pub(crate) use self::user_dictionary::{Counted, UserDictionary};
use crate::geometry::Geometry;
use crate::params::Weights;

pub(crate) struct LanguageModel {
    pub(crate) lexicon: Lexicon,
    pub(crate) user: UserDictionary,
}

impl LanguageModel {
    pub(crate) fn new(packs: Vec<Arc<Pack>>, geometry: &Geometry) -> Self {
        Self { lexicon: Lexicon::new(packs, geometry), user: UserDictionary::new() }
    }

    /// Looks up the words of a sentence so far; `from_start` if the first opens it.
    pub(crate) fn preceding(&self, words: &[&str], from_start: bool, weights: &Weights) -> Preceding {
        let mut preceding = Preceding { reach: weights.context_words as u8, ..Preceding::default() };
        let skipped = words.len().saturating_sub(2);
        if from_start && skipped == 0 {
            preceding.opens_sentence = true;
            for (ids, pack) in preceding.ids.iter_mut().zip(self.lexicon.packs()) {
                ids[0] = Some(pack.word_count());
            }
        }
        words[skipped..].iter().for_each(|word| self.shift_in(&mut preceding, word));
        preceding.looked_up(&self.lexicon)
    }

    /// The context once `text`, of one word or several, has been entered too.
    pub(crate) fn after(&self, preceding: &Preceding, text: &str) -> Preceding {
        let mut preceding = *preceding;
        text.split(' ').for_each(|word| self.shift_in(&mut preceding, word));
        preceding.looked_up(&self.lexicon)
    }

    fn shift_in(&self, preceding: &mut Preceding, text: &str) {
        let lexicon = &self.lexicon;
        if let Some((elision, rest)) = lexicon.split_elision(text) {
            self.shift_in(preceding, elision);
            return self.shift_in(preceding, rest);
        }
        let mut known = None;
        for (source, ids) in (0..).zip(&mut preceding.ids).take(lexicon.packs().count()) {
            let word = lexicon.find_in(source, text, preceding.opens_sentence);
            *ids = [word.map(|word| word.id), ids[0]];
            known = known.or(word);
        }
        preceding.counted = match known.or_else(|| lexicon.find(text).next()) {
            _ if self.user.is_blank() => None,
            Some(word) => self.user.handle(&lexicon.spelling(word)),
            None => self.user.handle(text),
        };
        preceding.opens_sentence = false;
    }

    /// Weighs the languages by the words of the sentence so far.
    pub(crate) fn follow_language(&mut self, words: &[&str], weights: &Weights) {
        let (packs, lexicon) = (self.lexicon.packs().count(), &mut self.lexicon);
        if packs < 2 {
            return;
        }
        let cost = |text: &str, source: usize| {
            let word = (source < packs).then(|| lexicon.find_in(source as u8, text, true)).flatten();
            word.map_or(f32::INFINITY, |word| bits(lexicon.sources[source].unigrams.get(word.id)))
                .min(weights.foreign_word)
        };
        let costs: Vec<_> = words.iter().map(|text| std::array::from_fn(|source| cost(text, source))).collect();
        lexicon.languages.follow(&costs, weights);
        let shares = lexicon.languages.shares();
        let leading = shares.into_iter().fold(0.0, f32::max);
        for (source, share) in lexicon.sources[..packs].iter_mut().zip(shares) {
            source.language_bits = (leading / share).log2();
        }
    }

    /// Makes `preceding` the lexicon's present context.
    pub(crate) fn set_context(&mut self, preceding: &Preceding, weights: &Weights) {
        let lexicon = &mut self.lexicon;
        for at in 0..lexicon.sources.len() {
            let backoff_bits = preceding.backoff_bits(at as u8, lexicon);
            let Source { words, followers, .. } = &mut lexicon.sources[at];
            followers.refill(|followers| {
                if let Words::Pack(pack, _) = words {
                    pack.word_model().for_each_successor(&preceding.histories[at], |id, steps| {
                        followers.set_once(id, steps.clamp(0, i32::from(ABSENT - 1)) as u8)
                    });
                }
            });
            (lexicon.sources[at].backoff_bits, lexicon.sources[at].rescored) = (backoff_bits, None);
        }
        let Some(previous) = preceding.counted else {
            return;
        };
        let favoured = self.user.followers(previous, lexicon, weights).map(|(word, probability)| {
            (word, mixed(lexicon.bits(word) - lexicon.source(word.source).language_bits, probability))
        });
        for (word, bits) in favoured.collect::<Vec<_>>() {
            lexicon.sources[usize::from(word.source)].followers.lower(word.id, steps(bits));
        }
    }

    /// The cost in any context of the word spelled `text`, which the lexicon has as `words`. For an
    /// unknown word it is only the part that depends on the context.
    pub(crate) fn bits_after(&self, preceding: &Preceding, text: &str, words: &[WordId], weights: &Weights) -> f32 {
        let Some(bits) = words.iter().map(|&word| preceding.bits(word, &self.lexicon)).reduce(f32::min) else {
            return preceding.unknown_bits(&self.lexicon);
        };
        match preceding.counted.zip(self.user.handle(text)) {
            Some((previous, word)) => mixed(bits, self.user.pair_probability(previous, word, weights)),
            None => bits,
        }
    }
}

fn mixed(a_bits: f32, b_probability: f32) -> f32 {
    -((-a_bits).exp2() + b_probability).log2()
}
