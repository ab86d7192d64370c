//! Guessing the frequencies of forms that a short frequency list lacks.

use std::collections::BTreeMap;

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::simplemma;
use crate::recipe::packages::Packages;

/// A form that the list lacks is rarer than its last word, so guesses are capped at this share of
/// that word's frequency.
const MOST_SHARE_OF_RAREST: f64 = 0.7;

/// How many forms are guessed: more than a pack has room for.
const MOST_GUESSES: usize = 160_000;

/// Appends simplemma's other forms of the listed words. A form's frequency is that of its
/// lemma's listed forms, times the share that its ending has with the lemmas that take it.
pub(super) fn extend(frequencies: &mut Vec<(String, f64)>, code: &str, packages: &mut Packages) -> Result<()> {
    let listed: FxHashMap<&str, f64> =
        frequencies.iter().map(|(word, frequency)| (word.as_str(), *frequency)).collect();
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
    let most = frequencies.last().map_or(0.0, |(_, rarest)| rarest * MOST_SHARE_OF_RAREST);
    let guess = |(form, ending, total): (&String, &str, f64)| {
        let (own, families) = endings[ending];
        // An ending that no listed form has is still no rarer than the next to be listed.
        (form.clone(), (total * (own + most) / families.max(1e-3)).min(most))
    };
    let mut guesses: Vec<_> = forms.into_iter().map(guess).collect();
    guesses.sort_by(|a, b| b.1.total_cmp(&a.1));
    frequencies.extend(guesses.into_iter().take(MOST_GUESSES));
    Ok(())
}
