//! The pack format: an FST lexicon with word and letter n-grams, read in place.
//!
//! ```
//! use deft_lexicon::{Pack, PackSource, Word};
//!
//! let source = PackSource {
//!     words: vec![Word::new("thank", 9.0), Word::new("I'm", 8.0)],
//!     ..PackSource::default()
//! };
//! let pack = Pack::from_bytes(source.build()?)?;
//! assert!(pack.contains("I'm"));
//! assert_eq!(pack.find("im").len(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A word is filed under its *key*: lower case, without apostrophes, with the language's folds
//! applied. Word ids follow key order, so the words under a prefix form a range of ids. Costs are
//! in bits (−log₂ p). `docs/pack-format.md` describes the bytes.

mod container;
mod conventions;
mod error;
mod info;
mod ngrams;
mod pack;
mod source;
mod spellings;
mod table;
mod trie;
mod verify;
mod word;

pub use conventions::Conventions;
pub use error::{BuildError, PackError, PackFault};
pub use info::{Notice, PackInfo, Rules, is_apostrophe};
pub use ngrams::{History, Ngram, Ngrams};
pub use pack::Pack;
pub use source::{MAX_WORD_LETTERS, PackSource, SENTENCE_START};
pub use trie::Node;
pub use word::{Traits, UNIGRAM_STEPS_PER_BIT, Word};
