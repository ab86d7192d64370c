//! The engine's copy of the text around the cursor, and the edits that keep the editor equal to it.
//!
//! The copy is a guess. Whatever an event deletes is therefore named in [`Response::expects`], and
//! a cursor report that no edit explains makes the engine read again. Only a plain backspace goes
//! unchecked, and only while the editor has borne out every other edit.

use std::collections::VecDeque;
use std::mem::take;

use deft_text::{head, tail, utf16_len};

use crate::event::{READ_UNITS, Selection, Surroundings};
use crate::response::{Correction, Edit, EditorKey, Response};

/// Bytes kept on each side of the cursor: one read of any script. A multiple of 8, so that a row of
/// flags is cut between flags.
const WINDOW_BYTES: usize = 4 * READ_UNITS;
/// With fewer bytes than this left on a side that has more, the text is read again. It is the
/// longest word that is decoded, in a two-byte script.
const LOW_BYTES: usize = 96;
/// Bytes before the cursor that must be unchanged for the word in progress to survive a read.
const COMPARED_BYTES: usize = 200;
/// Reports awaited at once: a few seconds of fast typing.
const MAX_AWAITED: usize = 32;
/// A report later than this is treated as news. An editor that skips reports would otherwise leave
/// offsets behind that hide a real move of the cursor.
const REPORT_PATIENCE_MS: u64 = 1000;

/// A bounded window of the field.
#[derive(Default)]
pub(super) struct Mirror {
    before: String,
    after: String,
    /// Whether `before` is known to reach the start of the field.
    reaches_start: bool,
    /// Whether `after` is known to reach its end.
    reaches_end: bool,
    /// Whether a read would give more text than is kept, before and after the cursor.
    more: (bool, bool),
    selected_units: u32,
    /// UTF-16 offset of the cursor or of the selection's start.
    cursor: Option<u32>,
    /// Whether the editor has borne `cursor` out.
    confirmed: bool,
    /// Whether a read or a report has borne out all edits but plain backspaces.
    settled: bool,
    /// Cursor offsets that our own edits will cause the editor to report, with their times.
    awaited: VecDeque<(u32, u64)>,
    change: Change,
    edits: Vec<Edit>,
    expects: String,
    correction: Option<Correction>,
    reread: bool,
    moved: bool,
}

/// What the current event has done at the cursor, not yet turned into edits.
#[derive(Default)]
struct Change {
    removed: String,
    removed_after_units: u32,
    inserted: String,
    replaces_selection: bool,
    /// The key was backspace.
    backspace: bool,
    /// `inserted` starts with this correction of the typed letters.
    corrects: Option<(String, String)>,
    /// `inserted` ends with the line break of the enter key.
    breaks_line: bool,
}

impl Mirror {
    pub(super) fn before(&self) -> &str {
        &self.before
    }

    pub(super) fn after(&self) -> &str {
        &self.after
    }

    pub(super) fn reaches_start(&self) -> bool {
        self.reaches_start
    }

    pub(super) fn reaches_end(&self) -> bool {
        self.reaches_end
    }

    pub(super) fn has_selection(&self) -> bool {
        self.selected_units > 0
    }

    /// Whether `text` shows the cursor where this copy has it.
    pub(super) fn agrees_with(&self, text: &Surroundings) -> bool {
        let Some(before) = &text.before else {
            return false;
        };
        let ours = tail(&self.before, COMPARED_BYTES);
        let whole = self.reaches_start && ours.len() == self.before.len();
        let next = text.after.as_deref().and_then(|after| after.chars().next());
        (self.reaches_start || !ours.is_empty())
            && before.ends_with(ours)
            && (!whole || before.len() == ours.len())
            && next == self.after.chars().next()
            && text.selected_units == self.selected_units
    }

    /// Replaces the copy with what was read.
    pub(super) fn load(&mut self, text: &Surroundings) {
        self.before.clear();
        self.after.clear();
        self.before.push_str(tail(text.before.as_deref().unwrap_or_default(), WINDOW_BYTES));
        self.after.push_str(head(text.after.as_deref().unwrap_or_default(), WINDOW_BYTES));
        // An editor may stop one unit short so as not to split a surrogate pair.
        let full = |side: &str| utf16_len(side) as usize >= READ_UNITS - 1;
        self.more = (full(&self.before), full(&self.after));
        self.reaches_start = match text.before {
            Some(_) => !self.more.0,
            None => self.cursor == Some(0),
        };
        self.reaches_end = text.after.is_some() && !self.more.1;
        self.settled = text.before.is_some() && self.awaited.is_empty();
        // Without a read, the last report is all that is known of the selection.
        if text.before.is_some() || text.selected_units > 0 {
            self.selected_units = text.selected_units;
        }
    }

