//! The formatters and linters.

use anyhow::{Context, Result};

use crate::gradle::Gradle;
use crate::process::Run;
use crate::project::Project;
use crate::sdk::Android;

pub(crate) fn all(project: &Project, fix: bool) -> Result<()> {
    for manifest in ["Cargo.toml", "fuzz/Cargo.toml"] {
        project.cargo().args(["fmt", "--all", "--manifest-path", manifest]).args((!fix).then_some("--check")).run()?;
    }
    kotlin(project, fix)?;
    android(project)?;
    project.cargo().args(["clippy", "--workspace", "--all-targets", "--", "--deny", "warnings"]).run()
}

pub(crate) fn kotlin(project: &Project, fix: bool) -> Result<()> {
    let task = if fix { ":ktlintFormat" } else { ":ktlint" };
    Gradle::provide(project)?.start().args(["--quiet", task]).run().context("ktlint found faults")
}

/// Runs Android Lint offline, since it would otherwise ask other hosts for their lists of versions.
pub(crate) fn android(project: &Project) -> Result<()> {
    let android = Android::provide(project)?;
    android.gradle().args(["--quiet", "fetchForLint"]).run()?;
    let tasks = [":app:lintRelease", ":checks:lint", ":tools:lint"];
    android.gradle().args(["--offline", "--continue"]).args(tasks).run().context("Android Lint found faults")
}
