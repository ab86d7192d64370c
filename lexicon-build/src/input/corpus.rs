//! The running text of a file, a folder or a zip, as the lines that people wrote.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use deft_import::{ImportError, Lines, Problem};

use super::files::{self, Files};
use super::transcripts::{self, Cues, Transcript};
use crate::report::Report;

/// The extensions of the files that are read in a folder or a zip.
const TEXT_EXTENSIONS: [&str; 9] = ["", "txt", "text", "md", "markdown", "rst", "org", "srt", "vtt"];

/// What Telegram calls its export, the only JSON that is read there.
const TELEGRAM_EXPORT: &str = "result.json";

/// How many lines show how a file is laid out.
const SAMPLE_LINES: usize = 8;

/// JSON is held in memory, so it may take no more than this.
const MAX_JSON_BYTES: usize = 500_000_000;

const NOT_TEXT: &str = "is not named as a text file";
const HIDDEN: &str = "is a hidden file or folder";

/// How a line stands to the one before.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Start {
    /// It starts a file or a message, and so a sentence.
    Fresh,
    /// It goes on in the same text.
    Continued,
}

/// The files of one input.
pub(super) struct Corpus<'a> {
    files: &'a Files,
    /// Each path, with the members to read if it is a zip.
    parts: Vec<(PathBuf, Option<Vec<String>>)>,
}

/// Whether a file of this name is read when it lies in a folder or a zip.
pub(crate) fn is_named_as_text(path: &Path) -> bool {
    TEXT_EXTENSIONS.contains(&files::extension(path).as_str()) || path.ends_with(TELEGRAM_EXPORT)
}

impl<'a> Corpus<'a> {
    /// The path itself, or the text files and zips in a folder and below, in the order of their names.
    pub(super) fn find(path: &Path, files: &'a Files, report: &mut Report) -> Result<Self> {
        let paths = if path.is_dir() { walk(path, report)? } else { vec![path.to_owned()] };
        let mut parts = Vec::new();
        for path in paths {
            let mut members = files::zip_members(&path)?;
            if let Some(members) = &mut members {
                members.retain(|name| {
                    let hidden = name.split('/').any(|part| part.starts_with('.'));
                    let reason =
                        if hidden { Some(HIDDEN) } else { (!is_named_as_text(Path::new(name))).then_some(NOT_TEXT) };
                    reason.inspect(|reason| report.drop(reason, path.join(name).display())).is_none()
                });
            }
            parts.push((path, members));
        }
        Ok(Self { files, parts })
    }

    pub(super) fn file_count(&self) -> usize {
        self.parts.iter().map(|(_, members)| members.as_ref().map_or(1, Vec::len)).sum()
    }

    /// Visits every line that somebody wrote.
    pub(super) fn scan(&self, mut visit: impl FnMut(&str, Start)) -> Result<()> {
        for (path, members) in &self.parts {
            let Some(members) = members else {
                self.files.read(path, |lines| scan(lines, &mut visit))?;
                continue;
            };
            let mut zip = files::open_zip(path)?;
            // The members share one limit, or a zip of many could unpack to any size.
            let mut left = self.files.limit();
            for name in members {
                let shown = PathBuf::from(format!("{}/{name}", path.display()));
                let mut member = zip.by_name(name).with_context(|| shown.display().to_string())?.take(u64::MAX);
                self.files.limited(left).read_from(&mut member, &shown, |lines| scan(lines, &mut visit))?;
                left = left.saturating_sub(u64::MAX - member.limit());
            }
        }
        Ok(())
    }
}

fn walk(folder: &Path, report: &mut Report) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    let mut entries = walkdir::WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    while let Some(entry) = entries.next().transpose()? {
        let (path, is_folder) = (entry.path(), entry.file_type().is_dir());
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            report.drop(HIDDEN, path.display());
            if is_folder {
                entries.skip_current_dir();
            }
        } else if path.is_file() && (is_named_as_text(path) || files::extension(path) == "zip") {
            paths.push(entry.into_path());
        } else if !is_folder {
            report.drop(NOT_TEXT, path.display());
        }
    }
    Ok(paths)
}

/// Visits what was written in one file.
fn scan(lines: Lines, visit: &mut impl FnMut(&str, Start)) -> Result<(), ImportError> {
    let mut lines = lines.breaking_long_lines();
    let mut first = Vec::new();
    while first.len() < SAMPLE_LINES
        && let Some((_, line)) = lines.next_line()?
    {
        // Blank lines before the text say nothing.
        first.extend(Some(line.to_owned()).filter(|line| !first.is_empty() || !line.trim().is_empty()));
    }
    let sample: Vec<String> = first.iter().map(|line| line.trim().to_owned()).filter(|line| !line.is_empty()).collect();
    let transcript = Transcript::of(&sample);
    let (mut cues, mut json) = (Cues::default(), String::new());
    visit("", Start::Fresh);
    let mut take = |line: &str| {
        match transcript {
            Transcript::Prose => visit(line, Start::Continued),
            Transcript::WhatsApp => visit(transcripts::whatsapp(line), Start::Fresh),
            Transcript::Subtitles => cues.line(line).iter().for_each(|cue| visit(cue, Start::Fresh)),
            Transcript::Json if json.len() > MAX_JSON_BYTES => {
                return Err(Problem::of_file(format!("the JSON is over {MAX_JSON_BYTES} bytes; export fewer chats")));
            }
            Transcript::Json => json.push_str(line),
        }
        Ok(())
    };
    first.iter().try_for_each(|line| take(line))?;
    while let Some((_, line)) = lines.next_line()? {
        take(line)?;
    }
    take("")?;
    if transcript == Transcript::Json {
        let messages = transcripts::telegram(&json).map_err(Problem::of_file)?;
        messages.iter().flat_map(|message| message.lines()).for_each(|line| visit(line, Start::Fresh));
    }
    Ok(())
}
