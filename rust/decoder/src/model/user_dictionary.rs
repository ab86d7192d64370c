//! The user dictionary: how the user's counts change the costs of words, and add words of their own.

use super::counts::{Counts, Handle, grow};
use super::languages::MAX_PACKS;
use super::lexicon::{Lexicon, WordId};
use super::preceding::Preceding;
use super::refusals::Refusals;
use super::source::{OwnWord, Source, Words, bits, steps};
use super::stored::{Evidence, LearnedWord, Status, is_learnable};
use crate::params::Weights;

/// Stands for a word that a pack does not have.
const MISSING: u32 = u32::MAX;

/// One word that was counted, with what is needed to take it back.
#[derive(Clone, Debug)]
pub(crate) struct Counted {
    previous: Option<Handle>,
    word: Handle,
    status: Status,
}

/// The parameters that turn a count into a cost, which is then kept in the lexicon.
#[derive(Clone, Copy, Default, PartialEq)]
struct Mixture {
    weight: f32,
    prior_words: f32,
    own_bits: f32,
}

pub(crate) struct UserDictionary {
    counts: Counts,
    /// The word that each entry stands for in each pack.
    ids: Vec<[u32; MAX_PACKS]>,
    mixture: Mixture,
    pub(crate) refusals: Refusals,
}

impl UserDictionary {
    pub(super) fn new() -> Self {
        Self {
            counts: Counts::load(&[], &[]),
            ids: Vec::new(),
            mixture: Mixture::default(),
            refusals: Refusals::default(),
        }
    }

    pub(crate) fn set_weights(&mut self, weights: &Weights, lexicon: &mut Lexicon) {
        let mixture =
            Mixture { weight: weights.user_words, prior_words: weights.user_word_prior, own_bits: weights.own_word };
        if std::mem::replace(&mut self.mixture, mixture) != mixture && !self.is_blank() {
            self.apply(lexicon);
        }
    }

    /// The words, and the pairs of their indices with a count.
    pub(crate) fn save(&self) -> (Vec<LearnedWord>, Vec<(u32, u32, u16)>) {
        self.counts.save()
    }

    pub(crate) fn load(&mut self, words: &[LearnedWord], pairs: &[(u32, u32, u16)], lexicon: &mut Lexicon) {
        let was_empty = self.counts.entries.is_empty();
        self.counts = Counts::load(words, pairs);
        if !(was_empty && self.counts.entries.is_empty()) {
            self.apply(lexicon);
        }
    }

    /// Keeps the counts within their bounds. Returns whether it dropped anything, which voids every
    /// [`Counted`] and [`Preceding`].
    pub(crate) fn make_room(&mut self, lexicon: &mut Lexicon) -> bool {
        let dropped = self.counts.make_room();
        if dropped {
            self.apply(lexicon);
        }
        dropped
    }

    /// Counts one word. `plain` is its spelling without an automatic capital.
    pub(crate) fn count(
        &mut self,
        preceding: &Preceding,
        plain: &str,
        evidence: Evidence,
        lexicon: &mut Lexicon,
    ) -> Option<Counted> {
        let sources = 0..lexicon.sources.len() as u8;
        let known = sources.filter_map(|source| lexicon.find_in(source, plain, preceding.opens_sentence)).next();
        let spelling = known.map_or_else(|| plain.to_owned(), |word| lexicon.spelling(word));
        let word = self.intern(&spelling, lexicon)?;
        let counted = Counted { previous: preceding.counted, word, status: self.counts.entries[word as usize].status };
        self.counts.count(counted.previous, word, 1);
        let entry = &self.counts.entries[word as usize];
        // Stray single letters are entered too often for two of them to mean anything.
        let meant = evidence != Evidence::Entered || entry.count > 1 && spelling.chars().nth(1).is_some();
        let status =
            if counted.status == Status::Seen && known.is_none() && meant { Status::Own } else { counted.status };
        self.set_status(word, status, lexicon);
        Some(counted)
    }

    pub(crate) fn uncount(&mut self, counted: &Counted, lexicon: &mut Lexicon) {
        self.counts.count(counted.previous, counted.word, -1);
        self.set_status(counted.word, counted.status, lexicon);
    }

    /// Adds or removes a word by hand.
    pub(crate) fn set_by_hand(&mut self, text: &str, status: Status, lexicon: &mut Lexicon) {
        let known = lexicon.find(text).next().map(|word| lexicon.spelling(word)).filter(|_| status == Status::Removed);
        if let Some(word) = self.intern(known.as_deref().unwrap_or(text), lexicon) {
            self.set_status(word, status, lexicon);
        }
    }

    /// Whether nothing has been counted.
    pub(super) fn is_blank(&self) -> bool {
        self.counts.total == 0
    }

    pub(super) fn handle(&self, spelling: &str) -> Option<Handle> {
        self.counts.handle(spelling)
    }

    /// The words that the user has typed after `previous`, each with its probability there.
    pub(super) fn followers(
        &self,
        previous: Handle,
        lexicon: &Lexicon,
        weights: &Weights,
    ) -> impl Iterator<Item = (WordId, f32)> {
        self.counts.followers(previous).flat_map(move |(handle, count)| {
            let probability = self.probability(previous, count, weights);
            self.words_of(handle, lexicon).map(move |word| (word, probability))
        })
    }

