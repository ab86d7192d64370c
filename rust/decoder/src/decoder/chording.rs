//! Chord mode: the confusion matrix as the search's touch model.

use super::word::Input;
use super::{Decoder, Touch};
use crate::chord::{Costs, Meaning, Table};
use crate::observation::{Observation, Slips};

/// What it costs to overrule a letter from a later layer, which took several chords to type, or to
/// read a chord as one.
const OTHER_LAYER_BITS: f32 = 14.0;
/// Chords are pressed one after another by the same fingers, so they are hardly ever swapped; the
/// paper has no such error. This leaves room for a slip of the mind.
const SWAPPED_BITS: f32 = 12.0;
/// Writing a word as it sounds is about as rare.
const SOUND_ALIKE_BITS: f32 = 12.0;
/// A chord that is pressed twice is as likely as this share of all added chords, in bits.
const REPEATED_SHARE_BITS: f32 = 2.0;
/// What a word that no lexicon has costs beyond its letters. Nine words in ten are chorded without
/// a slip, so strange letters are far likelier to be meant than on a touch keyboard.
const UNKNOWN_WORD_BITS: f32 = 3.0;
/// The same for a single letter, and for letters that follow no rules of spelling: once, and for each.
const SINGLE_LETTER_BITS: f32 = 12.0;
const ACRONYM_BITS: (f32, f32) = (8.0, 4.2);
/// What it adds to change a word that the lexicon has.
const KNOWN_WORD_BITS: f32 = 1.0;
/// Simulated chording is read best when the language counts a little more than once.
const LANGUAGE_WEIGHT: f32 = 1.05;

#[derive(Default)]
pub(super) struct Chording {
    pub(super) table: Table,
    costs: Costs,
}

impl Decoder {
    /// The chords of the main language.
    pub fn chords(&self) -> &Table {
        &self.modes.chording.table
    }

    /// Takes the costs of every kind of error from the confusion matrix.
    pub(super) fn weigh_chords(&mut self) {
        self.weigh_plainly();
        let (chording, weights) = (&mut self.modes.chording, &mut self.weights);
        chording.costs = Costs::new(&self.habits.modes.chords);
        let (costs, space) = (&chording.costs, chording.table.chord(' ').unwrap_or_default());
        (weights.omission, weights.omission_first) = (costs.dropped_bits, costs.dropped_bits);
        (weights.omission_same, weights.insertion_same) =
            (costs.dropped_bits - 1.0, costs.dropped_bits + REPEATED_SHARE_BITS);
        weights.missing_space = costs.bits(space, 0);
        (weights.transposition, weights.sound) = (SWAPPED_BITS, SOUND_ALIKE_BITS);
        (weights.unknown_word, weights.single_letter) = (UNKNOWN_WORD_BITS, SINGLE_LETTER_BITS);
        (weights.acronym, weights.acronym_letter) = ACRONYM_BITS;
        (weights.known_word, weights.language) = (KNOWN_WORD_BITS, LANGUAGE_WEIGHT);
        if self.modes.paper {
            // Bigrams count within a split alone.
            (weights.omission_same, weights.context_words) = (costs.dropped_bits, 1.0);
            (weights.known_word, weights.language) = (0.0, 1.0);
            self.weigh_as_published();
        }
    }

    /// Adds a chord, or a letter as the chord that types it. Returns false for any other touch.
    pub(super) fn push_chord(&mut self, touch: Touch, shifted: bool) -> bool {
        let table = &self.modes.chording.table;
        let char = match touch {
            Touch::Chord(chord) => match table.meaning(0, chord) {
                Some(Meaning::Letter(c)) => c,
                _ => return true,
            },
            Touch::Letter(c) if self.vocabulary.alphabet.info(self.vocabulary.alphabet.letter(c)).is_some() => c,
            _ => return false,
        };
        if deft_lexicon::is_apostrophe(char)
            || self.vocabulary.packs().any(|pack| pack.info().rules.folds.contains_key(&char))
        {
            return false;
        }
        let seen = self.chord_observation(char);
        self.push_observed(Input { touch, shifted, char, observations: 0 }, vec![seen]);
        true
    }

    /// What the chord for `typed`, a letter or a space, says about each letter.
    pub(super) fn chord_observation(&self, typed: char) -> Observation {
        let Chording { table, costs } = &self.modes.chording;
        let chord = table.chord(typed);
        let bits =
            |meant: Option<u8>| meant.zip(chord).map_or(OTHER_LAYER_BITS, |(meant, typed)| costs.bits(meant, typed));
        let mut seen = Observation::blank(typed, &self.vocabulary.alphabet, &self.weights);
        for info in self.vocabulary.alphabet.letters() {
            let own = table.chord(info.char);
            let accent = if own.is_some() { self.weights.sound } else { self.weights.accent };
            (seen.bits[info.letter.index()], seen.slips[info.letter.index()]) = match typed {
                _ if typed == info.char => (0.0, Slips::NONE),
                _ if typed == info.base => (accent.min(bits(own)), Slips::NONE),
                _ => (bits(own).min(accent + bits(table.chord(info.base))), Slips::EDIT),
            };
        }
        seen.extra_bits = bits(Some(0));
        if typed != ' ' {
            seen.space_bits = bits(table.chord(' '));
        }
        seen
    }

    /// The chords of the word in progress, if it was typed with chords.
    pub(super) fn typed_chords(&self) -> Option<Vec<u8>> {
        let chorded = self.word.inputs.iter().any(|input| matches!(input.touch, Touch::Chord(_)));
        let letters = self.word.inputs.iter().filter(|input| input.observations > 0);
        letters.map(|input| self.chords().chord(input.char)).collect::<Option<_>>().filter(|_| chorded)
    }

    /// Counts the chords `typed` as meant for `text`, each with the space after it.
    pub(super) fn learn_chords(&mut self, text: &str, mut typed: Vec<u8>) {
        let (table, rules) = (&self.modes.chording.table, self.vocabulary.rules());
        let chord = |c: char| table.chord(c).or_else(|| table.chord(rules.base(c)));
        let meant: Option<Vec<u8>> = rules.key(text).chars().chain([' ']).map(chord).collect();
        typed.extend(table.chord(' '));
        if meant.is_some_and(|meant| self.habits.modes.chords.add(&meant, &typed)) {
            self.weigh_chords();
        }
    }
}
