//! Counts of the user's words and word pairs.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::Learned;
use crate::learned::{LearnedWord, Standing};

/// The most words that are counted beyond those set by hand, and the most pairs. Past either,
/// the rarest are dropped.
const MAX_COUNTED_WORDS: usize = 10_000;
const MAX_PAIRS: usize = 20_000;
/// Counts are halved when this many words have been entered, so that old habits fade.
const FADE_AT_WORDS: u32 = 60_000;
/// The most words remembered after any one word.
const MAX_FOLLOWERS: usize = 64;

/// An index into the remembered words.
pub(crate) type Handle = u32;

pub(super) struct Entry {
    pub(super) spelling: Arc<str>,
    pub(super) count: u16,
    pub(super) standing: Standing,
}

/// The user's words, oldest first, and which followed which.
#[derive(Default)]
pub(super) struct Memory {
    pub(super) entries: Vec<Entry>,
    handles: FxHashMap<Arc<str>, Handle>,
    pairs: BTreeMap<(Handle, Handle), u16>,
    /// The sum of all counts.
    pub(super) total: u32,
    /// The number of entries at which some must be dropped.
    capacity: usize,
}

impl Memory {
    /// Takes in stored data, leaving out whatever is malformed, and the rarest of it if there is
    /// too much.
    pub(super) fn load(words: &[LearnedWord], pairs: &[(u32, u32, u16)]) -> Self {
        let by_hand = |word: &LearnedWord| matches!(word.2, Standing::Added | Standing::Removed);
        let mut ranked: Vec<usize> = (0..words.len()).filter(|&at| Learned::accepts(&words[at].0)).collect();
        ranked
            .sort_by_key(|&at| std::cmp::Reverse((by_hand(&words[at]), words[at].2 == Standing::Own, words[at].1, at)));
        let set_by_hand = ranked.iter().filter(|&&at| by_hand(&words[at])).count().min(Learned::MAX_WORDS);
        ranked.truncate(set_by_hand + MAX_COUNTED_WORDS * 9 / 10);
        ranked.sort_unstable();

        let mut memory = Self { capacity: set_by_hand + MAX_COUNTED_WORDS, ..Self::default() };
        let mut handles = vec![None; words.len()];
        for at in ranked {
            let LearnedWord(spelling, count, standing) = &words[at];
            let handle = memory.intern(spelling);
            let entry = &mut memory.entries[handle as usize];
            (entry.count, entry.standing) = (*count, *standing);
            handles[at] = Some(handle);
        }
        memory.total = memory.entries.iter().map(|entry| u32::from(entry.count)).sum();
        let handle = |at: u32| handles.get(at as usize).copied().flatten();
        let mut pairs: Vec<_> =
            pairs.iter().filter_map(|&(a, b, count)| Some(((handle(a)?, handle(b)?), count))).collect();
        pairs.sort_by_key(|&((a, b), count)| std::cmp::Reverse((count, a.max(b))));
        memory.pairs = pairs.into_iter().filter(|&(_, count)| count > 0).take(MAX_PAIRS * 9 / 10).collect();
        memory
    }

    pub(super) fn save(&self) -> (Vec<LearnedWord>, Vec<(u32, u32, u16)>) {
        let words = self.entries.iter().map(|entry| LearnedWord((*entry.spelling).into(), entry.count, entry.standing));
        (words.collect(), self.pairs.iter().map(|(&(a, b), &count)| (a, b, count)).collect())
    }

    /// Drops or fades entries if there are too many. Returns whether it did, which changes handles.
    pub(super) fn make_room(&mut self) -> bool {
        let fade = self.total > FADE_AT_WORDS;
        if !fade && self.entries.len() < self.capacity && self.pairs.len() < MAX_PAIRS {
            return false;
        }
        let (mut words, mut pairs) = self.save();
        if fade {
            words.iter_mut().for_each(|word| word.1 /= 2);
            pairs.iter_mut().for_each(|pair| pair.2 /= 2);
        }
        *self = Self::load(&words, &pairs);
        true
    }

    pub(super) fn handle(&self, spelling: &str) -> Option<Handle> {
        self.handles.get(spelling).copied()
    }

    pub(super) fn intern(&mut self, spelling: &str) -> Handle {
        self.handle(spelling).unwrap_or_else(|| {
            let (spelling, handle) = (Arc::<str>::from(spelling), self.entries.len() as Handle);
            self.handles.insert(spelling.clone(), handle);
            self.entries.push(Entry { spelling, count: 0, standing: Standing::Seen });
            handle
        })
    }

    /// Counts `word` after `previous` once more, or with `change` −1 once less.
    pub(super) fn count(&mut self, previous: Option<Handle>, word: Handle, change: i16) {
        let entry = &mut self.entries[word as usize];
        entry.count = entry.count.saturating_add_signed(change);
        self.total = self.total.saturating_add_signed(change.into());
        let Some(previous) = previous else { return };
        let count = self.pair_count(previous, word).saturating_add_signed(change);
        if count == 0 {
            self.pairs.remove(&(previous, word));
        } else if self.pairs.insert((previous, word), count).is_none()
            && self.followers(previous).count() == MAX_FOLLOWERS
        {
            let rarest = self.followers(previous).filter(|&(other, _)| other != word).min_by_key(|&(_, count)| count);
            self.pairs.remove(&(previous, rarest.map_or(word, |(other, _)| other)));
        }
    }

    pub(super) fn pair_count(&self, previous: Handle, word: Handle) -> u16 {
        self.pairs.get(&(previous, word)).copied().unwrap_or(0)
    }

    pub(super) fn followers(&self, previous: Handle) -> impl Iterator<Item = (Handle, u16)> {
        let pairs = self.pairs.range((previous, 0)..=(previous, Handle::MAX));
        pairs.take(MAX_FOLLOWERS).map(|(&(_, word), &count)| (word, count))
    }
}
