//! `cargo xtask`: builds and tests Deft.
//!
//! Gradle builds the app. This program provides what a machine lacks for that (a JDK, Gradle, a
//! stand-in for the Android SDK, a linker) and starts it.

mod api;
mod apk;
mod files;
mod gradle;
mod install;
mod java;
mod library;
mod lint;
mod model;
mod process;
mod project;
mod robolectric;
mod sdk;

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
    Apk(apk::Contents),
    /// Run the Rust tests, and the Android tests on API levels 26, 35 and, given Java 21, 36
    Test,
    /// Make the sentence model, as target/deft.model
    Model,
    /// Compare the sentence model's arm64 build with the desktop's, on three emulated processors
    TestArm64,
    /// Build the APK and check it, running its dex, and its arm64 library in an emulator
    CheckApk {
        #[command(flatten)]
        contents: apk::Contents,
        /// Checks to run, as `Class` or `Class.method` [default: all]
        tests: Vec<String>,
    },
    /// Run the Android tests under Robolectric, with the desktop build of the library
    AndroidTest {
        /// The Android API level: 26, 35, 36, or several as 26,35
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
    /// Check the Rust and Kotlin sources with rustfmt, ktlint, Android Lint and clippy
    Lint {
        /// Reformat the sources instead of only checking them
        #[arg(long)]
        fix: bool,
        /// Run only ktlint
        #[arg(long)]
        kotlin: bool,
        /// Run only Android Lint
        #[arg(long, conflicts_with_all = ["fix", "kotlin"])]
        android: bool,
    },
    /// Check that programs written against the last release still compile
    CheckApi,
    /// Run Gradle in android/, with the JDK and SDK that the other commands use
    #[command(disable_help_flag = true)]
    Gradle {
        /// Gradle's tasks and options
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Build the native library for Android; Gradle calls this
    #[command(hide = true)]
    Library(library::Request),
}

fn run(task: Task) -> Result<()> {
    let project = Project::locate()?;
    match task {
        Task::Apk(contents) => apk::build(&project, &contents),
        Task::Test => {
            let model = model::provide(&project, "The tests that need it will each say SKIPPED.")?;
            project.cargo().args(["test", "--workspace"]).envs(model.map(|model| ("DEFT_MODEL", model))).run()?;
            robolectric::run_all(&project)
        }
        Task::Model => model::require(&project).map(|model| println!("{}", model.display())),
        Task::TestArm64 => model::test_arm64(&project, &model::require(&project)?),
        Task::CheckApk { contents, tests } => apk::check(&project, &contents, &tests),
        Task::AndroidTest { sdk, tests } => robolectric::run(&project, &sdk, &tests),
        Task::Bench { arguments } => {
            // The benchmark counts the instructions of the `deft` beside it.
            project.cargo().args(["build", "--release", "-p", "deft", "-p", "deft-bench"]).run()?;
            std::process::Command::new(project.target.join("release/deft-bench")).args(arguments).run()
        }
        Task::Lint { android: true, .. } => lint::android(&project),
        Task::Lint { fix, kotlin: true, .. } => lint::kotlin(&project, fix),
        Task::Lint { fix, .. } => lint::all(&project, fix),
        Task::CheckApi => api::check(&project),
        Task::Gradle { arguments } => sdk::Android::provide(&project)?.gradle().args(arguments).run(),
        Task::Library(request) => library::build(&project, &request),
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
