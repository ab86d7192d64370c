//! The inputs that give words but no context: lists, Gboard dictionaries and Hunspell.

use std::path::Path;

use anyhow::{Context, Result};
use clap::Args;
use deft_import::{gboard, list};
use deft_lexicon::Rules;
use rustc_hash::FxHashMap;

use super::files::explain;
use super::hunspell::{Form, Source};
use super::{Content, Files, Gatherer};
use crate::vocabulary::{capitalised, lower};

/// Hunspell has no frequencies, so these guess: a stem is this much commoner than its other
/// forms, and each further letter makes a word this much rarer.
const STEM_FACTOR: f64 = 4.0;
const LETTER_FACTOR: f64 = 0.7;

/// The most forms of a dictionary that go on to be fitted into a pack: about what 10 MB hold.
const MOST_KEPT_FORMS: usize = 1_200_000;

/// A list counts the openings of sentences apart if most of this many of its commonest words
/// also stand in it with a capital.
const OPENING_WORDS: usize = 20;

#[derive(Args)]
#[command(next_help_heading = "Lists (worked out from the file unless given)")]
pub(crate) struct ListArgs {
    /// What separates the columns: one character, tab or space
    #[arg(long, value_parser = separator)]
    separator: Option<char>,
    /// The column of the words, from 1
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..))]
    word_column: Option<u8>,
    /// The column of the counts, from 1
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..))]
    count_column: Option<u8>,
    /// The decimal mark of the counts; the other mark groups thousands
    #[arg(long, value_name = "MARK", value_parser = [".", ","])]
    decimal_mark: Option<String>,
    /// The lines above the data
    #[arg(long, value_name = "N")]
    skip_rows: Option<usize>,
    /// There are no counts, but the commonest word comes first
    #[arg(long, conflicts_with = "count_column")]
    ranked: bool,
    /// Report the rows whose count cannot be read, and go on without them
    #[arg(long)]
    skip_bad_rows: bool,
}

fn separator(text: &str) -> Result<char> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => text.parse().context("expected one character, tab or space"),
    }
}

impl ListArgs {
    fn options(&self) -> list::Options {
        let mut options = list::Options::default();
        options.separator = self.separator;
        options.word_column = self.word_column.map(|column| usize::from(column) - 1);
        options.count_column = self.count_column.map(|column| usize::from(column) - 1);
        options.decimal_mark = self.decimal_mark.as_deref().and_then(|mark| mark.parse().ok());
        options.skip_rows = self.skip_rows;
        options.ranked = self.ranked;
        options.skip_bad_rows = self.skip_bad_rows;
        options
    }
}

pub(super) fn list(path: &Path, files: &Files, args: &ListArgs, gatherer: &mut Gatherer) -> Result<Content> {
    let list = files.read(path, |lines| list::read(lines, &args.options(), gatherer.rules))?;
    for row in &list.skipped {
        let symbol = row.symbol.map(|symbol| format!(" ({symbol})")).unwrap_or_default();
        gatherer.report.drop(row.reason, format_args!("{}:{}{symbol}", path.display(), row.line));
    }
    let counted = list.words.windows(2).any(|pair| pair[0].1 != pair[1].1);
    // A dictionary knows better which capitals only open sentences.
    let openings =
        if counted && !gatherer.has_speller() { openings(&list.words, gatherer.rules) } else { <_>::default() };
    let mut counts = Vec::new();
    for (word, count) in &list.words {
        let small = openings.get(word.as_str());
        if small.is_some() {
            gatherer.report.drop("only opens sentences, and was merged with its small letters", word);
        }
        if let Some(id) = gatherer.admit(small.unwrap_or(word), word) {
            let kept = gatherer.vocabulary.word_mut(id);
            kept.offensive |= list.offensive.contains(word);
            kept.hidden |= list.hidden.contains(word);
            counts.push((id, *count));
        }
    }
    Ok(Content::from_counts(counts, counted, if counted { "a frequency list" } else { "a word list" }))
}

