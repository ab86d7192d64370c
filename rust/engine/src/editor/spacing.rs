//! Spaces: the automatic one after a picked or glided word, and the full stop from two.
//!
//! An automatic space is only owed, not typed, until the next character shows that it is wanted.
//! So punctuation never has to delete one, and no message ends in one.

use deft_text::{is_apostrophe, is_closer, is_emoji, is_letter_or_digit, is_opener, is_trailing_mark, last_token};

use super::mirror::Mirror;
use crate::field::FieldKind;

/// Two spaces within this time make a full stop: a little over two key presses of a slow typist.
const DOUBLE_SPACE_MS: u64 = 800;

/// What the last key left behind.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Spacing {
    #[default]
    Settled,
    /// It entered a whole word, and a space is owed before the next.
    Owed,
    /// It typed a space at this time.
    Typed(u64),
}

impl Spacing {
    pub(super) fn is_owed(self) -> bool {
        self == Self::Owed
    }

    /// Whether a space now would be the second of a quick pair after a word.
    pub(super) fn ends_sentence(self, mirror: &Mirror, now_ms: u64) -> bool {
        let ends_word = |c: char| is_letter_or_digit(c) || is_emoji(c) || c == '%';
        matches!(self, Self::Typed(ms) if now_ms.saturating_sub(ms) <= DOUBLE_SPACE_MS)
            && mirror
                .before()
                .strip_suffix(' ')
                .is_some_and(|text| text.trim_end_matches(is_closer).ends_with(ends_word))
    }

    /// Another key was pressed, so the next space is not the second of a pair.
    pub(super) fn interrupt(&mut self) {
        if !self.is_owed() {
            *self = Self::Settled;
        }
    }

    /// Types the space that is owed, if one is.
    pub(super) fn pay(&mut self, mirror: &mut Mirror) {
        if std::mem::take(self).is_owed() {
            mirror.insert(" ");
        }
    }

    /// Settles the space that may be owed, now that `next` follows. Returns whether `next` goes on
    /// with the word before instead.
    pub(super) fn settle(&mut self, next: char, mirror: &mut Mirror) -> bool {
        let joins = self.is_owed() && (is_apostrophe(next) || matches!(next, '-' | '/' | '_' | '@' | '\n'));
        if joins {
            *self = Self::Settled;
        } else if !is_trailing_mark(next) || next == '"' && !in_quotation(mirror.before()) {
            self.pay(mirror);
        }
        joins
    }

    /// Whether a whole word entered now would run into the text before it.
    pub(super) fn is_needed(self, mirror: &Mirror, kind: FieldKind) -> bool {
        let token = last_token(mirror.before());
        match kind {
            FieldKind::Text => {
                let joins = |c| is_apostrophe(c) || matches!(c, '-' | '/' | '@' | '#' | '_');
                self.is_owed() || !(token.chars().all(is_opener) || token.ends_with(joins))
            }
            _ => token.ends_with(is_letter_or_digit),
        }
    }

    /// After a whole word was entered: owes a space, or types it if another word follows directly.
    pub(super) fn follow_word(&mut self, mirror: &mut Mirror, kind: FieldKind) {
        if kind != FieldKind::Text || mirror.before().ends_with(is_apostrophe) {
            return;
        }
        if mirror.after().starts_with(is_letter_or_digit) {
            mirror.insert(" ");
        } else {
            *self = Self::Owed;
        }
    }
}

fn in_quotation(text: &str) -> bool {
    text.rsplit('\n').next().unwrap_or_default().matches('"').count() % 2 == 1
}
