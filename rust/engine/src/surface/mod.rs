//! The keys that a person sees and touches.

#![allow(dead_code)]

mod arrange;
pub mod emoji;
mod key;
mod layout;
mod letters;

pub use arrange::{letter_geometry, pack_geometry};
pub use layout::layout_names;
