//! AOSP's `.combined` word lists.

use std::collections::BTreeMap;
use std::path::Path;

use deft_import::{ImportError, Lines, Problem};
use deft_ngram::Builder;

use super::{Content, Gatherer};

pub(super) const SHORTCUT: &str = "is a shortcut, which a pack does not hold";

/// `f` is logarithmic: AOSP's sample list gives a factor of 1.15 for each step.
const STEPS_PER_BIT: f64 = 5.0;

/// A pack tells costs apart over about this range. A list whose words span more is drawn together,
/// or all its rarer words would cost the same.
const MOST_SPAN_BITS: f64 = 27.0;

/// The format does not say how much of what follows a word its bigrams cover. Each is given this
/// share, up to a total.
const SHARE_PER_BIGRAM: f64 = 0.08;
const MOST_BIGRAM_SHARE: f64 = 0.5;

/// The `key=value` pairs of a line.
struct Record<'a> {
    line: usize,
    pairs: Vec<(&'a str, &'a str)>,
}

impl<'a> Record<'a> {
    fn parse(line: usize, text: &'a str) -> Self {
        let pairs = text.split(',').filter_map(|pair| pair.split_once('='));
        let trim = |text: &'a str| text.trim().trim_matches('"');
        Self { line, pairs: pairs.map(|(key, value)| (trim(key), trim(value))).collect() }
    }

    fn get(&self, key: &str) -> Option<&'a str> {
        self.pairs.iter().find(|(known, _)| *known == key).map(|&(_, value)| value)
    }

    fn is(&self, flag: &str) -> bool {
        self.get(flag).is_some_and(|value| value.eq_ignore_ascii_case("true"))
    }

    /// `f`, or the least for a word that is offered if there is none.
    fn steps(&self) -> Result<u8, Problem> {
        let steps = self.get("f").map_or(Some(1), |f| f.parse().ok());
        steps.ok_or_else(|| Problem::at(self.line, "expected f= and a whole number from 0 to 255"))
    }
}

/// The language and the description in the header.
pub(super) fn language(mut lines: Lines) -> Result<Option<(String, Option<String>)>, ImportError> {
    while let Some((line, text)) = lines.next_line()? {
        let record = Record::parse(line, text);
        if let Some(locale) = record.get("locale").filter(|_| record.get("dictionary").is_some()) {
            return Ok(Some((locale.replace('_', "-"), record.get("description").map(str::to_owned))));
        }
    }
    Ok(None)
}

/// Whether the bigrams' `f` are ranks, as in HeliBoard's lists: each word's run 1, 2, 3.
fn are_ranked(bigrams: &[Bigram]) -> bool {
    let runs = || bigrams.chunk_by(|a, b| a.word_line == b.word_line);
    runs().all(|run| (1..).zip(run).all(|(rank, bigram)| usize::from(bigram.steps) == rank))
}

/// A bigram, whose second word may be listed further down.
struct Bigram {
    line: usize,
    first: Option<u32>,
    word_line: usize,
    second: String,
    steps: u8,
}

pub(super) fn read(mut lines: Lines, path: &Path, gatherer: &mut Gatherer) -> Result<Content, ImportError> {
    let place = |line: usize| format!("{}:{line}", path.display());
    let (mut words, mut word_line) = (BTreeMap::<u32, Vec<u8>>::new(), 0);
    let mut bigrams = Vec::new();
    // The last `word=` line, and its id unless it was dropped.
    let mut last: Option<Option<u32>> = None;
    while let Some((line, text)) = lines.next_line()? {
        let record = Record::parse(line, text);
        match record.pairs.first().copied() {
            _ if text.trim_matches([' ', '\t', ',']).is_empty() => {}
            _ if text.trim_start().starts_with('#') => gatherer.report.drop("is a comment", place(line)),
            Some(("dictionary", _)) => {}
            Some(("word", _)) if record.is("not_a_word") || record.is("beginning_of_sentence") => {
                gatherer.report.drop("is marked as not a word", place(line));
                (last, word_line) = (Some(None), line);
            }
            Some(("word", word)) => {
                let steps = record.steps()?;
                (last, word_line) = (Some(gatherer.admit(word, place(line))), line);
                if let Some(Some(id)) = last {
                    let word = gatherer.vocabulary.word_mut(id);
                    word.offensive |= record.is("possibly_offensive")
                        || record.get("flags").is_some_and(|flags| flags.contains("offensive"));
                    word.hidden |= steps == 0;
                    if words.contains_key(&id) {
                        gatherer.report.drop("repeats an earlier word, and was merged with it", place(line));
                    }
                    words.entry(id).or_default().push(steps);
                }
            }
            Some(("bigram", second)) => {
                let first = last.ok_or_else(|| Problem::at(line, "a bigram needs a word= line above it"))?;
                bigrams.push(Bigram { line, first, word_line, second: second.to_owned(), steps: record.steps()? });
            }
            Some(("shortcut", _)) => gatherer.report.drop(SHORTCUT, place(line)),
            Some(_) => gatherer.report.drop("has a key that is not known", place(line)),
            None if last.is_none() => gatherer.report.drop("is a title or a header", place(line)),
            None => {
                return Err(Problem::at(line, "expected key=value pairs, such as word=hello,f=120").into());
            }
        }
    }
    let offered = || words.values().flatten().filter(|&&steps| steps > 0);
    let span = offered().max().zip(offered().min()).map_or(0, |(most, least)| most - least);
    let steps_per_bit = STEPS_PER_BIT.max(f64::from(span) / MOST_SPAN_BITS);
    let count = |steps: u8| (f64::from(steps) / steps_per_bit).exp2();
    let counts: BTreeMap<u32, f64> =
        words.iter().map(|(&id, steps)| (id, steps.iter().copied().map(count).sum())).collect();
    let ranked = are_ranked(&bigrams);
    let mut successors = BTreeMap::<u32, BTreeMap<u32, f64>>::new();
    for bigram in bigrams {
        let second = gatherer.id(&bigram.second).filter(|id| counts.contains_key(id));
        let count = if ranked { 1.0 / f64::from(bigram.steps) } else { count(bigram.steps) };
        match bigram.first.zip(second) {
            Some((first, second)) => *successors.entry(first).or_default().entry(second).or_default() += count,
            None => gatherer.report.drop(super::arpa::UNLISTED, place(bigram.line)),
        }
    }
    let (model, kind) = (model(&counts, &successors), "an AOSP word list".to_owned());
    Ok(Content { model, words: counts.len(), has_frequencies: true, kind })
}

/// Interpolates each word's bigrams with the unigrams.
fn model(counts: &BTreeMap<u32, f64>, successors: &BTreeMap<u32, BTreeMap<u32, f64>>) -> deft_ngram::Model {
    let total: f64 = counts.values().sum();
    let mut builder = Builder::default();
    let none = BTreeMap::new();
    for (&word, count) in counts {
        let next = successors.get(&word).unwrap_or(&none);
        let share = (next.len() as f64 * SHARE_PER_BIGRAM).min(MOST_BIGRAM_SHARE);
        builder.set(&[word], (count / total) as f32, (1.0 - share) as f32);
        let next_total: f64 = next.values().sum();
        for (second, count) in next {
            let p = share * count / next_total + (1.0 - share) * counts[second] / total;
            builder.set(&[word, *second], p as f32, 1.0);
        }
    }
    builder.finish()
}
