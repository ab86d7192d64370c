//! The flags of the commands that need one language and its keys, and no more.

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result};
use clap::Args;
use deft_decoder::Geometry;
use deft_engine::{keyboard, replay};
use deft_lab::Keyboard;
use deft_lexicon::Pack;

use crate::input::parse_file;
use crate::keyboard::{DEFAULT_WIDTH, ModelFile, shipped};

#[derive(Args)]
pub(super) struct Language {
    /// A shipped language
    #[arg(long, value_name = "CODE", default_value = "en")]
    lang: String,
    /// A pack file in place of --lang
    #[arg(long, value_name = "FILE", conflicts_with = "lang")]
    pack: Option<PathBuf>,
    #[command(flatten)]
    model: ModelFile,
    /// Key geometry as JSON [default: the language's own layout, 1080 wide]
    #[arg(long, value_name = "FILE")]
    layout: Option<PathBuf>,
}

impl Language {
    /// A keyboard that has the one pack, and its keys.
    pub(super) fn open(&self) -> Result<(Keyboard, Geometry)> {
        let pack = match &self.pack {
            Some(path) => Pack::open(path)?,
            None => shipped(&self.lang)?,
        };
        let name = &pack.info().rules.layout;
        let geometry = match &self.layout {
            Some(path) => parse_file(path, replay::parse_layout)?,
            None => keyboard::letter_geometry(name, DEFAULT_WIDTH)
                .with_context(|| format!("there is no layout named `{name}`; give one with --layout"))?,
        };
        let mut keyboard = Keyboard::new(vec![Arc::new(pack)]);
        keyboard.model = self.model.open()?;
        Ok((keyboard, geometry))
    }
}
