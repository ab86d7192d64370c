//! `cargo xtask`: builds and tests the Android app without the Android SDK.
//!
//! Maven only fetches the Java tools; every step calls its tool directly, and is skipped while
//! its inputs are unchanged.

mod classes;
mod files;
mod install;
mod java;
mod lint;
mod maven;
mod process;
mod project;
mod resources;
mod robolectric;
mod step;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use classes::Warnings;
use project::Project;

/// Builds and tests Deft. Each command installs the tools that it lacks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run the Android tests under Robolectric, with the desktop build of the library
    AndroidTest {
        /// The Android API level: 26 or 35
        #[arg(long, default_value_t = 35)]
        sdk: u32,
        /// Tests to run, as `Class` or `Class.method` [default: all]
        tests: Vec<String>,
    },
    /// Check the Rust and Kotlin sources with rustfmt, ktlint and clippy
    Lint {
        /// Reformat the sources instead of only checking them
        #[arg(long)]
        fix: bool,
        /// Check only the Kotlin sources
        #[arg(long)]
        kotlin: bool,
    },
}

fn run(task: Task) -> Result<()> {
    let project = Project::locate()?;
    match task {
        Task::AndroidTest { sdk, tests } => {
            robolectric::run(&project, &[sdk], &tests, Warnings::Show)
        }
        Task::Lint { fix, kotlin: true } => lint::kotlin(&project, fix),
        Task::Lint { fix, kotlin: false } => lint::all(&project, fix),
    }
}

fn main() -> ExitCode {
    match run(Task::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
