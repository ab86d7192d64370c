//! Relative mode: taps on a blank surface, and following the hands from word to word.

use super::modes::NEVER_BITS;
use super::word::Input;
use super::{Decoder, MAX_TOUCHES, Touch};
use crate::alphabet::Letter;
use crate::observation::{Observation, Slips};
use crate::relative::{Grid, Hands, Keys, Miss, OffsetTap, Pair, STRAY_BITS, Tap, Track};
use crate::search::{Gauge, Models, Trail};
use crate::{Geometry, Mode, Point};

// The costs of errors, set on the same recordings as the hands' motion.
/// A letter that was not tapped, or two that were swapped; half of a double letter.
const SLIP_BITS: f32 = 10.0;
const HALF_DOUBLE_BITS: f32 = 7.0;
/// A key that was tapped once too often.
const REPEATED_BITS: f32 = 9.0;
/// A stroke that was left out, and one too many. Strokes are not made by accident, as spaces are.
const MISSING_STROKE_BITS: f32 = 14.0;
const EXTRA_STROKE_BITS: f32 = 16.0;
/// A word that no lexicon has, beyond its letters, and a single letter. Taps that nobody has
/// checked by eye are poor evidence for either.
const UNKNOWN_WORD_BITS: f32 = 12.0;
const SINGLE_LETTER_BITS: f32 = 14.0;
/// Letters that follow no rules of spelling: once, and for each.
const ACRONYM_BITS: (f32, f32) = (12.5, 4.2);
/// The language counts a little less than once, which costs everyday phrases half a point and gains
/// rare words five.
const LANGUAGE_WEIGHT: f32 = 0.85;
/// The paper's method: the weight of frequency, and the cost of an insertion or a deletion.
const PAPER_LANGUAGE_WEIGHT: f32 = 0.5;
const PAPER_GAP_BITS: f32 = 15.0;

/// A word's taps. A letter that was entered exactly has no place.
#[derive(Clone)]
struct Taps {
    places: Vec<Option<Pair>>,
    opens_sentence: bool,
}

/// The running estimate. It is kept even where nothing may be learned, and is never stored.
#[derive(Default)]
pub(super) struct Following {
    hands: Hands,
    /// The hands before the last word, and its taps.
    last: Option<(Hands, Taps)>,
    /// How the taps of the last word missed their keys.
    pub(super) misses: Vec<Miss>,
}

#[derive(Default)]
pub(super) struct EyesFree {
    /// The layout that the hands were followed on.
    geometry: Option<Geometry>,
    grid: Grid,
    keys: Keys,
    tracks: Trail<Track>,
    first_cells: Trail<Option<(i16, i16)>>,
    /// Whether the letters on show were read with the hands in a new place.
    respelled: bool,
}

impl Decoder {
    /// Sets the costs of errors for taps that were not aimed by eye.
    pub(super) fn prepare_eyes_free(&mut self) {
        let eyes_free = &mut self.modes.eyes_free;
        if eyes_free.geometry.as_ref() != Some(&self.geometry) {
            (eyes_free.geometry, eyes_free.grid) = (Some(self.geometry.clone()), Grid::new(&self.geometry));
            self.habits.modes.following = Following::default();
        }
        self.weigh_plainly();
        let weights = &mut self.weights;
        (weights.omission, weights.omission_first, weights.transposition) = (SLIP_BITS, SLIP_BITS, SLIP_BITS);
        (weights.insertion, weights.insertion_same) = (STRAY_BITS + SLIP_BITS, REPEATED_BITS);
        (weights.omission_same, weights.missing_space) = (HALF_DOUBLE_BITS, MISSING_STROKE_BITS);
        (weights.extra_space, weights.space_for_letter) = (EXTRA_STROKE_BITS, EXTRA_STROKE_BITS + STRAY_BITS);
        (weights.unknown_word, weights.single_letter) = (UNKNOWN_WORD_BITS, SINGLE_LETTER_BITS);
        (weights.acronym, weights.acronym_letter) = ACRONYM_BITS;
        weights.language = LANGUAGE_WEIGHT;
        if self.modes.paper {
            self.weigh_as_published();
            let weights = &mut self.weights;
            let gap = if weights.paper_modes > 1.0 { NEVER_BITS } else { PAPER_GAP_BITS };
            (weights.omission, weights.omission_first, weights.omission_same, weights.insertion) = (gap, gap, gap, gap);
            (weights.missing_space, weights.language) = (NEVER_BITS, PAPER_LANGUAGE_WEIGHT);
        }
    }

