//! Sliding the cursor, and deleting whole words.

use unicode_segmentation::UnicodeSegmentation;

use super::Engine;
use super::text::last_token;
use crate::{EditorKey, READ_UNITS};

impl Engine {
    /// Moves by whole characters as a reader sees them, no further than the text that is known.
    pub(super) fn move_cursor(&mut self, by: i32) {
        if by == 0 {
            return;
        }
        self.forget_position();
        // The first step only collapses a selection.
        let steps = (by.unsigned_abs() as usize).min(READ_UNITS);
        let beyond = steps - usize::from(self.mirror.has_selection());
        if !self.mirror.knows_offset() {
            // An arrow key at the edge of a field would move the focus out of it.
            let at_start = self.mirror.reaches_start() && self.mirror.before().is_empty();
            let key = if by < 0 { EditorKey::Left } else { EditorKey::Right };
            if !(by < 0 && at_start) {
                (0..steps).for_each(|_| self.mirror.press(key));
                self.mirror.lose_text();
            }
        } else if by < 0 {
            let passed = self.mirror.before().graphemes(true).rev().take(beyond);
            self.mirror.step_back(passed.map(str::len).sum());
        } else {
            let passed = self.mirror.after().graphemes(true).take(beyond);
            self.mirror.step_forward(passed.map(str::len).sum());
        }
        self.revisit();
    }

    /// Deletes words with their punctuation and the space after them. A selection counts as one.
    pub(super) fn delete_words(&mut self, count: u32) {
        if count == 0 {
            return;
        }
        if let Some(undo) = self.undo.take() {
            self.unlearn(&undo);
        }
        self.forget_position();
        if self.mirror.before().is_empty() {
            return self.backspace();
        }
        let count = (count as usize).min(READ_UNITS) - usize::from(self.mirror.has_selection());
        let before = self.mirror.before();
        let kept = (0..count).fold(before, |text, _| {
            let text = text.trim_end();
            &text[..text.len() - last_token(text).len()]
        });
        self.mirror.replace(before.len() - kept.len(), "");
        self.revisit();
    }
}
