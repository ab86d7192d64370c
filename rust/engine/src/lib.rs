//! One text field's state: events in, edits and suggestions out.
//!
//! An [`Engine`] takes each [`Event`] and answers with a [`Response`]. A [`replay::Session`] applies
//! the answers to a text field in memory, as the Android service applies them to an app:
//!
//! ```
//! use deft_engine::replay::Session;
//! use deft_engine::{Engine, surface};
//!
//! let english = deft_packs::shipped("en").unwrap();
//! let keys = surface::letter_geometry("qwerty", 1080.0).unwrap();
//! let mut session = Session::new(Engine::new(vec![english.into()], keys));
//! "thaml you".chars().for_each(|c| session.type_char(c));
//! assert_eq!(session.text().text(), "Thank you");
//! ```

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
