//! Keeping the decoder's word and the text of the field in step, key by key.

use deft_decoder::{
    Capital, Case, Decoder, Keystroke, MAX_TOUCHES, Point, Position, Slot, SlotKind, Stage, StrokePoint, Touch, Word,
};
use deft_text::{
    first_part, is_apostrophe, is_emoji, is_hyphen, is_trailing_mark, last_deletable, last_part, last_token,
    unpunctuated,
};

use super::cursor;
use super::document::Document;
use super::marks::closes;
use super::sentence::passes_capital_on;
use super::spacing::Spacing;
use super::token::Token;
use super::undo::{Cause, Undo};
use crate::event::Surroundings;
use crate::field::{Capitals, EnterAction, FieldKind};
use crate::response::{Edit, EditorKey};
use crate::user_data::Shortcuts;

pub(super) struct Writer {
    decoder: Decoder,
    document: Document,
    pub(super) shortcuts: Shortcuts,
    token: Token,
    undo: Option<Undo>,
    /// Whether the last undo took back a space, which may have been all that was wanted.
    undid_space: bool,
}

impl Writer {
    pub(super) fn new(decoder: Decoder) -> Self {
        Self {
            decoder,
            document: Document::default(),
            shortcuts: Shortcuts::default(),
            token: Token::default(),
            undo: None,
            undid_space: false,
        }
    }

    pub(super) fn decoder(&self) -> &Decoder {
        &self.decoder
    }

    /// The decoder, for what leaves the text of its word as it is.
    pub(super) fn decoder_mut(&mut self) -> &mut Decoder {
        &mut self.decoder
    }

    pub(super) fn document(&self) -> &Document {
        &self.document
    }

    /// The document, for what leaves the text at the cursor as it is.
    pub(super) fn document_mut(&mut self) -> &mut Document {
        &mut self.document
    }

    /// Whether the text since the last space was typed here, and not merely found.
    pub(super) fn typed_token(&self) -> bool {
        self.token.is_typed()
    }

    /// What the last key entered of its own accord.
    pub(super) fn last_entered(&self) -> Option<&str> {
        self.undo.as_ref().map(Undo::entered)
    }

    /// Tells the decoder of the word that starts at the cursor, unless it knows.
    pub(super) fn prepare(&mut self, predicts: bool) {
        let is_ready = match self.decoder.stage() {
            Stage::Typing | Stage::Predicting => true,
            Stage::Begun => !predicts,
            Stage::Idle | Stage::Glided(_) => false,
        };
        if !is_ready {
            self.document.with_position(0, &mut self.decoder, |decoder, mut position| {
                position.predicts = predicts;
                decoder.begin(&position);
            });
        }
    }

    /// Takes up the word that the cursor is in or behind, as read from the field.
    pub(super) fn revisit(&mut self) {
        let Document { mirror, field, spacing, .. } = &self.document;
        if self.decoder.word().is_some() || spacing.is_owed() || mirror.has_selection() || !field.has_words() {
            return;
        }
        let (head, tail) = (last_part(mirror.before()), first_part(mirror.after()));
        if !head.is_empty() && head.chars().chain(tail.chars()).nth(MAX_TOUCHES - 1).is_none() {
            self.document.with_position(head.len(), &mut self.decoder, |decoder, position| {
                decoder.resume(&position, head, tail)
            });
        }
    }

    /// Lets `change` do anything to the document or the decoder, then starts afresh at the cursor.
    pub(super) fn relocate(&mut self, change: impl FnOnce(&mut Document, &mut Decoder)) {
        self.decoder.abandon_word();
        self.leave_word();
        (self.document.spacing, self.token) = (Spacing::Settled, Token::Found);
        change(&mut self.document, &mut self.decoder);
        self.revisit();
    }

    /// Leaves the word in progress and the one before as they stand, for good.
    pub(super) fn leave_word(&mut self) {
        self.decoder.leave_word();
        self.decoder.leave_previous();
        self.undo = None;
    }

