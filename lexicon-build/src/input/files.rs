//! Opening the user's files, and saying what is wrong with one.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use deft_import::{CodePage, ImportError, Lines, MAX_IMPORT_BYTES, Problem, Setting};
use encoding_rs::Encoding;

/// How many of a file's problems are printed.
const SHOWN_PROBLEMS: usize = 10;

/// The most that a file may unpack to if it is held in memory, as all but plain text are.
const MAX_HELD_BYTES: u64 = 500_000_000;

#[derive(Args, Clone, Copy)]
#[command(next_help_heading = "Files")]
pub(crate) struct Files {
    /// The code page of files that are not Unicode, such as windows-1252 or koi8-r
    #[arg(long, value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    /// The most that one file may unpack to [default: 20GB of text, 500MB of anything else]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_unpacked: Option<u64>,
}

/// The most that a file of plain text may unpack to. Text is streamed, so this only bounds time.
const MAX_TEXT_BYTES: u64 = 20_000_000_000;

fn encoding(label: &str) -> Result<&'static Encoding> {
    // Hunspell has names of its own, and Python's `latin-1` and `mac-roman` are widely known.
    let label = label.to_lowercase().replace("microsoft-", "").replace("tis620-2533", "tis-620");
    let label = label.replace("latin-", "latin").replace("mac-roman", "macintosh");
    Encoding::for_label_no_replacement(label.as_bytes())
        .context("unknown encoding; try windows-1252, iso-8859-2 or koi8-r")
}

/// A number of bytes such as `2.5MB` or `2MiB`. A megabyte is a million bytes.
pub(crate) fn parse_size(text: &str) -> Result<u64> {
    let text = text.to_lowercase();
    let number = text.trim_end_matches(char::is_alphabetic);
    let unit = match text[number.len()..].trim_end_matches('b') {
        "" => Some(1.0),
        "k" => Some(1e3),
        "m" => Some(1e6),
        "g" => Some(1e9),
        "ki" => Some(1024.0),
        "mi" => Some(1024f64.powi(2)),
        "gi" => Some(1024f64.powi(3)),
        _ => None,
    };
    let bytes = number.trim().parse::<f64>().ok().zip(unit).map(|(number, unit)| (number * unit).round());
    Ok(bytes.filter(|&bytes| bytes >= 1.0).context("expected a size such as 800kB or 2.5MB")? as u64)
}

/// An error that names the file, each line and its cause, and the flag that would settle it.
pub(super) fn explain(path: &Path, error: &ImportError) -> anyhow::Error {
    let line = |problem: &Problem| {
        let flags = match problem.setting {
            Some(Setting::Encoding) => ", or name its code page, as in --encoding windows-1252",
            Some(Setting::Columns) => ", or give --count-column or --ranked",
            Some(Setting::WordColumn) => ", or give --word-column",
            Some(Setting::BadRows) => "; --skip-bad-rows goes on without such rows",
            Some(Setting::DecimalMark) => ", or give --decimal-mark . or --decimal-mark ,",
            Some(Setting::SkipRows) => "; if this row is a header, give --skip-rows",
            Some(Setting::SizeLimit) => "; --max-unpacked raises it",
            _ => "",
        };
        format!("{}: {problem}{flags}", path.display())
    };
    let mut lines: Vec<String> = error.problems().iter().take(SHOWN_PROBLEMS).map(line).collect();
    if error.problems().len() > SHOWN_PROBLEMS {
        lines.push("and more".to_owned());
    }
    anyhow!(lines.join("\n"))
}

