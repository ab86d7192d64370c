//! Collecting a word's candidates from the two searches.

use crate::candidate::{Candidate, Cost, Origin};
use crate::lattice::Lattice;
use crate::letters;
use crate::models::Models;
use crate::search::{Match, Search};
use crate::word::Word;

/// Whole words kept for the bar and for revising.
const WHOLE_WORDS: usize = 6;

/// All that the touches may be.
#[derive(Default)]
pub(crate) struct Gathered {
    /// Whole words, best first, then the likeliest completion, then what the free letters give.
    pub(crate) candidates: Vec<Candidate>,
    /// Whether the typed letters must stand whatever the costs.
    pub(crate) stands: bool,
}

pub(crate) fn candidates(lattice: &mut Lattice, word: &Word, models: &Models) -> Gathered {
    let (search, shape, scorer) = (&mut lattice.search, word.shape(), models.scorer());
    let mut found = search.whole_words(WHOLE_WORDS, shape, scorer);
    found.extend(search.completions(1, shape, |_| 0.0, scorer));
    let mut candidates = Vec::with_capacity(found.len() + 2);
    candidates.extend(found.iter().map(|found| candidate(found, search, models)));
    let stands = letters::add(&mut candidates, lattice, word, models);
    Gathered { candidates, stands }
}

/// The best `count` words that the touches begin, once each has paid its `penalty`.
pub(crate) fn completions(
    count: usize,
    penalty: impl Fn(&Match) -> f32,
    search: &mut Search,
    word: &Word,
    models: &Models,
) -> Vec<Candidate> {
    let found = search.completions(count, word.shape(), penalty, models.scorer());
    found.iter().map(|found| candidate(found, search, models)).collect()
}

fn candidate(found: &Match, search: &Search, models: &Models) -> Candidate {
    Candidate {
        text: search.text(found, models.lexicon()),
        cost: Cost::split(found.bits, search.touch_bits(found), found.language_bits),
        origin: Origin::Search(*found),
    }
}