    /// Whether everything that may yet be replaced is in `text`.
    pub(super) fn is_held_by(&self, text: &Surroundings) -> bool {
        let (before, after) = (text.before.as_deref().unwrap_or_default(), text.after.as_deref().unwrap_or_default());
        self.document.mirror.agrees_with(text)
            && self.decoder.word().is_none_or(|word| before.ends_with(word.head()) && after.starts_with(word.tail()))
            && self.last_entered().is_none_or(|entered| before.ends_with(entered))
    }

    /// Gives up the undo of text that has left the mirror.
    pub(super) fn expire_undo(&mut self) {
        self.undo.take_if(|undo| !self.document.mirror.before().ends_with(undo.entered()));
    }

    /// Takes back what the last key taught, and returns the way to take back its text.
    pub(super) fn unlearn(&mut self) -> Option<Undo> {
        let undo = self.undo.take()?;
        if undo.cause != Cause::AfterSpace {
            self.decoder.take_back();
        }
        Some(undo)
    }

    /// What every character does before it is typed.
    fn before_character(&mut self, c: char) {
        if self.undo.as_ref().is_some_and(|undo| undo.doubtful_tap(c).is_some() || undo.inner_mark(c).is_some())
            && let Some(undo) = self.unlearn()
        {
            self.reconsider_mark(&undo, c);
        }
        self.undo = None;
        if self.document.spacing.settle(c, &mut self.document.mirror, self.decoder.conventions()) {
            self.decoder.leave_word();
        }
        if self.document.mirror.has_selection() {
            self.document.mirror.insert("");
            self.revisit();
        }
        if self.token.extend(c, &mut self.document.mirror, self.decoder.rules()) {
            self.decoder.leave_word();
        }
    }

    /// Reads the mark that ended a word again, now that `next` follows it directly: its tap was a
    /// letter, or it is inside an address, whose letters are then the keys that were hit.
    fn reconsider_mark(&mut self, undo: &Undo, next: char) {
        let mark = undo.entered().chars().next_back().unwrap_or_default().to_string();
        self.reopen(undo, false);
        let as_letter = undo.doubtful_tap(next).and_then(|tap| Some((tap, self.decoder.letter_for_mark(tap)?)));
        if let Some((tap, letter)) = as_letter.filter(|_| self.decoder.word().is_some()) {
            self.letter(Keystroke::new(Touch::Tap(tap), letter, Capital::None));
        } else if undo.inner_mark(next).is_some() {
            self.leave_as_hit();
            self.document.mirror.insert(&mark);
        } else {
            self.end_word(&mark, None);
        }
    }

    /// Notes that the mark just typed came from a tap that a letter may yet claim.
    pub(super) fn note_tap_on_mark(&mut self, tap: Point) {
        self.undo.iter_mut().for_each(|undo| undo.tap = Some(tap));
    }

    /// Leaves the word in progress as the keys that were hit, because it is no word of prose.
    fn leave_as_hit(&mut self) {
        if let Some(bytes) = self.decoder.word().filter(|word| word.is_typed()).map(|word| word.head().len()) {
            self.document.mirror.replace(bytes, self.decoder.show_keys_hit().head());
        }
        self.decoder.leave_word();
    }

    /// Types one letter.
    pub(super) fn letter(&mut self, key: Keystroke) {
        self.before_character(key.literal());
        if key.capital() == Capital::Automatic && self.document.field.capitals != Capitals::Characters {
            self.token = Token::Capitalised;
        }
        // A capital after a hyphen starts a word of its own: `WLAN-Passwort`, `Jean-Pierre`.
        if key.capital() == Capital::Shifted && self.decoder.word().is_some_and(|word| word.head().ends_with(is_hyphen))
        {
            self.decoder.leave_word();
            self.decoder.leave_previous();
        }
        let shown_bytes = match self.decoder.word() {
            Some(word) => word.has_room().then_some(word.head().len()),
            None => {
                (self.document.field.has_words() && last_part(self.document.mirror.before()).is_empty()).then_some(0)
            }
        };
        let Some(shown_bytes) = shown_bytes else {
            self.decoder.leave_word();
            self.document.mirror.insert_char(key.literal());
            return self.revisit();
        };
        self.prepare(false);
        self.document.mirror.replace(shown_bytes, self.decoder.type_key(key).head());
        self.settle_space();
    }

