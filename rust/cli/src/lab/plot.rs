//! `deft plot`: taps and fitted ellipses over the layout.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use deft_lab::{LabelledTaps, plot_taps, read_touch_model};

use super::files::{read_typists, trials_of, write_file};
use crate::input::parse_file;

const HELP: &str = "Each tap has the colour of the key that it was meant for.

Examples:
  deft plot typing/ --out taps.svg
  deft plot typing/ --typist s02 --touch-model s01.json > s02-on-s01.svg";

/// Draw a set's taps and each key's fitted ellipse over the layout, as SVG
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct Plot {
    /// A set folder
    set: PathBuf,
    /// Write the picture here [default: standard output]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Draw only these typists
    #[arg(long, value_name = "USER[,USER…]", value_delimiter = ',')]
    typist: Vec<String>,
    /// Draw the ellipses of this model, from `deft fit` [default: fitted to the taps]
    #[arg(long, value_name = "FILE")]
    touch_model: Option<PathBuf>,
}

impl Plot {
    pub(super) fn run(self) -> Result<()> {
        let (set, _) = read_typists(&self.set, &self.typist)?;
        let taps = LabelledTaps::new(&set).with_context(|| trials_of(&self.set))?;
        let model = self.touch_model.map(|path| parse_file(&path, read_touch_model)).transpose()?;
        let svg = plot_taps(&taps, model.as_ref().unwrap_or(taps.model()));
        match &self.out {
            Some(path) => write_file(path, &svg),
            None => Ok(io::stdout().write_all(svg.as_bytes())?),
        }
    }
}
