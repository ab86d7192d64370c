//! Where elastic, relative and chord mode depart from tapping.
//!
//! All three share the search, the bar, revision and learning. They change what a touch says,
//! what each kind of error costs, or which candidates there are.

use super::chording::Chording;
use super::{Decoder, Evidence, Touch};
use crate::chord::{Confusions, Table};
use crate::observation::Observation;
use crate::params::Weights;
use crate::{Learned, Mode, Params};

#[derive(Default)]
pub(super) struct Modes {
    /// The parameters as given, before the mode has changed any.
    pub(super) params: Params,
    /// Whether the mode follows its paper to the letter.
    pub(super) paper: bool,
    pub(super) chording: Chording,
}

/// What the modes have learned of the user.
#[derive(Clone, Default)]
pub(super) struct ModeHabits {
    pub(super) chords: Confusions,
    /// The counts before the last word was learned, and that word's chords.
    before_chords: Option<(Confusions, Vec<u8>)>,
}

impl ModeHabits {
    pub(super) fn load(learned: &Learned) -> Self {
        Self { chords: learned.chords.sanitised(), ..Self::default() }
    }

    pub(super) fn save(&self, learned: &mut Learned) {
        learned.chords = self.chords.clone();
    }

    /// Takes back the last word.
    pub(super) fn unlearn(&mut self) {
        if let Some((chords, _)) = self.before_chords.take() {
            self.chords = chords;
        }
    }
}

impl Decoder {
    /// Sets up the mode, after a change to anything that it depends on.
    pub(super) fn prepare_mode(&mut self) {
        self.weights = Weights::new(&self.modes.params);
        self.modes.paper = self.weights.paper_modes > 0.0 && self.mode != Mode::Tap;
        self.modes.chording.table = Table::new(&self.geometry, self.vocabulary.packs().next());
        if self.mode == Mode::Chord {
            self.weigh_chords();
        }
        self.vocabulary.set_weights(&self.weights);
    }

    /// Adds a touch in the mode's own way. Returns false if it is to be read as in tap mode.
    pub(super) fn push_in_mode(&mut self, touch: Touch, shifted: bool) -> bool {
        match (self.mode, touch) {
            (Mode::Chord, _) | (_, Touch::Chord(_)) => self.push_chord(touch, shifted),
            _ => false,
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
        let previous = self.habits.modes.before_chords.take();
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
