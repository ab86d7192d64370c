//! The `[recipe]` table of a language file.

use std::collections::BTreeMap;

use anyhow::Result;
use serde::Deserialize;

/// Longer tokens of a frequency list are words run together.
const MOST_LETTERS: usize = 32;

/// Which code makes the pack.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Method {
    /// wordfreq's counts, respelled with a dictionary.
    #[default]
    Frequencies,
    /// SCOWL's words, with trigrams of speech and chat.
    English,
}

/// Lists of words are separated by white space.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Recipe {
    pub(super) method: Method,
    pub(super) pack_bytes: usize,
    pub(super) letter_bytes: usize,
    /// The small letters that words may have.
    pub(super) alphabet: String,
    /// The rows of the usual keyboard, and the letters that are taken for one another. Both say
    /// which mistakes are likely.
    pub(super) key_rows: String,
    pub(super) vowels: String,
    /// The package of a Hunspell dictionary. With none, simplemma says how words are spelled.
    pub(super) dictionary: Option<String>,
    /// Whether wordfreq has only its short list, so that rarer forms of its words are guessed.
    pub(super) short_list: bool,
    /// The package of a Hunspell dictionary that checks forms guessed by analogy.
    pub(super) guesses_checked_by: Option<String>,
    /// Whether spaCy knows how often this language writes each word with a capital.
    pub(super) cased_frequencies: bool,
    /// Whether every noun has a capital.
    pub(super) capitalised_nouns: bool,
    /// Whether the dictionary lacks so many everyday forms that a known word with a productive
    /// suffix is trusted.
    pub(super) rich_inflection: bool,
    /// Whether people write as they speak, so that a form one letter from the standard is often meant.
    pub(super) colloquial: bool,
    /// Endings of the first and second person, which messages use more than other text does.
    pub(super) personal_endings: String,
    /// Pronouns that follow a verb after a hyphen, each with the ending that the verb must have: `ez-vous`.
    pub(super) enclitics: String,
    /// How many times a word is written with its hyphen for each time without, where leaving it out
    /// is a mistake. 0 where it is not.
    pub(super) hyphen_ratio: f64,
    /// Languages whose lists show a word to be a loan or a name, and no typo.
    pub(super) compared_with: String,
    /// How many people must have a given name for it to be added.
    pub(super) name_bearers: f64,
    /// For a language whose writers often leave out accents: how many times as common an accented
    /// word must be to push its plain twin out of the lexicon.
    pub(super) accent_ratio: Option<f64>,
    /// Whether a name takes its suffixes after an apostrophe, as in Turkish.
    pub(super) suffixed_names: bool,
    /// The only words of one or two letters that are offered, since each blocks many corrections.
    pub(super) short: String,
    /// Words to offer, spelled so, whatever the sources say.
    pub(super) add: String,
    /// Words to keep beside another word that differs only in case.
    pub(super) also: String,
    /// The frequency of such a word, beside that of the usual form.
    pub(super) also_share: f64,
    /// The letters up to and including a `ß` that is right. Any other is written `ss`.
    pub(super) sharp_s: String,
    /// Misspellings that are so common that the evidence takes them for words. One in small letters
    /// stands for any case.
    pub(super) drop: String,
    /// Patterns of swear words and slurs.
    pub(super) offensive: String,
    /// What follows an elision, and how often: `"c'" = "est:80 était:12"`, in percent. The rest
    /// goes to the words that start with one of `elided_before`.
    pub(super) after_elision: BTreeMap<String, String>,
    pub(super) elided_before: String,
}

#[derive(Deserialize)]
struct File {
    recipe: Recipe,
}

impl Recipe {
    pub(super) fn parse(language_file: &str) -> Result<Self> {
        Ok(toml::from_str::<File>(language_file)?.recipe)
    }

    /// Whether a token is made of the language's letters, with apostrophes only inside it.
    pub(super) fn spells(&self, word: &str) -> bool {
        word.chars().all(|c| c == '\'' || self.alphabet.contains(c))
            && word.trim_matches('\'') == word
            && word.chars().count() <= MOST_LETTERS
    }

    pub(super) fn adds(&self, word: &str) -> bool {
        self.add.split_whitespace().any(|added| added.eq_ignore_ascii_case(word))
    }

    pub(super) fn is_short_word(&self, word: &str) -> bool {
        self.short.split_whitespace().any(|short| short == word || word.len() == 1 && short.eq_ignore_ascii_case(word))
    }
}