    /// Parts the word in progress at a tap that the later ones have shown to be a space.
    fn settle_space(&mut self) {
        let shown_bytes = self.decoder.word().map_or(0, |word| word.head().len());
        let Some(keys) = self.decoder.take_settled_space() else { return };
        self.document.mirror.replace(shown_bytes, self.decoder.word().map_or("", Word::head));
        self.end_word(" ", keys.first().and_then(Keystroke::tap));
        keys.into_iter().skip(1).for_each(|key| self.letter(key));
    }

    /// Reads the tap that typed the last space as the last letter of its word, if it was one. Returns the way back.
    fn lengthen_previous(&mut self) -> Option<Undo> {
        let previous =
            self.decoder.previous_text().filter(|_| self.last_entered().is_some_and(|text| text.ends_with(' ')))?;
        let entry = self.document.preceding(0).ends_with_word(previous).then(|| self.decoder.lengthen_previous())??;
        Some(Undo::replace(&mut self.document.mirror, entry.replaced_bytes, entry.text, Cause::AfterSpace))
    }

    /// Enters `text` as it is: `typed` on a key, or else pasted. Punctuation and emoji end the word
    /// before them with its correction; digits and other symbols show that it is not an ordinary word.
    pub(super) fn text(&mut self, text: &str, typed: bool) {
        if let Some(first) = text.chars().next() {
            let is_mark = is_trailing_mark(first) && text.len() == first.len_utf8();
            if !is_mark && is_trailing_mark(first) {
                self.document.spacing = Spacing::Settled;
            }
            let closes = closes(first, self.document.mirror.before(), self.decoder.conventions()) == Some(true);
            if is_mark && !is_apostrophe(first) {
                self.lengthen_previous();
            }
            if is_mark && self.undid_space {
                self.decoder.withdraw_refusal();
            }
            self.before_character(first);
            if is_mark || closes && typed || is_emoji(first) || first.is_whitespace() || first == '—' {
                self.end_word(text, None);
                // Backspace takes one character off a clip, not the whole of it.
                self.undo.take_if(|_| last_deletable(text) != text);
            } else {
                match is_hyphen(first) || !typed {
                    true => self.decoder.leave_word(),
                    false => self.leave_as_hit(),
                }
                self.document.mirror.insert(text);
            }
            self.decoder.leave_previous();
        }
        if !typed {
            self.token = Token::Found;
        }
        self.revisit();
    }

    /// The space bar, with its `tap` if it was not hit exactly.
    pub(super) fn space(&mut self, tap: Option<Point>, now_ms: u64) {
        if let Some(mut undo) = self.lengthen_previous() {
            undo.extend(" ");
            self.document.mirror.insert(" ");
            (self.undo, self.document.spacing) = (Some(undo), Spacing::Typed(now_ms));
            return;
        }
        let token = last_token(self.document.mirror.before());
        if self.token == Token::Capitalised && passes_capital_on(token, &self.decoder) {
            self.document.mirror.replace(token.len(), &token.to_lowercase());
            self.decoder.leave_word();
        }
        let Document { mirror, field, settings, spacing } = &mut self.document;
        let spacing = std::mem::take(spacing);
        self.undo = None;
        if settings.double_space_period && field.kind() == FieldKind::Text && spacing.ends_sentence(mirror, now_ms) {
            self.decoder.leave_word();
            self.undo = Some(Undo::replace(mirror, ' '.len_utf8(), ". ".to_owned(), Cause::AfterSpace));
        } else {
            self.end_word(" ", tap);
            (self.document.spacing, self.token) = (Spacing::Typed(now_ms), Token::Found);
        }
    }

