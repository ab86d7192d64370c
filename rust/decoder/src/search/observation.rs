//! What one touch says about each letter.

use crate::model::{Alphabet, Letter, LetterInfo, MAX_LETTERS};
use crate::params::Weights;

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

    /// The cost of having typed this touch's letter for a distant one.
    #[inline]
    pub(crate) fn substitution_bits(
        &self,
        meant: &LetterInfo,
        first: bool,
        alphabet: &Alphabet,
        weights: &Weights,
    ) -> f32 {
        let vowels = alphabet.is_vowel(meant.letter) && alphabet.is_vowel(self.letter);
        (if first { weights.substitution_first } else { 0.0 })
            + if vowels { weights.vowel_substitution } else { weights.substitution }
    }

    /// Prices a letter as the cheapest of being `replaced`, and having `aimed` at its own key or that of its base.
    #[inline]
    pub(crate) fn price(
        &mut self,
        info: &LetterInfo,
        replaced: f32,
        hit: usize,
        aimed: impl Fn(usize) -> f32,
        weights: &Weights,
    ) {
        let mut best = (replaced, Slips::EDIT);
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
        (self.bits[info.letter.index()], self.slips[info.letter.index()]) = best;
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
