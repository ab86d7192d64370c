//! Following a word back through the columns: which touch meant what, and what each step cost.

use super::readings::lookahead_bits;
use super::{Found, Hypothesis, Models, Search, Step};
use crate::alphabet::Letter;
use crate::observation::Slips;

impl Search {
    /// The steps that led to a word, last first, each with the number of touches that it leaves
    /// accounted for and the hypothesis that it came from.
    fn steps(&self, found: &Found) -> impl Iterator<Item = (usize, &Hypothesis, &Hypothesis)> {
        let path = std::iter::successors(Some(found.hypothesis), |&at| Some(self.hypotheses[at].back as usize));
        path.take(self.hypotheses.len()).take_while(|&at| self.hypotheses[at].step != Step::Start).map(|at| {
            let hypothesis = &self.hypotheses[at];
            (
                self.columns.partition_point(|column| column.hypotheses.end <= at),
                hypothesis,
                &self.hypotheses[hypothesis.back as usize],
            )
        })
    }

    /// The observations that were aimed at a letter, or with `None` at the space bar, by index.
    pub(crate) fn aims(&self, found: &Found) -> impl Iterator<Item = (usize, Option<Letter>)> {
        self.steps(found).filter_map(|(column, hypothesis, _)| {
            let letter = self.tree.nodes[hypothesis.node as usize].letter;
            match hypothesis.step {
                Step::Letter if self.seen[column - 1].slips[letter.index()] != Slips::EDIT => {
                    Some((column - 1, Some(letter)))
                }
                Step::Space => Some((column - 1, None)),
                _ => None,
            }
        })
    }

    /// The cost of a word term by term, in the order paid. Clues and penalties are left out.
    pub(crate) fn terms(&self, found: &Found, models: Models) -> Vec<(&'static str, f32)> {
        let mut terms: Vec<_> = self
            .steps(found)
            .map(|(column, hypothesis, from)| {
                let letter = self.tree.nodes[hypothesis.node as usize].letter;
                let name = match hypothesis.step {
                    Step::Letter | Step::Start => match self.seen[column - 1].slips[letter.index()] {
                        Slips::NONE => "touch",
                        Slips::PROXIMITY => "proximity",
                        _ => "substitution",
                    },
                    Step::Omission => "omission",
                    Step::Insertion => "insertion",
                    Step::Transposition => "transposition",
                    Step::SoundAlike => "sound-alike",
                    Step::Space => "earlier word, space hit as a letter",
                    Step::NewWord => "earlier word, no space",
                };
                (name, hypothesis.cost - from.cost)
            })
            .collect();
        terms.reverse();
        terms.push(("language", self.word_cost(found.hypothesis, found.word, models).unwrap_or_default()));
        terms.push(("lookahead", lookahead_bits(found.added, models.weights)));
        terms.push(("terminal", self.terminal_bits[found.slips.index()]));
        terms
    }
}
