//! CMU Sphinx's binary trigram format. Its trie runs backward, from a word to its history.

use anyhow::{Context, Result, ensure};
use deft_lexicon::SENTENCE_START;
use deft_ngram::{Builder, Model};

const MAGIC: &[u8] = b"Trie Language Model\x03";

/// Probabilities are logarithms to this base.
const LOG_BASE: f64 = 1.0001;

/// The bits of an index into a table of probabilities.
const INDEX_BITS: usize = 16;

/// The bytes of a unigram: probability, back-off and first bigram.
const UNIGRAM_BYTES: usize = 12;

/// The rest of the file.
struct Rest<'a>(&'a [u8]);

impl<'a> Rest<'a> {
    fn take(&mut self, bytes: usize) -> Result<&'a [u8]> {
        self.0.split_off(..bytes).context("the Sphinx model is cut short")
    }

    fn count(&mut self) -> Result<usize> {
        Ok(u32_at(self.take(4)?, 0) as usize)
    }

    fn table(&mut self) -> Result<Vec<f32>> {
        let table = self.take(4 << INDEX_BITS)?;
        Ok((0..1 << INDEX_BITS).map(|index| probability_at(table, 4 * index)).collect())
    }

    /// An array of `count` + 1 bit-packed rows with fields of these widths.
    fn packed<const N: usize>(&mut self, count: usize, widths: [usize; N]) -> Result<Packed<'a, N>> {
        let bytes = ((count + 1) * widths.iter().sum::<usize>()).div_ceil(8) + 8;
        Ok(Packed { bytes: self.take(bytes)?, widths })
    }
}

struct Packed<'a, const N: usize> {
    bytes: &'a [u8],
    widths: [usize; N],
}

impl<const N: usize> Packed<'_, N> {
    fn row(&self, row: usize) -> [usize; N] {
        let mut bit = row * self.widths.iter().sum::<usize>();
        self.widths.map(|width| {
            let window = u64::from(u32_at(self.bytes, bit / 8)) | u64::from(u32_at(self.bytes, bit / 8 + 4)) << 32;
            let value = window >> (bit % 8) & ((1 << width) - 1);
            bit += width;
            value as usize
        })
    }
}

fn u32_at(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]])
}

fn probability_at(bytes: &[u8], at: usize) -> f32 {
    LOG_BASE.powf(f32::from_bits(u32_at(bytes, at)).into()) as f32
}

/// The words of a pinned model. They end the file, after a number whose last byte is zero.
pub(super) fn words(bytes: &[u8]) -> Result<Vec<&str>> {
    let mut rest = Rest(bytes);
    rest.take(MAGIC.len())?;
    let count = rest.count()?;
    let words = bytes.rsplit(|&byte| byte == 0).skip(1).take(count);
    Ok(words.map(str::from_utf8).collect::<Result<_, _>>()?)
}

/// Reads a pinned model. N-grams with a word that `symbol` does not know are left out.
pub(super) fn read(bytes: &[u8], symbol: impl Fn(&str) -> Option<u32>) -> Result<Model> {
    let mut rest = Rest(bytes);
    ensure!(rest.take(MAGIC.len())? == MAGIC, "not a Sphinx trigram model");
    let [words, bigram_count, trigram_count, _] = [rest.count()?, rest.count()?, rest.count()?, rest.count()?];
    let [bigram_p, bigram_backoff, trigram_p] = [rest.table()?, rest.table()?, rest.table()?];
    let unigrams = rest.take((words + 1) * UNIGRAM_BYTES)?;
    let width = |count: usize| (usize::BITS - count.leading_zeros()) as usize;
    let bigrams = rest.packed(bigram_count, [width(words), INDEX_BITS, INDEX_BITS, width(trigram_count)])?;
    let trigrams = rest.packed(trigram_count, [width(words), INDEX_BITS])?;
    rest.count()?;
    let name = |word| {
        if word == "<s>" { Some(SENTENCE_START) } else { symbol(word) }
    };
    let symbols: Vec<_> = str::from_utf8(rest.0)?.split_terminator('\0').map(name).collect();
    ensure!(symbols.len() == words, "the Sphinx model's words do not match its header");

    let mut builder = Builder::default();
    let first_bigram = |word: usize| u32_at(unigrams, word * UNIGRAM_BYTES + 8) as usize;
    for (word, &last) in symbols.iter().enumerate() {
        let Some(last) = last else { continue };
        let at = word * UNIGRAM_BYTES;
        builder.set(&[last], probability_at(unigrams, at), probability_at(unigrams, at + 4));
        for bigram in first_bigram(word)..first_bigram(word + 1) {
            let [middle, backoff, p, first_trigram] = bigrams.row(bigram);
            let Some(middle) = symbols[middle] else {
                continue;
            };
            builder.set(&[middle, last], bigram_p[p], bigram_backoff[backoff]);
            for trigram in first_trigram..bigrams.row(bigram + 1)[3] {
                let [first, p] = trigrams.row(trigram);
                if let Some(first) = symbols[first] {
                    builder.set(&[first, middle, last], trigram_p[p], 1.0);
                }
            }
        }
    }
    Ok(builder.finish())
}
