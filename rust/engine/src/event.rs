//! What happens to the engine: keys, gestures and news from the editor.

use deft_decoder::{Point, StrokePoint};
use serde::{Deserialize, Serialize};

use crate::Field;

/// UTF-16 units to read on each side of the cursor for [`Surroundings`]: several sentences, and
/// a small binder transaction.
pub const READ_UNITS: usize = 256;

/// A cursor or a selected range, in UTF-16 offsets from the start of the field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Selection {
    /// The lower offset.
    pub start: u32,
    /// The upper offset; equal to `start` for a cursor.
    pub end: u32,
}

impl Selection {
    /// A cursor with nothing selected.
    pub fn cursor(at: u32) -> Self {
        Self { start: at, end: at }
    }

    /// Reads Android's pair of offsets, which may be reversed, or negative for "unknown".
    pub fn from_android(start: i32, end: i32) -> Option<Self> {
        Some(Self { start: u32::try_from(start.min(end)).ok()?, end: u32::try_from(start.max(end)).ok()? })
    }
}

/// The text around the cursor, as just read from the editor. `None` is a read that failed, which
/// is not the same as no text.
#[derive(Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(default)]
pub struct Surroundings {
    /// Up to [`READ_UNITS`] before the cursor or selection.
    pub before: Option<String>,
    /// Up to [`READ_UNITS`] after the cursor or selection.
    pub after: Option<String>,
    /// UTF-16 length of the selected text; 0 for a cursor.
    pub selected_units: u32,
}

/// A step of the cursor, as an arrow key of the editing page makes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Motion {
    /// A character back.
    Left,
    /// A character on.
    Right,
    /// A line up.
    Up,
    /// A line down.
    Down,
    /// A word back.
    WordLeft,
    /// A word on.
    WordRight,
    /// To the start of the line.
    LineStart,
    /// To the end of the line.
    LineEnd,
}

/// Something that the editor itself does to its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TextCommand {
    /// Select the whole text.
    SelectAll,
    /// Move the selection to the clipboard.
    Cut,
    /// Copy the selection to the clipboard.
    Copy,
    /// Insert what the clipboard holds.
    Paste,
    /// Take back the last change.
    Undo,
    /// Make it again.
    Redo,
}

/// One thing for [`Engine::handle`](crate::Engine::handle) to act on.
///
/// It has no `Debug`, so that what a person types cannot reach a log by accident.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// Input starts, or restarts, in a field.
    Start {
        /// The kind of field.
        field: Field,
        /// Where the editor says the cursor is. It may be stale; the text is trusted more.
        selection: Option<Selection>,
        /// The text around the cursor.
        text: Surroundings,
    },
    /// Input ends. The word in progress stands as typed, and the copy of the text is dropped.
    Finish,
    /// The editor reports its cursor or selection, at once or late.
    Selection(Selection),
    /// The answer to [`Response::reread`](crate::Response::reread).
    Surroundings(Surroundings),
    /// [`Response::expects`](crate::Response::expects) did not hold, so no edit was applied. The
    /// engine does the key again on this text.
    Mismatch(Surroundings),

    /// A tap on the letters or the space bar, in the geometry's units.
    Tap(Point),
    /// A finger went down, moved and lifted: a tap or a glide, as the engine decides.
    Stroke(Vec<StrokePoint>),
    /// The stroke so far, while the finger is down. It only sets the preview; empty clears it.
    Gliding(Vec<StrokePoint>),
    /// Pads pressed together; bit 0 is pad 1.
    Chord(u8),
    /// An exact character from a symbol page, a long press or a screen reader, or a space. Shift
    /// applies to a lower-case letter.
    Char(char),
    /// A character from a hardware keyboard, in the case that its own shift key gave it.
    HardwareKey(char),
    /// Text to enter as it is: an emoji, a clip, `.com`.
    Text(String),
    /// The backspace key.
    Backspace,
    /// The enter key.
    Enter,
    /// The shift key is pressed. Twice in quick succession locks it.
    Shift,
    /// Shift is locked, as by a long press.
    CapsLock,
    /// Shift is being held while other keys are typed (`true`), or is let go after that.
    HoldShift(bool),
    /// A tap on this index of [`Response::bar`](crate::Response::bar).
    Pick(usize),
    /// A tap on [`Response::emoji`](crate::Response::emoji).
    PickEmoji,
    /// Never offer the suggestion at this index again.
    Forget(usize),
    /// Move the cursor by this many characters; negative is backward.
    MoveCursor(i32),
    /// Delete this many words before the cursor.
    DeleteWords(u32),
    /// Move the cursor.
    Move(Motion),
    /// Move one end of the selection.
    Extend(Motion),
    /// Have the editor do this.
    Command(TextCommand),
    /// A long press on enter: the field's action where the key is a line break, and the reverse.
    OtherEnter,
    /// A tap on this index of [`Engine::more_suggestions`](crate::Engine::more_suggestions).
    PickMore(usize),
    /// The answer to [`Response::wants_selection`](crate::Response::wants_selection).
    SelectedText(String),
}
