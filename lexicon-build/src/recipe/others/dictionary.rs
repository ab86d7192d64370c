//! What a language's dictionaries say of the words that wordfreq has case-folded.

use anyhow::{Result, anyhow};
use deft_lexicon::{PackInfo, Rules};
use rustc_hash::FxHashMap;

use crate::recipe::frequencies::{fold, zipf};
use crate::recipe::hyphens::Hyphenated;
use crate::recipe::packages::Packages;
use crate::recipe::settings::Recipe;
use crate::recipe::simplemma;
use crate::vocabulary::capitalised;

/// A lemma with this many listed forms is a verb.
const VERB_FORMS: usize = 12;
/// One with a capital and this many is a noun, and no name or word that opened a sentence.
const NOUN_FORMS: usize = 3;

/// A stem that stands only before an enclitic, as `fazê` does, is tried from this frequency on.
const BOUND_STEM_ZIPF: f64 = 2.5;

/// Rarer words with no lemma, and rarer inflected names, fit no pack, so they are not looked up.
const LEAST_LONE_ZIPF: f64 = 1.3;
const LEAST_NAME_ZIPF: f64 = 1.6;

/// A flag that no pinned dictionary uses.
const SPARE_FLAG: &str = "60000";

/// What is known of one listed word.
#[derive(Default)]
struct Entry {
    frequency: f64,
    /// The right ways to write it.
    forms: Vec<String>,
    /// The index of its lemma's family in simplemma.
    family: Option<usize>,
    /// The family of which it is the lemma when it has a capital.
    noun_family: Option<usize>,
    /// Whether its form in small letters is an inflection of another word.
    inflected: bool,
}

impl Entry {
    fn may_fit(&self) -> bool {
        self.family.is_some() || self.frequency >= zipf(LEAST_LONE_ZIPF)
    }
}

/// The listed forms of one lemma.
#[derive(Clone, Copy, Default)]
struct Family {
    frequency: f64,
    forms: usize,
}

pub(super) struct Dictionary<'a> {
    entries: FxHashMap<&'a str, Entry>,
    families: Vec<Family>,
}

/// A Hunspell dictionary that takes no two words with a hyphen between for a word, and its stems.
pub(super) fn hunspell(package: &str, packages: &mut Packages) -> Result<(spellbook::Dictionary, String)> {
    let (aff, dic) = (packages.text(package, "index.aff")?, packages.text(package, "index.dic")?);
    // The Turkish dictionary has a flag 0, which spellbook does not allow.
    let (aff, dic) = match aff.contains("\nSFX 0 ") {
        true => {
            (aff.replace("\nSFX 0 ", &format!("\nSFX {SPARE_FLAG} ")), dic.lines().map(without_flag_zero).collect())
        }
        false => (aff, dic),
    };
    let aff: Vec<&str> = aff.lines().filter(|line| !line.starts_with("BREAK")).chain(["BREAK 0"]).collect();
    let checker = spellbook::Dictionary::new(&aff.join("\n"), &dic).map_err(|error| anyhow!("{package}: {error}"))?;
    // The Dutch dictionary spells `ij` as a ligature.
    Ok((checker, dic.replace('ĳ', "ij").replace('Ĳ', "IJ")))
}

/// A line of a `.dic` with numbered flags.
fn without_flag_zero(line: &str) -> String {
    let Some((stem, flags)) = line.split_once('/') else { return format!("{line}\n") };
    let flags: Vec<&str> = flags.split(',').map(|flag| if flag == "0" { SPARE_FLAG } else { flag }).collect();
    format!("{stem}/{}\n", flags.join(","))
}

impl<'a> Dictionary<'a> {
    /// Looks up `words`, and gathers the dictionaries' hyphenated words on the way.
    pub(super) fn read(
        words: &'a [(String, f64)],
        recipe: &Recipe,
        info: &PackInfo,
        packages: &mut Packages,
    ) -> Result<(Self, Hyphenated)> {
        let entry =
            |(word, frequency): &'a (String, f64)| (word.as_str(), Entry { frequency: *frequency, ..<_>::default() });
        let entries = words.iter().filter(|(word, _)| recipe.spells(word)).map(entry).collect();
        let (mut dictionary, mut hyphenated) = (Self { entries, families: Vec::new() }, Hyphenated::default());
        dictionary.read_lemmas(recipe.dictionary.is_none(), info, packages, &mut hyphenated)?;
        if let Some(package) = &recipe.dictionary {
            let (checker, dic) = hunspell(package, packages)?;
            dictionary.check(&checker, &dic, &info.rules, &mut hyphenated);
            dictionary.find_enclitics(&checker, recipe, &info.rules, &mut hyphenated);
        }
        Ok((dictionary, hyphenated))
    }

