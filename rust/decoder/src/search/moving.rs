//! Columns for a keyboard whose place is not known.
//!
//! Each hypothesis then has its own idea of where the keys are, and so its own cost for a tap.

use super::beam::{Beam, Step};
use super::observation::Slips;
use super::scorer::Scorer;
use crate::model::Letter;

/// Prices one tap, given what a hypothesis has made of the taps before it.
pub(crate) trait TapModel {
    type State: Clone;

    /// The cost of reading the tap as each letter. It is never negative.
    fn prices(&self, state: &Self::State) -> impl Fn(Letter) -> f32;

    /// The state once the tap has been read as `letter`.
    fn after(&self, state: &Self::State, letter: Letter) -> Self::State;
}

/// The states of the hypotheses in the last two columns.
pub(crate) struct States<State> {
    latest: Vec<State>,
    earlier: Vec<State>,
    spare: Vec<State>,
    /// How many columns there were when `latest` was filled.
    columns: usize,
}

impl<State> Default for States<State> {
    fn default() -> Self {
        Self { latest: Vec::new(), earlier: Vec::new(), spare: Vec::new(), columns: 0 }
    }
}

impl<State: Clone> States<State> {
    /// Forgets the states, at the start of a word.
    pub(crate) fn clear(&mut self) {
        self.latest.clear();
        self.earlier.clear();
    }

    /// The state of the best hypothesis.
    pub(crate) fn best(&self) -> Option<&State> {
        self.latest.first()
    }

    /// Reads the tap as the next letter of each hypothesis, or as no letter at all.
    pub(super) fn add_letters(
        &mut self,
        beam: &mut Beam,
        extra_bits: f32,
        plain: &State,
        tap: &impl TapModel<State = State>,
        scorer: Scorer,
    ) {
        let parents = beam.latest();
        if self.columns != beam.columns.len() || self.latest.len() != parents.len() {
            self.clear();
            self.latest.resize(parents.len(), plain.clone());
        }
        for (back, state) in parents.zip(&self.latest) {
            if beam.hypotheses[back].score <= beam.limit {
                extend(beam, back, extra_bits, tap.prices(state), scorer);
            }
        }
    }

    /// Gives each hypothesis of the column just closed its state.
    pub(super) fn advance(&mut self, beam: &Beam, plain: &State, tap: &impl TapModel<State = State>) {
        let start_of = |back: usize| beam.columns.iter().nth_back(back).map_or(0, |column| column.hypotheses.start);
        let (parents, grandparents) = (start_of(1), start_of(2));
        self.spare.clear();
        self.spare.extend(beam.latest().map(|at| {
            // An omitted letter or space leaves the state as the last tap left it.
            let mut tapped = &beam.hypotheses[at];
            while matches!(tapped.step, Step::Omission | Step::NewWord) {
                tapped = &beam.hypotheses[tapped.back as usize];
            }
            let back = tapped.back as usize;
            match (tapped.step, back.checked_sub(parents)) {
                (Step::Letter, Some(at)) => tap.after(&self.latest[at], beam.tree.nodes[tapped.node as usize].letter),
                (_, Some(at)) => self.latest[at].clone(),
                (_, None) => self.earlier.get(back - grandparents).unwrap_or(plain).clone(),
            }
        }));
        std::mem::swap(&mut self.earlier, &mut self.latest);
        std::mem::swap(&mut self.latest, &mut self.spare);
        self.columns = beam.columns.len();
    }
}

fn extend(beam: &mut Beam, back: usize, extra_bits: f32, price: impl Fn(Letter) -> f32, scorer: Scorer) {
    let (from, lexicon) = (beam.hypotheses[back], scorer.lexicon);
    let slips = from.slips.with(Slips::PROXIMITY);
    for child in beam.tree.children(from.node, lexicon) {
        let bits = price(beam.tree.nodes[child as usize].letter);
        if from.score + bits <= beam.limit {
            beam.offer(back, child, from.cost + bits, slips, Step::Letter, lexicon);
        }
    }
    let repeated = scorer.weights.insertion_same + price(beam.tree.nodes[from.node as usize].letter);
    let cost = from.cost + extra_bits.min(repeated);
    beam.offer(back, from.node, cost, slips.with(Slips::EDIT), Step::Insertion, lexicon);
}
