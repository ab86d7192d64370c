//! Backspace, and taking back what the last key did of its own accord.

use super::Engine;
use super::capitals::Case;
use super::text::last_deletable;
use super::word::Word;
use crate::EditorKey;

/// How to take back the last key. It lasts until the next one.
pub(super) struct Undo {
    /// The text that was replaced.
    pub(super) original: String,
    /// The text that replaced it, with any separator. It ends at the cursor.
    pub(super) entered: String,
    /// Whether the key changed text that was already there.
    changed: bool,
    /// Whether the decoder learned from it.
    pub(super) learned: bool,
    pub(super) kind: Undone,
}

/// What the key was.
pub(super) enum Undone {
    /// A separator, with the word that it ended.
    Word(Option<Word>),
    /// A glide, and the capitals of its word.
    Glide(Case),
    /// A second space that became a full stop.
    FullStop,
}

impl Engine {
    /// Replaces the last `bytes` before the cursor, and returns the way back.
    pub(super) fn replace_undoably(&mut self, bytes: usize, entered: String) -> Undo {
        let before = self.mirror.before();
        let original = before[before.len() - bytes..].to_owned();
        self.mirror.replace(bytes, &entered);
        Undo { changed: original != entered, original, entered, learned: false, kind: Undone::Word(None) }
    }

    pub(super) fn unlearn(&mut self, undo: &Undo) {
        self.decoder.unfollow_hands();
        if undo.learned {
            self.decoder.unlearn_last();
            self.unsaved = true;
        }
    }

    pub(super) fn backspace(&mut self) {
        self.space_pending = false;
        if let Some(undo) = self.undo.take() {
            // Whoever goes straight back to a word was not content with it.
            self.unlearn(&undo);
            if self.settings.undo_correction || !matches!(undo.kind, Undone::Word(_)) {
                return self.take_back(undo);
            }
        }
        if self.remove_letter() {
            return;
        }
        self.drop_word();
        self.previous = None;
        match last_deletable(self.mirror.before()).len() {
            _ if self.mirror.has_selection() => self.mirror.insert(""),
            // The editor may have something to delete that is not text, or text that it hides.
            0 => self.mirror.press(EditorKey::Backspace),
            bytes => self.mirror.delete(bytes),
        }
        self.revisit();
    }

    fn take_back(&mut self, undo: Undo) {
        self.mirror.replace(undo.entered.len(), &undo.original);
        self.drop_word();
        self.previous = None;
        match undo.kind {
            Undone::Word(Some(mut word)) => {
                if undo.changed {
                    word.refuse();
                }
                self.token_typed = word.typed;
                self.reopen(word);
            }
            Undone::Word(None) | Undone::Glide(_) | Undone::FullStop => {}
        }
    }

    /// Restores a word that was corrected at `.` or `:`, now that `next` shows the mark to be inside
    /// something like `tehsite.org`, `i.e.` or `https://`.
    pub(super) fn restore_token(&mut self, undo: &Undo, next: char) {
        let mark = undo.entered.chars().next_back();
        if let (Undone::Word(_), Some(mark @ ('.' | ':'))) = (&undo.kind, mark)
            && (next.is_alphanumeric() || next == '/')
        {
            self.unlearn(undo);
            self.mirror.replace(undo.entered.len(), &undo.original);
            self.mirror.insert_char(mark);
            self.drop_word();
        }
    }
}
