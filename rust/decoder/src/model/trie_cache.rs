//! The top of a pack's trie, decoded once.
//!
//! Nearly every word's search reads the same short prefixes, and they have the most children.
//! Reading those from a plain array takes a fifth of the instructions that the FST needs.

use std::ops::Range;

use deft_lexicon::{Node, Pack};

use super::alphabet::Letter;

/// A prefix is decoded if at least one in this many words starts with it.
const WORD_SHARE: u32 = 6000;
/// The most children held, which is 320 KB and about a millisecond of decoding.
const MAX_CHILDREN: usize = 20_000;
/// Set in the address of a decoded node, whose other bits then index [`TrieCache::nodes`].
const DECODED: u32 = 1 << 31;

pub(super) struct TrieCache {
    pub(super) root: Node,
    /// The shared letter for each letter of the pack's alphabet.
    letters: [Letter; 256],
    /// For each decoded node, its children and the end of the ids of the words that end at it.
    nodes: Vec<(Range<u32>, u32)>,
    children: Vec<(Letter, Node)>,
}

impl TrieCache {
    pub(super) fn new(pack: &Pack, letters: [Letter; 256]) -> Self {
        let (mut nodes, mut children) = (Vec::new(), vec![(Letter::NONE, pack.root())]);
        let least_words = (pack.word_count() / WORD_SHARE).max(2);
        // Breadth first, so that the shortest prefixes are kept if room runs out.
        let mut at = 0;
        while let Some(&(_, node)) = children.get(at).filter(|_| children.len() < MAX_CHILDREN) {
            if node.end - node.first >= least_words {
                let start = children.len() as u32;
                let words = pack.expand(node, |letter, child| children.push((letters[usize::from(letter)], child)));
                children[at].1.address = DECODED | nodes.len() as u32;
                nodes.push((start..children.len() as u32, words.end));
            }
            at += 1;
        }
        children.shrink_to_fit();
        Self { root: children[0].1, letters, nodes, children }
    }

    /// As [`Pack::expand`], for the nodes that this gives out.
    #[inline]
    pub(super) fn expand(&self, pack: &Pack, node: Node, mut visit: impl FnMut(Letter, Node)) -> Range<u32> {
        match self.nodes.get((node.address ^ DECODED) as usize) {
            Some((children, words_end)) => {
                let children = &self.children[children.start as usize..children.end as usize];
                children.iter().for_each(|&(letter, child)| visit(letter, child));
                node.first..*words_end
            }
            None => pack.expand(node, |letter, child| visit(self.letters[usize::from(letter)], child)),
        }
    }
}