    /// Starts a word, with the keys where the user's habits now have them.
    pub(super) fn restart_eyes_free(&mut self) {
        let eyes_free = &mut self.modes.eyes_free;
        eyes_free.keys =
            Keys::new(&self.geometry, &self.vocabulary.alphabet, &self.habits.modes.keys, self.weights.accent);
        eyes_free.tracks.clear();
        eyes_free.first_cells.clear();
        eyes_free.respelled = false;
    }

    /// In relative mode, the letter that a tap is nearest to, given where the hands seem to be.
    pub fn unseen_key(&self, tap: Point) -> char {
        self.observe(self.modes.eyes_free.keys.place(tap), &self.track_of_letters_on_show(), 0.0).char
    }

    /// Adds a tap on the blank surface.
    pub(super) fn push_eyes_free(&mut self, point: Point, shifted: bool) {
        let (place, plain) = (self.modes.eyes_free.keys.place(point), self.track_of_letters_on_show());
        let seen = self.observe(place, &plain, 0.0);
        let mut input = Input { touch: Touch::Tap(point), shifted, char: seen.char, observations: 0 };
        if self.word.inputs.len() >= MAX_TOUCHES {
            return self.push_observed(input, Vec::new());
        }
        self.push_letter(&seen);
        let first = self.taps().places.into_iter().flatten().next().unwrap_or(place);
        let EyesFree { grid, keys, tracks, first_cells, .. } = &mut self.modes.eyes_free;
        let models = Models { vocabulary: &self.vocabulary, weights: &self.weights };
        if self.modes.paper {
            let tap =
                OffsetTap::new(grid, keys, &self.vocabulary.alphabet, &self.habits.modes.following.hands, first, place);
            self.search.push_moving(seen, &None, &tap, first_cells, models);
        } else {
            self.search.push_moving(seen, &plain, &Tap { keys, place }, tracks, models);
        }
        input.observations = 1;
        self.word.inputs.push(input);
        self.respell();
        self.changed();
    }

    /// Removes the last touch by reading the others again: tracks are kept for two taps only.
    pub(super) fn pop_eyes_free(&mut self) {
        let mut inputs = std::mem::take(&mut self.word.inputs);
        inputs.pop();
        self.restart_search();
        inputs.into_iter().for_each(|input| self.push(input.touch, input.shifted));
    }

    fn push_letter(&mut self, seen: &Observation) {
        let as_hit = self.strength == crate::Strength::Off;
        self.letters.push(seen, as_hit, self.vocabulary.leading_pack(), &self.vocabulary.alphabet, &self.weights);
    }

    fn taps(&self) -> Taps {
        let inputs = self.word.inputs.iter().take(MAX_TOUCHES).flat_map(|input| {
            let place =
                if let Touch::Tap(point) = input.touch { Some(self.modes.eyes_free.keys.place(point)) } else { None };
            std::iter::repeat_n(place, input.observations)
        });
        Taps { places: inputs.collect(), opens_sentence: self.word.context.is_empty() }
    }

    /// Where the hands are if the letters on show are what was meant.
    fn track_of_letters_on_show(&self) -> Track {
        let keys = &self.modes.eyes_free.keys;
        let start = self.habits.modes.following.hands.begin(self.word.context.is_empty());
        let shown = self.word.inputs.iter().zip(self.word.typed.chars()).take(MAX_TOUCHES);
        shown.fold(start, |track, (input, c)| match input.touch {
            Touch::Tap(point) => {
                Tap { keys, place: keys.place(point) }.after(&track, self.vocabulary.alphabet.letter(c))
            }
            _ => track,
        })
    }

