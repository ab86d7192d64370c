//! How the user's memory changes the costs of words, and adds words of its own.

use deft_lexicon::{Traits, Word};

use super::memory::{Handle, Memory, grow};
use super::source::{OwnWord, Source, Words, bits, steps};
use super::{MAX_PACKS, Preceding, Vocabulary, WordId};
use crate::learned::Standing;
use crate::{Evidence, Learned};

/// A word that the user typed `n` times among `m` has probability `n / (m + this)`.
const WORD_PRIOR: f32 = 3000.0;
/// The most that one of the user's own words costs: about the 10,000th commonest word.
const OWN_WORD_BITS: f32 = 17.5;
/// Stands for a word that a pack does not have.
const MISSING: u32 = u32::MAX;

/// One word that was learned, with what is needed to take it back.
#[derive(Clone, Debug)]
pub(crate) struct Lesson {
    previous: Option<Handle>,
    word: Handle,
    standing: Standing,
}

impl Vocabulary {
    pub(crate) fn save(&self, into: &mut Learned) {
        (into.words, into.pairs) = self.memory.save();
    }

    pub(crate) fn load(&mut self, learned: &Learned) {
        let was_empty = self.memory.entries.is_empty();
        self.memory = Memory::load(&learned.words, &learned.pairs);
        if !(was_empty && self.memory.entries.is_empty()) {
            self.apply_memory();
        }
    }

    /// Keeps the memory within its bounds. Returns whether it dropped anything, which voids all
    /// lessons and contexts.
    pub(crate) fn make_room(&mut self) -> bool {
        let dropped = self.memory.make_room();
        if dropped {
            self.apply_memory();
        }
        dropped
    }

    /// Counts one word. `plain` is its spelling without an automatic capital.
    pub(crate) fn learn(&mut self, preceding: &Preceding, plain: &str, evidence: Evidence) -> Option<Lesson> {
        let sources = 0..self.sources.len() as u8;
        let known = sources.filter_map(|source| self.find_in(source, plain, preceding.opens_sentence)).next();
        let spelling = known.map_or_else(|| plain.to_owned(), |word| self.spelling(word));
        let word = self.remember(&spelling)?;
        let lesson =
            Lesson { previous: preceding.remembered, word, standing: self.memory.entries[word as usize].standing };
        self.memory.count(lesson.previous, word, 1);
        let entry = &self.memory.entries[word as usize];
        // Stray single letters are entered too often for two of them to mean anything.
        let meant = evidence != Evidence::Entered || entry.count > 1 && spelling.chars().nth(1).is_some();
        let standing =
            if lesson.standing == Standing::Seen && known.is_none() && meant { Standing::Own } else { lesson.standing };
        self.set_standing(word, standing);
        Some(lesson)
    }

    pub(crate) fn unlearn(&mut self, lesson: &Lesson) {
        self.memory.count(lesson.previous, lesson.word, -1);
        self.set_standing(lesson.word, lesson.standing);
    }

    /// Adds or removes a word by hand.
    pub(crate) fn decree(&mut self, text: &str, standing: Standing) {
        let known = self.find(text).next().map(|word| self.spelling(word)).filter(|_| standing == Standing::Removed);
        if let Some(word) = self.remember(known.as_deref().unwrap_or(text)) {
            self.set_standing(word, standing);
        }
    }

    /// Whether the user has made `word` their own, so that it is never corrected.
    pub(crate) fn is_own(&self, word: WordId) -> bool {
        self.source(word.source).pack().is_none()
    }

    pub(crate) fn own_word_count(&self) -> u32 {
        self.sources.last().map_or(0, |own| own.root().end)
    }

    /// The words that an entry of the memory stands for.
    pub(super) fn words_of(&self, handle: Handle) -> impl Iterator<Item = WordId> {
        let (ids, spelling) = (self.remembered[handle as usize], self.memory.spelling(handle));
        let own = self.is_listed_as_own(handle).then(|| self.find_in(self.sources.len() as u8 - 1, spelling, false));
        (0..).zip(ids).filter(|&(_, id)| id != MISSING).map(|(source, id)| WordId { source, id }).chain(own.flatten())
    }

    fn is_listed_as_own(&self, handle: Handle) -> bool {
        matches!(self.memory.entries[handle as usize].standing, Standing::Own | Standing::Added)
            && self.remembered[handle as usize] == [MISSING; MAX_PACKS]
    }

