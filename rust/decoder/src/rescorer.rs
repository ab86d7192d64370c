//! The seam for a language model that reads more than the n-grams do.

use crate::candidate::Candidate;
use crate::params::Weights;

/// Gives candidates a better language cost, from the text as it is written. It never sees a touch,
/// and it is asked while a finger waits, so it must answer at once with whatever it has.
pub trait Rescorer: Send + Sync {
    /// A word is about to follow `text`, which ends with the space before it, in the language with this code.
    fn begin_word(&mut self, text: &str, language: &str);

    /// The cost of `spelling` there in bits, given what the n-grams and the user's counts charge.
    /// `None` leaves it at that, as when the answer is late.
    fn rescore(&self, spelling: &str, bits: f32) -> Option<f32>;
}

/// Replaces the language cost of the candidates that the lexicon has.
pub(crate) fn apply(rescorer: Option<&dyn Rescorer>, candidates: &mut [Candidate], weights: &Weights) {
    let Some(rescorer) = rescorer.filter(|_| weights.language > 0.0) else { return };
    for candidate in candidates.iter_mut().filter(|candidate| candidate.is_known()) {
        let bits = rescorer.rescore(&candidate.text, candidate.cost.language / weights.language);
        if let Some(bits) = bits.filter(|bits| bits.is_finite()) {
            candidate.cost.language = weights.language * bits;
        }
    }
}
