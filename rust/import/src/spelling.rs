//! What counts as a word.

use std::borrow::Cow;

use deft_lexicon::{MAX_WORD_LETTERS, Rules};
use deft_text::{has_letter, is_joiner, is_letter_or_digit};

/// Why some text cannot be a word of a pack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotAWord {
    /// It is empty, a number or punctuation.
    NoLetter,
    /// It has white space.
    Phrase,
    /// It has something other than letters, digits, dots, and joiners such as apostrophes and hyphens.
    Symbol,
    /// It is longer than a pack allows.
    TooLong,
}

impl NotAWord {
    /// The first symbol of `text` that no word may have.
    pub fn symbol(text: &str) -> Option<char> {
        text.trim().chars().find(|&c| !belongs(c) && !matches!(c, '’' | '‘'))
    }

    /// The reason, for a report.
    pub fn reason(self) -> &'static str {
        match self {
            Self::NoLetter => "has no letter",
            Self::Phrase => "is several words",
            Self::Symbol => "has a symbol that is no part of a word",
            Self::TooLong => "is over the limit of 48 characters",
        }
    }
}

/// `text` as a pack spells it: trimmed, with straight apostrophes and no invisible characters.
pub fn spelling<'a>(text: &'a str, rules: &Rules) -> Result<Cow<'a, str>, NotAWord> {
    let mut word = Cow::Borrowed(text.trim());
    if !word.is_ascii() {
        let invisible = |c| matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}');
        word = word.replace(invisible, "").trim().replace(['’', '‘'], "'").into();
    }
    let too_long = |text: &str| text.chars().count() > MAX_WORD_LETTERS;
    if !has_letter(&word) {
        Err(NotAWord::NoLetter)
    } else if word.contains(char::is_whitespace) {
        Err(NotAWord::Phrase)
    } else if !word.chars().all(belongs) {
        Err(NotAWord::Symbol)
    } else if too_long(&word) || !rules.folds.is_empty() && too_long(&rules.key(&word)) {
        Err(NotAWord::TooLong)
    } else {
        Ok(word)
    }
}

fn belongs(c: char) -> bool {
    is_letter_or_digit(c) || is_joiner(c) || c == '.'
}
