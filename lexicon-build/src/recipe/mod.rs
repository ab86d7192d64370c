//! The recipes of the shipped packs. Their data is in `recipes/`, one file for each language.

mod english;
mod evidence;
mod frequencies;
mod hyphens;
mod names;
mod others;
mod packages;
mod settings;
mod shared;
mod simplemma;
mod slips;
mod spellings;
mod sphinx;

use std::path::Path;

use anyhow::{Context, Result};
use deft_ngram::Budget;

use crate::language::Language;
use crate::report::Report;
use crate::{language, output};
use packages::Packages;
use settings::{Method, Recipe};
use shared::Shared;

/// Builds shipped packs, and reads only once what all their recipes need.
pub(crate) struct Recipes {
    packages: Packages,
    shared: Option<Shared>,
}

impl Recipes {
    /// Packages are read from `cache`, and fetched into it if it lacks them.
    pub(crate) fn new(cache: &Path) -> Result<Self> {
        Ok(Self { packages: Packages::new(cache)?, shared: None })
    }

    /// The pack of a language.
    pub(crate) fn build(&mut self, code: &str, report: &mut Report) -> Result<Vec<u8>> {
        let unknown = || format!("there is no recipe for `{code}`");
        let Language { mut info, conventions } = language::shipped(code)?.with_context(unknown)?;
        let recipe = Recipe::parse(language::shipped_file(code).with_context(unknown)?)?;
        let shared = match &mut self.shared {
            Some(shared) => shared,
            unread => unread.insert(Shared::read(&mut self.packages)?),
        };
        let packages = &mut self.packages.clone();
        let (mut vocabulary, model) = match recipe.method {
            Method::English => english::build(&recipe, &info, shared, packages, report)?,
            Method::Frequencies => others::build(&recipe, &info, shared, packages, report)?,
        };
        let offensive: Vec<&str> = recipe.offensive.split_whitespace().collect();
        vocabulary.flag_offensive(&offensive, &info.rules);
        info.notices = packages.notices()?;
        report.inputs.extend(info.notices.iter().map(|notice| notice.source.clone()));
        let budget = Budget::new(recipe.pack_bytes, recipe.letter_bytes);
        output::assemble(Language { info, conventions }, vocabulary, model, budget, report)
    }
}
