//! The incremental beam search of Bi, Ouyang and Zhai.
//!
//! A *column* holds the hypotheses that account for the first so many touches. Each touch adds a
//! column and a backspace drops one, so no work is repeated. A hypothesis is ranked by what it has
//! paid plus the cost of the best word that it can still become in this context.

mod column;
mod cutoff;
mod moving;
mod readings;
mod splits;
mod trace;
mod tree;

use std::ops::Range;

use self::cutoff::Cutoff;
pub(crate) use self::moving::{Gauge, Trail};
pub(crate) use self::readings::{Clues, Found};
use self::splits::Ending;
use self::tree::Tree;
use crate::alphabet::Letter;
use crate::observation::{Observation, Slips};
use crate::params::Weights;
use crate::vocabulary::{Preceding, Vocabulary};

/// Past this many nodes no new splits are tried, so that the search seldom outgrows its first 0.6 MB.
const MAX_NODES: usize = 12_000;
const RESERVED_NODES: usize = 15_000;

/// How a hypothesis came from the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    Start,
    Letter,
    Omission,
    Insertion,
    Transposition,
    SoundAlike,
    /// A touch read as the space between two words.
    Space,
    /// A new word with no touch for the space.
    NewWord,
}

#[derive(Clone, Copy, Debug)]
struct Hypothesis {
    node: u32,
    /// The hypothesis that it came from.
    back: u32,
    /// All that it has paid, earlier words included, but for the terminal costs.
    cost: f32,
    /// That, the terminal costs and the node's bound.
    score: f32,
    slips: Slips,
    step: Step,
}

struct Column {
    hypotheses: Range<usize>,
    /// The best words that end here.
    endings: [Option<Ending>; 2],
}

/// Letters that are often typed for others that sound the same.
struct SoundAlike {
    typed: Vec<Letter>,
    meant: Vec<Letter>,
}

/// What a search reads but does not change.
#[derive(Clone, Copy)]
pub(crate) struct Models<'a> {
    pub(crate) vocabulary: &'a Vocabulary,
    pub(crate) weights: &'a Weights,
}

#[derive(Default)]
pub(crate) struct Search {
    tree: Tree,
    seen: Vec<Observation>,
    hypotheses: Vec<Hypothesis>,
    columns: Vec<Column>,
    sounds: Vec<SoundAlike>,
    terminal_bits: [f32; Slips::COUNT],
    /// The context of the first word.
    preceding: Preceding,
    /// Whether the touches may be several words.
    may_split: bool,
    /// Counts the columns ever built, to tell a node's stamp from a stale one.
    stamp: u32,
    /// A hypothesis that scores more is dropped from the column being built.
    limit: f32,
    /// The limit for a column that is still empty.
    ceiling: f32,
    beam_bits: f32,
    beam_size: usize,
    cutoff: Cutoff,
    pending: readings::Pending,
}

impl Search {
    /// Takes the sound-alike spellings of every language in use.
    pub(crate) fn new(vocabulary: &Vocabulary) -> Self {
        let letters = |text: &String| text.chars().map(|c| vocabulary.alphabet.letter(c)).collect();
        let sounds = vocabulary.packs().flat_map(|pack| &pack.info().rules.sounds);
        Self {
            sounds: sounds.map(|(typed, meant)| SoundAlike { typed: letters(typed), meant: letters(meant) }).collect(),
            ..Self::default()
        }
    }

    /// Starts a word after `preceding`, which must be the vocabulary's present context.
    pub(crate) fn restart(&mut self, preceding: &Preceding, models: Models) {
        (self.preceding, self.may_split, self.ceiling) = (*preceding, true, f32::INFINITY);
        self.tree.clear();
        self.tree.nodes.reserve_exact(RESERVED_NODES);
        self.start(None, models);
    }

    /// Starts a search for a single word in any context, that gives up on all that cost over `ceiling`.
    pub(crate) fn restart_single(&mut self, preceding: &Preceding, ceiling: f32, models: Models) {
        (self.preceding, self.may_split, self.ceiling) = (*preceding, false, ceiling);
        self.start(Some(*preceding), models);
    }

    pub(crate) fn set_ceiling(&mut self, ceiling: f32) {
        self.ceiling = ceiling;
    }

    fn start(&mut self, preceding: Option<Preceding>, models: Models) {
        self.tree.clear();
        self.tree.language_weight = models.weights.language;
        self.terminal_bits = Slips::terminal_bits(models.weights);
        (self.beam_bits, self.beam_size) = (models.weights.beam_bits, (models.weights.beam_size as usize).max(1));
        self.seen.clear();
        self.hypotheses.clear();
        self.columns.clear();
        self.stamp = 0;
        let roots = self.tree.add_branch(None, preceding, models.vocabulary);
        self.open_column();
        for node in roots.filter(|_| models.weights.use_lexicon > 0.0) {
            self.offer(0, node, 0.0, Slips::NONE, Step::Start, models.vocabulary);
        }
        self.close_column(0, models);
    }

    /// Accounts for one more touch.
    pub(crate) fn push(&mut self, seen: Observation, models: Models) {
        self.seen.push(seen);
        let start = self.hypotheses.len();
        self.open_column();
        self.add_letters(models);
        self.add_transpositions(models);
        self.add_sound_alikes(models);
        self.add_spaces(models);
        self.close_column(start, models);
    }

    /// Forgets the last touch.
    pub(crate) fn pop(&mut self, models: Models) {
        if self.seen.pop().is_none() {
            return;
        }
        self.columns.pop();
        self.hypotheses.truncate(self.latest().end);
        // Nodes are kept for the touches to come, so typing and deleting could pile them up.
        if self.tree.nodes.len() > 2 * MAX_NODES {
            let seen = std::mem::take(&mut self.seen);
            self.start(self.tree.branches[0].preceding, models);
            seen.into_iter().for_each(|seen| self.push(seen, models));
        }
    }

    pub(crate) fn observations(&self) -> &[Observation] {
        &self.seen
    }

    /// Whether no word can account for the touches any more.
    pub(crate) fn is_exhausted(&self) -> bool {
        self.columns.iter().rev().take(2).all(|column| column.hypotheses.is_empty())
    }

    /// The score of the best word that would have `seen` as its next letter.
    pub(crate) fn peek(&self, seen: &Observation, vocabulary: &Vocabulary) -> f32 {
        let mut best = f32::INFINITY;
        for from in &self.hypotheses[self.latest()] {
            if from.score >= best {
                continue;
            }
            let node = &self.tree.nodes[from.node as usize];
            vocabulary.expand(node.prefix, |letter, child| {
                let bits = seen.bits[letter.index()];
                if from.score + bits < best {
                    let terminal = self.terminal_bits[from.slips.with(seen.slips[letter.index()]).index()];
                    best = best.min(from.cost + bits + terminal + self.tree.bound_in(node.branch, child, vocabulary));
                }
            });
        }
        best
    }

    /// The hypotheses that account for every touch.
    fn latest(&self) -> Range<usize> {
        self.columns.last().map_or(0..0, |column| column.hypotheses.clone())
    }
}
