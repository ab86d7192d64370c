//! What a pack says about its language and its data.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Most entries in any one list of rules or conventions.
pub(crate) const MAX_RULES: usize = 1024;
/// Most characters in a fold, an elision or either side of a sound-alike spelling.
pub(crate) const MAX_RULE_CHARS: usize = 12;

/// A pack's language and the notices of its data.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PackInfo {
    /// The language's code, such as `de`.
    pub language: String,
    /// The language's own name for itself, such as `Deutsch`.
    pub name: String,
    /// Where the data came from, and on what terms.
    pub notices: Vec<Notice>,
    /// How the language is typed.
    pub rules: Rules,
}

/// Credit and terms for one source of data.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Notice {
    /// The source's name and version.
    pub source: String,
    /// The licence's name.
    pub licence: String,
    /// The notice that the licence asks for.
    pub text: String,
}

/// The rules of a language. They are data so that a new language needs no code.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Rules {
    /// The name of the usual layout, such as `qwertz`.
    pub layout: String,
    /// The letters that a long press on a key offers.
    pub long_press: BTreeMap<char, String>,
    /// Capitals that differ from Unicode's: Turkish `i` to `İ`.
    pub upper: BTreeMap<char, char>,
    /// Letters that may be typed as several: `ß` as `ss`.
    pub folds: BTreeMap<char, String>,
    /// Base letters that Unicode decomposition does not give: `ł` to `l`.
    pub bases: BTreeMap<char, char>,
    /// Words that the next follows without a space: `l'`.
    pub elisions: Vec<String>,
    /// Endings that any name may take: `'s`.
    pub clitics: Vec<String>,
    /// Whether words are joined freely, so that an unknown compound must not be split.
    pub compounds: bool,
    /// Words whose full stop ends no sentence: `e.g.`.
    pub abbreviations: Vec<String>,
    /// Sound-alike spellings as (typed, meant): `f` for `ph`.
    pub sounds: Vec<(String, String)>,
}

/// Whether `c` is a straight or a curly apostrophe.
pub fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '’')
}

impl Rules {
    /// The capital of `c`, or `c` if it has no single one.
    pub fn to_upper(&self, c: char) -> char {
        if let Some(&upper) = self.upper.get(&c) {
            return upper;
        }
        let mut upper = c.to_uppercase();
        upper.next().filter(|_| upper.len() == 0).unwrap_or(c)
    }

    /// The small letter of `c`.
    pub fn to_lower(&self, c: char) -> char {
        match self.upper.iter().find(|&(_, &upper)| upper == c) {
            Some((&lower, _)) => lower,
            None => c.to_lowercase().next().unwrap_or(c),
        }
    }

    /// The letter `c` without its accent.
    pub fn base(&self, c: char) -> char {
        self.bases.get(&c).copied().unwrap_or_else(|| {
            let mut first = None;
            unicode_normalization::char::decompose_canonical(c, |part| {
                first.get_or_insert(part);
            });
            first.unwrap_or(c)
        })
    }

    /// What a spelling is filed under: lower case, folded, without apostrophes.
    pub fn key(&self, spelling: &str) -> String {
        let mut key = String::with_capacity(spelling.len());
        for c in spelling.chars().filter(|&c| !is_apostrophe(c)) {
            let lower = self.to_lower(c);
            match self.folds.get(&lower) {
                Some(letters) => key.push_str(letters),
                None => key.push(lower),
            }
        }
        key
    }

    /// Refuses rules so large that typing with them would be slow.
    pub(crate) fn check(&self) -> Result<(), &'static str> {
        let lists = [
            self.long_press.len(),
            self.upper.len(),
            self.folds.len(),
            self.bases.len(),
            self.elisions.len(),
            self.clitics.len(),
            self.abbreviations.len(),
            self.sounds.len(),
        ];
        if lists.iter().any(|&len| len > MAX_RULES) {
            return Err("a list of rules has over 1,024 entries");
        }
        let sounds = self.sounds.iter().flat_map(|(typed, meant)| [typed, meant]);
        let mut texts = self.folds.values().chain(&self.elisions).chain(&self.clitics).chain(sounds);
        if texts.any(|text| !(1..=MAX_RULE_CHARS).contains(&text.chars().count())) {
            return Err("a fold, elision, clitic or sound is not 1 to 12 characters long");
        }
        Ok(())
    }
}
