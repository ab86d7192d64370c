//! What a way of typing has to say, and what it may leave as it is for taps.

use crate::candidate::Candidate;
use crate::geometry::{Geometry, Point};
use crate::lattice::Lattice;
use crate::model::Evidence;
use crate::models::Models;
use crate::params::Weights;
use crate::search::Observation;
use crate::word::{Keystroke, Word};

/// How far a word may change the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Revising {
    /// It may choose another candidate for it, or join it.
    Freely,
    /// It joins it where that is likelier than either.
    #[cfg(feature = "papers")]
    ByJoining,
    #[cfg(feature = "papers")]
    Never,
}

/// Which of the shared stages a method takes part in.
#[derive(Clone, Copy)]
pub(crate) struct Stages {
    pub(crate) reads_context: bool,
    /// Whether the language may say that a tap was meant for the space bar or a mark beside its key.
    pub(crate) weighs_separators: bool,
    /// Whether a touch in the middle of a key shows that the key was meant.
    pub(crate) trusts_anchors: bool,
    /// Whether its taps show where the user hits keys that they can see.
    pub(crate) teaches_aim: bool,
    /// Whether its own candidates, when it has a list of them, are the only ones.
    pub(crate) replaces_search: bool,
    pub(crate) revising: Revising,
}

impl Stages {
    pub(super) const USUAL: Self = Self {
        reads_context: true,
        weighs_separators: true,
        trusts_anchors: false,
        teaches_aim: true,
        replaces_search: false,
        revising: Revising::Freely,
    };
}

/// What a word's touches became.
#[derive(Clone, Copy)]
pub(crate) struct Outcome<'a> {
    pub(crate) word: &'a Word,
    pub(crate) text: &'a str,
    pub(crate) evidence: Evidence,
    /// Whether `text` stands for the previous word too.
    pub(crate) revises: bool,
}

/// A way of typing. It turns touches into evidence, sets its own costs and keeps its own habits.
/// It knows nothing of the other methods, nor of the bar.
pub(crate) trait Method {
    fn stages(&self) -> Stages {
        Stages::USUAL
    }

    /// Gets ready for the present keys and packs.
    fn prepare(&mut self, _: &Models) {}

    /// Changes the costs that were set for taps.
    fn weigh(&self, _: &mut Weights) {}

    /// Starts a word.
    fn begin(&mut self, _: &Models) {}

    fn push(&mut self, key: Keystroke, word: &mut Word, lattice: &mut Lattice, models: &Models) {
        lattice.push_seen(key, word, models);
    }

    /// Whether the last touch can be removed without reading the others again.
    fn can_pop(&self, _: &Word) -> bool {
        true
    }

    /// The letter for a tap, if the keys cannot be seen.
    fn unseen_key(&self, _: Point, _: &Word, _: &Models) -> Option<char> {
        None
    }

    /// Whether a tap here could end the word.
    fn may_be_space(&self, _: Point, _: &Geometry) -> bool {
        true
    }

    /// What the space after a word says, should that word and the next turn out to be one.
    fn observe_space(&self, word: &Word, models: &Models) -> Observation {
        models.observer().space(word.space_tap)
    }

    /// Candidates that the search cannot find, given the cost of the best that it did.
    fn candidates(&mut self, _: &Word, _least_bits: f32, _: &Models) -> Option<Vec<Candidate>> {
        None
    }

    /// How much dearer the touches of a word are as `text` if the word before was `other`.
    fn bits_after(&self, _other: &str, _text: &str, _: &Word, _: &Models) -> f32 {
        0.0
    }

    /// Keeps up with what was entered, even where nothing may be learned.
    fn follow(&mut self, _: Outcome, _: &Models) {}

    /// Takes back the last [`follow`](Self::follow).
    fn unfollow(&mut self) {}

    fn learn(&mut self, _: Outcome, _: &Models) {}

    /// Takes back the last [`learn`](Self::learn).
    fn unlearn(&mut self) {}
}
