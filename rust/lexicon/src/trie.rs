//! The FST from keys to word ids, walked as a trie.
//!
//! The value of a key is the id of its first word. The FST builder pushes each minimum toward the
//! root, so the outputs along a prefix add up to the first id under it, and the next sibling's
//! first id ends the range.

use std::ops::Range;

use fst::raw::{Builder, Fst};

use crate::PackFault;
use crate::container::Bytes;

/// Letter 0 is stored as `a`, because the FST has a shorter form for common ASCII labels.
const FIRST_LABEL: u8 = b'a';

/// A prefix of some keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Node {
    /// Where the node lies in its trie. Suffixes are shared, so this does not identify a prefix.
    pub address: u32,
    /// The id of the first word with this prefix.
    pub first: u32,
    /// One past the id of the last.
    pub end: u32,
}

pub(crate) struct Trie {
    fst: Fst<Bytes>,
    words: u32,
}

/// The FST label of an alphabet's `letter`-th letter.
pub(crate) fn label(letter: u8) -> u8 {
    letter.wrapping_add(FIRST_LABEL)
}

impl Trie {
    /// Builds the FST from every word's labels, or `None` if they are out of order.
    pub(crate) fn write(keys: impl Iterator<Item = Option<Vec<u8>>>) -> Option<Vec<u8>> {
        let mut builder = Builder::memory();
        let mut previous = Vec::new();
        for (id, key) in (0..).zip(keys) {
            let key = key.filter(|key| !key.is_empty())?;
            if key != previous {
                builder.insert(&key, id).ok()?;
                previous = key;
            }
        }
        builder.into_inner().ok()
    }

    pub(crate) fn new(bytes: Bytes, words: u32) -> Result<Self, PackFault> {
        // The root's address, 12 bytes from the end, is checked first: `Fst::new` adds to it
        // without checking for overflow.
        let content = bytes.as_ref();
        let root = content.last_chunk::<12>().and_then(|tail| tail.first_chunk());
        let sane = content.starts_with(&fst::raw::VERSION.to_le_bytes())
            && root.is_some_and(|&root| u64::from_le_bytes(root) < content.len() as u64);
        let fst = sane.then(|| Fst::new(bytes).ok()).flatten();
        Ok(Self { fst: fst.ok_or(PackFault::Damaged("its lexicon is no FST"))?, words })
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        self.fst.as_bytes()
    }

    pub(crate) fn root(&self) -> Node {
        Node { address: self.fst.root().addr() as u32, first: 0, end: self.words }
    }

    #[inline]
    pub(crate) fn expand(&self, parent: Node, mut visit: impl FnMut(u8, Node)) -> Range<u32> {
        let node = self.fst.node(parent.address as usize);
        let mut end = parent.end;
        for at in (0..node.len()).rev() {
            let step = node.transition(at);
            let first = parent.first + step.out.value() as u32;
            visit(step.inp.wrapping_sub(FIRST_LABEL), Node { address: step.addr as u32, first, end });
            end = first;
        }
        parent.first..end
    }

    #[inline]
    pub(crate) fn child(&self, parent: Node, letter: u8) -> Option<Node> {
        let node = self.fst.node(parent.address as usize);
        let at = node.find_input(label(letter))?;
        let step = node.transition(at);
        let first_of = |step: fst::raw::Transition| parent.first + step.out.value() as u32;
        let end = if at + 1 < node.len() { first_of(node.transition(at + 1)) } else { parent.end };
        Some(Node { address: step.addr as u32, first: first_of(step), end })
    }

    #[inline]
    pub(crate) fn words(&self, at: Node) -> Range<u32> {
        let node = self.fst.node(at.address as usize);
        let end = match (node.is_final(), node.is_empty()) {
            (false, _) => at.first,
            (true, true) => at.end,
            (true, false) => at.first + node.transition(0).out.value() as u32,
        };
        at.first..end
    }
}
