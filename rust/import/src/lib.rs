//! Readers for the files that people bring, shared by the phone and by `lexicon-build`.
//!
//! ```
//! let info = deft_lexicon::PackInfo::default();
//! let list = b"word;count\r\nsaluton;120\r\nmondo;45\r\n";
//! let imported = deft_import::pack_from_word_list(list, &info)?;
//! assert!(deft_lexicon::Pack::from_bytes(imported.pack)?.contains("mondo"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Every reader takes its text from [`Lines`], which unpacks and decodes it. No error quotes the
//! file, since a personal dictionary is private.

mod compat;
mod error;
pub mod gboard;
mod lines;
pub mod list;
mod spelling;

use deft_lexicon::{PackInfo, Word};
use deft_ngram::{Budget, Model};

#[allow(deprecated, reason = "it is deprecated for callers")]
pub use compat::is_letter;
pub use error::{ImportError, Problem, Setting};
pub use lines::{CodePage, Lines, MAX_LINE_BYTES};
pub use spelling::{NotAWord, spelling};

/// The most that a file read from memory may unpack to: what a phone can work on comfortably.
pub const MAX_IMPORT_BYTES: u64 = 16 << 20;

/// The size of a pack made on the phone, and of its letter model: as for a shipped language.
const IMPORTED_PACK_BYTES: usize = 2_500_000;
const IMPORTED_LETTER_BYTES: usize = 200_000;

/// The text of a file in UTF-8 or UTF-16, gzipped or not, with composed accents and `\n` after
/// each line.
pub fn decode(bytes: &[u8]) -> Result<String, ImportError> {
    Lines::new(bytes, MAX_IMPORT_BYTES, None)?.into_text()
}

/// A pack made from a word list.
#[derive(Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The bytes of the pack.
    pub pack: Vec<u8>,
    /// The number of words in it.
    pub words: usize,
    /// The first hundred rows that gave no word, such as titles, numbers and phrases.
    pub skipped: Vec<Problem>,
    /// The number of such rows, and of words too rare to fit.
    pub skipped_count: usize,
}

/// Makes a pack, with a letter model, from a word list or a frequency list.
pub fn pack_from_word_list(bytes: &[u8], info: &PackInfo) -> Result<Imported, ImportError> {
    let lines = Lines::new(bytes, MAX_IMPORT_BYTES, None)?;
    let list = list::read(lines, &list::Options::default(), &info.rules)?;
    let model = Model::from_counts((0..).zip(list.words.iter().map(|&(_, count)| count)));
    let word = |(spelling, _): (String, f64)| Word {
        offensive: list.offensive.contains(&spelling),
        hidden: list.hidden.contains(&spelling),
        ..Word::new(spelling, 0.0)
    };
    let words = list.words.into_iter().map(word).collect();
    let budget = Budget::new(IMPORTED_PACK_BYTES, IMPORTED_LETTER_BYTES);
    let pack = deft_ngram::assemble(info.clone(), words, model, budget)
        .map_err(|error| Problem::of_file(error.to_string()))?;
    let problem = |row: &list::Skipped| Problem::at(row.line, row.reason);
    Ok(Imported {
        skipped: list.skipped.iter().take(error::MOST_PROBLEMS).map(problem).collect(),
        skipped_count: list.skipped.len() + pack.over_budget.len() + pack.beyond_alphabet.len(),
        words: pack.words,
        pack: pack.bytes,
    })
}
