//! What the preceding words make likely: the next word, and the language.

use deft_lexicon::{History, is_apostrophe};

use super::memory::Handle;
use super::source::{bits, steps};
use super::{MAX_PACKS, Vocabulary, WordId};
use crate::range_min::ABSENT;

/// The chance that the language changes between two words, and between two sentences.
const WORD_SWITCH: f32 = 0.01;
const SENTENCE_SWITCH: f32 = 0.15;
/// What a word costs a language that does not have it: a little more than its rarest words.
const UNKNOWN_BITS: f32 = 26.0;
/// A pair that the user typed `n` times after a word typed `m` times has probability
/// `(n − PAIR_DISCOUNT) / (m + PAIR_PRIOR)`. Most pairs typed once are never typed again.
const PAIR_PRIOR: f32 = 4.0;
const PAIR_DISCOUNT: f32 = 0.7;

/// The last two words, as each source knows them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Preceding {
    /// For each pack, its ids for the last word and the one before.
    ids: [[Option<u32>; 2]; MAX_PACKS],
    histories: [History; MAX_PACKS],
    /// The last word in the user's memory.
    pub(super) remembered: Option<Handle>,
    /// Whether the next word opens a sentence, so that its capital says nothing.
    pub(super) opens_sentence: bool,
}

/// The chance of each of `packs` languages before anything is typed. The first is the user's main one.
pub(super) fn first_shares(packs: usize) -> [f32; MAX_PACKS] {
    normalised(std::array::from_fn(|at| if at == 0 { 2.0 } else { f32::from(u8::from(at < packs)) }))
}

fn normalised(shares: [f32; MAX_PACKS]) -> [f32; MAX_PACKS] {
    let sum: f32 = shares.iter().sum();
    shares.map(|share| share / sum)
}

fn mixed(a_bits: f32, b_probability: f32) -> f32 {
    -((-a_bits).exp2() + b_probability).log2()
}

impl Vocabulary {
    /// Looks up the words of a sentence so far; `from_start` if the first opens it.
    pub(crate) fn preceding(&self, words: &[&str], from_start: bool) -> Preceding {
        let mut preceding = Preceding::default();
        let skipped = words.len().saturating_sub(2);
        if from_start && skipped == 0 {
            preceding.opens_sentence = true;
            for (ids, pack) in preceding.ids.iter_mut().zip(self.packs()) {
                ids[0] = Some(pack.word_count());
            }
        }
        words[skipped..].iter().for_each(|word| self.shift_in(&mut preceding, word));
        self.with_histories(preceding)
    }

    /// The context once `text`, of one word or several, has been entered too.
    pub(crate) fn after(&self, preceding: &Preceding, text: &str) -> Preceding {
        let mut preceding = *preceding;
        text.split(' ').for_each(|word| self.shift_in(&mut preceding, word));
        self.with_histories(preceding)
    }

    /// The same for a word that is known in one source only, and much quicker.
    pub(crate) fn after_word(&self, preceding: &Preceding, word: WordId) -> Preceding {
        let shifted = |at: usize| [(at == usize::from(word.source)).then_some(word.id), preceding.ids[at][0]];
        self.with_histories(Preceding { ids: std::array::from_fn(shifted), ..Preceding::default() })
    }

    fn shift_in(&self, preceding: &mut Preceding, text: &str) {
        if let Some((elision, rest)) = self.split_elision(text) {
            self.shift_in(preceding, elision);
            return self.shift_in(preceding, rest);
        }
        let mut known = None;
        for (source, ids) in (0..).zip(&mut preceding.ids).take(self.packs().count()) {
            let word = self.find_in(source, text, preceding.opens_sentence);
            *ids = [word.map(|word| word.id), ids[0]];
            known = known.or(word);
        }
        preceding.remembered = match known.or_else(|| self.find(text).next()) {
            _ if self.memory.total == 0 => None,
            Some(word) => self.memory.handle(&self.spelling(word)),
            None => self.memory.handle(text),
        };
        preceding.opens_sentence = false;
    }

