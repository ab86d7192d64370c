//! Plain text, streamed twice: once to choose the words, and once to count their n-grams.

use std::path::Path;

use anyhow::Result;
use clap::Args;
use deft_lexicon::MAX_WORD_LETTERS;
use deft_ngram::Counter;
use rustc_hash::FxHashMap;

use super::corpus::{Corpus, Start};
use super::{Content, Files, Gatherer};
use crate::report::Report;
use crate::tokens::{Token, Tokenizer};
use crate::vocabulary::{capitalised, lower};

/// The most n-grams and the most different tokens held at once. Together they bound memory.
const MOST_NGRAMS: usize = 12_000_000;
const MOST_TOKENS: usize = 1_500_000;

/// From this many words on, a word seen once is more likely a typo than worth keeping.
const LARGE_TEXT_WORDS: u64 = 100_000;

/// The share that a way of writing a word needs beside the usual one: `May` has it, `THE` not.
const SECOND_FORM_SHARE: f64 = 0.1;

/// The text between two looks at the clock.
const BYTES_PER_TICK: u64 = 1 << 18;

#[derive(Args)]
#[command(next_help_heading = "Text")]
pub(crate) struct TextArgs {
    /// How often a word must occur, unless another input has it [default: 1, or 2 from 100,000 words]
    #[arg(long, value_name = "N")]
    min_count: Option<u64>,
}

/// How often a token occurs inside sentences, and at their start, where its capital says nothing.
#[derive(Clone, Copy, Default)]
struct Seen {
    inside: u64,
    first: u64,
}

impl Seen {
    fn total(self) -> u64 {
        self.inside + self.first
    }
}

/// The word that a token stands for, inside a sentence and at its start.
type Readings = FxHashMap<Box<str>, [u32; 2]>;

/// Reads a file, a folder or a zip, which is one of `texts` that share the memory.
pub(super) fn read(
    path: &Path,
    files: &Files,
    args: &TextArgs,
    texts: usize,
    gatherer: &mut Gatherer,
) -> Result<Content> {
    let text = Text { corpus: Corpus::find(path, files, gatherer.report)?, rules: gatherer.rules };
    let (tokens, length) = count_tokens(&text, gatherer.report)?;
    let least = args.min_count.unwrap_or(if length < LARGE_TEXT_WORDS { 1 } else { 2 });
    let readings = choose_words(tokens, least, gatherer);

    let mut counter = Counter::new(3, MOST_NGRAMS / texts);
    text.scan("counting n-grams", gatherer.report, |token, _| {
        let Token::Word { text, first } = token else {
            return counter.interrupt();
        };
        if first {
            counter.start_sentence();
        }
        match readings.get(text) {
            Some(ids) => counter.push(ids[usize::from(first)]),
            None => counter.interrupt(),
        }
    })?;
    let mut kind = format!("text of {length} words in {} file(s)", text.corpus.file_count());
    if counter.forgotten() > 0 {
        kind += &format!(" ({} rare n-grams forgotten to bound memory)", counter.forgotten());
    }
    gatherer.report.progress.step("smoothing");
    let words = readings.values().flatten().collect::<rustc_hash::FxHashSet<_>>().len();
    Ok(Content { model: counter.into_model(), words, has_frequencies: true, kind })
}

struct Text<'a> {
    corpus: Corpus<'a>,
    rules: &'a deft_lexicon::Rules,
}

impl Text<'_> {
    fn scan(&self, step: &str, report: &mut Report, mut visit: impl FnMut(Token, &mut Report)) -> Result<()> {
        let (mut bytes, mut next_tick) = (0, 0);
        let mut tokenizer = Tokenizer::new(self.rules);
        self.corpus.scan(|line, start| {
            if start == Start::Fresh {
                tokenizer = Tokenizer::new(self.rules);
            }
            tokenizer.line(line, &mut |token| visit(token, report));
            bytes += line.len() as u64 + 1;
            if bytes > next_tick {
                next_tick = bytes + BYTES_PER_TICK;
                report.progress.tick(format_args!("{step}: {} MB", bytes / 1_000_000));
            }
        })
    }
}

/// Counts each token as it is written, and all of them.
fn count_tokens(text: &Text, report: &mut Report) -> Result<(FxHashMap<Box<str>, Seen>, u64)> {
    let mut tokens = FxHashMap::<Box<str>, Seen>::default();
    let mut length = 0;
    text.scan("counting words", report, |token, report| {
        let Token::Word { text, first } = token else {
            return;
        };
        length += 1;
        if text.len() > 4 * MAX_WORD_LETTERS {
            let start: String = text.chars().take(MAX_WORD_LETTERS).collect();
            return report.drop(deft_import::NotAWord::TooLong.reason(), start + "…");
        }
        let seen = match tokens.get_mut(text) {
            Some(seen) => seen,
            None => tokens.entry(text.into()).or_default(),
        };
        *(if first { &mut seen.first } else { &mut seen.inside }) += 1;
        if tokens.len() > MOST_TOKENS {
            let mut totals: Vec<u64> = tokens.values().map(|seen| seen.total()).collect();
            let median = *totals.select_nth_unstable(MOST_TOKENS / 2).1;
            for (token, _) in tokens.extract_if(|_, seen| seen.total() <= median) {
                report.drop("was still rare when memory filled, so its count began again", token);
            }
        }
    })?;
    Ok((tokens, length))
}

/// Decides, for each word, which of its spellings in the text are meant.
fn choose_words(tokens: FxHashMap<Box<str>, Seen>, least: u64, gatherer: &mut Gatherer) -> Readings {
    let rules = gatherer.rules;
    let straight = |token: &str| token.replace('’', "'");
    let mut tokens: Vec<_> =
        tokens.into_iter().map(|(token, seen)| (lower(&straight(&token), rules), token, seen)).collect();
    tokens.sort_unstable_by(|a, b| (&a.0, &a.1).cmp(&(&b.0, &b.1)));
    let mut readings = Readings::default();
    for group in tokens.chunk_by(|a, b| a.0 == b.0) {
        let small = &group[0].0;
        let inside = |form: &str| {
            group.iter().filter(|(_, token, _)| straight(token) == form).map(|(.., seen)| seen.inside).sum::<u64>()
        };
        let mut forms = vec![small.clone(), capitalised(small, rules)];
        // Far more ways of writing one word than these are noise.
        forms.extend(group.iter().take(16).map(|(_, token, _)| straight(token)));
        let known = |form: &str| gatherer.vocabulary.id(form).is_some();
        // The first of the best, so that small letters win when nothing else decides.
        let Some(main) = forms.iter().rev().max_by_key(|form| (known(form), inside(form))) else {
            continue;
        };
        let total: u64 = group.iter().map(|(.., seen)| seen.total()).sum();
        if total < least && !known(main) {
            gatherer.report.drop("occurs less often than --min-count", main);
            continue;
        }
        let is_meant = |form: &str| {
            let common = inside(form) >= least.max(2) && inside(form) as f64 >= SECOND_FORM_SHARE * inside(main) as f64;
            form != main
                && forms.iter().any(|listed| listed == form)
                && (known(form) || common && form != small || common && !known(main))
        };
        let seconds: Vec<bool> =
            group.iter().map(|(_, token, seen)| seen.inside > 0 && is_meant(&straight(token))).collect();
        let Some(main) = gatherer.admit(main, main) else {
            continue;
        };
        for ((_, token, _), second) in group.iter().zip(seconds) {
            let own = second.then(|| gatherer.admit(token, token)).flatten();
            readings.insert(token.clone(), [own.unwrap_or(main), main]);
        }
    }
    readings
}
