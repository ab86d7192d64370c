//! The recipes of the shipped packs. Their data is in `recipes/`, one file for each language.

mod english;
mod frequencies;
mod others;
mod packages;
mod sphinx;

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use deft_ngram::Budget;
use rustc_hash::FxHashSet;
use serde::Deserialize;

use crate::language::Language;
use crate::report::Report;
use crate::{language, output};
use packages::Packages;

/// The `[recipe]` table of a language file. Lists of words are separated by white space.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Recipe {
    pack_bytes: usize,
    letter_bytes: usize,
    /// The small letters that words may have.
    alphabet: String,
    /// The package that says how words are spelled: a Hunspell dictionary, or simplemma.
    dictionary: String,
    /// Whether spaCy knows how often this language writes each word with a capital.
    cased_frequencies: bool,
    /// Whether the dictionary lacks so many everyday forms that a commoner neighbour is no
    /// reason to doubt a word.
    rich_inflection: bool,
    /// For a language whose writers often leave out accents: how many times as common an accented
    /// word must be to push its plain twin out of the lexicon.
    accent_ratio: Option<f64>,
    /// Whether a name takes its suffixes after an apostrophe, as in Turkish.
    suffixed_names: bool,
    /// Whether wordfreq's list is so short that rarer forms of its words are worth guessing.
    inflect: bool,
    /// The only words of one or two letters, since each blocks many corrections.
    short: String,
    /// Words to keep, spelled so, whatever the sources say.
    add: String,
    /// Words to keep beside another word that differs only in case.
    also: String,
    /// The frequency of such a word, beside that of the usual form.
    also_share: f64,
    /// The letters up to and including a `ß` that is right. Any other is written `ss`.
    sharp_s: String,
    /// Spellings to leave out.
    drop: String,
    /// Patterns of swear words and slurs.
    offensive: String,
    /// What follows an elision, and how often: `"c'" = "est:80 était:12"`, in percent. The rest
    /// goes to the words that start with one of `vowels`.
    after_elision: BTreeMap<String, String>,
    vowels: String,
}

/// The ways to write each word, by the word in small letters: commonest first, with frequencies.
type Spellings = BTreeMap<String, Vec<(String, f64)>>;

/// The spellings of a word, or why it is none.
type Verdict = Result<Vec<String>, &'static str>;

/// The least frequency, on the Zipf scale, of a word that a recipe adds.
const ADDED_ZIPF: f64 = 2.8;

impl Recipe {
    /// The words of `short` and `add`, filed under `fold` of each.
    fn listed(&self, fold: impl Fn(&str) -> String) -> BTreeMap<String, Vec<String>> {
        let mut listed = BTreeMap::<String, Vec<String>>::new();
        for word in self.short.split_whitespace().chain(self.add.split_whitespace()) {
            let forms = listed.entry(fold(word)).or_default();
            if !forms.iter().any(|form| form == word) {
                forms.push(word.to_owned());
            }
        }
        listed
    }

    /// Takes the spellings of `drop` out of a verdict.
    fn without_dropped(&self) -> impl Fn(Verdict) -> Verdict {
        let dropped: FxHashSet<&str> = self.drop.split_whitespace().collect();
        move |verdict| {
            let mut forms = verdict?;
            forms.retain(|form| !dropped.contains(form.as_str()));
            Some(forms).filter(|forms| !forms.is_empty()).ok_or("is on the recipe's list of words to drop")
        }
    }

    /// Adds the forms of `also`.
    fn add_second_forms(&self, spellings: &mut Spellings, fold: impl Fn(&str) -> String) -> Result<()> {
        anyhow::ensure!(self.also.is_empty() || self.also_share > 0.0, "`also` needs an `also_share`");
        for form in self.also.split_whitespace() {
            let forms = spellings.get_mut(&fold(form)).with_context(|| format!("`{form}` has no other form"))?;
            if forms.iter().all(|(known, _)| known != form) {
                forms.push((form.to_owned(), forms[0].1 * self.also_share));
            }
        }
        Ok(())
    }
}

#[derive(Deserialize)]
struct File {
    recipe: Recipe,
}

/// Builds the shipped pack of a language from the packages in `cache`, fetching any that it lacks.
pub(crate) fn cook(code: &str, cache: &Path, report: &mut Report) -> Result<Vec<u8>> {
    let unknown = || format!("there is no recipe for `{code}`");
    let Language { mut info, conventions } = language::shipped(code)?.with_context(unknown)?;
    let File { recipe } = toml::from_str(language::shipped_file(code).with_context(unknown)?)?;
    let mut packages = Packages::new(cache)?;
    let (mut vocabulary, model) = match code {
        "en" => english::cook(&recipe, &info.rules, &mut packages, report)?,
        _ => others::cook(&recipe, &info, &mut packages, report)?,
    };
    let offensive: Vec<&str> = recipe.offensive.split_whitespace().collect();
    vocabulary.flag_offensive(&offensive, &info.rules);
    info.notices = packages.notices()?;
    report.inputs.extend(info.notices.iter().map(|notice| notice.source.clone()));
    let budget = Budget::new(recipe.pack_bytes, recipe.letter_bytes);
    output::assemble(Language { info, conventions }, vocabulary, model, budget, report)
}
