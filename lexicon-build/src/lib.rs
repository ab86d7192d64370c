//! Builds Deft packs from word lists, dictionaries and text. `docs/lexicons.md` is the manual.
//!
//! ```
//! let folder = tempfile::tempdir()?;
//! let (list, pack) = (folder.path().join("eo.txt"), folder.path().join("eo.pack"));
//! std::fs::write(&list, "saluton 120\nmondo 45\n")?;
//! let (list, pack) = (list.display().to_string(), pack.display().to_string());
//!
//! let mut report = Vec::new();
//! lexicon_build::run(["lexicon-build", "build", &list, "-l", "eo", "-o", &pack], &mut report)?;
//! assert!(deft_lexicon::Pack::open(&pack)?.contains("mondo"));
//! # Ok::<(), anyhow::Error>(())
//! ```

mod affixes;
mod build;
mod cli;
mod input;
mod inspect;
mod language;
mod model;
mod output;
mod recipe;
mod report;
mod tokens;
mod vocabulary;

pub use cli::run;
pub use model::HubUnreachable;
