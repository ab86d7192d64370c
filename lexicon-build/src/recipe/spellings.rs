//! The words chosen so far, and what a recipe's own lists do to them.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use deft_lexicon::Rules;
use rustc_hash::{FxHashMap, FxHashSet};

use super::frequencies::{fold, zipf};
use super::names::Names;
use super::settings::Recipe;
use super::slips::Counts;
use crate::report::Report;
use crate::vocabulary::capitalised;

/// The least frequency, on the Zipf scale, of a word that a recipe adds.
const ADDED_ZIPF: f64 = 2.8;

/// A given name that spells a common typo needs this many bearers.
const SUSPECT_NAME_BEARERS: f64 = 2000.0;

/// Less than a word takes in any shipped pack.
const LEAST_WORD_BYTES: usize = 8;

/// A word that goes into the pack.
pub(super) struct Entry {
    /// The ways to write it, commonest first, each with its frequency.
    pub(super) forms: Vec<(String, f64)>,
    pub(super) hidden: bool,
}

impl Entry {
    /// An offered word with one form.
    pub(super) fn new(form: String, frequency: f64) -> Self {
        Self { forms: vec![(form, frequency)], hidden: false }
    }

    pub(super) fn usual(&self) -> &str {
        &self.forms[0].0
    }

    pub(super) fn frequency(&self) -> f64 {
        self.forms.iter().map(|(_, frequency)| frequency).sum()
    }

    fn has(&self, form: &str) -> bool {
        self.forms.iter().any(|(known, _)| known == form)
    }
}

/// By the word as wordfreq folds it.
pub(super) type Spellings = FxHashMap<String, Entry>;

/// A word's entry, or why it has none.
pub(super) type Verdict = Result<Entry, &'static str>;

/// A language's way of judging words.
pub(super) trait Judge {
    /// What the evidence says of a word, given the commoner ones.
    fn judge(&self, word: &str, frequency: f64, chosen: &Spellings) -> Verdict;

    /// Divides a word's frequency among its forms, and leaves out the rare ones.
    fn shares(&self, word: &str, forms: Vec<String>, frequency: f64) -> Vec<(String, f64)>;
}

/// Judges `words` in order, and lets the recipe's lists overrule. The report names the listed
/// words that change nothing, so that the lists can be kept short.
pub(super) fn choose<'a>(
    words: impl IntoIterator<Item = (&'a str, f64)>,
    judge: &impl Judge,
    recipe: &Recipe,
    rules: &Rules,
    report: &mut Report,
) -> Result<Spellings> {
    let mut listed = BTreeMap::<String, Vec<String>>::new();
    for form in recipe.short.split_whitespace().chain(recipe.add.split_whitespace()) {
        let forms = listed.entry(fold(form, rules)).or_default();
        if !forms.iter().any(|known| known == form) {
            forms.push(form.to_owned());
        }
    }
    let mut unused_drops: FxHashSet<&str> = recipe.drop.split_whitespace().collect();
    let mut needless = Vec::new();
    let mut spellings = Spellings::default();
    let added = |word: &str, forms, frequency: f64| Entry {
        forms: judge.shares(word, forms, frequency.max(zipf(ADDED_ZIPF))),
        hidden: false,
    };
    for (word, frequency) in words {
        let mut verdict = judge.judge(word, frequency, &spellings);
        // wordfreq leaves out the apostrophe that ends a word such as Italian `po'`.
        let clipped = || listed.remove_entry(&format!("{word}'")).filter(|_| !recipe.is_short_word(word));
        if let Some((clipped, forms)) = (frequency >= zipf(ADDED_ZIPF)).then(clipped).flatten() {
            spellings.insert(clipped.clone(), added(&clipped, forms, frequency));
            continue;
        }
        if let Some(forms) = listed.remove(word) {
            let agrees = |entry: &Entry| {
                let same = entry.forms.len() == forms.len() && forms.iter().all(|form| entry.has(form));
                same && !entry.hidden && frequency >= zipf(ADDED_ZIPF)
            };
            needless.extend(forms.iter().filter(|_| verdict.as_ref().is_ok_and(agrees)).cloned());
            verdict = Ok(added(word, forms, frequency));
        } else if let Ok(entry) = &mut verdict {
            let dropped = unused_drops.remove(word);
            entry.forms.retain(|(form, _)| !unused_drops.remove(form.as_str()) && !dropped);
            if entry.forms.is_empty() {
                verdict = Err("is on the recipe's list of words to drop");
            }
        }
        match verdict {
            Ok(entry) => drop(spellings.insert(word.to_owned(), entry)),
            Err(reason) => report.drop(reason, word),
        }
    }
    for (word, forms) in listed {
        spellings.entry(word.clone()).or_insert_with(|| added(&word, forms, 0.0));
    }
    anyhow::ensure!(recipe.also.is_empty() || recipe.also_share > 0.0, "`also` needs an `also_share`");
    for form in recipe.also.split_whitespace() {
        let entry = spellings.get_mut(&fold(form, rules)).with_context(|| format!("`{form}` has no other form"))?;
        if entry.has(form) {
            needless.push(form.to_owned());
        } else {
            entry.forms.push((form.to_owned(), entry.forms[0].1 * recipe.also_share));
        }
    }
    needless.extend(recipe.drop.split_whitespace().filter(|form| unused_drops.contains(form)).map(str::to_owned));
    if !needless.is_empty() {
        report.inputs.push(format!("the recipe, which need not list: {}", needless.join(" ")));
    }
    Ok(spellings)
}

/// The entries in the order of their words, without those that could never fit the pack.
pub(super) fn ordered(spellings: Spellings, recipe: &Recipe, report: &mut Report) -> Vec<(String, Entry)> {
    let mut entries: Vec<_> = spellings.into_iter().collect();
    entries.sort_unstable_by(|a, b| b.1.frequency().total_cmp(&a.1.frequency()).then_with(|| a.0.cmp(&b.0)));
    let room = (recipe.pack_bytes - recipe.letter_bytes) / LEAST_WORD_BYTES;
    for (word, _) in entries.drain(room.min(entries.len())..) {
        report.drop("is too rare to fit the size", word);
    }
    entries.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    entries
}

/// Adds, hidden, the given names that no other word spells, with or without accents.
pub(super) fn add_given_names(
    spellings: &mut Spellings,
    names: &Names,
    counts: &Counts,
    recipe: &Recipe,
    rules: &Rules,
) {
    let plain = |word: &String| rules.key(word).chars().map(|c| rules.base(c)).collect::<String>();
    let marked = spellings.iter().filter(|(word, entry)| !entry.hidden && (!word.is_ascii() || word.contains('\'')));
    let taken: FxHashSet<String> = marked.map(|(word, _)| plain(word)).collect();
    for name in names.given(recipe.name_bearers).filter(|&name| recipe.spells(name) && !taken.contains(name)) {
        let frequency = names.frequency(name);
        let is_typo = counts.frequency(name).min(counts.slips(name)) > frequency;
        if !is_typo || names.bearers(name) >= SUSPECT_NAME_BEARERS {
            let entry = || Entry { hidden: true, ..Entry::new(capitalised(name, rules), frequency) };
            spellings.entry(name.to_owned()).or_insert_with(entry);
        }
    }
}
