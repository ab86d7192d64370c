//! How a language's writers space, quote and capitalise, and how it derives words.

use serde::{Deserialize, Serialize};

use crate::info::{MAX_RULE_CHARS, MAX_RULES};

/// A language's habits of writing. A pack that states none has the default, which is all empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Conventions {
    /// Marks that take a space before them: French `?!:;»`.
    pub space_before: String,
    /// Opening marks that take a space after them: French `«`.
    pub space_after: String,
    /// Quotation marks as (opening, closing): German `„` and `“`.
    pub quotes: Vec<(char, char)>,
    /// Whether a full stop after a number of up to three digits ends no sentence: `am 3. Mai`.
    pub ordinal_stop: bool,
    /// Small letters that are capitalised together: Dutch `ij`.
    pub joint_capitals: Vec<String>,
    /// Words that pass a sentence's capital on to the next: Dutch `'s`.
    pub capital_skips: Vec<String>,
    /// What people type for a letter that is hard to reach, as (typed, meant): `ue` for `ü`.
    pub stand_ins: Vec<(String, String)>,
    /// Beginnings that make a new word of a known one, as in keys, most productive first: `re`.
    pub prefixes: Vec<String>,
    /// Endings that make a new word of a known one, as in keys, most productive first: `ing`.
    pub suffixes: Vec<String>,
}

impl Conventions {
    /// Whether nothing is stated.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Refuses conventions so large that typing with them would be slow.
    pub(crate) fn check(&self) -> Result<(), &'static str> {
        let lists = [&self.joint_capitals, &self.capital_skips, &self.prefixes, &self.suffixes];
        let marks = [&self.space_before, &self.space_after].map(|marks| marks.chars().count());
        let pairs = [self.quotes.len(), self.stand_ins.len()];
        if lists.map(Vec::len).into_iter().chain(marks).chain(pairs).any(|len| len > MAX_RULES) {
            return Err("a list of conventions has over 1,024 entries");
        }
        let stand_ins = self.stand_ins.iter().flat_map(|(typed, meant)| [typed, meant]);
        let mut texts = lists.into_iter().flatten().chain(stand_ins);
        if texts.any(|text| !(1..=MAX_RULE_CHARS).contains(&text.chars().count())) {
            return Err("a joint capital, capital skip, stand-in or affix is not 1 to 12 characters long");
        }
        Ok(())
    }
}
