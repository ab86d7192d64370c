//! Words that no list has, but that are plainly made from one that it does.

use super::joining::Joint;
use super::lexicon::{Lexicon, WordId};
use crate::params::Weights;

/// The fewest letters that an affix is put on. Nearly any short string is a word or an abbreviation.
const MIN_STEM_LETTERS: usize = 4;
/// A doubled last vowel is a way of drawing out a word of at most this many letters: `hii`, `heyy`.
const MAX_DOUBLED_STEM_LETTERS: usize = 3;

/// The likeliest word without context that is spelled `text` in any case, and its cost.
fn cheapest(text: &str, lexicon: &Lexicon) -> Option<(WordId, f32)> {
    lexicon.find(text).map(|word| (word, lexicon.plain_bits(word))).min_by(|a, b| a.1.total_cmp(&b.1))
}

/// The cost without context of `text` as a word with one of its language's prefixes or suffixes.
pub(crate) fn affixed_bits(text: &str, lexicon: &Lexicon, weights: &Weights) -> Option<f32> {
    let conventions = lexicon.conventions();
    let after_prefix = conventions.prefixes.iter().map(|prefix| text.strip_prefix(prefix.as_str()));
    let before_suffix = conventions.suffixes.iter().map(|suffix| text.strip_suffix(suffix.as_str()));
    let stems = (1_u16..).zip(after_prefix).chain((1_u16..).zip(before_suffix));
    let costs = stems.filter_map(|(rank, stem)| {
        let (_, bits) = cheapest(stem.filter(|stem| stem.chars().count() >= MIN_STEM_LETTERS)?, lexicon)?;
        // The commonest words are particles and pronouns, which take no affixes for all their frequency.
        Some(bits.max(weights.least_stem) + weights.affix + f32::from(rank).log2())
    });
    costs.reduce(f32::min)
}

/// The cost without context of `text` as two words written as one, perhaps with a linking letter,
/// in a language that has such compounds.
pub(crate) fn compound_bits(text: &str, lexicon: &Lexicon, weights: &Weights) -> Option<f32> {
    if !lexicon.packs().any(|pack| pack.info().rules.compounds) {
        return None;
    }
    let cuts = text.char_indices().skip(MIN_STEM_LETTERS).map(|(at, _)| text.split_at(at));
    let costs = cuts.take_while(|(_, tail)| tail.len() >= MIN_STEM_LETTERS).filter_map(|(head, tail)| {
        let (_, tail_bits) = cheapest(tail, lexicon).filter(|&(tail, _)| Joint::Compound.admits(tail, lexicon))?;
        let opens =
            |head: &str| cheapest(head, lexicon).filter(|&(head, _)| Joint::after(head, lexicon) == Joint::Compound);
        let unlinked = &head[..head.char_indices().next_back()?.0];
        let head_bits =
            opens(head).map(|(_, bits)| bits).or_else(|| Some(opens(unlinked)?.1 + weights.linking_letter))?;
        Some(head_bits + tail_bits + weights.derived_compound)
    });
    costs.reduce(f32::min)
}

/// Whether `text` is a word with letters drawn out, as in `sooo` or `looong`, which nobody does by accident:
/// it has at least two letters too many, or four in a row.
pub(crate) fn is_drawn_out(text: &str, lexicon: &Lexicon) -> bool {
    if !text.chars().zip(text.chars().skip(1)).zip(text.chars().skip(2)).any(|((a, b), c)| a == b && b == c) {
        return false;
    }
    let letters: Vec<char> = text.chars().collect();
    let runs = || letters.chunk_by(|a, b| a == b);
    let shortened =
        |kept: usize| runs().flat_map(|run| &run[..if run.len() > 2 { kept } else { run.len() }]).collect::<String>();

    let bits = |kept| cheapest(&shortened(kept), lexicon).map_or(f32::INFINITY, |(_, bits)| bits);
    // A third letter where the word has two is a slip.
    runs().any(|run| run.len() > 3)
        || runs().filter(|run| run.len() > 2).count() > 1
        || bits(1) <= bits(2) && (bits(1).is_finite() || runs().last().is_some_and(|run| run.len() > 2))
}

/// The short word that `text` is with its last vowel doubled.
pub(crate) fn doubled_stem(text: &str, lexicon: &Lexicon) -> Option<WordId> {
    let (at, last) = text.char_indices().next_back()?;
    let stem = &text[..at];
    let fits = stem.ends_with(last)
        && (2..=MAX_DOUBLED_STEM_LETTERS).contains(&stem.chars().count())
        && lexicon.alphabet.is_vowel(lexicon.alphabet.letter(last));
    fits.then(|| cheapest(stem, lexicon)).flatten().map(|(word, _)| word)
}
