//! Every shipped language but English: wordfreq's frequencies, respelled with a dictionary.
//!
//! wordfreq folds case and `ß`, and holds every common typo. A dictionary restores the spelling.
//! A word that it lacks, such as a name, a compound or slang, must be far from any commoner word.

mod dictionary;
mod elisions;
mod inflect;
mod sharp_s;
mod simplemma;

use anyhow::Result;
use deft_lexicon::{PackInfo, Rules};
use deft_ngram::Model;
use rustc_hash::FxHashMap;

use super::frequencies::{Casing, Neighbours, is_drawn_out, wordfreq, zipf};
use super::packages::Packages;
use super::{ADDED_ZIPF, Recipe, Spellings, Verdict};
use crate::report::Report;
use crate::vocabulary::{Vocabulary, capitalised, lower};
use dictionary::Dictionary;

/// How many of the commonest words are considered: well over what any pack has room for.
const CANDIDATES: usize = 360_000;

/// How many of the commonest words are guarded against spellings with the wrong accents.
const ACCENTED_RIVALS: usize = 150_000;

/// How many times as common an accented word usually is as the same word typed without accents.
const ACCENT_RATIO: f64 = 150.0;

/// The share of capitals, in cased text, above which a word that no dictionary has is a name.
const NAME_SHARE: f64 = 0.7;

/// The share that a second way of writing a word needs. A very common word gets its capitals from
/// opening sentences, so it needs more.
const SECOND_FORM_SHARE: f64 = 0.07;
const COMMON_SECOND_FORM_SHARE: f64 = 0.25;

/// The share of a name's uses that carry a suffix, where an apostrophe shows them.
const SUFFIXED_NAME_SHARE: f64 = 0.4;

/// The part of its frequency that a rare word keeps if no dictionary has it. Much of that tail is
/// junk, so it should be the first to go when the pack is full.
const DOUBTFUL_FACTOR: f64 = 0.4;

/// What a capital counts for where a word is right with and without one. Some only open
/// sentences, and a wrong capital annoys more than a missing one.
const CAPITAL_WEIGHT: f64 = 0.4;

/// A word as wordfreq lists it.
fn fold(word: &str, rules: &Rules) -> String {
    lower(word, rules).replace('ß', "ss").replace('’', "'")
}

struct Sources<'a> {
    recipe: &'a Recipe,
    rules: &'a Rules,
    dictionary: Dictionary,
    /// Capitals in this language, if spaCy has them; and in English, which shares many names.
    casing: Casing,
    english_casing: Casing,
    english: FxHashMap<String, f64>,
    /// The summed frequency of each word's forms with an apostrophe and a suffix.
    suffixed: FxHashMap<&'a str, f64>,
    /// The words chosen so far, which are all commoner than the one being judged.
    neighbours: Neighbours,
    /// The commonest trusted word for each string of base letters, with its frequency.
    unaccented: FxHashMap<String, (&'a str, f64)>,
}

pub(super) fn cook(
    recipe: &Recipe,
    info: &PackInfo,
    packages: &mut Packages,
    report: &mut Report,
) -> Result<(Vocabulary, Model)> {
    let rules = &info.rules;
    let mut frequencies = wordfreq(packages, &info.language)?;
    frequencies.truncate(CANDIDATES);
    if recipe.inflect {
        inflect::extend(&mut frequencies, &info.language, packages)?;
    }
    let mut sources = Sources::read(recipe, info, &frequencies, packages)?;
    report.progress.step("choosing words");
    let mut listed = recipe.listed(|word| fold(word, rules));
    let without_dropped = recipe.without_dropped();
    let mut spellings = Spellings::new();
    for (word, frequency) in &frequencies {
        let verdict = listed.remove(word).map(Ok);
        match verdict.unwrap_or_else(|| without_dropped(sources.judge(word, *frequency, &spellings))) {
            Ok(forms) => {
                sources.neighbours.add(word, *frequency);
                let trust = if sources.is_doubtful(word, *frequency) { DOUBTFUL_FACTOR } else { 1.0 };
                spellings.insert(word.clone(), sources.shares(word, forms, frequency * trust));
            }
            Err(reason) => report.drop(reason, word),
        }
    }
    for (word, forms) in listed {
        spellings.insert(word.clone(), sources.shares(&word, forms, zipf(ADDED_ZIPF)));
    }
    recipe.add_second_forms(&mut spellings, |word| fold(word, rules))?;
    elisions::add(&mut spellings, &frequencies, recipe, rules)?;

    let mut vocabulary = Vocabulary::default();
    let mut by_id = Vec::new();
    for (form, frequency) in spellings.into_values().flatten() {
        let id = vocabulary.add(&form) as usize;
        by_id.resize(vocabulary.words.len(), 0.0);
        by_id[id] += frequency;
    }
    let model = elisions::model(&vocabulary, &by_id, recipe, rules);
    Ok((vocabulary, model))
}

