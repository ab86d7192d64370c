//! Building the APK, and checking the built file.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::library::{self, Abi};
use crate::process::Run;
use crate::project::Project;
use crate::sdk::Android;
use crate::{files, gradle, install, model};

/// Where Gradle leaves the APK.
const BUILT: &str = "android/app/build/outputs/apk/release/app-release.apk";

/// What goes into an APK.
#[derive(clap::Args)]
pub(crate) struct Contents {
    /// The processor: arm64-v8a for phones, or x86_64 for the emulator, as target/deft-x86_64.apk
    #[arg(long, default_value = "arm64-v8a")]
    abi: Abi,
    /// Leave the sentence model out
    #[arg(long, conflicts_with = "model")]
    lite: bool,
    /// A sentence model to pack in place of the usual one
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
}

impl Contents {
    /// With the usual model, unless it is to be left out or another was named.
    fn completed(&self, project: &Project) -> Result<Self> {
        let model = match &self.model {
            None if !self.lite => model::provide(project, "The APK is made without it, as with --lite.")?,
            named => named.clone(),
        };
        Ok(Self { model, ..*self })
    }

    fn gradle(&self, android: &Android) -> Result<Command> {
        let mut gradle = android.gradle();
        gradle.arg(format!("-Pdeft.abi={}", self.abi.name()));
        if let Some(model) = &self.model {
            gradle.arg(gradle::path_property("deft.model", &std::path::absolute(model)?));
        }
        Ok(gradle)
    }

    fn file_name(&self) -> &'static str {
        match self.abi {
            Abi::Arm64 => "deft.apk",
            Abi::X86_64 => "deft-x86_64.apk",
        }
    }
}

/// Writes the APK into Cargo's target folder.
pub(crate) fn build(project: &Project, contents: &Contents) -> Result<()> {
    assemble(project, &Android::provide(project)?, &contents.completed(project)?)
}

fn assemble(project: &Project, android: &Android, contents: &Contents) -> Result<()> {
    // Under Gradle's daemon `sudo` could not ask for a password, so whatever is missing is installed now.
    library::install_tools(project, contents.abi, android.has_ndk())?;
    contents.gradle(android)?.arg(":app:assembleRelease").run()?;
    let file = project.target.join(contents.file_name());
    let bytes = files::copy(&project.path(BUILT), &file)?;
    let key = std::env::var("DEFT_KEY_ALIAS").ok().filter(|alias| !alias.is_empty());
    let key = key.map_or("the debug key".into(), |alias| format!("the key `{alias}`"));
    println!("{}: {:.1} MB, signed by {key}", file.display(), bytes as f64 / 1e6);
    Ok(())
}

/// Builds the APK and runs `tests` of `android/checks` on it, or all if none is named.
pub(crate) fn check(project: &Project, contents: &Contents, tests: &[String]) -> Result<()> {
    let (android, contents) = (Android::provide(project)?, &contents.completed(project)?);
    assemble(project, &android, contents)?;
    install::program("apksigner", &["apksigner"], "to verify the APK's signature")?;
    install::program("enjarify", &["enjarify"], "to run the APK's dex")?;
    library::llvm_tool("llvm-readelf")?;
    let mut gradle = contents.gradle(&android)?;
    gradle.arg(":checks:test").args(gradle::test_filters(tests)).run().context("the APK fails its checks")
}
