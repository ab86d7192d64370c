//! Taking back what the last key did of its own accord.

use deft_decoder::Point;
use deft_text::{is_letter, is_letter_or_digit};

use super::mirror::Mirror;
use super::token::Token;

/// What the key was.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    /// A separator that ended a word or a shortcut.
    Separator,
    Glide,
    /// A second space or a mark, which changed the space before it.
    AfterSpace,
}

/// How to take back the last key. It lasts until the next one.
pub(super) struct Undo {
    pub(super) cause: Cause,
    /// The text that was replaced.
    original: String,
    /// The text that replaced it, with any separator. It ends at the cursor.
    entered: String,
    /// Whether the key changed text that was already there.
    pub(super) changed: bool,
    /// The token that the key ended.
    pub(super) token: Token,
    /// The key's tap, if it was not hit exactly.
    pub(super) tap: Option<Point>,
}

impl Undo {
    /// Replaces the last `bytes` before the cursor with `text`, and returns the way back.
    pub(super) fn replace(mirror: &mut Mirror, bytes: usize, text: String, cause: Cause) -> Self {
        let original = mirror.before()[mirror.before().len() - bytes..].to_owned();
        mirror.replace(bytes, &text);
        Self { cause, changed: original != text, original, entered: text, token: Token::Found, tap: None }
    }

    /// Notes that the same key also entered `text`.
    pub(super) fn extend(&mut self, text: &str) {
        self.entered.push_str(text);
    }

    pub(super) fn entered(&self) -> &str {
        &self.entered
    }

    /// Puts the text back as it was before the key.
    pub(super) fn revert(&self, mirror: &mut Mirror) {
        mirror.replace(self.entered.len(), &self.original);
    }

    /// The tap on the mark that ended a word, if `next` is a letter that follows it directly.
    pub(super) fn doubtful_tap(&self, next: char) -> Option<Point> {
        self.tap.filter(|_| self.cause == Cause::Separator && is_letter(next))
    }

    /// The `.` or `:` at which a word was ended, if `next` shows it to be inside something like
    /// `tehsite.org`, `i.e.` or `https://`.
    pub(super) fn inner_mark(&self, next: char) -> Option<char> {
        let mark = self.entered.chars().next_back().filter(|mark| matches!(mark, '.' | ':'));
        mark.filter(|_| self.cause == Cause::Separator && (is_letter_or_digit(next) || next == '/'))
    }
}
