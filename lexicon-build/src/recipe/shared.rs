//! What every recipe reads: names, and English, which lends words and names to all the others.

use anyhow::Result;
use deft_lexicon::Rules;
use rustc_hash::FxHashMap;

use super::frequencies::{Casing, wordfreq};
use super::names::Names;
use super::packages::Packages;

const ENGLISH: &str = "en";

pub(super) struct Shared {
    english: FxHashMap<String, f64>,
    pub(super) english_casing: Casing,
    pub(super) names: Names,
}

impl Shared {
    pub(super) fn read(packages: &mut Packages) -> Result<Self> {
        Ok(Self {
            english: wordfreq(packages, ENGLISH, false)?.into_iter().collect(),
            english_casing: Casing::read(packages, ENGLISH, &Rules::default())?,
            names: Names::read(packages)?,
        })
    }

    /// A word's share of English text.
    pub(super) fn english(&self, word: &str) -> f64 {
        self.english.get(word).copied().unwrap_or(0.0)
    }
}
