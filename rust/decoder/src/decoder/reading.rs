//! The whole words that the touches may be, and the one that space would enter.

use super::{Decoder, MAX_TOUCHES};
use crate::observation::{Observation, Slips};
use crate::search::{Found, Models};
use crate::vocabulary::same_letters;
use crate::{Mode, Strength};

/// Whole words kept for the bar and for revising.
const WHOLE_WORDS: usize = 6;
/// What the mild and the strong setting add to every correction: odds of 32 to 1, and of 1 to 8.
const MILD_BITS: f32 = 5.0;
const STRONG_BITS: f32 = -3.0;
/// How much likelier unknown letters are to be meant when they have a capital or an apostrophe
/// that the user went out of their way to type.
const DELIBERATE_BITS: f32 = 4.0;

/// A word that costs less than this without context is common: about the first 6,000.
const COMMON_WORD_BITS: f32 = 17.0;
/// What it costs to change a common word that was hit in the middle of every key. No context is worth it.
const EXACT_WORD_BITS: f32 = 40.0;
/// Odds of 250 to 1.
const FAR_LIKELIER_BITS: f32 = 8.0;
/// What an ending such as `'s` adds to the cost of a name: one name in 32 has it.
const CLITIC_BITS: f32 = 5.0;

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

impl Candidate {
    /// Whether the search changed or added a letter to reach it.
    pub(super) fn changes_letters(&self) -> bool {
        self.found.is_some_and(|found| found.slips != Slips::NONE || found.added > 0)
    }
}

