//! One text field's state: events in, edits and suggestions out.
//!
//! An [`Engine`] takes each [`Event`] and answers with a [`Response`]. A [`replay::Session`] applies
//! the answers to a text field in memory, as the Android service applies them to an app:
//!
//! ```
//! use deft_engine::replay::Session;
//! use deft_engine::{Engine, keyboard};
//!
//! let english = deft_packs::shipped("en").unwrap();
//! let keys = keyboard::letter_geometry("qwerty", 1080.0).unwrap();
//! let mut session = Session::new(Engine::new(vec![english.into()], keys));
//! "thaml you".chars().for_each(|c| session.type_char(c));
//! assert_eq!(session.text().text(), "Thank you");
//! ```
//!
//! Imports run one way. Settings, user data and emoji come first; then the editor ([`Engine`]), the
//! [`keyboard`] that feeds it, the [`profile`] that stores what they use, and last [`replay`].

mod compat;
mod editor;
pub mod emoji;
mod event;
mod field;
mod format;
pub mod keyboard;
mod placement;
pub mod profile;
pub mod replay;
mod response;
mod settings;
mod user_data;

#[allow(deprecated, reason = "they are deprecated for callers")]
pub use compat::{surface, user};
pub use editor::Engine;
pub use event::{Event, Motion, READ_UNITS, Selection, Surroundings, TextCommand};
pub use field::{EnterAction, Field, FieldKind};
pub use response::{Correction, Edit, EditorKey, MenuItem, Response, Shift, Signal, Suggestion, SuggestionKind};
