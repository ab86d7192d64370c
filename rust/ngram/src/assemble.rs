//! From words and a model to a pack that fits its budget.

use std::collections::BTreeMap;

use deft_lexicon::{BuildError, Conventions, PackInfo, PackSource, Word};

use crate::letters::letter_ngrams;
use crate::model::Model;
use crate::prune::Pruner;

/// The most different characters that a pack holds.
const MOST_CHARACTERS: usize = 255;

/// The most of running text that may be dropped for its rare characters. Beyond it the script
/// itself is too large for a pack, as Chinese is.
const MOST_DROPPED_SHARE: f32 = 0.1;

/// The share of the budget that is set aside for n-grams, if there are that many, when the words
/// alone could fill it; and the bytes of an n-gram with its part of a history.
const NGRAM_SHARE: f64 = 0.5;
const MEAN_NGRAM_BYTES: f64 = 4.0;

/// The pruner's sizes are estimates, so the pack is built again with corrected ones until it
/// fills this share of its budget, or has been built [`FITTING_ROUNDS`] times and fits.
const FULL_SHARE: f64 = 0.998;
const FITTING_ROUNDS: usize = 4;

/// How large a pack may be.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    pack_bytes: usize,
    letter_bytes: usize,
}

impl Budget {
    /// At most `pack_bytes` in all, of which about `letter_bytes` for the letter model.
    pub fn new(pack_bytes: usize, letter_bytes: usize) -> Self {
        Self { pack_bytes, letter_bytes }
    }
}

/// A finished pack, and what did not fit in it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Assembled {
    /// The pack.
    pub bytes: Vec<u8>,
    /// The number of words kept.
    pub words: usize,
    /// The number of word bigrams and trigrams kept.
    pub ngrams: usize,
    /// The number of letter n-grams kept.
    pub letter_ngrams: usize,
    /// The rarest words, dropped to meet the budget.
    pub over_budget: Vec<String>,
    /// Words dropped because a pack holds only the 255 commonest characters.
    pub beyond_alphabet: Vec<String>,
}

/// Why no pack could be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum AssembleError {
    /// There is no word to put in it.
    #[error("there are no words to put in a pack")]
    NoWords,
    /// The notices, rules and letter model leave no room for words.
    #[error("a budget of {0} bytes leaves no room for words")]
    NoRoom(usize),
    /// The script has more characters than a pack holds.
    #[error(
        "the words need more than the {MOST_CHARACTERS} different characters that a pack holds, \
         so this script cannot be typed: Chinese, Japanese and Korean are such"
    )]
    LargeScript,
    /// The format cannot hold the content.
    #[error(transparent)]
    Format(#[from] BuildError),
}

/// Makes a pack of `words`, which the symbols of `model` index. Their costs come from the model.
///
/// N-grams are pruned to fill the budget. If the words alone are too many, the rarest go.
pub fn assemble(info: PackInfo, words: Vec<Word>, model: Model, budget: Budget) -> Result<Assembled, AssembleError> {
    assemble_with(info, &Conventions::default(), words, model, budget)
}

/// Like [`assemble`], for a language with conventions.
pub fn assemble_with(
    info: PackInfo,
    conventions: &Conventions,
    mut words: Vec<Word>,
    mut model: Model,
    budget: Budget,
) -> Result<Assembled, AssembleError> {
    let mut shares = vec![0.0; words.len()];
    for (symbol, share) in model.symbol_shares() {
        shares[symbol as usize] = share;
    }
    let mut ranked: Vec<usize> = (0..words.len()).collect();
    ranked.sort_by(|&a, &b| shares[b].total_cmp(&shares[a]).then_with(|| words[a].spelling.cmp(&words[b].spelling)));
    let beyond_alphabet = keep_alphabet(&info, &words, &shares, &mut ranked)?;
    if ranked.is_empty() {
        return Err(AssembleError::NoWords);
    }
    for (symbol, word) in (0..).zip(&mut words) {
        word.bits = -model.probability(&[], symbol).max(f32::MIN_POSITIVE).log2();
    }
    let key = |&at: &usize| (info.rules.key(&words[at].spelling), shares[at]);
    let letter_ngrams = letter_ngrams(ranked.iter().map(key).collect(), budget.letter_bytes as f64);
    let mut source = PackSource { info, letter_ngrams, ..PackSource::default() };
    source.words = ranked.iter().map(|&at| std::mem::take(&mut words[at])).collect();

    let has_ngrams = model.trie.order() > 1;
    let ngram_bytes = (model.ngram_count() as f64 * MEAN_NGRAM_BYTES).min(budget.pack_bytes as f64 * NGRAM_SHARE);
    let room = budget.pack_bytes as f64 - ngram_bytes;
    let (mut bytes, over_budget) = fit_words(&mut source, conventions, room as usize)?;
    if source.words.is_empty() {
        return Err(AssembleError::NoRoom(budget.pack_bytes));
    }
    if has_ngrams {
        let mut places = vec![None; words.len()];
        for (place, &at) in (0..).zip(&ranked[..source.words.len()]) {
            places[at] = Some(place);
        }
        model = model.renamed(|_, symbol| places[symbol as usize]);
        bytes = fit_ngrams(&mut source, conventions, &model, bytes, budget.pack_bytes)?;
    }
    let count = |ngrams: &[deft_lexicon::Ngram]| ngrams.iter().map(|n| n.successors.len()).sum();
    Ok(Assembled {
        bytes,
        words: source.words.len(),
        ngrams: count(&source.word_ngrams),
        letter_ngrams: count(&source.letter_ngrams),
        over_budget,
        beyond_alphabet,
    })
}

