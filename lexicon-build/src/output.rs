//! The last step of every build.

use std::fs::File;
use std::io::{Seek, Write};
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

/// A file that appears whole or not at all. Nothing lies in its folder until it is written, so a
/// build that is interrupted leaves nothing behind.
pub(crate) struct Output<'a> {
    path: &'a Path,
    folder: &'a Path,
    /// The content so far, in a file with no name.
    draft: File,
}

impl<'a> Output<'a> {
    /// Checks the path before the work, so that a bad one fails at once.
    pub(crate) fn create(path: &'a Path) -> Result<Self> {
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        let create = || {
            anyhow::ensure!(!path.exists() || path.is_file(), "it is not a regular file");
            anyhow::ensure!(folder.is_dir(), "its folder does not exist");
            Ok(tempfile::tempfile_in(folder)?)
        };
        let draft = create().with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Self { path, folder, draft })
    }

    /// A handle for writing the content bit by bit.
    pub(crate) fn writer(&self) -> std::io::Result<File> {
        self.draft.try_clone()
    }

    /// Appends `bytes`, and puts the file in its place.
    pub(crate) fn write(mut self, bytes: &[u8]) -> Result<()> {
        let mut write = || -> std::io::Result<()> {
            // `File::create` gives the usual permissions, where a temporary file is private.
            let mut file = tempfile::Builder::new().make_in(self.folder, |path| File::create_new(path))?;
            self.draft.rewind()?;
            std::io::copy(&mut self.draft, &mut file)?;
            file.write_all(bytes)?;
            file.as_file().sync_all()?;
            Ok(file.persist(self.path).map(drop)?)
        };
        write().with_context(|| format!("cannot write {}", self.path.display()))
    }
}
