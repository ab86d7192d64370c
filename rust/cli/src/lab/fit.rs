//! `deft fit`: a bivariate Gaussian for each key, from labelled taps.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use deft_lab::{LabelledTaps, write_touch_model};

use super::files::{read_typists, trials_of, write_file};

const HELP: &str = "Taps are labelled by aligning them with each trial's `text`. Offsets and spreads are in the key's
own width and height. A key with few taps leans toward the fit of all letters together.

Examples:
  deft fit typing/ --typist s01 --out s01.json
  deft eval typing/ --touch-model s01.json
  deft replay --touch-model s01.json < trials.jsonl";

/// Fit a touch model to a set: each key's offset, spread and correlation
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct Fit {
    /// A set folder
    set: PathBuf,
    /// Write the model here, for --touch-model
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Use only these typists
    #[arg(long, value_name = "USER[,USER…]", value_delimiter = ',')]
    typist: Vec<String>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

impl Fit {
    pub(super) fn run(self) -> Result<()> {
        let (set, _) = read_typists(&self.set, &self.typist)?;
        let taps = LabelledTaps::new(&set).with_context(|| trials_of(&self.set))?;
        if let Some(path) = &self.out {
            write_file(path, &write_touch_model(taps.model()))?;
        }
        let report = if self.json { format!("{}\n", taps.to_json()) } else { taps.table().to_string() };
        Ok(io::stdout().write_all(report.as_bytes())?)
    }
}
