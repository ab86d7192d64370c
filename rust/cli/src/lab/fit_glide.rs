//! `deft fit-glide`: the weights of the evidence for a glided word, from recorded strokes.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use deft_lab::GlideFit;

use super::files::{Setup, read_params, read_set, trials_of, write_file};

const HELP: &str = "A trial is used if it is one stroke and its `text` is one word. Each is also fitted in distorted
copies, as if drawn by someone who hurries. The table gives the percentage of words that are right, with
case, apostrophes and hyphens ignored; `typist held out` scores each typist with a fit to the others.

Examples:
  deft fit-glide strokes/ --check other-strokes/ --out fitted.txt
  deft eval other-strokes/ --params fitted.txt";

/// Fit the weights of the evidence for a glided word to recorded strokes
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct FitGlide {
    /// The set folders to fit to
    #[arg(required = true)]
    sets: Vec<PathBuf>,
    /// Also score this set, without fitting to it; repeatable
    #[arg(long, value_name = "SET")]
    check: Vec<PathBuf>,
    /// Distorted copies of each stroke
    #[arg(long, value_name = "N", default_value_t = 2)]
    copies: u8,
    /// The seed of the distortions
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The parameter file or preset to start from
    #[arg(long, value_name = "FILE", default_value = "balanced")]
    params: PathBuf,
    /// Write all parameters here, for --params
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    setup: Setup,
}

impl FitGlide {
    pub(super) fn run(self) -> Result<()> {
        let mut fit = GlideFit::new(read_params(&self.params)?);
        for (at, folder) in self.sets.iter().chain(&self.check).enumerate() {
            let (set, options) = read_set(folder)?;
            let keyboard = self.setup.keyboard(&options)?;
            let added = match at < self.sets.len() {
                true => fit.add(&set, &keyboard, self.copies, self.seed),
                false => fit.check(&set, &keyboard),
            };
            added.with_context(|| trials_of(folder))?;
        }
        let (params, scores) = fit.run();
        if let Some(path) = &self.out {
            write_file(path, &params.to_string())?;
        }
        Ok(write!(io::stdout(), "{scores}")?)
    }
}
