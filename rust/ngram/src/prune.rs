//! Relative-entropy pruning (Stolcke, 1998), weighed against the bytes that each n-gram takes.

use deft_lexicon::Ngram;

use crate::model::{Model, backoff_factor};
use crate::trie::ROOT;

/// The range of prices searched, in nats a symbol for each byte.
const PRICES: (f64, f64) = (1e-16, 1.0);

/// Halvings of the range of prices, on a log scale: enough to hit a size within 0.01%.
const SEARCH_STEPS: usize = 20;

/// Cuts a model down to the n-grams that are worth most for their size.
pub(crate) struct Pruner<'a> {
    model: &'a Model,
    /// For each node, the nats a symbol of running text that dropping it alone would cost.
    gains: Vec<f32>,
    ngram_bytes: f32,
    history_bytes: f32,
}

impl<'a> Pruner<'a> {
    /// A pruner for a word model.
    pub(crate) fn new(model: &'a Model) -> Self {
        // What a pack takes for a word n-gram and for a history, measured on English.
        Self::with_sizes(model, 3.0, 6.5)
    }

    pub(crate) fn with_sizes(model: &'a Model, ngram_bytes: f32, history_bytes: f32) -> Self {
        let shares = model.history_shares();
        let sums = model.listed_sums();
        let mut gains = vec![0.0; model.trie.len()];
        for (index, node) in model.trie.iter().filter(|(_, node)| node.order > 1) {
            let (p, shorter_p) = (f64::from(model.p[index]), f64::from(model.p[node.suffix()]));
            if p <= 0.0 {
                continue;
            }
            let (listed, shorter) = sums[node.parent()];
            let before = backoff_factor((listed, shorter));
            let after = backoff_factor((listed - p, shorter - shorter_p));
            let own = p * (p / (after * shorter_p).max(f64::MIN_POSITIVE)).ln();
            let others = (1.0 - listed).max(0.0) * (before / after).ln();
            gains[index] = shares[node.parent()] * (own + others) as f32;
        }
        Self { model, gains, ngram_bytes, history_bytes }
    }

    /// The best n-grams that take about `bytes` in a pack, by history, with back-offs that
    /// normalise them. Unigrams are not among them. The flag says whether size forced any out.
    pub(crate) fn ngrams(&self, bytes: f64) -> (Vec<Ngram>, bool) {
        let (mut low, mut high) = PRICES;
        if self.select(low).1 <= bytes {
            return (self.export(&self.select(low).0), false);
        }
        for _ in 0..SEARCH_STEPS {
            let price = (low * high).sqrt();
            if self.select(price).1 > bytes {
                low = price;
            } else {
                high = price;
            }
        }
        (self.export(&self.select(high).0), true)
    }

    /// Marks the n-grams that earn `price` for each byte, under histories whose n-grams also pay
    /// for the history itself. Returns the marks and their estimated bytes.
    fn select(&self, price: f64) -> (Vec<bool>, f64) {
        let trie = &self.model.trie;
        let ngram_price = price as f32 * self.ngram_bytes;
        let history_price = price as f32 * self.history_bytes;
        let worthy = || trie.iter().filter(|&(index, _)| self.gains[index] > ngram_price);
        let mut surplus = vec![0.0; trie.len()];
        for (index, node) in worthy() {
            surplus[node.parent()] += self.gains[index] - ngram_price;
        }
        let histories = surplus.iter().filter(|&&surplus| surplus > history_price).count();
        let mut bytes = histories as f64 * f64::from(self.history_bytes);
        let mut kept = vec![false; trie.len()];
        for (index, _) in worthy().filter(|(_, node)| surplus[node.parent()] > history_price) {
            kept[index] = true;
            bytes += f64::from(self.ngram_bytes);
        }
        (kept, bytes)
    }

    fn export(&self, kept: &[bool]) -> Vec<Ngram> {
        let trie = &self.model.trie;
        // What the pruned model gives each n-gram, listed or not.
        let mut p = self.model.p.clone();
        let mut sums = vec![(0.0, 0.0); trie.len()];
        let mut listed = Vec::new();
        for order in 2..=trie.order() {
            for (index, node) in trie.of_order(order).filter(|&(index, _)| kept[index]) {
                sums[node.parent()].0 += f64::from(p[index]);
                sums[node.parent()].1 += f64::from(p[node.suffix()]);
                listed.push((node.parent() as u32, node.symbol, bits(p[index])));
            }
            for (index, node) in trie.of_order(order).filter(|&(index, _)| !kept[index]) {
                p[index] = backoff_factor(sums[node.parent()]) as f32 * p[node.suffix()];
            }
        }
        listed.sort_unstable_by_key(|&(history, symbol, _)| (history, symbol));
        let ngram = |group: &[(u32, u32, f32)]| {
            let context = group[0].0 as usize;
            let mut history = Vec::new();
            trie.spell(context, &mut history);
            let successors = group.iter().map(|&(_, symbol, bits)| (symbol, bits)).collect();
            Ngram { history, backoff_bits: bits(backoff_factor(sums[context]) as f32), successors }
        };
        listed.chunk_by(|a, b| a.0 == b.0).map(ngram).collect()
    }

    /// The unigrams, as the successors of the empty history.
    pub(crate) fn unigrams(&self) -> Ngram {
        let unigrams = self.model.trie.iter().filter(|(_, node)| node.parent() == ROOT);
        let mut successors: Vec<_> = unigrams.map(|(index, node)| (node.symbol, bits(self.model.p[index]))).collect();
        successors.sort_unstable_by_key(|&(symbol, _)| symbol);
        Ngram { history: Vec::new(), backoff_bits: 0.0, successors }
    }
}

fn bits(probability: f32) -> f32 {
    -probability.log2()
}
