//! Writing systems.

use unicode_script::UnicodeScript;

/// A writing system. Only languages that share one can be typed on the same keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Script(&'static str);

impl Script {
    /// The Latin script.
    pub const LATIN: Self = Self("Latn");

    /// The script of `c`. Punctuation, digits and accents that many scripts share have none.
    pub fn of(c: char) -> Option<Self> {
        use unicode_script::Script::{Common, Inherited, Unknown};
        if c.is_ascii() {
            return c.is_ascii_alphabetic().then_some(Self::LATIN);
        }
        match c.script() {
            Common | Inherited | Unknown => None,
            script => Some(Self(script.short_name())),
        }
    }

    /// The script of the first character of `word` that has one.
    pub fn of_word(word: &str) -> Option<Self> {
        word.chars().find_map(Self::of)
    }

    /// The script's ISO 15924 code, such as `Cyrl`.
    pub fn code(self) -> &'static str {
        self.0
    }
}
