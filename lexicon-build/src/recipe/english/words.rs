//! Which words English has, and how they are written.
//!
//! SCOWL vouches for most. Names, chat and newer words come from wordfreq, which also holds every
//! common typo, so each of them has to show that it is none. The limits were set by reading the
//! words on either side of them.

use std::collections::BTreeSet;

use anyhow::Result;
use deft_lexicon::PackInfo;
use rustc_hash::FxHashSet;

use super::lists::{EVERYDAY_LEVEL, Lists};
use crate::affixes::Affixes;
use crate::recipe::evidence::{Evidence, Standing};
use crate::recipe::frequencies::{Casing, is_drawn_out, wordfreq, zipf};
use crate::recipe::names::Names;
use crate::recipe::packages::Packages;
use crate::recipe::settings::Recipe;
use crate::recipe::shared::Shared;
use crate::recipe::slips::Counts;
use crate::recipe::spellings::{self, Entry, Judge, Spellings, Verdict};
use crate::report::Report;

/// The frequency, on the Zipf scale, of a dictionary word that wordfreq lacks.
const UNSEEN_ZIPF: f64 = 0.8;

/// The share of capitals above which a word that no dictionary has is a name. Ordinary words
/// reach about a third, by opening sentences.
const NAME_SHARE: f64 = 0.6;
/// The same for a word that the dictionary has in small letters.
const RARE_WORD_NAME_SHARE: f64 = 0.8;

/// People leave out capitals far more often than they add them, so a capital counts this much.
/// But an everyday word such as `hall` must not get a capital for being part of many names.
const CAPITAL_WEIGHT: f64 = 1.5;
const EVERYDAY_CAPITAL_WEIGHT: f64 = 0.5;

/// The share that a second way of writing a word needs, and the share if it is a given name with
/// this many bearers.
const SECOND_FORM_SHARE: f64 = 0.25;
const GIVEN_NAME_SHARE: f64 = 0.04;
const WELL_KNOWN_BEARERS: f64 = 30_000.0;

/// A given name with this many bearers is no coincidence.
const VOUCHING_BEARERS: f64 = 100.0;

/// Endings that spaCy splits off unless a word is oddly written, so its counts mislead: `WE'LL`.
const CONTRACTIONS: [&str; 6] = ["'ll", "'re", "'ve", "'d", "'m", "n't"];

/// A dictionary word stands for a contraction that is this many times as common: `wont`.
const CONTRACTION_RATIO: f64 = 12.0;

/// The least frequency of a possessive: of a word of two letters, and of a longer one.
const SHORT_POSSESSIVE_ZIPF: f64 = 3.0;
const POSSESSIVE_ZIPF: f64 = 1.3;

/// From here on, a word of three letters is offered: an everyday one, any other, an abbreviation.
const EVERYDAY_THREE_LETTER_ZIPF: f64 = 3.5;
const THREE_LETTER_ZIPF: f64 = 2.8;
const ABBREVIATION_ZIPF: f64 = 4.0;
/// SCOWL's size past which three small letters are taken for an abbreviation, such as `adv`.
const WORD_LEVEL: u8 = 50;

/// From here on, laughter and the like is a word, and so is a name that a list calls a misspelling.
const ESTABLISHED_ZIPF: f64 = 3.0;

/// From here on, `-in` for `-ing` is a way of writing.
const CLIPPED_ZIPF: f64 = 2.7;

/// Two words of three letters or more that are this common may have lost their space.
const PART_ZIPF: f64 = 4.0;

/// A word this common takes prefixes.
const BASE_ZIPF: f64 = 3.5;

/// Rarer tokens that nothing vouches for would take room from the n-grams.
const LEAST_UNVOUCHED_ZIPF: f64 = 1.8;
const LEAST_ZIPF: f64 = 1.35;

/// The lengths of chat's short forms, and the most of one's count that mistakes may explain.
const CHAT_WORD_LETTERS: std::ops::RangeInclusive<usize> = 2..=4;
const CHAT_WORD_SUSPICION: f64 = 0.5;

