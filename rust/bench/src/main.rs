//! The speed and memory benchmark, run by `cargo xtask bench`. It is a program of its own because
//! it counts every allocation. `docs/performance.md` describes the method.

mod heap;
mod instructions;
mod model;
mod timing;
mod words;
mod workload;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, ValueEnum};
use deft_lab::Table;

use crate::workload::Workload;

/// The repository, where the pack is looked for.
const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
/// Bytes in a megabyte.
const MB: f64 = 1e6;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// Instructions for a touch; needs valgrind
    Instructions,
    /// The time of a touch
    Latency,
    /// From opening the pack to the first suggestion
    Opening,
    /// The heap over a long run
    Heap,
    /// Ten times the lexicon, the learned words and the field
    Scaling,
    /// The sentence model in target/deft.model
    Model,
    /// The size of target/deft.apk
    Apk,
}

/// Measures the keyboard's speed and memory with default settings, against their goals.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Bench {
    /// A set folder to replay [default: simulated typing of the lab's own text]
    set: Option<PathBuf>,
    /// Measure only these
    #[arg(long, value_name = "PART[,PART…]", value_delimiter = ',')]
    only: Vec<Part>,
    /// The pack [default: packs/en.pack]
    #[arg(long, value_name = "FILE")]
    pack: Option<PathBuf>,
    /// Touches over which the heap is watched
    #[arg(long, value_name = "N", default_value_t = 1_000_000, value_parser = clap::value_parser!(u32).range(1000..=20_000_000))]
    touches: u32,
    /// Replays of the set; each touch is timed by its fastest
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..))]
    rounds: u8,
    /// Keep callgrind's profile in this file, for callgrind_annotate
    #[arg(long, value_name = "FILE")]
    profile: Option<PathBuf>,
    /// Print a line of JSON for each figure
    #[arg(long)]
    json: bool,
}

/// One figure.
struct Row {
    name: String,
    /// Its value, or why there is none.
    value: Result<f64, &'static str>,
    unit: &'static str,
    /// The most that it should be.
    goal: Option<f64>,
}

impl Row {
    fn new(name: impl Into<String>, value: f64, unit: &'static str, goal: Option<f64>) -> Self {
        Self { name: name.into(), value: Ok(value), unit, goal }
    }

    fn is_met(&self) -> Option<bool> {
        Some(self.value.ok()? <= self.goal?)
    }

    fn cells(&self) -> [String; 4] {
        let measured = |value: f64| {
            let decimals = if value >= 1000.0 { 0 } else { 2 + usize::from(value < 0.5) };
            format!("{value:.decimals$} {}", self.unit).trim_end().to_owned()
        };
        [
            self.name.clone(),
            self.value.map_or_else(|why| format!("not measured: {why}"), measured),
            self.goal.map_or(String::new(), |goal| format!("{goal} {}", self.unit).trim_end().to_owned()),
            self.is_met().map_or("", |met| if met { "yes" } else { "no" }).into(),
        ]
    }
}

fn apk() -> Row {
    let file = std::env::current_exe().and_then(|bench| bench.with_file_name("../deft.apk").metadata());
    let value = file.map(|file| file.len() as f64 / MB).map_err(|_| "run `cargo xtask apk`");
    // The limits that `check-apk` holds the packs and the code to, and the model's.
    Row { name: "APK".into(), value, unit: "MB", goal: Some(40.0 + 8.0 + 60.0) }
}

impl Bench {
    fn run(self) -> Result<()> {
        let pack = self.pack.unwrap_or_else(|| format!("{ROOT}/packs/en.pack").into());
        let workload = Workload::new(self.set.as_deref(), pack)?;
        if cfg!(debug_assertions) {
            eprintln!("warning: this is not a release build, so it is slower than the keyboard");
        }
        let mut rows = Vec::new();
        for part in Part::value_variants().iter().filter(|part| self.only.is_empty() || self.only.contains(part)) {
            eprintln!("measuring: {}", part.to_possible_value().expect("no part is hidden").get_name());
            match part {
                Part::Instructions => rows.push(instructions::measure(&workload, self.profile.as_deref())?),
                Part::Latency => rows.extend(timing::latency(&workload, self.rounds)?),
                Part::Opening => rows.push(timing::opening(&workload)?),
                Part::Heap => rows.extend(heap::measure(&workload, self.touches as usize)?),
                Part::Scaling => rows.extend(timing::scaling(&workload, self.rounds)?),
                Part::Model => {
                    rows.extend(model::measure(&workload, &std::env::current_exe()?.with_file_name("../deft.model"))?)
                }
                Part::Apk => rows.push(apk()),
            }
        }
        if self.json {
            for row @ Row { name, value, unit, goal } in &rows {
                let met = row.is_met();
                println!(
                    "{}",
                    serde_json::json!({"figure": name, "value": value.ok(), "unit": unit, "goal": goal, "met": met})
                );
            }
        } else {
            let title = format!("{}, {} touches", workload.set.name(), workload.touches());
            let mut table = Table::new([&title, "Measured", "At most", "Met"]);
            rows.iter().for_each(|row| table.row(row.cells()));
            print!("{table}");
        }
        Ok(())
    }
}

fn main() -> ExitCode {
    if let Err(error) = Bench::parse().run() {
        eprintln!("error: {error:#}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