    /// What a tap says about each letter under one track, each dearer by `extra_bits`.
    fn observe(&self, place: Pair, track: &Track, extra_bits: f32) -> Observation {
        let (tap, alphabet) = (Tap { keys: &self.modes.eyes_free.keys, place }, &self.vocabulary.alphabet);
        let price = tap.prices(track);
        let mut seen = Observation::blank(self.geometry.keys()[0].label, alphabet, &self.weights);
        let mut least = f32::INFINITY;
        for info in alphabet.letters() {
            let bits = price(info.letter) + extra_bits;
            (seen.bits[info.letter.index()], seen.slips[info.letter.index()]) = (bits, Slips::PROXIMITY);
            if bits < least && info.own_key.is_some() && info.char.is_alphabetic() {
                (least, seen.char, seen.letter) = (bits, info.char, info.letter);
            }
        }
        seen.anchored = false;
        seen
    }

    /// If the best word has the hands somewhere new, reads the letters on show again from there.
    /// One tap at a time they would be the right shape in the wrong place.
    fn respell(&mut self) {
        let eyes_free = &mut self.modes.eyes_free;
        let Some(best) = eyes_free.tracks.best().filter(|best| best.moved || eyes_free.respelled) else { return };
        let (track, taps) = (best.in_hindsight(), self.word.inputs.len());
        if self.word.inputs.iter().all(|input| matches!(input.touch, Touch::Tap(_))) {
            eyes_free.respelled = true;
            self.letters.restart(self.vocabulary.leading_pack());
            for (at, place) in self.taps().places.into_iter().flatten().enumerate() {
                // The place was fitted to these same taps, which costs as much as a first tap anywhere.
                let seen = self.observe(place, &track, STRAY_BITS / taps as f32);
                self.word.inputs[at].char = seen.char;
                self.push_letter(&seen);
            }
        }
    }

    /// Takes `hands` through the taps of one word. Returns their cost, or nothing if the word does
    /// not have a letter for each; a `completed` word may have more.
    fn follow_word(
        &self,
        hands: &mut Hands,
        taps: &Taps,
        word: &str,
        completed: bool,
        misses: &mut Vec<Miss>,
    ) -> Option<f32> {
        let letters: Vec<Letter> = self.rules().key(word).chars().map(|c| self.vocabulary.alphabet.letter(c)).collect();
        let fits = letters.len() == taps.places.len() || completed && letters.len() > taps.places.len();
        let aimed = taps.places.iter().zip(letters).filter_map(|(place, letter)| Some(((*place)?, letter)));
        fits.then(|| hands.follow(&self.modes.eyes_free.keys, taps.opens_sentence, aimed, misses))
    }

    /// In relative mode, moves the estimate of where the hands are to fit the text that the present
    /// word became. Call it for every word, whether or not it may be learned, and before
    /// [`learn`](Self::learn).
    pub fn follow_hands(&mut self, text: &str, evidence: super::Evidence) {
        if self.mode != Mode::Relative {
            return;
        }
        let Following { mut hands, last, mut misses } = std::mem::take(&mut self.habits.modes.following);
        misses.clear();
        let mut word = text;
        if let Some(((before, taps), (earlier, later))) =
            last.filter(|_| self.habits.revised.is_some()).zip(text.split_once(' '))
        {
            (hands, word) = (before, later);
            self.follow_word(&mut hands, &taps, earlier, false, &mut misses);
        }
        let (before, taps) = (hands.clone(), self.taps());
        self.follow_word(&mut hands, &taps, word, evidence == super::Evidence::Picked, &mut misses);
        self.habits.modes.following = Following { hands, last: Some((before, taps)), misses };
    }

    /// Takes back the last [`follow_hands`](Self::follow_hands), because its word was not wanted.
    pub fn unfollow_hands(&mut self) {
        let following = &mut self.habits.modes.following;
        if let Some((before, _)) = following.last.take() {
            following.hands = before;
        }
    }

    /// How much dearer the present taps are as `word` if the word before was `other`, not the one
    /// entered: the hands were then somewhere else.
    pub(super) fn moved_hands_bits(&self, other: &str, word: &str) -> f32 {
        let following = &self.habits.modes.following;
        let change = || {
            let (before, earlier) = following.last.as_ref().filter(|_| self.mode == Mode::Relative)?;
            let (mut hands, taps, misses) = (before.clone(), self.taps(), &mut Vec::new());
            self.follow_word(&mut hands, earlier, other, false, misses)?;
            let then = self.follow_word(&mut hands, &taps, word, false, misses)?;
            Some(then - self.follow_word(&mut following.hands.clone(), &taps, word, false, misses)?)
        };
        change().unwrap_or_default()
    }
}
