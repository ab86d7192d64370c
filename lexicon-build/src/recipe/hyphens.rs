//! Words with hyphens. wordfreq counts only their parts, so their frequencies are estimated.
//!
//! The ratios were fitted by eye to words whose frequencies are well known, such as `part-time`.

use std::collections::BTreeMap;

use deft_lexicon::Rules;
use rustc_hash::FxHashMap;

use super::frequencies::{fold, zipf};
use super::settings::Recipe;
use super::slips::Counts;
use super::spellings::{Entry, Spellings};

const MOST_PARTS: usize = 4;

/// Its letters run together are a mistake if a word is this many times as common.
const SLIP_RATIO: f64 = 100.0;

/// The most of its rarest part's count that a word can have.
const MOST_SHARE_OF_PART: f64 = 0.3;

/// With no other evidence, a word is the geometric mean of its rarest part and of this frequency,
/// up to the most. Words that share their rarest part share that.
const FREE_PART_ZIPF: f64 = 1.0;
const MOST_GUESSED_ZIPF: f64 = 2.7;

/// Rarer ones are left to be typed part by part.
const LEAST_ZIPF: f64 = 1.8;

/// The words with hyphens that the sources have, by their folded letters.
#[derive(Default)]
pub(super) struct Hyphenated(BTreeMap<String, (String, Option<f64>)>);

impl Hyphenated {
    /// Notes a spelling if it has a hyphen, with its frequency if that was measured. The commonest
    /// spelling is kept, or else the one in small letters.
    pub(super) fn add(&mut self, form: &str, measured: Option<f64>, rules: &Rules) {
        if form.contains('-') {
            let word = fold(form, rules);
            let small = word == form;
            let known = self.0.entry(word).or_insert_with(|| (form.to_owned(), measured));
            if measured > known.1 || measured == known.1 && small {
                *known = (form.to_owned(), measured);
            }
        }
    }

    /// Adds those that are common enough, and takes out their letters run together unless those
    /// are a word that `is_right`.
    pub(super) fn insert(
        self,
        spellings: &mut Spellings,
        counts: &Counts,
        recipe: &Recipe,
        rules: &Rules,
        is_right: impl Fn(&str) -> bool,
    ) {
        let mut sharing = FxHashMap::<&str, f64>::default();
        for (part, _) in self.0.keys().filter_map(|word| rarest_part(word, counts, recipe)) {
            *sharing.entry(part).or_default() += 1.0;
        }
        for (word, (form, measured)) in &self.0 {
            let Some((part, part_frequency)) = rarest_part(word, counts, recipe) else { continue };
            let joined = word.replace('-', "");
            let plain: String = joined.chars().map(|c| rules.base(c)).collect();
            let closed = is_right(&joined);
            let mut run_together = vec![joined, plain];
            run_together.dedup();
            run_together.retain(|letters| !is_right(letters));
            let frequency = match *measured {
                Some(frequency) => frequency,
                // Dictionaries keep spellings such as `to-day`.
                None if closed => continue,
                None => {
                    let seen: f64 = run_together
                        .iter()
                        .map(|letters| (counts.frequency(letters) - counts.slips(letters)).max(0.0))
                        .sum();
                    let guess = (part_frequency * zipf(FREE_PART_ZIPF)).sqrt() / sharing[part];
                    let frequency = guess.min(zipf(MOST_GUESSED_ZIPF)).max(seen * recipe.hyphen_ratio);
                    frequency.min(part_frequency * MOST_SHARE_OF_PART)
                }
            };
            if frequency >= zipf(LEAST_ZIPF) {
                spellings.entry(word.clone()).or_insert_with(|| Entry::new(form.clone(), frequency));
                let is_slip = |letters: &&String| {
                    recipe.hyphen_ratio >= SLIP_RATIO && counts.frequency(letters) * SLIP_RATIO <= frequency
                };
                run_together.iter().filter(is_slip).for_each(|letters| drop(spellings.remove(letters)));
            }
        }
    }
}

/// The rarest part of a word and its frequency, if all its parts are listed words.
fn rarest_part<'a>(word: &'a str, counts: &Counts, recipe: &Recipe) -> Option<(&'a str, f64)> {
    let parts = || word.split('-');
    let sound = parts().count() <= MOST_PARTS
        && parts().any(|part| part.chars().count() > 1)
        && parts().all(|part| !part.is_empty() && recipe.spells(part));
    let rarest = parts().map(|part| (part, counts.frequency(part))).min_by(|a, b| a.1.total_cmp(&b.1));
    rarest.filter(|&(_, frequency)| sound && frequency > 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hyphenated_word_replaces_its_misspelling_but_no_word() {
        let recipe = Recipe { alphabet: ('a'..='z').collect(), hyphen_ratio: 200.0, ..Recipe::default() };
        let rules = Rules::default();
        let words = [("to", 7.0), ("day", 6.0), ("today", 5.5), ("well", 6.0), ("known", 5.0), ("wellknown", 2.0)];
        let words = words.map(|(word, value)| (word.to_owned(), zipf(value)));
        let counts = Counts::new(&words, &recipe, &rules, |_| true);
        let mut spellings =
            words.iter().map(|(word, count)| (word.clone(), Entry::new(word.clone(), *count))).collect();
        let mut hyphenated = Hyphenated::default();
        for form in ["Well-Known", "well-known", "to-day", "well-unheard", "-day"] {
            hyphenated.add(form, None, &rules);
        }
        hyphenated.insert(&mut spellings, &counts, &recipe, &rules, |word| word == "today");
        let mut forms: Vec<&str> = spellings.values().map(Entry::usual).collect();
        forms.sort_unstable();
        assert_eq!(forms, ["day", "known", "to", "today", "well", "well-known"]);
        assert!(spellings["well-known"].frequency() > zipf(4.0));
    }
}
