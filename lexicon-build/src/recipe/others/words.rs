//! Which of wordfreq's tokens are words. It holds every common typo, so one that no dictionary
//! has, such as a name, a compound or slang, must show that it is none.
//!
//! The limits were set by reading the words on either side of them.

use deft_lexicon::Rules;
use rustc_hash::FxHashMap;

use super::capitals::Capitals;
use super::dictionary::Dictionary;
use crate::affixes::Affixes;
use crate::recipe::evidence::{Evidence, Standing};
use crate::recipe::frequencies::{is_drawn_out, zipf};
use crate::recipe::settings::Recipe;
use crate::recipe::shared::Shared;
use crate::recipe::slips::Counts;
use crate::recipe::spellings::{Entry, Judge, Spellings, Verdict};
use crate::vocabulary::capitalised;

/// How many of the commonest words are guarded against spellings with the wrong accents, and
/// searched for affixes.
const COMMON_WORDS: usize = 150_000;

/// How many times as common an accented word usually is as the same word typed without accents.
const ACCENT_RATIO: f64 = 150.0;

/// A word in no dictionary has the wrong accents if its twin has this share of its count. If
/// simplemma has it, the twin must be this many times as common: French `connait` is allowed.
const ACCENT_RIVAL_SHARE: f64 = 0.2;
const ACCENT_VARIANT_RATIO: f64 = 5.0;

/// From here on a token is established: a pair with an elision, laughter, a loan, or the base of
/// a derived word.
const ESTABLISHED_ZIPF: f64 = 3.0;

/// A word is English if English has it this many times as often. One that a dictionary has needs
/// more, and must not be common.
const ENGLISH_RATIO: f64 = 8.0;
const LISTED_ENGLISH_RATIO: f64 = 30.0;
const AT_HOME_ZIPF: f64 = 3.5;
/// Rarer English words are only quoted.
const LOAN_ZIPF: f64 = 2.3;

/// Below this frequency, a word that nothing vouches for keeps only this part of it. Much of that
/// tail is junk, so it should be the first to go when the pack is full.
const DOUBTFUL_ZIPF: f64 = 2.5;
const DOUBTFUL_FACTOR: f64 = 0.4;

/// wordfreq counts an elision such as `c'` as its bare letters. This share of them is chat.
const BARE_ELISION_SHARE: f64 = 0.02;

/// Where people write as they speak, only this share of the near misses are mistakes. It keeps
/// Finnish `tarkottaa`, which has 2% of the count of `tarkoittaa`.
const COLLOQUIAL_SLIP_SHARE: f64 = 0.2;

/// A longer dictionary word is no typo for being close to a commoner one: it is another form of it.
const SHADOWED_LETTERS: usize = 4;

/// Messages use everyday words in all their forms, where wordfreq's tail is mostly news and
/// encyclopaedias. So a rare form moves toward its lemma's frequency, up to the cap, by this power
/// of their ratio; further if it is in the first or second person.
const LEMMA_CAP_ZIPF: f64 = 4.0;
const LEMMA_POWER: f64 = 0.2;
const PERSONAL_POWER: f64 = 0.35;

pub(super) struct Words<'a> {
    recipe: &'a Recipe,
    rules: &'a Rules,
    dictionary: &'a Dictionary<'a>,
    counts: &'a Counts<'a>,
    capitals: Capitals<'a>,
    shared: &'a Shared,
    affixes: Affixes,
    /// The commonest trusted word for each string of base letters, with its frequency.
    unaccented: FxHashMap<String, (&'a str, f64)>,
}

impl<'a> Words<'a> {
    pub(super) fn new(
        frequencies: &'a [(String, f64)],
        recipe: &'a Recipe,
        rules: &'a Rules,
        dictionary: &'a Dictionary<'a>,
        counts: &'a Counts<'a>,
        capitals: Capitals<'a>,
        shared: &'a Shared,
    ) -> Self {
        let common = || frequencies.iter().take(COMMON_WORDS);
        let mut unaccented = FxHashMap::default();
        for (word, frequency) in common() {
            // A dictionary with gaps may list `societa` and lack `società`.
            let vouched = recipe.rich_inflection && *frequency >= zipf(ESTABLISHED_ZIPF) && !word.is_ascii();
            if vouched || dictionary.has(word) {
                unaccented.entry(without_accents(word, rules)).or_insert((word.as_str(), *frequency));
            }
        }
        let affixes = Affixes::of(common().map(|(word, _)| word.as_str()));
        Self { recipe, rules, dictionary, counts, capitals, shared, affixes, unaccented }
    }

