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

impl Entry {
    /// Whether the entry is for the language with this tag, in any region.
    pub fn is_for(&self, language: &str) -> bool {
        let main = |tag: &str| tag.split(['-', '_']).next().unwrap_or_default().to_ascii_lowercase();
        // Android still writes three old codes, and has three for Norwegian.
        let usual = |tag: &str| match main(tag).as_str() {
            "iw" => "he".to_owned(),
            "in" => "id".to_owned(),
            "ji" => "yi".to_owned(),
            "nb" | "nn" => "no".to_owned(),
            main => main.to_owned(),
        };
        self.language.split(',').any(|tag| matches!(tag, "" | "all" | "und") || usual(tag) == usual(language))
    }
}

/// Where the fields of a row are, counted from 0.
struct Columns {
    shortcut: Option<usize>,
    word: usize,
    language: Option<usize>,
}

impl Columns {
    /// Those of version 1, which has no header that names them.
    const USUAL: Self = Self { shortcut: Some(0), word: 1, language: Some(2) };

    /// Those that a `format:` header names, if it names the word's.
    fn named(names: &str) -> Option<Self> {
        let place =
            |name| names.split_whitespace().position(|known| known.trim_matches('"').eq_ignore_ascii_case(name));
        Some(Self { shortcut: place("shortcut"), word: place("word")?, language: place("language_tag") })
    }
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
    let mut columns = Columns::USUAL;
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
            if let Some((_, names)) = header.split_once("Dictionary format:") {
                columns =
                    Columns::named(names).ok_or_else(|| Problem::at(line, "the header names no `word` column"))?;
            }
        } else if !text.trim().is_empty() {
            match entry(line, text, &columns) {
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

fn entry(line: usize, text: &str, columns: &Columns) -> Result<Entry, &'static str> {
    let fields = crate::list::split(text, '\t');
    if fields.len() <= columns.word {
        return Err("expected a shortcut, a word and a language, separated by tabs");
    }
    let field = |at: Option<usize>| at.and_then(|at| fields.get(at)).map(|field| field.to_string()).unwrap_or_default();
    let (shortcut, word, language) = (field(columns.shortcut), field(Some(columns.word)), field(columns.language));
    if word.is_empty() {
        return Err("the word's column is empty");
    }
    if !language.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '_' | '#' | ',')) {
        return Err("the language's column holds no language tag");
    }
    Ok(Entry { line, shortcut, word, language })
}
