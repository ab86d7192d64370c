//! Gboard's personal dictionary: a zip that holds `dictionary.txt`.

use std::io::Cursor;

use crate::{CodePage, ImportError, Lines, MAX_IMPORT_BYTES, Problem};

/// The newest version of the format that is known. It added a column for the part of speech.
const NEWEST_VERSION: u32 = 2;

/// One row of the dictionary.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The line, counted from 1.
    pub line: usize,
    /// What is typed to get the word; often empty.
    pub shortcut: String,
    /// A word or a phrase; never empty.
    pub word: String,
    /// A tag such as `en-US`, or empty for every language.
    pub language: String,
}

/// Reads the zip that Gboard exports, or the text file from it.
pub fn parse(bytes: &[u8]) -> Result<Vec<Entry>, ImportError> {
    parse_all(bytes, None)?.strict()
}

/// The good rows of a dictionary, and the bad ones.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Dictionary {
    /// The rows that could be read.
    pub entries: Vec<Entry>,
    /// The others; at most a hundred, since a file with more is refused.
    pub problems: Vec<Problem>,
}

impl Dictionary {
    /// The entries, unless a row was bad.
    pub fn strict(self) -> Result<Vec<Entry>, ImportError> {
        ImportError::unless_empty(self.problems).map(|()| self.entries)
    }
}

/// Like [`parse`], but goes on past bad rows, and can read a legacy code page.
pub fn parse_all(bytes: &[u8], code_page: Option<CodePage>) -> Result<Dictionary, ImportError> {
    if !bytes.starts_with(b"PK\x03\x04") {
        return read(Lines::new(bytes, MAX_IMPORT_BYTES, code_page)?);
    }
    let damaged = |_| Problem::of_file("the zip is damaged or encrypted; export it again");
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_dictionary =
        |name: &&str| name.rsplit('/').next().is_some_and(|name| name.eq_ignore_ascii_case("dictionary.txt"));
    let name = zip
        .file_names()
        .find(is_dictionary)
        .map(str::to_owned)
        .ok_or_else(|| Problem::of_file("the zip holds no dictionary.txt, so it is not a Gboard dictionary"))?;
    read(Lines::new(zip.by_name(&name).map_err(damaged)?, MAX_IMPORT_BYTES, code_page)?)
}

fn read(mut lines: Lines) -> Result<Dictionary, ImportError> {
    let (mut entries, mut problems) = (Vec::new(), Vec::new());
    while let Some((line, text)) = lines.next_line()? {
        // A shortcut may start with `#` too, but headers come first and start with `# `.
        let comment = text.trim_start_matches(['"', ' ']).strip_prefix('#');
        let header = comment.filter(|rest| rest.starts_with(' ') || !rest.trim().contains('\t'));
        if let Some(header) = header {
            let version = header.split_once("version:").and_then(|(_, v)| v.trim().parse().ok());
            if version > Some(NEWEST_VERSION) {
                let cause = format!("the dictionary is newer than version {NEWEST_VERSION}");
                return Err(Problem::at(line, cause).into());
            }
        } else if !text.trim().is_empty() {
            match entry(line, text) {
                Ok(entry) => entries.push(entry),
                Err(_) if problems.len() == crate::error::MOST_PROBLEMS => {
                    ImportError::unless_empty(std::mem::take(&mut problems))?;
                }
                Err(cause) => problems.push(Problem::at(line, cause)),
            }
        }
    }
    Ok(Dictionary { entries, problems })
}

fn entry(line: usize, text: &str) -> Result<Entry, &'static str> {
    let fields = crate::list::split(text, '\t');
    let [shortcut, word, rest @ ..] = fields.as_slice() else {
        return Err("expected a shortcut, a word and a language, separated by tabs");
    };
    let language = rest.first().map(|language| language.to_string()).unwrap_or_default();
    if word.is_empty() {
        return Err("the word, in the second column, is empty");
    }
    if !language.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '_' | '#' | ',')) {
        return Err("the third column is not a language tag");
    }
    Ok(Entry { line, shortcut: shortcut.to_string(), word: word.to_string(), language })
}
