//! What space enters and what the bar shows. Everything here is a pure function of the candidates,
//! the word and the settings.
//!
//! [`Ranking`] orders the candidates and chooses one. A candidate that changes a letter pays a
//! *barrier* on top of its cost, because a wrong correction is worse than a missed one. [`bar`]
//! spends the three slots, and [`written`] gives them the word's capitals and allows for all that
//! stops a correction from being made.

pub(crate) mod bar;
mod barrier;
mod ranking;
mod situation;
pub(crate) mod written;

pub use self::bar::{SLOTS, Slot, SlotKind};
pub(crate) use self::ranking::{Ranked, Ranking};
pub(crate) use self::situation::Situation;
