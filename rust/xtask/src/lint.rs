//! The formatters and linters.

use anyhow::{Context, Result};

use crate::process::Run;
use crate::project::Project;
use crate::{java, maven};

pub(crate) fn all(project: &Project, fix: bool) -> Result<()> {
    for manifest in ["Cargo.toml", "fuzz/Cargo.toml"] {
        project.cargo().args(["fmt", "--all", "--manifest-path", manifest]).args((!fix).then_some("--check")).run()?;
    }
    kotlin(project, fix)?;
    project.cargo().args(["clippy", "--workspace", "--all-targets", "--", "--deny", "warnings"]).run()
}

pub(crate) fn kotlin(project: &Project, fix: bool) -> Result<()> {
    java::run_archived(project, &maven::class_path(project, "ktlint")?, |java| {
        java.current_dir(&project.root)
            .args(["com.pinterest.ktlint.Main", "--relative"])
            .args(fix.then_some("--format"))
            .args(["android/**/*.kt", "!android/app/build/**"]);
    })
    .context("ktlint found faults")
}
