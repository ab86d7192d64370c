//! Turning taps and exact letters into observations.

use super::model::TouchModel;
use crate::geometry::{Geometry, Key, Point};
use crate::model::{Alphabet, MAX_LETTERS};
use crate::params::Weights;
use crate::search::{Observation, Slips};

#[derive(Clone, Copy)]
pub(crate) struct Observer<'a> {
    pub(crate) geometry: &'a Geometry,
    pub(crate) model: &'a TouchModel,
    pub(crate) alphabet: &'a Alphabet,
    pub(crate) weights: &'a Weights,
}

impl Observer<'_> {
    /// A tap that is taken for a letter; `first` if it starts the word.
    pub(crate) fn tap(self, tap: Point, first: bool) -> Observation {
        let Self { geometry, alphabet, weights, .. } = self;
        let (keys, tap) = (geometry.keys(), geometry.tamed(tap));
        let hit = geometry.nearest_where(tap, |key| deft_text::is_letter(key.label));
        let mut key_bits = [0.0; MAX_LETTERS];
        let key_bits = &mut key_bits[..keys.len()];
        self.key_bits(tap, key_bits);

        let mut seen = Observation::blank(keys[hit].label, alphabet, weights);
        seen.anchored = self.is_anchored(&keys[hit], tap);
        #[cfg(feature = "papers")]
        if weights.gaussian == 0.0 {
            return super::published::priced(self.geometry, seen, hit, key_bits, first, alphabet, weights);
        }
        let proximity = if first { weights.first_proximity } else { weights.proximity };
        // What aiming at each key and landing here costs, or having chosen the key beside it.
        let aimed = |key: usize| match key == hit {
            true => key_bits[key],
            _ if geometry.are_neighbours(&keys[hit], &keys[key]) => proximity + key_bits[key].min(weights.neighbour),
            _ => proximity + key_bits[key],
        };
        for info in alphabet.letters() {
            let replaced = seen.substitution_bits(info, first, alphabet, weights);
            seen.price(info, replaced, hit, aimed, weights);
        }
        let bars = keys.iter().zip(key_bits.iter()).filter(|(key, _)| key.label == ' ');
        seen.space_bits =
            bars.fold(weights.substitution.max(weights.space_for_letter), |least, (_, &bits)| least.min(bits));
        seen
    }

    /// A letter that was entered exactly. It may still be a slip of the mind or of a hardware key.
    pub(crate) fn letter(self, c: char, first: bool) -> Observation {
        let info = self.alphabet.info(self.alphabet.letter(c));
        let mut seen = Observation::blank(c, self.alphabet, self.weights);
        match info.and_then(|info| info.key()) {
            Some(key) => {
                let tap = self.tap(self.geometry.keys()[key].centre(), first);
                let extra = if tap.char == c { 0.0 } else { self.weights.deliberate_letter };
                seen.bits = tap.bits.map(|bits| bits + extra);
                seen.slips = if tap.char == c { tap.slips } else { seen.slips };
                seen.space_bits = tap.space_bits + extra;
            }
            None => seen.extra_bits += self.weights.deliberate_letter,
        }
        if let Some(info) = info {
            (seen.bits[info.letter.index()], seen.slips[info.letter.index()]) = (0.0, Slips::NONE);
        }
        seen
    }

    /// A space between two words that may be one, with its tap if it came from one.
    pub(crate) fn space(self, tap: Option<Point>) -> Observation {
        let mut seen = Observation::blank(' ', self.alphabet, self.weights);
        seen.extra_bits = self.weights.extra_space;
        let bar = self.geometry.key(' ').map(Key::centre);
        let aimed = tap.or(bar).map(|tap| self.tap(tap, false));
        for info in self.alphabet.letters() {
            let at = info.letter.index();
            seen.bits[at] = self.weights.space_for_letter;
            if let Some(aimed) = aimed.as_ref().filter(|aimed| aimed.slips[at] != Slips::EDIT) {
                seen.bits[at] = seen.bits[at].min((aimed.bits[at] - aimed.space_bits).max(0.0));
                seen.slips[at] = Slips::PROXIMITY;
            }
        }
        seen
    }

    /// Writes the cost of `tap` for each key.
    pub(crate) fn key_bits(self, tap: Point, out: &mut [f32]) {
        #[cfg(feature = "papers")]
        if self.weights.gaussian == 0.0 {
            return super::published::key_bits(self.geometry, tap, self.weights, out);
        }
        self.model.key_bits(tap, self.weights, out);
    }

    /// Whether `tap` is in the middle of `key`. The middle of the space bar runs nearly its length.
    pub(crate) fn is_anchored(self, key: &Key, tap: Point) -> bool {
        let (width, anchor) = (self.geometry.key_width(), self.weights.anchor);
        let reach = (key.w - width).max(0.0) / 2.0 + anchor * key.w.min(width);
        (tap.x - key.x).abs() <= reach && (tap.y - key.y).abs() <= anchor * key.h
    }
}
