//! The editor: spacing, capitals, undo, and keeping in step with the app.
//!
//! Each layer owns the one below it. [`Engine`] takes events and answers them; `Keys` gives a key
//! or a gesture its meaning; `Writer` keeps the decoder's word and the text in step; and
//! `Document` is that text, with the field's kind and the space that may be owed.

mod addresses;
mod bar;
mod capitals;
mod commands;
mod cursor;
mod document;
mod engine;
mod keys;
mod marks;
mod mirror;
mod sentence;
mod spacing;
mod strokes;
mod token;
mod undo;
mod writer;

pub use self::engine::Engine;
