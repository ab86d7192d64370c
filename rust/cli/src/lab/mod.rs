//! The commands that measure and tune a keyboard.

mod chords;
mod eval;
mod explain;
mod files;
mod fit;
mod fit_glide;
mod language;
mod modes;
mod plot;
mod simulate;
mod tune;

use std::fmt;
use std::num::NonZero;
use std::ops::RangeInclusive;

use anyhow::Result;
use clap::Subcommand;

#[derive(Subcommand)]
pub(crate) enum Command {
    Simulate(simulate::Simulate),
    Eval(eval::Eval),
    Tune(tune::Tune),
    Explain(explain::Explain),
    Fit(fit::Fit),
    FitGlide(fit_glide::FitGlide),
    Plot(plot::Plot),
    Modes(modes::Modes),
}

impl Command {
    pub(crate) fn run(self) -> Result<()> {
        match self {
            Self::Simulate(command) => command.run(),
            Self::Eval(command) => command.run(),
            Self::Tune(command) => command.run(),
            Self::Explain(command) => command.run(),
            Self::Fit(command) => command.run(),
            Self::FitGlide(command) => command.run(),
            Self::Plot(command) => command.run(),
            Self::Modes(command) => command.run(),
        }
    }
}

/// The number of threads asked for, or one for each core.
fn threads(asked: Option<NonZero<usize>>) -> usize {
    asked.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZero::get)
}

/// A parser for a number within `range`.
fn number_in(range: RangeInclusive<f64>) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| {
        let number = text.trim().parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| format!("expected a number from {} to {}, written like 0.5", range.start(), range.end()))
    }
}

/// Two numbers, written `X,Y`.
#[derive(Clone, Copy)]
struct Pair([f32; 2]);

impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{},{}", self.0[0], self.0[1])
    }
}

/// A parser for `X,Y`, both within `range`.
fn pair_in(range: RangeInclusive<f64>) -> impl Fn(&str) -> Result<Pair, String> + Clone {
    let number = number_in(range);
    move |text| {
        let (x, y) = text.split_once(',').ok_or("expected two numbers, as X,Y")?;
        Ok(Pair([number(x)? as f32, number(y)? as f32]))
    }
}
