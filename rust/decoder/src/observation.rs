//! What one touch says about each letter.

use crate::alphabet::{Alphabet, Letter, MAX_LETTERS};
use crate::params::Weights;
use crate::touch_model::TouchModel;
use crate::{Geometry, Key, Point};

/// The middle of a key, where a tap always gives that key: this far from its centre, in key sizes.
const ANCHOR: f32 = 0.2;
/// Keys whose centres are this close, in key sizes, are neighbours: diagonals count, two apart does not.
const NEIGHBOUR_DISTANCE: f32 = 1.45;
/// What it costs to overrule a letter that was picked on purpose, such as `é` from a long press.
const DELIBERATE_BITS: f32 = 8.0;

/// How the touches of a hypothesis depart from the keys that were hit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Slips(u8);

impl Slips {
    pub(crate) const NONE: Self = Self(0);
    /// A tap was read as a key near the one hit.
    pub(crate) const PROXIMITY: Self = Self(1);
    /// A letter was added, dropped, swapped or replaced.
    pub(crate) const EDIT: Self = Self(2);
    /// The touches were split into several words.
    pub(crate) const SPLIT: Self = Self(4);
    /// The number of combinations.
    pub(crate) const COUNT: usize = 8;

    #[inline]
    pub(crate) fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub(crate) fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        usize::from(self.0) % Self::COUNT
    }

    /// The paper's three terminal costs for every combination.
    pub(crate) fn terminal_bits(weights: &Weights) -> [f32; Self::COUNT] {
        let costs = [
            (Self::PROXIMITY, weights.has_proximity),
            (Self::EDIT, weights.has_edit),
            (Self::SPLIT, weights.has_split),
        ];
        std::array::from_fn(|at| costs.iter().filter(|(slip, _)| Self(at as u8).has(*slip)).map(|(_, bits)| bits).sum())
    }
}

/// The costs, in bits, of each way to read one touch. Any touch model can fill one in.
#[derive(Clone, Debug)]
pub(crate) struct Observation {
    /// The character on the key that was hit.
    pub(crate) char: char,
    /// That character in the alphabet.
    pub(crate) letter: Letter,
    /// The cost of reading it as each letter.
    pub(crate) bits: [f32; MAX_LETTERS],
    /// What kind of slip each of those readings is.
    pub(crate) slips: [Slips; MAX_LETTERS],
    /// The cost of reading it as a space.
    pub(crate) space_bits: f32,
    /// The cost of ignoring it.
    pub(crate) extra_bits: f32,
    /// Whether the letters on show must have the key that was hit here.
    pub(crate) anchored: bool,
}

impl Observation {
    /// The cost of reading it as the key that was hit.
    pub(crate) fn hit_bits(&self) -> f32 {
        Some(self.bits[self.letter.index()]).filter(|bits| bits.is_finite()).unwrap_or(0.0)
    }

    /// A touch that can be no letter at all, to be filled in.
    pub(crate) fn blank(char: char, alphabet: &Alphabet, weights: &Weights) -> Self {
        let letter = alphabet.letter(char);
        let discount = if alphabet.is_vowel(letter) { weights.vowel_insertion_discount } else { 0.0 };
        Self {
            char,
            letter,
            bits: [f32::INFINITY; MAX_LETTERS],
            slips: [Slips::EDIT; MAX_LETTERS],
            space_bits: f32::INFINITY,
            extra_bits: (weights.insertion - discount).max(0.0),
            anchored: true,
        }
    }
}

/// Whether `tap` is in the middle of `key`. The middle of the space bar runs nearly its length.
pub(crate) fn is_anchored(key: &Key, tap: Point, geometry: &Geometry) -> bool {
    let reach = (key.w - geometry.key_width()).max(0.0) / 2.0 + ANCHOR * key.w.min(geometry.key_width());
    (tap.x - key.x).abs() <= reach && (tap.y - key.y).abs() <= ANCHOR * key.h
}

