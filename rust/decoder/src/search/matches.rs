//! The words that the latest column stands for, whole or completed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::beam::{Beam, Hypothesis, Step};
use super::observation::Slips;
use super::scorer::Scorer;
use super::splits::word_cost;
use super::tree::CONTEXT_DISCOUNT;
use crate::model::{CostTable, WordId};
use crate::params::Weights;

/// The most words looked at for one list of completions.
const MAX_VISITS: usize = 96;

/// What the touches say of a word beyond its letters.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Shape {
    /// The user typed an apostrophe.
    pub(crate) apostrophe: bool,
    /// The user shifted the first letter.
    pub(crate) shifted: bool,
    /// The first letter gets a capital in any case.
    pub(crate) capital: bool,
}

impl Shape {
    /// What it costs that a word's apostrophe and capital are not as typed.
    pub(crate) fn bits(self, apostrophe: bool, capital: bool, whole: bool, weights: &Weights) -> f32 {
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
pub(crate) struct Match {
    pub(crate) hypothesis: usize,
    pub(crate) word: WordId,
    /// Everything that it costs.
    pub(crate) bits: f32,
    /// The weighted share of the language model in that, for all its words.
    pub(crate) language_bits: f32,
    /// What the caller added when choosing among completions.
    pub(crate) penalty: f32,
    /// How many letters it adds to those accounted for.
    pub(crate) added: u8,
    pub(crate) slips: Slips,
}

impl Match {
    fn rank(&self) -> f32 {
        self.bits + self.penalty
    }
}

/// Ranges of ids that are still to be looked at, cheapest first: cost, hypothesis, table, ids.
pub(super) type Pending = BinaryHeap<Reverse<(u32, u32, CostTable, u32, u32)>>;

/// Puts `found` among the best `count`, which are kept in order with no reading twice.
fn keep(best: &mut Vec<Match>, found: Match, count: usize, same: impl Fn(&Match) -> bool) {
    let at = best.partition_point(|other| other.rank() <= found.rank());
    if at < count && !best[..at].iter().any(&same) {
        best.retain(|other| !same(other));
        best.insert(at, found);
        best.truncate(count);
    }
}

/// The best `count` words that the touches are all of, best first, and any others that are
/// just the keys hit.
pub(super) fn whole_words(beam: &mut Beam, count: usize, shape: Shape, scorer: Scorer) -> Vec<Match> {
    let (mut best, mut as_hit) = (Vec::<Match>::with_capacity(count + 1), Vec::new());
    for at in beam.latest() {
        let hypothesis = beam.hypotheses[at];
        let exact = hypothesis.slips == Slips::NONE;
        let least = hypothesis.score + last_step_bits(hypothesis.step, scorer.weights);
        if !exact && best.get(count.saturating_sub(1)).is_some_and(|last| last.bits < least) {
            continue;
        }
        for word in beam.tree.words(hypothesis.node, scorer.lexicon) {
            if let Some(found) = matched(beam, at, word, shape, scorer) {
                keep(&mut best, found, count, |_| false);
                as_hit.extend(Some(found).filter(|_| exact));
            }
        }
    }
    let last = best.last().map_or(0.0, |last| last.bits);
    best.extend(as_hit.into_iter().filter(|found| found.bits > last));
    best
}

/// The best `count` words that the touches begin, best first, each dearer by its `penalty`.
pub(super) fn completions(
    beam: &mut Beam,
    pending: &mut Pending,
    count: usize,
    shape: Shape,
    penalty: impl Fn(&Match) -> f32,
    scorer: Scorer,
) -> Vec<Match> {
    let mut best = Vec::<Match>::with_capacity(count + 1);
    pending.clear();
    // Hypotheses are opened only when their turn comes. Those that omit letters are left out:
    // completing the hypothesis that they came from reaches the same words.
    let mut unopened = beam.latest().peekable();
    for _ in 0..MAX_VISITS {
        let next = |pending: &Pending| pending.peek().map_or(f32::INFINITY, |Reverse(item)| f32::from_bits(item.0));
        let enough = best.get(count.saturating_sub(1)).map_or(f32::INFINITY, Match::rank);
        while let Some(at) = unopened.next_if(|&at| beam.hypotheses[at].score <= next(pending).min(enough)) {
            let Hypothesis { node, step, .. } = beam.hypotheses[at];
            if step == Step::Omission || beam.columns.len() > 1 && beam.tree.nodes[node as usize].depth == 0 {
                continue;
            }
            beam.tree.children(node, scorer.lexicon);
            let tables: &[CostTable] = match beam.tree.branch_of(node).preceding {
                None => &[CostTable::Followers, CostTable::BackedOff],
                Some(_) => &[CostTable::Plain],
            };
            tables.iter().for_each(|&table| {
                enqueue(beam, at, table, beam.tree.nodes[node as usize].prefix.ids(), scorer, pending)
            });
        }
        let Some(Reverse((_, at, table, first, end))) =
            pending.pop().filter(|Reverse(item)| f32::from_bits(item.0) < enough)
        else {
            break;
        };
        let (at, node) = (at as usize, &beam.tree.nodes[beam.hypotheses[at as usize].node as usize]);
        let Some(word) = scorer.lexicon.cheapest(node.prefix.source, table, first..end) else {
            continue;
        };
        if let Some(mut found) = matched(beam, at, word, shape, scorer).filter(|found| found.added > 0) {
            found.penalty = penalty(&found);
            keep(&mut best, found, count, |other| other.word == word && branch(beam, other) == node.branch);
        }
        enqueue(beam, at, table, first..word.id, scorer, pending);
        enqueue(beam, at, table, word.id + 1..end, scorer, pending);
    }
    best
}

fn enqueue(
    beam: &Beam,
    at: usize,
    table: CostTable,
    ids: std::ops::Range<u32>,
    Scorer { lexicon, weights }: Scorer,
    pending: &mut Pending,
) {
    let hypothesis = &beam.hypotheses[at];
    let source = beam.tree.nodes[hypothesis.node as usize].prefix.source;
    let least =
        lexicon.least_bits(source, table, ids.clone()) * if table == CostTable::Plain { CONTEXT_DISCOUNT } else { 1.0 };
    if least.is_finite() {
        let bits = hypothesis.cost + beam.terminal_bits[hypothesis.slips.index()] + weights.language * least;
        pending.push(Reverse((bits.max(0.0).to_bits(), at as u32, table, ids.start, ids.end)));
    }
}

fn matched(beam: &Beam, at: usize, word: WordId, shape: Shape, scorer: Scorer) -> Option<Match> {
    let Scorer { lexicon, weights } = scorer;
    let hypothesis = &beam.hypotheses[at];
    let (node, branch) = (&beam.tree.nodes[hypothesis.node as usize], beam.tree.branch_of(hypothesis.node));
    let traits = lexicon.traits(word);
    let added = match beam.tree.ends_at(hypothesis.node, word) {
        true => 0,
        false => traits.letters().saturating_sub(node.depth).max(1),
    };
    if !lexicon.is_offered(word) {
        return None;
    }
    // The apostrophe of an earlier word was paid for when it ended, in case it was not typed.
    let refund = if branch.apostrophe && shape.apostrophe { weights.apostrophe } else { 0.0 };
    let apostrophe = traits.apostrophe() || branch.apostrophe && shape.apostrophe;
    let capital = if branch.after.is_some() { shape.shifted } else { traits.capital() };
    let word_bits = word_cost(beam, at, word, scorer)?;
    let bits = hypothesis.cost
        + beam.terminal_bits[hypothesis.slips.index()]
        + word_bits
        + if added == 0 { last_step_bits(hypothesis.step, weights) } else { lookahead_bits(added, weights) }
        + shape.bits(apostrophe, capital, added == 0, weights)
        - refund;
    bits.is_finite().then_some(Match {
        hypothesis: at,
        word,
        bits,
        language_bits: branch.language_bits + word_bits,
        penalty: 0.0,
        added,
        slips: hypothesis.slips,
    })
}

pub(super) fn branch(beam: &Beam, found: &Match) -> u16 {
    beam.tree.nodes[beam.hypotheses[found.hypothesis].node as usize].branch
}

/// What a step costs more, or less, for being at the very end of a word.
fn last_step_bits(step: Step, weights: &Weights) -> f32 {
    match step {
        Step::Omission => weights.last_omission,
        Step::Insertion => -weights.last_insertion_discount.min(weights.insertion_same),
        _ => 0.0,
    }
}

pub(super) fn lookahead_bits(added: u8, weights: &Weights) -> f32 {
    added.checked_sub(1).map_or(0.0, |further| weights.first_lookahead + f32::from(further) * weights.lookahead)
}
