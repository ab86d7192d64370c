//! The inputs that give words but no context: lists, Gboard dictionaries and Hunspell.

use std::path::Path;

use anyhow::{Context, Result};
use clap::Args;
use deft_import::{gboard, list};

use super::files::explain;
use super::hunspell::{Expander, Form};
use super::{Content, Files, Gatherer};

/// Hunspell has no frequencies, so these guess: a stem is this much commoner than its other
/// forms, and each further letter makes a word this much rarer.
const STEM_FACTOR: f64 = 4.0;
const LETTER_FACTOR: f64 = 0.7;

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
        options
    }
}

pub(super) fn list(path: &Path, files: &Files, args: &ListArgs, gatherer: &mut Gatherer) -> Result<Content> {
    let list = files.read(path, |lines| list::read(lines, &args.options(), gatherer.rules))?;
    for row in &list.skipped {
        gatherer.report.drop(row.reason, format_args!("{}:{}", path.display(), row.line));
    }
    let counted = list.words.windows(2).any(|pair| pair[0].1 != pair[1].1);
    let counts = list.words.iter().filter_map(|(word, count)| Some((gatherer.admit(word, word)?, *count)));
    Ok(Content::from_counts(counts.collect(), counted, if counted { "a frequency list" } else { "a word list" }))
}

pub(super) fn gboard(path: &Path, files: &Files, gatherer: &mut Gatherer) -> Result<Content> {
    let bytes = Files::bytes(path)?;
    let entries = files.with_code_page(|code_page| gboard::parse_all(&bytes, code_page)?.strict());
    let mut ids = std::collections::BTreeSet::new();
    for entry in entries.map_err(|error| explain(path, &error))? {
        let place = format!("{}:{}", path.display(), entry.line);
        if !entry.shortcut.is_empty() {
            gatherer.report.drop(super::combined::SHORTCUT, &place);
        }
        ids.extend(gatherer.admit(&entry.word, &place));
    }
    Ok(Content::from_counts(ids.into_iter().map(|id| (id, 1.0)).collect(), false, "a Gboard dictionary"))
}

pub(super) fn hunspell(path: &Path, files: &Files, gatherer: &mut Gatherer) -> Result<Content> {
    let (files, aff, dic) = files.hunspell(path)?;
    let expander = files.read(&aff, Expander::read)?;
    let expanded = files.read(&dic, |lines| expander.expand(lines))?;
    for line in expanded.formless_lines {
        gatherer.report.drop("stands only inside compounds", format_args!("{}:{line}", dic.display()));
    }
    let mut counts = Vec::new();
    for (word, form) in expanded.forms {
        if form == Form::Forbidden {
            gatherer.report.drop("is forbidden by its dictionary", word);
        } else if let Some(id) = gatherer.admit(&word, &word) {
            gatherer.vocabulary.word_mut(id).hidden |= form == Form::Hidden;
            let guess = LETTER_FACTOR.powi(word.chars().count() as i32);
            counts.push((id, if form == Form::Stem { guess * STEM_FACTOR } else { guess }));
        }
    }
    Ok(Content::from_counts(counts, false, "a Hunspell dictionary"))
}
