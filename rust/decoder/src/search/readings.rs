//! The words that the latest column stands for, whole or completed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::tree::CONTEXT_DISCOUNT;
use super::{Hypothesis, Models, Search, Step};
use crate::observation::Slips;
use crate::vocabulary::{Table, WordId};

/// The most words looked at for one list of completions.
const MAX_VISITS: usize = 96;

/// What the touches say beyond their letters.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Clues {
    /// The user typed an apostrophe.
    pub(crate) apostrophe: bool,
    /// The user shifted the first letter.
    pub(crate) shifted: bool,
    /// The first letter gets a capital in any case.
    pub(crate) capital: bool,
}

impl Clues {
    /// What it costs that a word's apostrophe and capital are not as typed.
    pub(crate) fn bits(self, apostrophe: bool, capital: bool, whole: bool, weights: &crate::params::Weights) -> f32 {
        let for_apostrophe = match (self.apostrophe, apostrophe) {
            (true, false) => weights.insertion + weights.has_edit,
            (false, true) if whole => weights.apostrophe,
            _ => 0.0,
        };
        let for_capital = match (self.shifted, capital) {
            _ if self.capital => 0.0,
            (true, false) => weights.shift,
            (false, true) if whole => weights.capital,
            _ => 0.0,
        };
        for_apostrophe + for_capital
    }
}

/// A word for the touches.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Found {
    pub(crate) hypothesis: usize,
    pub(crate) word: WordId,
    /// Everything that it costs.
    pub(crate) bits: f32,
    /// How many letters it adds to those accounted for.
    pub(crate) added: u8,
    pub(crate) slips: Slips,
}

/// Ranges of ids that are still to be looked at, cheapest first: cost, hypothesis, table, ids.
pub(super) type Pending = BinaryHeap<Reverse<(u32, u32, Table, u32, u32)>>;

/// Puts `found` among the best `count`, which are kept in order with no reading twice.
fn keep(best: &mut Vec<Found>, found: Found, count: usize, same: impl Fn(&Found) -> bool) {
    let at = best.partition_point(|other| other.bits <= found.bits);
    if at < count && !best[..at].iter().any(&same) {
        best.retain(|other| !same(other));
        best.insert(at, found);
        best.truncate(count);
    }
}

impl Search {
    /// The best `count` words that the touches are all of, best first, and any others that are
    /// just the keys hit.
    pub(crate) fn whole_words(&mut self, count: usize, clues: Clues, models: Models, best: &mut Vec<Found>) {
        best.clear();
        let mut as_hit = Vec::new();
        for at in self.latest() {
            let hypothesis = self.hypotheses[at];
            let exact = hypothesis.slips == Slips::NONE;
            let least = hypothesis.score + last_step_bits(hypothesis.step, models.weights);
            if !exact && best.get(count.saturating_sub(1)).is_some_and(|last| last.bits < least) {
                continue;
            }
            for word in self.tree.words(hypothesis.node, models.vocabulary) {
                if let Some(found) = self.found(at, word, clues, models) {
                    keep(best, found, count, |_| false);
                    as_hit.extend(Some(found).filter(|_| exact));
                }
            }
        }
        let last = best.last().map_or(0.0, |last| last.bits);
        best.extend(as_hit.into_iter().filter(|found| found.bits > last));
    }

    /// The best word that the touches begin.
    pub(crate) fn best_completion(&mut self, clues: Clues, models: Models) -> Option<Found> {
        let mut best = Vec::new();
        self.completions(1, clues, |_| 0.0, models, &mut best);
        best.pop()
    }

