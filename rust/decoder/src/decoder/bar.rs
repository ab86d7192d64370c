//! Spending the three slots of the suggestion bar.

use super::reading::Candidate;
use super::{Decoder, MAX_TOUCHES};
use crate::observation::Slips;
use crate::search::{Found, Models};
use crate::vocabulary::{WordId, same_letters};

/// Slots in the bar.
pub(super) const SLOTS: usize = 3;
/// Letters that no lexicon has get a slot, even though space would keep them, from this length
/// on. Shorter ones are nearly always the start of a word.
const MIN_UNKNOWN_LETTERS: usize = 3;

/// What a completion pays for also needing a space that was not typed. Such guesses are seldom wanted.
const SPLIT_COMPLETION_BITS: f32 = 6.0;

/// What a word gains for differing from the typed word only in case.
const TWIN_BITS: f32 = 2.0;

/// What a slot holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SlotKind {
    /// The letters as typed.
    Typed,
    /// A correction, a completion or a next word.
    Word,
}

/// One suggestion.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slot {
    /// The spelling, without any capital that was typed or that opens the sentence.
    pub text: String,
    /// What it is.
    pub kind: SlotKind,
    /// Whether space enters it.
    pub entered_by_space: bool,
}

#[derive(Default)]
pub(super) struct Bar {
    pub(super) slots: Vec<Slot>,
    /// The words shown for this word so far, each with the number of touches at the time.
    shown: Vec<(usize, WordId)>,
    pub(super) completions: Vec<Found>,
    fresh: bool,
}

impl Bar {
    pub(super) fn restart(&mut self) {
        self.shown.clear();
    }

    /// Forgets what was shown from this many touches on.
    pub(super) fn rewind(&mut self, touches: usize) {
        self.shown.retain(|&(at, _)| at < touches);
    }

    pub(super) fn invalidate(&mut self) {
        self.fresh = false;
    }
}

impl Decoder {
    /// At most three suggestions, best first: corrections and completions together, or next words
    /// if nothing is typed.
    pub fn bar(&mut self) -> &[Slot] {
        if self.gliding.active && self.word.inputs.is_empty() {
            return &self.gliding.slots;
        }
        if !std::mem::replace(&mut self.bar.fresh, true) {
            self.bar.slots.clear();
            self.bar.rewind(self.word.inputs.len());
            if self.word.inputs.len() <= MAX_TOUCHES {
                self.read();
                self.fill_bar();
            }
        }
        &self.bar.slots
    }

    fn fill_bar(&mut self) {
        let chosen = self.reading.chosen().cloned();
        let replaced = chosen.as_ref().is_some_and(|chosen| self.replaces_typed(&chosen.text));
        let unknown = chosen.as_ref().is_some_and(|chosen| !chosen.known)
            || chosen.is_none() && self.vocabulary.find(&self.word.typed).next().is_none();
        let offer_typed = replaced || unknown && self.word.inputs.len() >= MIN_UNKNOWN_LETTERS;
        let room = SLOTS - usize::from(offer_typed);
        if let Some(chosen) = chosen.clone().filter(|_| replaced) {
            self.show(chosen, true);
        }
        let doubted =
            replaced || chosen.is_none() && self.reading.candidates.first().is_some_and(Candidate::changes_letters);
        for candidate in self.ranked(doubted) {
            if self.bar.slots.len() < room
                && !(offer_typed && self.is_duplicate(&candidate.text, &self.word.typed, true))
            {
                let entered = chosen.as_ref().map_or(&self.word.typed, |chosen| &chosen.text) == &candidate.text;
                self.show(candidate, entered);
            }
        }
        if offer_typed {
            let slot = Slot { text: self.word.typed.clone(), kind: SlotKind::Typed, entered_by_space: !replaced };
            self.bar.slots.insert(usize::from(replaced), slot);
        }
    }

