//! Counts of the user's words and word pairs, in flat arrays: when full they take about 0.6 MB.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::stored::{LearnedWord, MAX_WORDS_BY_HAND, Status, is_learnable};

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

#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// Where its spelling lies in [`Counts::text`].
    start: u32,
    len: u8,
    pub(super) count: u16,
    pub(super) status: Status,
}

/// Two words, and how often the second followed the first.
type Pair = (Handle, Handle, u16);

/// The user's words, oldest first, and which followed which.
#[derive(Default)]
pub(super) struct Counts {
    pub(super) entries: Vec<Entry>,
    /// All spellings, end to end.
    text: String,
    /// Every handle, in order of spelling.
    sorted: Vec<Handle>,
    /// In order.
    pairs: Vec<Pair>,
    /// The sum of all counts.
    pub(super) total: u32,
    /// The number of entries at which some must be dropped.
    capacity: usize,
}

/// Makes room for one more item, without the doubling that would waste up to half of a full memory.
pub(super) fn grow<T>(items: &mut Vec<T>) {
    if items.len() == items.capacity() {
        items.reserve_exact(items.len() / 8 + 64);
    }
}

impl Counts {
    /// Takes in stored data, leaving out whatever is malformed, and the rarest of it if there is
    /// too much.
    pub(super) fn load(words: &[LearnedWord], pairs: &[Pair]) -> Self {
        let (mut counts, mut known) = (Self::default(), FxHashMap::default());
        let add = |LearnedWord(spelling, count, status): &'_ LearnedWord, counts: &mut Self| {
            let handle = counts.append(spelling);
            let entry = &mut counts.entries[handle as usize];
            (entry.count, entry.status) = (*count, *status);
            handle
        };
        let handles: Vec<Option<Handle>> = words
            .iter()
            .map(|word| is_learnable(&word.0).then(|| *known.entry(&*word.0).or_insert_with(|| add(word, &mut counts))))
            .collect();
        counts.pairs = pairs.to_vec();
        counts.rename_pairs(&handles);
        counts.trim();
        counts
    }

    pub(super) fn save(&self) -> (Vec<LearnedWord>, Vec<Pair>) {
        let word = |entry: &Entry| LearnedWord(self.text_of(entry).into(), entry.count, entry.status);
        (self.entries.iter().map(word).collect(), self.pairs.clone())
    }

    /// Drops or fades entries if there are too many. Returns whether it did, which changes handles.
    pub(super) fn make_room(&mut self) -> bool {
        let fade = self.total > FADE_AT_WORDS;
        if !fade && self.entries.len() < self.capacity && self.pairs.len() < MAX_PAIRS {
            return false;
        }
        if fade {
            self.entries.iter_mut().for_each(|entry| entry.count /= 2);
            self.pairs.iter_mut().for_each(|pair| pair.2 /= 2);
        }
        self.trim();
        true
    }

    /// Keeps what was set by hand, and the commonest words and pairs up to nine tenths of their bounds.
    fn trim(&mut self) {
        let by_hand = |entry: &Entry| matches!(entry.status, Status::Added | Status::Removed);
        let set_by_hand = self.entries.iter().filter(|entry| by_hand(entry)).count().min(MAX_WORDS_BY_HAND);
        let mut kept = std::mem::take(&mut self.sorted);
        kept.clear();
        kept.extend(0..self.entries.len() as Handle);
        kept.sort_unstable_by_key(|&at| {
            let entry = &self.entries[at as usize];
            Reverse((by_hand(entry), entry.status == Status::Own, entry.count, at))
        });
        kept.truncate(set_by_hand + MAX_COUNTED_WORDS * 9 / 10);
        kept.sort_unstable();

        let (mut handles, old_text) = (vec![None; self.entries.len()], std::mem::take(&mut self.text));
        for (new, &old) in (0..).zip(&kept) {
            let entry = self.entries[old as usize];
            self.entries[new as usize] = Entry { start: self.text.len() as u32, ..entry };
            self.text.push_str(&old_text[entry.start as usize..][..entry.len.into()]);
            handles[old as usize] = Some(new);
        }
        self.entries.truncate(kept.len());
        self.total = self.entries.iter().map(|entry| u32::from(entry.count)).sum();
        self.capacity = set_by_hand + MAX_COUNTED_WORDS;
        kept.iter_mut().zip(0..).for_each(|(handle, new)| *handle = new);
        kept.sort_unstable_by_key(|&handle| self.spelling(handle));
        self.sorted = kept;

        self.rename_pairs(&handles);
        self.pairs.sort_unstable_by_key(|&(a, b, count)| Reverse((count, a.max(b), a, b)));
        self.pairs.truncate(MAX_PAIRS * 9 / 10);
        self.pairs.sort_unstable();
        self.pairs.dedup_by_key(|&mut (a, b, _)| (a, b));
    }

    /// Gives the words of each pair their new handles, and drops the pairs that lack one or a count.
    fn rename_pairs(&mut self, handles: &[Option<Handle>]) {
        let handle = |old: Handle| handles.get(old as usize).copied().flatten();
        self.pairs.retain_mut(|(a, b, count)| {
            *count > 0 && handle(*a).zip(handle(*b)).map(|renamed| (*a, *b) = renamed).is_some()
        });
    }

    fn text_of(&self, entry: &Entry) -> &str {
        &self.text[entry.start as usize..][..entry.len.into()]
    }

    pub(super) fn spelling(&self, handle: Handle) -> &str {
        self.text_of(&self.entries[handle as usize])
    }

    fn place(&self, spelling: &str) -> Result<usize, usize> {
        self.sorted.binary_search_by_key(&spelling, |&handle| self.spelling(handle))
    }

    pub(super) fn handle(&self, spelling: &str) -> Option<Handle> {
        self.place(spelling).ok().map(|at| self.sorted[at])
    }

    /// The handle of a spelling that [`is_learnable`].
    pub(super) fn intern(&mut self, spelling: &str) -> Handle {
        match self.place(spelling) {
            Ok(at) => self.sorted[at],
            Err(at) => {
                let handle = self.append(spelling);
                grow(&mut self.sorted);
                self.sorted.insert(at, handle);
                handle
            }
        }
    }

    /// Adds an entry that is not yet in `sorted`. An accepted word has at most 192 bytes.
    fn append(&mut self, spelling: &str) -> Handle {
        let (start, len) = (self.text.len() as u32, spelling.len() as u8);
        self.text.push_str(spelling);
        grow(&mut self.entries);
        self.entries.push(Entry { start, len, count: 0, status: Status::Seen });
        self.entries.len() as Handle - 1
    }

    /// Counts `word` after `previous` once more, or with `change` −1 once less.
    pub(super) fn count(&mut self, previous: Option<Handle>, word: Handle, change: i16) {
        let entry = &mut self.entries[word as usize];
        entry.count = entry.count.saturating_add_signed(change);
        self.total = self.total.saturating_add_signed(change.into());
        let Some(previous) = previous else { return };
        match (self.pair_place(previous, word), self.pair_count(previous, word).saturating_add_signed(change)) {
            (Ok(at), 0) => _ = self.pairs.remove(at),
            (Ok(at), count) => self.pairs[at].2 = count,
            (Err(_), 0) => {}
            (Err(at), count) => {
                grow(&mut self.pairs);
                self.pairs.insert(at, (previous, word, count));
                if self.followers(previous).count() == MAX_FOLLOWERS {
                    let others = self.followers(previous).filter(|&(other, _)| other != word);
                    let rarest = others.min_by_key(|&(_, count)| count).map_or(word, |(other, _)| other);
                    self.pairs.remove(self.pair_place(previous, rarest).unwrap_or(at));
                }
            }
        }
    }

    fn pair_place(&self, previous: Handle, word: Handle) -> Result<usize, usize> {
        self.pairs.binary_search_by_key(&(previous, word), |&(a, b, _)| (a, b))
    }

    pub(super) fn pair_count(&self, previous: Handle, word: Handle) -> u16 {
        self.pair_place(previous, word).map_or(0, |at| self.pairs[at].2)
    }

    pub(super) fn followers(&self, previous: Handle) -> impl Iterator<Item = (Handle, u16)> {
        let pairs = &self.pairs[self.pairs.partition_point(|pair| pair.0 < previous)..];
        pairs
            .iter()
            .take(MAX_FOLLOWERS)
            .take_while(move |pair| pair.0 == previous)
            .map(|&(_, word, count)| (word, count))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn trimming_stays_within_bounds_and_keeps_each_count_with_its_words() {
        let (mut rng, mut counts) = (fastrand::Rng::with_seed(1), Counts::load(&[], &[]));
        let listed = |counts: &Counts| {
            let spell = |handle| counts.spelling(handle).to_owned();
            let words = (0..).zip(&counts.entries).map(|(at, entry)| ((spell(at), String::new()), entry.count));
            words
                .chain(counts.pairs.iter().map(|&(a, b, count)| ((spell(a), spell(b)), count)))
                .collect::<BTreeMap<_, _>>()
        };
        while counts.entries.len() < MAX_COUNTED_WORDS {
            let [a, b] = [300, 30_000].map(|words| counts.intern(&format!("wörd{}", rng.u32(..words))));
            counts.count(None, a, 1);
            counts.count(Some(a), b, 1);
        }
        let before = listed(&counts);
        assert!(counts.make_room() && counts.entries.len() == MAX_COUNTED_WORDS * 9 / 10);
        let after = listed(&counts);
        assert!(after.iter().all(|(words, count)| before[words] == *count) && counts.pairs.len() > 5000);
        assert!(
            (0..counts.entries.len() as Handle).all(|handle| counts.handle(counts.spelling(handle)) == Some(handle))
        );
        let (words, pairs) = counts.save();
        assert_eq!(listed(&Counts::load(&words, &pairs)), after);
    }
}
