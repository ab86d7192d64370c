//! Turns touches into words.
//!
//! ```
//! use std::sync::Arc;
//!
//! use deft_decoder::{Capital, Decoder, Geometry, Key, Keystroke, Position, Touch};
//! use deft_lexicon::{Pack, PackSource, Word};
//!
//! let words = vec![Word::new("was", 7.0), Word::new("saw", 11.0)];
//! let pack = Pack::from_bytes(PackSource { words, ..PackSource::default() }.build()?)?;
//! let key = |(at, label)| Key { label, x: at as f32, y: 0.0, w: 1.0, h: 1.5 };
//! let geometry = Geometry::new("qwasd".chars().enumerate().map(key).collect())?;
//!
//! let mut decoder = Decoder::new(vec![Arc::new(pack)], geometry);
//! let mut position = Position::default();
//! position.prose = true;
//! decoder.begin(&position);
//! for letter in "wad".chars() {
//!     decoder.type_key(Keystroke::new(Touch::Letter(letter), letter, Capital::None));
//! }
//! assert_eq!(decoder.end_word(None).text, "was");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A touch goes one way: method, search, candidates, rescorer, policy, composer. `docs/decoder.md`
//! explains each. Costs are in bits (−log₂ p) unless a name says otherwise.

mod candidate;
mod case;
mod compat;
mod composer;
mod composition;
mod decoder;
mod entering;
mod explain;
mod gather;
mod geometry;
mod history;
mod lattice;
mod learned;
mod learner;
mod letters;
mod methods;
mod model;
mod models;
mod options;
mod params;
mod pipeline;
mod policy;
mod position;
mod rescorer;
mod revision;
mod search;
mod separators;
mod touch;
mod word;

/// Five pads pressed together (Tarniceriu, Rimoldi and Dillenbourg).
///
/// A chord is a `u8` from 1 to 31 whose bit 0 is pad 1, the thumb. `docs/chords.md` has the chart.
pub mod chord {
    pub use crate::methods::chord::{Confusions, Meaning, PADS, Table};
}

/// The grid of Rashid and Smith's relative keyboard.
#[cfg(feature = "papers")]
pub mod relative {
    pub use crate::methods::papers::Grid;
}

pub use case::Case;
#[allow(deprecated)]
pub use compat::Decision;
pub use composition::Stage;
pub use decoder::Decoder;
pub use deft_model::{Model, ModelError};
pub use entering::Entry;
pub use explain::Explanation;
pub use geometry::{Geometry, GeometryError, Key, Point, StrokePoint};
pub use learned::Learned;
pub use methods::glide::{Gesture, GlideReading};
pub use model::{Evidence, MAX_PACKS};
pub use options::{Favour, Mode, Strength};
pub use params::{ParamKind, ParamSpec, Params, ParamsError};
pub use policy::written::Expansion;
pub use policy::{SLOTS, Slot, SlotKind};
pub use position::{Context, MAX_CONTEXT_WORDS, Position};
pub use separators::Aim;
pub use touch::{Gaussian, TouchHabits};
pub use word::{Capital, Keystroke, MAX_TOUCHES, Touch, Word};