    /// Whether entering `text` changes the typed letters in a way that is worth a slot to refuse.
    /// A capital on a single letter, as in `I`, is not.
    fn replaces_typed(&self, text: &str) -> bool {
        !self.is_duplicate(text, &self.word.typed, self.word.inputs.len() > 1)
    }

    /// Whole words and completions together. Words that the user saw and typed past cost more.
    /// If the typed letters are `doubted`, corrections are favoured: this is their last chance,
    /// while a completion has another after the next letter.
    fn ranked(&mut self, doubted: bool) -> Vec<Candidate> {
        let (vocabulary, weights, shown) = (&self.vocabulary, &self.weights, &self.bar.shown);
        let models = Models { vocabulary, weights };
        // The user's own words are few, and no other word of theirs is waiting for the slot.
        let was_shown =
            |found: &Found| shown.iter().any(|&(_, word)| word == found.word) && !vocabulary.is_own(found.word);
        let mut ranked: Vec<Candidate> =
            self.reading.candidates.iter().filter(|candidate| candidate.known).cloned().collect();
        for candidate in &mut ranked {
            let passed = candidate.found.as_ref().is_some_and(was_shown);
            candidate.bits += weights.correction_in_bar;
            candidate.bits -= if candidate.changes_letters() { self.reading.barrier_bits } else { 0.0 };
            candidate.bits += match (self.is_typed(&candidate.text), passed) {
                // `Floh` beside `floh`: no further letter will bring it, so this is its last chance.
                (true, _) if !doubted && !self.is_duplicate(&candidate.text, &self.word.typed, true) => {
                    -weights.correction_in_bar - TWIN_BITS
                }
                (true, true) => weights.passed_over,
                (true, false) if !doubted => weights.kept_word,
                (false, true) => weights.passed_over_whole,
                (_, false) => 0.0,
            };
        }
        // After a few touches, a typist who overlooked the likeliest completion is likelier than another word.
        let is_late = self.word.inputs.len() as f32 >= weights.favourite_from;
        let favourite = self.reading.completion.filter(|found| is_late && found.added > 1).map(|found| found.word);
        let penalty = |found: &Found| {
            let passed = was_shown(found) && Some(found.word) != favourite;
            let split = if found.slips.has(Slips::SPLIT) { SPLIT_COMPLETION_BITS } else { 0.0 };
            split + weights.short_completion / f32::from(found.added) + if passed { weights.passed_over } else { 0.0 }
        };
        // One spare, in case two differ only in case.
        self.search.completions(SLOTS + 1, self.word.clues(), penalty, models, &mut self.bar.completions);
        let can_wait = |found: &Found| doubted && !(found.slips == Slips::NONE && vocabulary.is_own(found.word));
        let completion = |found: &Found| Candidate {
            text: self.search.text(found, models),
            bits: found.bits + if can_wait(found) { weights.doubted_completion } else { 0.0 },
            found: Some(*found),
            known: true,
        };
        ranked.extend(self.bar.completions.iter().map(completion));
        ranked.sort_by(|a, b| a.bits.total_cmp(&b.bits));
        ranked
    }

    fn show(&mut self, candidate: Candidate, entered_by_space: bool) {
        let finished = self.is_typed(&candidate.text);
        if !self.bar.slots.iter().any(|slot| self.is_duplicate(&slot.text, &candidate.text, finished)) {
            self.bar.shown.extend(candidate.found.map(|found| (self.word.inputs.len(), found.word)));
            self.bar.slots.push(Slot { text: candidate.text, kind: SlotKind::Word, entered_by_space });
        }
    }

    /// Whether two spellings would be one suggestion twice. Case tells them apart only if it
    /// `may_matter`, and the first letter gets no capital anyway.
    fn is_duplicate(&self, a: &str, b: &str, may_matter: bool) -> bool {
        let clues = self.word.clues();
        let skipped = usize::from(clues.capital || clues.shifted);
        let capitals = |text| str::chars(text).skip(skipped).map(char::is_uppercase);
        same_letters(a, b, self.rules()) && (!may_matter || capitals(a).eq(capitals(b)))
    }
}