/// The candidates for the present touches.
#[derive(Default)]
pub(super) struct Reading {
    /// Best first.
    pub(super) candidates: Vec<Candidate>,
    /// The candidate that space enters. If there is none, the typed letters stand for good.
    pub(super) choice: Option<usize>,
    /// What was added to every candidate that changes a letter.
    pub(super) barrier_bits: f32,
    /// The likeliest word that the touches begin.
    pub(super) completion: Option<Found>,
    found: Vec<Found>,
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
        (self.reading.choice, self.reading.completion, self.reading.barrier_bits) = (None, None, 0.0);
        if self.search.observations().is_empty() || self.word.inputs.len() > MAX_TOUCHES {
            return;
        }
        self.add_words();
        let typed_is_kept = self.add_letters() || self.is_drawn_out();
        self.read_in_mode();
        self.reading.choice = (!typed_is_kept && self.strength != Strength::Off).then(|| self.choose());
        self.spare_short_capitals();
    }

    /// Leaves two letters, or a three-letter acronym, in small letters where they are far likelier
    /// to be the start of a word: `ca` is seldom `CA`.
    fn spare_short_capitals(&mut self) {
        let Some((at, completion)) = self.reading.choice.zip(self.reading.completion) else { return };
        let Some(chosen) = self.reading.candidates.get(at) else { return };
        let letters = self.word.inputs.len();
        if (letters == 2 || letters == 3 && !chosen.text.contains(char::is_lowercase))
            && chosen.bits > completion.bits + FAR_LIKELIER_BITS
            && self.is_typed(&chosen.text)
            && chosen.found.is_some_and(|found| !self.vocabulary.is_own(found.word))
        {
            self.reading.candidates[at].text.clone_from(&self.word.typed);
        }
    }

    /// The best candidate, unless it wins too narrowly over letters that look like the start of a
    /// longer word. A correction takes two slots of the bar, which such letters have better use
    /// for, and the next word can still make it.
    fn choose(&self) -> usize {
        let Reading { candidates, completion, .. } = &self.reading;
        let Some(typed) = candidates.iter().position(|candidate| !candidate.changes_letters()) else { return 0 };
        let least = candidates[0].bits;
        let unfinished =
            completion.map_or(0.0, |completion| (least - self.reading.barrier_bits - completion.bits).max(0.0));
        let hesitation = self.weights.hesitation * unfinished
            + match self.word.inputs.len() {
                // A tap near the edge of a key is simply poor aim, and says nothing of what follows.
                _ if candidates[0].found.is_some_and(|found| found.slips == Slips::PROXIMITY)
                    && !self.is_anchored() =>
                {
                    0.0
                }
                1 => self.weights.one_letter_hesitation,
                2 => self.weights.two_letter_hesitation,
                _ => 0.0,
            };
        if candidates[typed].bits <= least + hesitation { typed } else { 0 }
    }

    /// Whether the letters are the best word with its last letter typed at least three times, as
    /// in `sooo`. Nobody does that by accident.
    fn is_drawn_out(&self) -> bool {
        let (typed, best) = (&self.word.typed, self.reading.candidates.first());
        let Some((last, best)) = typed.chars().last().zip(best) else { return false };
        let stem = typed.trim_end_matches(last);
        let word = &typed[..stem.len() + last.len_utf8()];
        typed.len() >= word.len() + 2 * last.len_utf8() && same_letters(&best.text, word, self.rules())
    }

    /// Whether every touch was in the middle of its key.
    fn is_anchored(&self) -> bool {
        self.search.observations().iter().all(|seen| seen.anchored)
    }

    fn add_words(&mut self) {
        let (clues, mut found) = (self.word.clues(), std::mem::take(&mut self.reading.found));
        let models = Models { vocabulary: &self.vocabulary, weights: &self.weights };
        self.search.whole_words(WHOLE_WORDS, clues, models, &mut found);
        self.reading.barrier_bits = self.barrier_bits(&found);
        self.reading.completion = self.search.best_completion(clues, models);
        let completion =
            self.reading.completion.map(|found| Found { bits: found.bits + self.weights.complete_on_space, ..found });
        found.extend(completion.filter(|completion| found.first().is_none_or(|best| completion.bits < best.bits)));
        for found in &found {
            let mut candidate =
                Candidate { text: self.search.text(found, models), bits: found.bits, found: Some(*found), known: true };
            candidate.bits += if candidate.changes_letters() { self.reading.barrier_bits } else { 0.0 };
            self.reading.add(candidate);
        }
        self.reading.found = found;
    }

    /// What every reading that changes a letter pays, given the whole words that were `found`, best first.
    fn barrier_bits(&self, found: &[Found]) -> f32 {
        let exact = found.iter().filter(|found| found.slips == Slips::NONE);
        let for_known_word = match exact.map(|found| self.vocabulary.plain_bits(found.word)).reduce(f32::min) {
            Some(bits) if bits < COMMON_WORD_BITS && self.is_anchored() && self.mode == Mode::Tap => EXACT_WORD_BITS,
            Some(_) => self.weights.known_word,
            None => 0.0,
        };
        self.caution_bits() + for_known_word
    }

    /// Reads unknown letters as a name with an ending, which no lexicon can list for every name:
    /// `janets` as `Janet's`.
    fn add_clitics(&mut self, text: &str, touch_bits: f32) {
        let rules = self.vocabulary.rules();
        for clitic in &rules.clitics {
            let Some(stem) = text.strip_suffix(clitic.as_str()).or_else(|| text.strip_suffix(&rules.key(clitic)))
            else {
                continue;
            };
            let typed_in_full = text.ends_with(clitic.as_str());
            for word in self.vocabulary.find(stem).filter(|&word| self.vocabulary.is_offered(word)) {
                let traits = self.vocabulary.traits(word);
                if typed_in_full || traits.capital() {
                    let bits = touch_bits
                        + CLITIC_BITS
                        + self.weights.language * self.vocabulary.bits(word)
                        + self.word.clues().bits(true, traits.capital(), true, &self.weights);
                    self.reading.add(Candidate {
                        text: self.vocabulary.spelling(word) + clitic,
                        bits,
                        found: None,
                        known: true,
                    });
                }
            }
        }
    }

    /// Adds the touches as a word that no lexicon has. Returns whether the typed letters must be
    /// kept whatever the costs: they are the user's own word, or one that is never offered.
    fn add_letters(&mut self) -> bool {
        let spelling = self.letters.ended(self.vocabulary.leading_pack(), &self.weights);
        let mut text = String::new();
        self.word.spell(spelling.letters.chars().rev(), &mut text);
        let clues = self.word.clues();
        let deliberate = if clues.apostrophe || clues.shifted { DELIBERATE_BITS } else { 0.0 };
        let acronym = match self.search.observations().len() {
            1 => self.weights.single_letter,
            letters => self.weights.acronym + letters as f32 * self.weights.acronym_letter,
        };
        let acronym = acronym + self.weights.language * self.vocabulary.unknown_bits(&self.word.preceding);
        let bits = self.unknown_bits(spelling.letter_bits) - deliberate;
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
        if !known {
            self.add_clitics(&text, spelling.touch_bits);
        }
        // An acronym follows no rules of spelling, so it is read from the keys that were hit.
        let as_hit: f32 = self.search.observations().iter().map(Observation::hit_bits).sum();
        let (text, bits) = match acronym - deliberate + as_hit {
            acronym if acronym < bits + spelling.touch_bits => {
                (self.word.inputs.iter().map(|input| input.char).collect(), acronym)
            }
            _ => (text, bits + spelling.touch_bits),
        };
        // A word of the lexicon keeps its spelling, but is never dearer than unknown letters.
        let rules = self.vocabulary.rules();
        let listed = self.reading.candidates.iter().find(|other| same_letters(&other.text, &text, rules)).cloned();
        self.reading.add(
            listed.map_or(Candidate { text, bits, found: None, known: false }, |listed| Candidate { bits, ..listed }),
        );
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
        self.care_bits()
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
