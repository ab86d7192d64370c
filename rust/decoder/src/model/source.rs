//! One list of words that can be walked as a trie: a pack, or the user's own words.

use std::ops::Range;
use std::sync::Arc;

use deft_lexicon::{Node, Pack, Traits, UNIGRAM_STEPS_PER_BIT};

use super::alphabet::Letter;
use super::counts::Handle;
use super::range_min::{ABSENT, RangeMin};
use super::trie_cache::TrieCache;

/// A cost as it is stored in a [`RangeMin`].
#[inline]
pub(super) fn steps(bits: f32) -> u8 {
    ((bits * UNIGRAM_STEPS_PER_BIT + 0.5) as u8).min(ABSENT - 1)
}

/// A stored cost in bits; infinite if there is none.
#[inline]
pub(super) fn bits(steps: u8) -> f32 {
    if steps == ABSENT { f32::INFINITY } else { f32::from(steps) / UNIGRAM_STEPS_PER_BIT }
}

/// A word that no pack has.
pub(super) struct OwnWord {
    pub(super) key: Box<[Letter]>,
    pub(super) spelling: Box<str>,
    pub(super) handle: Handle,
    pub(super) traits: Traits,
}

pub(super) enum Words {
    Pack(Arc<Pack>, Box<TrieCache>),
    /// In key order, so that a prefix is a range. A node's address is its depth.
    Own(Vec<OwnWord>),
}

/// A copy of a source's costs in the present context, for another thread to work on.
pub(crate) struct Prior {
    unigrams: Vec<u8>,
    followers: Vec<u8>,
    backoff_bits: f32,
}

impl Prior {
    /// The cost of each word in stored steps, up to `most`.
    pub(crate) fn steps(&self, most: u16) -> Vec<u16> {
        let backoff = (self.backoff_bits * UNIGRAM_STEPS_PER_BIT).round() as i16;
        let steps = |(&unigram, &listed): (&u8, &u8)| match listed {
            ABSENT => u16::from(unigram).saturating_add_signed(backoff).min(most),
            _ => listed.into(),
        };
        self.unigrams.iter().zip(&self.followers).map(steps).collect()
    }
}

/// Words, with their costs in the present context.
pub(super) struct Source {
    pub(super) words: Words,
    /// Costs without context, lowered for the words that the user favours.
    pub(super) unigrams: RangeMin,
    /// Costs of the words that are known to follow the present context.
    pub(super) followers: RangeMin,
    /// What every other word pays on top of its unigram cost.
    pub(super) backoff_bits: f32,
    /// The costs of all words in the present context, in place of those three, once the rescorer has answered.
    pub(super) rescored: Option<Arc<RangeMin>>,
    /// What every word pays because the sentence may be in another language.
    pub(super) language_bits: f32,
}

impl Source {
    pub(super) fn new(words: Words, unigrams: Vec<u8>) -> Self {
        let followers = RangeMin::new(vec![ABSENT; unigrams.len()]);
        Self {
            words,
            unigrams: RangeMin::new(unigrams),
            followers,
            backoff_bits: 0.0,
            rescored: None,
            language_bits: 0.0,
        }
    }

    /// The cost of a word in the present context, by the n-grams and the user's counts.
    #[inline]
    pub(super) fn prior_bits(&self, id: u32) -> f32 {
        match self.followers.get(id) {
            ABSENT => self.backoff_bits + bits(self.unigrams.get(id)),
            listed => bits(listed),
        }
    }

    pub(super) fn prior(&self) -> Prior {
        let copy = |costs: &RangeMin| costs.first(self.root().end as usize).to_vec();
        Prior { unigrams: copy(&self.unigrams), followers: copy(&self.followers), backoff_bits: self.backoff_bits }
    }

    pub(super) fn pack(&self) -> Option<&Pack> {
        match &self.words {
            Words::Pack(pack, _) => Some(pack),
            Words::Own(_) => None,
        }
    }

    pub(super) fn root(&self) -> Node {
        match &self.words {
            Words::Pack(_, cache) => cache.root,
            Words::Own(words) => Node { address: 0, first: 0, end: words.len() as u32 },
        }
    }

    #[inline]
    pub(super) fn expand(&self, node: Node, mut visit: impl FnMut(Letter, Node)) -> Range<u32> {
        match &self.words {
            Words::Pack(pack, cache) => cache.expand(pack, node, visit),
            Words::Own(words) => {
                let (depth, mut end) = (node.address as usize, node.end);
                while let Some(rest @ [.., last]) = words.get(node.first as usize..end as usize)
                    && let Some(&letter) = last.key.get(depth)
                {
                    let first = node.first + rest.partition_point(|word| word.key.get(depth) != Some(&letter)) as u32;
                    visit(letter, Node { address: node.address + 1, first, end });
                    end = first;
                }
                node.first..end
            }
        }
    }

    #[inline]
    pub(super) fn traits(&self, id: u32) -> Traits {
        match &self.words {
            Words::Pack(pack, _) => pack.traits(id),
            Words::Own(words) => words[id as usize].traits,
        }
    }
}
