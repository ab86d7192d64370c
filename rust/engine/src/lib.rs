//! One text field's state: events in, edits and suggestions out.

pub mod user;
