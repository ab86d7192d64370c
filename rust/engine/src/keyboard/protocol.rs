//! What the platform sends to the keyboard and gets back. On Android both cross as JSON.
//!
//! Lengths are in dp from the top left of the keys, and times in ms of one steady clock. Nothing
//! here that can hold typed text has `Debug`.

use serde::{Deserialize, Serialize};

use super::board::LanguageName;
use super::feedback::Feedback;
use super::key::{Command, Page};
use super::scene::{Scene, View};
use crate::placement::Posture;
use crate::{Correction, Edit, Surroundings, TextCommand};

/// One thing for [`Keyboard::handle`](super::Keyboard::handle) to act on.
#[derive(Deserialize)]
pub struct Request {
    pub(super) ms: u64,
    #[serde(flatten)]
    pub(super) input: Input,
}

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(super) enum Input {
    /// The width that the keys may take, and the height of the screen.
    Screen {
        width: f32,
        height: f32,
        #[serde(default)]
        posture: Posture,
    },
    /// The languages that are switched on, the one in use first.
    Languages {
        languages: Vec<LanguageName>,
    },
    /// Input starts in a field that an `EditorInfo` describes.
    Start {
        #[serde(default)]
        package: String,
        input_type: i32,
        ime_options: i32,
        action_id: Option<i32>,
        action_label: Option<String>,
        start: i32,
        end: i32,
        text: Text,
        restarting: bool,
    },
    Finish,
    Selection {
        start: i32,
        end: i32,
    },
    /// The answer to [`Frame::reread`].
    Surroundings {
        text: Text,
    },
    /// [`Frame::expects`] did not hold.
    Mismatch {
        text: Text,
    },
    /// The answer to [`Frame::wants_selection`], if the editor gave one.
    Selected {
        text: Option<String>,
    },
    /// Nothing new: the answer to [`Frame::more`], or a wish for the current state.
    Resume,
    Down {
        sample: Pointer,
    },
    Move {
        samples: Vec<Pointer>,
    },
    Up {
        sample: Pointer,
    },
    Cancel,
    /// The system found that this pointer was a palm.
    Reject {
        pointer: i32,
    },
    /// The answer to [`Frame::wake_ms`].
    Tick,
    /// A finger has come down on the bar, which must not change under it.
    BarTouched,
    /// A screen reader enters a key of the scene, or one of its choices.
    Press {
        key: usize,
        choice: Option<usize>,
    },
    /// A screen reader holds a key of the scene.
    LongPress {
        key: usize,
    },
    /// A button that stands for a key of the editing page.
    Editing {
        key: TextCommand,
    },
    NextLanguage,
    Open {
        page: Page,
    },
    Pick {
        index: usize,
    },
    /// A tap on one of [`View::words`].
    PickMore {
        index: usize,
    },
    PickEmoji,
    Forget {
        index: usize,
    },
    /// An emoji or a clip.
    Text {
        text: String,
    },
    /// A character from a hardware keyboard; backspace is U+0008.
    HardwareKey {
        character: char,
    },
    /// A hardware key that stands for a chord pad, counted from 0.
    Pad {
        pad: u8,
        down: bool,
    },
}

/// A pointer's id, its x and y, and how many ms before the request it was there.
#[derive(Clone, Copy, Deserialize)]
pub(super) struct Pointer(pub i32, pub f32, pub f32, pub u32);

/// The text around the cursor. A side that is missing could not be read.
#[derive(Deserialize)]
pub(super) struct Text {
    before: Option<String>,
    after: Option<String>,
    selected: u32,
}

impl From<Text> for Surroundings {
    fn from(text: Text) -> Self {
        Self { before: text.before, after: text.after, selected_units: text.selected }
    }
}

/// An [`Edit`] as the platform reads it.
#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(super) enum Change {
    Insert { text: String },
    Delete { before: u32, after: u32 },
    Select { start: u32, end: u32 },
    Key { code: i32, shift: bool, ctrl: bool },
    Action { id: i32 },
    Menu { id: i32 },
}

impl From<&Edit> for Change {
    fn from(edit: &Edit) -> Self {
        match *edit {
            Edit::Insert(ref text) => Self::Insert { text: text.clone() },
            Edit::Delete { before, after } => Self::Delete { before, after },
            Edit::Select(range) => Self::Select { start: range.start, end: range.end },
            Edit::Key(key) => Self::Key { code: key as i32, shift: false, ctrl: false },
            Edit::Shortcut { key, shift, ctrl } => Self::Key { code: key as i32, shift, ctrl },
            Edit::Menu(item) => Self::Menu { id: item as i32 },
            Edit::Action(id) => Self::Action { id },
        }
    }
}

/// The answer to a [`Request`]: what to do once, and whatever has changed of what to draw.
#[derive(Default, Serialize)]
pub struct Frame {
    /// As in [`Response`](crate::Response).
    pub(super) expects: String,
    pub(super) edits: Vec<Change>,
    pub(super) reread: bool,
    pub(super) wants_selection: bool,
    pub(super) correction: Option<Correction>,
    /// Further keys wait until these edits are made.
    pub(super) more: bool,
    pub(super) commands: Vec<Command>,
    pub(super) feedback: Option<Feedback>,
    /// A word for a screen reader to say.
    pub(super) speak: Option<String>,
    /// In how many ms a long press or a repeat is due.
    pub(super) wake_ms: Option<u64>,
    pub(super) scene: Option<Scene>,
    pub(super) view: Option<View>,
}