    /// Splits `l'homme` into `l'` and `homme`, unless a pack has it whole.
    pub(crate) fn split_elision<'a>(&self, text: &'a str) -> Option<(&'a str, &'a str)> {
        let (at, mark) = text.char_indices().find(|&(_, c)| is_apostrophe(c))?;
        let (head, rest) = text.split_at(at + mark.len_utf8());
        let elides = |pack: &deft_lexicon::Pack| {
            let rules = &pack.info().rules;
            rules.elisions.iter().any(|elision| super::same_letters(elision, head, rules))
        };
        let fits = !rest.is_empty() && text.len() <= 4 * deft_lexicon::MAX_WORD_LETTERS;
        (fits && self.packs().any(elides) && self.find(text).next().is_none()).then_some((head, rest))
    }

    fn with_histories(&self, mut preceding: Preceding) -> Preceding {
        for ((history, ids), pack) in preceding.histories.iter_mut().zip(preceding.ids).zip(self.packs()) {
            *history = pack.word_model().history(ids.into_iter().map_while(|id| id).take(self.context_words));
        }
        preceding.remembered = preceding.remembered.filter(|_| self.context_words > 0);
        preceding
    }

    /// Weighs the languages by the words of the sentence so far.
    pub(crate) fn follow_language(&mut self, words: &[&str]) {
        let packs = self.packs().count();
        if packs < 2 {
            return;
        }
        let drifted = |shares: [f32; MAX_PACKS], switch: f32| {
            let first = first_shares(packs);
            std::array::from_fn(|at| (1.0 - switch) * shares[at] + switch * first[at])
        };
        if words.is_empty() {
            self.opening_shares = drifted(self.shares, SENTENCE_SWITCH);
        }
        let mut shares = self.opening_shares;
        for text in words {
            for (source, share) in (0..).zip(&mut shares[..packs]) {
                let word = self.find_in(source, text, true);
                *share *= (-word
                    .map_or(UNKNOWN_BITS, |word| bits(self.source(source).unigrams.get(word.id)).min(UNKNOWN_BITS)))
                .exp2();
            }
            shares = drifted(normalised(shares), WORD_SWITCH);
        }
        self.shares = shares;
        let leading = shares.into_iter().fold(0.0, f32::max);
        for (source, share) in self.sources[..packs].iter_mut().zip(shares) {
            source.language_bits = (leading / share).log2();
        }
    }

    /// Makes `preceding` the present context.
    pub(crate) fn set_context(&mut self, preceding: &Preceding) {
        for at in 0..self.sources.len() {
            let backoff_bits = self.backoff_bits(preceding, at as u8);
            let super::Source { words, followers, .. } = &mut self.sources[at];
            followers.refill(|followers| {
                if let super::Words::Pack(pack, _) = words {
                    pack.word_model().for_each_successor(&preceding.histories[at], |id, steps| {
                        followers.set_once(id, steps.clamp(0, i32::from(ABSENT - 1)) as u8)
                    });
                }
            });
            self.sources[at].backoff_bits = backoff_bits;
        }
        let Some(previous) = preceding.remembered else {
            return;
        };
        let mut favoured = Vec::new();
        for (handle, count) in self.memory.followers(previous) {
            for word in self.words_of(handle) {
                let own_bits = self.bits(word) - self.source(word.source).language_bits;
                favoured.push((word, mixed(own_bits, self.pair_probability(previous, count))));
            }
        }
        for (word, bits) in favoured {
            self.sources[usize::from(word.source)].followers.lower(word.id, steps(bits));
        }
    }

    fn pair_probability(&self, previous: Handle, count: u16) -> f32 {
        let before = self.memory.entries.get(previous as usize).map_or(0, |entry| entry.count);
        self.pair_weight * (f32::from(count) - PAIR_DISCOUNT).max(0.0) / (f32::from(before.max(count)) + PAIR_PRIOR)
    }

    /// What a word of `source` pays on top of its unigram cost if no n-gram has it after `preceding`.
    fn backoff_bits(&self, preceding: &Preceding, source: u8) -> f32 {
        match self.source(source).pack() {
            Some(_) => preceding.histories[usize::from(source)].backoff_bits(),
            None => self.unknown_bits(preceding),
        }
    }

    /// What the context charges for a word that no pack has.
    pub(crate) fn unknown_bits(&self, preceding: &Preceding) -> f32 {
        preceding.histories.iter().zip(self.shares).map(|(history, share)| share * history.backoff_bits()).sum()
    }

    /// The cost of a word in any context. Slower than [`bits`](Self::bits), and blind to the user's pairs.
    pub(crate) fn bits_after(&self, preceding: &Preceding, word: WordId) -> f32 {
        let source = self.source(word.source);
        let history = preceding.histories.get(usize::from(word.source));
        let listed =
            source.pack().zip(history).and_then(|(pack, history)| pack.word_model().listed_bits(history, word.id));
        source.language_bits
            + listed.unwrap_or_else(|| self.backoff_bits(preceding, word.source) + bits(source.unigrams.get(word.id)))
    }

    /// The cost of a word, given by its spelling, in any context. For an unknown word it is only
    /// the part that depends on the context.
    pub(crate) fn text_bits_after(&self, preceding: &Preceding, text: &str, words: &[WordId]) -> f32 {
        let Some(bits) = words.iter().map(|&word| self.bits_after(preceding, word)).reduce(f32::min) else {
            return self.unknown_bits(preceding);
        };
        match preceding.remembered.zip(self.memory.handle(text)) {
            Some((previous, word)) => {
                mixed(bits, self.pair_probability(previous, self.memory.pair_count(previous, word)))
            }
            None => bits,
        }
    }
}
