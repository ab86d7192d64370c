//! The letter model: how words are spelled, for pricing words that no lexicon holds.

use deft_lexicon::Ngram;

use crate::model::Model;
use crate::prune::Pruner;
use crate::trie::{ROOT, Trie};

/// Letters in the longest n-gram, as in Goodman et al.
const ORDER: u8 = 7;

/// The symbol before a word's first letter and after its last.
const EDGE: u32 = ' ' as u32;

/// How much of one word's weight each n-gram gives up to the back-off.
const DISCOUNT_WORDS: f32 = 0.75;

/// A word weighs this power of its frequency. An unknown word is spelled like the rare known ones,
/// so they must count nearly as much as the common ones.
const FREQUENCY_POWER: f32 = 0.2;

/// The most words that are learned from; rarer ones add nothing that survives pruning.
const MOST_WORDS: usize = 300_000;

/// What a pack takes for a letter n-gram and for a history, measured on English.
const SIZES_BYTES: (f32, f32) = (1.6, 6.0);

/// Trains a letter 7-gram of about `bytes` on the keys of words, each with its frequency.
pub(crate) fn letter_ngrams(mut words: Vec<(String, f32)>, bytes: f64) -> Vec<Ngram> {
    words.retain(|(key, frequency)| !key.is_empty() && *frequency > 0.0);
    words.sort_unstable_by(|a, b| b.1.total_cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
    words.truncate(MOST_WORDS);
    if words.is_empty() {
        return Vec::new();
    }
    let model = train(&words);
    let pruner = Pruner::with_sizes(&model, SIZES_BYTES.0, SIZES_BYTES.1);
    let mut ngrams = vec![pruner.unigrams()];
    ngrams.extend(pruner.ngrams(bytes).0);
    ngrams
}

/// The summed weight and the number of the words in which an n-gram occurs.
#[derive(Clone, Copy, Default)]
struct Tally {
    weight: f64,
    words: u32,
}

/// Interpolated absolute discounting. The discount is measured in the mean weight of the words
/// behind an n-gram, so one common word does not make a long history certain.
fn train(words: &[(String, f32)]) -> Model {
    let mut trie = Trie::default();
    let mut tallies = Vec::new();
    let start = trie.insert(ROOT, EDGE);
    for (key, frequency) in words {
        let mut history = start;
        for symbol in key.chars().map(u32::from).chain([EDGE]) {
            let index = trie.insert(history, symbol);
            tallies.resize(trie.len(), Tally::default());
            tallies[index].weight += f64::from(frequency.powf(FREQUENCY_POWER));
            tallies[index].words += 1;
            let node = trie.node(index);
            history = if node.order == ORDER { node.suffix() } else { index };
        }
    }
    for (index, node) in trie.iter().rev() {
        tallies[node.suffix()].weight += tallies[index].weight;
        tallies[node.suffix()].words += tallies[index].words;
    }
    let discount = |tally: Tally| f64::from(DISCOUNT_WORDS) * tally.weight / f64::from(tally.words);
    let mut sums = vec![(0.0, 0.0); trie.len()];
    for (index, node) in trie.iter() {
        sums[node.parent()].0 += tallies[index].weight;
        sums[node.parent()].1 += discount(tallies[index]);
    }
    let spared = |&(total, spared): &(f64, f64)| if total > 0.0 { spared / total } else { 1.0 };
    let backoff: Vec<f32> = sums.iter().map(|sums| spared(sums) as f32).collect();
    let uniform = 1.0 / trie.of_order(1).count() as f32;
    let mut p = vec![0.0; trie.len()];
    for (index, node) in trie.iter() {
        let kept = (tallies[index].weight - discount(tallies[index])) / sums[node.parent()].0;
        let shorter = if node.order == 1 { uniform } else { p[node.suffix()] };
        p[index] = kept as f32 + backoff[node.parent()] * shorter;
    }
    Model { trie, p, backoff }
}
