//! ARPA back-off models.

use std::collections::BTreeMap;
use std::path::Path;

use deft_import::{ImportError, Lines, Problem};
use deft_lexicon::SENTENCE_START;
use deft_ngram::Builder;
use rustc_hash::FxHashMap;

use super::{Content, Gatherer};

pub(super) const UNLISTED: &str = "is an n-gram with a word that is not kept";

/// The longest n-gram that a pack holds.
const ORDER: usize = 3;

/// The largest base-10 logarithm of a back-off weight; real ones are close to zero.
const MAX_BACKOFF_LOG: f32 = 6.0;

/// The line being read is in this part of the file.
#[derive(Clone, Copy, PartialEq)]
enum Section {
    Preamble,
    Counts,
    Ngrams(usize),
    End,
}

struct Reader<'a, 'g> {
    path: &'a Path,
    gatherer: &'a mut Gatherer<'g>,
    builder: Builder,
    /// The unigrams as the file writes them; `None` if they are not kept.
    symbols: FxHashMap<String, Option<u32>>,
    words: usize,
    /// How many of the words have a small letter, and how many a capital.
    cases: (usize, usize),
}

pub(super) fn read(mut lines: Lines, path: &Path, gatherer: &mut Gatherer) -> Result<Content, ImportError> {
    let mut reader =
        Reader { path, gatherer, builder: Builder::default(), symbols: FxHashMap::default(), words: 0, cases: (0, 0) };
    // For each order: the n-grams that the header promises, and those that were met.
    let mut counts = BTreeMap::<usize, (Option<usize>, usize)>::new();
    let mut section = Section::Preamble;
    while let Some((line, text)) = lines.next_line()? {
        let text = text.trim();
        let order = text.strip_prefix('\\').and_then(|rest| rest.strip_suffix("-grams:")?.parse().ok());
        if let Section::Ngrams(order) = section
            && !text.is_empty()
            && !text.starts_with('\\')
        {
            counts.entry(order).or_default().1 += 1;
        }
        match (section, text, order) {
            (Section::Preamble, "\\data\\", _) => section = Section::Counts,
            (Section::Preamble, ..) | (_, "", _) => {}
            (Section::End, ..) => reader.drop("follows the end of the model", line),
            (_, "\\end\\", _) => section = Section::End,
            (_, _, Some(order @ 1..)) => section = Section::Ngrams(order),
            (Section::Counts, ..) if text.starts_with("ngram") => {
                let pair = text["ngram".len()..].split_once('=');
                let pair = pair.and_then(|(order, count)| order.trim().parse().ok().zip(count.trim().parse().ok()));
                let (order, count) = pair.ok_or_else(|| Problem::at(line, "expected `ngram N=COUNT`"))?;
                counts.entry(order).or_default().0 = Some(count);
            }
            (Section::Counts, ..) => {
                return Err(Problem::at(line, "expected `ngram N=COUNT` or `\\1-grams:`").into());
            }
            (Section::Ngrams(order), ..) if order > ORDER => reader.drop("is longer than a trigram", line),
            (Section::Ngrams(order), ..) => {
                reader.ngram(order, line, text).map_err(|cause| Problem::at(line, cause))?
            }
        }
        reader.gatherer.report.progress.tick(format_args!("{}: line {line}", path.display()));
    }
    match section {
        Section::End => {
            for (order, (promised, met)) in counts {
                if let Some(promised) = promised.filter(|&promised| promised != met) {
                    let cause = format!("the header says `ngram {order}={promised}`, but there are {met}");
                    return Err(Problem::of_file(cause).into());
                }
            }
            if matches!(reader.cases, (0, 1..)) && !reader.gatherer.has_speller() {
                let warning = "its words are all in capitals, and will be offered so; --check-with restores their case";
                reader.gatherer.report.warnings.push(format!("{}: {warning}", path.display()));
            }
            let kind = "an ARPA model".to_owned();
            Ok(Content { model: reader.builder.finish(), words: reader.words, has_frequencies: true, kind })
        }
        Section::Preamble => Err(Problem::of_file("there is no `\\data\\` line, so this is no ARPA file").into()),
        _ => Err(Problem::of_file("there is no `\\end\\` line; the file is cut short").into()),
    }
}

impl Reader<'_, '_> {
    fn drop(&mut self, reason: &'static str, line: usize) {
        self.gatherer.report.drop(reason, format_args!("{}:{line}", self.path.display()));
    }

    fn ngram(&mut self, order: usize, line: usize, text: &str) -> Result<(), String> {
        let fields: Vec<&str> = text.split([' ', '\t']).filter(|field| !field.is_empty()).collect();
        if !(order + 1..=order + 2).contains(&fields.len()) {
            return Err(format!("expected a log probability, {order} word(s) and perhaps a back-off"));
        }
        let power = |field: &str, most: f32| {
            let log = field.replace(',', ".").replace('−', "-").parse::<f32>().ok().filter(|&log| log <= most);
            log.map(|log| 10f32.powf(log)).ok_or_else(|| format!("expected a base-10 logarithm of at most {most}"))
        };
        let probability = power(fields[0], 0.0)?;
        let backoff = fields.get(order + 1).map_or(Ok(1.0), |field| power(field, MAX_BACKOFF_LOG))?;
        let words = &fields[1..=order];
        if let [word] = *words {
            let symbol = match word.to_lowercase().as_str() {
                "<s>" => Some(SENTENCE_START),
                "</s>" | "<unk>" => None,
                _ => self.gatherer.admit(word, format_args!("{}:{line}", self.path.display())),
            };
            if symbol.is_some_and(|symbol| symbol != SENTENCE_START) {
                self.cases.0 += usize::from(word.contains(char::is_lowercase));
                self.cases.1 += usize::from(word.contains(char::is_uppercase));
            }
            self.symbols.insert(word.to_owned(), symbol);
        }
        let symbols: Option<Vec<u32>> = words.iter().map(|&word| *self.symbols.get(word)?).collect();
        match symbols.filter(|symbols| !symbols[1..].contains(&SENTENCE_START)) {
            // A trigram is never a history in a pack, so its back-off would only skew the sums.
            Some(symbols) if self.builder.set(&symbols, probability, if order < ORDER { backoff } else { 1.0 }) => {
                self.words += usize::from(order == 1 && symbols != [SENTENCE_START]);
            }
            Some(_) => self.drop("repeats an earlier n-gram", line),
            None if words.iter().any(|word| ["</s>", "<unk>"].contains(&word.to_lowercase().as_str())) => {
                self.drop("has </s> or <unk>, which a keyboard never predicts", line);
            }
            None if order > 1 => self.drop(UNLISTED, line),
            None => {}
        }
        Ok(())
    }
}
