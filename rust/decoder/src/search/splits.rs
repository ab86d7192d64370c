//! Reading the touches as several words: a missed space, a space that hit a letter, an elision or
//! a compound.

use super::beam::{Beam, Ending, MAX_NODES, Step};
use super::observation::{Observation, Slips};
use super::scorer::Scorer;
use crate::model::{HYPHEN, Joint, WordId};

/// The two best words among the hypotheses from `start` on.
pub(super) fn best_endings(beam: &mut Beam, start: usize, Scorer { lexicon, weights }: Scorer) -> [Option<Ending>; 2] {
    let mut best: [Option<Ending>; 2] = [None; 2];
    if !beam.may_split || beam.columns.is_empty() || beam.tree.nodes.len() > MAX_NODES {
        return best;
    }
    for at in start..beam.hypotheses.len() {
        let hypothesis = beam.hypotheses[at];
        if hypothesis.score >= best[1].map_or(beam.limit, |ending| ending.score) {
            continue;
        }
        for word in beam.tree.words(hypothesis.node, lexicon).filter(|&word| lexicon.is_offered(word)) {
            let Some(mut cost) = word_cost(beam, at, word, Scorer { lexicon, weights }) else {
                continue;
            };
            cost += hypothesis.cost + if lexicon.traits(word).apostrophe() { weights.apostrophe } else { 0.0 };
            let ending =
                Some(Ending { hypothesis: at, word, cost, score: cost + beam.terminal_bits[hypothesis.slips.index()] });
            let beats =
                |other: Option<Ending>| other.zip(ending).is_none_or(|(other, ending)| ending.score < other.score);
            if beats(best[0]) {
                best = [ending, best[0]];
            } else if beats(best[1]) {
                best[1] = ending;
            }
        }
    }
    best
}

/// What a word costs at its place in a reading; `None` if it cannot stand there.
pub(super) fn word_cost(
    beam: &Beam,
    hypothesis: usize,
    word: WordId,
    Scorer { lexicon, weights }: Scorer,
) -> Option<f32> {
    let (node, traits) = (beam.hypotheses[hypothesis].node, lexicon.traits(word));
    let extra = match beam.tree.branch_of(node).after {
        Some((_, _, joint)) if !joint.admits(word, lexicon) => return None,
        Some((_, _, Joint::Space)) if traits.capital() && traits.letters() > 1 => weights.later_capital,
        _ => 0.0,
    };
    Some(extra + beam.tree.word_bits(node, word, lexicon))
}

/// Starts a new word after each ending, with no touch for the space.
pub(super) fn add_new_words(beam: &mut Beam, endings: [Option<Ending>; 2], scorer: Scorer) {
    let bits = scorer.weights.new_word + scorer.weights.missing_space;
    for ending in endings.into_iter().flatten() {
        let joint = Joint::after(ending.word, scorer.lexicon);
        match joint {
            Joint::Elision => start_word(beam, ending, joint, 0.0, Step::NewWord, scorer),
            Joint::Compound => {
                start_word(
                    beam,
                    ending,
                    joint,
                    (bits - scorer.weights.compound_discount).max(0.0),
                    Step::NewWord,
                    scorer,
                );
                start_word(beam, ending, Joint::Space, bits, Step::NewWord, scorer);
            }
            Joint::Space | Joint::Hyphen => start_word(beam, ending, joint, bits, Step::NewWord, scorer),
        }
    }
}

/// Reads the touch as the space or the hyphen after a word that ended before it.
pub(super) fn add_spaces(beam: &mut Beam, seen: &Observation, scorer: Scorer) {
    let Some(column) = beam.columns.last() else {
        return;
    };
    let weights = scorer.weights;
    let (joint, bits, step) = match seen.char {
        HYPHEN => (Joint::Hyphen, weights.hyphenated_pair, Step::Hyphen),
        _ => (Joint::Space, seen.space_bits + weights.space_substitution + weights.new_word, Step::Space),
    };
    for ending in column.endings.into_iter().flatten() {
        start_word(beam, ending, joint, bits, step, scorer);
    }
}

fn start_word(beam: &mut Beam, ending: Ending, joint: Joint, bits: f32, step: Step, Scorer { lexicon, .. }: Scorer) {
    if ending.score + bits > beam.limit {
        return;
    }
    let from = beam.hypotheses[ending.hypothesis];
    let branch = beam.tree.nodes[from.node as usize].branch;
    let after = Some((branch, ending.word, joint));
    let roots = match beam.tree.branches.iter().find(|branch| branch.after == after) {
        Some(known) => known.roots.clone(),
        None => {
            let before = beam.tree.branches[usize::from(branch)].preceding.unwrap_or(beam.tree.preceding);
            let language_bits = beam.tree.branches[usize::from(branch)].language_bits
                + beam.tree.word_bits(from.node, ending.word, lexicon);
            beam.tree.add_branch(after, Some(before.after_word(ending.word, lexicon)), language_bits, lexicon)
        }
    };
    let slips =
        if matches!(joint, Joint::Elision | Joint::Hyphen) { from.slips } else { from.slips.with(Slips::SPLIT) };
    for root in roots {
        beam.offer(ending.hypothesis, root, ending.cost + bits, slips, step, lexicon);
    }
}
