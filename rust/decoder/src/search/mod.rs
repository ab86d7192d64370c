//! The incremental beam search of Bi, Ouyang and Zhai.
//!
//! A *column* holds the hypotheses that account for the first so many touches. Each touch adds a
//! column and a backspace drops one, so no work is repeated. A hypothesis is ranked by what it has
//! paid plus the cost of the best word that it can still become in this context.

mod beam;
mod cutoff;
mod letter_beam;
mod matches;
mod moving;
mod observation;
mod scorer;
mod splits;
mod steps;
mod trace;
mod tree;

use self::beam::{Beam, Column, MAX_NODES, Step};
pub(crate) use self::letter_beam::LetterBeam;
use self::matches::Pending;
pub(crate) use self::matches::{Match, Shape};
pub(crate) use self::moving::{States, TapModel};
pub(crate) use self::observation::{Observation, Slips};
pub(crate) use self::scorer::Scorer;
use self::steps::SoundAlike;
use crate::model::{Letter, Lexicon, Preceding};

/// Room for the nodes of nearly any word.
const RESERVED_NODES: usize = 15_000;

#[derive(Default)]
pub(crate) struct Search {
    beam: Beam,
    seen: Vec<Observation>,
    sounds: Vec<SoundAlike>,
    pending: Pending,
}

impl Search {
    pub(crate) fn new(lexicon: &Lexicon) -> Self {
        Self { sounds: SoundAlike::all(lexicon), ..Self::default() }
    }

    /// Starts a word after `preceding`, which must be the lexicon's present context.
    pub(crate) fn restart(&mut self, preceding: &Preceding, scorer: Scorer) {
        let beam = &mut self.beam;
        (beam.tree.preceding, beam.may_split, beam.ceiling) = (*preceding, true, f32::INFINITY);
        beam.tree.clear();
        beam.tree.nodes.reserve_exact(RESERVED_NODES);
        self.start(None, scorer);
    }

    /// Starts a search for a single word in any context, that gives up on all that cost over `ceiling`.
    pub(crate) fn restart_single(&mut self, preceding: &Preceding, ceiling: f32, scorer: Scorer) {
        (self.beam.tree.preceding, self.beam.may_split, self.beam.ceiling) = (*preceding, false, ceiling);
        self.start(Some(*preceding), scorer);
    }

    pub(crate) fn set_ceiling(&mut self, ceiling: f32) {
        self.beam.ceiling = ceiling;
    }

    fn start(&mut self, preceding: Option<Preceding>, scorer: Scorer) {
        self.seen.clear();
        self.beam.clear(scorer);
        let roots = self.beam.tree.add_branch(None, preceding, 0.0, scorer.lexicon);
        self.beam.open_column();
        for node in roots.filter(|_| scorer.weights.use_lexicon > 0.0) {
            self.beam.offer(0, node, 0.0, Slips::NONE, Step::Start, scorer.lexicon);
        }
        self.close_column(0, scorer);
    }

    /// Accounts for one more touch.
    pub(crate) fn push(&mut self, seen: Observation, scorer: Scorer) {
        let start = self.beam.hypotheses.len();
        self.beam.open_column();
        steps::add_letters(&mut self.beam, &seen, scorer);
        self.seen.push(seen);
        steps::add_transpositions(&mut self.beam, &self.seen, scorer);
        steps::add_sound_alikes(&mut self.beam, &self.seen, &self.sounds, scorer);
        splits::add_spaces(&mut self.beam, &self.seen[self.seen.len() - 1], scorer);
        self.close_column(start, scorer);
    }

    /// Accounts for one more tap on a keyboard whose place is not known. `seen` and `plain` are the
    /// tap and the state that go with no hypothesis in particular.
    pub(crate) fn push_moving<T: TapModel>(
        &mut self,
        seen: Observation,
        plain: &T::State,
        tap: &T,
        states: &mut States<T::State>,
        scorer: Scorer,
    ) {
        let start = self.beam.hypotheses.len();
        self.beam.open_column();
        states.add_letters(&mut self.beam, seen.extra_bits, plain, tap, scorer);
        self.seen.push(seen);
        steps::add_transpositions(&mut self.beam, &self.seen, scorer);
        self.close_column(start, scorer);
        states.advance(&self.beam, plain, tap);
    }