    pub(super) fn enter(&mut self, action: EnterAction) {
        (self.document.spacing, self.undo) = (Spacing::Settled, None);
        let action = action.id();
        if action.is_none() && self.document.field.multi_line {
            self.end_word("\n", None);
            self.document.mirror.note_line_break();
        } else {
            if self.decoder.word().is_some() {
                self.end_word("", None);
            }
            self.undo = None;
            self.document.mirror.send(action.map_or(Edit::Key(EditorKey::Enter), Edit::Action));
            self.document.mirror.ask_to_read();
        }
        self.decoder.leave_previous();
        self.token = Token::Found;
    }

    /// The shortcut that ends at the cursor, as its length in bytes and its expansion.
    pub(super) fn shortcut(&self) -> Option<(usize, String)> {
        let token = Token::text(&self.document.mirror);
        if token.is_empty() || !self.token.is_typed() || self.document.field.is_secret() {
            return None;
        }
        Some((token.len(), self.decoder.expanded(self.shortcuts.expand(token)?)?))
    }

    /// Ends the word in progress, corrected, and types `separator` after it.
    fn end_word(&mut self, separator: &str, tap: Option<Point>) {
        let (bytes, text) = if let Some(shortcut) = self.shortcut().filter(|_| self.document.field.corrects) {
            self.decoder.set_word_aside();
            shortcut
        } else if let Some(word) = self.decoder.word() {
            let quoted = word.head().chars().next_back().filter(|&last| is_apostrophe(last)).and_then(|last| {
                let before = self.document.mirror.before();
                closes(last, &before[..before.len() - last.len_utf8()], self.decoder.conventions())
            });
            let entry =
                if quoted == Some(true) { self.decoder.end_quoted_word(tap) } else { self.decoder.end_word(tap) };
            if self.document.settings.mark_corrections {
                self.document.mirror.note_correction(entry.replaced_bytes, &entry.text);
            }
            (entry.replaced_bytes, entry.text)
        } else {
            self.decoder.leave_word();
            return self.document.mirror.insert(separator);
        };
        let undo = self.undo.insert(Undo::replace(&mut self.document.mirror, bytes, text, Cause::Separator));
        undo.extend(separator);
        undo.token = self.token;
        self.document.mirror.insert(separator);
    }

    pub(super) fn backspace(&mut self) {
        self.document.spacing = Spacing::Settled;
        // Whoever goes straight back to a word was not content with it.
        let undo =
            self.unlearn().filter(|undo| self.document.settings.undo_correction || undo.cause != Cause::Separator);
        if let Some(undo) = undo {
            self.undid_space = undo.entered().ends_with(' ');
            return self.reopen(&undo, undo.changed);
        }
        if let Some(bytes) = self.decoder.word().filter(|word| word.tail().is_empty()).map(|word| word.head().len()) {
            return self.document.mirror.erase(bytes, self.decoder.erase_key().head());
        }
        self.leave_word();
        let mirror = &mut self.document.mirror;
        match last_deletable(mirror.before()).len() {
            _ if mirror.has_selection() => mirror.insert(""),
            // The editor may have something to delete that is not text, or text that it hides.
            0 => mirror.press(EditorKey::Backspace),
            bytes => mirror.delete(bytes),
        }
        self.revisit();
    }

    /// Takes back the text of the last key, and makes the word that it ended the word in progress again.
    fn reopen(&mut self, undo: &Undo, refused: bool) {
        undo.revert(&mut self.document.mirror);
        self.leave_word();
        if let Some(word) = self.decoder.ended_word().filter(|_| undo.cause == Cause::Separator) {
            self.token = if word.is_typed() { undo.token.max(Token::Typed) } else { Token::Found };
            let reopen = |decoder: &mut Decoder, position: Position| decoder.reopen(&position, refused);
            self.document.with_position(word.head().len(), &mut self.decoder, reopen);
        }
    }