    /// A pair with an elision, or a name with its suffix.
    fn judge_pair(&self, word: &str, frequency: f64, chosen: &Spellings) -> Option<Verdict> {
        let (head, rest) = word.split_once('\'')?;
        let usual = |part: &'_ str| chosen.get(part).map_or(part, Entry::usual).to_owned();
        if self.rules.elisions.contains(&format!("{head}'")) {
            let common = frequency >= zipf(ESTABLISHED_ZIPF) && !rest.contains('\'');
            let entry = common.then(|| Entry::new(format!("{head}'{}", usual(rest)), frequency));
            return Some(entry.ok_or("is a rare pair with an elision"));
        }
        let suffixed = self.recipe.suffixed_names && head.chars().count() > 1;
        suffixed.then(|| Ok(Entry::new(format!("{}'{rest}", capitalised(&usual(head), self.rules)), frequency)))
    }

    fn judge_dictionary_word(&self, word: &str, evidence: &Evidence) -> Result<Standing, &'static str> {
        let frequency = evidence.frequency;
        // In the lexicon it would block its own correction: `musica` is a verb, but is meant as `música`.
        let ratio = self.recipe.accent_ratio.unwrap_or(ACCENT_RATIO);
        if self.unaccented.get(word).is_some_and(|&(rival, own)| !rival.contains('\'') && own > ratio * frequency) {
            return Err("is nearly always a commoner word without its accents");
        }
        let mut standing = Standing { frequency, hidden: false };
        if evidence.letters <= SHADOWED_LETTERS {
            standing = evidence.in_dictionary();
        }
        standing.hidden |=
            self.shared.english(word) > LISTED_ENGLISH_RATIO * frequency && frequency < zipf(AT_HOME_ZIPF);
        Ok(standing)
    }

    fn judge_other_word(&self, word: &str, mut evidence: Evidence, derived: bool) -> Result<Standing, &'static str> {
        let (frequency, english) = (evidence.frequency, self.shared.english(word));
        let established = frequency >= zipf(ESTABLISHED_ZIPF);
        let in_simplemma = self.dictionary.lemma_frequency(word).is_some();
        let bare = without_accents(word, self.rules);
        // A dictionary with gaps may lack `papà` beside `papa`, but nobody adds accents by mistake often.
        let rival = self.unaccented.get(&bare).filter(|(rival, _)| *rival != word);
        let same_key = rival.is_some_and(|(rival, _)| self.rules.key(rival) == word);
        let rival = rival.filter(|_| bare == word || !self.recipe.rich_inflection).map_or(0.0, |&(_, rival)| rival);
        let odd = word.contains('\'') || is_drawn_out(word);
        if odd && !established {
            return Err("has an odd shape and is in no dictionary");
        } else if same_key || rival > frequency * if in_simplemma { ACCENT_VARIANT_RATIO } else { ACCENT_RIVAL_SHARE } {
            return Err("is a dictionary word with the wrong accents or apostrophe");
        }
        evidence.name = self.capitals.name(word, frequency, derived).is_some();
        evidence.foreign = english > ENGLISH_RATIO * frequency;
        if evidence.foreign && !evidence.name && frequency < zipf(LOAN_ZIPF) {
            return Err("is English");
        }
        let guessed = self.counts.frequency(word) == 0.0;
        evidence.vouched = in_simplemma || derived || guessed || english >= frequency.max(zipf(ESTABLISHED_ZIPF));

        // Where the dictionary has gaps, words run together are too often words: Italian `dopotutto`.
        if !evidence.name && !self.recipe.rich_inflection {
            evidence.slips += self.counts.missed_spaces(word);
        }
        let mut standing = evidence.in_no_dictionary()?;
        standing.hidden |= odd || rival > ACCENT_RIVAL_SHARE * frequency;
        if frequency < zipf(DOUBTFUL_ZIPF) && !(in_simplemma || derived || guessed) {
            standing.frequency *= DOUBTFUL_FACTOR;
        }
        Ok(standing)
    }

    /// The frequency of the commonest word that `word` is made from by a productive affix.
    fn base_frequency(&self, word: &str, chosen: &Spellings) -> Option<f64> {
        let inflected = self.affixes.before_suffixes(word).filter(|_| self.recipe.rich_inflection);
        let bases = inflected.chain(self.affixes.after_prefixes(word)).filter_map(|base| chosen.get(base));
        let frequencies = bases.filter(|base| !base.hidden).map(Entry::frequency);
        frequencies.reduce(f64::max).filter(|&base| base >= zipf(DOUBTFUL_ZIPF))
    }

    /// Whether the letters are those of a common pair such as `c'est`.
    fn is_elided_pair(&self, word: &str) -> bool {
        self.recipe.after_elision.iter().any(|(elision, next)| {
            let rest = word.strip_prefix(elision.trim_end_matches('\''));
            rest.is_some_and(|rest| next.split_whitespace().any(|entry| entry.split(':').next() == Some(rest)))
        })
    }

    fn is_personal(&self, word: &str) -> bool {
        self.recipe.personal_endings.split_whitespace().any(|ending| word.ends_with(ending))
    }

    /// How many times as common a word is taken to be in messages as in wordfreq.
    fn everyday_factor(&self, word: &str, frequency: f64, lemma: f64) -> f64 {
        let personal = self.is_personal(word);
        (lemma.min(zipf(LEMMA_CAP_ZIPF)) / frequency).max(1.0).powf(if personal { PERSONAL_POWER } else { LEMMA_POWER })
    }
}

