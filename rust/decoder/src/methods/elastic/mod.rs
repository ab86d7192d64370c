//! Taps matched with a word's keys as one shape (Kristensson and Zhai).
//!
//! Lengths here are in key radii, as in the paper: half a key's width across and half its height
//! down. `docs/elastic.md` explains the method.

mod index;
mod method;
mod pattern;

pub(super) use self::method::Elastic;
#[cfg(feature = "papers")]
pub(super) use self::method::Pricing;
