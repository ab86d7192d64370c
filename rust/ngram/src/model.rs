//! A back-off model, and the changes that keep it normalised.

use deft_lexicon::SENTENCE_START;

use crate::trie::{ROOT, Trie};

/// The least probability left for the symbols that a history does not list. It is about the
/// rounding error of a sum of `f32` probabilities.
pub(crate) const LEAST_LEFTOVER: f64 = 1e-6;

/// The share of words that open a sentence: written messages have about ten words to one.
const SENTENCE_START_SHARE: f64 = 0.1;

/// Steps of the bigram chain that [`Model::history_shares`] takes; it has settled after a few.
const SETTLING_STEPS: usize = 4;

/// A back-off model. After any history, the probabilities of all symbols sum to one.
#[derive(Clone)]
pub struct Model {
    pub(crate) trie: Trie,
    /// For each node, the probability of its symbol after its parent.
    pub(crate) p: Vec<f32>,
    /// For each node as a history, the factor on symbols that it does not list.
    pub(crate) backoff: Vec<f32>,
}

/// Collects n-grams that something else estimated, in any order.
#[derive(Default)]
pub struct Builder {
    trie: Trie,
    p: Vec<f32>,
    backoff: Vec<f32>,
}

impl Builder {
    /// Sets the probability of the last symbol after the others, and the back-off factor of the
    /// whole as a history. Returns false, and changes nothing, if the n-gram was set before.
    pub fn set(&mut self, ngram: &[u32], probability: f32, backoff: f32) -> bool {
        let index = self.trie.insert_all(ngram);
        self.grow();
        let new = self.p[index].is_nan();
        if new {
            (self.p[index], self.backoff[index]) = (probability, backoff);
        }
        new
    }

    /// Makes room for new nodes. NaN marks those that are only implied by a longer n-gram.
    fn grow(&mut self) {
        self.p.resize(self.trie.len(), f32::NAN);
        self.backoff.resize(self.trie.len(), 1.0);
    }

    /// The model, normalised: what is missing from a history's total is shared out in proportion.
    pub fn finish(mut self) -> Model {
        self.grow();
        let Self { trie, mut p, backoff } = self;
        p[ROOT] = 0.0;
        for (index, node) in trie.iter() {
            if p[index].is_nan() {
                p[index] = backoff[node.parent()] * p[node.suffix()];
            }
        }
        let mut model = Model { trie, p, backoff };
        model.scale(|_| 1.0);
        model
    }
}

impl Model {
    /// A model with no context, from a count for each symbol.
    pub fn from_counts(counts: impl IntoIterator<Item = (u32, f64)>) -> Self {
        let counts: Vec<_> = counts.into_iter().collect();
        let total = counts.iter().map(|&(_, count)| count).sum::<f64>().max(f64::MIN_POSITIVE);
        let mut builder = Builder::default();
        for (symbol, count) in counts {
            builder.set(&[symbol], (count / total) as f32, 1.0);
        }
        builder.finish()
    }

    /// The number of n-grams longer than one symbol.
    pub fn ngram_count(&self) -> usize {
        self.trie.iter().filter(|(_, node)| node.order > 1).count()
    }

    /// The probability of `symbol` after `history`, which is oldest first.
    pub fn probability(&self, history: &[u32], symbol: u32) -> f32 {
        let context = history.iter().try_fold(ROOT, |node, &past| self.trie.child(node, past));
        if let Some(index) = context.and_then(|context| self.trie.child(context, symbol)) {
            return self.p[index];
        }
        let Some((_, shorter)) = history.split_first() else {
            return 0.0;
        };
        context.map_or(1.0, |context| self.backoff[context]) * self.probability(shorter, symbol)
    }

