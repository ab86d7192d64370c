//! The hypotheses that reach one sample, each prefix once.

use crate::model::{Prefix, WordId};

/// The most hypotheses held between prunings, which bounds the memory.
const MAX_PENDING: usize = 3000;
/// The table has two to this power of slots, so that it is never half full.
const SLOT_BITS: u32 = 13;
/// 2³² divided by the golden ratio, for Fibonacci hashing.
const SPREAD: u32 = 0x9e37_79b9;

/// A prefix on its way from one key to the next.
#[derive(Clone, Copy)]
pub(super) struct Hypothesis {
    pub(super) prefix: Prefix,
    pub(super) head: Option<WordId>,
    /// The letters in the prefix.
    pub(super) depth: u8,
    pub(super) from: u8,
    pub(super) to: u8,
    /// The cost of the path so far.
    pub(super) path_bits: f32,
    /// The least that the language can charge.
    pub(super) bound: f32,
}

impl Hypothesis {
    pub(super) fn score(&self) -> f32 {
        self.path_bits + self.bound
    }
}

/// Hypotheses, and a table to find them by. With a `HashMap`, that was over a quarter of a glide's instructions.
pub(super) struct Frontier {
    hypotheses: Vec<Hypothesis>,
    /// Each is a round and an index into `hypotheses`. Those of earlier rounds are free.
    slots: Box<[(u16, u16); 1 << SLOT_BITS]>,
    round: u16,
}

/// Where a prefix that has no hypothesis yet would go.
pub(super) struct Vacancy(usize);

impl Frontier {
    pub(super) fn new() -> Self {
        Self { hypotheses: Vec::new(), slots: Box::new([(0, 0); 1 << SLOT_BITS]), round: 1 }
    }

    /// Lets the hypothesis for the same prefix take the cheaper path. If there is none, returns its place.
    #[inline]
    pub(super) fn merge(&mut self, new: &Hypothesis) -> Option<Vacancy> {
        let key = |of: &Hypothesis| (of.prefix.word(of.prefix.node.first), of.depth, of.head);
        let mixed = new.prefix.node.first ^ u32::from(new.depth) << 24 ^ new.head.map_or(0, |head| head.id << 8);
        let mut at = (mixed.wrapping_mul(SPREAD) >> (u32::BITS - SLOT_BITS)) as usize;
        while self.slots[at].0 == self.round {
            let known = &mut self.hypotheses[usize::from(self.slots[at].1)];
            if key(known) == key(new) {
                known.path_bits = known.path_bits.min(new.path_bits);
                return None;
            }
            at = (at + 1) % self.slots.len();
        }
        Some(Vacancy(at))
    }

    #[inline]
    pub(super) fn insert(&mut self, Vacancy(at): Vacancy, hypothesis: Hypothesis) {
        if self.hypotheses.len() < MAX_PENDING {
            self.slots[at] = (self.round, self.hypotheses.len() as u16);
            self.hypotheses.push(hypothesis);
        }
    }

    /// Moves the best `count` hypotheses into `best`, and starts the next round empty.
    pub(super) fn take_best(&mut self, count: usize, best: &mut Vec<Hypothesis>) {
        std::mem::swap(best, &mut self.hypotheses);
        self.hypotheses.clear();
        self.round += 1;
        if best.len() > count {
            best.select_nth_unstable_by(count, |a, b| a.score().total_cmp(&b.score()));
            best.truncate(count);
        }
    }
}
