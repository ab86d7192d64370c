//! Ordering the candidates, and choosing the one that space enters.

use super::situation::Situation;
use crate::candidate::{Candidate, Origin};
use crate::options::Strength;
use crate::search::Slips;

/// A candidate with its cost as a thing to enter.
#[derive(Clone, Debug)]
pub(crate) struct Ranked {
    pub(crate) candidate: Candidate,
    pub(crate) bits: f32,
}

#[derive(Default)]
pub(crate) struct Ranking {
    /// Best first, with no text twice.
    pub(crate) entries: Vec<Ranked>,
    /// The entry that space enters. If there is none, the typed letters stand for good.
    pub(crate) choice: Option<usize>,
    /// What every entry that changes a letter has paid.
    pub(super) barrier_bits: f32,
    /// The likeliest word that the touches begin.
    pub(super) completion: Option<Candidate>,
    /// Whether the typed letters stand whatever the costs.
    is_kept: bool,
}

impl Ranking {
    /// Orders what the searches gave. `is_kept` if the typed letters must stand.
    pub(crate) fn new(candidates: Vec<Candidate>, is_kept: bool, situation: &Situation) -> Self {
        let weights = situation.weights;
        let barrier_bits = barrier_bits(&candidates, situation);
        let mut ranking = Self { entries: Vec::with_capacity(candidates.len()), barrier_bits, ..Self::default() };
        let mut best_word = f32::INFINITY;
        for candidate in candidates {
            let bits = candidate.cost.total();
            match candidate.origin {
                Origin::Search(_) if candidate.is_completion() => {
                    if bits + weights.complete_on_space < best_word {
                        ranking.insert(candidate.clone(), bits + weights.complete_on_space + barrier_bits);
                    }
                    ranking.completion = Some(candidate);
                }
                Origin::Search(_) => {
                    best_word = best_word.min(bits);
                    let barrier = if candidate.changes_letters() { barrier_bits } else { 0.0 };
                    ranking.insert(candidate, bits + barrier);
                }
                Origin::Lexicon => ranking.insert(candidate, bits),
                // Nothing beats the user's own word, and it keeps the capitals that it was learned with.
                Origin::Own => ranking.insert(candidate, ranking.least_bits().min(bits) - weights.own_word_lead),
                // A word of the lexicon keeps its spelling, but is never dearer than unknown letters.
                Origin::Letters => {
                    let listed =
                        ranking.candidates().find(|other| situation.same_letters(&other.text, &candidate.text));
                    ranking.insert(listed.cloned().unwrap_or(candidate), bits);
                }
            }
        }
        ranking.is_kept = is_kept || ranking.is_drawn_out(situation);
        ranking
    }

    /// Adds candidates that pay no barrier, in place of the others if they come `alone`.
    pub(crate) fn extend(&mut self, candidates: Vec<Candidate>, alone: bool) {
        if alone {
            self.entries.clear();
        }
        for candidate in candidates {
            let bits = candidate.cost.total();
            self.insert(candidate, bits);
        }
    }

    /// Adds a candidate in its place, unless its text is there at a lower cost.
    fn insert(&mut self, candidate: Candidate, bits: f32) {
        let at = self.entries.partition_point(|other| other.bits <= bits);
        if self.entries[..at].iter().all(|other| other.candidate.text != candidate.text) {
            self.entries.retain(|other| other.candidate.text != candidate.text);
            self.entries.insert(at, Ranked { candidate, bits });
        }
    }

    pub(crate) fn candidates(&self) -> impl Iterator<Item = &Candidate> {
        self.entries.iter().map(|entry| &entry.candidate)
    }

    pub(crate) fn least_bits(&self) -> f32 {
        self.entries.first().map_or(f32::INFINITY, |best| best.bits)
    }

    pub(crate) fn chosen(&self) -> Option<&Ranked> {
        self.entries.get(self.choice?)
    }

    /// With the entry chosen that space enters.
    pub(crate) fn with_choice(mut self, situation: &Situation) -> Self {
        self.choice = (!self.is_kept && situation.strength != Strength::Off).then(|| self.choose(situation));
        if let Some(at) = self.choice.filter(|_| self.has_needless_capitals(situation)) {
            self.entries[at].candidate.text.clone_from(&situation.word.typed);
        }
        self
    }

    /// The best entry, unless it wins too narrowly over letters that look like the start of a
    /// longer word. A correction takes two slots of the bar, which such letters have better use
    /// for, and the next word can still make it.
    fn choose(&self, situation: &Situation) -> usize {
        let Some(typed) = self.candidates().position(|candidate| !candidate.changes_letters()) else { return 0 };
        let (best, weights) = (&self.entries[0], situation.weights);
        let lead = |completion: &Candidate| (best.bits - self.barrier_bits - completion.cost.total()).max(0.0);
        // A tap near the edge of a key is simply poor aim, and says nothing of what follows.
        let poor_aim =
            !situation.anchored && best.candidate.found().is_some_and(|found| found.slips == Slips::PROXIMITY);
        let hesitation = weights.hesitation * self.completion.as_ref().map_or(0.0, lead)
            + match situation.word.inputs.len() {
                1 if !poor_aim => weights.one_letter_hesitation,
                2 if !poor_aim => weights.two_letter_hesitation,
                _ => 0.0,
            };
        if self.entries[typed].bits <= best.bits + hesitation { typed } else { 0 }
    }

    /// Whether the choice would make an acronym of two or three small letters that are far likelier
    /// to be the start of a word.
    fn has_needless_capitals(&self, situation: &Situation) -> bool {
        let Some((Ranked { candidate, bits }, completion)) = self.chosen().zip(self.completion.as_ref()) else {
            return false;
        };
        let letters = situation.word.inputs.len();
        (letters == 2 || letters == 3 && !candidate.text.contains(char::is_lowercase))
            && *bits > completion.cost.total() + situation.weights.short_capitals
            && situation.is_typed(&candidate.text)
            && candidate.found().is_some_and(|found| !situation.lexicon.is_own(found.word))
    }

    /// Whether the letters are the best word with its last letter typed at least three times, as
    /// in `sooo`. Nobody does that by accident.
    fn is_drawn_out(&self, situation: &Situation) -> bool {
        let typed = &situation.word.typed;
        let Some((last, best)) = typed.chars().last().zip(self.candidates().next()) else { return false };
        let word = &typed[..typed.trim_end_matches(last).len() + last.len_utf8()];
        typed.len() >= word.len() + 2 * last.len_utf8() && situation.same_letters(&best.text, word)
    }
}

/// What every candidate that changes a letter pays.
fn barrier_bits(candidates: &[Candidate], situation: &Situation) -> f32 {
    let weights = situation.weights;
    let exact = candidates.iter().filter(|candidate| !candidate.changes_letters()).filter_map(Candidate::found);
    let for_known_word = match exact.map(|found| situation.lexicon.plain_bits(found.word)).reduce(f32::min) {
        Some(bits) if bits < weights.common_word && situation.anchored && situation.trusts_anchors => {
            weights.exact_word
        }
        Some(_) => weights.known_word,
        None => 0.0,
    };
    situation.caution_bits + for_known_word
}
