//! Words and text made up from a pack, to load the keyboard with.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};
use deft_lexicon::{MAX_WORD_LETTERS, Pack, PackSource, Word};
use fastrand::Rng;

/// Words in a sentence of made-up text.
const SENTENCE_WORDS: usize = 9;
/// Tries for each invented word, after which the pack is too small to give more.
const TRIES: usize = 20;

fn all(pack: &Pack) -> Vec<Word> {
    (0..pack.word_count()).map(|id| pack.word(id)).collect()
}

/// Up to `count` words that the pack lacks, each the start of one of its words and the end of
/// another. They branch off real words at every depth, as a larger lexicon's would.
pub(crate) fn invented(pack: &Pack, count: usize) -> Vec<String> {
    let letters = |word: Word| word.spelling.chars().collect::<Vec<_>>();
    let is_plain = |letters: &Vec<char>| letters.len() > 2 && letters.iter().all(|c| c.is_lowercase());
    let words: Vec<_> = all(pack).into_iter().map(letters).filter(is_plain).collect();
    let (mut rng, mut made) = (Rng::with_seed(1), BTreeSet::new());
    for _ in 0..count * TRIES {
        let (Some(head), Some(tail)) = (rng.choice(&words), rng.choice(&words)) else { break };
        let parts = head[..rng.usize(2..=head.len())].iter().chain(&tail[rng.usize(1..tail.len())..]);
        let word: String = parts.take(MAX_WORD_LETTERS / 2).collect();
        if pack.find(&word).is_empty() && made.insert(word) && made.len() == count {
            break;
        }
    }
    made.into_iter().collect()
}

/// The pack with `factor` times its words. The new ones are as common as its rarer half.
pub(crate) fn enlarged(pack: &Pack, factor: usize) -> Result<Pack> {
    let mut source = PackSource { info: pack.info().clone(), words: all(pack), ..PackSource::default() };
    pack.for_each_word_ngram(|ngram| source.word_ngrams.push(ngram));
    pack.for_each_letter_ngram(|ngram| source.letter_ngrams.push(ngram));
    let mut bits: Vec<f32> = source.words.iter().map(|word| word.bits).collect();
    bits.sort_by(f32::total_cmp);
    let (mut rng, count) = (Rng::with_seed(2), bits.len());
    let more = invented(pack, (factor - 1) * count);
    ensure!(more.len() == (factor - 1) * count, "the pack has too few words to make more from");
    source.words.extend(more.into_iter().map(|word| Word::new(word, bits[rng.usize(count / 2..count)])));
    Ok(Pack::from_bytes(source.build()?)?)
}

/// Lines of words drawn by their frequency, with at least `chars` characters.
pub(crate) fn text(pack: &Pack, chars: usize) -> String {
    let words = all(pack);
    let running = words.iter().scan(0.0, |sum, word| {
        *sum += f64::from(-word.bits).exp2();
        Some(*sum)
    });
    let running: Vec<f64> = running.collect();
    let (mut rng, mut text, mut written) = (Rng::with_seed(3), String::new(), 0);
    while let Some(total) = running.last().filter(|_| written < chars) {
        for _ in 0..SENTENCE_WORDS {
            let drawn = rng.f64() * total;
            let word = &words[running.partition_point(|&sum| sum < drawn)].spelling;
            written += word.chars().count() + 1;
            text.extend([word, " "]);
        }
        text.push('\n');
    }
    text
}
