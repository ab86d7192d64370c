//! Typing on a blank surface, where only the offsets between taps matter (Rashid and Smith).
//!
//! Positions here are in key widths across and key heights down, from the middle of the letters.
//! `docs/relative.md` explains the method.

mod filter;
mod habits;
mod hands;
mod offsets;

pub(crate) use self::habits::KeyHabits;
pub(crate) use self::hands::{Hands, Keys, Miss, STRAY_BITS, Tap, Track};
pub use self::offsets::Grid;
pub(crate) use self::offsets::OffsetTap;

/// Across, then down.
pub(crate) type Pair = [f32; 2];
