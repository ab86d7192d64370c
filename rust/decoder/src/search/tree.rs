//! The part of the lexicon that the search has visited for this word.
//!
//! Reading an FST node and bounding its words are the dear steps of the search, and a node is met
//! again at each touch that may be extra or missing. So both are done once, here.

use std::ops::Range;

use crate::model::{CostTable, Joint, Letter, Lexicon, Preceding, Prefix, WordId};

/// A word after a split is bounded by its unigram cost, times this because context lowers costs.
pub(super) const CONTEXT_DISCOUNT: f32 = 0.75;
/// Marks a node whose children have not been read.
const UNREAD: u32 = u32::MAX;

/// The words that may come at one place in a reading: first, or after some others.
pub(super) struct Branch {
    /// The branch of the word before, that word, and how the two are joined.
    pub(super) after: Option<(u16, WordId, Joint)>,
    /// Its context, unless that is the lexicon's present one.
    pub(super) preceding: Option<Preceding>,
    /// Whether an earlier word has an apostrophe.
    pub(super) apostrophe: bool,
    /// What the language charged for the earlier words, weighted.
    pub(super) language_bits: f32,
    pub(super) roots: Range<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct TreeNode {
    pub(super) prefix: Prefix,
    pub(super) letter: Letter,
    pub(super) depth: u8,
    pub(super) branch: u16,
    /// The weighted cost of its best word; NaN until asked for.
    bound: f32,
    first_child: u32,
    child_count: u8,
    /// Whether one of them is a hyphen.
    has_hyphen: bool,
    /// How many words end here.
    word_count: u16,
    /// The column that last put a hypothesis here, and where in that column.
    pub(super) stamp: u32,
    pub(super) slot: u32,
}

#[derive(Default)]
pub(super) struct Tree {
    pub(super) nodes: Vec<TreeNode>,
    pub(super) branches: Vec<Branch>,
    /// The context of the first word.
    pub(super) preceding: Preceding,
    pub(super) language_weight: f32,
}

impl TreeNode {
    fn new(prefix: Prefix, letter: Letter, depth: u8, branch: u16) -> Self {
        Self {
            prefix,
            letter,
            depth,
            branch,
            bound: f32::NAN,
            first_child: UNREAD,
            child_count: 0,
            has_hyphen: false,
            word_count: 0,
            stamp: 0,
            slot: 0,
        }
    }
}

impl Tree {
    pub(super) fn clear(&mut self) {
        self.nodes.clear();
        self.branches.clear();
    }

    /// Adds a branch, and returns its roots.
    pub(super) fn add_branch(
        &mut self,
        after: Option<(u16, WordId, Joint)>,
        preceding: Option<Preceding>,
        language_bits: f32,
        lexicon: &Lexicon,
    ) -> Range<u32> {
        let (branch, start) = (self.branches.len() as u16, self.nodes.len() as u32);
        let allowed = |root: &Prefix| {
            after.is_none_or(|(_, word, joint)| {
                matches!(joint, Joint::Space | Joint::Hyphen) || root.source == word.source
            })
        };
        self.nodes.extend(lexicon.roots().filter(allowed).map(|root| TreeNode::new(root, Letter::NONE, 0, branch)));
        let apostrophe = after.is_some_and(|(before, word, _)| {
            self.branches[usize::from(before)].apostrophe || lexicon.traits(word).apostrophe()
        });
        let roots = start..self.nodes.len() as u32;
        self.branches.push(Branch { after, preceding, apostrophe, language_bits, roots: roots.clone() });
        roots
    }

    pub(super) fn branch_of(&self, node: u32) -> &Branch {
        &self.branches[usize::from(self.nodes[node as usize].branch)]
    }

    #[inline]
    pub(super) fn children(&mut self, node: u32, lexicon: &Lexicon) -> Range<u32> {
        if self.nodes[node as usize].first_child == UNREAD {
            self.read(node, lexicon);
        }
        let node = &self.nodes[node as usize];
        node.first_child..node.first_child + u32::from(node.child_count)
    }

    #[inline(never)]
    fn read(&mut self, node: u32, lexicon: &Lexicon) {
        let TreeNode { prefix, depth, branch, .. } = self.nodes[node as usize];
        let (first, mut has_hyphen) = (self.nodes.len(), false);
        let words = lexicon.expand(prefix, |letter, child| {
            has_hyphen |= letter == lexicon.alphabet.hyphen;
            self.nodes.push(TreeNode::new(child, letter, depth.saturating_add(1), branch))
        });
        let count = self.nodes.len() - first;
        let node = &mut self.nodes[node as usize];
        node.has_hyphen = has_hyphen && lexicon.alphabet.hyphen != Letter::NONE;
        (node.first_child, node.child_count, node.word_count) = (first as u32, count as u8, words.len() as u16);
    }

    pub(super) fn child(&mut self, node: u32, letter: Letter, lexicon: &Lexicon) -> Option<u32> {
        let children = self.children(node, lexicon);
        let among = &self.nodes[children.start as usize..children.end as usize];
        Some(children.start + among.iter().position(|child| child.letter == letter)? as u32)
    }

    /// The child for a hyphen.
    #[inline]
    pub(super) fn hyphen(&mut self, node: u32, lexicon: &Lexicon) -> Option<u32> {
        self.children(node, lexicon);
        self.nodes[node as usize].has_hyphen.then(|| self.child(node, lexicon.alphabet.hyphen, lexicon))?
    }

    /// The words that end at a node.
    #[inline]
    pub(super) fn words(&mut self, node: u32, lexicon: &Lexicon) -> impl Iterator<Item = WordId> + use<> {
        self.children(node, lexicon);
        let TreeNode { prefix, word_count, .. } = self.nodes[node as usize];
        prefix.ids().take(word_count.into()).map(move |id| prefix.word(id))
    }

    /// Whether `word` is one of the [`words`](Self::words) of a node that has been read.
    pub(super) fn ends_at(&self, node: u32, word: WordId) -> bool {
        let node = &self.nodes[node as usize];
        word.id < node.prefix.node.first + u32::from(node.word_count)
    }

    #[inline]
    pub(super) fn bound(&mut self, node: u32, lexicon: &Lexicon) -> f32 {
        let TreeNode { bound, branch, prefix, .. } = self.nodes[node as usize];
        if !bound.is_nan() {
            return bound;
        }
        let bound = self.bound_in(branch, prefix, lexicon);
        self.nodes[node as usize].bound = bound;
        bound
    }

    /// The weighted cost of the best word under `prefix` in a branch.
    #[inline]
    pub(super) fn bound_in(&self, branch: u16, prefix: Prefix, lexicon: &Lexicon) -> f32 {
        self.language_weight
            * match self.branches[usize::from(branch)].preceding {
                None => lexicon.bound(prefix),
                Some(_) => CONTEXT_DISCOUNT * lexicon.least_bits(prefix.source, CostTable::Plain, prefix.ids()),
            }
    }

    /// The weighted cost of a word in the branch of `node`.
    #[inline]
    pub(super) fn word_bits(&self, node: u32, word: WordId, lexicon: &Lexicon) -> f32 {
        self.language_weight
            * match &self.branch_of(node).preceding {
                None => lexicon.bits(word),
                Some(preceding) => preceding.bits(word, lexicon),
            }
    }

    /// The text of `word` in a branch, with the words before it.
    pub(super) fn text(&self, branch: u16, word: WordId, lexicon: &Lexicon) -> String {
        let Some((before, earlier, joint)) = self.branches[usize::from(branch)].after else {
            return lexicon.spelling(word);
        };
        joint.join(self.text(before, earlier, lexicon), word, lexicon)
    }
}