    /// Takes the text and the possibly stale selection that come with the start of input.
    pub(super) fn start(&mut self, selection: Option<Selection>, text: &Surroundings) {
        self.cursor = selection.map(|selection| selection.start);
        self.selected_units = selection.map_or(0, |s| s.end.saturating_sub(s.start));
        self.awaited.clear();
        self.load(text);
        let same_range =
            text.selected_units > 0 && selection.is_some_and(|s| s.end.saturating_sub(s.start) == text.selected_units);
        self.confirmed = if self.reaches_start { self.cursor == Some(utf16_len(&self.before)) } else { same_range };
    }

    /// Takes a cursor report, and asks for a read unless our own edits explain it.
    pub(super) fn report(&mut self, selection: Selection, now_ms: u64) {
        self.awaited.retain(|&(_, at_ms)| now_ms.saturating_sub(at_ms) <= REPORT_PATIENCE_MS);
        let units = selection.end.saturating_sub(selection.start);
        let awaited = self.awaited.iter().position(|&(at, _)| at == selection.start);
        self.confirmed = true;
        if let (Some(index), 0) = (awaited, units) {
            self.awaited.drain(..=index);
            self.settled = self.awaited.is_empty();
        } else if self.cursor != Some(selection.start) || self.selected_units != units {
            self.awaited.clear();
            self.cursor = Some(selection.start);
            self.selected_units = units;
            self.reread = true;
        }
    }

    /// Gives up the cursor's offset until the editor reports one.
    pub(super) fn lose_cursor(&mut self) {
        (self.cursor, self.settled) = (None, false);
        self.awaited.clear();
    }

    /// Gives up the text and the offset, after keys that moved the cursor to who knows where.
    pub(super) fn lose_text(&mut self) {
        self.lose_cursor();
        self.selected_units = 0;
        self.load(&Surroundings::default());
    }

    /// Inserts at the cursor, in place of any selection.
    pub(super) fn insert(&mut self, text: &str) {
        self.change.replaces_selection |= take(&mut self.selected_units) > 0;
        self.change.inserted.push_str(text);
        self.before.push_str(text);
    }

    pub(super) fn insert_char(&mut self, c: char) {
        self.insert(c.encode_utf8(&mut [0; 4]));
    }

    /// Deletes the last `bytes` of [`Self::before`].
    pub(super) fn delete(&mut self, bytes: usize) {
        let kept = self.before.len() - bytes;
        let fresh = bytes.min(self.change.inserted.len());
        self.change.inserted.truncate(self.change.inserted.len() - fresh);
        self.change.removed.insert_str(0, &self.before[kept..kept + bytes - fresh]);
        self.before.truncate(kept);
    }

    /// Says that the event is a backspace, which need not be checked if it took one plain character.
    pub(super) fn note_backspace(&mut self) {
        self.change.backspace = true;
    }

    /// Says that the last `bytes` are about to be corrected to `entered`, for the editor to mark. A capital is not worth that.
    pub(super) fn note_correction(&mut self, bytes: usize, entered: &str) {
        let typed = &self.before[self.before.len() - bytes..];
        if typed != entered && typed.to_lowercase() != entered.to_lowercase() {
            self.change.corrects = Some((typed.to_owned(), entered.to_owned()));
        }
    }

    /// Says that the enter key has just typed a line break. It is committed alone: only then does a
    /// browser tell the page of the key.
    pub(super) fn note_line_break(&mut self) {
        self.change.breaks_line = true;
    }

    /// Puts `text` in place of the selection, and selects it. Does nothing if it is not known where that is.
    pub(super) fn replace_selection(&mut self, text: &str) -> bool {
        let Some(start) = self.cursor.filter(|_| self.confirmed && self.has_selection()) else {
            return false;
        };
        self.selected_units = utf16_len(text);
        self.send(Edit::Insert(text.to_owned()));
        self.send(Edit::Select(Selection { start, end: start.saturating_add(self.selected_units) }));
        true
    }

    /// Deletes the first `bytes` of [`Self::after`].
    pub(super) fn delete_after(&mut self, bytes: usize) {
        self.change.removed_after_units += utf16_len(&self.after[..bytes]);
        self.after.drain(..bytes);
    }

    /// Replaces the last `bytes` of [`Self::before`].
    pub(super) fn replace(&mut self, bytes: usize, text: &str) {
        self.delete(bytes);
        self.insert(text);
    }

    /// Shortens the word in the last `bytes` to `text`, and touches only what differs.
    pub(super) fn erase(&mut self, bytes: usize, text: &str) {
        let kept = if self.before[self.before.len() - bytes..].starts_with(text) { text.len() } else { 0 };
        self.replace(bytes - kept, &text[kept..]);
    }

    /// Sends an edit whose effect on the text only the editor knows.
    pub(super) fn send(&mut self, edit: Edit) {
        self.flush();
        self.settled = false;
        self.edits.push(edit);
    }