/// Words that people were seen to use.
pub(super) struct Used<'a> {
    /// Those that transcribers wrote down.
    pub(super) spoken: Vec<&'a str>,
    /// Those that are common in chat.
    pub(super) chatted: FxHashSet<&'a str>,
}

struct Sources<'a> {
    used: &'a Used<'a>,
    recipe: &'a Recipe,
    lists: &'a Lists,
    counts: Counts<'a>,
    casing: &'a Casing,
    names: &'a Names,
    affixes: Affixes,
}

/// Chooses the words.
pub(super) fn choose(
    recipe: &Recipe,
    info: &PackInfo,
    used: &Used,
    shared: &Shared,
    packages: &mut Packages,
    report: &mut Report,
) -> Result<Spellings> {
    let frequencies = wordfreq(packages, &info.language, recipe.short_list)?;
    let (lists, hyphenated) = Lists::read(recipe, info, &used.spoken, shared, packages)?;
    let is_right = |word: &str| lists.dictionary.contains_key(word);
    let sources = Sources {
        used,
        recipe,
        lists: &lists,
        counts: Counts::new(&frequencies, recipe, &info.rules, is_right),
        casing: &shared.english_casing,
        names: &shared.names,
        affixes: Affixes::of(lists.dictionary.keys().map(String::as_str)),
    };
    let unseen: BTreeSet<_> = lists.dictionary.keys().filter(|word| sources.counts.frequency(word) == 0.0).collect();
    let seen = frequencies.iter().map(|(word, frequency)| (word.as_str(), *frequency));
    let mut words: Vec<_> = seen.chain(unseen.into_iter().map(|word| (word.as_str(), zipf(UNSEEN_ZIPF)))).collect();
    // A possessive depends on its base, so they come last.
    words.sort_by_key(|(word, _)| word.ends_with("'s"));

    let mut spellings = spellings::choose(words, &sources, recipe, &info.rules, report)?;
    hyphenated.insert(&mut spellings, &sources.counts, recipe, &info.rules, |word| is_right(word) || recipe.adds(word));
    spellings::add_given_names(&mut spellings, &shared.names, &sources.counts, recipe, &info.rules);
    Ok(spellings)
}

impl Judge for Sources<'_> {
    fn judge(&self, word: &str, frequency: f64, chosen: &Spellings) -> Verdict {
        if !self.recipe.spells(word) {
            return Err("is not made of the language's letters");
        }
        if let Some(base) = word.strip_suffix("'s") {
            let least = if base.len() > 2 { POSSESSIVE_ZIPF } else { SHORT_POSSESSIVE_ZIPF };
            let base = chosen.get(base).filter(|entry| !entry.hidden && base.len() > 1 && frequency >= zipf(least));
            return base.map(|base| Entry::new(format!("{}'s", base.usual()), frequency)).ok_or("is a rare possessive");
        }
        let evidence =
            Evidence { letters: word.chars().count(), frequency, slips: self.counts.slips(word), ..<_>::default() };
        let (forms, standing) = match self.lists.dictionary.get(word).filter(|forms| self.is_meant(word, forms)) {
            Some(forms) => self.judge_dictionary_word(word, forms, &evidence)?,
            None => self.judge_other_word(word, evidence, chosen)?,
        };
        Ok(Entry { forms: self.shares(word, forms, standing.frequency), hidden: standing.hidden })
    }

    fn shares(&self, word: &str, forms: Vec<String>, frequency: f64) -> Vec<(String, f64)> {
        let everyday = self.lists.level(word) <= EVERYDAY_LEVEL;
        let capital_weight = if everyday { EVERYDAY_CAPITAL_WEIGHT } else { CAPITAL_WEIGHT };
        let weigh = |form: String| {
            let share = self.casing.share(word, &form);
            // With no evidence, small letters win.
            let weight = if form == word { share + 1e-3 } else { share * capital_weight + 1e-4 };
            (form, weight)
        };
        let mut forms: Vec<_> = forms.into_iter().map(weigh).collect();
        forms.sort_by(|a, b| b.1.total_cmp(&a.1));
        let (main, total) = (forms[0].1, forms.iter().map(|(_, weight)| weight).sum::<f64>());
        let well_known = self.names.bearers(word) >= WELL_KNOWN_BEARERS;
        forms.retain(|(form, weight)| {
            let is_given_name = well_known && form != word && form.ends_with(char::is_lowercase);
            let least = if is_given_name { GIVEN_NAME_SHARE } else { SECOND_FORM_SHARE };
            *weight == main || *weight >= least * total || form == word && self.lists.has_rare_word(word)
        });
        let total: f64 = forms.iter().map(|(_, weight)| weight).sum();
        forms.into_iter().map(|(form, weight)| (form, frequency * weight / total)).collect()
    }
}

