//! Every input format, each read into a model over one shared vocabulary.

mod arpa;
mod combined;
mod corpus;
mod files;
mod format;
mod gatherer;
pub(crate) mod hunspell;
mod lists;
mod speller;
mod text;
mod transcripts;

use anyhow::{Result, ensure};
use deft_ngram::Model;

pub(crate) use corpus::is_named_as_text;
pub(crate) use files::{Files, parse_size, sibling};
use format::Format;
pub(crate) use format::Input;
pub(crate) use gatherer::Gatherer;
pub(crate) use lists::ListArgs;
pub(crate) use speller::Speller;
pub(crate) use text::TextArgs;

/// The weight of an input that has no frequencies: it adds words without flattening the others.
const UNCOUNTED_WEIGHT: f32 = 0.01;

/// What one input gave.
struct Content {
    model: Model,
    words: usize,
    has_frequencies: bool,
    /// What it was, for the report.
    kind: String,
}

impl Content {
    fn from_counts(counts: Vec<(u32, f64)>, has_frequencies: bool, kind: &str) -> Self {
        let mut merged = std::collections::BTreeMap::<u32, f64>::new();
        for (id, count) in counts {
            *merged.entry(id).or_default() += count;
        }
        Self { words: merged.len(), model: Model::from_counts(merged), has_frequencies, kind: kind.to_owned() }
    }
}

/// Reads the inputs, and gives each model its weight.
pub(crate) fn read_all(
    inputs: &[Input],
    files: &Files,
    list: &ListArgs,
    text: &TextArgs,
    gatherer: &mut Gatherer,
) -> Result<Vec<(Model, f32)>> {
    let formats = inputs.iter().map(|input| Ok((input, input.format(files)?)));
    let mut inputs = formats.collect::<Result<Vec<_>>>()?;
    // Dictionaries come first, since they give the others' words their capitals. Text comes last,
    // since the others vouch for its rare words.
    inputs.sort_by_key(|&(_, format)| (format != Format::Hunspell, format == Format::Text));
    let texts = inputs.iter().filter(|&&(_, format)| format == Format::Text).count();
    let (mut models, mut has_frequencies) = (Vec::new(), false);
    for (input, format) in inputs {
        let (path, name) = (input.path.as_path(), input.path.display());
        gatherer.report.progress.step(format_args!("reading {name}"));
        let content = match format {
            Format::List => lists::list(path, files, list, gatherer),
            Format::Gboard => lists::gboard(path, files, gatherer),
            Format::Hunspell => lists::hunspell(path, files, gatherer),
            Format::Combined => files.read(path, |lines| combined::read(lines, path, gatherer)),
            Format::Arpa => files.read(path, |lines| arpa::read(lines, path, gatherer)),
            Format::Text => text::read(path, &files.streamed(), text, texts, gatherer),
        }?;
        let reasons: Vec<_> = gatherer.report.dropped.keys().copied().collect();
        let reasons = if reasons.is_empty() { String::new() } else { format!("; each {}", reasons.join(", or ")) };
        ensure!(content.words > 0, "{name}: read as {}, it gives no words{reasons}", content.kind);
        let weight = input.weight.unwrap_or(if content.has_frequencies { 1.0 } else { UNCOUNTED_WEIGHT });
        gatherer.report.inputs.push(format!("{name}: {}, {} words, weight {weight}", content.kind, content.words));
        models.push((content.model, weight));
        has_frequencies |= content.has_frequencies;
    }
    if !has_frequencies {
        let warning = "no input has frequencies, so rare words will be offered like common ones; \
                       build from a frequency list or text, with any dictionary as --check-with";
        gatherer.report.warnings.push(warning.to_owned());
    }
    Ok(models)
}