    pub(super) fn press(&mut self, key: EditorKey) {
        self.send(Edit::Key(key));
    }

    pub(super) fn ask_to_read(&mut self) {
        self.reread = true;
    }

    /// Whether the cursor can be set by its offset.
    pub(super) fn knows_offset(&self) -> bool {
        self.confirmed && self.cursor.is_some() && (self.reaches_start || self.more.0)
    }

    /// Moves the cursor back over `bytes` of [`Self::before`].
    pub(super) fn step_back(&mut self, bytes: usize) {
        let passed = self.before.split_off(self.before.len() - bytes);
        self.after.insert_str(0, &passed);
        self.select(-i64::from(utf16_len(&passed)));
    }

    /// Moves the cursor past any selection and then over `bytes` of [`Self::after`].
    pub(super) fn step_forward(&mut self, bytes: usize) {
        let units = utf16_len(&self.after[..bytes]);
        self.before.extend(self.after.drain(..bytes));
        self.select(i64::from(units) + i64::from(self.selected_units));
    }

    fn select(&mut self, by_units: i64) {
        // The selected text is not in the copy, so it has to be read once it is ordinary text.
        self.reread |= take(&mut self.selected_units) > 0;
        self.advance(by_units);
        self.settled = false;
        self.edits.extend(self.cursor.map(|at| Edit::Select(Selection::cursor(at))));
    }

    fn advance(&mut self, by_units: i64) {
        self.cursor = self.cursor.and_then(|at| u32::try_from(i64::from(at) + by_units).ok());
        self.moved = true;
    }

    /// Turns the change into at most one deletion and one insertion, leaving alone what it put back.
    fn flush(&mut self) {
        let change = &mut self.change;
        let corrects = change.corrects.take().filter(|(_, entered)| change.inserted.starts_with(entered));
        // An editor can mark a word only as it is inserted, so a corrected one is inserted whole.
        let pairs = change.removed.chars().zip(change.inserted.chars());
        let same: usize = pairs.take_while(|(a, b)| a == b && corrects.is_none()).map(|(a, _)| a.len_utf8()).sum();
        let (before, after) = (utf16_len(&change.removed[same..]), take(&mut change.removed_after_units));
        let inserted = &change.inserted[same..];
        let by_units = i64::from(utf16_len(inserted)) - i64::from(before);
        // A character of one unit cannot be half of another, whatever the editor really holds.
        let unchecked = take(&mut change.backspace) && self.settled && before == 1 && inserted.is_empty();
        let count = self.edits.len();
        if before > 0 || after > 0 {
            self.expects.push_str(if unchecked { "" } else { &change.removed });
            self.edits.push(Edit::Delete { before, after });
        }
        let line = inserted.strip_suffix('\n').filter(|line| change.breaks_line && !line.is_empty());
        if let Some(line) = line {
            self.edits.extend([line, "\n"].map(|text| Edit::Insert(text.to_owned())));
        } else if change.replaces_selection || !inserted.is_empty() {
            self.edits.push(Edit::Insert(inserted.to_owned()));
        }
        if let Some((typed, entered)) = corrects {
            let start = self.cursor.filter(|_| self.confirmed).and_then(|at| at.checked_sub(before));
            self.correction = Some(Correction { typed, entered, start });
        }
        (change.replaces_selection, change.breaks_line) = (false, false);
        change.removed.clear();
        change.inserted.clear();
        change.inserted.shrink_to(WINDOW_BYTES);
        if self.edits.len() > count {
            self.settled = unchecked;
            self.advance(by_units);
        }
    }

    /// Ends an event: hands its edits to `response`, and brings the window back within bounds.
    pub(super) fn deliver(&mut self, response: &mut Response, now_ms: u64) {
        self.flush();
        if take(&mut self.moved) {
            if self.awaited.len() == MAX_AWAITED {
                self.awaited.pop_front();
            }
            self.awaited.extend(self.cursor.map(|at| (at, now_ms)));
            self.reread |= self.more.0 && self.before.len() < LOW_BYTES || self.more.1 && self.after.len() < LOW_BYTES;
        }
        if self.before.len() > 2 * WINDOW_BYTES {
            self.before = tail(&self.before, WINDOW_BYTES).to_owned();
            (self.reaches_start, self.more.0) = (false, true);
        }
        if self.after.len() > 2 * WINDOW_BYTES {
            self.after.truncate(head(&self.after, WINDOW_BYTES).len());
            (self.reaches_end, self.more.1) = (false, true);
        }
        response.edits.clear();
        response.edits.append(&mut self.edits);
        response.expects.clone_from(&self.expects);
        self.expects.clear();
        response.correction = self.correction.take();
        response.reread = take(&mut self.reread);
    }
}