    pub(super) fn pair_probability(&self, previous: Handle, word: Handle, weights: &Weights) -> f32 {
        self.probability(previous, self.counts.pair_count(previous, word), weights)
    }

    fn probability(&self, previous: Handle, count: u16, weights: &Weights) -> f32 {
        let before = self.counts.entries.get(previous as usize).map_or(0, |entry| entry.count);
        weights.user_pairs * (f32::from(count) - weights.user_pair_discount).max(0.0)
            / (f32::from(before.max(count)) + weights.user_pair_prior).max(1.0)
    }

    /// The words of the lexicon that an entry stands for.
    fn words_of(&self, handle: Handle, lexicon: &Lexicon) -> impl Iterator<Item = WordId> + use<> {
        let (ids, spelling) = (self.ids[handle as usize], self.counts.spelling(handle));
        let own = self.is_own(handle).then(|| lexicon.find_in(lexicon.sources.len() as u8 - 1, spelling, false));
        (0..).zip(ids).filter(|&(_, id)| id != MISSING).map(|(source, id)| WordId { source, id }).chain(own.flatten())
    }

    fn is_own(&self, handle: Handle) -> bool {
        matches!(self.counts.entries[handle as usize].status, Status::Own | Status::Added)
            && self.ids[handle as usize] == [MISSING; MAX_PACKS]
    }

    fn intern(&mut self, spelling: &str, lexicon: &Lexicon) -> Option<Handle> {
        let handle = is_learnable(spelling).then(|| self.counts.intern(spelling))?;
        if handle as usize == self.ids.len() {
            grow(&mut self.ids);
            self.ids.push(ids_in_packs(spelling, lexicon));
        }
        Some(handle)
    }

    fn set_status(&mut self, handle: Handle, status: Status, lexicon: &mut Lexicon) {
        let was_own = self.is_own(handle);
        self.counts.entries[handle as usize].status = status;
        if self.is_own(handle) != was_own {
            let word = self.own_word(handle, lexicon);
            let mut words = match lexicon.sources.last_mut().map(|source| &mut source.words) {
                Some(Words::Own(words)) => std::mem::take(words),
                _ => Vec::new(),
            };
            match was_own {
                true => words.retain(|word| word.handle != handle),
                false => words.insert(words.partition_point(|other| other.key < word.key), word),
            }
            self.put_own_words(words, lexicon);
        }
        self.favour(handle, lexicon);
    }

    fn own_word(&self, handle: Handle, lexicon: &mut Lexicon) -> OwnWord {
        lexicon.own_word(self.counts.spelling(handle), handle)
    }

    /// Lowers the unigram cost of a word by its count. A cost that should rise again, as other
    /// words are typed or a count is taken back, does so when the counts are next applied whole.
    fn favour(&self, handle: Handle, lexicon: &mut Lexicon) {
        let entry = &self.counts.entries[handle as usize];
        for word in self.words_of(handle, lexicon) {
            let source = &mut lexicon.sources[usize::from(word.source)];
            let base = source.pack().map_or(self.mixture.own_bits, |pack| bits(pack.unigram_steps()[word.id as usize]));
            source.unigrams.lower(word.id, self.favoured_steps(base, entry.count));
            if entry.status == Status::Removed {
                lexicon.removed.insert(word);
            } else {
                lexicon.removed.remove(&word);
            }
        }
    }

    fn favoured_steps(&self, base_bits: f32, count: u16) -> u8 {
        let Mixture { weight, prior_words, .. } = self.mixture;
        steps(
            -((-base_bits).exp2() + weight * f32::from(count) / (self.counts.total as f32 + prior_words).max(1.0))
                .log2(),
        )
    }

    fn put_own_words(&self, words: Vec<OwnWord>, lexicon: &mut Lexicon) {
        let cost = |word: &OwnWord| {
            self.favoured_steps(self.mixture.own_bits, self.counts.entries[word.handle as usize].count)
        };
        let unigrams = words.iter().map(cost).collect();
        lexicon.sources.pop();
        lexicon.sources.push(Source::new(Words::Own(words), unigrams));
    }

    /// Derives afresh all that the lexicon takes from the counts.
    fn apply(&mut self, lexicon: &mut Lexicon) {
        for source in &mut lexicon.sources {
            if let Words::Pack(pack, _) = &source.words {
                source.unigrams.reset(pack.unigram_steps());
            }
        }
        lexicon.removed.clear();
        let handles = 0..self.counts.entries.len() as Handle;
        self.ids.clear();
        self.ids.extend(handles.clone().map(|handle| ids_in_packs(self.counts.spelling(handle), lexicon)));
        let (own, others): (Vec<Handle>, _) = handles.partition(|&handle| self.is_own(handle));
        let mut words: Vec<OwnWord> = own.into_iter().map(|handle| self.own_word(handle, lexicon)).collect();
        words.sort_by(|a, b| a.key.cmp(&b.key));
        self.put_own_words(words, lexicon);
        others.into_iter().for_each(|handle| self.favour(handle, lexicon));
    }
}

fn ids_in_packs(spelling: &str, lexicon: &Lexicon) -> [u32; MAX_PACKS] {
    let mut ids = [MISSING; MAX_PACKS];
    for ((source, id), pack) in (0..).zip(&mut ids).zip(lexicon.packs()) {
        *id = pack.find(spelling).find(|&id| lexicon.spelling(WordId { source, id }) == spelling).unwrap_or(MISSING);
    }
    ids
}