    fn remember(&mut self, spelling: &str) -> Option<Handle> {
        let handle = Learned::accepts(spelling).then(|| self.memory.intern(spelling))?;
        if handle as usize == self.remembered.len() {
            grow(&mut self.remembered);
            self.remembered.push(self.ids_in_packs(spelling));
        }
        Some(handle)
    }

    fn ids_in_packs(&self, spelling: &str) -> [u32; MAX_PACKS] {
        let mut ids = [MISSING; MAX_PACKS];
        for ((source, id), pack) in (0..).zip(&mut ids).zip(self.packs()) {
            *id = pack.find(spelling).find(|&id| self.spelling(WordId { source, id }) == spelling).unwrap_or(MISSING);
        }
        ids
    }

    fn set_standing(&mut self, handle: Handle, standing: Standing) {
        let was_own = self.is_listed_as_own(handle);
        self.memory.entries[handle as usize].standing = standing;
        if self.is_listed_as_own(handle) != was_own {
            let word = self.own_word(handle);
            let mut words = self.take_own_words();
            match was_own {
                true => words.retain(|word| word.handle != handle),
                false => words.insert(words.partition_point(|other| other.key < word.key), word),
            }
            self.put_own_words(words);
        }
        self.favour(handle);
    }

    /// Lowers the unigram cost of a word by its count. A cost that should rise again, as other
    /// words are typed or a lesson is taken back, does so when the memory is next applied whole.
    fn favour(&mut self, handle: Handle) {
        let entry = &self.memory.entries[handle as usize];
        let (count, removed) = (entry.count, entry.standing == Standing::Removed);
        for word in self.words_of(handle).collect::<Vec<_>>() {
            let source = &self.sources[usize::from(word.source)];
            let base = source.pack().map_or(OWN_WORD_BITS, |pack| bits(pack.unigram_steps()[word.id as usize]));
            let cost = self.favoured_steps(base, count);
            self.sources[usize::from(word.source)].unigrams.lower(word.id, cost);
            if removed {
                self.removed.insert(word);
            } else {
                self.removed.remove(&word);
            }
        }
    }

    fn favoured_steps(&self, base_bits: f32, count: u16) -> u8 {
        steps(
            -((-base_bits).exp2() + self.word_weight * f32::from(count) / (self.memory.total as f32 + WORD_PRIOR))
                .log2(),
        )
    }

    fn own_word(&mut self, handle: Handle) -> OwnWord {
        let word = Word::new(self.memory.spelling(handle), 0.0);
        let rules = self.sources[0].pack().map_or(&self.no_rules, |pack| &pack.info().rules);
        let key = rules.key(&word.spelling).chars().map(|c| self.alphabet.add(c, rules)).collect();
        OwnWord { key, handle, traits: Traits::of(&word, rules) }
    }

    fn take_own_words(&mut self) -> Vec<OwnWord> {
        match self.sources.last_mut().map(|source| &mut source.words) {
            Some(Words::Own(words)) => std::mem::take(words),
            _ => Vec::new(),
        }
    }

    fn put_own_words(&mut self, words: Vec<OwnWord>) {
        let cost = |word: &OwnWord| self.favoured_steps(OWN_WORD_BITS, self.memory.entries[word.handle as usize].count);
        let unigrams = words.iter().map(cost).collect();
        self.sources.pop();
        self.sources.push(Source::new(Words::Own(words), unigrams));
    }

    /// Derives afresh everything that depends on the memory.
    pub(super) fn apply_memory(&mut self) {
        for source in &mut self.sources {
            if let Words::Pack(pack, _) = &source.words {
                source.unigrams.reset(pack.unigram_steps());
            }
        }
        self.removed.clear();
        let (handles, mut remembered) = (0..self.memory.entries.len() as Handle, std::mem::take(&mut self.remembered));
        remembered.clear();
        remembered.extend(handles.clone().map(|handle| self.ids_in_packs(self.memory.spelling(handle))));
        self.remembered = remembered;
        let (own, others): (Vec<Handle>, _) = handles.partition(|&handle| self.is_listed_as_own(handle));
        let mut words: Vec<OwnWord> = own.into_iter().map(|handle| self.own_word(handle)).collect();
        words.sort_by(|a, b| a.key.cmp(&b.key));
        self.put_own_words(words);
        others.into_iter().for_each(|handle| self.favour(handle));
    }
}
