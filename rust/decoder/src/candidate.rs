//! A way to read a word's touches, and what it costs.

use crate::search::{Match, Slips};

/// What a candidate costs, in weighted bits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cost {
    /// For where the touches landed.
    pub(crate) touch: f32,
    /// For letters, spaces, accents and capitals that were not typed as the word has them.
    pub(crate) edit: f32,
    /// For the word itself in its context. The rescorer changes only this part.
    pub(crate) language: f32,
}

impl Cost {
    /// The cost `total`, of which all that is neither `touch` nor `language` is for edits.
    pub(crate) fn split(total: f32, touch: f32, language: f32) -> Self {
        Self { touch, edit: if total.is_finite() { total - (touch + language) } else { total }, language }
    }

    pub(crate) fn total(&self) -> f32 {
        self.touch + self.language + self.edit
    }
}

/// Where a candidate comes from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Origin {
    /// The search, as a whole word or a completion.
    Search(Match),
    /// The lexicon by another way: a glide, an elastic match, a name with an ending.
    Lexicon,
    /// The user dictionary, which has just the letters that were hit.
    Own,
    /// A spelling with an accent for the apostrophe that stood in for it.
    StandIn,
    /// The letters that were hit, as a word that no lexicon offers.
    Letters,
    /// The same with keys that the letter model finds likelier.
    Respelled,
}

#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    /// The spelling. It may be several words.
    pub(crate) text: String,
    pub(crate) cost: Cost,
    pub(crate) origin: Origin,
}

impl Candidate {
    pub(crate) fn found(&self) -> Option<&Match> {
        match &self.origin {
            Origin::Search(found) => Some(found),
            _ => None,
        }
    }

    /// Whether it is made of words that the lexicon offers.
    pub(crate) fn is_known(&self) -> bool {
        !matches!(self.origin, Origin::Letters | Origin::Respelled)
    }

    pub(crate) fn is_completion(&self) -> bool {
        self.found().is_some_and(|found| found.added > 0)
    }

    /// Whether it does not begin with the letters that were hit.
    pub(crate) fn changes_start(&self) -> bool {
        self.found().is_some_and(|found| found.slips.has(Slips::EDIT.with(Slips::SPLIT)))
    }

    /// Whether the search changed or added a letter to reach it.
    pub(crate) fn changes_letters(&self) -> bool {
        self.found().is_some_and(|found| found.slips != Slips::NONE || found.added > 0)
    }
}
