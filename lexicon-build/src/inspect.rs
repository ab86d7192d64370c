//! Looking into a pack: `inspect`, `verify` and `dump`.

use std::collections::BTreeMap;
use std::f32::consts::LOG10_2;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use deft_lexicon::{Ngram, Pack, SENTENCE_START, Word};

use crate::language::Language;

/// How many of the commonest words `inspect` shows.
const SAMPLE_WORDS: usize = 12;

/// What `dump` prints.
#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Part {
    /// A frequency list, commonest first, with counts for a billion words
    Words,
    /// The word n-grams, as an ARPA file
    Arpa,
    /// The letter n-grams, with their costs in bits; _ is the edge of a word
    Letters,
    /// The rules, conventions and notices, as a language file
    Rules,
}

/// The words, commonest first.
fn ranked_words(pack: &Pack) -> Vec<Word> {
    let mut words: Vec<Word> = (0..pack.word_count()).map(|id| pack.word(id)).collect();
    words.sort_by(|a, b| a.bits.total_cmp(&b.bits).then_with(|| a.spelling.cmp(&b.spelling)));
    words
}

pub(crate) fn inspect(pack: &Pack, json: bool, out: &mut dyn Write) -> Result<()> {
    let (info, words) = (pack.info(), ranked_words(pack));
    let offensive = words.iter().filter(|word| word.offensive).count();
    let hidden = words.iter().filter(|word| word.hidden).count();
    let mut ngrams = [0; 3];
    pack.for_each_word_ngram(|ngram| ngrams[ngram.history.len().min(2)] += ngram.successors.len());
    let [_, bigrams, trigrams] = ngrams;
    let (bytes, letter_ngrams) = (pack.byte_len(), pack.letter_model().count());
    if json {
        let summary = serde_json::json!({
            "language": info.language, "name": info.name, "bytes": bytes, "words": words.len(),
            "offensive_words": offensive, "hidden_words": hidden, "bigrams": bigrams, "trigrams": trigrams,
            "letter_ngrams": letter_ngrams, "rules": info.rules, "notices": info.notices,
            "conventions": pack.conventions(),
        });
        return Ok(writeln!(out, "{summary}")?);
    }
    let mut alphabet = pack.alphabet().to_vec();
    alphabet.sort_unstable();
    let commonest: Vec<_> = words.iter().take(SAMPLE_WORDS).map(|word| word.spelling.as_str()).collect();
    writeln!(out, "Language   {} ({}), on {}", info.name, info.language, info.rules.layout)?;
    writeln!(out, "Size       {bytes} bytes")?;
    writeln!(out, "Words      {} ({offensive} offensive, {hidden} never suggested)", words.len())?;
    writeln!(out, "N-grams    {bigrams} bigrams, {trigrams} trigrams, {letter_ngrams} of letters")?;
    writeln!(out, "Letters    {}", String::from_iter(alphabet))?;
    writeln!(out, "Commonest  {}", commonest.join(" "))?;
    for notice in &info.notices {
        writeln!(out, "Source     {} ({})", notice.source, notice.licence)?;
    }
    Ok(())
}

pub(crate) fn verify(paths: &[PathBuf], out: &mut dyn Write) -> Result<()> {
    let mut faults = Vec::new();
    for path in paths {
        match Pack::open(path) {
            Ok(pack) => writeln!(out, "{}: sound, {} words", path.display(), pack.word_count())?,
            Err(error) => faults.push(error.to_string()),
        }
    }
    out.flush()?;
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    Ok(())
}

pub(crate) fn dump(pack: &Pack, part: Part, out: &mut dyn Write) -> Result<()> {
    match part {
        Part::Words => dump_words(pack, out),
        Part::Arpa => dump_arpa(pack, out),
        Part::Letters => dump_letters(pack, out),
        Part::Rules => {
            let language = Language { info: pack.info().clone(), conventions: pack.conventions().clone() };
            Ok(write!(out, "{}", toml::to_string(&language)?)?)
        }
    }
}

