//! `deft modes`: elastic, relative and chord mode beside their papers.

use std::io::{self, Write};
use std::num::NonZero;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Args, Subcommand, value_parser};
use deft_lab::modes::{Figures, compare, noise_curve, unique_patterns};

use super::chords;
use super::files::{Setup, read_typists, trials_of};
use super::language::Language;
use super::number_in;

const HELP: &str = "To type by a paper's own method, give `deft replay` a parameter file that has MODES_AS_PUBLISHED 1.

Examples:
  deft modes compare typing/ --set mode=elastic
  deft modes patterns
  deft modes noise
  deft modes chart --lang ru
  deft modes simulate-chords --out chords/ && deft modes compare chords/
  deft modes fit-chords chords/ --typist s01 --state state/";

/// Measure elastic, relative and chord mode beside their papers; show and fit chords
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct Modes {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Compare(Compare),
    Patterns(Patterns),
    Noise(Noise),
    Chart(chords::Chart),
    SimulateChords(chords::Simulate),
    FitChords(chords::Fit),
}

impl Modes {
    pub(super) fn run(self) -> Result<()> {
        match self.command {
            Command::Compare(command) => command.run(),
            Command::Patterns(command) => command.run(),
            Command::Noise(command) => command.run(),
            Command::Chart(command) => command.run(),
            Command::SimulateChords(command) => command.run(),
            Command::FitChords(command) => command.run(),
        }
    }
}

fn print(figures: &Figures, json: bool) -> Result<()> {
    let text = if json { figures.to_json().to_string() } else { figures.table().to_string() };
    Ok(writeln!(io::stdout(), "{text}")?)
}

/// Replay sets by the mode's paper and by Deft's method, with the time that a word takes
#[derive(Args)]
struct Compare {
    /// Set folders, as for `deft eval`
    #[arg(value_name = "SET", required = true)]
    sets: Vec<PathBuf>,
    /// Replay only these typists
    #[arg(long, value_name = "USER[,USER…]", value_delimiter = ',')]
    typist: Vec<String>,
    /// Replay this often, and count each touch with its least time
    #[arg(long, value_name = "N", default_value = "1")]
    runs: NonZero<usize>,
    /// Print a line of JSON for each set
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    setup: Setup,
}

impl Compare {
    fn run(self) -> Result<()> {
        let sets = self.sets.iter().map(|folder| read_typists(folder, &self.typist));
        for (folder, (set, options)) in self.sets.iter().zip(sets.collect::<Result<Vec<_>>>()?) {
            let figures = compare(&set, &self.setup.keyboard(&options)?, self.runs);
            print(&figures.with_context(|| trials_of(folder))?, self.json)?;
        }
        Ok(())
    }
}

/// The share of words whose offsets from their first key no other word has
#[derive(Args)]
struct Patterns {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    language: Language,
}

impl Patterns {
    fn run(self) -> Result<()> {
        let (keyboard, geometry) = self.language.open()?;
        print(&unique_patterns(&keyboard.packs[0], &geometry), self.json)
    }
}

/// How often relative mode guesses random words right as simulated taps get noisier
#[derive(Args)]
struct Noise {
    /// The standard deviations of the taps, in keys
    #[arg(long, value_name = "KEYS[,KEYS…]", value_delimiter = ',', value_parser = number_in(0.0..=5.0), default_value = "0.1,0.2,0.3,0.4,0.5,0.75,1")]
    sigma: Vec<f64>,
    /// How many simulated typists type 100 words at each level of noise
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1000), default_value_t = 5)]
    typists: u16,
    /// The same seed gives the same words and taps
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    language: Language,
}

impl Noise {
    fn run(self) -> Result<()> {
        let (keyboard, geometry) = self.language.open()?;
        let noises: Vec<f32> = self.sigma.iter().map(|&sigma| sigma as f32).collect();
        print(&noise_curve(&keyboard, &geometry, &noises, self.typists.into(), self.seed)?, self.json)
    }
}
