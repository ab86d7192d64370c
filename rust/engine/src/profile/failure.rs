//! How a profile says no: codes for a shell to translate, each with an English sentence.

use std::fmt;
use std::io::ErrorKind;

use deft_import::{ImportError, Problem};
use serde::{Serialize, Serializer};

use super::store::StoreError;
use crate::format::FormatError;
use crate::user_data::{MAX_PHRASE_CHARS, MAX_SHORTCUT_CHARS, MAX_SHORTCUTS, ShortcutError};

/// Bad lines listed for one file.
const MAX_LINES: usize = 100;

/// What went wrong. In JSON, `"code"` names it and its fields stand beside that:
/// `{"code":"not_saved","subject":"words","reason":"storage_full"}`.
///
/// A `detail` is the English of a file's reader. No field quotes the user's text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each cause's sentence explains it")]
pub enum Cause {
    #[error("unlock the phone first")]
    Locked,
    #[error("{reason}")]
    Storage { reason: Reason },
    #[error(
        "{subject} could not be read, so Deft has set the damaged file aside and started afresh. \
         If you have a backup, you can restore it"
    )]
    SetAside { subject: Subject },
    #[error("{subject} could not be loaded, and changes are not saved: {reason}")]
    NotLoaded { subject: Subject, reason: Reason },
    #[error("{subject} could not be saved: {reason}")]
    NotSaved { subject: Subject, reason: Reason },
    #[error("the setting `{key}` cannot have this value")]
    BadSetting { key: String },
    #[error("the backup could not be made: {reason}")]
    BackupFailed { reason: Reason },
    #[error("this file cannot be restored: {reason}")]
    CannotRestore { reason: Reason },

    #[error("the language “{language}” could not be loaded: its file is missing")]
    LanguageMissing { language: String },
    #[error("the language “{language}” could not be loaded: {detail}")]
    LanguageUnreadable { language: String, detail: String },
    #[error("one language has to stay on. Switch on another first")]
    LastLanguage,
    #[error("this language cannot be used: {detail}")]
    BadPack { detail: String },
    #[error("this language cannot be used: its name must have 1 to {max} characters")]
    BadLanguageName { max: usize },
    #[error("this language cannot be used: it has no words")]
    EmptyPack,
    #[error("Deft keeps up to {max} imported languages, of {max_mb} MB in all")]
    LanguagesFull { max: usize, max_mb: u64 },

    #[error("a word has no spaces. For a phrase, add a shortcut")]
    WordHasSpace,
    #[error("a word needs at least one letter")]
    NoLetter,
    #[error("the word is too long, or holds a character that cannot be typed")]
    BadWord,
    #[error("the list of your words is full")]
    WordsFull,
    #[error("the address is too long")]
    AddressTooLong,
    #[error("the list of your e-mail addresses is full")]
    AddressesFull,
    #[error("you already have this shortcut")]
    ShortcutExists,
    #[error("this shortcut already stands for another text")]
    ShortcutTaken,
    #[error("{}", ShortcutError::Shortcut)]
    BadShortcut { max: usize },
    #[error("{}", ShortcutError::Phrase)]
    BadPhrase { max: usize },
    #[error("{}", ShortcutError::Full)]
    ShortcutsFull { max: usize },

    #[error("this dictionary is empty")]
    DictionaryEmpty,
    #[error("a dictionary may have up to {max} entries. Import a longer list of words as a language")]
    DictionaryTooLong { max: usize },
    #[error("this file cannot be imported as it is")]
    BadLines,
    #[error("{detail}")]
    Unreadable { detail: String },
}

impl From<ShortcutError> for Cause {
    fn from(error: ShortcutError) -> Self {
        match error {
            ShortcutError::Shortcut => Self::BadShortcut { max: MAX_SHORTCUT_CHARS },
            ShortcutError::Phrase => Self::BadPhrase { max: MAX_PHRASE_CHARS },
            ShortcutError::Full => Self::ShortcutsFull { max: MAX_SHORTCUTS },
        }
    }
}

impl From<StoreError> for Cause {
    fn from(error: StoreError) -> Self {
        Self::Storage { reason: error.into() }
    }
}

/// One of the stored files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Subject {
    /// The settings.
    Settings,
    /// The user data.
    Words,
    /// The clipboard's history.
    Clips,
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Settings => "your settings",
            Self::Words => "your words",
            Self::Clips => "your clips",
        })
    }
}