impl<'a> Sources<'a> {
    fn read(
        recipe: &'a Recipe,
        info: &'a PackInfo,
        frequencies: &'a [(String, f64)],
        packages: &mut Packages,
    ) -> Result<Self> {
        let rules = &info.rules;
        let wanted: rustc_hash::FxHashSet<&str> = frequencies.iter().map(|(word, _)| word.as_str()).collect();
        let mut suffixed = FxHashMap::default();
        for (word, frequency) in frequencies.iter().filter(|_| recipe.suffixed_names) {
            if let Some((name, _)) = word.split_once('\'') {
                *suffixed.entry(name).or_default() += frequency;
            }
        }
        let own_casing =
            recipe.cased_frequencies.then(|| Casing::read(packages, &info.language, |word| fold(word, rules)));
        let mut sources = Self {
            recipe,
            rules,
            casing: own_casing.transpose()?.unwrap_or_default(),
            dictionary: Dictionary::read(&recipe.dictionary, info, packages, &wanted)?,
            english_casing: Casing::read(packages, "en", |word| fold(word, rules))?,
            english: wordfreq(packages, "en")?.into_iter().collect(),
            suffixed,
            neighbours: Neighbours::default(),
            unaccented: FxHashMap::default(),
        };
        for (word, frequency) in frequencies.iter().take(ACCENTED_RIVALS) {
            let bare = sources.without_accents(word);
            // A dictionary with gaps may list `societa` and lack `società`.
            let vouched = recipe.rich_inflection && *frequency >= zipf(3.0) && !word.is_ascii();
            if vouched || !sources.dictionary.forms(word).is_empty() {
                sources.unaccented.entry(bare).or_insert((word, *frequency));
            }
        }
        Ok(sources)
    }

    fn is_doubtful(&self, word: &str, frequency: f64) -> bool {
        frequency < zipf(2.5) && self.dictionary.forms(word).is_empty()
    }

    fn without_accents(&self, word: &str) -> String {
        self.rules.key(word).chars().map(|c| self.rules.base(c)).collect()
    }

    /// Whether a dictionary word is hardly commoner than leaving out accents would make it. In the
    /// lexicon it would block its own correction: `musica` is a verb, but is meant as `música`.
    fn lacks_accents(&self, word: &str, frequency: f64) -> bool {
        let ratio = self.recipe.accent_ratio.unwrap_or(ACCENT_RATIO);
        self.unaccented.get(word).is_some_and(|&(rival, own)| !rival.contains('\'') && own > ratio * frequency)
    }

    fn judge(&self, word: &str, frequency: f64, chosen: &Spellings) -> Verdict {
        let letters = word.chars().count();
        let belongs = |c: char| self.recipe.alphabet.contains(c) || c == '\'';
        if !word.chars().all(belongs) || word.starts_with('\'') || word.ends_with('\'') || letters > 32 {
            return Err("is not made of the language's letters");
        }
        if letters <= 2 {
            return Err("is short and not on the recipe's list");
        }
        if let Some((head, rest)) = word.split_once('\'') {
            let usual = |part: &str| chosen.get(part).map(|forms| forms[0].0.as_str());
            if self.rules.elisions.contains(&format!("{head}'")) {
                let rest = usual(rest).or(Some(rest)).filter(|_| frequency >= zipf(3.0) && !rest.contains('\''));
                return rest.map(|rest| vec![format!("{head}'{rest}")]).ok_or("is a rare pair with an elision");
            } else if self.recipe.suffixed_names && head.chars().count() > 1 {
                return Ok(vec![format!("{}'{rest}", capitalised(usual(head).unwrap_or(head), self.rules))]);
            }
        }
        let english = self.english.get(word).copied().unwrap_or(0.0);
        let mut forms = self.dictionary.forms(word).to_vec();
        if forms.is_empty() {
            self.judge_unknown(word, frequency, english)?;
            forms.push(self.guess_spelling(word, frequency, english));
        } else if self.lacks_accents(word, frequency) {
            return Err("is nearly always a commoner word without its accents");
        } else if letters <= 4
            && frequency < zipf(if letters == 3 { 3.3 } else { 2.5 })
            && self.neighbours.ratio(word, frequency) > 300.0
        {
            return Err("is rare, and one slip from a far commoner word");
        } else if english > 30.0 * frequency && frequency < zipf(3.5) {
            return Err("is English");
        }
        let is_name = self.suffixed.get(word).is_some_and(|&suffixed| suffixed >= SUFFIXED_NAME_SHARE * frequency)
            || english > 2.0 * frequency
                && letters > 3
                && self.english_casing.name(word, 0.85).is_some()
                && english > zipf(3.0);
        if is_name && forms == [word] {
            forms[0] = capitalised(word, self.rules);
        }
        Ok(sharp_s::settle(word, forms, &self.recipe.sharp_s, &self.casing))
    }

