//! Word frequencies from wordfreq and spaCy, and what they say about capitals.

use anyhow::{Context, Result};
use deft_lexicon::Rules;
use rustc_hash::FxHashMap;

use super::packages::Packages;
use crate::vocabulary::lower;

/// The natural log of the least probability in spaCy's tables that rests on real occurrences.
const LEAST_CASED_LOG: f64 = -19.4;

/// The frequency of a word on the Zipf scale, where 3 is once in a million words.
pub(super) fn zipf(value: f64) -> f64 {
    10f64.powf(value - 9.0)
}

/// A word as wordfreq lists it: with Unicode's case folding, and a straight apostrophe.
pub(super) fn fold(word: &str, rules: &Rules) -> String {
    let lower = lower(word, rules);
    if lower.contains(['ß', '’']) { lower.replace('ß', "ss").replace('’', "'") } else { lower }
}

/// wordfreq's case-folded words with their shares of running text, commonest first.
pub(super) fn wordfreq(packages: &mut Packages, code: &str, short: bool) -> Result<Vec<(String, f64)>> {
    let size = if short { "small" } else { "large" };
    let bytes = packages.read("wordfreq", &format!("wordfreq/data/{size}_{code}.msgpack.gz"))?;
    let lists = rmpv::decode::read_value(&mut bytes.as_slice())?;
    let lists = lists.as_array().context("wordfreq's data is not a list")?;
    let mut words = Vec::new();
    // After a header, each list holds the words that are one centibel rarer than the last's.
    for (centibels, list) in (0..).zip(&lists[1..]) {
        let share = 10f64.powf(-f64::from(centibels) / 100.0);
        let spellings = list.as_array().into_iter().flatten().filter_map(rmpv::Value::as_str);
        words.extend(spellings.map(|word| (word.to_owned(), share)));
    }
    Ok(words)
}

/// How often each way of writing a word occurs in cased text.
#[derive(Default)]
pub(super) struct Casing(FxHashMap<String, Vec<(String, f64)>>);

impl Casing {
    /// Reads spaCy's word probabilities.
    pub(super) fn read(packages: &mut Packages, code: &str, rules: &Rules) -> Result<Self> {
        let member = format!("spacy_lookups_data/data/{code}_lexeme_prob.json.gz");
        let logs: FxHashMap<String, f64> = serde_json::from_slice(&packages.read("spacy-lookups-data", &member)?)?;
        let mut casing = Self::default();
        let is_word = |word: &str| word.chars().all(|c| c.is_alphabetic() || matches!(c, '\'' | '-'));
        for (word, log) in logs.into_iter().filter(|(word, log)| *log > LEAST_CASED_LOG && is_word(word)) {
            casing.0.entry(fold(&word, rules)).or_default().push((word, log.exp()));
        }
        casing.0.values_mut().for_each(|forms| forms.sort_unstable_by(|a, b| a.0.cmp(&b.0)));
        Ok(casing)
    }

    /// The usual form of each word with a hyphen, and the word's share of running text.
    pub(super) fn hyphenated(&self) -> impl Iterator<Item = (&str, f64)> {
        let words = self.0.keys().filter(|word| word.contains('-'));
        words.filter_map(|word| Some((self.usual(word)?, self.frequency(word))))
    }

    /// The ways that a word is written, each with its share of running text.
    pub(super) fn forms(&self, folded: &str) -> &[(String, f64)] {
        self.0.get(folded).map_or(&[], Vec::as_slice)
    }

    /// The share of running text that a word has, however it is written.
    pub(super) fn frequency(&self, folded: &str) -> f64 {
        self.forms(folded).iter().map(|(_, frequency)| frequency).sum()
    }

    /// The share of a word's occurrences that are written as `form`.
    pub(super) fn share(&self, folded: &str, form: &str) -> f64 {
        let found = self.forms(folded).iter().find(|(spelling, _)| spelling == form);
        found.map_or(0.0, |(_, frequency)| frequency / self.frequency(folded))
    }

    /// The commonest way to write a word.
    pub(super) fn usual(&self, folded: &str) -> Option<&str> {
        let (form, _) = self.forms(folded).iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(form)
    }

    /// The commonest way to write a word with a capital, if capitals have at least `share`.
    pub(super) fn name(&self, folded: &str, share: f64) -> Option<&str> {
        let capitals = || self.forms(folded).iter().filter(|(form, _)| form.contains(char::is_uppercase));
        let total: f64 = capitals().map(|(_, frequency)| frequency).sum();
        let (form, _) = capitals().max_by(|a, b| a.1.total_cmp(&b.1))?;
        (total >= share * self.frequency(folded)).then_some(form)
    }
}

/// Whether a word has a letter or two three times in a row, as `sooo` and `hahaha` have.
pub(super) fn is_drawn_out(word: &str) -> bool {
    let letters: Vec<char> = word.chars().collect();
    let repeats = |period: usize| letters.windows(3 * period).any(|run| run[..2 * period] == run[period..]);
    repeats(1) || repeats(2)
}
