//! Counting text in bounded memory, and interpolated modified Kneser-Ney smoothing
//! (Chen and Goodman, 1998).

use deft_lexicon::SENTENCE_START;

use crate::model::Model;
use crate::trie::{ROOT, Trie};

/// Discounts for counts of one, two and more, where a text is too small to estimate them.
const FALLBACK_DISCOUNTS: Discounts = [0.5, 1.0, 1.5];

/// The share of its capacity that a full counter keeps.
const KEPT_WHEN_FULL: f64 = 0.6;

type Discounts = [f64; 3];

/// Counts the n-grams of a stream of symbols.
///
/// When it is full it forgets its rarest n-grams, and leaves their probability to the back-off.
pub struct Counter {
    trie: Trie,
    /// Occurrences of the longest n-grams; for shorter ones, the different symbols they followed.
    counts: Vec<u32>,
    /// For each history, the counts of its forgotten successors.
    lost: Vec<u32>,
    /// For each order. Set when the counter first forgets, which spoils the counts of counts.
    discounts: Option<Vec<Discounts>>,
    history: usize,
    order: u8,
    capacity: usize,
    forgotten: u64,
}

impl Counter {
    /// A counter of n-grams up to `order`, which holds about `capacity` of them at 45 bytes each.
    pub fn new(order: u8, capacity: usize) -> Self {
        Self {
            trie: Trie::default(),
            counts: vec![0],
            lost: vec![0],
            discounts: None,
            history: ROOT,
            order: order.max(1),
            capacity,
            forgotten: 0,
        }
    }

    /// The next symbol opens a sentence.
    pub fn start_sentence(&mut self) {
        self.history = if self.order > 1 { self.insert(ROOT, SENTENCE_START) } else { ROOT };
    }

    /// The next symbol follows something that the model will not know, such as a number.
    pub fn interrupt(&mut self) {
        self.history = ROOT;
    }

    /// Counts the next symbol.
    pub fn push(&mut self, symbol: u32) {
        let index = self.insert(self.history, symbol);
        self.counts[index] = self.counts[index].saturating_add(1);
        let node = self.trie.node(index);
        self.history = if node.order == self.order { node.suffix() } else { index };
        if self.trie.len() > self.capacity {
            self.forget_rarest();
        }
    }

    /// How many n-grams were forgotten for want of room.
    pub fn forgotten(&self) -> u64 {
        self.forgotten
    }

    fn insert(&mut self, history: usize, symbol: u32) -> usize {
        let index = self.trie.insert(history, symbol);
        for new in self.counts.len()..self.trie.len() {
            self.counts.push(0);
            self.lost.push(0);
            let suffix = self.trie.node(new).suffix();
            self.counts[suffix] = self.counts[suffix].saturating_add(1);
        }
        index
    }

    fn forget_rarest(&mut self) {
        if self.discounts.is_none() {
            self.discounts = Some(self.estimate_discounts());
        }
        let unigrams = self.trie.of_order(1).count();
        let room = ((self.capacity as f64 * KEPT_WHEN_FULL) as usize).max(unigrams + 8);
        let marked = (1..u32::BITS)
            .map(|doublings| self.mark_common(1 << doublings))
            .find(|marked| marked.iter().filter(|&&marked| marked).count() <= room)
            .unwrap_or_else(|| self.mark_common(u32::MAX));
        for (index, node) in self.trie.iter().filter(|&(index, _)| !marked[index]) {
            self.lost[node.parent()] = self.lost[node.parent()].saturating_add(self.counts[index]);
            self.forgotten += 1;
        }
        self.history = marked[..self.history].iter().filter(|&&marked| marked).count();
        self.trie.retain(&marked);
        for column in [&mut self.counts, &mut self.lost] {
            let mut marks = marked.iter();
            column.retain(|_| marks.next() == Some(&true));
        }
        // Unigrams are never forgotten, so there must be room beyond them.
        self.capacity = self.capacity.max(self.trie.len() * 3 / 2);
    }

    /// Marks the unigrams, the current history, n-grams counted `least` times, and all they need.
    fn mark_common(&self, least: u32) -> Vec<bool> {
        let mut marked = vec![false; self.trie.len()];
        (marked[ROOT], marked[self.history]) = (true, true);
        for (index, node) in self.trie.iter().rev() {
            if marked[index] || node.order == 1 || self.counts[index] >= least {
                for needed in [index, node.parent(), node.suffix()] {
                    marked[needed] = true;
                }
            }
        }
        marked
    }

    fn estimate_discounts(&self) -> Vec<Discounts> {
        let mut counts_of_counts = vec![[0.0; 5]; usize::from(self.order) + 1];
        for (index, node) in self.trie.iter().filter(|&(index, _)| self.counts[index] < 5) {
            counts_of_counts[usize::from(node.order)][self.counts[index] as usize] += 1.0;
        }
        let estimate = |n: [f64; 5]| {
            let y = n[1] / (n[1] + 2.0 * n[2]);
            let discounts = [1, 2, 3].map(|k| k as f64 - (k + 1) as f64 * y * n[k + 1] / n[k]);
            let sound = discounts.iter().zip([1.0, 2.0, 3.0]).all(|(&d, count)| d > 0.0 && d < count);
            if sound { discounts } else { FALLBACK_DISCOUNTS }
        };
        counts_of_counts.into_iter().map(estimate).collect()
    }

    /// The smoothed model of everything counted.
    pub fn into_model(mut self) -> Model {
        let discounts = self.discounts.take().unwrap_or_else(|| self.estimate_discounts());
        let Self { trie, counts, lost, .. } = self;
        let discount = |order: u8, count: u32| match count {
            0 => 0.0,
            _ => discounts[usize::from(order)][count.min(3) as usize - 1],
        };
        let mut totals: Vec<f64> = lost.into_iter().map(f64::from).collect();
        let mut spared = totals.clone();
        for (index, node) in trie.iter() {
            totals[node.parent()] += f64::from(counts[index]);
            spared[node.parent()] += discount(node.order, counts[index]);
        }
        let share = |(&spared, &total): (&f64, &f64)| if total > 0.0 { spared / total } else { 1.0 };
        let backoff: Vec<f32> = spared.iter().zip(&totals).map(|pair| share(pair) as f32).collect();
        let symbols = trie.of_order(1).filter(|&(index, _)| counts[index] > 0).count();
        let mut p = vec![0.0; trie.len()];
        for (index, node) in trie.iter().filter(|(_, node)| node.symbol != SENTENCE_START) {
            let kept = f64::from(counts[index]) - discount(node.order, counts[index]);
            let shorter = if node.order == 1 { 1.0 / symbols as f32 } else { p[node.suffix()] };
            p[index] = (kept / totals[node.parent()]) as f32 + backoff[node.parent()] * shorter;
        }
        Model { trie, p, backoff }
    }
}
