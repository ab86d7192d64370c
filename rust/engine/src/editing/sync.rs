//! Keeping in step with an editor that may change the text behind the keyboard's back.

use super::Engine;
use super::capitals::ShiftKey;
use super::mirror::Mirror;
use crate::{Event, Field, Selection, Surroundings};

/// The last key, kept for as long as the editor may turn its edits down.
pub(super) struct Attempt {
    pub(super) event: Event,
    pub(super) shift_key: ShiftKey,
}

impl Engine {
    /// Some editors restart input after every letter, so the word in progress survives a restart
    /// that shows the same field with the same text.
    pub(super) fn start(&mut self, field: Field, selection: Option<Selection>, text: &Surroundings) {
        let resumes = field == self.field && self.mirror.agrees_with(text) && self.holds_state(text);
        if !resumes {
            self.finish();
            self.field = field;
        }
        self.mirror.start(selection, text);
        self.revisit();
    }

    pub(super) fn finish(&mut self) {
        self.note_address();
        self.forget_position();
        self.mirror = Mirror::default();
        self.shift_key = ShiftKey::default();
        self.refusals.clear();
        self.corrections.clear();
        self.response.preview = None;
    }

    /// Takes text that was read again, and starts afresh if it is not what was thought.
    pub(super) fn read(&mut self, text: &Surroundings) {
        if self.mirror.agrees_with(text) && self.holds_state(text) {
            return self.mirror.load(text);
        }
        if text.before.as_deref() == Some("") && self.mirror.after().is_empty() && text.after.as_deref() == Some("") {
            // The field was sent and cleared.
            self.note_address();
        }
        self.resync(text);
    }

    fn resync(&mut self, text: &Surroundings) {
        self.forget_position();
        self.mirror.load(text);
        self.revisit();
    }

    /// Does the last key again, on the text that the editor really has.
    pub(super) fn retry(&mut self, text: &Surroundings) {
        let attempt = self.attempt.take();
        if let Some(undo) = self.undo.take() {
            self.unlearn(&undo);
        }
        self.mirror.lose_cursor();
        self.resync(text);
        // A suggestion was for the text that has gone.
        if let Some(attempt) = attempt.filter(|attempt| !matches!(attempt.event, Event::Pick(_) | Event::PickEmoji)) {
            self.shift_key = attempt.shift_key;
            self.act(&attempt.event);
        }
    }

    /// Whether everything that the engine may yet replace is in `text`.
    fn holds_state(&self, text: &Surroundings) -> bool {
        let before = text.before.as_deref().unwrap_or_default();
        let after = text.after.as_deref().unwrap_or_default();
        let word = self.word.as_ref().is_none_or(|word| {
            before.ends_with(&word.shown) && after.starts_with(&self.mirror.after()[..word.tail_bytes])
        });
        word && self.undo.as_ref().is_none_or(|undo| before.ends_with(&undo.entered))
    }

    /// Drops all that is tied to where the cursor was.
    pub(super) fn forget_position(&mut self) {
        self.drop_word();
        self.previous = None;
        self.undo = None;
        self.space_pending = false;
        self.space_ms = None;
        self.token_typed = false;
        self.token_capitalised = false;
    }
}
