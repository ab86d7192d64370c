//! The one gate through which the words of every input enter a pack.

use std::fmt::Display;

use deft_lexicon::Rules;
use rustc_hash::FxHashSet;

use crate::report::Report;
use crate::vocabulary::{Vocabulary, lower};

/// Collects words, and reports each that it turns away.
pub(crate) struct Gatherer<'a> {
    pub(crate) vocabulary: Vocabulary,
    pub(super) rules: &'a Rules,
    pub(super) report: &'a mut Report,
    /// In small letters.
    excluded: FxHashSet<String>,
    checker: Option<spellbook::Dictionary>,
}

impl<'a> Gatherer<'a> {
    pub(crate) fn new(
        rules: &'a Rules,
        excluded: &[String],
        checker: Option<spellbook::Dictionary>,
        report: &'a mut Report,
    ) -> Self {
        let excluded = excluded.iter().map(|word| lower(word, rules)).collect();
        Self { vocabulary: Vocabulary::default(), rules, report, excluded, checker }
    }

    /// The id of `text` if it may be a word. If not, the report names it as `place`.
    pub(super) fn admit(&mut self, text: &str, place: impl Display) -> Option<u32> {
        let verdict = deft_import::spelling(text, self.rules).map_err(|fault| fault.reason());
        let verdict = verdict.and_then(|word| {
            if !self.excluded.is_empty() && self.excluded.contains(&lower(&word, self.rules)) {
                Err("is on the --exclude list")
            } else if self.checker.as_ref().is_some_and(|checker| !checker.check(&word)) {
                Err("is not accepted by the --check-with dictionary")
            } else {
                Ok(self.vocabulary.add(&word))
            }
        });
        verdict.inspect_err(|reason| self.report.drop(reason, place)).ok()
    }
}
