//! One text field's state: events in, edits and suggestions out.

mod editing;
mod event;
mod field;
pub mod replay;
mod response;
pub mod surface;
pub mod user;

pub use editing::Engine;
pub use event::{Event, READ_UNITS, Selection, Surroundings};
pub use field::{EnterAction, Field, FieldKind};
pub use response::{Edit, EditorKey, Response, Shift, Signal, Suggestion, SuggestionKind};