    /// Takes families from simplemma, and spellings too if it `spells`.
    fn read_lemmas(
        &mut self,
        spells: bool,
        info: &PackInfo,
        packages: &mut Packages,
        hyphenated: &mut Hyphenated,
    ) -> Result<()> {
        let mut lemmas = FxHashMap::<String, usize>::default();
        let has_capital = |word: &str| word.contains(char::is_uppercase);
        simplemma::read(packages, &info.language, |form, lemma| {
            // It also lists common words as they open a sentence.
            if has_capital(form) && !has_capital(lemma) {
                return;
            }
            hyphenated.add(form, None, &info.rules);
            let Some(entry) = self.entries.get_mut(fold(form, &info.rules).as_str()) else { return };
            let next = lemmas.len();
            let family = lemmas.get(lemma).copied().unwrap_or_else(|| *lemmas.entry(lemma.to_owned()).or_insert(next));
            self.families.resize(lemmas.len(), Family::default());
            self.families[family].frequency += entry.frequency;
            self.families[family].forms += 1;
            entry.family = Some(family);
            if form == lemma && has_capital(lemma) {
                entry.noun_family = Some(family);
            }
            entry.inflected |= !has_capital(form) && !has_capital(lemma) && form != lemma;
            if spells {
                self.list(form, &info.rules);
                self.list(lemma, &info.rules);
            }
        })
    }

    fn list(&mut self, form: &str, rules: &Rules) {
        let entry = self.entries.get_mut(fold(form, rules).as_str());
        if let Some(entry) = entry.filter(|entry| !entry.forms.iter().any(|known| known == form)) {
            entry.forms.push(form.to_owned());
        }
    }

    fn check(&mut self, checker: &spellbook::Dictionary, dic: &str, rules: &Rules, hyphenated: &mut Hyphenated) {
        let stems = dic.lines().filter_map(|line| line.split(['/', '\t', ' ']).next());
        for stem in stems.filter(|stem| stem.contains(|c: char| c.is_uppercase() || c == '-') && checker.check(stem)) {
            hyphenated.add(stem, None, rules);
            self.list(stem, rules);
        }
        for (&word, entry) in self.entries.iter_mut().filter(|(_, entry)| entry.may_fit()) {
            if checker.check(word) {
                entry.forms.push(word.to_owned());
            } else if entry.forms.is_empty() && entry.frequency >= zipf(LEAST_NAME_ZIPF) {
                entry.forms.extend(Some(capitalised(word, rules)).filter(|name| checker.check(name)));
            }
        }
    }

    /// Finds verbs with a pronoun after a hyphen: where the two are also met run together, or
    /// where the verb is never met alone.
    fn find_enclitics(&self, checker: &spellbook::Dictionary, recipe: &Recipe, rules: &Rules, found: &mut Hyphenated) {
        for (ending, enclitic) in recipe.enclitics.split_whitespace().filter_map(|entry| entry.split_once('-')) {
            for (&word, entry) in self.entries.iter().filter(|(_, entry)| entry.forms.is_empty()) {
                let with = |verb: &str| format!("{verb}-{enclitic}");
                let agrees = |verb: &&str| match ending {
                    "" => verb.len() > 2 && self.is_verb_form(verb) && checker.check(&with(verb)),
                    _ => {
                        *verb == ending && verb.len() > 1
                            || verb.len() > 3 && verb.ends_with(ending) && self.is_verb_form(verb)
                    }
                };
                if let Some(verb) = word.strip_suffix(enclitic).filter(agrees) {
                    found.add(&with(verb), None, rules);
                } else if ending.is_empty() && entry.frequency >= zipf(BOUND_STEM_ZIPF) && checker.check(&with(word)) {
                    found.add(&with(word), None, rules);
                }
            }
        }
    }

    pub(super) fn is_verb_form(&self, word: &str) -> bool {
        self.is_inflected(word) && self.family(word).is_some_and(|family| family.forms >= VERB_FORMS)
    }

    /// Whether a word is declined when it has a capital: `Stand`, `Standes`, `Stände`.
    pub(super) fn is_noun(&self, word: &str) -> bool {
        let family = self.entries.get(word).and_then(|entry| entry.noun_family);
        family.is_some_and(|family| self.families[family].forms >= NOUN_FORMS)
    }

    fn family(&self, word: &str) -> Option<Family> {
        Some(self.families[self.entries.get(word)?.family?])
    }

    /// The right ways to write a word.
    pub(super) fn forms(&self, word: &str) -> &[String] {
        self.entries.get(word).map_or(&[], |entry| &entry.forms)
    }

    /// Whether a word is common enough, or of a known lemma, to be worth judging.
    pub(super) fn may_fit(&self, word: &str) -> bool {
        self.entries.get(word).is_none_or(Entry::may_fit)
    }

    pub(super) fn has(&self, word: &str) -> bool {
        !self.forms(word).is_empty()
    }

    /// The summed frequency of the forms of a word's lemma, if simplemma has the word.
    pub(super) fn lemma_frequency(&self, word: &str) -> Option<f64> {
        self.family(word).map(|family| family.frequency)
    }

    pub(super) fn is_inflected(&self, word: &str) -> bool {
        self.entries.get(word).is_some_and(|entry| entry.inflected)
    }
}
