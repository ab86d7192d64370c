//! The keys that a person sees and touches.
//!
//! A [`Keyboard`] takes raw pointer events and news from the editor, turns them into the engine's
//! events, and says what to draw. The platform only paints and applies edits.
//!
//! ```
//! use deft_engine::keyboard::Keyboard;
//! use serde_json::{from_value, json, to_value};
//!
//! let mut keyboard = Keyboard::default();
//! let mut send = |request| to_value(keyboard.handle(from_value(request).unwrap())).unwrap();
//! send(json!({"type": "start", "ms": 0, "input_type": 1, "ime_options": 0, "start": 0, "end": 0,
//!     "text": {"before": "", "after": "", "selected": 0}, "restarting": false}));
//! send(json!({"type": "down", "ms": 10, "sample": [0, 20, 30, 0]}));
//! let frame = send(json!({"type": "up", "ms": 70, "sample": [0, 20, 30, 0]}));
//! assert_eq!(frame["edits"], json!([{"type": "insert", "text": "q"}]));
//! ```

mod arrange;
mod board;
mod driver;
mod feedback;
mod finger;
mod fingers;
mod key;
mod layout;
mod letters;
mod popup;
mod protocol;
mod scene;
mod stroke;
#[cfg(test)]
mod tests;

pub use arrange::{letter_geometry, pack_geometry};
pub use driver::Keyboard;
pub use layout::layout_names;
pub use protocol::{Frame, Request};
