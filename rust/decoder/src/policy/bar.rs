//! Spending the three slots of the suggestion bar.

use super::ranking::{Ranked, Ranking};
use super::situation::Situation;
use crate::candidate::Candidate;
use crate::model::WordId;
use crate::search::{Match, Slips};

/// Slots in the bar.
pub const SLOTS: usize = 3;

/// What a slot holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SlotKind {
    /// The letters as typed.
    Typed,
    /// A correction, a completion or a next word.
    Word,
    /// The expansion of a text shortcut.
    Shortcut,
}

/// One suggestion.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slot {
    /// The spelling, without any capital that was typed or that opens the sentence.
    pub text: String,
    /// The text as it is shown and entered. Only [`Decoder::suggestions`](crate::Decoder::suggestions) fills it in.
    pub written: String,
    /// What it is.
    pub kind: SlotKind,
    /// Whether space enters it.
    pub entered_by_space: bool,
    /// The word of the lexicon that it ends with.
    pub(crate) word: Option<WordId>,
}

impl Slot {
    pub(super) fn new(text: &str, kind: SlotKind, entered_by_space: bool) -> Self {
        Self { text: text.to_owned(), written: String::new(), kind, entered_by_space, word: None }
    }

    fn of(candidate: &Candidate, entered_by_space: bool) -> Self {
        Self {
            word: candidate.found().map(|found| found.word),
            ..Self::new(&candidate.text, SlotKind::Word, entered_by_space)
        }
    }
}

/// The bar's view of one word.
pub(crate) struct Bar<'a> {
    pub(crate) ranking: &'a Ranking,
    /// The words that were shown for it and typed past.
    pub(crate) passed: &'a [(usize, WordId)],
    pub(crate) situation: &'a Situation<'a>,
}