impl Sources<'_> {
    /// Whether the letters are usually the dictionary's word. Chat's `dat` is not its `DAT`.
    fn is_meant(&self, word: &str, forms: &BTreeSet<String>) -> bool {
        let is_code = |form: &String| form != word && (word.len() <= 3 || !form.contains(char::is_lowercase));
        word.len() > 2 && !(forms.iter().all(is_code) && self.casing.share(word, word) >= NAME_SHARE)
    }

    fn judge_dictionary_word(
        &self,
        word: &str,
        forms: &BTreeSet<String>,
        evidence: &Evidence,
    ) -> Result<(Vec<String>, Standing), &'static str> {
        let level = self.lists.level(word);
        if self.with_apostrophe(word) > CONTRACTION_RATIO * evidence.frequency {
            return Err("is nearly always a commoner word without its apostrophe");
        }
        let reaches = |least| evidence.frequency >= zipf(least);
        let mut standing = evidence.in_dictionary();
        if level <= EVERYDAY_LEVEL {
            standing.hidden &= word.len() == 3 && !reaches(EVERYDAY_THREE_LETTER_ZIPF);
        } else {
            let abbreviation = level > WORD_LEVEL && self.casing.name(word, NAME_SHARE).is_none();
            standing.hidden |=
                word.len() == 3 && !reaches(if abbreviation { ABBREVIATION_ZIPF } else { THREE_LETTER_ZIPF });
            standing.hidden |= self.lists.misspellings.contains(word) && forms.contains(word);
        }
        let mut forms: Vec<String> = forms.iter().cloned().collect();
        // SCOWL lacks many names and brands that are also words.
        let well_known = self.names.bearers(word) >= WELL_KNOWN_BEARERS;
        let lacks_name = forms == [word] && (well_known || level > EVERYDAY_LEVEL && self.is_listed_name(word));
        let name =
            self.casing.name(word, if well_known { NAME_SHARE } else { RARE_WORD_NAME_SHARE }).filter(|_| lacks_name);
        forms.extend(name.map(str::to_owned));
        Ok((forms, standing))
    }

    fn judge_other_word(
        &self,
        word: &str,
        mut evidence: Evidence,
        chosen: &Spellings,
    ) -> Result<(Vec<String>, Standing), &'static str> {
        let frequency = evidence.frequency;
        let established = frequency >= zipf(ESTABLISHED_ZIPF);
        if is_drawn_out(word) && !established {
            return Err("is drawn out");
        } else if CONTRACTIONS.iter().any(|ending| word.ends_with(ending)) {
            return Err("is a contraction in no dictionary");
        } else if self.with_apostrophe(word).max(self.counts.frequency(&format!("{word}'t"))) > frequency {
            return Err("lacks an apostrophe");
        }
        let listed_name = self.is_listed_name(word);
        let name = match self.casing.name(word, NAME_SHARE) {
            None if listed_name && self.casing.frequency(word) == 0.0 => Some(capitalised(word)),
            name => name.map(str::to_owned),
        };
        let lacks_g = word.ends_with("in") && self.lists.dictionary.contains_key(&format!("{word}g"));
        if name.is_none() {
            if lacks_g && frequency >= zipf(CLIPPED_ZIPF) {
                return Ok((vec![word.to_owned()], Standing { frequency, hidden: true }));
            }
            evidence.slips += self.counts.missed_spaces(word);
        }
        // The list also corrects chat's short spellings, which are too common to be mistakes.
        let deliberate =
            evidence.letters <= 4 && evidence.slips < frequency || name.is_some() && listed_name && established;
        let misspelling = self.lists.misspellings.contains(word);
        if misspelling && !deliberate {
            return Err("is a known misspelling");
        }
        let short_form =
            CHAT_WORD_LETTERS.contains(&evidence.letters) && name.is_none() && !misspelling && !is_drawn_out(word);
        if short_form
            && self.used.chatted.contains(word)
            && !self.lists.foreign.contains(word)
            && evidence.slips <= CHAT_WORD_SUSPICION * frequency
        {
            return Ok((vec![word.to_owned()], Standing { frequency, hidden: false }));
        }
        let is_base =
            |base: &str| chosen.get(base).is_some_and(|base| !base.hidden && base.frequency() >= zipf(BASE_ZIPF));
        evidence.name = name.is_some();
        evidence.listed = self.lists.has_rare_word(word);
        // A long misspelling is often a prefix and a word, or met abroad, so that must not excuse one.
        let clear = evidence.letters <= 4 || evidence.slips <= frequency;
        evidence.vouched = evidence.listed
            || clear && (self.lists.attested.contains(word) || self.affixes.after_prefixes(word).any(is_base));
        evidence.foreign = self.lists.foreign.contains(word);
        if frequency < zipf(if evidence.vouched || listed_name { LEAST_ZIPF } else { LEAST_UNVOUCHED_ZIPF }) {
            return Err("is too rare");
        }
        let mut standing = evidence.in_no_dictionary()?;
        // Interjections such as `Ohh` get their capitals from opening sentences.
        let opens = evidence.name && !listed_name && evidence.letters <= 4 && !self.lists.attested.contains(word);
        let is_part = |part: &str| part.len() > 2 && self.counts.frequency(part) >= zipf(PART_ZIPF);
        let joined = word.char_indices().any(|(at, _)| is_part(&word[..at]) && is_part(&word[at..]));
        standing.hidden |= opens && name.as_ref().is_some_and(|name| name.ends_with(char::is_lowercase));
        standing.hidden |= joined && !evidence.name && !evidence.vouched;
        let unknown_case = !evidence.name && self.casing.frequency(word) == 0.0 && !evidence.vouched;
        standing.hidden |=
            misspelling || unknown_case || is_drawn_out(word) || !evidence.name && (lacks_g || word.contains('\''));
        let mut forms = vec![name.unwrap_or_else(|| word.to_owned())];
        forms.extend(standing.hidden.then(|| word.to_owned()));
        forms.extend(self.lists.dictionary.get(word).into_iter().flatten().filter(|_| word.len() > 2).cloned());
        forms.sort_unstable();
        forms.dedup();
        Ok((forms, standing))
    }

    fn is_listed_name(&self, word: &str) -> bool {
        self.lists.names.contains(word) || self.names.bearers(word) >= VOUCHING_BEARERS || self.names.is_place(word)
    }

    /// The frequency of the commonest word that an apostrophe makes of these letters.
    fn with_apostrophe(&self, word: &str) -> f64 {
        let marked = word.char_indices().skip(1).map(|(at, _)| format!("{}'{}", &word[..at], &word[at..]));
        marked.map(|marked| self.counts.frequency(&marked)).fold(0.0, f64::max)
    }
}

fn capitalised(word: &str) -> String {
    crate::vocabulary::capitalised(word, &deft_lexicon::Rules::default())
}
