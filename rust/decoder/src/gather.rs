//! Collecting a word's candidates from the two searches.

use crate::candidate::{Candidate, Cost, Origin};
use crate::lattice::Lattice;
use crate::models::Models;
use crate::search::{Match, Observation, Search};
use crate::word::Word;

/// Whole words kept for the bar and for revising.
const WHOLE_WORDS: usize = 6;

/// All that the touches may be.
#[derive(Default)]
pub(crate) struct Gathered {
    /// Whole words, best first, then the likeliest completion, then what the free letters give.
    pub(crate) candidates: Vec<Candidate>,
    /// Whether the typed letters are a word that is accepted but never offered.
    pub(crate) is_unoffered: bool,
}

pub(crate) fn candidates(lattice: &mut Lattice, word: &Word, models: &Models) -> Gathered {
    let (search, shape, scorer) = (&mut lattice.search, word.shape(), models.scorer());
    let mut found = search.whole_words(WHOLE_WORDS, shape, scorer);
    found.extend(search.completions(1, shape, |_| 0.0, scorer));
    let mut candidates = Vec::with_capacity(found.len() + 2);
    candidates.extend(found.iter().map(|found| candidate(found, search, models)));
    let is_unoffered = add_letters(&mut candidates, lattice, word, models);
    Gathered { candidates, is_unoffered }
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

/// The weighted cost of a word that no lexicon has, given its cost under the letter model.
pub(crate) fn unknown_bits(letter_bits: f32, word: &Word, models: &Models) -> f32 {
    let weights = &models.weights;
    weights.unknown_word
        + weights.unknown_letters * letter_bits
        + weights.language * word.place.preceding.unknown_bits(models.lexicon())
}

/// Adds the touches as a word that no lexicon has, or that only the user has. Returns whether they
/// are a word that is never offered.
fn add_letters(candidates: &mut Vec<Candidate>, lattice: &Lattice, word: &Word, models: &Models) -> bool {
    let (lexicon, weights, observations) = (models.lexicon(), &models.weights, lattice.search.observations());
    let spelling = lattice.letters.ended(lexicon.leading_pack(), weights);
    let mut text = String::new();
    word.spell(spelling.letters.chars().rev(), &mut text);
    let shape = word.shape();
    let deliberate = if shape.apostrophe || shape.shifted { weights.deliberate_word } else { 0.0 };
    let language = unknown_bits(spelling.letter_bits, word, models) - deliberate;
    let (mut known, mut unoffered) = (false, false);
    for listed in lexicon.find(&text) {
        known = true;
        unoffered |= text == word.typed && !lexicon.is_offered(listed) && !lexicon.is_removed(listed);
        if lexicon.is_own(listed) && word.as_hit() == text {
            let cost = Cost { touch: 0.0, edit: 0.0, language };
            candidates.push(Candidate { text: lexicon.spelling(listed), cost, origin: Origin::Own });
        }
    }
    if !known {
        add_clitics(candidates, &text, spelling.touch_bits, word, models);
    }
    let acronym = match observations.len() {
        1 => weights.single_letter,
        letters => weights.acronym + letters as f32 * weights.acronym_letter,
    };
    // An acronym follows no rules of spelling, so it is read from the keys that were hit.
    let as_acronym = Cost {
        touch: observations.iter().map(Observation::hit_bits).sum(),
        edit: 0.0,
        language: acronym + weights.language * word.place.preceding.unknown_bits(lexicon) - deliberate,
    };
    let as_word = Cost { touch: spelling.touch_bits, edit: 0.0, language };
    let (text, cost) = if as_acronym.total() < as_word.total() { (word.as_hit(), as_acronym) } else { (text, as_word) };
    candidates.push(Candidate { text, cost, origin: Origin::Letters });
    unoffered
}

/// Reads unknown letters as a name with an ending, which no lexicon can list for every name:
/// `janets` as `Janet's`.
fn add_clitics(candidates: &mut Vec<Candidate>, text: &str, touch: f32, word: &Word, models: &Models) {
    let (lexicon, weights, rules) = (models.lexicon(), &models.weights, models.rules());
    for clitic in &rules.clitics {
        let Some(stem) = text.strip_suffix(clitic.as_str()).or_else(|| text.strip_suffix(&rules.key(clitic))) else {
            continue;
        };
        let typed_in_full = text.ends_with(clitic.as_str());
        for name in lexicon.find(stem).filter(|&name| lexicon.is_offered(name)) {
            let capital = lexicon.traits(name).capital();
            if typed_in_full || capital {
                let edit = word.shape().bits(true, capital, true, weights);
                let cost = Cost { touch, edit, language: weights.clitic + weights.language * lexicon.bits(name) };
                candidates.push(Candidate { text: lexicon.spelling(name) + clitic, cost, origin: Origin::Lexicon });
            }
        }
    }
}
