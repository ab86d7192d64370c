//! Why each candidate costs what it does, for `deft explain`.

use serde::Serialize;

use crate::candidate::Candidate;
use crate::pipeline::{Decoding, Pipeline};

/// One candidate and why it costs what it does.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Explanation {
    /// The spelling.
    pub text: String,
    /// The whole cost; lower is likelier.
    pub bits: f32,
    /// Named costs that add up to `bits`, in the order paid.
    pub terms: Vec<(&'static str, f32)>,
    /// Whether it adds letters to those typed.
    pub completion: bool,
    /// Whether space enters it.
    pub entered_by_space: bool,
}

/// The whole words of a decoding, then its completions, each best first.
pub(crate) fn explain(Decoding { ranking, completions, .. }: &Decoding, pipeline: &Pipeline) -> Vec<Explanation> {
    let explain = |candidate: &Candidate, bits: f32, rest: &'static str, entered_by_space| {
        let terms = candidate.found().map(|found| pipeline.lattice.search.terms(found, pipeline.models.scorer()));
        let mut terms = terms.unwrap_or_default();
        let first_word = candidate.found().filter(|_| !candidate.text.contains(' '));
        if let Some((at, found)) = terms.iter().position(|(name, _)| *name == "language").zip(first_word) {
            let rescored = pipeline.models.weights.language * pipeline.models.lexicon().rescored_bits(found.word);
            terms[at].1 -= rescored;
            terms.insert(at + 1, ("sentence model", rescored));
        }
        terms.push((rest, bits - terms.iter().map(|(_, bits)| bits).sum::<f32>()));
        terms.retain(|(_, bits)| bits.abs() > 1e-3);
        Explanation {
            text: candidate.text.clone(),
            bits,
            terms,
            completion: candidate.is_completion(),
            entered_by_space,
        }
    };
    let whole = ranking.entries.iter().enumerate().map(|(at, entry)| {
        let rest = match entry.candidate.found() {
            Some(_) => "capital, apostrophe and caution",
            None if entry.candidate.is_known() => "word",
            None => "unknown word, by the letter model",
        };
        explain(&entry.candidate, entry.bits, rest, ranking.choice == Some(at))
    });
    let completions = completions.iter().map(|completion| {
        let bits = completion.cost.total() + completion.found().map_or(0.0, |found| found.penalty);
        explain(completion, bits, "capital, apostrophe and passed over", false)
    });
    whole.chain(completions).collect()
}
