//! The word in progress: its context, its touches and the letters on show.

use deft_lexicon::is_apostrophe;

use super::Decoder;
use crate::observation::{Observation, is_anchored};
use crate::search::{Clues, Models};
use crate::vocabulary::Preceding;
use crate::{Point, Strength};

/// The most touches in a word that is decoded. A longer word stands as typed.
pub const MAX_TOUCHES: usize = 48;
/// The most preceding words that are read.
const MAX_CONTEXT_WORDS: usize = 8;
/// This many capitals in a row are caps lock rather than an acronym, and say nothing of the word.
const SHOUTED_LETTERS: usize = 5;
/// A tap that favours the space bar, or a letter, by this much is decided without the language.
const CLEAR_BITS: f32 = 11.0;
/// The cost of a second space in a row.
const DOUBLE_SPACE_BITS: f32 = 7.0;

/// One touch of a word.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Touch {
    /// A finger on the letter keys.
    Tap(Point),
    /// A small letter or an apostrophe, entered exactly: by long press, from a hardware key, or
    /// read back from the field.
    Letter(char),
    /// Pads pressed together, with pad 1 as bit 0. It is ignored unless it types a letter on the
    /// first layer of [`Decoder::chords`].
    Chord(u8),
}

/// What precedes a word.
#[derive(Clone, Copy, Debug, Default)]
pub struct Context<'a> {
    /// The words of the sentence so far, oldest first. The last eight are read.
    pub words: &'a [&'a str],
    /// Whether `words` goes back to the start of the sentence.
    pub from_start: bool,
    /// Whether one space parts it from the word finished last, which may then be revised.
    pub follows_last: bool,
    /// Whether its first letter gets an automatic capital.
    pub capital: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Input {
    pub(super) touch: Touch,
    pub(super) shifted: bool,
    /// The character that was hit.
    pub(super) char: char,
    /// How many observations it gave: none for an apostrophe, two for `ß`.
    pub(super) observations: usize,
}

#[derive(Default)]
pub(super) struct Word {
    pub(super) context: Vec<String>,
    pub(super) from_start: bool,
    pub(super) follows_last: bool,
    pub(super) capital: bool,
    pub(super) preceding: Preceding,
    pub(super) inputs: Vec<Input>,
    pub(super) typed: String,
    /// The tap that was just taken for a space.
    pub(super) space_tap: Option<Point>,
}

impl Word {
    pub(super) fn clues(&self) -> Clues {
        let shouted = self.inputs.len() >= SHOUTED_LETTERS && self.inputs.iter().all(|input| input.shifted);
        Clues {
            apostrophe: self.inputs.iter().any(|input| is_apostrophe(input.char)),
            shifted: !shouted && self.inputs.first().is_some_and(|input| input.shifted),
            capital: self.capital || shouted,
        }
    }

    pub(super) fn keep_letters_only(&mut self) {
        for (input, c) in self.inputs.iter_mut().zip(self.typed.chars()) {
            input.touch = Touch::Letter(c);
        }
    }

    /// Writes one character for each touch, given a letter for each observation, last first.
    pub(super) fn spell(&self, mut backward: impl Iterator<Item = char>, out: &mut String) {
        let mut chars = [' '; MAX_TOUCHES];
        for (input, char) in self.inputs.iter().zip(&mut chars).rev() {
            let decoded = backward.by_ref().take(input.observations).last();
            *char = decoded.filter(|_| matches!(input.touch, Touch::Tap(_))).unwrap_or(input.char);
        }
        out.clear();
        out.extend(&chars[..self.inputs.len().min(MAX_TOUCHES)]);
        out.extend(self.inputs.iter().skip(MAX_TOUCHES).map(|input| input.char));
    }
}

impl Decoder {
    /// Starts a word, dropping any that was in progress.
    pub fn begin_word(&mut self, context: &Context) {
        self.gliding.active = false;
        let skipped = context.words.len().saturating_sub(MAX_CONTEXT_WORDS);
        let words = &context.words[skipped..];
        let word = &mut self.word;
        word.context.resize_with(words.len(), String::new);
        for (kept, text) in word.context.iter_mut().zip(words) {
            kept.clear();
            kept.extend(text.chars().take(MAX_TOUCHES + 1));
        }
        (word.from_start, word.follows_last, word.capital) =
            (context.from_start && skipped == 0, context.follows_last, context.capital);
        if self.vocabulary.make_room() {
            self.habits.forget_lessons();
            self.settled = None;
        }
        self.restart_word();
    }

    pub(super) fn restart_word(&mut self) {
        let word = &mut self.word;
        let words: Vec<&str> = word.context.iter().map(String::as_str).collect();
        self.vocabulary.follow_language(&words);
        // None of the modes' papers reads the preceding words.
        word.preceding =
            if self.modes.paper { Preceding::default() } else { self.vocabulary.preceding(&words, word.from_start) };
        self.vocabulary.set_context(&word.preceding);
        self.restart_search();
    }