    /// Multiplies each listed n-gram by `factor` of its symbols, then normalises every history.
    /// Symbols reached by back-off get the factor of the shorter n-gram that lists them.
    pub fn scale(&mut self, mut factor: impl FnMut(&[u32]) -> f32) {
        let mut symbols = Vec::new();
        for (index, node) in self.trie.iter() {
            self.trie.spell(index, &mut symbols);
            self.p[index] *= if node.symbol == SENTENCE_START { 0.0 } else { factor(&symbols) };
        }
        let sums = self.listed_sums();
        let mut totals = vec![sums[ROOT].0.max(f64::MIN_POSITIVE); self.trie.len()];
        for (index, node) in self.trie.iter() {
            let (listed, shorter) = sums[index];
            let shorter_total = totals[node.suffix()];
            let backoff = f64::from(self.backoff[index]);
            let total = listed + backoff * (shorter_total - shorter).max(0.0);
            totals[index] = total.max(f64::MIN_POSITIVE);
            self.backoff[index] = (backoff * shorter_total / totals[index]).min(1e6) as f32;
            self.p[index] = (f64::from(self.p[index]) / totals[node.parent()]) as f32;
        }
    }

    /// The model over other symbols. `rename` gets a symbol and the one before it in the n-gram;
    /// n-grams with a symbol that it gives no name are dropped. The sentence start keeps its name.
    pub fn renamed(&self, mut rename: impl FnMut(Option<u32>, u32) -> Option<u32>) -> Self {
        let mut builder = Builder::default();
        let (mut old, mut new) = (Vec::new(), Vec::new());
        for (index, _) in self.trie.iter() {
            self.trie.spell(index, &mut old);
            new.clear();
            new.extend(old.iter().enumerate().map_while(|(at, &symbol)| match symbol {
                SENTENCE_START => Some(symbol),
                _ => rename(at.checked_sub(1).map(|before| old[before]), symbol),
            }));
            if new.len() == old.len() {
                builder.set(&new, self.p[index], self.backoff[index]);
            }
        }
        builder.finish()
    }

    /// For each history, the summed probability of the symbols that it lists: after itself, and
    /// after the next shorter history.
    pub(crate) fn listed_sums(&self) -> Vec<(f64, f64)> {
        let mut sums = vec![(0.0, 0.0); self.trie.len()];
        for (index, node) in self.trie.iter() {
            sums[node.parent()].0 += f64::from(self.p[index]);
            sums[node.parent()].1 += f64::from(self.p[node.suffix()]);
        }
        sums
    }

    /// The share of each symbol in running text. A smoothed model's own unigrams are not that:
    /// they describe only what the longer n-grams leave over.
    pub fn symbol_shares(&self) -> Vec<(u32, f32)> {
        let shares = self.history_shares();
        let unigrams = self.trie.of_order(1).filter(|(_, node)| node.symbol != SENTENCE_START);
        unigrams.map(|(index, node)| (node.symbol, shares[index])).collect()
    }

    /// For each node, how often running text has just passed through that n-gram.
    pub(crate) fn history_shares(&self) -> Vec<f32> {
        let unigrams: Vec<_> = self.trie.of_order(1).map(|(index, _)| index).collect();
        let start = self.trie.child(ROOT, SENTENCE_START);
        let going_on = if start.is_some() { 1.0 - SENTENCE_START_SHARE } else { 1.0 };
        let mut shares = self.p.clone();
        let mut next = vec![0.0; self.trie.len()];
        for _ in 0..SETTLING_STEPS {
            let share = |index: usize| match start {
                Some(start) if start == index => SENTENCE_START_SHARE,
                _ => f64::from(shares[index]) * going_on,
            };
            let backed_off: f64 = unigrams.iter().map(|&index| share(index) * f64::from(self.backoff[index])).sum();
            for &index in &unigrams {
                next[index] = backed_off * f64::from(self.p[index]);
            }
            for (index, node) in self.trie.of_order(2) {
                let by_backoff = self.backoff[node.parent()] * self.p[node.suffix()];
                next[node.suffix()] += share(node.parent()) * f64::from(self.p[index] - by_backoff);
            }
            for &index in &unigrams {
                shares[index] = next[index].max(0.0) as f32;
            }
        }
        if let Some(start) = start {
            shares[start] = SENTENCE_START_SHARE as f32;
        }
        for (index, node) in self.trie.iter().filter(|(_, node)| node.order > 1) {
            shares[index] = shares[node.parent()] * self.p[index];
        }
        shares
    }
}

/// The factor that normalises a history, from its entry in [`Model::listed_sums`].
pub(crate) fn backoff_factor((listed, shorter): (f64, f64)) -> f64 {
    (1.0 - listed).max(LEAST_LEFTOVER) / (1.0 - shorter).max(LEAST_LEFTOVER)
}
