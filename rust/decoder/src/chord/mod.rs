//! Five pads pressed together (Tarniceriu, Rimoldi and Dillenbourg).
//!
//! A chord is a `u8` from 1 to 31 whose bit 0 is pad 1, the thumb. `docs/chords.md` has the chart.

mod confusion;
mod table;

pub use self::confusion::Confusions;
pub(crate) use self::confusion::Costs;
pub use self::table::{Meaning, Table};

/// The number of pads.
pub const PADS: u8 = 5;
/// One more than the highest chord.
pub(crate) const CHORDS: usize = 1 << PADS;
