//! Elisions such as French `l'`, which wordfreq mostly splits off without their apostrophe.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use deft_lexicon::{Rules, Word};
use deft_ngram::{Builder, Model};

use crate::recipe::settings::Recipe;
use crate::recipe::spellings::{Entry, Spellings};
use crate::vocabulary::Vocabulary;

/// How many of the words that start with a vowel are listed after each elision, and what is left
/// for all other words.
const LISTED_SUCCESSORS: usize = 1200;
const UNLISTED_SHARE: f64 = 0.08;

/// Words commoner than this are nearly all function words, which follow only the elisions that
/// the recipe names. They count as no commoner, or `l'et` would be likely.
const MOST_SUCCESSOR_FREQUENCY: f64 = 1e-4;

/// Where an elision's letters are a word too, as Italian `un` is, the share of them that is the elision.
const SHARE_OF_WORD: f64 = 0.1;

/// The least share of running text that an elision is given: 2 on the Zipf scale.
const LEAST_FREQUENCY: f64 = 1e-7;

/// The recipe's (elision, next word, share of the elision's uses).
fn pairs(recipe: &Recipe) -> Result<Vec<(&str, &str, f64)>> {
    let entries = recipe.after_elision.iter();
    let entries = entries.flat_map(|(elision, list)| list.split_whitespace().map(move |entry| (elision, entry)));
    entries
        .map(|(elision, entry)| {
            let parsed = entry.split_once(':').and_then(|(word, percent)| Some((word, percent.parse::<f64>().ok()?)));
            let (word, percent) = parsed.with_context(|| format!("`{entry}` is not word:percent"))?;
            Ok((elision.as_str(), word, percent / 100.0))
        })
        .collect()
}

/// Adds each elision as a word, and its commonest pairs, such as `c'est`, as words of their own.
pub(super) fn add(
    spellings: &mut Spellings,
    frequencies: &[(String, f64)],
    recipe: &Recipe,
    rules: &Rules,
) -> Result<()> {
    let pairs = pairs(recipe)?;
    for elision in &rules.elisions {
        let bare = elision.trim_end_matches('\'');
        let bare_share = if spellings.get(bare).is_some_and(|entry| !entry.hidden) { SHARE_OF_WORD } else { 1.0 };
        let uses = |(word, frequency): &(String, f64)| match word.strip_prefix(bare) {
            Some("") => frequency * bare_share,
            Some(rest) if rest.starts_with('\'') => *frequency,
            _ => 0.0,
        };
        let frequency = frequencies.iter().map(uses).sum::<f64>().max(LEAST_FREQUENCY);
        let mut left = 1.0;
        for &(_, word, share) in pairs.iter().filter(|(first, ..)| first == elision) {
            let whole = format!("{elision}{word}");
            spellings.insert(whole.clone(), Entry::new(whole, frequency * share));
            left -= share;
        }
        anyhow::ensure!(left > 0.0, "the shares after `{elision}` reach 100%");
        spellings.insert(elision.clone(), Entry::new(elision.clone(), frequency * left));
    }
    Ok(())
}

/// Unigrams from `frequencies`, which are by id, and bigrams that put a vowel after each elision.
pub(super) fn model(vocabulary: &Vocabulary, frequencies: &[f64], recipe: &Recipe, rules: &Rules) -> Model {
    let total: f64 = frequencies.iter().sum();
    let may_follow = |&id: &u32| {
        let Word { spelling, hidden, .. } = &vocabulary.words[id as usize];
        !hidden
            && spelling.chars().count() > 2
            && !spelling.contains('\'')
            && spelling.starts_with(|c| recipe.elided_before.contains(rules.base(rules.to_lower(c))))
    };
    let mut next: Vec<u32> = (0..frequencies.len() as u32).filter(may_follow).collect();
    next.sort_by(|&a, &b| frequencies[b as usize].total_cmp(&frequencies[a as usize]));
    next.truncate(LISTED_SUCCESSORS);
    let weights: BTreeMap<u32, f64> =
        next.into_iter().map(|id| (id, frequencies[id as usize].min(MOST_SUCCESSOR_FREQUENCY))).collect();
    let weight: f64 = weights.values().sum();

    let mut builder = Builder::default();
    for ((id, frequency), word) in (0..).zip(frequencies).zip(&vocabulary.words) {
        let elides = rules.elisions.contains(&word.spelling);
        builder.set(&[id], (frequency / total) as f32, if elides { UNLISTED_SHARE as f32 } else { 1.0 });
        if elides {
            for (&next, own) in &weights {
                builder.set(&[id, next], ((1.0 - UNLISTED_SHARE) * own / weight) as f32, 1.0);
            }
        }
    }
    builder.finish()
}
