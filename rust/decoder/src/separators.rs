//! Telling a letter from the space bar or a mark beside it.

use crate::letters::unknown_bits;
use deft_text::is_letter;

use crate::geometry::{Key, Point};
use crate::lattice::Lattice;
use crate::methods::Method;
use crate::model::HYPHEN;
use crate::models::Models;
use crate::options::Strength;
use crate::search::Observation;
use crate::word::{MAX_TOUCHES, Word};

/// What a tap was meant for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// A letter, which is this one if nothing is decoded.
    Letter(char),
    /// The space bar.
    Space,
    /// This punctuation key.
    Mark(char),
}

/// Weighs ending a word against going on with it.
pub(crate) struct Separators<'a> {
    pub(crate) word: &'a Word,
    /// The cost of the word as it stands.
    pub(crate) ending_bits: f32,
    pub(crate) lattice: &'a Lattice,
    pub(crate) method: &'a dyn Method,
    pub(crate) models: &'a Models,
}

impl Separators<'_> {
    /// What `tap` was meant for. The language has a say about the space bar if `weighs_space`, and
    /// about a punctuation key if `weighs_marks`.
    pub(crate) fn aim(&self, tap: Point, weighs_space: bool, weighs_marks: bool) -> Aim {
        if let Some(letter) = self.method.unseen_key(tap, self.word, self.models) {
            return Aim::Letter(letter);
        }
        let geometry = &self.models.geometry;
        let hit = geometry.nearest(tap).label;
        let on_letter = is_letter(hit);
        if hit != ' ' && !on_letter && (!weighs_marks || self.is_mark(tap, 0.0)) {
            return Aim::Mark(hit);
        }
        if if weighs_space { self.is_space(tap) } else { hit == ' ' } {
            return Aim::Space;
        }
        Aim::Letter(if on_letter { hit } else { self.nearest_letter(tap) })
    }

    pub(crate) fn nearest_letter(&self, tap: Point) -> char {
        let letters = self.models.geometry.keys().iter().filter(|key| is_letter(key.label));
        let distances = letters.map(|key| ((key.x - tap.x).hypot(key.y - tap.y), key.label));
        distances.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(' ', |key| key.1)
    }

    /// The index of an earlier keystroke that the later ones have shown to be a space.
    pub(crate) fn settled_space(&self) -> Option<usize> {
        let (Models { weights, care, .. }, observations) = (self.models, self.lattice.search.observations());
        let is_near =
            |seen: &Observation| !seen.anchored && seen.space_bits < seen.hit_bits() + weights.clear_separator;
        if !self.word.is_prose()
            || self.models.strength == Strength::Off
            || !self.method.stages().weighs_separators
            || !observations.iter().any(is_near)
        {
            return None;
        }
        let (space, split_bits, whole_bits) = self.lattice.search.split_at_tap()?;
        let (touch_bits, letter_bits) = self.lattice.letters.best_bits();
        let unknown = touch_bits + unknown_bits(letter_bits, self.word, self.models);
        let margin =
            weights.settle_space + care.keys + if self.word.shape().shifted { weights.shifted_word } else { 0.0 };
        let is_settled = space + 1 < observations.len()
            && is_near(&observations[space])
            && split_bits + margin < whole_bits.min(unknown);
        let mut seen = 0;
        self.word.inputs.iter().take_while(|_| is_settled).position(|input| {
            seen += input.observations;
            seen > space
        })
    }

    /// The mark on whose key the word's last tap landed, and what the tap costs as that mark.
    pub(crate) fn last_mark(&self) -> Option<(char, f32)> {
        let (geometry, tap) = (&self.models.geometry, self.word.inputs.get(1..)?.last()?.key.tap()?);
        let hit = geometry.nearest_where(tap, |_| true);
        let mark = Some(geometry.keys()[hit].label).filter(|&label| deft_text::is_trailing_mark(label))?;
        let mut key_bits = vec![0.0; geometry.keys().len()];
        self.models.observer().key_bits(geometry.tamed(tap), &mut key_bits);
        self.method
            .unseen_key(tap, self.word, self.models)
            .is_none()
            .then_some((mark, key_bits[hit] + self.models.weights.mark))
    }

    /// Whether some word goes on from the letters so far with a hyphen.
    pub(crate) fn takes_hyphen(&self) -> bool {
        let going_on = self.lattice.search.peek(&self.models.observer().letter(HYPHEN, false), self.models.lexicon());
        going_on < self.ending_bits + self.models.weights.hyphenated_pair + self.models.weights.hopeless
    }

    /// Whether the language has no say about a tap on `hit`.
    fn is_literal(&self, hit: &Key, tap: Point) -> bool {
        !self.method.stages().weighs_separators
            || self.models.strength == Strength::Off
            || self.word.inputs.len() >= MAX_TOUCHES
            || self.models.lexicon().leading_pack().is_none()
            || self.models.observer().is_anchored(hit, tap)
    }

    /// Whether a tap was meant for the space bar rather than a letter.
    pub(crate) fn is_space(&self, tap: Point) -> bool {
        let Models { geometry, weights, .. } = self.models;
        if !self.method.may_be_space(tap, geometry) {
            return false;
        }
        let tap = geometry.tamed(tap);
        let hit = geometry.nearest(tap);
        // Below the middle of the bar there is no letter to compete with it.
        let deep = hit.label == ' ' && tap.y >= hit.y;
        // A tap on a letter's key is that letter until later taps say otherwise.
        if deep || is_letter(hit.label) || geometry.key(' ').is_none() || self.is_literal(hit, tap) {
            return hit.label == ' ';
        }
        let seen = self.models.observer().tap(tap, self.lattice.is_empty());
        let letter_bits = seen.bits.iter().copied().fold(f32::INFINITY, f32::min);
        if (seen.space_bits - letter_bits).abs() > weights.clear_separator {
            seen.space_bits < letter_bits
        } else if self.lattice.is_empty() {
            seen.space_bits + weights.double_space < letter_bits
        } else {
            self.ending_bits + seen.space_bits - weights.space_preference < self.going_on_bits(&seen)
        }
    }

    /// Whether a tap on a punctuation key was meant for that key rather than for a letter or the space bar,
    /// if what follows makes the mark dearer by `extra_bits`.
    pub(crate) fn is_mark(&self, tap: Point, extra_bits: f32) -> bool {
        let (Models { geometry, weights, .. }, observer) = (self.models, self.models.observer());
        let tap = geometry.tamed(tap);
        let hit = geometry.nearest_where(tap, |key| key.label != ' ');
        if self.is_literal(&geometry.keys()[hit], tap) {
            return true;
        }
        let reach = weights.space_reach * geometry.key_width();
        let beside = |bar: &Key| (tap.x - bar.x).abs() <= bar.w / 2.0 + reach && (tap.y - bar.y).abs() <= bar.h / 2.0;
        if geometry.keys().iter().any(|key| key.label == ' ' && beside(key)) {
            return false;
        }
        let mut key_bits = vec![0.0; geometry.keys().len()];
        observer.key_bits(tap, &mut key_bits);
        let seen = observer.tap(tap, self.lattice.is_empty());
        if self.lattice.is_empty() {
            return seen.bits.iter().all(|&bits| key_bits[hit] + weights.lone_mark < bits);
        }
        self.ending_bits + key_bits[hit] + weights.mark + extra_bits < self.going_on_bits(&seen)
    }

    /// The least cost of any word that goes on with `seen` as a letter.
    fn going_on_bits(&self, seen: &Observation) -> f32 {
        let (touch_bits, letter_bits) = self.lattice.letters.peek(seen, self.models.scorer());
        let unknown = touch_bits + unknown_bits(letter_bits, self.word, self.models);
        self.lattice.search.peek(seen, self.models.lexicon()).min(unknown)
    }
}
