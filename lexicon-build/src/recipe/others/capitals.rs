//! Giving a word back the capitals and the `ß` that wordfreq folded away.
//!
//! The limits were set by reading the words on either side of them.

use deft_lexicon::Rules;
use rustc_hash::FxHashMap;

use super::dictionary::Dictionary;
use super::sharp_s;
use crate::recipe::frequencies::{Casing, fold, zipf};
use crate::recipe::settings::Recipe;
use crate::recipe::shared::Shared;
use crate::vocabulary::{capitalised, lower};

/// The share of capitals, in cased text, above which a word is a name whatever a dictionary says.
const NAME_SHARE: f64 = 0.7;
/// The same in English text, for a dictionary word that is mostly met there.
const ENGLISH_NAME_SHARE: f64 = 0.85;
const ENGLISH_NAME_ZIPF: f64 = 3.0;

/// How many times as common here as in English a word may be, for English text to show how it is
/// written: if nothing else does, as a second form, and as the usual form.
const ENGLISH_HINT_RATIO: f64 = 100.0;
const ENGLISH_SECOND_RATIO: f64 = 20.0;
const ENGLISH_USUAL_RATIO: f64 = 2.0;

/// A given name with this many bearers explains a word that is at most this many times as common.
const NAME_BEARERS: f64 = 200.0;
const NAME_RATIO: f64 = 30.0;

/// The share of a name's uses that carry a suffix, where an apostrophe shows them.
const SUFFIXED_NAME_SHARE: f64 = 0.4;

/// What a capital counts for where a word is right with and without one. Some only open
/// sentences, and a wrong capital annoys more than a missing one.
const CAPITAL_WEIGHT: f64 = 0.4;

/// The weighted share that a second way of writing a word needs. In German text, openings of
/// sentences give a verb form about 2%, and a function word such as `aber` up to 15%.
const SECOND_FORM_SHARE: f64 = 0.07;
const BESIDE_INFLECTED_SHARE: f64 = 0.03;
const BESIDE_FUNCTION_WORD_SHARE: f64 = 0.2;
const FUNCTION_WORD_ZIPF: f64 = 5.3;
/// No inflected form is commoner than this but an article or a pronoun.
const ARTICLE_ZIPF: f64 = 6.0;

/// The share of capitals at which a verb form is a noun too, where nouns have them.
const VERB_TWIN_SHARE: f64 = 0.2;

/// The share at which cased text shows a form in small letters that the dictionary lacks.
const SMALL_FORM_SHARE: f64 = 0.3;

/// The least letters before the last part of a compound, and the least bytes in it.
const FIRST_PART_LETTERS: usize = 3;
const LAST_PART_BYTES: usize = 4;

pub(super) struct Capitals<'a> {
    recipe: &'a Recipe,
    rules: &'a Rules,
    dictionary: &'a Dictionary<'a>,
    /// Capitals in this language, if spaCy has them.
    casing: &'a Casing,
    shared: &'a Shared,
    /// The summed frequency of each word's forms with an apostrophe and a suffix.
    suffixed: FxHashMap<&'a str, f64>,
}

impl<'a> Capitals<'a> {
    pub(super) fn new(
        frequencies: &'a [(String, f64)],
        recipe: &'a Recipe,
        rules: &'a Rules,
        dictionary: &'a Dictionary<'a>,
        casing: &'a Casing,
        shared: &'a Shared,
    ) -> Self {
        let mut suffixed = FxHashMap::default();
        for (word, frequency) in frequencies.iter().filter(|_| recipe.suffixed_names) {
            if let Some((name, _)) = word.split_once('\'') {
                *suffixed.entry(name).or_default() += frequency;
            }
        }
        Self { recipe, rules, dictionary, casing, shared, suffixed }
    }

    /// How a word that no dictionary has is written, if it is a name. Cased text decides. Failing
    /// that, the lists of names do, unless the word is `derived` from another.
    pub(super) fn name(&self, word: &str, frequency: f64, derived: bool) -> Option<String> {
        if self.casing.frequency(word) > 0.0 {
            return self.casing.name(word, NAME_SHARE).map(str::to_owned);
        }
        let (names, english) = (&self.shared.names, &self.shared.english_casing);
        if self.shared.english(word) * ENGLISH_HINT_RATIO > frequency && english.frequency(word) > 0.0 {
            // An English acronym may be chat here.
            let is_shared = |name: &&str| {
                name.contains(char::is_lowercase) || self.shared.english(word) * ENGLISH_SECOND_RATIO > frequency
            };
            let name = english.name(word, NAME_SHARE).filter(is_shared)?;
            return Some(if fold(name, self.rules) == word { name.to_owned() } else { capitalised(word, self.rules) });
        }
        let plain: String = word.chars().map(|c| self.rules.base(c)).collect();
        let given = names.bearers(&plain) >= NAME_BEARERS && names.frequency(&plain) * NAME_RATIO >= frequency;
        // Finnish `ethän` is not Ethan.
        let spoken = self.recipe.colloquial && plain != word;
        let ordinary = derived || spoken || self.dictionary.lemma_frequency(word).is_some();
        (!ordinary && (given || names.place_frequency(word) >= frequency)).then(|| capitalised(word, self.rules))
    }