/// Why a file could not be read or written. It has no path: that of an app's private file means
/// nothing to a phone's owner. In JSON it is `storage_full`, `storage_error`, `foreign`, `damaged`,
/// `newer` or `too_large`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Reason {
    /// There is no room.
    #[error("the phone’s storage is full")]
    StorageFull,
    /// The system refused, in these words.
    #[error("the phone’s storage reports “{0}”")]
    StorageError(String),
    /// A file that Deft keeps is at fault.
    #[error("the stored file cannot be used, as {0}")]
    StoredFile(FormatError),
    /// The file that is being restored or made is at fault.
    #[error("{0}")]
    File(FormatError),
}

impl From<StoreError> for Reason {
    fn from(error: StoreError) -> Self {
        match error {
            StoreError::Io { cause, .. } => match cause.kind() {
                ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Self::StorageFull,
                _ => Self::StorageError(cause.to_string()),
            },
            StoreError::Format { cause, .. } => Self::StoredFile(cause),
        }
    }
}

impl Serialize for Reason {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(match self {
            Self::StorageFull => "storage_full",
            Self::StorageError(_) => "storage_error",
            Self::StoredFile(error) | Self::File(error) => match error {
                FormatError::Foreign(_) => "foreign",
                FormatError::Checksum | FormatError::Content => "damaged",
                FormatError::Newer { .. } => "newer",
                FormatError::TooLarge(_) => "too_large",
            },
        })
    }
}

/// A line that an import could not take.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct BadLine {
    /// Its number, from 1, unless the whole file is at fault.
    pub line: Option<usize>,
    /// What is wrong with it.
    #[serde(flatten)]
    pub cause: Cause,
}

impl From<&Problem> for BadLine {
    fn from(problem: &Problem) -> Self {
        Self { line: problem.line, cause: Cause::Unreadable { detail: problem.cause.clone() } }
    }
}

/// As many of `all` as are listed, and a sentence for each.
pub(super) fn listed(all: impl IntoIterator<Item = BadLine>) -> (Vec<BadLine>, Vec<String>) {
    let bad_lines: Vec<_> = all.into_iter().take(MAX_LINES).collect();
    let in_english = |BadLine { line, cause }: &BadLine| match line {
        Some(line) => sentence(format_args!("line {line}: {cause}")),
        None => sentence(cause),
    };
    let sentences = bad_lines.iter().map(in_english).collect();
    (bad_lines, sentences)
}

/// `words` with a capital and a full stop.
pub(super) fn sentence(words: impl fmt::Display) -> String {
    let words = words.to_string();
    let mut letters = words.trim_end_matches('.').chars();
    let capital = letters.next().into_iter().flat_map(char::to_uppercase);
    capital.chain(letters).chain(['.']).collect()
}

/// Why a request changed nothing.
#[derive(Debug, Serialize, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Failure {
    /// What went wrong.
    #[serde(flatten)]
    pub cause: Cause,
    /// The cause in one or two English sentences.
    pub message: String,
    /// For an import, the first hundred bad lines.
    pub bad_lines: Box<[BadLine]>,
    /// The bad lines in English: each with its number and cause.
    pub lines: Vec<String>,
    /// Whether the file has good lines too, which can be imported alone.
    pub can_skip: bool,
}

impl Failure {
    pub(super) fn of_lines(all: impl IntoIterator<Item = BadLine>, can_skip: bool) -> Self {
        let (bad_lines, mut lines) = listed(all);
        if lines.len() == MAX_LINES {
            lines.push(format!("Only the first {MAX_LINES} bad lines are listed."));
        }
        Self { bad_lines: bad_lines.into(), lines, can_skip, ..Cause::BadLines.into() }
    }
}

impl From<Cause> for Failure {
    fn from(cause: Cause) -> Self {
        Self { message: sentence(&cause), cause, bad_lines: Box::default(), lines: Vec::new(), can_skip: false }
    }
}

impl From<StoreError> for Failure {
    fn from(error: StoreError) -> Self {
        Cause::from(error).into()
    }
}

impl From<ImportError> for Failure {
    fn from(error: ImportError) -> Self {
        Self::of_lines(error.problems().iter().map(BadLine::from), false)
    }
}
