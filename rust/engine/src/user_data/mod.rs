//! What the keyboard knows about the person who types.

mod recent;
mod shortcuts;

use std::collections::BTreeMap;

use deft_decoder::Learned;
use serde::{Deserialize, Serialize};

use crate::format::{Document, Format, FormatError};
pub use recent::Recent;
pub(crate) use shortcuts::{MAX_PHRASE_CHARS, MAX_SHORTCUT_CHARS, MAX_SHORTCUTS};
pub use shortcuts::{ShortcutError, Shortcuts};

/// E-mail addresses typed before.
pub type Emails = Recent<50>;

/// Learned words and habits, shortcuts, addresses and recent emoji. Every part is bounded.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct UserData {
    /// Words, word pairs and touch habits.
    pub learned: Learned,
    /// Text shortcuts.
    pub shortcuts: Shortcuts,
    /// Addresses to complete in e-mail fields.
    pub emails: Emails,
    /// The emoji used last: four rows of the panel.
    pub emoji: Recent<32>,
    /// The words that the system's personal dictionary last held, each with whether it is in `learned` only for that reason.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) system_words: BTreeMap<String, bool>,
}

impl Document for UserData {
    const FORMAT: Format = Format { kind: "user", version: 1, max_mb: 16 };
}

impl UserData {
    /// Reads the bytes of a stored file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, FormatError> {
        Self::FORMAT.decode(bytes)
    }

    /// Takes the parts of `copy` that a keyboard learns.
    pub(crate) fn take_learning(&mut self, copy: Self) {
        (self.learned, self.emails) = (copy.learned, copy.emails);
    }
}
