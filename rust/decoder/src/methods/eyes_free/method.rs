//! Taps on a blank surface, and following the hands from word to word.

use super::filter::Pair;
use super::habits::{KeyHabits, Miss};
use super::hands::{Hands, Keys, STRAY_BITS, Tap, Track};
use crate::geometry::{Geometry, Point};
use crate::lattice::Lattice;
use crate::methods::method::{Method, Outcome, Stages};
use crate::model::{Evidence, Letter};
use crate::models::Models;
use crate::params::Weights;
use crate::search::{Observation, Slips, States, TapModel};
use crate::word::{Input, Keystroke, MAX_TOUCHES, Touch, Word};

/// A word's taps. A letter that was entered exactly has no place.
#[derive(Clone)]
struct Taps {
    places: Vec<Option<Pair>>,
    opens_sentence: bool,
}

/// The running estimate. It is kept even where nothing may be learned, and is never stored.
#[derive(Default)]
struct Following {
    hands: Hands,
    /// The hands before the last word, and its taps.
    last: Option<(Hands, Taps)>,
    /// How the taps of the last word missed their keys.
    misses: Vec<Miss>,
}

#[derive(Default)]
pub(crate) struct EyesFree {
    pub(crate) habits: KeyHabits,
    /// The habits before the last word was learned.
    before: Option<KeyHabits>,
    following: Following,
    /// The layout that the hands were followed on.
    geometry: Option<Geometry>,
    pub(crate) keys: Keys,
    tracks: States<Track>,
    /// Whether the letters on show were read with the hands in a new place.
    respelled: bool,
}

impl EyesFree {
    pub(crate) fn new(habits: KeyHabits) -> Self {
        Self { habits, ..Self::default() }
    }

    #[cfg(feature = "papers")]
    pub(crate) fn hands(&self) -> &Hands {
        &self.following.hands
    }

    /// Adds a keystroke. For a tap, `search` is given its place, what it says under the letters on
    /// show, and their track.
    pub(crate) fn push_with(
        &mut self,
        key: Keystroke,
        word: &mut Word,
        lattice: &mut Lattice,
        models: &Models,
        search: impl FnOnce(&mut Self, &mut Lattice, Pair, Observation, Track),
    ) {
        let Touch::Tap(point) = key.touch else { return lattice.push_seen(key, word, models) };
        let (place, plain) = (self.keys.place(point), self.track_of_letters_on_show(word, models));
        let seen = self.observe(place, &plain, 0.0, models);
        if word.inputs.len() >= MAX_TOUCHES {
            return lattice.push(key, seen.char, [], word, models);
        }
        word.inputs.push(Input { key, char: seen.char, observations: 1 });
        lattice.push_letter(&seen, models);
        search(self, lattice, place, seen, plain);
        self.respell(word, lattice, models);
    }

    fn taps(&self, word: &Word) -> Taps {
        let inputs = word.inputs.iter().take(MAX_TOUCHES).flat_map(|input| {
            let place = if let Touch::Tap(point) = input.key.touch { Some(self.keys.place(point)) } else { None };
            std::iter::repeat_n(place, input.observations)
        });
        Taps { places: inputs.collect(), opens_sentence: word.place.is_first }
    }

    /// Where the hands are if the letters on show are what was meant.
    fn track_of_letters_on_show(&self, word: &Word, models: &Models) -> Track {
        let start = self.following.hands.begin(word.place.is_first, &self.keys);
        let shown = word.inputs.iter().zip(word.typed.chars()).take(MAX_TOUCHES);
        shown.fold(start, |track, (input, c)| match input.key.touch {
            Touch::Tap(point) => Tap { keys: &self.keys, place: self.keys.place(point) }
                .after(&track, models.lexicon().alphabet.letter(c)),
            _ => track,
        })
    }

    /// What a tap says about each letter under one track, each dearer by `extra_bits`.
    fn observe(&self, place: Pair, track: &Track, extra_bits: f32, models: &Models) -> Observation {
        let (tap, alphabet) = (Tap { keys: &self.keys, place }, &models.lexicon().alphabet);
        let price = tap.prices(track);
        let mut seen = Observation::blank(models.geometry.keys()[0].label, alphabet, &models.weights);
        let mut least = f32::INFINITY;
        for info in alphabet.letters() {
            let bits = price(info.letter) + extra_bits;
            (seen.bits[info.letter.index()], seen.slips[info.letter.index()]) = (bits, Slips::PROXIMITY);
            if bits < least && info.own_key.is_some() && deft_text::is_letter(info.char) {
                (least, seen.char, seen.letter) = (bits, info.char, info.letter);
            }
        }
        seen.anchored = false;
        seen
    }

    /// If the best word has the hands somewhere new, reads the letters on show again from there.
    /// One tap at a time they would be the right shape in the wrong place.
    fn respell(&mut self, word: &mut Word, lattice: &mut Lattice, models: &Models) {
        let Some(best) = self.tracks.best().filter(|best| best.moved || self.respelled) else { return };
        let (track, taps) = (best.in_hindsight(), word.inputs.len());
        if word.inputs.iter().all(|input| matches!(input.key.touch, Touch::Tap(_))) {
            self.respelled = true;
            lattice.letters.restart(models.lexicon().leading_pack());
            for (at, place) in self.taps(word).places.into_iter().flatten().enumerate() {
                // The place was fitted to these same taps, which costs as much as a first tap anywhere.
                let seen = self.observe(place, &track, STRAY_BITS / taps as f32, models);
                word.inputs[at].char = seen.char;
                lattice.push_letter(&seen, models);
            }
        }
    }

