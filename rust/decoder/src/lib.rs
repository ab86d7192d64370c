//! Turns touches into words.
//!
//! ```
//! use std::sync::Arc;
//!
//! use deft_decoder::{Context, Decoder, Geometry, Key, Touch};
//! use deft_lexicon::{Pack, PackSource, Word};
//!
//! let words = vec![Word::new("was", 7.0), Word::new("saw", 11.0)];
//! let pack = Pack::from_bytes(PackSource { words, ..PackSource::default() }.build()?)?;
//! let key = |(at, label)| Key { label, x: at as f32, y: 0.0, w: 1.0, h: 1.5 };
//! let geometry = Geometry::new("qwasd".chars().enumerate().map(key).collect())?;
//!
//! let mut decoder = Decoder::new(vec![Arc::new(pack)], geometry);
//! decoder.begin_word(&Context::default());
//! for letter in "wad".chars() {
//!     decoder.push(Touch::Letter(letter), false);
//! }
//! assert_eq!(decoder.finish().text, "was");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! `docs/decoder.md` explains the method. Costs are in bits (−log₂ p) unless a name says otherwise.

mod alphabet;
pub mod chord;
mod decoder;
mod elastic;
mod geometry;
mod glide;
mod learned;
mod letter_beam;
mod observation;
mod options;
mod params;
mod range_min;
pub mod relative;
mod search;
mod touch_model;
mod vocabulary;

pub use decoder::{Context, Decision, Decoder, Evidence, Explanation, MAX_TOUCHES, Slot, SlotKind, Touch};
pub use geometry::{Geometry, GeometryError, Key, Point, StrokePoint};
pub use glide::Gesture;
pub use learned::Learned;
pub use options::{Favour, Mode, Strength};
pub use params::{ParamKind, ParamSpec, Params, ParamsError};
pub use touch_model::{Gaussian, TouchHabits};
