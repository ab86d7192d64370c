//! Ending a word, and changing the one before it if this one shows that it was wrong.

use super::Decoder;
use super::reading::Candidate;
use crate::Strength;
use crate::observation::Observation;
use crate::search::{Clues, Models};
use crate::vocabulary::{Preceding, WordId, same_letters};

/// Readings of each of the two words that are tried together.
const READINGS: usize = 4;
/// A reading this much dearer than the chosen one cannot be saved by its neighbour.
const HOPELESS_BITS: f32 = 14.0;
/// No word costs less than this, so a search with a lower ceiling is not started.
const CHEAPEST_WORD_BITS: f32 = 3.0;

/// However careful a typist is, two fragments that make one word are joined.
const MAX_MERGE_CAUTION_BITS: f32 = 2.0;

/// What ends up in the field for a word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decision {
    /// The spelling, without any capital that was typed or that opens the sentence. It may be
    /// several words.
    pub text: String,
    /// Whether `text` replaces the previous word and the space after it as well.
    pub replaces_previous: bool,
}

/// A finished word, kept so that the next may revise it.
pub(super) struct Settled {
    pub(super) preceding: Preceding,
    /// Its readings; the first was entered.
    candidates: Vec<Candidate>,
    clues: Clues,
    /// Whether its last letter was shifted, so that a capital after it starts no new word.
    shifted: bool,
    /// Its touches and the space after them; empty if it was not tapped.
    observations: Vec<Observation>,
}

impl Decoder {
    /// Ends the word, as space or punctuation does.
    pub fn finish(&mut self) -> Decision {
        self.read();
        let previous = self.settled.take().filter(|_| self.word.follows_last && self.strength != Strength::Off);
        self.habits.revised = None;
        let Some(chosen) = self.reading.chosen().cloned() else {
            return Decision { text: self.word.typed.clone(), replaces_previous: false };
        };
        if let Some(previous) = &previous
            && let Some(text) = self.revision(previous, &chosen)
        {
            self.habits.revised = Some(previous.preceding);
            return Decision { text, replaces_previous: true };
        }
        if !chosen.text.contains(' ') {
            let mut observations = previous.map(|previous| previous.observations).unwrap_or_default();
            observations.clear();
            observations.extend_from_slice(self.search.observations());
            if !observations.is_empty() {
                observations.push(self.space_observation());
            }
            let others = self.plausible(&self.reading.candidates).filter(|other| other.text != chosen.text);
            let candidates = [&chosen].into_iter().chain(others).cloned().collect();
            let shifted = self.word.inputs.last().is_some_and(|input| input.shifted);
            self.settled = Some(Settled {
                preceding: self.word.preceding,
                candidates,
                clues: self.word.clues(),
                shifted,
                observations,
            });
        }
        Decision { text: chosen.text, replaces_previous: false }
    }

    fn plausible<'a>(&self, candidates: &'a [Candidate]) -> impl Iterator<Item = &'a Candidate> + use<'a> {
        let limit = candidates.first().map_or(0.0, |best| best.bits) + HOPELESS_BITS;
        candidates.iter().take(READINGS).take_while(move |candidate| candidate.bits <= limit)
    }

    /// A text for both words that is far likelier than the two as they stand.
    fn revision(&mut self, previous: &Settled, chosen: &Candidate) -> Option<String> {
        if self.modes.paper {
            // The chording paper joins two words if that is likelier than either. The others never revise.
            let ceiling = previous.candidates.first()?.bits.max(chosen.bits);
            return if self.mode == crate::Mode::Chord { self.merged(previous, ceiling) } else { None };
        }
        let standing = previous.candidates.first()?.bits + chosen.bits;
        let mut best = (standing - self.weights.revision, None);
        if let Some((bits, text)) = self.best_pair(previous).filter(|&(bits, _)| bits < best.0) {
            best = (bits, Some(text));
        }
        self.merged(previous, best.0).or(best.1)
    }

    /// The best pair of readings in which the previous word is another.
    fn best_pair(&self, previous: &Settled) -> Option<(f32, String)> {
        let (entered, others) = previous.candidates.split_first()?;
        let vocabulary = &self.vocabulary;
        // Only the first word of a reading is weighed again: the rest hardly depend on the previous one.
        let first_word = |candidate: &'_ Candidate| candidate.text.split(' ').next().unwrap_or_default().to_owned();
        let seconds: Vec<(&Candidate, String, Vec<WordId>, f32)> = self
            .plausible(&self.reading.candidates)
            .take_while(|_| !others.is_empty())
            .map(|second| {
                let text = first_word(second);
                let words: Vec<WordId> = vocabulary.find(&text).collect();
                let now = vocabulary.text_bits_after(&self.word.preceding, &text, &words);
                (second, text, words, now)
            })
            .collect();
        let capital = previous.clues.capital || previous.clues.shifted;
        let mut best: Option<(f32, &Candidate, &Candidate)> = None;
        for first in others.iter().filter(|first| !(capital && same_letters(&first.text, &entered.text, self.rules())))
        {
            let preceding = vocabulary.after(&previous.preceding, &first.text);
            for (second, text, words, now) in &seconds {
                let bits = first.bits
                    + second.bits
                    + self.moved_hands_bits(&first.text, &second.text)
                    + self.weights.language * (vocabulary.text_bits_after(&preceding, text, words) - now);
                if best.is_none_or(|(least, ..)| bits < least) {
                    best = Some((bits, first, second));
                }
            }
        }
        best.map(|(bits, first, second)| (bits, format!("{} {}", first.text, second.text)))
    }

    /// One word for the touches of both, if it costs less than `ceiling`: the space between them
    /// was extra, or was meant as a letter.
    fn merged(&mut self, previous: &Settled, ceiling: f32) -> Option<String> {
        let (space, before) = previous.observations.split_last()?;
        let (after, clues) = (self.search.observations(), self.word.clues());
        let ceiling = ceiling - self.caution_bits().min(MAX_MERGE_CAUTION_BITS);
        let space_bits = space.bits.iter().copied().fold(space.extra_bits, f32::min);
        if after.is_empty()
            || self.word.inputs[0].shifted && !previous.shifted
            || ceiling - space_bits < CHEAPEST_WORD_BITS
        {
            return None;
        }
        let models = Models { vocabulary: &self.vocabulary, weights: &self.weights };
        self.merger.restart_single(&previous.preceding, ceiling - space_bits, models);
        for (at, seen) in previous.observations.iter().chain(after).enumerate() {
            if at == before.len() {
                self.merger.set_ceiling(ceiling);
            }
            self.merger.push(seen.clone(), models);
            if self.merger.is_exhausted() {
                return None;
            }
        }
        let mut found = Vec::new();
        let clues = Clues { apostrophe: previous.clues.apostrophe || clues.apostrophe, ..previous.clues };
        self.merger.whole_words(1, clues, models, &mut found);
        found.first().filter(|found| found.bits < ceiling).map(|found| self.merger.text(found, models))
    }
}
