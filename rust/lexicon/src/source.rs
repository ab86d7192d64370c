//! Writing a pack.

use std::collections::BTreeMap;

use crate::container::{push_section, seal};
use crate::ngrams::MAX_HISTORY;
use crate::pack::{MAX_CHARACTERS, MAX_META_BYTES, Meta};
use crate::spellings::Spellings;
use crate::trie::{Trie, label};
use crate::{BuildError, Conventions, Ngram, Ngrams, PackInfo, Rules, Traits, UNIGRAM_STEPS_PER_BIT, Word};

/// The most characters in a spelling, and in its key.
pub const MAX_WORD_LETTERS: usize = 48;
/// Stands for the start of a sentence in the history of a word n-gram.
pub const SENTENCE_START: u32 = u32::MAX;
/// The dearest unigram. Readers keep 255 to mean "no word".
const MAX_UNIGRAM_STEPS: f32 = 254.0;

/// Everything that goes into a pack.
#[derive(Clone, Debug, Default)]
pub struct PackSource {
    /// The language and the notices.
    pub info: PackInfo,
    /// The words, in any order, each spelling once.
    pub words: Vec<Word>,
    /// Contexts of one or two words. Symbols index `words`, or are [`SENTENCE_START`].
    pub word_ngrams: Vec<Ngram>,
    /// Contexts of up to six letters of a key. Symbols are `char`s, with a space for the edge of
    /// a word. Letters that no word has are left out.
    pub letter_ngrams: Vec<Ngram>,
}

/// The key of `spelling`, if a pack can hold that word.
pub(crate) fn checked_key(spelling: &str, rules: &Rules) -> Option<String> {
    let fits = |text: &str| {
        (1..=MAX_WORD_LETTERS).contains(&text.chars().count())
            && !text.contains(|c: char| c.is_whitespace() || c.is_control())
    };
    Some(rules.key(spelling)).filter(|key| fits(spelling) && fits(key))
}

/// The characters of some texts, commonest first, and the index of each.
fn index_characters(texts: &[String]) -> Result<(Vec<char>, BTreeMap<char, u8>), BuildError> {
    let mut counts = BTreeMap::<char, usize>::new();
    for c in texts.iter().flat_map(|text| text.chars()) {
        *counts.entry(c).or_default() += 1;
    }
    if counts.len() > MAX_CHARACTERS {
        return Err(BuildError::TooManyCharacters(counts.len()));
    }
    let mut characters: Vec<char> = counts.keys().copied().collect();
    characters.sort_by_key(|c| std::cmp::Reverse(counts[c]));
    let indices = characters.iter().copied().zip(0..=u8::MAX).collect();
    Ok((characters, indices))
}

impl PackSource {
    /// The bytes of the pack. The same source gives the same bytes.
    pub fn build(&self) -> Result<Vec<u8>, BuildError> {
        self.build_with(&Conventions::default())
    }

    /// Like [`build`](Self::build), for a language with conventions.
    pub fn build_with(&self, conventions: &Conventions) -> Result<Vec<u8>, BuildError> {
        let rules = &self.info.rules;
        rules.check().and(conventions.check()).map_err(BuildError::Limit)?;
        let key = |(at, word): (usize, &Word)| checked_key(&word.spelling, rules).ok_or(BuildError::BadWord(at));
        let keys = self.words.iter().enumerate().map(key).collect::<Result<Vec<_>, _>>()?;
        let (alphabet, letters) = index_characters(&keys)?;
        let labels: Vec<Vec<u8>> = keys.iter().map(|key| key.chars().map(|c| label(letters[&c])).collect()).collect();

        let mut order: Vec<usize> = (0..self.words.len()).collect();
        order.sort_by_key(|&at| (&labels[at], &self.words[at].spelling));
        if let Some(pair) = order.windows(2).find(|pair| self.words[pair[0]].spelling == self.words[pair[1]].spelling) {
            return Err(BuildError::Repeated(pair[1]));
        }
        let words = || order.iter().map(|&at| &self.words[at]);
        let traits: Vec<Traits> = words().map(|word| Traits::of(word, rules)).collect();
        // A first capital is kept as a flag, so that `Will` shares its letters with `will`.
        let uncapitalised = |(word, traits): (&Word, &Traits)| {
            let lower = |(at, c)| {
                if at == 0 && traits.capital() { rules.to_lower(c) } else { c }
            };
            word.spelling.char_indices().map(lower).collect::<String>()
        };
        let spellings: Vec<String> = words().zip(&traits).map(uncapitalised).collect();
        let (characters, indices) = index_characters(&spellings)?;

        let meta = Meta { info: self.info.clone(), conventions: conventions.clone(), alphabet, characters };
        let json = serde_json::to_vec(&meta).ok().filter(|json| json.len() <= MAX_META_BYTES);
        let mut body = Vec::new();
        push_section(&mut body, &json.ok_or(BuildError::Limit("its notices and rules take over 1 MB"))?);
        body.extend((order.len() as u32).to_le_bytes());
        body.extend(words().map(|word| (word.bits * UNIGRAM_STEPS_PER_BIT).round().min(MAX_UNIGRAM_STEPS) as u8));
        body.extend(traits.iter().map(|traits| traits.0));
        let fst = Trie::write(order.iter().map(|&at| Some(labels[at].clone())));
        push_section(&mut body, &fst.expect("the keys were sorted and none is empty"));
        Spellings::write(spellings.iter().map(|text| text.chars().map(|c| indices[&c]).collect()), &mut body);
        Ngrams::write(&self.word_model(&order)?, &mut body);
        Ngrams::write(&self.letter_model(&letters)?, &mut body);
        seal(&body).ok_or(BuildError::Limit("it would take over 4 GB"))
    }

    /// The word n-grams in pack ids, given the source index of each id.
    fn word_model(&self, order: &[usize]) -> Result<Vec<Ngram>, BuildError> {
        let mut ids = vec![0; order.len()];
        for (id, &at) in (0..).zip(order) {
            ids[at] = id;
        }
        let start = order.len() as u32;
        let id = |symbol: u32| {
            if symbol == SENTENCE_START { Some(start) } else { ids.get(symbol as usize).copied() }
        };
        let rename = |(at, ngram): (usize, &Ngram)| {
            let sound =
                (1..=2).contains(&ngram.history.len()) && ngram.successors.iter().all(|&(word, _)| word < start);
            ngram.renamed(id).filter(|_| sound).ok_or(BuildError::BadNgram(at))
        };
        self.word_ngrams.iter().enumerate().map(rename).collect()
    }

    /// The letter n-grams in alphabet indices.
    fn letter_model(&self, letters: &BTreeMap<char, u8>) -> Result<Vec<Ngram>, BuildError> {
        if let Some(at) = self.letter_ngrams.iter().position(|ngram| ngram.history.len() > MAX_HISTORY) {
            return Err(BuildError::BadNgram(at));
        }
        let index = |symbol| match char::from_u32(symbol)? {
            ' ' => Some(letters.len() as u32),
            c => letters.get(&c).map(|&index| index.into()),
        };
        Ok(self.letter_ngrams.iter().filter_map(|ngram| ngram.renamed(index)).collect())
    }
}
