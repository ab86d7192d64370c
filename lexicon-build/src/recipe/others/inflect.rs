//! Guessing the frequencies of forms that a short frequency list lacks.

use std::collections::BTreeMap;

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::dictionary::hunspell;
use crate::recipe::packages::Packages;
use crate::recipe::settings::Recipe;
use crate::recipe::simplemma;

/// A form that the list lacks is rarer than its last word, so guesses are capped at this share of
/// that word's frequency.
const MOST_SHARE_OF_RAREST: f64 = 0.5;

/// How many forms are guessed: more than a pack has room for.
const MOST_GUESSES: usize = 260_000;
/// How many analogies are checked. Most are no words.
const MOST_ANALOGIES: usize = 700_000;

/// An ending's share is measured against at least this much of running text, so that one that
/// few lemmas take is not overrated.
const LEAST_FAMILY_SHARE: f64 = 1e-3;

/// An analogy rests on words that end in the same this many letters, of which this many must take
/// the ending. An ending has up to this many letters.
const TAIL_LETTERS: usize = 2;
const LEAST_EXAMPLES: u32 = 5;
const MOST_ENDING_LETTERS: usize = 7;

/// Analogies rarer than this share of the cap would not fit in a pack.
const LEAST_SHARE_OF_CAP: f64 = 0.04;

type Listed<'a> = FxHashMap<&'a str, f64>;

/// Appends the likeliest unlisted forms of the listed words.
pub(super) fn extend(
    frequencies: &mut Vec<(String, f64)>,
    recipe: &Recipe,
    code: &str,
    packages: &mut Packages,
) -> Result<()> {
    let listed: Listed = frequencies.iter().map(|(word, frequency)| (word.as_str(), *frequency)).collect();
    let most = frequencies.last().map_or(0.0, |(_, rarest)| rarest * MOST_SHARE_OF_RAREST);
    let mut guesses = by_lemma(&listed, most, code, packages)?;
    if let Some(package) = &recipe.guesses_checked_by {
        let (checker, _) = hunspell(package, packages)?;
        for (form, guess) in likeliest(by_analogy(frequencies, &listed, most * LEAST_SHARE_OF_CAP), MOST_ANALOGIES) {
            if guesses.contains_key(&form) || checker.check(&form) {
                let known = guesses.entry(form).or_default();
                *known = known.max(guess);
            }
        }
    }
    frequencies.extend(likeliest(guesses, MOST_GUESSES).into_iter().map(|(form, guess)| (form, guess.min(most))));
    Ok(())
}

fn likeliest(guesses: FxHashMap<String, f64>, count: usize) -> Vec<(String, f64)> {
    let mut guesses: Vec<_> = guesses.into_iter().collect();
    guesses.sort_unstable_by(|a, b| b.1.total_cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
    guesses.truncate(count);
    guesses
}

/// simplemma's forms. A form's frequency is that of its lemma's listed forms, times the share
/// that its ending has with the lemmas that take it.
fn by_lemma(listed: &Listed, most: f64, code: &str, packages: &mut Packages) -> Result<FxHashMap<String, f64>> {
    let mut families = BTreeMap::<String, Vec<String>>::new();
    simplemma::read(packages, code, |form, lemma| families.entry(lemma.to_owned()).or_default().push(form.to_owned()))?;
    let frequency = |form: &String| listed.get(form.as_str()).copied().unwrap_or(0.0);
    let mut forms = Vec::new();
    // For each ending: the frequency of the forms that have it, and of their families.
    let mut endings = FxHashMap::<&str, (f64, f64)>::default();
    for (lemma, family) in &families {
        let total: f64 = family.iter().map(frequency).sum();
        for form in family.iter().filter(|_| total > 0.0) {
            let shared = form.chars().zip(lemma.chars()).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum();
            let ending = endings.entry(&form[shared..]).or_default();
            *ending = (ending.0 + frequency(form), ending.1 + total);
            if frequency(form) == 0.0 && !form.contains('\'') {
                forms.push((form, &form[shared..], total));
            }
        }
    }
    let guess = |(form, ending, total): (&String, &str, f64)| {
        let (own, families) = endings[ending];
        // An ending that no listed form has is still no rarer than the next to be listed.
        (form.clone(), total * (own + most) / families.max(LEAST_FAMILY_SHARE))
    };
    Ok(forms.into_iter().map(guess).collect())
}

/// Listed words with the endings that words of the same tail take. A form's frequency is its
/// base's, times the ratio that the ending has over all such words. Those under `least` are left out.
fn by_analogy(words: &[(String, f64)], listed: &Listed, least: f64) -> FxHashMap<String, f64> {
    // Roots keep the commonest words from deciding the ratios alone.
    let mut tails = FxHashMap::<&str, f64>::default();
    let mut endings = BTreeMap::<(&str, &str), (f64, u32)>::new();
    let words = || words.iter().filter(|(word, _)| !word.contains('\''));
    for (word, frequency) in words() {
        if let Some(tail) = tail(word) {
            *tails.entry(tail).or_default() += frequency.sqrt();
        }
        for (at, _) in word.char_indices().rev().take(MOST_ENDING_LETTERS) {
            let (base, ending) = word.split_at(at);
            if let Some((tail, base)) = tail(base).zip(listed.get(base)) {
                let seen = endings.entry((tail, ending)).or_default();
                *seen = (seen.0 + (frequency / base).min(1.0) * base.sqrt(), seen.1 + 1);
            }
        }
    }
    let mut ratios = FxHashMap::<&str, Vec<(&str, f64)>>::default();
    for ((tail, ending), (sum, _)) in endings.into_iter().filter(|(_, (_, examples))| *examples >= LEAST_EXAMPLES) {
        ratios.entry(tail).or_default().push((ending, sum / tails[tail]));
    }
    let mut guesses = FxHashMap::<String, f64>::default();
    for (base, frequency) in words() {
        let likely = tail(base).and_then(|tail| ratios.get(tail)).into_iter().flatten();
        for (ending, ratio) in likely.filter(|(_, ratio)| frequency * ratio >= least) {
            let form = format!("{base}{ending}");
            if !listed.contains_key(form.as_str()) {
                *guesses.entry(form).or_default() += frequency * ratio;
            }
        }
    }
    guesses
}

/// The last letters of a word that has more.
fn tail(word: &str) -> Option<&str> {
    word.char_indices().rev().nth(TAIL_LETTERS - 1).filter(|&(at, _)| at > 0).map(|(at, _)| &word[at..])
}
