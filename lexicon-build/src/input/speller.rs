//! What dictionaries say of the words of the other inputs: whether they are right, and their capitals.

use anyhow::Result;
use deft_lexicon::Rules;
use rustc_hash::{FxHashMap, FxHashSet};

use super::hunspell::{Source, entries};
use crate::vocabulary::{capitalised, lower};

/// The `--check-with` dictionary.
pub(crate) struct Speller {
    checker: spellbook::Dictionary,
    /// The stems that have a capital, by their small letters.
    names: FxHashMap<String, String>,
}

impl Speller {
    pub(crate) fn new(source: &Source, rules: &Rules) -> Result<Self> {
        let stems = entries(&source.dic).map(|(_, stem, _)| stem).filter(|stem| stem.contains(char::is_uppercase));
        let mut names = FxHashMap::default();
        for stem in stems {
            // `Praha` goes before `PRAHA`.
            let known = names.entry(lower(&stem, rules)).or_insert_with(|| stem.clone());
            *known = stem.max(std::mem::take(known));
        }
        Ok(Self { checker: source.checker()?, names })
    }

    /// How the dictionary writes `word`, if it has it: `praha` as `Praha`, and `Het` as `het`.
    pub(super) fn spelling(&self, word: &str, rules: &Rules) -> Option<String> {
        let small = lower(word, rules);
        let name = self.names.get(&small).cloned();
        let as_stem = name.clone().filter(|_| word != small);
        let forms = [as_stem, Some(small.clone()), name, Some(capitalised(&small, rules)), Some(word.to_owned())];
        forms.into_iter().flatten().find(|form| self.checker.check(form))
    }
}

/// The words that the Hunspell inputs have only with a capital, by their small letters.
#[derive(Default)]
pub(super) struct Names(FxHashMap<String, String>);

impl Names {
    /// Takes them from all the forms of one dictionary.
    pub(super) fn add<'a>(&mut self, forms: impl Iterator<Item = &'a str> + Clone, rules: &Rules) {
        let has_capital = |form: &&str| form.contains(char::is_uppercase);
        let mut names: FxHashMap<_, _> =
            forms.clone().filter(has_capital).map(|form| (lower(form, rules), form)).collect();
        let words: FxHashSet<&str> = forms.filter(|form| names.contains_key(*form)).collect();
        names.retain(|small, _| !words.contains(small.as_str()));
        self.0.extend(names.into_iter().map(|(small, name)| (small, name.to_owned())));
    }

    pub(super) fn get(&self, word: &str) -> Option<&str> {
        self.0.get(word).map(String::as_str)
    }
}
