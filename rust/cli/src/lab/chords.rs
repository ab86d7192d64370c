//! The commands of `deft modes` that show, simulate and fit chords.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum, value_parser};
use deft_decoder::Mode;
use deft_decoder::chord::{Meaning, PADS};
use deft_engine::profile::Store;
use deft_lab::modes::{ChordFit, ChordSimulation, ChordSlips};
use deft_lab::{Options, SAMPLE_TEXT, Table, write_layout};
use serde_json::{Value, json};

use super::files::{LAYOUT, MAX_MB, OPTIONS, Setup, TRIALS, read_typists, trials_of, write_file};
use super::language::Language;
use super::number_in;
use crate::input::parse_large_file;

/// Print what each chord enters
#[derive(Args)]
pub(super) struct Chart {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    language: Language,
}

fn name(meaning: Option<Meaning>) -> String {
    match meaning {
        Some(Meaning::Letter(c) | Meaning::Symbol(c)) => c.into(),
        Some(Meaning::Space) => "space".into(),
        Some(Meaning::Backspace) => "backspace".into(),
        Some(Meaning::Enter) => "enter".into(),
        Some(Meaning::Shift) => "shift".into(),
        Some(Meaning::More) => "more".into(),
        _ => String::new(),
    }
}

impl Chart {
    pub(super) fn run(self) -> Result<()> {
        let (keyboard, geometry) = self.language.open()?;
        let engine = keyboard.engine(&geometry);
        let chords = engine.chords();
        let layers = (1..chords.layers()).map(|layer| format!("after {layer} × more"));
        let mut table = Table::new(["pads".to_owned(), "enters".to_owned()].into_iter().chain(layers));
        let mut rows: Vec<Value> = Vec::new();
        for (chord, _) in chords.chart(0) {
            let is_down = |pad: &u8| chord >> (pad - 1) & 1 == 1;
            let names: Vec<String> = (0..chords.layers()).map(|layer| name(chords.meaning(layer, chord))).collect();
            rows.push(json!({"chord": (1..=PADS).filter(is_down).collect::<Vec<_>>(), "layers": names}));
            let picture = (1..=PADS).map(|pad| if is_down(&pad) { char::from(b'0' + pad) } else { '·' });
            table.row([picture.collect()].into_iter().chain(names));
        }
        let text = if self.json { format!("{}\n", json!({"chords": rows})) } else { table.to_string() };
        Ok(io::stdout().write_all(text.as_bytes())?)
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Slips {
    /// Mostly a chord that differs by one finger, with favourites for each typist
    Fingers,
    /// Any other letter
    Random,
}

/// Chord a text with simulated typists who make the errors of Tarniceriu et al., and write a set
#[derive(Args)]
pub(super) struct Simulate {
    /// The text to type [default: 140 English messages]
    text: Option<PathBuf>,
    /// The folder to write the set to
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace a set that is already there
    #[arg(long)]
    force: bool,
    /// The same seed gives the same chords
    #[arg(long, value_name = "N", default_value_t = ChordSimulation::default().seed)]
    seed: u64,
    /// How many people type
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1000), default_value_t = ChordSimulation::default().typists as u16)]
    typists: u16,
    /// Sentences for each typist, going round the text [default: they share it out]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1000))]
    sentences: Option<u16>,
    /// The share of words that have an error
    #[arg(long, value_name = "SHARE", value_parser = number_in(0.0..=1.0), default_value = "0.1011")]
    word_errors: f64,
    /// Which wrong chord is typed
    #[arg(long, value_enum, default_value = "fingers")]
    slips: Slips,
    #[command(flatten)]
    language: Language,
}

impl Simulate {
    pub(super) fn run(self) -> Result<()> {
        let taken = [LAYOUT, OPTIONS, TRIALS].iter().any(|name| self.out.join(name).exists());
        ensure!(self.force || !taken, "{} already holds a set; add --force to replace it", self.out.display());
        let (keyboard, geometry) = self.language.open()?;
        let engine = keyboard.engine(&geometry);
        let mut simulation = ChordSimulation::default();
        simulation.seed = self.seed;
        simulation.typists = self.typists.into();
        simulation.sentences = self.sentences.map(usize::from);
        simulation.word_errors = self.word_errors as f32;
        simulation.slips = match self.slips {
            Slips::Fingers => ChordSlips::Fingers,
            Slips::Random => ChordSlips::Random,
        };
        let run = |text: &str| simulation.run(text, engine.chords(), engine.rules());
        let trials = match &self.text {
            Some(path) => parse_large_file(path, MAX_MB, run)?,
            None => run(SAMPLE_TEXT).context("the built-in text is English; give one of your own")?,
        };
        let mut options = Options::default();
        options.mode = Mode::Chord;
        options.lang = keyboard.packs[0].info().language.clone();
        write_file(&self.out.join(LAYOUT), &write_layout(&geometry))?;
        write_file(&self.out.join(OPTIONS), &(serde_json::to_string(&options)? + "\n"))?;
        write_file(&self.out.join(TRIALS), &trials)?;
        eprintln!("deft: wrote {} simulated trials to {}", trials.lines().count(), self.out.display());
        Ok(())
    }
}

/// Fit the confusion matrix to a log of chords, and print it in percent
#[derive(Args)]
pub(super) struct Fit {
    /// A set folder whose trials have chords and the `text` that was meant
    set: PathBuf,
    /// Make it the matrix of this state folder, for `deft replay --state`; learned words are kept
    #[arg(long, value_name = "DIR")]
    state: Option<PathBuf>,
    /// Use only these typists
    #[arg(long, value_name = "USER[,USER…]", value_delimiter = ',')]
    typist: Vec<String>,
    /// Print the whole matrix as one JSON object, in shares of 1
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    setup: Setup,
}

impl Fit {
    pub(super) fn run(self) -> Result<()> {
        let (set, options) = read_typists(&self.set, &self.typist)?;
        let engine = self.setup.keyboard(&options)?.engine(set.geometry());
        let fit = ChordFit::new(&set, engine.chords(), engine.rules()).with_context(|| trials_of(&self.set))?;
        if let lines @ [first, ..] = fit.skipped_lines() {
            eprintln!(
                "deft: {}: left out {} trials that are not plain chords for their text, the first on line {first}",
                trials_of(&self.set),
                lines.len()
            );
        }
        if let Some(folder) = &self.state {
            let store = Store::open(folder)?;
            let mut loaded = store.load()?;
            if let Some(path) = loaded.set_aside {
                eprintln!("deft: the saved state was damaged, and has been kept as {}", path.display());
            }
            loaded.value.learned.set_confusions(fit.confusions());
            store.save(&loaded.value)?;
        }
        let text = if self.json { format!("{}\n", fit.to_json()) } else { fit.table().to_string() };
        Ok(io::stdout().write_all(text.as_bytes())?)
    }
}
