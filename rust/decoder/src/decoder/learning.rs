//! Learning from the words that the user enters, and taking it back.

use super::reading::Candidate;
use super::{Decoder, Touch};
use crate::glide::GlideHabits;
use crate::learned::Standing;
use crate::vocabulary::{Lesson, Preceding, same_letters};
use crate::{Learned, TouchHabits};

/// A typist who slips in fewer words than this share is careful.
const CAREFUL_SLIP_RATE: f32 = 0.12;
/// The lowest share that is believed.
const LEAST_SLIP_RATE: f32 = 0.015;
/// The share starts as if this many words had shown it, and is an average over at most so many.
const SLIP_PRIOR_WORDS: f32 = 8.0;
const SLIP_MEMORY_WORDS: f32 = 150.0;

/// How a word came to be entered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// By space, punctuation or a glide. A new word is learned the second time.
    Entered,
    /// From the bar. A new word is learned at once.
    Picked,
    /// By undoing its correction. A new word is learned at once.
    Insisted,
}

/// How the user types, and how to undo what the last word taught.
#[derive(Default)]
pub(super) struct Habits {
    pub(super) touches: TouchHabits,
    pub(super) glides: GlideHabits,
    slips: SlipRate,
    pub(super) modes: super::modes::ModeHabits,
    /// The context of the previous word, if the last decision replaced it.
    pub(super) revised: Option<Preceding>,
    lessons: Vec<Lesson>,
    before: Option<(TouchHabits, GlideHabits, SlipRate)>,
}

/// How often the user's words need correcting.
#[derive(Clone, Copy, Debug, Default)]
struct SlipRate {
    rate: Option<f32>,
    words: u32,
}

impl SlipRate {
    fn note(&mut self, slipped: bool) {
        self.words = self.words.saturating_add(1);
        let rate = self.rate.get_or_insert(CAREFUL_SLIP_RATE);
        *rate += (f32::from(u8::from(slipped)) - *rate) / (self.words as f32 + SLIP_PRIOR_WORDS).min(SLIP_MEMORY_WORDS);
    }
}

impl Habits {
    pub(super) fn forget_lessons(&mut self) {
        self.lessons.clear();
        (self.before, self.revised) = (None, None);
    }
}

impl Decoder {
    /// Learns the text that the present word became: its words, their pairs, and where its taps
    /// landed. Call it before the next [`begin_word`](Self::begin_word).
    pub fn learn(&mut self, text: &str, evidence: Evidence) {
        let (revised, own_words) = (self.habits.revised.take(), self.vocabulary.own_word_count());
        if revised.is_some() {
            self.unlearn_words();
        }
        self.habits.lessons.clear();
        self.learn_in_mode(text, evidence, revised.is_some());
        self.habits.before = Some((self.habits.touches.clone(), self.habits.glides, self.habits.slips));
        self.learn_stroke(text);
        if revised.is_none() && self.mode != crate::Mode::Relative {
            self.learn_touches(text);
        }
        let mut preceding = revised.unwrap_or(self.word.preceding);
        let mut words = text.split(' ').peekable();
        while let Some(word) = words.next() {
            self.habits.lessons.extend(self.vocabulary.learn(&preceding, word, evidence));
            if words.peek().is_some() {
                preceding = self.vocabulary.after(&preceding, word);
            }
        }
        // A new word renumbers the user's own under the search.
        if self.vocabulary.own_word_count() != own_words || revised.is_some() {
            self.restart_word();
        }
    }

    /// What the user's record of few slips adds to every reading that changes a letter.
    pub(super) fn care_bits(&self) -> f32 {
        let rate = self.habits.slips.rate.unwrap_or(CAREFUL_SLIP_RATE).clamp(LEAST_SLIP_RATE, CAREFUL_SLIP_RATE);
        self.weights.careful * (CAREFUL_SLIP_RATE / rate).log2()
    }

