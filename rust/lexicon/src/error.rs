//! Why a pack cannot be opened or built.

use std::path::PathBuf;

/// A pack that cannot be opened.
#[derive(Debug, thiserror::Error)]
#[error("{}{fault}", path.as_ref().map(|path| format!("{}: ", path.display())).unwrap_or_default())]
#[non_exhaustive]
pub struct PackError {
    /// The file, if the pack came from one by name.
    pub path: Option<PathBuf>,
    /// What is wrong.
    pub fault: PackFault,
}

/// What is wrong with a pack.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PackFault {
    /// The file is missing or unreadable.
    #[error("cannot read the pack: {0}")]
    Unreadable(std::io::Error),
    /// The file does not start as a pack does.
    #[error("not a Deft pack; lexicon-build makes one from a word list")]
    NotAPack,
    /// A later release wrote the pack.
    #[error("the pack has format version {found}, newer than the {supported} that this Deft reads; update Deft")]
    Newer {
        /// The pack's version.
        found: u32,
        /// The newest version that this release reads.
        supported: u32,
    },
    /// The end is missing.
    #[error("the pack is truncated: {found} of {expected} bytes; copy it again")]
    Truncated {
        /// Bytes present.
        found: u64,
        /// Bytes needed.
        expected: u64,
    },
    /// The content is not what was written, or makes no sense.
    #[error("the pack is damaged: {0}")]
    Damaged(&'static str),
}

impl From<PackFault> for PackError {
    fn from(fault: PackFault) -> Self {
        Self { path: None, fault }
    }
}

/// Content that does not fit in a pack.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// A word has no letters, has white space or a control character, or is too long.
    #[error("word {} is not 1 to {} characters without spaces", .0 + 1, crate::MAX_WORD_LETTERS)]
    BadWord(usize),
    /// A spelling is listed twice.
    #[error("word {} repeats an earlier word", .0 + 1)]
    Repeated(usize),
    /// The words use too many different characters.
    #[error("the words use {0} different characters; a pack holds at most 255")]
    TooManyCharacters(usize),
    /// An n-gram has too long a history or names no word.
    #[error("n-gram context {} has too long a history or an unknown word", .0 + 1)]
    BadNgram(usize),
    /// A rule or a size is beyond the format's limits.
    #[error("the pack cannot be built: {0}")]
    Limit(&'static str),
}