fn dump_words(pack: &Pack, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "word\tcount\tflags")?;
    for word in ranked_words(pack) {
        let flags = [(word.offensive, "offensive"), (word.hidden, "hidden")];
        let flags: Vec<_> = flags.into_iter().filter_map(|(set, name)| set.then_some(name)).collect();
        writeln!(out, "{}\t{:.2}\t{}", word.spelling, 1e9 * f64::from(-word.bits).exp2(), flags.join(" "))?;
    }
    Ok(())
}

fn dump_letters(pack: &Pack, out: &mut dyn Write) -> Result<()> {
    let mut contexts: Vec<Ngram> = Vec::new();
    pack.for_each_letter_ngram(|ngram| contexts.push(ngram));
    let letter = |&symbol: &u32| char::from_u32(symbol).filter(|&c| c != ' ').unwrap_or('_');
    writeln!(out, "history\tletter\tbits")?;
    for ngram in contexts {
        let history: String = ngram.history.iter().map(letter).collect();
        for (symbol, bits) in &ngram.successors {
            writeln!(out, "{history}\t{}\t{bits}", letter(symbol))?;
        }
        writeln!(out, "{history}\tback-off\t{}", ngram.backoff_bits)?;
    }
    Ok(())
}

/// The cost and the back-off of an n-gram, in bits.
#[derive(Clone, Copy, Default)]
struct Costs {
    own: Option<f32>,
    backoff: f32,
}

/// What ARPA files give the sentence start, which is never predicted: 10 to the power of -99.
const NEVER_BITS: f32 = 99.0 / LOG10_2;

fn dump_arpa(pack: &Pack, out: &mut dyn Write) -> Result<()> {
    let words: Vec<Word> = (0..pack.word_count()).map(|id| pack.word(id)).collect();
    let mut orders: [BTreeMap<Vec<u32>, Costs>; 3] = Default::default();
    let unigrams = (0..).zip(&words).map(|(id, word)| (id, word.bits)).chain([(SENTENCE_START, NEVER_BITS)]);
    orders[0].extend(unigrams.map(|(id, bits)| (vec![id], Costs { own: Some(bits), backoff: 0.0 })));
    pack.for_each_word_ngram(|ngram| {
        let Some([shorter, longer]) = orders.get_mut(ngram.history.len() - 1..=ngram.history.len()) else {
            return;
        };
        for &(word, bits) in &ngram.successors {
            longer.entry([ngram.history.as_slice(), &[word]].concat()).or_default().own = Some(bits);
        }
        shorter.entry(ngram.history).or_default().backoff = ngram.backoff_bits;
    });
    writeln!(out, "\\data\\")?;
    let present = || (1..).zip(&orders).filter(|(_, ngrams)| !ngrams.is_empty());
    present().try_for_each(|(order, ngrams)| writeln!(out, "ngram {order}={}", ngrams.len()))?;
    let unigram = |id: u32| orders[0].get([id].as_slice()).copied().unwrap_or_default();
    let spelling = |&id: &u32| words.get(id as usize).map_or("<s>", |word| &word.spelling);
    for (order, ngrams) in present() {
        writeln!(out, "\n\\{order}-grams:")?;
        for (ngram, costs) in ngrams {
            // ARPA lists every history, where a pack may have pruned the bigram itself.
            let backed_off = || unigram(ngram[0]).backoff + unigram(ngram[1]).own.unwrap_or(NEVER_BITS);
            let text = ngram.iter().map(spelling).collect::<Vec<_>>().join(" ");
            write!(out, "{:.4}\t{text}", -LOG10_2 * costs.own.unwrap_or_else(backed_off))?;
            if costs.backoff != 0.0 {
                write!(out, "\t{:.4}", -LOG10_2 * costs.backoff)?;
            }
            writeln!(out)?;
        }
    }
    Ok(writeln!(out, "\n\\end\\")?)
}