    fn learn_touches(&mut self, text: &str) {
        let inputs = &self.word.inputs;
        if !inputs.iter().any(|input| matches!(input.touch, Touch::Tap(_))) {
            return;
        }
        let rules = self.vocabulary.rules();
        let candidate = self.reading.candidates.iter().find(|candidate| same_letters(&candidate.text, text, rules));
        let Some(candidate) = candidate.filter(|_| self.reading.is_fresh()) else {
            return;
        };
        // Judged as for a usual typist, or caution would hide the very slips that should end it.
        let as_hit: String = inputs.iter().map(|input| input.char).collect();
        let tempting = |other: &&Candidate| other.changes_letters() && other.bits - self.care_bits() < candidate.bits;
        let slipped = !rules.key(text).starts_with(&rules.key(&as_hit))
            || self.reading.candidates.iter().any(|other| other.text != candidate.text && tempting(&other));
        self.habits.slips.note(slipped);

        let Some(found) = &candidate.found else {
            return;
        };
        let touches: Vec<Touch> =
            inputs.iter().flat_map(|input| std::iter::repeat_n(input.touch, input.observations)).collect();
        let aims = self.search.aims(found).map(|(at, letter)| (touches[at], letter));
        for (touch, letter) in aims.chain(self.word.space_tap.map(|tap| (Touch::Tap(tap), None))) {
            let Touch::Tap(tap) = touch else { continue };
            let key = match letter {
                Some(letter) => self.vocabulary.alphabet.info(letter).and_then(|info| info.key()),
                None => Some(self.geometry.nearest_where(tap, |key| key.label == ' ')),
            };
            if let Some(key) =
                key.map(|at| &self.geometry.keys()[at]).filter(|key| (key.label == ' ') == letter.is_none())
            {
                self.habits.touches.add(key, tap);
            }
        }
        self.habits.touches.fade();
        self.touch_model.refit(&self.habits.touches, &self.geometry, &self.weights);
    }

    /// Takes back the last [`learn`](Self::learn), because its correction was undone.
    pub fn unlearn_last(&mut self) {
        self.habits.modes.unlearn();
        self.unlearn_words();
        if let Some(before) = self.habits.before.take() {
            (self.habits.touches, self.habits.glides, self.habits.slips) = before;
        }
        self.reconsider();
    }

    fn unlearn_words(&mut self) {
        self.habits.lessons.drain(..).rev().for_each(|lesson| self.vocabulary.unlearn(&lesson));
    }

    /// Adds a word for good.
    pub fn add_word(&mut self, word: &str) {
        self.decree(word, Standing::Added);
    }

    /// Stops offering a word for good, even one from a pack.
    pub fn forget(&mut self, word: &str) {
        self.decree(word, Standing::Removed);
    }

    fn decree(&mut self, word: &str, standing: Standing) {
        self.habits.forget_lessons();
        self.vocabulary.decree(word, standing);
        self.reconsider();
    }

    /// Forgets all words and habits.
    pub fn reset_learning(&mut self) {
        self.set_learned(&Learned::default());
    }

    /// A copy of all that was learned.
    pub fn learned(&self) -> Learned {
        let mut learned = Learned {
            touches: self.habits.touches.clone(),
            glides: self.habits.glides,
            slip_rate: self.habits.slips.rate,
            words_tapped: self.habits.slips.words,
            ..Learned::default()
        };
        self.vocabulary.save(&mut learned);
        self.habits.modes.save(&mut learned);
        learned
    }

    /// Replaces all that was learned. Whatever is malformed or beyond the bounds is left out.
    pub fn set_learned(&mut self, learned: &Learned) {
        let slips =
            SlipRate { rate: learned.slip_rate.filter(|rate| (0.0..=1.0).contains(rate)), words: learned.words_tapped };
        self.habits = Habits { touches: learned.touches.sanitised(), slips, ..Habits::default() };
        self.habits.modes = super::modes::ModeHabits::load(learned);
        self.habits.glides = learned.glides.sanitised();
        self.vocabulary.load(learned);
        self.reconsider();
    }

    /// Replaces the touch habits alone, such as with those fitted from a recording.
    pub fn set_touch_habits(&mut self, touches: &TouchHabits) {
        self.habits.touches = touches.sanitised();
        self.habits.before = None;
        self.reconsider();
    }
}
