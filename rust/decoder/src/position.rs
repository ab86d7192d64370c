//! Where a word stands, as the editor tells it.

/// The most preceding words that are read.
pub const MAX_CONTEXT_WORDS: usize = 8;

/// What precedes a word.
#[derive(Clone, Copy, Debug, Default)]
pub struct Context<'a> {
    /// The words of the sentence so far, oldest first. The last eight are read.
    pub words: &'a [&'a str],
    /// Whether `words` goes back to the start of the sentence.
    pub from_start: bool,
    /// Whether one space parts it from the word finished last, which may then be revised.
    pub follows_last: bool,
    /// Whether its first letter gets an automatic capital.
    pub capital: bool,
}

/// A word's context, and what its field allows. The default allows nothing.
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub struct Position<'a> {
    /// The words before it.
    pub context: Context<'a>,
    /// The text before it as it is written, as far back as it is known.
    pub text: &'a str,
    /// Whether a space will be put between `text` and the word.
    pub space_owed: bool,
    /// Whether it may be changed without being picked.
    pub prose: bool,
    /// Whether it may be learned.
    pub learns: bool,
    /// Whether the sentence model may read `text`.
    pub rescores: bool,
    /// Whether words are wanted before its first letter.
    pub predicts: bool,
}