impl Files {
    /// Gives `read` the decoder of the stated code page.
    pub(super) fn with_code_page<T>(&self, read: impl FnOnce(Option<CodePage>) -> T) -> T {
        let legacy = self.encoding.filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8);
        let decode =
            |bytes: &[u8]| Some(legacy?.decode_without_bom_handling_and_without_replacement(bytes)?.into_owned());
        read(legacy.is_some().then_some(&decode))
    }

    /// Gives `read` the lines of a file.
    pub(super) fn read<T>(&self, path: &Path, read: impl FnOnce(Lines) -> Result<T, ImportError>) -> Result<T> {
        self.read_from(open(path)?, path, read)
    }

    /// Gives `read` the lines of a reader, which errors call `path`.
    pub(super) fn read_from<T>(
        &self,
        reader: impl Read,
        path: &Path,
        read: impl FnOnce(Lines) -> Result<T, ImportError>,
    ) -> Result<T> {
        let result = self.with_code_page(|code_page| read(Lines::new(reader, self.limit(), code_page)?));
        result.map_err(|error| explain(path, &error))
    }

    /// The most that a file may unpack to.
    pub(super) fn limit(&self) -> u64 {
        self.max_unpacked.unwrap_or(MAX_HELD_BYTES)
    }

    /// The same options, with another limit.
    pub(super) fn limited(self, bytes: u64) -> Self {
        Self { max_unpacked: Some(bytes), ..self }
    }

    /// The same options, with no code page.
    pub(super) fn unicode(self) -> Self {
        Self { encoding: None, ..self }
    }

    /// The same options, for a Hunspell dictionary that names this encoding. What it names wins,
    /// since `--encoding` may be meant for another input.
    pub(super) fn declared(self, label: Option<&str>) -> Result<Self> {
        let unnamed = self.encoding.unwrap_or(encoding_rs::WINDOWS_1252);
        let named = label.map(|label| encoding(label).or_else(|error| self.encoding.ok_or(error)));
        Ok(Self { encoding: Some(named.transpose()?.unwrap_or(unnamed)), ..self })
    }

    /// The same options, for plain text.
    pub(super) fn streamed(self) -> Self {
        Self { max_unpacked: self.max_unpacked.or(Some(MAX_TEXT_BYTES)), ..self }
    }

    /// The same options, but taking any bytes as text: for a first look at a file.
    pub(super) fn lenient(self) -> Self {
        Self { encoding: self.encoding.or(Some(encoding_rs::WINDOWS_1252)), ..self }
    }

    /// The whole text of a file.
    pub(crate) fn text(&self, path: &Path) -> Result<String> {
        self.read(path, |lines| lines.into_text())
    }

    /// Copies a stream to a file, up to the limit for text.
    pub(crate) fn save(self, stream: impl Read, path: &Path) -> Result<()> {
        let limit = self.streamed().limit();
        let bytes = std::io::copy(&mut stream.take(limit.saturating_add(1)), &mut File::create(path)?)?;
        ensure!(bytes <= limit, "it is over the limit of {limit} bytes; --max-unpacked raises it");
        Ok(())
    }

    /// The bytes of a small file.
    pub(super) fn bytes(path: &Path) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        open(path)?.take(MAX_IMPORT_BYTES + 1).read_to_end(&mut bytes).with_context(|| path.display().to_string())?;
        let fits = bytes.len() as u64 <= MAX_IMPORT_BYTES;
        ensure!(fits, "{}: the file is over the limit of {MAX_IMPORT_BYTES} bytes", path.display());
        Ok(bytes)
    }
}

pub(super) fn open(path: &Path) -> Result<File> {
    let metadata = path.metadata().with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(metadata.is_file(), "{} is not a regular file; inputs are read more than once", path.display());
    File::open(path).with_context(|| format!("cannot read {}", path.display()))
}

pub(super) fn open_zip(path: &Path) -> Result<zip::ZipArchive<File>> {
    zip::ZipArchive::new(open(path)?).with_context(|| format!("{}: the zip is damaged; copy it again", path.display()))
}

/// The names of the files in `path`, in order, if it is a zip.
pub(super) fn zip_members(path: &Path) -> Result<Option<Vec<String>>> {
    let mut magic = [0; 4];
    if open(path)?.read_exact(&mut magic).is_err() || &magic != b"PK\x03\x04" {
        return Ok(None);
    }
    let mut names: Vec<String> =
        open_zip(path)?.file_names().filter(|name| !name.ends_with('/')).map(str::to_owned).collect();
    names.sort_unstable();
    Ok(Some(names))
}

/// The extension of a path in small letters, not counting `.gz`.
pub(super) fn extension(path: &Path) -> String {
    unzipped(path).extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn unzipped(path: &Path) -> PathBuf {
    let gzipped = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"));
    if gzipped { path.with_extension("") } else { path.to_owned() }
}

/// The file of the same name with another extension, gzipped or not.
pub(crate) fn sibling(path: &Path, extension: &str) -> Option<PathBuf> {
    let extensions = [extension.to_owned(), format!("{extension}.gz"), extension.to_uppercase()];
    extensions.into_iter().map(|extension| unzipped(path).with_extension(extension)).find(|path| path.is_file())
}
