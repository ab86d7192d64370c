//! The hypotheses, column by column, and the limit that keeps a column small.

use std::ops::Range;

use super::cutoff::Cutoff;
use super::observation::Slips;
use super::scorer::Scorer;
use super::tree::Tree;
use crate::model::{Lexicon, WordId};

/// Past this many nodes no new splits are tried, so that the search seldom outgrows its first 0.6 MB.
pub(super) const MAX_NODES: usize = 12_000;

/// How a hypothesis came from the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Start,
    /// A touch read as its key or one near it.
    Letter,
    /// A touch read as a distant letter.
    Substitution,
    Omission,
    Insertion,
    Transposition,
    SoundAlike,
    /// A touch read as the space between two words.
    Space,
    /// A hyphen between two words that no list has together.
    Hyphen,
    /// A new word with no touch for the space.
    NewWord,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Hypothesis {
    pub(super) node: u32,
    /// The hypothesis that it came from.
    pub(super) back: u32,
    /// All that it has paid, earlier words included, but for the terminal costs.
    pub(super) cost: f32,
    /// That, the terminal costs and the node's bound.
    pub(super) score: f32,
    pub(super) slips: Slips,
    pub(super) step: Step,
}

/// A word that ends at a column.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ending {
    pub(super) hypothesis: usize,
    pub(super) word: WordId,
    /// The hypothesis's cost with the word's own.
    pub(super) cost: f32,
    /// That with the terminal costs.
    pub(super) score: f32,
}

pub(super) struct Column {
    pub(super) hypotheses: Range<usize>,
    /// The best words that end here.
    pub(super) endings: [Option<Ending>; 2],
}

#[derive(Default)]
pub(super) struct Beam {
    pub(super) tree: Tree,
    pub(super) hypotheses: Vec<Hypothesis>,
    pub(super) columns: Vec<Column>,
    pub(super) terminal_bits: [f32; Slips::COUNT],
    /// Whether the touches may be several words.
    pub(super) may_split: bool,
    /// A hypothesis that scores more is dropped from the column being built.
    pub(super) limit: f32,
    /// The limit for a column that is still empty.
    pub(super) ceiling: f32,
    pub(super) beam_size: usize,
    beam_bits: f32,
    /// Counts the columns ever built, to tell a node's stamp from a stale one.
    stamp: u32,
    cutoff: Cutoff,
}

impl Beam {
    /// Drops every column, and takes the present parameters.
    pub(super) fn clear(&mut self, Scorer { weights, .. }: Scorer) {
        self.tree.clear();
        self.tree.language_weight = weights.language;
        self.terminal_bits = Slips::terminal_bits(weights);
        (self.beam_bits, self.beam_size) = (weights.beam_bits, (weights.beam_size as usize).max(1));
        self.hypotheses.clear();
        self.columns.clear();
        self.stamp = 0;
    }

    /// The hypotheses that account for every touch.
    pub(super) fn latest(&self) -> Range<usize> {
        self.columns.last().map_or(0..0, |column| column.hypotheses.clone())
    }

    pub(super) fn open_column(&mut self) {
        self.stamp += 1;
        self.limit = self.ceiling;
        let base = self.hypotheses[self.latest()].first().map_or(0.0, |best| best.score);
        self.cutoff = Cutoff::new(base, self.beam_size);
    }

    /// Puts a hypothesis in the open column, unless it is out of the beam or its node has a better one.
    #[inline(always)]
    pub(super) fn offer(&mut self, back: usize, node: u32, cost: f32, slips: Slips, step: Step, lexicon: &Lexicon) {
        let score = cost + self.terminal_bits[slips.index()] + self.tree.bound(node, lexicon);
        // The keys that were hit are always followed, however rare their word.
        if score <= self.limit || slips == Slips::NONE && self.may_split && score.is_finite() {
            self.admit(Hypothesis { node, back: back as u32, cost, score, slips, step });
        }
    }

    fn admit(&mut self, hypothesis: Hypothesis) {
        let (node, score) = (&mut self.tree.nodes[hypothesis.node as usize], hypothesis.score);
        self.limit = self.limit.min(score + self.beam_bits);
        if node.stamp != self.stamp {
            (node.stamp, node.slot) = (self.stamp, self.hypotheses.len() as u32);
            self.hypotheses.push(hypothesis);
            self.limit = self.limit.min(self.cutoff.add(score));
        } else if score < self.hypotheses[node.slot as usize].score {
            self.hypotheses[node.slot as usize] = hypothesis;
        }
    }

    /// What an edit adds to the terminal costs of a hypothesis with these slips.
    #[inline]
    pub(super) fn edit_bits(&self, slips: Slips) -> f32 {
        self.terminal_bits[slips.with(Slips::EDIT).index()] - self.terminal_bits[slips.index()]
    }

    /// Keeps the best hypotheses within the beam, and the exact ones, best first.
    pub(super) fn prune(&mut self, start: usize) {
        let size = self.beam_size;
        self.cutoff = Cutoff::default();
        // Scores are not negative, so their bits sort as they do.
        self.hypotheses[start..].sort_unstable_by_key(|hypothesis| hypothesis.score.max(0.0).to_bits());
        if let Some(last) = self.hypotheses.get(start + size - 1) {
            self.limit = self.limit.min(last.score);
        }
        self.stamp += 1;
        let mut kept = start;
        for at in start..self.hypotheses.len() {
            let hypothesis = self.hypotheses[at];
            if hypothesis.score <= self.limit && at < start + size
                || hypothesis.slips == Slips::NONE && kept < start + 2 * size
            {
                let node = &mut self.tree.nodes[hypothesis.node as usize];
                (node.stamp, node.slot) = (self.stamp, kept as u32);
                self.hypotheses[kept] = hypothesis;
                kept += 1;
            }
        }
        self.hypotheses.truncate(kept);
    }
}
