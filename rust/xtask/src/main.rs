//! `cargo xtask`: builds and tests the Android app without the Android SDK.
//!
//! Maven only fetches the Java tools; every step calls its tool directly, and is skipped while
//! its inputs are unchanged.

mod apk;
mod arm64;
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
mod signing;
mod step;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use process::Run;
use project::Project;

/// Builds and tests Deft. Each command installs the tools that it lacks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Build target/deft.apk
    ///
    /// It is signed with your debug key, unless DEFT_KEYSTORE, DEFT_KEYSTORE_PASSWORD and
    /// DEFT_KEY_ALIAS (and DEFT_KEY_PASSWORD, if it differs) name a release key.
    Apk,
    /// Run the Rust tests, and the Android tests on API levels 26 and 35
    Test,
    /// Build the APK and check it, running its arm64 library in an emulator
    CheckApk {
        /// Checks to run, as `Class` or `Class.method` [default: all]
        tests: Vec<String>,
    },
    /// Run the Android tests under Robolectric, with the desktop build of the library
    AndroidTest {
        /// The Android API level: 26, 35, or both as 26,35
        #[arg(long, default_value = "35", value_delimiter = ',')]
        sdk: Vec<u32>,
        /// Tests to run, as `Class` or `Class.method` [default: all]
        tests: Vec<String>,
    },
    /// Measure speed and memory against their goals
    #[command(disable_help_flag = true)]
    Bench {
        /// Arguments of the benchmark; see `cargo xtask bench --help`
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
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
        Task::Apk => apk::build(&project).map(drop),
        Task::Test => {
            project.cargo().args(["test", "--workspace"]).run()?;
            robolectric::run(&project, &robolectric::SDKS, &[])
        }
        Task::CheckApk { tests } => apk::check(&project, &apk::build(&project)?, &tests),
        Task::AndroidTest { sdk, tests } => robolectric::run(&project, &sdk, &tests),
        Task::Bench { arguments } => {
            // The benchmark counts the instructions of the `deft` beside it.
            project.cargo().args(["build", "--release", "-p", "deft", "-p", "deft-bench"]).run()?;
            std::process::Command::new(project.target.join("release/deft-bench")).args(arguments).run()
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