/// Turns taps and exact letters into observations.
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
        let hit = geometry.nearest_where(tap, |key| key.label.is_alphabetic());
        let mut key_bits = [0.0; MAX_LETTERS];
        let key_bits = &mut key_bits[..keys.len()];
        self.key_bits(tap, key_bits);

        let mut seen = Observation::blank(keys[hit].label, alphabet, weights);
        seen.anchored = is_anchored(&keys[hit], tap, geometry);
        let gaussian = weights.gaussian > 0.0;
        let proximity = if first { weights.first_proximity } else { weights.proximity };
        let at_start = if first { weights.substitution_first } else { 0.0 };
        let near = |key: usize| self.are_neighbours(&keys[hit], &keys[key]);
        // What aiming at each key and landing here costs, or having chosen the key beside it.
        let aimed = |key: usize| match (key == hit, near(key)) {
            (true, _) => key_bits[key],
            (_, true) if gaussian => proximity + key_bits[key].min(weights.neighbour),
            (_, true) => proximity + key_bits[key],
            _ if gaussian => proximity + key_bits[key],
            _ => f32::INFINITY,
        };
        for info in alphabet.letters() {
            let vowels = alphabet.is_vowel(info.letter) && alphabet.is_vowel(seen.letter);
            let replaced = at_start + if vowels { weights.vowel_substitution } else { weights.substitution };
            // The paper pays for distance on every tap, and never replaces a neighbour.
            let mut best = match info.key() {
                _ if gaussian => (replaced, Slips::EDIT),
                Some(key) if near(key) => (f32::INFINITY, Slips::EDIT),
                key => (replaced + key.map_or(0.0, |key| key_bits[key]), Slips::EDIT),
            };
            let accent = if info.own_key.is_some() { weights.sound } else { weights.accent };
            for (key, extra) in [(info.own_key, 0.0), (info.base_key, accent)] {
                let Some(key) = key.map(usize::from) else {
                    continue;
                };
                let bits = aimed(key) + extra;
                if key == hit && bits <= best.0.max(aimed(key)) {
                    best = (bits, Slips::NONE);
                } else if bits < best.0 {
                    best = (bits, Slips::PROXIMITY);
                }
            }
            (seen.bits[info.letter.index()], seen.slips[info.letter.index()]) = best;
        }
        let bars = keys.iter().zip(key_bits.iter()).filter(|(key, _)| key.label == ' ');
        let reachable = bars.filter(|(bar, _)| gaussian || self.are_neighbours(&keys[hit], bar));
        seen.space_bits =
            reachable.fold(weights.substitution.max(weights.space_for_letter), |least, (_, &bits)| least.min(bits));
        seen
    }

    /// A letter that was entered exactly. It may still be a slip of the mind or of a hardware key.
    pub(crate) fn letter(self, c: char, first: bool) -> Observation {
        let info = self.alphabet.info(self.alphabet.letter(c));
        let mut seen = Observation::blank(c, self.alphabet, self.weights);
        match info.and_then(|info| info.key()) {
            Some(key) => {
                let tap = self.tap(self.geometry.keys()[key].centre(), first);
                let extra = if tap.char == c { 0.0 } else { DELIBERATE_BITS };
                seen.bits = tap.bits.map(|bits| bits + extra);
                seen.slips = if tap.char == c { tap.slips } else { seen.slips };
                seen.space_bits = tap.space_bits + extra;
            }
            None => seen.extra_bits += DELIBERATE_BITS,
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

    pub(crate) fn key_bits(self, tap: Point, out: &mut [f32]) {
        if self.weights.gaussian > 0.0 {
            return self.model.key_bits(tap, self.weights, out);
        }
        let width = self.geometry.key_width();
        for (key, out) in self.geometry.keys().iter().zip(out) {
            let across = ((tap.x - key.x).abs() - (key.w - width).max(0.0) / 2.0).max(0.0);
            *out = self.weights.distance_bits((across / width).powi(2) + ((tap.y - key.y) / width).powi(2));
        }
    }

    #[inline]
    fn are_neighbours(self, a: &Key, b: &Key) -> bool {
        let width = self.geometry.key_width();
        let across = ((a.x - b.x).abs() - (b.w - width).max(0.0) / 2.0).max(0.0) / width;
        let down = (a.y - b.y) / self.geometry.key_height();
        across * across + down * down < NEIGHBOUR_DISTANCE * NEIGHBOUR_DISTANCE
    }
}