    /// Drops the touches, and keeps the context.
    pub(super) fn restart_search(&mut self) {
        self.search.restart(&self.word.preceding, Models { vocabulary: &self.vocabulary, weights: &self.weights });
        self.letters.restart(self.vocabulary.leading_pack());
        self.word.inputs.clear();
        self.bar.restart();
        self.restart_in_mode();
        self.changed();
    }

    /// Adds a touch to the word; `shifted` if the user made it a capital.
    pub fn push(&mut self, touch: Touch, shifted: bool) {
        if self.push_in_mode(touch, shifted) {
            return;
        }
        let first = self.search.observations().is_empty();
        let observer = self.observer();
        let (char, seen) = match touch {
            Touch::Tap(point) => {
                let seen = observer.tap(point, first);
                (seen.char, vec![seen])
            }
            Touch::Chord(_) => return,
            Touch::Letter(c) if is_apostrophe(c) => (c, Vec::new()),
            Touch::Letter(c) => match self.vocabulary.packs().find_map(|pack| pack.info().rules.folds.get(&c)) {
                Some(letters) => (c, letters.chars().map(|letter| observer.letter(letter, first)).collect()),
                None => (c, vec![observer.letter(c, first)]),
            },
        };
        self.push_observed(Input { touch, shifted, char, observations: 0 }, seen);
    }

    /// Adds a touch with what it says about the letters.
    pub(super) fn push_observed(&mut self, mut input: Input, mut seen: Vec<Observation>) {
        if self.word.inputs.len() >= MAX_TOUCHES {
            seen.clear();
        }
        input.observations = seen.len();
        self.word.inputs.push(input);
        let (vocabulary, weights) = (&self.vocabulary, &self.weights);
        for seen in seen {
            self.letters.push(
                &seen,
                self.strength == Strength::Off,
                vocabulary.leading_pack(),
                &vocabulary.alphabet,
                weights,
            );
            self.search.push(seen, Models { vocabulary, weights });
        }
        self.changed();
    }

    /// Removes the last touch.
    pub fn pop(&mut self) {
        if self.pop_in_mode() {
            return;
        }
        for _ in 0..self.word.inputs.pop().map_or(0, |input| input.observations) {
            self.letters.pop();
            self.search.pop(Models { vocabulary: &self.vocabulary, weights: &self.weights });
        }
        self.bar.rewind(self.word.inputs.len());
        self.changed();
    }

    pub(super) fn changed(&mut self) {
        let mut typed = std::mem::take(&mut self.word.typed);
        self.word.spell(self.letters.best_backward(), &mut typed);
        self.word.typed = typed;
        self.word.space_tap = None;
        self.reading.invalidate();
        self.bar.invalidate();
    }

    /// The small letters to show in the field, one character for each touch. A letter may change
    /// as later taps arrive, unless its tap was in the middle of its key.
    pub fn typed(&self) -> &str {
        &self.word.typed
    }

    /// Whether a tap was meant for the space bar rather than a letter.
    pub fn is_space(&mut self, tap: Point) -> bool {
        if self.mode_rules_out_space(tap) {
            return false;
        }
        let tap = self.geometry.tamed(tap);
        let hit = self.geometry.nearest(tap);
        let literal = self.modes.paper
            || self.strength == Strength::Off
            || self.word.inputs.len() >= MAX_TOUCHES
            || self.geometry.key(' ').is_none();
        // Below the middle of the bar there is no letter to compete with it.
        let deep = hit.label == ' ' && tap.y >= hit.y;
        let space = match literal
            || deep
            || is_anchored(hit, tap, &self.geometry)
            || self.vocabulary.leading_pack().is_none()
        {
            true => hit.label == ' ',
            false => self.is_likelier_space(tap),
        };
        self.word.space_tap = space.then_some(tap);
        space
    }

    /// Compares ending the word here with going on, by the lexicon and by the letter model.
    fn is_likelier_space(&mut self, tap: Point) -> bool {
        let first = self.search.observations().is_empty();
        let seen = self.observer().tap(tap, first);
        let letter_bits = seen.bits.iter().copied().fold(f32::INFINITY, f32::min);
        if (seen.space_bits - letter_bits).abs() > CLEAR_BITS {
            return seen.space_bits < letter_bits;
        }
        if first {
            return seen.space_bits + DOUBLE_SPACE_BITS < letter_bits;
        }
        self.read();
        let ending = self.ending_bits() + seen.space_bits - self.weights.space_preference;
        ending < self.going_on_bits(seen)
    }

    /// The least cost of any word that goes on with `seen` as a letter.
    pub(super) fn going_on_bits(&mut self, seen: Observation) -> f32 {
        let (vocabulary, weights) = (&self.vocabulary, &self.weights);
        self.letters.push(&seen, false, vocabulary.leading_pack(), &vocabulary.alphabet, weights);
        let (touch_bits, letter_bits) = self.letters.best_bits();
        self.letters.pop();
        self.search.peek(&seen, vocabulary).min(touch_bits + self.unknown_bits(letter_bits))
    }
}