    /// Takes `hands` through the taps of one word. Returns their cost, or nothing if the word does
    /// not have a letter for each; a `completed` word may have more.
    fn follow_word(
        &self,
        hands: &mut Hands,
        taps: &Taps,
        text: &str,
        completed: bool,
        misses: &mut Vec<Miss>,
        models: &Models,
    ) -> Option<f32> {
        let letters: Vec<Letter> =
            models.rules().key(text).chars().map(|c| models.lexicon().alphabet.letter(c)).collect();
        let fits = letters.len() == taps.places.len() || completed && letters.len() > taps.places.len();
        let aimed = taps.places.iter().zip(letters).filter_map(|(place, letter)| Some(((*place)?, letter)));
        fits.then(|| hands.follow(&self.keys, taps.opens_sentence, aimed, misses))
    }
}

impl Method for EyesFree {
    fn stages(&self) -> Stages {
        Stages { teaches_aim: false, ..Stages::USUAL }
    }

    fn prepare(&mut self, models: &Models) {
        if self.geometry.as_ref() != Some(&models.geometry) {
            (self.geometry, self.following) = (Some(models.geometry.clone()), Following::default());
        }
    }

    fn weigh(&self, weights: &mut Weights) {
        weights.make_plain();
        let (slip, stroke) = (weights.eyes_free_slip, weights.eyes_free_extra_stroke);
        (weights.omission, weights.omission_first, weights.transposition) = (slip, slip, slip);
        (weights.insertion, weights.insertion_same) = (STRAY_BITS + slip, weights.eyes_free_repeated);
        (weights.omission_same, weights.missing_space) =
            (weights.eyes_free_half_double, weights.eyes_free_missing_stroke);
        (weights.extra_space, weights.space_for_letter) = (stroke, stroke + STRAY_BITS);
        (weights.unknown_word, weights.single_letter) =
            (weights.eyes_free_unknown_word, weights.eyes_free_single_letter);
        (weights.acronym, weights.acronym_letter) = (weights.eyes_free_acronym, weights.plain_acronym_letter);
        weights.language = weights.eyes_free_language;
    }

    /// Puts the keys where the user's habits now have them.
    fn begin(&mut self, models: &Models) {
        self.keys = Keys::new(&models.geometry, &models.lexicon().alphabet, &self.habits, &models.weights);
        self.tracks.clear();
        self.respelled = false;
    }

    fn push(&mut self, key: Keystroke, word: &mut Word, lattice: &mut Lattice, models: &Models) {
        self.push_with(key, word, lattice, models, |Self { keys, tracks, .. }, lattice, place, seen, plain| {
            lattice.search.push_moving(seen, &plain, &Tap { keys, place }, tracks, models.scorer());
        });
    }

    /// Tracks are kept for two taps only.
    fn can_pop(&self, word: &Word) -> bool {
        !(word.inputs.last().is_some_and(|input| input.observations > 0) && word.has_taps())
    }

    fn unseen_key(&self, tap: Point, word: &Word, models: &Models) -> Option<char> {
        Some(self.observe(self.keys.place(tap), &self.track_of_letters_on_show(word, models), 0.0, models).char)
    }

    fn may_be_space(&self, _: Point, _: &Geometry) -> bool {
        false
    }

    /// After another word the hands were somewhere else.
    fn bits_after(&self, other: &str, text: &str, word: &Word, models: &Models) -> f32 {
        let change = || {
            let (before, earlier) = self.following.last.as_ref()?;
            let (mut hands, taps, misses) = (before.clone(), self.taps(word), &mut Vec::new());
            self.follow_word(&mut hands, earlier, other, false, misses, models)?;
            let then = self.follow_word(&mut hands, &taps, text, false, misses, models)?;
            Some(then - self.follow_word(&mut self.following.hands.clone(), &taps, text, false, misses, models)?)
        };
        change().unwrap_or_default()
    }

    fn follow(&mut self, Outcome { word, mut text, evidence, revises }: Outcome, models: &Models) {
        let Following { mut hands, last, mut misses } = std::mem::take(&mut self.following);
        misses.clear();
        if let Some(((before, taps), (earlier, later))) = last.filter(|_| revises).zip(text.split_once(' ')) {
            (hands, text) = (before, later);
            self.follow_word(&mut hands, &taps, earlier, false, &mut misses, models);
        }
        let (before, taps) = (hands.clone(), self.taps(word));
        self.follow_word(&mut hands, &taps, text, evidence == Evidence::Picked, &mut misses, models);
        self.following = Following { hands, last: Some((before, taps)), misses };
    }

    fn unfollow(&mut self) {
        if let Some((before, _)) = self.following.last.take() {
            self.following.hands = before;
        }
    }

    fn learn(&mut self, outcome: Outcome, _: &Models) {
        if outcome.revises {
            self.unlearn();
        }
        self.before = Some(self.habits.clone());
        self.following.misses.drain(..).for_each(|miss| self.habits.add(&miss));
    }

    fn unlearn(&mut self) {
        if let Some(before) = self.before.take() {
            self.habits = before;
        }
    }
}
