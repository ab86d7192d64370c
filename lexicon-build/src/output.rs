//! The last step of every build.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use deft_lexicon::Pack;
use deft_ngram::{Budget, Model};

use crate::affixes::Affixes;
use crate::language::Language;
use crate::report::Report;
use crate::vocabulary::Vocabulary;

/// Fits the words and their model into a pack, verifies it, and completes the report. Affixes
/// that the language does not state are found in the words.
pub(crate) fn assemble(
    Language { info, mut conventions }: Language,
    vocabulary: Vocabulary,
    model: Model,
    budget: Budget,
    report: &mut Report,
) -> Result<Vec<u8>> {
    if conventions.prefixes.is_empty() && conventions.suffixes.is_empty() {
        let offered = vocabulary.words.iter().filter(|word| !word.hidden);
        let keys: Vec<String> = offered.map(|word| info.rules.key(&word.spelling)).collect();
        Affixes { prefixes: conventions.prefixes, suffixes: conventions.suffixes } =
            Affixes::of(keys.iter().map(String::as_str));
    }
    report.progress.step("training the letter model and pruning to size");
    let ngrams = model.ngram_count();
    let assembled = deft_ngram::assemble_with(info, &conventions, vocabulary.words, model, budget)?;
    for word in &assembled.over_budget {
        report.drop("is too rare to fit the size", word);
    }
    for word in &assembled.beyond_alphabet {
        report.drop("has a character beyond the 255 commonest", word);
    }
    let pack = Pack::from_bytes(assembled.bytes.clone())?;
    let offensive = |&id: &u32| pack.traits(id).offensive();
    report.offensive_words = (0..pack.word_count()).filter(offensive).count();
    report.bytes = assembled.bytes.len();
    report.words = assembled.words;
    report.ngrams = assembled.ngrams;
    report.pruned_ngrams = ngrams.saturating_sub(assembled.ngrams);
    report.letter_ngrams = assembled.letter_ngrams;
    Ok(assembled.bytes)
}

/// A file that appears whole or not at all. It is opened before the work, so that a bad path
/// fails at once.
pub(crate) struct Output<'a> {
    path: &'a Path,
    file: tempfile::NamedTempFile,
}

impl<'a> Output<'a> {
    pub(crate) fn create(path: &'a Path) -> Result<Self> {
        let create = || {
            anyhow::ensure!(!path.exists() || path.is_file(), "it is not a regular file");
            let folder = path.parent().filter(|folder| *folder != Path::new(""));
            let folder = folder.unwrap_or(Path::new("."));
            anyhow::ensure!(folder.is_dir(), "its folder does not exist");
            // `File::create` gives the usual permissions, where a temporary file is private.
            Ok(tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?)
        };
        let file = create().with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Self { path, file })
    }

    /// A handle for writing the content bit by bit.
    pub(crate) fn writer(&self) -> std::io::Result<std::fs::File> {
        self.file.as_file().try_clone()
    }

    /// Appends `bytes`, and puts the file in its place.
    pub(crate) fn write(mut self, bytes: &[u8]) -> Result<()> {
        let written = self.file.write_all(bytes).and_then(|()| self.file.as_file().sync_all());
        written
            .and_then(|()| self.file.persist(self.path).map(drop).map_err(Into::into))
            .with_context(|| format!("cannot write {}", self.path.display()))
    }
}
