//! Keys: what they do and where they lie.

use deft_decoder::Point;
use deft_text::is_letter;
use serde::{Deserialize, Serialize};

use crate::placement::Form;
use crate::{Motion, TextCommand};

/// One set of keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Page {
    /// Whichever page suits the field and the way of typing. It is never shown itself.
    Home,
    Letters,
    Symbols,
    MoreSymbols,
    Number,
    Date,
    Phone,
    /// The blank surface of relative mode.
    Blank,
    Chords,
    Emoji,
    /// Letters that go to the emoji search.
    Search,
    Clipboard,
    Tools,
    /// The ways of typing.
    Modes,
    /// More suggestions.
    Words,
    /// Arrows, selecting and the clipboard's commands.
    Editing,
    /// One key's long-press choices as keys, for a screen reader.
    Choices,
}

impl Page {
    /// Whether the platform covers it with views of its own, but for one row.
    pub(super) fn is_panel(self) -> bool {
        matches!(self, Self::Emoji | Self::Clipboard | Self::Tools | Self::Modes | Self::Words)
    }
}

/// Something that only the platform can do.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "type", content = "value", rename_all = "snake_case")]
pub(super) enum Command {
    NextKeyboard,
    PickKeyboard,
    /// Put the language with this code in use.
    Language(String),
    Form(Form),
}

/// What a key, or one of its long-press choices, does.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Action {
    Char(char),
    Text(String),
    Space,
    Shift,
    Backspace,
    Enter,
    /// Whichever of the field's action and a line break the enter key is not.
    OtherEnter,
    DeleteWord,
    NextLanguage,
    Move(Motion),
    /// Switches between moving the cursor and extending the selection.
    Select,
    Edit(TextCommand),
    /// Leaves [`Page::Choices`].
    Close,
    Open(Page),
    Command(Command),
    /// One of the five chord pads, as its bit.
    Pad(u8),
    /// A cell of the chart of chords. Only a screen reader can press it.
    Chart(u8),
    /// The surface of relative mode.
    Blank,
}

/// The keys of [`Page::Editing`], by the name that they have in a layout and in a scene.
pub(super) const EDITING_KEYS: [(&str, Action); 15] = [
    ("left", Action::Move(Motion::Left)),
    ("right", Action::Move(Motion::Right)),
    ("up", Action::Move(Motion::Up)),
    ("down", Action::Move(Motion::Down)),
    ("word_left", Action::Move(Motion::WordLeft)),
    ("word_right", Action::Move(Motion::WordRight)),
    ("line_start", Action::Move(Motion::LineStart)),
    ("line_end", Action::Move(Motion::LineEnd)),
    ("select", Action::Select),
    ("select_all", Action::Edit(TextCommand::SelectAll)),
    ("cut", Action::Edit(TextCommand::Cut)),
    ("copy", Action::Edit(TextCommand::Copy)),
    ("paste", Action::Edit(TextCommand::Paste)),
    ("undo", Action::Edit(TextCommand::Undo)),
    ("redo", Action::Edit(TextCommand::Redo)),
];

/// A rectangle in density-independent pixels, from the top left of the keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub(super) struct Rect {
    pub x: f32,
    pub y: f32,
    pub w: f32,
    pub h: f32,
}

impl Rect {
    pub(super) fn centre(&self) -> Point {
        Point { x: self.x + self.w / 2.0, y: self.y + self.h / 2.0 }
    }

    /// The distance from the edge to `point`; 0 inside.
    pub(super) fn gap(&self, point: Point) -> f32 {
        let centre = self.centre();
        let dx = ((point.x - centre.x).abs() - self.w / 2.0).max(0.0);
        let dy = ((point.y - centre.y).abs() - self.h / 2.0).max(0.0);
        dx.hypot(dy)
    }
}

/// A key of a layout.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct KeyCap {
    pub action: Action,
    /// What a long press offers, the default first.
    pub choices: Vec<Action>,
    /// A choice that is shown in the key's corner.
    pub hint: Option<char>,
    /// The width in letter keys, or `None` to share what the row has left.
    pub units: Option<f32>,
    /// Where the key takes touches, once it is arranged. Neighbours abut.
    pub rect: Rect,
}

impl KeyCap {
    pub(super) fn new(action: Action) -> Self {
        let units = matches!(action, Action::Char(_)).then_some(1.0);
        Self { action, choices: Vec::new(), hint: None, units, rect: Rect::default() }
    }

    pub(super) fn at(action: Action, rect: Rect) -> Self {
        Self { rect, ..Self::new(action) }
    }

    /// The letter of a key that the decoder knows about.
    pub(super) fn letter(&self) -> Option<char> {
        match self.action {
            Action::Char(c) if is_letter(c) => Some(c),
            _ => None,
        }
    }

    /// Shows the default of the long press in the corner, if that is a character.
    pub(super) fn hint_at_default(&mut self) {
        if let Some(&Action::Char(first)) = self.choices.first() {
            self.hint = Some(first);
        }
    }

    /// Adds a long-press choice, unless the key has it already.
    pub(super) fn offer(&mut self, choice: Action) {
        if choice != self.action && !self.choices.contains(&choice) {
            self.choices.push(choice);
        }
    }
}

/// The index of the rectangle under `point`, or else of the closest.
pub(super) fn nearest(rects: impl Iterator<Item = (usize, Rect)>, point: Point) -> Option<usize> {
    rects.min_by(|a, b| a.1.gap(point).total_cmp(&b.1.gap(point))).map(|(index, _)| index)
}