    /// Prunes the open column, then adds what needs no touch: omitted letters and omitted spaces.
    fn close_column(&mut self, start: usize, scorer: Scorer) {
        let beam = &mut self.beam;
        beam.prune(start);
        let (mut at, size) = (start, beam.beam_size);
        while at < beam.hypotheses.len().min(start + size) && beam.hypotheses.len() < start + 2 * size {
            steps::add_omissions(beam, at, scorer);
            at += 1;
        }
        let endings = splits::best_endings(beam, start, scorer);
        splits::add_new_words(beam, endings, scorer);
        beam.columns.push(Column { hypotheses: start..beam.hypotheses.len(), endings });
    }

    /// Forgets the last touch.
    pub(crate) fn pop(&mut self, scorer: Scorer) {
        if self.seen.pop().is_none() {
            return;
        }
        self.beam.columns.pop();
        self.beam.hypotheses.truncate(self.beam.latest().end);
        // Nodes are kept for the touches to come, so typing and deleting could pile them up.
        if self.beam.tree.nodes.len() > 2 * MAX_NODES {
            let seen = std::mem::take(&mut self.seen);
            self.start(self.beam.tree.branches[0].preceding, scorer);
            seen.into_iter().for_each(|seen| self.push(seen, scorer));
        }
    }

    /// The best `count` words that the touches are all of, best first, and any others that are
    /// just the keys hit. Like [`completions`](Self::completions), it reads more of the trie.
    pub(crate) fn whole_words(&mut self, count: usize, shape: Shape, scorer: Scorer) -> Vec<Match> {
        matches::whole_words(&mut self.beam, count, shape, scorer)
    }

    /// The best `count` words that the touches begin, best first once each has paid its `penalty`.
    pub(crate) fn completions(
        &mut self,
        count: usize,
        shape: Shape,
        penalty: impl Fn(&Match) -> f32,
        scorer: Scorer,
    ) -> Vec<Match> {
        matches::completions(&mut self.beam, &mut self.pending, count, shape, penalty, scorer)
    }

    pub(crate) fn observations(&self) -> &[Observation] {
        &self.seen
    }

    /// Whether no word can account for the touches any more.
    pub(crate) fn is_exhausted(&self) -> bool {
        self.beam.columns.iter().rev().take(2).all(|column| column.hypotheses.is_empty())
    }

    /// The score of the best word that would have `seen` as its next letter.
    pub(crate) fn peek(&self, seen: &Observation, lexicon: &Lexicon) -> f32 {
        let mut best = f32::INFINITY;
        for from in &self.beam.hypotheses[self.beam.latest()] {
            if from.score >= best {
                continue;
            }
            let node = &self.beam.tree.nodes[from.node as usize];
            lexicon.expand(node.prefix, |letter, child| {
                let bits = seen.bits[letter.index()];
                if from.score + bits < best {
                    let terminal = self.beam.terminal_bits[from.slips.with(seen.slips[letter.index()]).index()];
                    best = best.min(from.cost + bits + terminal + self.beam.tree.bound_in(node.branch, child, lexicon));
                }
            });
        }
        best
    }

    /// If the best hypothesis has a tap as a space, that observation's index and the hypothesis's score,
    /// and the score of the best that has all touches as one word.
    pub(crate) fn split_at_tap(&self) -> Option<(usize, f32, f32)> {
        let beam = &self.beam;
        let score = |at: &usize| beam.hypotheses[*at].score;
        let best = beam.latest().min_by(|a, b| score(a).total_cmp(&score(b)))?;
        let is_whole = |at: &usize| !beam.hypotheses[*at].slips.has(Slips::SPLIT);
        let space = trace::last_space(beam, Some(best).filter(|best| !is_whole(best))?)?;
        Some((space, score(&best), beam.latest().filter(is_whole).map(|at| score(&at)).fold(f32::INFINITY, f32::min)))
    }

    /// The text of a match, with any words before it.
    pub(crate) fn text(&self, found: &Match, lexicon: &Lexicon) -> String {
        self.beam.tree.text(matches::branch(&self.beam, found), found.word, lexicon)
    }

    /// The part of a match's cost that is paid for where the touches landed.
    pub(crate) fn touch_bits(&self, found: &Match) -> f32 {
        trace::touch_bits(&self.beam, found)
    }

    /// The observations that were aimed at a letter, or with `None` at the space bar, by index.
    pub(crate) fn aims(&self, found: &Match) -> impl Iterator<Item = (usize, Option<Letter>)> {
        trace::aims(&self.beam, found)
    }

    /// The cost of a match term by term, in the order paid. Its shape is left out.
    pub(crate) fn terms(&self, found: &Match, scorer: Scorer) -> Vec<(&'static str, f32)> {
        trace::terms(&self.beam, &self.seen, found, scorer)
    }
}
