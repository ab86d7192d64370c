//! What the engine answers: edits for the editor, and the state to draw.

use serde::Serialize;

use crate::Selection;

/// One change to the editor. There is no composing region: every letter is committed at once.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum Edit {
    /// Insert at the cursor, replacing any selection (`commitText(text, 1)`). It may be empty.
    Insert(String),
    /// Delete UTF-16 units on each side of the cursor (`deleteSurroundingText`).
    Delete {
        /// Units before the cursor.
        before: u32,
        /// Units after the cursor.
        after: u32,
    },
    /// Move the cursor (`setSelection`).
    Select(Selection),
    /// Press and release a key (`sendKeyEvent`).
    Key(EditorKey),
    /// Perform the editor action with this id (`performEditorAction`).
    Action(i32),
    /// Press and release a key while these modifiers are down.
    Shortcut {
        /// The key.
        key: EditorKey,
        /// Shift is down.
        shift: bool,
        /// Control is down.
        ctrl: bool,
    },
    /// Choose from the editor's own menu (`performContextMenuAction`).
    Menu(MenuItem),
}

/// An item of an editor's menu. Its value is the id in `android.R.id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum MenuItem {
    /// `selectAll`.
    SelectAll = 0x0102_001f,
    /// `cut`.
    Cut = 0x0102_0020,
    /// `copy`.
    Copy = 0x0102_0021,
    /// `paste`.
    Paste = 0x0102_0022,
}

/// A word that the edits put in place of the typed one, for the editor to mark. One insertion starts with the whole of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Correction {
    /// What was typed.
    pub typed: String,
    /// What stands in its place.
    pub entered: String,
    /// The UTF-16 offset at which it starts, if that is known.
    pub start: Option<u32>,
}

/// A key sent as a key event. Its value is Android's key code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum EditorKey {
    /// `KEYCODE_DPAD_LEFT`.
    Left = 21,
    /// `KEYCODE_DPAD_RIGHT`.
    Right = 22,
    /// `KEYCODE_ENTER`.
    Enter = 66,
    /// `KEYCODE_DEL`.
    Backspace = 67,
    /// `KEYCODE_DPAD_UP`.
    Up = 19,
    /// `KEYCODE_DPAD_DOWN`.
    Down = 20,
    /// `KEYCODE_MOVE_HOME`.
    Home = 122,
    /// `KEYCODE_MOVE_END`.
    End = 123,
    /// `KEYCODE_Z`.
    Z = 54,
}

/// The state of the shift key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Shift {
    /// Lower case.
    #[default]
    Off,
    /// The next letter is a capital because of where the cursor is.
    Auto,
    /// The next letter is a capital because shift was pressed.
    Once,
    /// Every letter is a capital.
    Locked,
}

/// Where a suggestion comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum SuggestionKind {
    /// The letters as typed.
    Typed,
    /// A correction, completion or next word.
    Word,
    /// The expansion of a text shortcut.
    Shortcut,
    /// An e-mail address typed before.
    Address,
}

/// One slot of the suggestion bar.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// The text as shown and as entered.
    pub text: String,
    /// Where it comes from.
    pub kind: SuggestionKind,
    /// Whether space or punctuation would enter it.
    pub entered_by_space: bool,
}

/// What a stroke did, for a typist who is not looking. The word is empty in a password field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum Signal {
    /// It ended a word, and this was entered.
    EndedWord(String),
    /// It deleted this word.
    DeletedWord(String),
}

/// The answer to one event. `expects`, `edits` and `reread` are to be acted on once, in that
/// order; the rest is the whole state to draw.
#[derive(Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Response {
    /// Unless empty, the text that must end at the cursor for the edits to be right. Read that
    /// many units first. If the editor answers with other text, apply nothing and send
    /// [`Event::Mismatch`](crate::Event::Mismatch); if it does not answer, go on.
    pub expects: String,
    /// Edits to apply in order, as one batch.
    pub edits: Vec<Edit>,
    /// After the edits, read the text and send [`Event::Surroundings`](crate::Event::Surroundings).
    pub reread: bool,
    /// Shift was pressed on a selection. Send its text as [`Event::SelectedText`](crate::Event::SelectedText)
    /// to have its case changed; otherwise the press stands as any other.
    pub wants_selection: bool,
    /// The correction that the edits make, if they make one.
    pub correction: Option<Correction>,
    /// At most three suggestions, best first.
    pub bar: Vec<Suggestion>,
    /// An emoji that the word names, shown beside the three suggestions.
    pub emoji: Option<&'static str>,
    /// The likely word of the glide in progress.
    pub preview: Option<String>,
    /// The state of the shift key.
    pub shift: Shift,
    /// To be given once, as a haptic signal and to a screen reader.
    pub signal: Option<Signal>,
    /// The layer of [`Engine::chords`](crate::Engine::chords) that the next chord is read on.
    pub chord_layer: u8,
}