/// Takes the words that need a character beyond the commonest out of `ranked`, and returns them.
fn keep_alphabet(
    info: &PackInfo,
    words: &[Word],
    shares: &[f32],
    ranked: &mut Vec<usize>,
) -> Result<Vec<String>, AssembleError> {
    let characters = |at: usize| words[at].spelling.clone() + &info.rules.key(&words[at].spelling);
    let mut uses = BTreeMap::<char, f32>::new();
    for &at in ranked.iter() {
        characters(at).chars().for_each(|c| *uses.entry(c).or_default() += shares[at]);
    }
    let mut commonest: Vec<char> = uses.keys().copied().collect();
    commonest.sort_by(|a, b| uses[b].total_cmp(&uses[a]));
    let mut rare = commonest.split_off(MOST_CHARACTERS.min(commonest.len()));
    rare.sort_unstable();
    let needs_rare = |at: &mut usize| characters(*at).contains(|c| rare.binary_search(&c).is_ok());
    let dropped: Vec<usize> = ranked.extract_if(.., needs_rare).collect();
    if dropped.iter().map(|&at| shares[at]).sum::<f32>() > MOST_DROPPED_SHARE {
        return Err(AssembleError::LargeScript);
    }
    Ok(dropped.into_iter().map(|at| words[at].spelling.clone()).collect())
}

/// Drops words from the end until the pack fits `room`. Returns the pack and the words dropped.
fn fit_words(
    source: &mut PackSource,
    conventions: &Conventions,
    room: usize,
) -> Result<(Vec<u8>, Vec<String>), BuildError> {
    let mut dropped = Vec::new();
    // The bytes and the words of the last try.
    let mut last = (0, 0);
    loop {
        let bytes = source.build_with(conventions)?;
        if bytes.len() <= room || source.words.is_empty() {
            dropped.reverse();
            return Ok((bytes, dropped));
        }
        let words = source.words.len();
        let word_bytes = (bytes.len().abs_diff(last.0) as f64 / words.abs_diff(last.1) as f64).max(1.0);
        let excess = ((bytes.len() - room) as f64 / word_bytes).ceil() as usize + words / 1000;
        let kept = words.saturating_sub(excess);
        last = (bytes.len(), words);
        dropped.extend(source.words.drain(kept..).rev().map(|word| word.spelling));
    }
}

/// Adds as many n-grams as fit `budget` to a source whose pack without them is `bare`.
fn fit_ngrams(
    source: &mut PackSource,
    conventions: &Conventions,
    model: &Model,
    bare: Vec<u8>,
    budget: usize,
) -> Result<Vec<u8>, BuildError> {
    let pruner = Pruner::new(model);
    let room = (budget - bare.len()) as f64;
    let mut estimate = room;
    for round in 1.. {
        let (ngrams, pruned) = pruner.ngrams(estimate);
        source.word_ngrams = ngrams;
        let bytes = source.build_with(conventions)?;
        let share = bytes.len() as f64 / budget as f64;
        if share <= 1.0 && (share >= FULL_SHARE || !pruned || round >= FITTING_ROUNDS) {
            return Ok(bytes);
        }
        let margin = 1.0 - (1.0 - FULL_SHARE) / 2.0 * round as f64;
        estimate *= margin * room / (bytes.len() - bare.len()).max(1) as f64;
    }
    Ok(bare)
}
