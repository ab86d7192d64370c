//! What a touch feels and sounds like.

use serde::Serialize;

use super::key::Action;

/// What a touch should feel and sound like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Feedback {
    Key,
    Space,
    Backspace,
    Enter,
    LongPress,
    /// One step of a slide or a repeat.
    Tick,
    EndWord,
    DeleteWord,
}

impl Feedback {
    pub(super) fn of(action: &Action) -> Self {
        match action {
            Action::Space => Self::Space,
            Action::Backspace => Self::Backspace,
            Action::Enter => Self::Enter,
            _ => Self::Key,
        }
    }
}
