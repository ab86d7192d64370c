//! Text shortcuts: a few letters that stand for a phrase.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Most shortcuts kept.
pub(crate) const MAX_SHORTCUTS: usize = 2_000;
/// Longest shortcut, in characters: the longest word that the keyboard composes.
pub(crate) const MAX_SHORTCUT_CHARS: usize = deft_lexicon::MAX_WORD_LETTERS;
/// Longest phrase, in characters: a paragraph.
pub(crate) const MAX_PHRASE_CHARS: usize = 1_000;

/// Why a shortcut was not added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShortcutError {
    /// The shortcut is empty, too long, or holds a space.
    #[error("a shortcut is 1 to {MAX_SHORTCUT_CHARS} characters with no space")]
    Shortcut,
    /// The phrase is empty or too long.
    #[error("the text of a shortcut is 1 to {MAX_PHRASE_CHARS} characters long")]
    Phrase,
    /// There is no room for another.
    #[error("no more than {MAX_SHORTCUTS} shortcuts can be kept")]
    Full,
}

/// Shortcuts and their phrases. Letter case does not matter in a shortcut.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "BTreeMap<String, String>")]
pub struct Shortcuts(BTreeMap<String, String>);

impl Shortcuts {
    /// The phrase that `typed` stands for.
    pub fn expand(&self, typed: &str) -> Option<&str> {
        if self.0.is_empty() {
            return None;
        }
        self.0.get(&fold(typed)).map(String::as_str)
    }

    /// Adds a shortcut, or gives an existing one a new phrase.
    pub fn insert(&mut self, shortcut: &str, phrase: &str) -> Result<(), ShortcutError> {
        let shortcut = fold(shortcut.trim());
        let phrase = phrase.trim();
        if !(1..=MAX_SHORTCUT_CHARS).contains(&shortcut.chars().count())
            || shortcut.contains(|c: char| c.is_whitespace() || c.is_control())
        {
            return Err(ShortcutError::Shortcut);
        }
        if !(1..=MAX_PHRASE_CHARS).contains(&phrase.chars().count()) {
            return Err(ShortcutError::Phrase);
        }
        if self.0.len() >= MAX_SHORTCUTS && !self.0.contains_key(&shortcut) {
            return Err(ShortcutError::Full);
        }
        self.0.insert(shortcut, phrase.into());
        Ok(())
    }

    /// Removes a shortcut, if there is one.
    pub fn remove(&mut self, shortcut: &str) {
        self.0.remove(&fold(shortcut));
    }

    /// Each shortcut with its phrase, in alphabetical order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(k, v)| (k.as_str(), v.as_str()))
    }
}

/// Lower case without the dot that Turkish İ would leave behind.
fn fold(shortcut: &str) -> String {
    let lower = |c: char| c.to_lowercase().next().unwrap_or(c);
    shortcut.chars().map(lower).collect()
}

impl TryFrom<BTreeMap<String, String>> for Shortcuts {
    type Error = ShortcutError;

    fn try_from(stored: BTreeMap<String, String>) -> Result<Self, ShortcutError> {
        let mut shortcuts = Self::default();
        for (shortcut, phrase) in &stored {
            shortcuts.insert(shortcut, phrase)?;
        }
        Ok(shortcuts)
    }
}
