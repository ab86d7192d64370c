//! Following a word back through the columns: which touch meant what, and what each step cost.

use super::beam::{Beam, Hypothesis, Step};
use super::matches::{Match, lookahead_bits};
use super::observation::{Observation, Slips};
use super::scorer::Scorer;
use super::splits::word_cost;
use crate::model::Letter;

/// The steps that led to a word, last first, each with its place and what it cost.
fn steps(beam: &Beam, hypothesis: usize) -> impl Iterator<Item = (usize, &Hypothesis, f32)> {
    let path = std::iter::successors(Some(hypothesis), |&at| Some(beam.hypotheses[at].back as usize));
    let path = path.take(beam.hypotheses.len()).map(|at| (at, &beam.hypotheses[at]));
    path.take_while(|(_, to)| to.step != Step::Start)
        .map(|(at, to)| (at, to, to.cost - beam.hypotheses[to.back as usize].cost))
}

/// The index of the last observation that a hypothesis accounts for.
fn touch_of(beam: &Beam, hypothesis: usize) -> usize {
    beam.columns.partition_point(|column| column.hypotheses.end <= hypothesis) - 1
}

pub(super) fn touch_bits(beam: &Beam, found: &Match) -> f32 {
    steps(beam, found.hypothesis).filter(|(_, to, _)| to.step == Step::Letter).map(|(.., bits)| bits).sum()
}

/// The last touch that a hypothesis reads as a space, by index.
pub(super) fn last_space(beam: &Beam, hypothesis: usize) -> Option<usize> {
    steps(beam, hypothesis).find(|(_, to, _)| to.step == Step::Space).map(|(at, ..)| touch_of(beam, at))
}

pub(super) fn aims<'a>(beam: &'a Beam, found: &Match) -> impl Iterator<Item = (usize, Option<Letter>)> + use<'a> {
    steps(beam, found.hypothesis).filter_map(|(at, to, _)| match to.step {
        Step::Letter => Some((touch_of(beam, at), Some(beam.tree.nodes[to.node as usize].letter))),
        Step::Space => Some((touch_of(beam, at), None)),
        _ => None,
    })
}

pub(super) fn terms(beam: &Beam, seen: &[Observation], found: &Match, scorer: Scorer) -> Vec<(&'static str, f32)> {
    let name = |at: usize, to: &Hypothesis| match to.step {
        Step::Letter | Step::Start => {
            match seen[touch_of(beam, at)].slips[beam.tree.nodes[to.node as usize].letter.index()] {
                Slips::NONE => "touch",
                _ => "proximity",
            }
        }
        Step::Substitution => "substitution",
        Step::Omission => "omission",
        Step::Insertion => "insertion",
        Step::Transposition => "transposition",
        Step::SoundAlike => "sound-alike",
        Step::Space => "earlier word, space hit as a letter",
        Step::Hyphen => "earlier word, hyphen",
        Step::NewWord => "earlier word, no space",
    };
    let mut terms: Vec<_> = steps(beam, found.hypothesis).map(|(at, to, bits)| (name(at, to), bits)).collect();
    terms.reverse();
    terms.push(("language", word_cost(beam, found.hypothesis, found.word, scorer).unwrap_or_default()));
    terms.push(("lookahead", lookahead_bits(found.added, scorer.weights)));
    terms.push(("terminal", beam.terminal_bits[found.slips.index()]));
    terms
}
