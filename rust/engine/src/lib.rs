//! One text field's state: events in, edits and suggestions out.

mod event;
mod field;
mod response;
pub mod user;

pub use event::{Event, READ_UNITS, Selection, Surroundings};
pub use field::{EnterAction, Field, FieldKind};
pub use response::{Edit, EditorKey, Response, Shift, Suggestion, SuggestionKind};
