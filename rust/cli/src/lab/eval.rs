//! `deft eval`: word score, keystroke saving and the other figures of a set.

use std::io::{self, Write};
use std::num::NonZero;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Args, ValueEnum};
use deft_decoder::Params;
use deft_lab::{Comparison, Keyboard, evaluate};

use super::files::{Setup, changed, read_params, read_typists, trials_of};
use super::threads;

const HELP: &str = "A set is a folder with layout.json, options.json and trials.jsonl, as `deft simulate` writes it.
Figures are in percent, with 95% confidence intervals; times are in microseconds.

Examples:
  deft eval typing/
  deft eval typing/ --by typist,length
  deft eval typing/ --params balanced --params tuned/balanced.txt    side by side
  deft eval typing/ --against learning=false                         what learning is worth
  deft eval typing/ other/ --json                                    a line for each set";

#[derive(Clone, Copy, ValueEnum)]
enum Breakdown {
    Typist,
    Length,
}

/// Replay recorded typing and report word score, keystroke saving, damage and latency
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct Eval {
    /// Set folders
    #[arg(value_name = "SET", required = true)]
    sets: Vec<PathBuf>,
    /// A parameter file, or correction, balanced or completion; repeat it to compare them
    #[arg(long, value_name = "FILE")]
    params: Vec<PathBuf>,
    /// Compare with the same keyboard but for this setting
    #[arg(long, value_name = "NAME=VALUE")]
    against: Option<String>,
    /// Add a table by typist, by word length or both; JSON always has them
    #[arg(long, value_delimiter = ',')]
    by: Vec<Breakdown>,
    /// Replay only these typists
    #[arg(long, value_name = "USER[,USER…]", value_delimiter = ',')]
    typist: Vec<String>,
    /// Print a line of JSON for each set and keyboard
    #[arg(long)]
    json: bool,
    /// Threads to use [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZero<usize>>,
    #[command(flatten)]
    setup: Setup,
}

impl Eval {
    pub(super) fn run(self) -> Result<()> {
        let sets = self.sets.iter().map(|folder| read_typists(folder, &self.typist)).collect::<Result<Vec<_>>>()?;
        let mut output = io::stdout().lock();
        for (at, (folder, (set, options))) in self.sets.iter().zip(&sets).enumerate() {
            let mut comparison = Comparison::default();
            for (name, keyboard, params) in self.contenders(self.setup.keyboard(options)?)? {
                let report = evaluate(set, &keyboard, &params, threads(self.threads));
                comparison.push(name, report.with_context(|| trials_of(folder))?);
            }
            if self.json {
                comparison.to_json().iter().try_for_each(|json| writeln!(output, "{json}"))?;
                continue;
            }
            write!(output, "{}{}", if at > 0 { "\n" } else { "" }, comparison.summary())?;
            for breakdown in &self.by {
                match breakdown {
                    Breakdown::Typist => write!(output, "\n{}", comparison.by_typist())?,
                    Breakdown::Length => write!(output, "\n{}", comparison.by_length())?,
                }
            }
        }
        Ok(())
    }

    /// The keyboards to set side by side, each with the name of its column.
    fn contenders(&self, keyboard: Keyboard) -> Result<Vec<(String, Keyboard, Params)>> {
        let preset = |keyboard: &Keyboard| Params::preset(keyboard.settings.favour);
        let mut all = Vec::new();
        if let Some(change) = &self.against {
            let other = changed(keyboard.clone(), change)?;
            let params = self.params.first().map_or_else(|| Ok(preset(&other)), |path| read_params(path))?;
            all.push((change.clone(), other, params));
        }
        for path in &self.params {
            let is_unique = self.params.iter().filter(|other| other.file_stem() == path.file_stem()).count() == 1;
            let name = path.file_stem().filter(|_| is_unique).unwrap_or(path.as_os_str());
            all.push((name.to_string_lossy().into_owned(), keyboard.clone(), read_params(path)?));
        }
        if self.params.is_empty() {
            let params = preset(&keyboard);
            all.push(("Deft".into(), keyboard, params));
        }
        Ok(all)
    }
}
