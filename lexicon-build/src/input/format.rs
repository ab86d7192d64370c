//! What an input is: its argument, and recognising its format.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use clap::ValueEnum;

use super::corpus::is_named_as_text;
use super::files::{self, Files};
use super::transcripts::Transcript;

/// How many lines show the format of a file.
const SAMPLE_LINES: usize = 200;

/// The shares of lines that read like prose, below which a file is a list and above which it is text.
const PROSE_SHARES: (f64, f64) = (0.35, 0.6);

/// The range of weights. Beyond it an input would vanish in the rounding of a pack.
const WEIGHTS: std::ops::RangeInclusive<f32> = 1e-6..=1e6;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(super) enum Format {
    List,
    Combined,
    Hunspell,
    Arpa,
    Gboard,
    Text,
}

/// One input, as the command line gives it.
#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub(crate) path: PathBuf,
    format: Option<Format>,
    pub(super) weight: Option<f32>,
}

impl Input {
    /// Parses `[FORMAT:]PATH[@WEIGHT]`. A path that exists as written is taken as it is.
    pub(crate) fn parse(argument: &str) -> Result<Self> {
        let literal = |text: &str| Path::new(text).exists();
        let named = argument.split_once(':').filter(|_| !literal(argument));
        let named = named.and_then(|(name, rest)| Some((Some(Format::from_str(name, true).ok()?), rest)));
        let (format, rest) = named.unwrap_or((None, argument));
        let weighted = rest.rsplit_once('@').filter(|_| !literal(rest));
        let weighted = weighted.and_then(|(path, weight)| Some((path, Some(weight.parse().ok()?))));
        let (path, weight) = weighted.unwrap_or((rest, None));
        ensure!(weight.is_none_or(|weight| WEIGHTS.contains(&weight)), "a weight is between 0.000001 and 1000000");
        Ok(Self { path: path.into(), format, weight })
    }

    /// The language and the description in the header of an AOSP word list.
    pub(crate) fn stated_language(&self, files: &Files) -> Result<Option<(String, Option<String>)>> {
        match self.format(files)? {
            Format::Combined => files.read(&self.path, super::combined::language),
            _ => Ok(None),
        }
    }

    /// The stated format, or else the one that the name and the content show.
    pub(super) fn format(&self, files: &Files) -> Result<Format> {
        let path = self.path.as_path();
        if let Some(format) = self.format {
            return Ok(format);
        }
        if path.is_dir() {
            return Ok(Format::Text);
        }
        if let Some(members) = files::zip_members(path)? {
            return zipped(path, &members);
        }
        let lines = files.lenient().read(path, |lines| {
            let mut lines = lines.breaking_long_lines();
            let mut sample = Vec::new();
            while sample.len() < SAMPLE_LINES
                && let Some((_, line)) = lines.next_line()?
            {
                sample.extend(Some(line.trim().to_owned()).filter(|line| !line.is_empty()));
            }
            Ok(sample)
        })?;
        let any_starts = |start: &str| lines.iter().any(|line| line.trim_start_matches('"').starts_with(start));
        let counted = lines.first().is_some_and(|line| line.parse::<u64>().is_ok());
        Ok(match files::extension(path).as_str() {
            "aff" => Format::Hunspell,
            // Word and Firefox keep plain lists under this name too.
            "dic" if counted || files::sibling(path, "aff").is_some() => Format::Hunspell,
            "srt" | "vtt" => Format::Text,
            _ if Transcript::of(&lines) != Transcript::Prose => Format::Text,
            _ if any_starts("\\data\\") => Format::Arpa,
            _ if any_starts("dictionary=") || any_starts("word=") => Format::Combined,
            _ if any_starts("# Gboard") => Format::Gboard,
            "csv" | "tsv" => Format::List,
            _ => list_or_text(path, &lines)?,
        })
    }
}

/// The format of a zip with these members.
fn zipped(path: &Path, members: &[String]) -> Result<Format> {
    let has = |test: &dyn Fn(&Path) -> bool| members.iter().any(|name| test(Path::new(name)));
    let document = matches!(files::extension(path).as_str(), "xlsx" | "ods" | "docx" | "odt" | "epub");
    ensure!(!document, "{}: save the document as plain text or CSV", path.display());
    let hunspell = has(&|name| files::extension(name) == "aff");
    ensure!(!hunspell, "{}: this is a zip of a Hunspell dictionary; unpack it, and give its .dic", path.display());
    let gboard = has(&|name| name.file_name().is_some_and(|name| name.eq_ignore_ascii_case("dictionary.txt")));
    ensure!(gboard || has(&is_named_as_text), "{}: the zip holds no text file; unpack it first", path.display());
    Ok(if gboard { Format::Gboard } else { Format::Text })
}

fn list_or_text(path: &Path, lines: &[String]) -> Result<Format> {
    let is_prose = |line: &&String| {
        // A list may have phrases and comments in its other columns.
        let line = line.split('\t').next().unwrap_or_default();
        let words = line.split(' ').filter(|chunk| chunk.contains(char::is_alphabetic)).count();
        words > 2 || words == 2 && !line.contains(|c: char| c.is_ascii_digit())
    };
    let content = || lines.iter().filter(|line| !line.starts_with('#'));
    let share = content().filter(is_prose).count() as f64 / content().count().max(1) as f64;
    match share {
        _ if share < PROSE_SHARES.0 => Ok(Format::List),
        _ if share > PROSE_SHARES.1 => Ok(Format::Text),
        _ => bail!("{0}: this may be a word list or running text; write list:{0} or text:{0}", path.display()),
    }
}