    /// Deletes this many words before the cursor.
    pub(super) fn delete_words(&mut self, count: u32) {
        self.unlearn();
        self.leave_word();
        let before = self.document.mirror.before().to_owned();
        if before.is_empty() {
            self.relocate(|_, _| {});
            self.backspace();
        } else {
            self.relocate(|document, _| cursor::delete_words(&mut document.mirror, count));
            let erased = before.get(self.document.mirror.before().len()..).unwrap_or_default();
            erased.split_whitespace().for_each(|word| self.decoder.note_erasure(unpunctuated(word)));
        }
    }

    /// Ends any word in progress and makes way for a glided one.
    pub(super) fn prepare_glide(&mut self) {
        if self.decoder.word().is_some() {
            self.end_word("", None);
        }
        self.undo = None;
        let Document { mirror, field, spacing, .. } = &mut self.document;
        if spacing.open_quotation(mirror, self.decoder.rules()) {
            self.decoder.leave_word();
        } else if !spacing.is_owed() && spacing.is_needed(mirror, field.kind(), self.decoder.conventions()) {
            *spacing = Spacing::Owed;
            self.decoder.leave_word();
        }
        self.prepare(false);
    }

    /// Enters the word of a stroke in `case`. Returns whether any word fitted.
    pub(super) fn glide(&mut self, stroke: &[StrokePoint], case: Case) -> bool {
        let Some(entry) = self.decoder.enter_stroke(stroke, case) else {
            self.decoder.leave_word();
            return false;
        };
        let Document { mirror, field, spacing, .. } = &mut self.document;
        spacing.pay(mirror);
        let undo = self.undo.insert(Undo::replace(mirror, entry.replaced_bytes, entry.text, Cause::Glide));
        let end = mirror.before().len();
        spacing.follow_word(mirror, field.kind());
        undo.extend(&mirror.before()[end..]);
        self.token = Token::Found;
        if self.decoder.model().is_some() {
            self.document.with_position(0, &mut self.decoder, |decoder, mut position| {
                position.space_owed = true;
                decoder.anticipate(&position);
            });
        }
        true
    }

    /// Enters one of the decoder's suggestions.
    pub(super) fn pick(&mut self, slot: &Slot) {
        let bytes = match slot.kind {
            SlotKind::Shortcut => Token::text(&self.document.mirror).len(),
            _ => self.make_room(),
        };
        self.decoder.pick(slot);
        self.enter_picked(bytes, &slot.written);
    }

    /// Enters an emoji in place of the word that names it.
    pub(super) fn pick_emoji(&mut self, emoji: &str) {
        let bytes = self.make_room();
        self.enter_picked(bytes, emoji);
    }

    /// Types the space that a next word needs, or returns how many bytes of a word a pick replaces.
    fn make_room(&mut self) -> usize {
        if let Some(word) = self.decoder.word() {
            self.document.mirror.delete_after(word.tail().len());
            return word.head().len();
        }
        if self.undo.as_ref().is_some_and(|undo| undo.cause == Cause::Glide)
            && let Some(undo) = self.unlearn()
        {
            let word = undo.entered().trim_end();
            return undo.entered().len() - word.len() + last_token(word).len();
        }
        let Document { mirror, field, spacing, .. } = &mut self.document;
        if spacing.is_needed(mirror, field.kind(), self.decoder.conventions()) {
            mirror.insert(" ");
        }
        0
    }

    /// Puts something that was picked in place of the last `bytes`.
    pub(super) fn enter_picked(&mut self, bytes: usize, text: &str) {
        self.relocate(|Document { mirror, field, settings, spacing }, _| {
            mirror.replace(bytes, text);
            if settings.auto_space {
                spacing.follow_word(mirror, field.kind());
            }
        });
    }
}
