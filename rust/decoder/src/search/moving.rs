//! Columns for a keyboard whose place is not known.
//!
//! Each hypothesis then has its own idea of where the keys are, and so its own cost for a tap.

use super::{Models, Search, Step};
use crate::alphabet::Letter;
use crate::observation::{Observation, Slips};

/// Prices one tap, given what a hypothesis has made of the taps before it.
pub(crate) trait Gauge {
    type State: Clone;

    /// The cost of reading the tap as each letter. It is never negative.
    fn prices(&self, state: &Self::State) -> impl Fn(Letter) -> f32;

    /// The state once the tap has been read as `letter`.
    fn after(&self, state: &Self::State, letter: Letter) -> Self::State;
}

/// The states of the hypotheses in the last two columns.
pub(crate) struct Trail<State> {
    latest: Vec<State>,
    earlier: Vec<State>,
    spare: Vec<State>,
    /// How many touches `latest` accounts for.
    touches: usize,
}

impl<State> Default for Trail<State> {
    fn default() -> Self {
        Self { latest: Vec::new(), earlier: Vec::new(), spare: Vec::new(), touches: 0 }
    }
}

impl<State> Trail<State> {
    /// Forgets the states, at the start of a word.
    pub(crate) fn clear(&mut self) {
        self.latest.clear();
        self.earlier.clear();
    }

    /// The state of the best hypothesis.
    pub(crate) fn best(&self) -> Option<&State> {
        self.latest.first()
    }
}

impl Search {
    /// Accounts for one more tap, as [`push`](Self::push) does. `seen` and `plain` are the tap and
    /// the state that go with no hypothesis in particular.
    pub(crate) fn push_moving<G: Gauge>(
        &mut self,
        seen: Observation,
        plain: &G::State,
        gauge: &G,
        trail: &mut Trail<G::State>,
        models: Models,
    ) {
        let parents = self.latest();
        if trail.touches != self.seen.len() || trail.latest.len() != parents.len() {
            trail.clear();
            trail.latest.resize(parents.len(), plain.clone());
        }
        let grandparents = self.columns.iter().nth_back(1).map_or(0, |column| column.hypotheses.start);
        let extra_bits = seen.extra_bits;
        self.seen.push(seen);
        let start = self.hypotheses.len();
        self.open_column();
        for (back, state) in parents.clone().zip(&trail.latest) {
            if self.hypotheses[back].score <= self.limit {
                self.add_moved_letters(back, extra_bits, gauge.prices(state), models);
            }
        }
        self.add_transpositions(models);
        self.close_column(start, models);

        trail.spare.clear();
        trail.spare.extend(self.latest().map(|at| {
            // An omitted letter or space leaves the state as the last tap left it.
            let mut tapped = &self.hypotheses[at];
            while matches!(tapped.step, Step::Omission | Step::NewWord) {
                tapped = &self.hypotheses[tapped.back as usize];
            }
            let back = tapped.back as usize;
            match (tapped.step, back.checked_sub(parents.start)) {
                (Step::Letter, Some(at)) => {
                    gauge.after(&trail.latest[at], self.tree.nodes[tapped.node as usize].letter)
                }
                (_, Some(at)) => trail.latest[at].clone(),
                (_, None) => trail.earlier.get(back - grandparents).unwrap_or(plain).clone(),
            }
        }));
        std::mem::swap(&mut trail.earlier, &mut trail.latest);
        std::mem::swap(&mut trail.latest, &mut trail.spare);
        trail.touches = self.seen.len();
    }

    /// Reads the tap as the next letter of one hypothesis, or as no letter at all.
    fn add_moved_letters(&mut self, back: usize, extra_bits: f32, price: impl Fn(Letter) -> f32, models: Models) {
        let (from, vocabulary) = (self.hypotheses[back], models.vocabulary);
        let slips = from.slips.with(Slips::PROXIMITY);
        for child in self.tree.children(from.node, vocabulary) {
            let bits = price(self.tree.nodes[child as usize].letter);
            if from.score + bits <= self.limit {
                self.offer(back, child, from.cost + bits, slips, Step::Letter, vocabulary);
            }
        }
        let repeated = models.weights.insertion_same + price(self.tree.nodes[from.node as usize].letter);
        let cost = from.cost + extra_bits.min(repeated);
        self.offer(back, from.node, cost, slips.with(Slips::EDIT), Step::Insertion, vocabulary);
    }
}
