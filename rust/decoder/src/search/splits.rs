//! Reading the touches as several words: a missed space, a space that hit a letter, an elision or
//! a compound.

use super::tree::Joint;
use super::{MAX_NODES, Models, Search, Step};
use crate::observation::Slips;
use crate::vocabulary::WordId;

/// The fewest letters in either part of a compound. Shorter words are nearly always written apart.
pub(super) const MIN_COMPOUND_PART: u8 = 4;
/// How much cheaper a compound is than the same two words with their space missed.
const COMPOUND_DISCOUNT_BITS: f32 = 4.0;

/// A word that ends at a column.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ending {
    hypothesis: usize,
    word: WordId,
    /// The hypothesis's cost with the word's own.
    cost: f32,
    /// That with the terminal costs.
    score: f32,
}

impl Search {
    /// The two best words among the hypotheses from `start` on.
    pub(super) fn best_endings(&mut self, start: usize, Models { vocabulary, weights }: Models) -> [Option<Ending>; 2] {
        let mut best: [Option<Ending>; 2] = [None; 2];
        if !self.may_split || self.seen.is_empty() || self.tree.nodes.len() > MAX_NODES {
            return best;
        }
        for at in start..self.hypotheses.len() {
            let hypothesis = self.hypotheses[at];
            if hypothesis.score >= best[1].map_or(self.limit, |ending| ending.score) {
                continue;
            }
            for word in self.tree.words(hypothesis.node, vocabulary).filter(|&word| vocabulary.is_offered(word)) {
                let Some(mut cost) = self.word_cost(at, word, Models { vocabulary, weights }) else {
                    continue;
                };
                cost += hypothesis.cost + if vocabulary.traits(word).apostrophe() { weights.apostrophe } else { 0.0 };
                let ending = Some(Ending {
                    hypothesis: at,
                    word,
                    cost,
                    score: cost + self.terminal_bits[hypothesis.slips.index()],
                });
                let beats =
                    |other: Option<Ending>| other.zip(ending).is_none_or(|(other, ending)| ending.score < other.score);
                if beats(best[0]) {
                    best = [ending, best[0]];
                } else if beats(best[1]) {
                    best[1] = ending;
                }
            }
        }
        best
    }

    /// What a word costs at its place in a reading; `None` if it cannot stand there.
    pub(super) fn word_cost(
        &self,
        hypothesis: usize,
        word: WordId,
        Models { vocabulary, weights }: Models,
    ) -> Option<f32> {
        let (node, traits) = (self.hypotheses[hypothesis].node, vocabulary.traits(word));
        let extra = match self.tree.branch_of(node).after {
            Some((_, _, Joint::Compound)) if traits.letters() < MIN_COMPOUND_PART => return None,
            Some((_, _, Joint::Space)) if traits.capital() && traits.letters() > 1 => weights.later_capital,
            _ => 0.0,
        };
        Some(extra + self.tree.word_bits(node, word, vocabulary))
    }

    /// Starts a new word after each ending, with no touch for the space.
    pub(super) fn add_new_words(&mut self, endings: [Option<Ending>; 2], models: Models) {
        let Models { vocabulary, weights } = models;
        for ending in endings.into_iter().flatten() {
            let (rules, traits) = (vocabulary.rules_of(ending.word.source), vocabulary.traits(ending.word));
            if traits.apostrophe()
                && !rules.elisions.is_empty()
                && rules.elisions.contains(&vocabulary.spelling(ending.word))
            {
                self.start_word(ending, Joint::Elision, 0.0, Step::NewWord, models);
                continue;
            }
            let bits = weights.new_word + weights.missing_space;
            if rules.compounds && traits.letters() >= MIN_COMPOUND_PART {
                self.start_word(
                    ending,
                    Joint::Compound,
                    (bits - COMPOUND_DISCOUNT_BITS).max(0.0),
                    Step::NewWord,
                    models,
                );
            }
            self.start_word(ending, Joint::Space, bits, Step::NewWord, models);
        }
    }

    /// Reads the touch as the space after a word that ended before it.
    pub(super) fn add_spaces(&mut self, models: Models) {
        let (Some(seen), Some(column)) = (self.seen.last(), self.columns.last()) else {
            return;
        };
        let bits = seen.space_bits + models.weights.space_substitution + models.weights.new_word;
        for ending in column.endings.into_iter().flatten() {
            self.start_word(ending, Joint::Space, bits, Step::Space, models);
        }
    }

    fn start_word(&mut self, ending: Ending, joint: Joint, bits: f32, step: Step, Models { vocabulary, .. }: Models) {
        if ending.score + bits > self.limit {
            return;
        }
        let from = self.hypotheses[ending.hypothesis];
        let branch = self.tree.nodes[from.node as usize].branch;
        let after = Some((branch, ending.word, joint));
        let roots = match self.tree.branches.iter().find(|branch| branch.after == after) {
            Some(known) => known.roots.clone(),
            None => {
                let before = self.tree.branches[usize::from(branch)].preceding.unwrap_or(self.preceding);
                self.tree.add_branch(after, Some(vocabulary.after_word(&before, ending.word)), vocabulary)
            }
        };
        let slips = if joint == Joint::Elision { from.slips } else { from.slips.with(Slips::SPLIT) };
        for root in roots {
            self.offer(ending.hypothesis, root, ending.cost + bits, slips, step, vocabulary);
        }
    }
}