impl Judge for Words<'_> {
    fn judge(&self, word: &str, frequency: f64, chosen: &Spellings) -> Verdict {
        if !self.recipe.spells(word) {
            return Err("is not made of the language's letters");
        }
        let personal = || self.recipe.rich_inflection && self.is_personal(word);
        if !self.dictionary.may_fit(word) && !personal() && self.counts.frequency(word) > 0.0 {
            return Err("is too rare");
        }
        let letters = word.chars().count();
        let elided = self.rules.elisions.iter().any(|elision| elision.strip_suffix('\'') == Some(word));
        if elided && letters > 2
            || self.is_elided_pair(word) && !self.dictionary.forms(word).iter().any(|form| form == word)
        {
            return Err("is an elision without its apostrophe");
        }
        let frequency = if elided { frequency * BARE_ELISION_SHARE } else { frequency };
        if let Some(verdict) = self.judge_pair(word, frequency, chosen) {
            return verdict;
        }
        let evidence = Evidence {
            letters,
            frequency,
            slips: self.counts.slips(word) * if self.recipe.colloquial { COLLOQUIAL_SLIP_SHARE } else { 1.0 },
            open_ended: self.recipe.rich_inflection || self.rules.compounds,
            ..Evidence::default()
        };
        let listed = self.dictionary.has(word) && letters > 2;
        let base = if listed { None } else { self.base_frequency(word, chosen) };
        let mut standing = match listed {
            true => self.judge_dictionary_word(word, &evidence)?,
            false => self.judge_other_word(word, evidence, base.is_some())?,
        };
        if letters > SHADOWED_LETTERS {
            let lemma = self.dictionary.lemma_frequency(word).or(base).unwrap_or(0.0);
            standing.frequency *= self.everyday_factor(word, frequency, lemma);
        }
        let forms = self.capitals.forms(word, frequency, base.is_some());
        Ok(Entry { forms: self.shares(word, forms, standing.frequency), hidden: standing.hidden })
    }

    fn shares(&self, word: &str, forms: Vec<String>, frequency: f64) -> Vec<(String, f64)> {
        self.capitals.shares(word, forms, frequency)
    }
}

fn without_accents(word: &str, rules: &Rules) -> String {
    rules.key(word).chars().map(|c| rules.base(c)).collect()
}
