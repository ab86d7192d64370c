//! Where elastic, relative and chord mode depart from tapping.
//!
//! All three share the search, the bar, revision and learning. They change what a touch says,
//! what each kind of error costs, or which candidates there are.

use super::chording::Chording;
use super::eyes_free::{EyesFree, Following};
use super::stretching::Stretching;
use super::word::Input;
use super::{Decoder, Evidence, Touch};
use crate::chord::{Confusions, Table};
use crate::observation::Observation;
use crate::params::Weights;
use crate::relative::KeyHabits;
use crate::{Learned, Mode, Params, Point};

/// A cost that rules a reading out, yet leaves sums finite.
pub(super) const NEVER_BITS: f32 = 500.0;
/// Where the text may not be in sight, space hardly ever completes a word, and the word before is
/// changed at odds of 2 to 1.
const COMPLETE_ON_SPACE_BITS: f32 = 20.0;
const REVISION_BITS: f32 = 1.0;
/// The beam that the other costs were set with: its width in hypotheses, and in bits.
const BEAM: (f32, f32) = (120.0, 22.0);

#[derive(Default)]
pub(super) struct Modes {
    /// The parameters as given, before the mode has changed any.
    pub(super) params: Params,
    /// Whether the mode follows its paper to the letter.
    pub(super) paper: bool,
    pub(super) chording: Chording,
    pub(super) eyes_free: EyesFree,
    pub(super) stretching: Stretching,
}

/// What the modes have learned of the user.
#[derive(Default)]
pub(super) struct ModeHabits {
    pub(super) chords: Confusions,
    /// The counts before the last word was learned, and that word's chords.
    before_chords: Option<(Confusions, Vec<u8>)>,
    pub(super) keys: KeyHabits,
    /// Those before the last word was learned.
    before_keys: Option<KeyHabits>,
    pub(super) following: Following,
}

impl ModeHabits {
    pub(super) fn load(learned: &Learned) -> Self {
        Self { chords: learned.chords.sanitised(), keys: learned.unseen_keys.sanitised(), ..Self::default() }
    }

    pub(super) fn save(&self, learned: &mut Learned) {
        learned.chords = self.chords.clone();
        learned.unseen_keys = self.keys.clone();
    }

    /// Takes back the last word.
    pub(super) fn unlearn(&mut self) {
        if let Some((chords, _)) = self.before_chords.take() {
            self.chords = chords;
        }
        if let Some(keys) = self.before_keys.take() {
            self.keys = keys;
        }
    }
}

impl Decoder {
    /// Sets up the mode, after a change to anything that it depends on.
    pub(super) fn prepare_mode(&mut self) {
        self.weights = Weights::new(&self.modes.params);
        self.modes.paper = self.weights.paper_modes > 0.0 && self.mode != Mode::Tap;
        self.modes.chording.table = Table::new(&self.geometry, self.vocabulary.packs().next());
        self.prepare_stretching();
        match self.mode {
            Mode::Chord => self.weigh_chords(),
            Mode::Relative => self.prepare_eyes_free(),
            Mode::Elastic => self.weigh_unsteady(),
            Mode::Tap => {}
        }
        self.vocabulary.set_weights(&self.weights);
    }

    /// Drops the premiums and discounts that were tuned for taps on visible keys, for a mode whose
    /// own model prices every error.
    pub(super) fn weigh_plainly(&mut self) {
        let weights = &mut self.weights;
        for bits in [
            &mut weights.has_proximity,
            &mut weights.second_proximity,
            &mut weights.has_edit,
            &mut weights.has_split,
            &mut weights.new_word,
            &mut weights.space_substitution,
            &mut weights.insertion_first,
            &mut weights.last_omission,
            &mut weights.last_insertion_discount,
            &mut weights.vowel_omission_discount,
            &mut weights.late_omission_discount,
            &mut weights.vowel_insertion_discount,
            &mut weights.known_word,
            &mut weights.careful,
            &mut weights.hesitation,
            &mut weights.one_letter_hesitation,
            &mut weights.two_letter_hesitation,
        ] {
            *bits = 0.0;
        }
        (weights.language, weights.unknown_letters) = (1.0, 1.0);
        (weights.complete_on_space, weights.revision) = (COMPLETE_ON_SPACE_BITS, REVISION_BITS);
        (weights.beam_size, weights.beam_bits) = BEAM;
    }

