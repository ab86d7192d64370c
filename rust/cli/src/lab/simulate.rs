//! `deft simulate`: seeded typists over any text and layout.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::{ArgGroup, Args, value_parser};
use deft_decoder::{Geometry, Params};
use deft_lab::{Comparison, Options, SAMPLE_TEXT, Set, Simulation, evaluate, write_layout};

use super::files::{LAYOUT, MAX_MB, OPTIONS, TRIALS, write_file};
use super::{Pair, number_in, pair_in, threads};
use crate::input::parse_large_file;
use crate::keyboard::Keyboard;

const HELP: &str = "Lengths are in key widths across and key heights down. Capitals, apostrophes and the punctuation
around words are not typed; a character with no key is entered exactly, as by a long press.

Examples:
  deft simulate --out typing/
  deft simulate brief.txt --lang de --typists 20 --spread 0.35,0.25 --out sloppy/
  deft simulate --typists 5 --sentences 140 --offset 0.2,0.2 --private-words 12 --evaluate";

/// Type a text with simulated typists, and write a set for `deft eval` and `deft tune`
#[derive(Args)]
#[command(after_help = HELP, group = ArgGroup::new("output").required(true).multiple(true))]
pub(crate) struct Simulate {
    /// The text to type [default: 140 English messages]
    text: Option<PathBuf>,
    /// The folder to write the set to
    #[arg(long, value_name = "DIR", group = "output")]
    out: Option<PathBuf>,
    /// Replace a set that is already there
    #[arg(long)]
    force: bool,
    /// Replay the typing without learning and with it, and print the figures
    #[arg(long, group = "output")]
    evaluate: bool,
    /// Print the figures as lines of JSON
    #[arg(long, requires = "evaluate")]
    json: bool,
    /// The same seed gives the same taps
    #[arg(long, value_name = "N", default_value_t = Simulation::default().seed)]
    seed: u64,
    /// How many people type
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1000), default_value_t = Simulation::default().typists as u16)]
    typists: u16,
    /// Sentences for each typist, going round the text [default: they share it out]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..))]
    sentences: Option<u16>,
    /// Where all typists' taps centre, from the middle of the key
    #[arg(long, value_name = "X,Y", value_parser = pair_in(-2.0..=2.0), allow_hyphen_values = true, default_value_t = Pair(Simulation::default().offset))]
    offset: Pair,
    /// The standard deviation of each typist's own steady offset from that
    #[arg(long, value_name = "KEYS", value_parser = share, default_value_t = Simulation::default().own_offset)]
    own_offset: f32,
    /// The standard deviation of the taps
    #[arg(long, value_name = "X,Y", value_parser = pair_in(0.0..=2.0), default_value_t = Pair(Simulation::default().spread))]
    spread: Pair,
    /// The share of taps that scatter 2.5 times as widely
    #[arg(long, value_name = "SHARE", value_parser = share, default_value_t = Simulation::default().strays)]
    strays: f32,
    /// The share of letters dropped, doubled, swapped, replaced or joined by another
    #[arg(long, value_name = "SHARE", value_parser = share, default_value_t = Simulation::default().slips)]
    slips: f32,
    /// Type capitals and apostrophes, never slip, and land every tap inside its key
    #[arg(long)]
    careful: bool,
    /// The share of spaces not tapped at all
    #[arg(long, value_name = "SHARE", value_parser = share, default_value_t = Simulation::default().missed_spaces)]
    missed_spaces: f32,
    /// Leave out the space bar, so that every word ends exactly where it was meant to
    #[arg(long, conflicts_with = "missed_spaces")]
    segmented: bool,
    /// How many invented words, in no pack, each typist keeps using
    #[arg(long, value_name = "N", default_value_t = 0)]
    private_words: u16,
    /// The share of words that a private word is put before
    #[arg(long, value_name = "SHARE", value_parser = share, default_value_t = Simulation::default().private_rate)]
    private_rate: f32,
    #[command(flatten)]
    keyboard: Keyboard,
}

fn share(text: &str) -> Result<f32, String> {
    number_in(0.0..=1.0)(text).map(|share| share as f32)
}

impl Simulate {
    pub(super) fn run(self) -> Result<()> {
        ensure!(self.keyboard.state.is_none(), "simulated typists start with nothing learned; leave out --state");
        let mut keyboard = deft_lab::Keyboard::new(self.keyboard.packs()?);
        keyboard.model = self.keyboard.model.open()?;
        keyboard.settings = self.keyboard.settings()?;
        keyboard.touch_model = self.keyboard.touch_model()?.unwrap_or_default();
        let mut geometry = self.keyboard.geometry(&keyboard.settings, &keyboard.packs[0])?;
        if self.segmented {
            let letters = geometry.keys().iter().filter(|key| key.label != ' ');
            geometry = Geometry::new(letters.copied().collect())?;
        }
        let run = |text: &str| self.simulation().run(text, &geometry, &keyboard);
        let trials = match &self.text {
            Some(path) => parse_large_file(path, MAX_MB, run)?,
            None => run(SAMPLE_TEXT).context("the built-in text is English; give one of your own")?,
        };
        if let Some(folder) = &self.out {
            let taken = [LAYOUT, OPTIONS, TRIALS].iter().any(|name| folder.join(name).exists());
            ensure!(self.force || !taken, "{} already holds a set; add --force to replace it", folder.display());
            let mut options = Options::default();
            options.mode = keyboard.settings.mode;
            options.lang = keyboard.packs.iter().map(|pack| &*pack.info().language).collect::<Vec<_>>().join(",");
            write_file(&folder.join(LAYOUT), &write_layout(&geometry))?;
            write_file(&folder.join(OPTIONS), &(serde_json::to_string(&options)? + "\n"))?;
            write_file(&folder.join(TRIALS), &trials)?;
            eprintln!("deft: wrote {} simulated trials to {}", trials.lines().count(), folder.display());
        }
        if self.evaluate {
            self.evaluate(&Set::parse("simulated", geometry, &trials)?, keyboard)?;
        }
        Ok(())
    }

    fn simulation(&self) -> Simulation {
        let mut simulation = Simulation::default();
        simulation.seed = self.seed;
        simulation.typists = self.typists.into();
        simulation.sentences = self.sentences.map(usize::from);
        simulation.offset = self.offset.0;
        simulation.own_offset = self.own_offset;
        simulation.spread = self.spread.0;
        simulation.strays = self.strays;
        simulation.slips = self.slips;
        simulation.careful = self.careful;
        simulation.missed_spaces = if self.segmented { 0.0 } else { self.missed_spaces };
        simulation.private_words = self.private_words.into();
        simulation.private_rate = self.private_rate;
        simulation
    }

    fn evaluate(&self, set: &Set, mut keyboard: deft_lab::Keyboard) -> Result<()> {
        let params = self.keyboard.params()?.unwrap_or_else(|| Params::preset(keyboard.settings.favour));
        let mut comparison = Comparison::default();
        for (name, learning) in [("no learning", false), ("learning", true)] {
            keyboard.settings.learning = learning;
            comparison.push(name.into(), evaluate(set, &keyboard, &params, threads(None))?);
        }
        let mut output = io::stdout().lock();
        if self.json {
            return Ok(comparison.to_json().iter().try_for_each(|json| writeln!(output, "{json}"))?);
        }
        Ok(write!(output, "{}", comparison.summary())?)
    }
}
