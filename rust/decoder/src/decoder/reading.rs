//! The whole words that the touches may be, and the one that space would enter.

use super::{Decoder, MAX_TOUCHES};
use crate::Strength;
use crate::observation::Slips;
use crate::search::{Found, Models};
use crate::vocabulary::same_letters;

/// Whole words kept for the bar and for revising.
const WHOLE_WORDS: usize = 6;
/// What the mild and the strong setting add to every correction: odds of 32 to 1, and of 1 to 8.
const MILD_BITS: f32 = 5.0;
const STRONG_BITS: f32 = -3.0;
/// How much likelier unknown letters are to be meant when they have a capital or an apostrophe
/// that the user went out of their way to type.
const DELIBERATE_BITS: f32 = 4.0;

/// One way to read all the touches of a word.
#[derive(Clone, Debug)]
pub(super) struct Candidate {
    /// The spelling. It may be several words.
    pub(super) text: String,
    /// All that it costs, its weighted cost in the present context included.
    pub(super) bits: f32,
    /// Where the search found it, if it did.
    pub(super) found: Option<Found>,
    /// Whether it is made of words from the vocabulary.
    pub(super) known: bool,
}

/// The candidates for the present touches.
#[derive(Default)]
pub(super) struct Reading {
    /// Best first.
    pub(super) candidates: Vec<Candidate>,
    /// The candidate that space enters. If there is none, the typed letters stand for good.
    pub(super) choice: Option<usize>,
    pub(super) found: Vec<Found>,
    fresh: bool,
}

impl Reading {
    pub(super) fn invalidate(&mut self) {
        self.fresh = false;
    }

    pub(super) fn is_fresh(&self) -> bool {
        self.fresh
    }

    pub(super) fn least_bits(&self) -> f32 {
        self.candidates.first().map_or(f32::INFINITY, |best| best.bits)
    }

    pub(super) fn chosen(&self) -> Option<&Candidate> {
        self.candidates.get(self.choice?)
    }

    /// Adds a candidate in its place, unless its text is there at a lower cost.
    pub(super) fn add(&mut self, candidate: Candidate) {
        let at = self.candidates.partition_point(|other| other.bits <= candidate.bits);
        if self.candidates[..at].iter().all(|other| other.text != candidate.text) {
            self.candidates.retain(|other| other.text != candidate.text);
            self.candidates.insert(at, candidate);
        }
    }
}

impl Decoder {
    /// Brings the reading up to date with the touches.
    pub(super) fn read(&mut self) {
        if std::mem::replace(&mut self.reading.fresh, true) {
            return;
        }
        self.reading.candidates.clear();
        self.reading.choice = None;
        if self.search.observations().is_empty() || self.word.inputs.len() > MAX_TOUCHES {
            return;
        }
        self.add_words();
        let typed_is_kept = self.add_letters();
        self.reading.choice = (!typed_is_kept && self.strength != Strength::Off).then_some(0);
    }

    fn add_words(&mut self) {
        let (clues, mut found) = (self.word.clues(), std::mem::take(&mut self.reading.found));
        let models = Models { vocabulary: &self.vocabulary, weights: &self.weights };
        let caution = self.caution_bits();
        self.search.whole_words(WHOLE_WORDS, clues, models, &mut found);
        let least = found.first().map_or(f32::INFINITY, |best| best.bits);
        let whole = found.len();
        if let Some(mut completion) = self.search.best_completion(least - self.weights.complete_on_space, clues, models)
        {
            completion.bits += self.weights.complete_on_space;
            found.push(completion);
        }
        for (at, found) in found.iter().enumerate() {
            let changes = found.slips != Slips::NONE || at >= whole;
            let bits = found.bits + if changes { caution } else { 0.0 };
            self.reading.add(Candidate {
                text: self.search.text(found, models),
                bits,
                found: Some(*found),
                known: true,
            });
        }
        self.reading.found = found;
    }

    /// Adds the touches as a word that no lexicon has. Returns whether the typed letters must be
    /// kept whatever the costs: they are the user's own word, or one that is never offered.
    fn add_letters(&mut self) -> bool {
        let spelling = self.letters.ended(self.vocabulary.leading_pack(), &self.weights);
        let mut text = String::new();
        self.word.spell(spelling.letters.chars().rev(), &mut text);
        let clues = self.word.clues();
        let deliberate = if clues.apostrophe || clues.shifted { DELIBERATE_BITS } else { 0.0 };
        let mut bits = self.unknown_bits(spelling.letter_bits) - deliberate;
        if self.word.inputs.len() == 1 {
            bits = bits.min(
                self.weights.single_letter + self.weights.language * self.vocabulary.unknown_bits(&self.word.preceding),
            );
        }
        let (mut known, mut kept) = (false, false);
        for word in self.vocabulary.find(&text) {
            let offered = self.vocabulary.is_offered(word);
            known = true;
            kept |= text == self.word.typed && !offered && !self.vocabulary.is_removed(word);
            if self.vocabulary.is_own(word) && self.word.inputs.iter().map(|input| input.char).eq(text.chars()) {
                // Nothing beats it, but it keeps the capitals that it was learned with.
                let bits = self.reading.least_bits().min(bits) - 1.0;
                self.reading.add(Candidate { text: self.vocabulary.spelling(word), bits, found: None, known });
            }
        }
        if !known || self.reading.candidates.iter().all(|other| !self.is_typed(&other.text)) {
            self.reading.add(Candidate { text, bits: bits + spelling.touch_bits, found: None, known: false });
        }
        kept
    }

    /// The weighted cost of a word that no lexicon has, given its cost under the letter model.
    pub(super) fn unknown_bits(&self, letter_bits: f32) -> f32 {
        let weights = &self.weights;
        weights.unknown_word
            + weights.unknown_letters * letter_bits
            + weights.language * self.vocabulary.unknown_bits(&self.word.preceding)
    }

    /// What the setting and the user's record add to every reading that changes a letter.
    pub(super) fn caution_bits(&self) -> f32 {
        self.habits.care_bits() * self.weights.careful
            + match self.strength {
                Strength::Mild => MILD_BITS,
                Strength::Strong => STRONG_BITS,
                Strength::Normal | Strength::Off => 0.0,
            }
    }

    /// Whether `text` is the typed letters, but for case.
    pub(super) fn is_typed(&self, text: &str) -> bool {
        same_letters(text, &self.word.typed, self.rules())
    }
}