    /// The best `count` words that the touches begin, best first, each dearer by its `penalty`.
    pub(crate) fn completions(
        &mut self,
        count: usize,
        clues: Clues,
        penalty: impl Fn(&Found) -> f32,
        models: Models,
        best: &mut Vec<Found>,
    ) {
        best.clear();
        let mut pending = std::mem::take(&mut self.pending);
        pending.clear();
        // Hypotheses are opened only when their turn comes. Those that omit letters are left out:
        // completing the hypothesis that they came from reaches the same words.
        let mut unopened = self.latest().peekable();
        for _ in 0..MAX_VISITS {
            let next = |pending: &Pending| pending.peek().map_or(f32::INFINITY, |Reverse(item)| f32::from_bits(item.0));
            let enough = best.get(count.saturating_sub(1)).map_or(f32::INFINITY, |last| last.bits);
            while let Some(at) = unopened.next_if(|&at| self.hypotheses[at].score <= next(&pending).min(enough)) {
                let Hypothesis { node, step, .. } = self.hypotheses[at];
                if step == Step::Omission || !self.seen.is_empty() && self.tree.nodes[node as usize].depth == 0 {
                    continue;
                }
                self.tree.children(node, models.vocabulary);
                let tables: &[Table] = match self.tree.branch_of(node).preceding {
                    None => &[Table::Followers, Table::BackedOff],
                    Some(_) => &[Table::Plain],
                };
                tables.iter().for_each(|&table| {
                    self.enqueue(at, table, self.tree.nodes[node as usize].prefix.ids(), models, &mut pending)
                });
            }
            let Some(Reverse((_, at, table, first, end))) =
                pending.pop().filter(|Reverse(item)| f32::from_bits(item.0) < enough)
            else {
                break;
            };
            let (at, node) = (at as usize, &self.tree.nodes[self.hypotheses[at as usize].node as usize]);
            let Some(word) = models.vocabulary.cheapest(node.prefix.source, table, first..end) else {
                continue;
            };
            if let Some(mut found) = self.found(at, word, clues, models).filter(|found| found.added > 0) {
                found.bits += penalty(&found);
                keep(best, found, count, |other| other.word == word && self.branch(other) == node.branch);
            }
            self.enqueue(at, table, first..word.id, models, &mut pending);
            self.enqueue(at, table, word.id + 1..end, models, &mut pending);
        }
        self.pending = pending;
    }

    fn enqueue(
        &self,
        at: usize,
        table: Table,
        ids: std::ops::Range<u32>,
        Models { vocabulary, weights }: Models,
        pending: &mut Pending,
    ) {
        let hypothesis = &self.hypotheses[at];
        let source = self.tree.nodes[hypothesis.node as usize].prefix.source;
        let least = vocabulary.least_bits(source, table, ids.clone())
            * if table == Table::Plain { CONTEXT_DISCOUNT } else { 1.0 };
        if least.is_finite() {
            let bits = hypothesis.cost + self.terminal_bits[hypothesis.slips.index()] + weights.language * least;
            pending.push(Reverse((bits.max(0.0).to_bits(), at as u32, table, ids.start, ids.end)));
        }
    }

    fn found(&self, at: usize, word: WordId, clues: Clues, models: Models) -> Option<Found> {
        let Models { vocabulary, weights } = models;
        let hypothesis = &self.hypotheses[at];
        let (node, branch) = (&self.tree.nodes[hypothesis.node as usize], self.tree.branch_of(hypothesis.node));
        let traits = vocabulary.traits(word);
        let added = match self.tree.ends_at(hypothesis.node, word) {
            true => 0,
            false => traits.letters().saturating_sub(node.depth).max(1),
        };
        if !vocabulary.is_offered(word) {
            return None;
        }
        // The apostrophe of an earlier word was paid for when it ended, in case it was not typed.
        let refund = if branch.apostrophe && clues.apostrophe { weights.apostrophe } else { 0.0 };
        let apostrophe = traits.apostrophe() || branch.apostrophe && clues.apostrophe;
        let capital = if branch.after.is_some() { clues.shifted } else { traits.capital() };
        let bits = hypothesis.cost
            + self.terminal_bits[hypothesis.slips.index()]
            + self.word_cost(at, word, models)?
            + if added == 0 { last_step_bits(hypothesis.step, weights) } else { lookahead_bits(added, weights) }
            + clues.bits(apostrophe, capital, added == 0, weights)
            - refund;
        bits.is_finite().then_some(Found { hypothesis: at, word, bits, added, slips: hypothesis.slips })
    }

    fn branch(&self, found: &Found) -> u16 {
        self.tree.nodes[self.hypotheses[found.hypothesis].node as usize].branch
    }

    /// The text of a word that was found, with any words before it.
    pub(crate) fn text(&self, found: &Found, models: Models) -> String {
        self.tree.text(self.branch(found), found.word, models.vocabulary)
    }
}

/// What a step costs more, or less, for being at the very end of a word.
fn last_step_bits(step: Step, weights: &crate::params::Weights) -> f32 {
    match step {
        Step::Omission => weights.last_omission,
        Step::Insertion => -weights.last_insertion_discount.min(weights.insertion_same),
        _ => 0.0,
    }
}

pub(super) fn lookahead_bits(added: u8, weights: &crate::params::Weights) -> f32 {
    added.checked_sub(1).map_or(0.0, |further| weights.first_lookahead + f32::from(further) * weights.lookahead)
}
