//! Questions about words, for the spell checker and for `deft explain`.

use serde::Serialize;

use super::{Context, Decoder, MAX_TOUCHES, Touch};
use crate::search::{Found, Models};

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

impl Decoder {
    /// Whether a pack or the user has this word, in any case.
    pub fn knows(&self, word: &str) -> bool {
        let has = |text: &str| self.vocabulary.find(text).next().is_some();
        has(word) || self.vocabulary.split_elision(word).is_some_and(|(_, rest)| has(rest))
    }

    /// Up to `count` words that `word` may be a misspelling of, best first. It drops the word in progress.
    pub fn corrections(&mut self, context: &Context, word: &str, count: usize) -> Vec<String> {
        self.begin_word(context);
        for c in word.chars().take(MAX_TOUCHES + 1) {
            let lower = self.rules().to_lower(c);
            self.push(Touch::Letter(lower), lower != c);
        }
        self.read();
        let others = self.reading.candidates.iter().filter(|candidate| candidate.known && candidate.text != word);
        others.take(count).map(|candidate| candidate.text.clone()).collect()
    }

    /// The readings of the word in progress, then its completions, each best first.
    pub fn explain(&mut self) -> Vec<Explanation> {
        self.bar();
        let models = Models { vocabulary: &self.vocabulary, weights: &self.weights };
        let explain = |text: String, bits: f32, found: Option<&Found>, rest: &'static str, entered_by_space| {
            let mut terms = found.map(|found| self.search.terms(found, models)).unwrap_or_default();
            terms.push((rest, bits - terms.iter().map(|(_, bits)| bits).sum::<f32>()));
            terms.retain(|(_, bits)| bits.abs() > 1e-3);
            Explanation { text, bits, terms, completion: found.is_some_and(|found| found.added > 0), entered_by_space }
        };
        let readings = self.reading.candidates.iter().enumerate().map(|(at, candidate)| {
            let rest = match candidate.found {
                Some(_) => "capital, apostrophe and caution",
                None if candidate.known => "word",
                None => "unknown word, by the letter model",
            };
            explain(
                candidate.text.clone(),
                candidate.bits,
                candidate.found.as_ref(),
                rest,
                self.reading.choice == Some(at),
            )
        });
        let completions = self.bar.completions.iter().map(|found| {
            explain(
                self.search.text(found, models),
                found.bits,
                Some(found),
                "capital, apostrophe and passed over",
                false,
            )
        });
        readings.chain(completions).collect()
    }
}
