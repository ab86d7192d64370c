//! The one gate through which the words of every input enter a pack.

use std::fmt::Display;

use deft_import::NotAWord;
use deft_lexicon::{PackInfo, Rules};
use rustc_hash::FxHashSet;

use super::speller::{Names, Speller};
use crate::report::Report;
use crate::vocabulary::{Vocabulary, lower};

/// Collects words, and reports each that it turns away.
pub(crate) struct Gatherer<'a> {
    pub(crate) vocabulary: Vocabulary,
    pub(super) language: &'a str,
    pub(super) rules: &'a Rules,
    pub(super) report: &'a mut Report,
    pub(super) names: Names,
    /// In small letters.
    excluded: FxHashSet<String>,
    speller: Option<Speller>,
}

impl<'a> Gatherer<'a> {
    pub(crate) fn new(
        info: &'a PackInfo,
        excluded: &[String],
        speller: Option<Speller>,
        report: &'a mut Report,
    ) -> Self {
        let (language, rules) = (info.language.as_str(), &info.rules);
        let excluded = excluded.iter().map(|word| lower(word, rules)).collect();
        Self { vocabulary: Vocabulary::default(), language, rules, report, names: Names::default(), excluded, speller }
    }

    /// The id of `text` if it may be a word. If not, the report names it as `place`.
    pub(super) fn admit(&mut self, text: &str, place: impl Display) -> Option<u32> {
        match self.spelling(text) {
            Ok(word) => return Some(self.vocabulary.add(&word)),
            Err(reason) => match NotAWord::symbol(text).filter(|_| reason == NotAWord::Symbol.reason()) {
                Some(symbol) => self.report.drop(reason, format_args!("{place} ({symbol})")),
                None => self.report.drop(reason, place),
            },
        }
        None
    }

    /// The id that `text` was admitted under.
    pub(super) fn id(&self, text: &str) -> Option<u32> {
        self.vocabulary.id(&self.spelling(text).ok()?)
    }

    pub(super) fn has_speller(&self) -> bool {
        self.speller.is_some()
    }

    /// How the pack spells `text`, with the capitals that a dictionary gives it.
    fn spelling(&self, text: &str) -> Result<String, &'static str> {
        let word = deft_import::spelling(text, self.rules).map_err(NotAWord::reason)?;
        if !self.excluded.is_empty() && self.excluded.contains(&lower(&word, self.rules)) {
            return Err("is on the --exclude list");
        }
        match &self.speller {
            Some(speller) => {
                speller.spelling(&word, self.rules).ok_or("is not accepted by the --check-with dictionary")
            }
            None => Ok(self.names.get(&word).map_or_else(|| word.to_string(), str::to_owned)),
        }
    }
}
