//! What a stroke is read against.

use super::habits::GlideHabits;
use crate::geometry::Geometry;
use crate::model::{Joint, Lexicon, Preceding, WordId};
use crate::params::Weights;

pub(crate) struct Background<'a> {
    pub(crate) geometry: &'a Geometry,
    pub(crate) lexicon: &'a Lexicon,
    pub(crate) weights: &'a Weights,
    /// The lexicon's present context.
    pub(crate) preceding: &'a Preceding,
    pub(crate) habits: &'a GlideHabits,
}

impl Background<'_> {
    /// How a word would be joined to `head` within one stroke.
    pub(super) fn joint(&self, head: WordId) -> Joint {
        if self.lexicon.traits(head).apostrophe() { Joint::Elision } else { Joint::Compound }
    }
}
