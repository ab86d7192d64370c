//! Every shipped language but English: wordfreq's frequencies, respelled with a dictionary.

mod capitals;
mod dictionary;
mod elisions;
mod inflect;
mod sharp_s;
mod words;

use anyhow::Result;
use deft_lexicon::PackInfo;
use deft_ngram::Model;

use super::frequencies::{Casing, wordfreq};
use super::packages::Packages;
use super::settings::Recipe;
use super::shared::Shared;
use super::slips::Counts;
use super::spellings;
use crate::report::Report;
use crate::vocabulary::Vocabulary;
use capitals::Capitals;
use dictionary::Dictionary;
use words::Words;

pub(super) fn build(
    recipe: &Recipe,
    info: &PackInfo,
    shared: &Shared,
    packages: &mut Packages,
    report: &mut Report,
) -> Result<(Vocabulary, Model)> {
    let rules = &info.rules;
    let mut frequencies = wordfreq(packages, &info.language, recipe.short_list)?;
    let counted = frequencies.len();
    if recipe.short_list {
        inflect::extend(&mut frequencies, recipe, &info.language, packages)?;
    }
    let (dictionary, mut hyphenated) = Dictionary::read(&frequencies, recipe, info, packages)?;
    let casing = recipe.cased_frequencies.then(|| Casing::read(packages, &info.language, rules));
    let casing = casing.transpose()?.unwrap_or_default();
    casing.hyphenated().for_each(|(form, frequency)| hyphenated.add(form, Some(frequency), rules));

    report.progress.step("choosing words");
    let counts = Counts::new(&frequencies[..counted], recipe, rules, |word| dictionary.has(word));
    let capitals = Capitals::new(&frequencies, recipe, rules, &dictionary, &casing, shared);
    let judge = Words::new(&frequencies, recipe, rules, &dictionary, &counts, capitals, shared);
    let words = frequencies.iter().map(|(word, frequency)| (word.as_str(), *frequency));
    let mut spellings = spellings::choose(words, &judge, recipe, rules, report)?;
    hyphenated.insert(&mut spellings, &counts, recipe, rules, |word| dictionary.has(word) || recipe.adds(word));
    elisions::add(&mut spellings, &frequencies, recipe, rules)?;
    spellings::add_given_names(&mut spellings, &shared.names, &counts, recipe, rules);

    let mut vocabulary = Vocabulary::default();
    let mut by_id = Vec::new();
    for (_, entry) in spellings::ordered(spellings, recipe, report) {
        for (form, frequency) in entry.forms {
            let id = vocabulary.add(&form);
            vocabulary.word_mut(id).hidden = entry.hidden;
            by_id.resize(vocabulary.words.len(), 0.0);
            by_id[id as usize] += frequency;
        }
    }
    let model = elisions::model(&vocabulary, &by_id, recipe, rules);
    Ok((vocabulary, model))
}