/// In a list that counts `Het` apart from `het`, the capitalised words that are rarer than their
/// small letters, each with those.
fn openings<'a>(words: &'a [(String, f64)], rules: &Rules) -> FxHashMap<&'a str, String> {
    let counts: FxHashMap<&str, f64> = words.iter().map(|(word, count)| (word.as_str(), *count)).collect();
    let mut small: Vec<_> = words.iter().filter(|(word, _)| word.starts_with(char::is_lowercase)).collect();
    small.sort_by(|a, b| b.1.total_cmp(&a.1));
    small.truncate(OPENING_WORDS);
    let twins = small.iter().filter(|(word, _)| counts.contains_key(capitalised(word, rules).as_str())).count();
    let opening = |(word, count): &'a (String, f64)| {
        let small = lower(word, rules);
        (counts.get(small.as_str())? > count).then_some((word.as_str(), small))
    };
    words.iter().filter(|_| 2 * twins > small.len()).filter_map(opening).collect()
}

pub(super) fn gboard(path: &Path, files: &Files, gatherer: &mut Gatherer) -> Result<Content> {
    let bytes = Files::bytes(path)?;
    let entries = files.with_code_page(|code_page| gboard::parse_all(&bytes, code_page)?.strict());
    let mut ids = std::collections::BTreeSet::new();
    for entry in entries.map_err(|error| explain(path, &error))? {
        let place = format!("{}:{}", path.display(), entry.line);
        if !entry.is_for(gatherer.language) {
            gatherer.report.drop("is tagged for another language", &place);
            continue;
        }
        if !entry.shortcut.is_empty() {
            gatherer.report.drop(super::combined::SHORTCUT, &place);
        }
        ids.extend(gatherer.admit(&entry.word, &place));
    }
    Ok(Content::from_counts(ids.into_iter().map(|id| (id, 1.0)).collect(), false, "a Gboard dictionary"))
}

pub(super) fn hunspell(path: &Path, files: &Files, gatherer: &mut Gatherer) -> Result<Content> {
    let source = Source::read(path, files, gatherer.report)?;
    let dic = source.dic_path.display();
    let expanded =
        source.expander.expand(&source.dic, &mut gatherer.report.progress).with_context(|| dic.to_string())?;
    for line in expanded.formless_lines {
        gatherer.report.drop("stands only inside compounds", format_args!("{dic}:{line}"));
    }
    let mut forms = expanded.forms;
    for (word, _) in forms.extract_if(.., |(_, form)| *form == Form::Forbidden) {
        gatherer.report.drop("is forbidden by its dictionary", word);
    }
    let guess = |(word, form): &(String, Form)| {
        LETTER_FACTOR.powi(word.chars().count() as i32) * if *form == Form::Stem { STEM_FACTOR } else { 1.0 }
    };
    let mut guesses: Vec<f64> = forms.iter().map(guess).collect();
    let least = match guesses.len() > MOST_KEPT_FORMS {
        true => *guesses.select_nth_unstable_by(MOST_KEPT_FORMS, |a, b| b.total_cmp(a)).1,
        false => 0.0,
    };
    gatherer.report.progress.step(format_args!("choosing among {} forms", forms.len()));
    let mut counts = Vec::new();
    for entry @ (word, form) in &forms {
        if guess(entry) < least || counts.len() == 2 * MOST_KEPT_FORMS {
            gatherer.report.drop("is too rare to fit the size", word);
        } else if let Some(id) = gatherer.admit(word, word) {
            gatherer.vocabulary.word_mut(id).hidden |= *form == Form::Hidden;
            counts.push((id, guess(entry)));
        }
    }
    gatherer.names.add(forms.iter().map(|(word, _)| word.as_str()), gatherer.rules);
    Ok(Content::from_counts(counts, false, "a Hunspell dictionary"))
}
