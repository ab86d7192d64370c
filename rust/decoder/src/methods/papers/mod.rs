//! Elastic, relative and chord typing exactly as their papers have them, for the lab's comparisons.
//!
//! None of them reads the preceding words, learns, or lets the language move a space. The phone's
//! library is built without this module.

mod offsets;

pub use self::offsets::Grid;
use self::offsets::{Cell, OffsetTap};
use super::chord::Chording;
use super::elastic::{Elastic, Pricing};
use super::eyes_free::EyesFree;
use super::method::{Method, Outcome, Revising, Stages};
use crate::candidate::Candidate;
use crate::geometry::{Geometry, Point};
use crate::lattice::Lattice;
use crate::models::Models;
use crate::options::Mode;
use crate::params::Weights;
use crate::search::{Observation, States};
use crate::word::{Keystroke, Touch, Word};

/// A cost that rules a candidate out, yet leaves sums finite.
const NEVER_BITS: f32 = 500.0;
/// Kristensson and Zhai's r and T, in key radii.
const ELASTIC_RADIUS: f32 = 1.5;
const ELASTIC_THRESHOLD: f32 = 1.0;
/// Among equal shapes, such as `to` and `too`, they take the commoner word: this many radii for each bit.
const TIE_RADII: f32 = 1e-4;
/// Rashid and Smith give no weight for frequency, nor a cost for an insertion or a deletion. These are ours.
const RELATIVE_LANGUAGE_WEIGHT: f32 = 0.5;
const RELATIVE_GAP_BITS: f32 = 15.0;

const STAGES: Stages =
    Stages { reads_context: false, weighs_separators: false, revising: Revising::Never, ..Stages::USUAL };

/// The paper's method for a mode, with the habits that Deft's own has learned.
pub(super) fn method(mode: Mode, eyes_free: &EyesFree, chording: &Chording) -> Option<Box<dyn Method + Send + Sync>> {
    Some(match mode {
        Mode::Tap => return None,
        Mode::Elastic => Box::new(KristenssonZhai::default()),
        Mode::Relative => {
            Box::new(RashidSmith { hands: EyesFree::new(eyes_free.habits.clone()), ..RashidSmith::default() })
        }
        Mode::Chord => Box::new(Tarniceriu(Chording::new(chording.confusions.clone()))),
    })
}

/// Rules out what none of the papers has: words outside the lexicon, completion by space, and errors of spelling.
fn keep_to_the_lexicon(weights: &mut Weights) {
    (weights.transposition, weights.sound, weights.insertion_same) = (NEVER_BITS, NEVER_BITS, NEVER_BITS);
    (weights.complete_on_space, weights.unknown_word, weights.single_letter) = (NEVER_BITS, NEVER_BITS, NEVER_BITS);
    weights.acronym = NEVER_BITS;
}

#[derive(Default)]
struct KristenssonZhai(Elastic);

impl Method for KristenssonZhai {
    fn stages(&self) -> Stages {
        Stages { replaces_search: true, ..STAGES }
    }

    fn prepare(&mut self, models: &Models) {
        self.0.prepare(models);
    }

    fn weigh(&self, weights: &mut Weights) {
        self.0.weigh(weights);
    }

    fn begin(&mut self, models: &Models) {
        self.0.begin(models);
    }

    /// The typed letters are the keys that were hit.
    fn push(&mut self, key: Keystroke, word: &mut Word, lattice: &mut Lattice, models: &Models) {
        let Touch::Tap(point) = key.touch else { return lattice.push_seen(key, word, models) };
        let seen = Observation { anchored: true, ..models.observer().tap(point, word.inputs.is_empty()) };
        lattice.push(key, seen.char, [seen], word, models);
    }

    fn candidates(&mut self, word: &Word, _: f32, models: &Models) -> Option<Vec<Candidate>> {
        let pricing = |_| Pricing {
            radius: ELASTIC_RADIUS,
            threshold: ELASTIC_THRESHOLD,
            base_bits: 0.0,
            ceiling_bits: f32::INFINITY,
            radius_bits: None,
            language: TIE_RADII,
            shape: TIE_RADII,
        };
        self.0.matches(word, pricing, models)
    }
}

#[derive(Default)]
struct RashidSmith {
    hands: EyesFree,
    grid: Grid,
    first_cells: States<Option<Cell>>,
}

impl Method for RashidSmith {
    fn stages(&self) -> Stages {
        Stages { teaches_aim: false, ..STAGES }
    }

    fn prepare(&mut self, models: &Models) {
        self.hands.prepare(models);
        self.grid = Grid::new(&models.geometry);
    }

    fn weigh(&self, weights: &mut Weights) {
        self.hands.weigh(weights);
        keep_to_the_lexicon(weights);
        let gap = if weights.paper_modes > 1.0 { NEVER_BITS } else { RELATIVE_GAP_BITS };
        (weights.omission, weights.omission_first, weights.omission_same, weights.insertion) = (gap, gap, gap, gap);
        (weights.missing_space, weights.language) = (NEVER_BITS, RELATIVE_LANGUAGE_WEIGHT);
    }

    fn begin(&mut self, models: &Models) {
        self.hands.begin(models);
        self.first_cells.clear();
    }

    fn push(&mut self, key: Keystroke, word: &mut Word, lattice: &mut Lattice, models: &Models) {
        let first = word.inputs.iter().find_map(|input| match input.key.touch {
            Touch::Tap(point) => Some(self.hands.keys.place(point)),
            _ => None,
        });
        self.hands.push_with(key, word, lattice, models, |own, lattice, place, seen, _| {
            let alphabet = &models.lexicon().alphabet;
            let tap = OffsetTap::new(&self.grid, &own.keys, alphabet, own.hands(), first.unwrap_or(place), place);
            lattice.search.push_moving(seen, &None, &tap, &mut self.first_cells, models.scorer());
        });
    }

    fn can_pop(&self, word: &Word) -> bool {
        self.hands.can_pop(word)
    }

    fn unseen_key(&self, tap: Point, word: &Word, models: &Models) -> Option<char> {
        self.hands.unseen_key(tap, word, models)
    }

    fn may_be_space(&self, _: Point, _: &Geometry) -> bool {
        false
    }

    fn follow(&mut self, outcome: Outcome, models: &Models) {
        self.hands.follow(outcome, models);
    }

    fn unfollow(&mut self) {
        self.hands.unfollow();
    }
}

struct Tarniceriu(Chording);

impl Method for Tarniceriu {
    fn stages(&self) -> Stages {
        Stages { revising: Revising::ByJoining, ..STAGES }
    }

    fn prepare(&mut self, models: &Models) {
        self.0.chart(models);
        self.0.prepare(models);
    }

    fn weigh(&self, weights: &mut Weights) {
        self.0.weigh(weights);
        // Bigrams count within a split alone.
        (weights.omission_same, weights.context_words) = (weights.omission, 1.0);
        (weights.known_word, weights.language) = (0.0, 1.0);
        keep_to_the_lexicon(weights);
    }

    fn push(&mut self, key: Keystroke, word: &mut Word, lattice: &mut Lattice, models: &Models) {
        self.0.push(key, word, lattice, models);
    }

    fn observe_space(&self, word: &Word, models: &Models) -> Observation {
        self.0.observe_space(word, models)
    }
}
