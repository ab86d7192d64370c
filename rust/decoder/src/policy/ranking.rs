//! Ordering the candidates, and choosing the one that space enters.

use super::barrier::Barrier;
use super::situation::Situation;
use crate::candidate::{Candidate, Origin};
use crate::options::Strength;
use crate::search::Slips;

/// A candidate with its cost as a thing to enter.
#[derive(Clone, Debug)]
pub(crate) struct Ranked {
    pub(crate) candidate: Candidate,
    pub(crate) bits: f32,
    /// The part of that which is its barrier.
    pub(crate) barrier_bits: f32,
}

#[derive(Default)]
pub(crate) struct Ranking {
    /// Best first, with no text twice.
    pub(crate) entries: Vec<Ranked>,
    /// The entry that space enters. If there is none, the typed letters stand for good.
    pub(crate) choice: Option<usize>,

    /// The likeliest word that the touches begin.
    pub(super) completion: Option<Candidate>,
    /// Whether the typed letters stand whatever the costs.
    is_kept: bool,
}

impl Ranking {
    /// Orders what the searches gave. `is_kept` if the typed letters must stand.
    pub(crate) fn new(candidates: Vec<Candidate>, is_kept: bool, situation: &Situation) -> Self {
        let (weights, barrier) = (situation.weights, Barrier::new(&candidates, situation));
        let mut ranking = Self { entries: Vec::with_capacity(candidates.len()), is_kept, ..Self::default() };
        let mut best_word = f32::INFINITY;
        for candidate in candidates {
            let (bits, barrier_bits) = (candidate.cost.total(), barrier.bits(&candidate));
            match candidate.origin {
                Origin::Search(found) if found.added > 0 => {
                    if bits + weights.complete_on_space < best_word && f32::from(found.added) <= weights.most_completed
                    {
                        ranking.insert(candidate.clone(), bits + weights.complete_on_space, barrier_bits);
                    }
                    ranking.completion = Some(candidate);
                }
                Origin::Search(_) => {
                    best_word = best_word.min(bits);
                    ranking.insert(candidate, bits, barrier_bits);
                }
                Origin::Lexicon | Origin::StandIn => ranking.insert(candidate, bits, 0.0),
                // Nothing beats the user's own word, and it keeps the capitals that it was learned with.
                Origin::Own => ranking.insert(candidate, ranking.least_bits().min(bits) - weights.own_word_lead, 0.0),
                // A word of the lexicon keeps its spelling, but is never dearer than unknown letters.
                Origin::Letters | Origin::Respelled => {
                    let listed =
                        ranking.candidates().find(|other| situation.same_letters(&other.text, &candidate.text));
                    ranking.insert(listed.cloned().unwrap_or(candidate), bits, barrier_bits);
                }
            }
        }
        ranking
    }

    /// Adds candidates that pay no barrier, in place of the others if they come `alone`.
    pub(crate) fn extend(&mut self, candidates: Vec<Candidate>, alone: bool) {
        if alone {
            self.entries.clear();
        }
        for candidate in candidates {
            let bits = candidate.cost.total();
            self.insert(candidate, bits, 0.0);
        }
    }

    /// Adds a candidate in its place, unless its text is there at a lower cost.
    fn insert(&mut self, candidate: Candidate, cost_bits: f32, barrier_bits: f32) {
        let bits = cost_bits + barrier_bits;
        let at = self.entries.partition_point(|other| other.bits <= bits);
        if self.entries[..at].iter().all(|other| other.candidate.text != candidate.text) {
            self.entries.retain(|other| other.candidate.text != candidate.text);
            self.entries.insert(at, Ranked { candidate, bits, barrier_bits });
        }
    }

    pub(crate) fn candidates(&self) -> impl Iterator<Item = &Candidate> {
        self.entries.iter().map(|entry| &entry.candidate)
    }

    pub(crate) fn least_bits(&self) -> f32 {
        self.entries.first().map_or(f32::INFINITY, |best| best.bits)
    }

    /// By how much the best entry leads the letters as typed.
    pub(crate) fn lead_bits(&self) -> f32 {
        let typed = self.entries.iter().find(|entry| !entry.candidate.changes_letters());
        typed.map_or(0.0, |typed| typed.bits - self.least_bits())
    }

    pub(crate) fn chosen(&self) -> Option<&Ranked> {
        self.entries.get(self.choice?)
    }

    /// With the entry chosen that space enters.
    pub(crate) fn with_choice(mut self, situation: &Situation) -> Self {
        self.choice = (!self.is_kept && situation.strength != Strength::Off).then(|| self.choose(situation));
        if situation.word.ends_in_joiner() {
            // It may go on, or close a quotation, so nothing is changed but an accent that the mark stands for.
            let stand_in = self.candidates().position(|candidate| matches!(candidate.origin, Origin::StandIn));
            self.choice = self.choice.and(stand_in);
        }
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
        let lead = |completion: &Candidate| (best.bits - best.barrier_bits - completion.cost.total()).max(0.0);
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
        let Some((Ranked { candidate, bits, .. }, completion)) = self.chosen().zip(self.completion.as_ref()) else {
            return false;
        };
        let letters = situation.word.inputs.len();
        (letters == 2 || letters == 3 && !candidate.text.contains(char::is_lowercase))
            && *bits > completion.cost.total() + situation.weights.short_capitals
            && situation.is_typed(&candidate.text)
            && candidate.found().is_some_and(|found| !situation.lexicon.is_own(found.word))
    }
}