    /// The ways that a word may be written.
    pub(super) fn forms(&self, word: &str, frequency: f64, derived: bool) -> Vec<String> {
        let mut forms = self.dictionary.forms(word).to_vec();
        if word.chars().count() <= 2 {
            // In small letters it is chat, and an acronym's capitals are typed anyway.
            return vec![word.to_owned()];
        } else if forms.is_empty() {
            forms.push(self.name(word, frequency, derived).unwrap_or_else(|| self.guess_spelling(word)));
        } else if !forms.iter().any(|form| !form.contains(char::is_uppercase)) {
            forms.extend((self.casing.share(word, word) >= SMALL_FORM_SHARE).then(|| word.to_owned()));
        } else if !forms.iter().any(|form| form.contains(char::is_uppercase)) {
            // simplemma files a noun under the verb whose form it shares.
            let share = if self.recipe.capitalised_nouns && self.dictionary.is_verb_form(word) {
                VERB_TWIN_SHARE
            } else {
                NAME_SHARE
            };
            forms.extend(self.casing.name(word, share).map(str::to_owned));
        }
        let english = self.shared.english(word);
        let is_name = self.suffixed.get(word).is_some_and(|&suffixed| suffixed >= SUFFIXED_NAME_SHARE * frequency)
            || english > (ENGLISH_USUAL_RATIO * frequency).max(zipf(ENGLISH_NAME_ZIPF))
                && word.chars().count() > 3
                && self.shared.english_casing.name(word, ENGLISH_NAME_SHARE).is_some();
        if is_name && forms == [word] {
            forms[0] = capitalised(word, self.rules);
        }
        sharp_s::settle(word, forms, &self.recipe.sharp_s, self.casing)
    }

    fn guess_spelling(&self, word: &str) -> String {
        let by_last_part = || {
            // A compound is a noun, with a capital in German, if its last part is one.
            let parts = word.char_indices().skip(FIRST_PART_LETTERS).map(|(at, _)| &word[at..]);
            let part = parts.filter(|part| part.len() >= LAST_PART_BYTES).find(|part| self.dictionary.has(part))?;
            let share = |form: &&String| self.casing.share(part, form);
            let form = self.dictionary.forms(part).iter().max_by(|a, b| share(a).total_cmp(&share(b)))?;
            let joined = format!("{}{}", &word[..word.len() - part.len()], lower(form, self.rules));
            Some(if form.starts_with(char::is_uppercase) { capitalised(&joined, self.rules) } else { joined })
        };

        let usual = self.casing.usual(word).map(str::to_owned);
        usual.or_else(|| self.recipe.capitalised_nouns.then(by_last_part)?).unwrap_or_else(|| word.to_owned())
    }

    /// Divides a word's frequency among its forms, and leaves out the rare ones.
    pub(super) fn shares(&self, word: &str, forms: Vec<String>, frequency: f64) -> Vec<(String, f64)> {
        let (english, english_casing) = (self.shared.english(word), &self.shared.english_casing);
        let is_name = english * ENGLISH_SECOND_RATIO > frequency && english_casing.name(word, NAME_SHARE).is_some();
        let weigh = |form: String| {
            let capitals = form.chars().filter(|c| c.is_uppercase()).count();
            // The odds against small letters, which count only where no cased text has the word.
            let guess = match capitals {
                0 => 1.0,
                1 if is_name && english * ENGLISH_USUAL_RATIO > frequency => 4.0,
                1 if is_name => 0.4,
                1 => 0.02,
                _ if is_name => 5.0 * english_casing.share(word, &form),
                _ => 0.01,
            };
            let seen = self.casing.share(word, &form) * if capitals > 0 { CAPITAL_WEIGHT } else { 1.0 };
            (form, seen + guess * 1e-3 + 1e-9)
        };
        let mut forms: Vec<_> = forms.into_iter().map(weigh).collect();
        forms.sort_by(|a, b| b.1.total_cmp(&a.1));
        let (main, total) = (forms[0].1, forms.iter().map(|(_, weight)| weight).sum::<f64>());
        let is_noun = self.recipe.capitalised_nouns && self.dictionary.is_noun(word);
        let is_twin = forms[0].0.starts_with(char::is_lowercase) && (is_noun || self.dictionary.is_inflected(word));
        let least = if is_twin && frequency < zipf(ARTICLE_ZIPF) {
            BESIDE_INFLECTED_SHARE
        } else if frequency >= zipf(FUNCTION_WORD_ZIPF) {
            BESIDE_FUNCTION_WORD_SHARE
        } else {
            SECOND_FORM_SHARE
        };
        forms.retain(|(_, weight)| *weight == main || *weight >= least * total);
        forms.into_iter().map(|(form, weight)| (form, frequency * weight / total)).collect()
    }
}
