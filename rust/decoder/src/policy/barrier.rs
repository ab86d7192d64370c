//! What a candidate pays for overruling the typist, beyond its cost.
//!
//! A cost says how likely a candidate is. But a missed correction costs a tap, and a wrong one sends
//! something that was never written, so a correction has to win by a margin. The margin grows with
//! every sign that the letters were meant.

use deft_text::is_joiner;

use super::situation::Situation;
use crate::candidate::{Candidate, Origin};
use crate::search::Slips;

pub(super) struct Barrier<'a> {
    situation: &'a Situation<'a>,
    /// What any change of a letter pays in this word.
    common_bits: f32,
    /// What the rescorer added to the cost of the letters as typed, if they are a word.
    rescored_bits: Option<f32>,
    /// The letters that were picked from a long press.
    picked: Vec<char>,
}

impl<'a> Barrier<'a> {
    pub(super) fn new(candidates: &[Candidate], situation: &'a Situation<'a>) -> Self {
        let Situation { word, lexicon, weights, .. } = *situation;
        let exact = candidates.iter().filter(|candidate| !candidate.changes_letters());
        let as_typed =
            exact.clone().filter(|candidate| candidate.found().is_some() && situation.is_typed(&candidate.text));
        let as_typed = as_typed.min_by_key(|candidate| !word.shape().shifted && candidate.text != word.typed);
        let rescored_bits = as_typed.and_then(Candidate::found).map(|found| lexicon.rescored_bits(found.word));
        let listed = exact.filter_map(Candidate::found).map(|found| lexicon.plain_bits(found.word));
        let for_known_word = match listed.reduce(f32::min) {
            Some(bits) if bits < weights.common_word && situation.anchored && situation.trusts_anchors => {
                weights.exact_word
            }
            Some(_) => weights.known_word,
            None => 0.0,
        };
        // Whoever reaches for shift in mid-sentence is typing a name, and with attention.
        let for_capital = if word.shape().shifted && !word.place.capital { weights.shifted_word } else { 0.0 };
        let is_picked = |c: &char| {
            lexicon
                .alphabet
                .info(lexicon.alphabet.letter(*c))
                .is_some_and(|info| info.own_key.is_none() && info.base != *c)
        };
        let picked = word.exact_letters().filter(|c| !c.is_ascii()).filter(is_picked).collect();
        Self { situation, common_bits: for_known_word + for_capital, rescored_bits, picked }
    }

    pub(super) fn bits(&self, candidate: &Candidate) -> f32 {
        let Situation { word, lexicon, weights, care, .. } = *self.situation;
        let slips = match candidate.origin {
            Origin::Search(found) if found.added > 0 => found.slips.with(Slips::EDIT),
            Origin::Search(found) => found.slips,
            Origin::Respelled => Slips::PROXIMITY,
            Origin::Lexicon | Origin::StandIn | Origin::Own | Origin::Letters => return 0.0,
        };
        let has = |c: &char| candidate.text.chars().any(|own| lexicon.rules().to_lower(own) == *c);
        let for_accent = if self.picked.iter().all(has) { 0.0 } else { weights.exact_word };
        // The sentence model knows few names and little slang, so it has more say in which correction
        // is made than in whether one is.
        let favour_bits =
            |typed: f32| candidate.found().map_or(0.0, |found| typed - lexicon.rescored_bits(found.word)).max(0.0);
        if slips == Slips::NONE {
            // It has none between twins for someone who types their own accents.
            let caution = (weights.model_caution + care.marks / weights.careful_marks.max(f32::EPSILON)).min(1.0);
            let for_model = caution * self.rescored_bits.map_or(0.0, favour_bits);
            let is_marked = !candidate.text.is_ascii() || candidate.text.contains(is_joiner);
            let adds_marks = is_marked && !self.situation.is_typed(&candidate.text);
            return for_accent + for_model + if adds_marks { care.marks } else { 0.0 };
        }
        // A key that was hit squarely was not missed by the finger. If it is wrong, it was a slip of the mind.
        let wide_bits = (candidate.cost.touch - self.situation.hit_bits).max(0.0);
        let misspelt = if slips == Slips::PROXIMITY { (wide_bits / weights.neighbour.max(1.0)).min(1.0) } else { 1.0 };
        // A few letters say little by themselves, so the words before them have to call for the change.
        let called_for =
            candidate.found().map_or(0.0, |found| lexicon.plain_bits(found.word) - lexicon.bits(found.word));
        let uncalled_for = (weights.called_for - called_for).clamp(0.0, weights.called_for) / word.inputs.len() as f32;
        // A tap on the very edge of its key is no sign that the key was meant.
        let squareness =
            if slips == Slips::PROXIMITY { (wide_bits / weights.key_edge.max(f32::EPSILON)).min(1.0) } else { 1.0 };
        self.situation.strength_bits
            + weights.model_caution * favour_bits(self.rescored_bits.unwrap_or(0.0))
            + for_accent
            + squareness * (self.common_bits + (1.0 - misspelt) * care.keys)
            + misspelt * (care.spelling + weights.uncalled_for * uncalled_for)
    }
}