impl Bar<'_> {
    /// What a completion pays for its slot, beyond its cost.
    pub(crate) fn penalty(&self, found: &Match) -> f32 {
        let weights = self.situation.weights;
        // After a few touches, a typist who overlooked the likeliest completion is likelier than another word.
        let is_favourite = || {
            let best = self.ranking.completion.as_ref().and_then(Candidate::found);
            self.situation.word.inputs.len() as f32 >= weights.favourite_from
                && best.is_some_and(|best| best.added > 1 && best.word == found.word)
        };
        let split = if found.slips.has(Slips::SPLIT) { weights.split_completion } else { 0.0 };
        let passed = if self.was_passed(found) && !is_favourite() { weights.passed_over } else { 0.0 };
        split + weights.short_completion / f32::from(found.added) + passed
    }

    /// The user's own words are few, and no other word of theirs is waiting for the slot.
    fn was_passed(&self, found: &Match) -> bool {
        self.passed.iter().any(|&(_, word)| word == found.word) && !self.situation.lexicon.is_own(found.word)
    }

    /// At most `count` suggestions, best first: corrections and `completions` together.
    pub(crate) fn slots(&self, completions: &[Candidate], count: usize) -> Vec<Slot> {
        let Situation { word, lexicon, weights, .. } = *self.situation;
        let chosen = self.ranking.chosen().map(|chosen| &chosen.candidate);
        let replacement = chosen.filter(|chosen| !self.is_duplicate(&chosen.text, &word.typed, true));
        let is_unknown = chosen.map_or_else(|| lexicon.find(&word.typed).next().is_none(), |chosen| !chosen.is_known());
        // Space keeps one or two unknown letters, and nearly always they are the start of a word. They
        // take a slot only from words that are unlikely.
        let is_crowded = (word.inputs.len() as f32) < weights.unknown_in_bar_from
            && count <= SLOTS
            && completions
                .get(SLOTS - 1)
                .is_some_and(|last| !last.changes_start() && last.cost.total() < weights.crowded_bar);
        let offers_typed = replacement.is_some() || is_unknown && !word.inputs.is_empty() && !is_crowded;
        let doubted = replacement.is_some()
            || chosen.is_none() && self.ranking.candidates().next().is_some_and(Candidate::changes_letters);

        let mut slots = Vec::with_capacity(count);
        slots.extend(replacement.map(|replacement| Slot::of(replacement, true)));
        let entered = chosen.map_or(&word.typed, |chosen| &chosen.text);
        for candidate in self.ordered(completions, doubted) {
            if slots.len() + usize::from(offers_typed) >= count {
                break;
            }
            let is_finished = self.situation.is_typed(&candidate.text);
            let repeats = offers_typed && self.is_duplicate(&candidate.text, &word.typed, true)
                || slots.iter().any(|slot| self.is_duplicate(&slot.text, &candidate.text, is_finished));
            if !repeats {
                slots.push(Slot::of(candidate, *entered == candidate.text));
            }
        }
        if offers_typed {
            slots.insert(
                usize::from(replacement.is_some()),
                Slot::new(&word.typed, SlotKind::Typed, replacement.is_none()),
            );
        }
        slots
    }

    /// Whole words and completions together. If the typed letters are `doubted`, corrections are
    /// favoured: this is their last chance, while a completion has another after the next letter.
    fn ordered<'a>(&'a self, completions: &'a [Candidate], doubted: bool) -> impl Iterator<Item = &'a Candidate> {
        let whole = self.ranking.entries.iter().filter(|entry| entry.candidate.is_known());
        let mut all: Vec<(f32, &Candidate)> = Vec::with_capacity(self.ranking.entries.len() + completions.len());
        all.extend(whole.map(|entry| (self.whole_word_bits(entry, doubted), &entry.candidate)));
        all.extend(completions.iter().map(|completion| (self.completion_bits(completion, doubted), completion)));
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all.into_iter().map(|(_, candidate)| candidate)
    }

    /// Offering a word risks nothing, so it pays no barrier here.
    fn whole_word_bits(&self, Ranked { candidate, bits, barrier_bits }: &Ranked, doubted: bool) -> f32 {
        let weights = self.situation.weights;
        let bits = bits + weights.correction_in_bar - barrier_bits;
        let passed = candidate.found().is_some_and(|found| self.was_passed(found));
        if !self.situation.is_typed(&candidate.text)
            && (doubted || candidate.found().is_none() || candidate.changes_letters())
        {
            return bits + if passed { weights.passed_over_whole } else { 0.0 };
        }
        if !doubted && !self.is_duplicate(&candidate.text, &self.situation.word.typed, true) {
            // No further letter will bring a twin that differs only in case or marks, so this is its last chance.
            bits - (weights.correction_in_bar + weights.twin)
        } else if passed {
            bits + weights.passed_over
        } else {
            bits + if doubted { 0.0 } else { weights.kept_word }
        }
    }

    fn completion_bits(&self, completion: &Candidate, doubted: bool) -> f32 {
        let found = completion.found();
        let is_own = found.is_some_and(|found| found.slips == Slips::NONE && self.situation.lexicon.is_own(found.word));
        completion.cost.total()
            + found.map_or(0.0, |found| found.penalty)
            + if doubted && !is_own { self.situation.weights.doubted_completion } else { 0.0 }
    }

    /// Whether two spellings would be one suggestion twice. Case tells them apart only if it
    /// `may_matter`, and the first letter gets no capital anyway.
    fn is_duplicate(&self, a: &str, b: &str, may_matter: bool) -> bool {
        let same_capitals = || {
            let shape = self.situation.word.shape();
            let capitals =
                |text| str::chars(text).skip(usize::from(shape.capital || shape.shifted)).map(char::is_uppercase);
            capitals(a).eq(capitals(b))
        };
        self.situation.same_letters(a, b) && (!may_matter || same_capitals())
    }
}

/// At most `count` of the words that a glide may have been, other than the one `entered`. A form that
/// differs from another only in case is offered if it is the runner-up, as `Bill` is for `bill`.
pub(crate) fn alternatives(entered: &str, ranking: &Ranking, count: usize, situation: &Situation) -> Vec<Slot> {
    let mut slots: Vec<Slot> = Vec::new();
    for Candidate { text, .. } in ranking.candidates().filter(|candidate| candidate.text != entered) {
        let case_matters = slots.is_empty() && !situation.word.place.capital;
        let same = |other: &str| situation.same_letters(other, text);
        if slots.len() < count && (case_matters || !(same(entered) || slots.iter().any(|slot| same(&slot.text)))) {
            slots.push(Slot::new(text, SlotKind::Word, false));
        }
    }
    slots
}
