//! The case for the letters as they were typed: every way in which they may be what was meant.

use deft_lexicon::is_apostrophe;

use crate::candidate::{Candidate, Cost, Origin};
use crate::case::Case;
use crate::lattice::Lattice;
use crate::model::derived;
use crate::models::Models;
use crate::search::{Observation, Shape};
use crate::word::Word;

/// The weighted cost of a word that no lexicon has, given its cost under the letter model.
pub(crate) fn unknown_bits(letter_bits: f32, word: &Word, models: &Models) -> f32 {
    models.weights.unknown_word + models.weights.unknown_letters * letter_bits + context_bits(word, models)
}

/// What the context charges for a word that its n-grams do not list.
fn context_bits(word: &Word, models: &Models) -> f32 {
    models.weights.language * word.place.preceding.unknown_bits(models.lexicon())
}

/// Adds the touches as letters that the search does not offer, after the search's own `candidates`.
/// Returns whether the typed letters must stand whatever the costs.
pub(crate) fn add(candidates: &mut Vec<Candidate>, lattice: &Lattice, word: &Word, models: &Models) -> bool {
    let (lexicon, weights, observations) = (models.lexicon(), &models.weights, lattice.search.observations());
    let (as_hit, shape) = (word.as_hit(), word.shape());
    let touch: f32 = observations.iter().map(Observation::hit_bits).sum();
    let deliberate = if shape.apostrophe || shape.shifted { weights.deliberate_word } else { 0.0 };

    // By the letter model, which may also mend a missed key in a word that no lexicon has.
    let spelling = lattice.letters.ended(lexicon.leading_pack(), models.care.keys, weights);
    let mut spelled = String::new();
    word.spell(spelling.letters.chars().rev(), &mut spelled);
    let by_spelling = Cost {
        touch: spelling.touch_bits,
        edit: 0.0,
        language: unknown_bits(spelling.letter_bits, word, models) - deliberate,
    };

    // An acronym, or a name from another language, follows no rules of spelling.
    let letters = observations.len() as f32;
    let acronym = if observations.len() == 1 {
        weights.single_letter
    } else {
        weights.acronym + letters * weights.acronym_letter
    };
    let name = if shape.shifted && word.case() == Case::First {
        weights.name + letters * weights.name_letter
    } else {
        f32::INFINITY
    };
    let mut language = (acronym - deliberate).min(name) + context_bits(word, models);

    let (mut is_offered, mut stands) = (false, false);
    for listed in lexicon.find(&as_hit) {
        is_offered |= lexicon.is_offered(listed);
        let traits = lexicon.traits(listed);
        if lexicon.is_own(listed) {
            let cost = Cost { touch: 0.0, edit: 0.0, language: by_spelling.language };
            candidates.push(Candidate { text: lexicon.spelling(listed), cost, origin: Origin::Own });
        } else if !lexicon.is_offered(listed) && !lexicon.is_removed(listed) {
            // A swear word is not a slip. A rare word may be one, and so may a name without its capital.
            stands |= traits.offensive() && as_hit == word.typed;
            let no_capital =
                if traits.capital() && !shape.shifted && !shape.capital { weights.hidden_capital } else { 0.0 };
            // Nearly any two letters are in some list, while a longer entry is seldom there by accident.
            // Nor does a slip often take every vowel out of a word, as an abbreviation does.
            let is_skeleton =
                observations.len() > 2 && !observations.iter().any(|seen| lexicon.alphabet.is_vowel(seen.letter));
            let doubt = weights.hidden_doubt / letters
                - weights.hidden_credit
                - if is_skeleton { weights.skeleton } else { 0.0 };
            language = language.min(weights.language * lexicon.bits(listed) + no_capital + doubt);
        }
    }
    if !is_offered {
        add_clitics(candidates, &spelled, spelling.touch_bits, word, models);
        add_stand_ins(candidates, &as_hit, touch, word, models);
        stands |= as_hit == word.typed && derived::is_drawn_out(&as_hit, lexicon);
        // Looking stems up is dear, so it is done only where a correction would win without them.
        let least = by_spelling.total().min(touch + language);
        if candidates
            .iter()
            .any(|other| other.changes_letters() && !other.is_completion() && other.cost.total() < least)
        {
            language = language.min(derived_bits(&as_hit, word, models));
        }
    }
    let as_typed = Cost { touch, edit: 0.0, language };
    if spelled == as_hit || as_typed.total() < by_spelling.total() {
        let cost = if as_typed.total() < by_spelling.total() { as_typed } else { by_spelling };
        candidates.push(Candidate { text: as_hit, cost, origin: Origin::Letters });
    } else {
        candidates.push(Candidate { text: as_hit, cost: as_typed, origin: Origin::Letters });
        candidates.push(Candidate { text: spelled, cost: by_spelling, origin: Origin::Respelled });
    }
    stands
}

/// The weighted cost of `text` as a word that is made from known ones.
fn derived_bits(text: &str, word: &Word, models: &Models) -> f32 {
    let (lexicon, weights) = (models.lexicon(), &models.weights);
    let made =
        derived::affixed_bits(text, lexicon, weights).into_iter().chain(derived::compound_bits(text, lexicon, weights));
    let made = made.map(|bits| weights.language * bits + context_bits(word, models));
    let doubled =
        derived::doubled_stem(text, lexicon).map(|stem| weights.language * lexicon.bits(stem) + weights.doubled_vowel);
    made.chain(doubled).fold(f32::INFINITY, f32::min)
}

/// Reads a last apostrophe as the accent that it stands in for: `citta'` as `città`.
fn add_stand_ins(candidates: &mut Vec<Candidate>, text: &str, touch: f32, word: &Word, models: &Models) {
    let (lexicon, weights) = (models.lexicon(), &models.weights);
    for (typed, meant) in lexicon.conventions().stand_ins.iter().filter(|_| text.ends_with(is_apostrophe)) {
        let Some(stem) = text.strip_suffix(typed.as_str()) else { continue };
        for listed in lexicon.find(&[stem, meant].concat()).filter(|&listed| lexicon.is_offered(listed)) {
            let edit = Shape { apostrophe: false, ..word.shape() }.bits(
                false,
                lexicon.traits(listed).capital(),
                true,
                weights,
            );
            let cost = Cost { touch, edit, language: weights.language * lexicon.bits(listed) };
            candidates.push(Candidate { text: lexicon.spelling(listed), cost, origin: Origin::StandIn });
        }
    }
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
