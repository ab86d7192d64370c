//! Typing on a blank surface, where only the offsets between taps matter (Rashid and Smith).
//!
//! Positions here are in key widths across and key heights down, from the middle of the letters.
//! `docs/relative.md` explains the method.

mod filter;
mod habits;
mod hands;
mod method;

#[cfg(feature = "papers")]
pub(super) use self::filter::Pair;
pub(crate) use self::habits::KeyHabits;
#[cfg(feature = "papers")]
pub(super) use self::hands::{Hands, Keys};
pub(crate) use self::method::EyesFree;
