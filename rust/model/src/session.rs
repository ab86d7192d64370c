//! Runs the network, and keeps the keys and values of the text that it has seen.

use std::cmp::Reverse;

use rten_simd::SimdOp;
use rten_vecmath::Softmax;

use crate::attention::Attention;
use crate::file::Model;
use crate::linear::Kernels;
use crate::tokenizer::Piece;

/// How many pieces are remembered: a full context and the branches tried from it. Each takes 26 KB.
const KEPT_PIECES: usize = 192;

/// A piece, after the pieces on the way to it from a root.
struct Node {
    parent: Option<usize>,
    piece: Piece,
    position: usize,
    /// The call that last passed through it.
    used: u64,
    /// For each layer, its key and then its value.
    memory: Vec<f32>,
    /// What left the last layer.
    state: Vec<f32>,
}

/// The model at work. Contexts form a tree, so that only pieces not seen in the same place before
/// cost anything: one or two for each new word, and none for a step back.
///
/// The kernels use the threads of the current Rayon pool, which in a [`Worker`](crate::Worker) is one.
pub struct Session {
    model: Model,
    nodes: Vec<Node>,
    calls: u64,
}

impl Session {
    /// A session that has seen nothing.
    pub fn new(model: &Model) -> Self {
        Self { model: model.clone(), nodes: Vec::new(), calls: 0 }
    }

    /// The name of the integer kernel that was chosen for this processor.
    pub fn kernel(&self) -> String {
        Kernels::default().kernel_name().to_owned()
    }

    /// Runs whatever is new in `contexts` as one batch, which reads the weights only once.
    ///
    /// # Panics
    /// If a context is empty or longer than [`Model::max_context`], or has a piece of another model.
    pub fn read(&mut self, contexts: &[&[Piece]]) {
        self.ends(contexts);
    }

    /// For each context, the probability that each of `choices` comes next, given that one of them does.
    ///
    /// # Panics
    /// As [`read`](Self::read) does.
    pub fn next(&mut self, contexts: &[&[Piece]], choices: &[Piece]) -> Vec<Vec<f32>> {
        if choices.is_empty() {
            return vec![Vec::new(); contexts.len()];
        }
        let ends = self.ends(contexts);
        let states: Vec<f32> = ends.iter().flat_map(|&end| &self.nodes[end].state).copied().collect();
        let network = self.model.network();
        let mut logits = network.embeddings.apply_rows(&Kernels::default(), &network.last_norm.apply(&states), choices);
        let probabilities = |logits: &mut [f32]| Softmax::new_mut(logits).dispatch().to_vec();
        logits.chunks_exact_mut(choices.len()).map(probabilities).collect()
    }

    /// The node at which each context ends.
    fn ends(&mut self, contexts: &[&[Piece]]) -> Vec<usize> {
        self.calls += 1;
        let mut fresh = Vec::new();
        let end_of = |context: &&[Piece]| {
            let mut parent = None;
            for (position, &piece) in context.iter().enumerate() {
                let known = self.nodes.iter().position(|node| node.piece == piece && node.parent == parent);
                let at = known.unwrap_or_else(|| {
                    let at = self.place(Node { parent, piece, position, used: 0, memory: vec![], state: vec![] });
                    fresh.push(at);
                    at
                });
                self.nodes[at].used = self.calls;
                parent = Some(at);
            }
            parent.expect("a context starts with its prompt")
        };
        let ends = contexts.iter().map(end_of).collect();
        if !fresh.is_empty() {
            self.run(&fresh);
        }
        ends
    }

    /// Adds a node, in place of the longest unused if there are enough. Of nodes that were last used
    /// together the deepest goes, so no node outlives its parent.
    fn place(&mut self, node: Node) -> usize {
        let idle = self.nodes.iter().enumerate().filter(|(_, node)| node.used < self.calls);
        match idle.min_by_key(|(_, node)| (node.used, Reverse(node.position))) {
            Some((at, _)) if self.nodes.len() >= KEPT_PIECES => {
                self.nodes[at] = node;
                at
            }
            _ => {
                self.nodes.push(node);
                self.nodes.len() - 1
            }
        }
    }

    fn run(&mut self, fresh: &[usize]) {
        let (network, nodes) = (self.model.network(), &mut self.nodes);
        let (width, heads) = (network.shape.width, network.shape.heads());
        let mut states: Vec<f32> =
            fresh.iter().flat_map(|&at| network.embed(nodes[at].piece, nodes[at].position)).collect();
        fresh.iter().for_each(|&at| nodes[at].memory.reserve_exact(network.layers.len() * 2 * width));
        for (depth, layer) in network.layers.iter().enumerate() {
            layer.apply(&Kernels::default(), &mut states, |projected| {
                let mut found = vec![0.0; fresh.len() * width];
                // A parent comes before its children, so its key and value are there in time.
                for ((&at, projected), output) in
                    fresh.iter().zip(projected.chunks(3 * width)).zip(found.chunks_mut(width))
                {
                    let (query, key_and_value) = projected.split_at(width);
                    nodes[at].memory.extend_from_slice(key_and_value);
                    let path = std::iter::successors(Some(at), |&at| nodes[at].parent);
                    let memory: Vec<&[f32]> =
                        path.map(|at| &nodes[at].memory[depth * 2 * width..][..2 * width]).collect();
                    Attention { query, scores: vec![0.0; heads * memory.len()], memory: &memory, output }.dispatch();
                }
                found
            });
        }
        for (&at, state) in fresh.iter().zip(states.chunks_exact(width)) {
            nodes[at].state = state.to_vec();
        }
    }
}