    fn judge_unknown(&self, word: &str, frequency: f64, english: f64) -> Result<(), &'static str> {
        let least_zipf = match word.chars().count() {
            3 if self.name(word, frequency, english).is_some() => 3.5,
            3 => 4.0,
            4 => 3.0,
            5 => 2.3,
            _ => 0.0,
        };
        let most_shadow = match () {
            _ if frequency >= zipf(4.0) => f64::INFINITY,
            _ if self.recipe.rich_inflection || self.name(word, frequency, english).is_some() => 100.0,
            _ => 10.0,
        };
        let bare = self.without_accents(word);
        // A dictionary with gaps may lack `papà` beside `papa`, but nobody adds accents by mistake often.
        let rival = self.unaccented.get(&bare).filter(|_| bare == word || !self.recipe.rich_inflection);
        if word.contains('\'') || is_drawn_out(word) {
            Err("has an odd shape and is in no dictionary")
        } else if rival.is_some_and(|&(_, rival)| rival > 0.2 * frequency) {
            Err("is a dictionary word with the wrong accents")
        } else if frequency < zipf(least_zipf) {
            Err("is short and in no dictionary")
        } else if self.neighbours.ratio(word, frequency) > most_shadow {
            Err("is rare, and one slip from a far commoner word")
        } else if english > 8.0 * frequency && self.name(word, frequency, english).is_none() {
            Err("is English")
        } else {
            Ok(())
        }
    }

    /// How a word is written with a capital, if cased text mostly does so. English text counts
    /// only for words that are at home in it.
    fn name(&self, word: &str, frequency: f64, english: f64) -> Option<&str> {
        let from_english = || self.english_casing.name(word, NAME_SHARE).filter(|_| english * 100.0 > frequency);
        if self.casing.frequency(word) > 0.0 { self.casing.name(word, NAME_SHARE) } else { from_english() }
    }

    fn guess_spelling(&self, word: &str, frequency: f64, english: f64) -> String {
        let name = self.name(word, frequency, english).filter(|name| fold(name, self.rules) == word);
        let by_last_part = || {
            // A compound is a noun, with a capital in German, if its last part is one.
            let parts = word.char_indices().skip(3).map(|(at, _)| &word[at..]).filter(|part| part.len() >= 4);
            let mut known = parts.map(|part| (part, self.dictionary.forms(part)));
            let (part, forms) = known.find(|(_, forms)| !forms.is_empty())?;
            let form = forms.iter().max_by(|a, b| self.casing.share(part, a).total_cmp(&self.casing.share(part, b)))?;
            let joined = format!("{}{}", &word[..word.len() - part.len()], lower(form, self.rules));
            Some(if form.starts_with(char::is_uppercase) { capitalised(&joined, self.rules) } else { joined })
        };
        let compounds = self.rules.compounds && self.recipe.cased_frequencies;
        let guess = name.or_else(|| self.casing.usual(word)).map(str::to_owned);
        guess.or_else(|| compounds.then(by_last_part)?).unwrap_or_else(|| word.to_owned())
    }

    /// Divides a word's frequency among its forms, and leaves out the rare ones.
    fn shares(&self, word: &str, forms: Vec<String>, frequency: f64) -> Vec<(String, f64)> {
        let english = self.english.get(word).copied().unwrap_or(0.0);
        let is_name = english * 20.0 > frequency && self.english_casing.name(word, NAME_SHARE).is_some();
        let weigh = |form: String| {
            let capitals = form.chars().filter(|c| c.is_uppercase()).count();
            let guess = match capitals {
                0 => 1.0,
                1 if is_name && english * 2.0 > frequency => 4.0,
                1 if is_name => 0.4,
                1 => 0.04,
                _ if is_name => 5.0 * self.english_casing.share(word, &form),
                _ => 0.02,
            };
            let seen = self.casing.share(word, &form) * if capitals > 0 { CAPITAL_WEIGHT } else { 1.0 };
            let weight = seen + guess * 1e-3 + 1e-9;
            (form, weight)
        };
        let mut forms: Vec<_> = forms.into_iter().map(weigh).collect();
        forms.sort_by(|a, b| b.1.total_cmp(&a.1));
        let (main, total) = (forms[0].1, forms.iter().map(|(_, weight)| weight).sum::<f64>());
        let least = if frequency >= zipf(5.3) { COMMON_SECOND_FORM_SHARE } else { SECOND_FORM_SHARE };
        forms.retain(|(_, weight)| *weight == main || *weight >= least * total);
        forms.into_iter().map(|(form, weight)| (form, frequency * weight / total)).collect()
    }
}
