//! What can be asked of a profile.

use std::path::PathBuf;

use serde::Deserialize;
use serde_json::Value;

use crate::placement::{Placement, Posture};

/// A request to a [`Profile`](super::Profile). In JSON, `"do"` names it: `{"do":"save"}`.
#[derive(Deserialize)]
#[serde(tag = "do", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each request's line explains its fields")]
pub enum Request {
    /// Loads what is not loaded yet; the user data and clips only if their folder `private` is
    /// given. On the first run the languages are those of `locales` that are shipped.
    Load { private: Option<PathBuf>, locales: Vec<String> },
    /// Writes whatever has changed.
    Save,
    /// Changes one field of the settings.
    Set { key: String, value: Value },
    /// Makes the choices that `placement` holds for one posture.
    Place { posture: Posture, placement: Placement },

    /// Lists every language, and the codes of those typed at once.
    Languages,
    /// Switches a language on or off.
    EnableLanguage { code: String, on: bool },
    /// Makes a language the one in use.
    UseLanguage { code: String },
    /// Deletes an imported language.
    RemoveLanguage { code: String },

    /// Lists the learned words, addresses and shortcuts.
    Words,
    /// Adds a word, or an e-mail address.
    AddWord { word: String },
    /// Removes a learned word.
    RemoveWord { word: String },
    /// Says which words the system's personal dictionary holds now. They are the user's own until it drops them.
    SystemWords { words: Vec<String> },
    /// Removes an address.
    RemoveEmail { address: String },
    /// Adds a shortcut, in place of `replaces` if that is given.
    AddShortcut { shortcut: String, phrase: String, replaces: Option<String> },
    /// Removes a shortcut.
    RemoveShortcut { shortcut: String },
    /// Deletes all user data but the shortcuts.
    ForgetLearning,
    /// Puts an emoji first among the recent ones.
    NoteEmoji { emoji: String },

    /// Keeps a clip, if the history is on.
    Copy { text: String },
    /// Pins or unpins a clip.
    PinClip { text: String, pinned: bool },
    /// Removes a clip.
    RemoveClip { text: String },
    /// Removes every clip.
    ClearClips,
    /// Only drops the clips that have expired, as every request does.
    Expire,

    /// Replaces everything with the backup in the file.
    Restore,
    /// Adds the Gboard dictionary in the file.
    ImportGboard { skip_bad_lines: bool },
    /// Installs the pack in the file, and starts to use it.
    ImportPack,
    /// Makes the word list in the file a language with the keys and rules of the language `like`,
    /// or with keys of its own if it is in another alphabet.
    ImportWordList { name: String, like: String },

    /// Lists the licences of everything in the app.
    Notices,
    /// Finds the words of `text`, with up to `limit` corrections for each misspelt one.
    /// `language` is accepted beside the languages in use.
    CheckSpelling { text: String, language: String, limit: usize },
    /// Frees the memory of the spell checker.
    EndSpelling,
}
