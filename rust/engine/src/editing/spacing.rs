//! Spaces: the automatic one after a picked or glided word, and the full stop from two.
//!
//! An automatic space is only owed, not typed, until the next character shows that it is wanted.
//! So punctuation never has to delete one, and no message ends in one.

use super::Engine;
use super::text::{is_apostrophe, is_closer, is_emoji, is_opener, is_trailing_mark, last_token};
use super::undo::Undone;
use crate::FieldKind;

/// Two spaces within this time make a full stop: a little over two key presses of a slow typist.
const DOUBLE_SPACE_MS: u64 = 800;

impl Engine {
    pub(super) fn space(&mut self) {
        let quick = self.space_ms.is_some_and(|ms| self.now_ms.saturating_sub(ms) <= DOUBLE_SPACE_MS);
        self.shift_key.spend();
        self.space_pending = false;
        self.undo = None;
        if quick && self.may_end_sentence() {
            self.drop_word();
            let mut undo = self.replace_undoably(' '.len_utf8(), ". ".to_owned());
            undo.kind = Undone::FullStop;
            self.undo = Some(undo);
            return;
        }
        self.note_address();
        self.end_word(" ");
        self.token_typed = false;
        self.typed_space = true;
    }

    fn may_end_sentence(&self) -> bool {
        let ends_word = |c: char| c.is_alphanumeric() || is_emoji(c) || c == '%';
        let text = self.mirror.before().strip_suffix(' ');
        self.settings.double_space_period
            && self.field.kind() == FieldKind::Text
            && text.is_some_and(|text| text.trim_end_matches(is_closer).ends_with(ends_word))
    }

    /// Settles the space that may be owed, now that `next` follows.
    pub(super) fn settle_space(&mut self, next: char) {
        if !self.space_pending {
            return;
        }
        let opens_quote = next == '"' && !self.in_quotation();
        if is_apostrophe(next) || matches!(next, '-' | '/' | '_' | '@' | '\n') {
            self.space_pending = false;
            self.drop_word();
        } else if opens_quote || !is_trailing_mark(next) {
            self.space_pending = false;
            self.mirror.insert(" ");
        }
    }

    fn in_quotation(&self) -> bool {
        let line = self.mirror.before().rsplit('\n').next().unwrap_or_default();
        line.matches('"').count() % 2 == 1
    }

    /// Whether a whole word entered now would run into the text before it.
    pub(super) fn needs_space(&self) -> bool {
        let before = self.mirror.before();
        let token = last_token(before);
        match self.field.kind() {
            FieldKind::Text => {
                let joins = |c| is_apostrophe(c) || matches!(c, '-' | '/' | '@' | '#' | '_');
                self.space_pending || !(token.chars().all(is_opener) || token.ends_with(joins))
            }
            _ => token.ends_with(char::is_alphanumeric),
        }
    }

    /// After a whole word was entered: owes a space, or types it if another word follows directly.
    pub(super) fn space_after_word(&mut self) {
        if self.field.kind() != FieldKind::Text || self.mirror.before().ends_with(is_apostrophe) {
            return;
        }
        if self.mirror.after().starts_with(char::is_alphanumeric) {
            self.mirror.insert(" ");
        } else {
            self.space_pending = true;
        }
    }
}
