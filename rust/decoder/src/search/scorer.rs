//! What a search reads but does not change.

use crate::model::Lexicon;
use crate::params::Weights;

#[derive(Clone, Copy)]
pub(crate) struct Scorer<'a> {
    pub(crate) lexicon: &'a Lexicon,
    pub(crate) weights: &'a Weights,
}