    /// Rules out what none of the papers has: words outside the lexicon, completion by space, and
    /// errors of spelling.
    pub(super) fn weigh_as_published(&mut self) {
        let weights = &mut self.weights;
        (weights.transposition, weights.sound, weights.insertion_same) = (NEVER_BITS, NEVER_BITS, NEVER_BITS);
        (weights.complete_on_space, weights.unknown_word, weights.single_letter) = (NEVER_BITS, NEVER_BITS, NEVER_BITS);
        weights.acronym = NEVER_BITS;
    }

    /// Starts a word.
    pub(super) fn restart_in_mode(&mut self) {
        match self.mode {
            Mode::Elastic => self.restart_stretching(),
            Mode::Relative => self.restart_eyes_free(),
            Mode::Tap | Mode::Chord => {}
        }
    }

    /// Adds a touch in the mode's own way. Returns false if it is to be read as in tap mode.
    pub(super) fn push_in_mode(&mut self, touch: Touch, shifted: bool) -> bool {
        match (self.mode, touch) {
            (Mode::Chord, _) | (_, Touch::Chord(_)) => self.push_chord(touch, shifted),
            (Mode::Elastic, Touch::Tap(point)) if self.modes.paper => {
                // The paper's typed letters are the keys that were hit.
                let seen = Observation { anchored: true, ..self.observer().tap(point, self.word.inputs.is_empty()) };
                self.push_observed(Input { touch, shifted, char: seen.char, observations: 0 }, vec![seen]);
                true
            }
            (Mode::Relative, Touch::Tap(point)) => {
                self.push_eyes_free(point, shifted);
                true
            }
            _ => false,
        }
    }

    /// Removes the last touch in the mode's own way. Returns false if tap mode's will do.
    pub(super) fn pop_in_mode(&mut self) -> bool {
        let tapped = self.word.inputs.last().is_some_and(|input| input.observations > 0)
            && self.word.inputs.iter().any(|input| matches!(input.touch, Touch::Tap(_)));
        if tapped && self.mode == Mode::Relative {
            self.pop_eyes_free();
        }
        tapped && self.mode == Mode::Relative
    }

    /// Adds the mode's own candidates to the reading.
    pub(super) fn read_in_mode(&mut self) {
        if self.mode == Mode::Elastic {
            self.add_stretched();
        }
    }

    /// Whether a tap cannot end the word. Where taps may miss widely, a word looks hopeless until it
    /// is whole, so only a tap on or beside the space bar may.
    pub(super) fn mode_rules_out_space(&self, tap: Point) -> bool {
        let near = |bar: &crate::Key| tap.y > bar.y - bar.h / 2.0 - self.geometry.key_height();
        match self.mode {
            Mode::Relative => true,
            Mode::Elastic => !self.geometry.key(' ').is_some_and(near),
            Mode::Tap | Mode::Chord => false,
        }
    }

    /// What the space after a word says, should that word and the next turn out to be one.
    pub(super) fn space_observation(&self) -> Observation {
        match self.mode {
            Mode::Chord => self.chord_observation(' '),
            _ => self.observer().space(self.word.space_tap),
        }
    }

    /// Learns from the touches that became `text`; `revised` if it stands for the previous word too.
    pub(super) fn learn_in_mode(&mut self, text: &str, evidence: Evidence, revised: bool) {
        let habits = &mut self.habits.modes;
        let before_keys = habits.before_keys.take();
        if self.mode == Mode::Relative && !self.modes.paper {
            if let Some(before) = before_keys.filter(|_| revised) {
                habits.keys = before;
            }
            habits.before_keys = Some(habits.keys.clone());
            habits.following.misses.drain(..).for_each(|miss| habits.keys.add(&miss));
        }
        let previous = habits.before_chords.take();
        // A completion says nothing of the chords that were never pressed.
        let completed = |typed: &Vec<u8>| evidence == Evidence::Picked && text.chars().count() > typed.len();
        let typed =
            self.typed_chords().filter(|typed| !completed(typed) && self.mode == Mode::Chord && !self.modes.paper);
        let Some(mut typed) = typed else { return };
        if revised {
            let Some((before, earlier)) = previous else { return };
            self.habits.modes.chords = before;
            typed = earlier.into_iter().chain(self.chords().chord(' ')).chain(typed).collect();
        }
        self.habits.modes.before_chords = Some((self.habits.modes.chords.clone(), typed.clone()));
        self.learn_chords(text, typed);
    }
}
