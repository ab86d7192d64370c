//! The set of n-grams that a model holds.

use rustc_hash::FxHashMap;

/// The node of the empty n-gram.
pub(crate) const ROOT: usize = 0;

/// One n-gram.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    parent: u32,
    suffix: u32,
    pub(crate) symbol: u32,
    pub(crate) order: u8,
}

impl Node {
    /// The n-gram without its last symbol: its history.
    pub(crate) fn parent(self) -> usize {
        self.parent as usize
    }

    /// The n-gram without its first symbol: what it backs off to.
    pub(crate) fn suffix(self) -> usize {
        self.suffix as usize
    }
}

/// N-grams, each stored after its parent and its suffix, so that one pass in index order can
/// compute anything that depends on those two.
#[derive(Clone)]
pub(crate) struct Trie {
    nodes: Vec<Node>,
    children: FxHashMap<(u32, u32), u32>,
    order: u8,
}

impl Default for Trie {
    fn default() -> Self {
        let root = Node { parent: 0, suffix: 0, symbol: 0, order: 0 };
        Self { nodes: vec![root], children: FxHashMap::default(), order: 0 }
    }
}

impl Trie {
    /// The number of nodes, the root included.
    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The length of the longest n-gram.
    pub(crate) fn order(&self) -> u8 {
        self.order
    }

    pub(crate) fn node(&self, index: usize) -> Node {
        self.nodes[index]
    }

    /// Every node but the root.
    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (usize, Node)> {
        self.nodes.iter().copied().enumerate().skip(1)
    }

    pub(crate) fn of_order(&self, order: u8) -> impl Iterator<Item = (usize, Node)> {
        self.iter().filter(move |(_, node)| node.order == order)
    }

    pub(crate) fn child(&self, parent: usize, symbol: u32) -> Option<usize> {
        self.children.get(&(parent as u32, symbol)).map(|&index| index as usize)
    }

    /// Finds or adds the n-gram `parent` + `symbol`, and all its suffixes.
    pub(crate) fn insert(&mut self, parent: usize, symbol: u32) -> usize {
        if let Some(index) = self.child(parent, symbol) {
            return index;
        }
        let history = self.nodes[parent];
        let suffix = if parent == ROOT { ROOT } else { self.insert(history.suffix(), symbol) };
        let index = u32::try_from(self.nodes.len()).expect("memory ends before 2^32 n-grams");
        let order = history.order + 1;
        self.nodes.push(Node { parent: parent as u32, suffix: suffix as u32, symbol, order });
        self.children.insert((parent as u32, symbol), index);
        self.order = self.order.max(order);
        index as usize
    }

    pub(crate) fn insert_all(&mut self, symbols: &[u32]) -> usize {
        symbols.iter().fold(ROOT, |parent, &symbol| self.insert(parent, symbol))
    }

    /// Writes the symbols of a node to `symbols`, oldest first.
    pub(crate) fn spell(&self, mut index: usize, symbols: &mut Vec<u32>) {
        symbols.clear();
        while index != ROOT {
            symbols.push(self.nodes[index].symbol);
            index = self.nodes[index].parent();
        }
        symbols.reverse();
    }

    /// Drops the nodes that are not marked, in place. The parent and suffix of a marked node must
    /// be marked too.
    pub(crate) fn retain(&mut self, marked: &[bool]) {
        let mut moved = vec![0; self.nodes.len()];
        let mut next = 1;
        self.children.clear();
        for index in (1..self.nodes.len()).filter(|&index| marked[index]) {
            let old = self.nodes[index];
            let node = Node { parent: moved[old.parent()], suffix: moved[old.suffix()], ..old };
            self.nodes[next as usize] = node;
            self.children.insert((node.parent, node.symbol), next);
            moved[index] = next;
            next += 1;
        }
        self.nodes.truncate(next as usize);
    }
}
