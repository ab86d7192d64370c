//! What a profile answers. The field names are the keys of the JSON.

use serde::Serialize;

use super::clipboard::Clipboard;
use super::failure::{BadLine, Cause};
use crate::settings::Settings;
use crate::user_data::{Emails, Recent};

/// The answer to a [`Request`](super::Request). In JSON it is its fields alone, or `null`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each answer's line explains its fields")]
pub enum Answer {
    /// The request was carried out, and has nothing to tell.
    Done,
    /// Every language, and the codes of those that are typed at once.
    #[non_exhaustive]
    Languages { languages: Vec<LanguageEntry>, in_use: Vec<String> },
    /// The user's own words, addresses and shortcuts.
    #[non_exhaustive]
    Words { words: Vec<String>, emails: Emails, shortcuts: Vec<ShortcutEntry> },
    /// How many words and shortcuts a backup or a dictionary brought.
    #[non_exhaustive]
    Added { words: usize, shortcuts: usize },
    /// The name and the size of a new language, and what its word list had to leave out.
    #[non_exhaustive]
    Installed {
        name: String,
        words: u32,
        #[serde(flatten)]
        skipped: Option<Skipped>,
    },
    /// The licences of everything in the app.
    #[non_exhaustive]
    Notices { notices: Vec<NoticeEntry> },
    /// Each word of a text that could be judged.
    #[non_exhaustive]
    Spelling { words: Vec<Verdict> },
}

/// A language in a list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LanguageEntry {
    /// What requests and settings call it.
    pub code: String,
    /// Its own name for itself.
    pub name: String,
    /// Whether the user brought it.
    pub imported: bool,
    /// Whether its pack no longer opens. It then has no name of its own, and can only be removed.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unreadable: bool,
}

/// A shortcut in a list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ShortcutEntry {
    /// What is typed.
    pub shortcut: String,
    /// What it stands for.
    pub phrase: String,
}

/// The entries of a word list that are no words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Skipped {
    /// How many there are.
    #[serde(rename = "skipped")]
    pub count: usize,
    /// The first hundred.
    pub bad_lines: Vec<BadLine>,
    /// The same in English.
    pub lines: Vec<String>,
}

/// Credit and terms for one part of the app.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct NoticeEntry {
    /// The heading that it stands under.
    pub subject: String,
    /// What is credited.
    pub source: String,
    /// The licence's name.
    pub licence: String,
    /// The notice that the licence asks for.
    pub text: String,
}

/// What the spell checker makes of one word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    /// Where it starts in the text, in UTF-16 units.
    pub start: u32,
    /// Its length in UTF-16 units.
    pub length: u32,
    /// If it is misspelt, what it may have been meant for, the likeliest first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub corrections: Option<Vec<String>>,
}

/// The small state that the screens and the keyboard's panels show.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Overview<'a> {
    /// The settings.
    pub settings: &'a Settings,
    /// A number that changes with the settings.
    pub settings_revision: u64,
    /// A number that changes when the user data is loaded or edited.
    pub data_revision: u64,
    /// The languages that are on, the one in use first.
    pub languages: Vec<LanguageEntry>,
    /// The emoji used last.
    pub emoji: &'a Recent<32>,
    /// The clips.
    pub clips: &'a Clipboard,
    /// What could not be loaded or saved.
    pub problem_codes: Vec<&'a Cause>,
    /// The same in English.
    pub problems: Vec<String>,
}
