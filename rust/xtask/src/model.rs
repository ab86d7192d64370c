//! The sentence model: making it once for each machine, and testing its arm64 kernels.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::process::Run;
use crate::project::Project;
use crate::{files, install, library};

const NAME: &str = "deft.model";
/// All that decides the model's content.
const SOURCES: [&str; 3] = ["rust/model/src", "lexicon-build/model", "lexicon-build/src/model.rs"];
/// The status with which `lexicon-build` says that the hub cannot be reached.
const HUB_UNREACHABLE: i32 = 69;

const ARM64: &str = "aarch64-unknown-linux-gnu";
/// One processor for each of the kernels: plain NEON, dot products, and matrix products.
const ARM64_PROCESSORS: [&str; 3] = ["cortex-a53", "cortex-a76", "max"];

#[derive(Debug)]
struct Unreachable;

impl std::fmt::Display for Unreachable {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("the Hugging Face hub cannot be reached")
    }
}

/// As [`require`], but if the hub is needed and cannot be reached it only says so, with the `consequence`.
pub(crate) fn provide(project: &Project, consequence: &str) -> Result<Option<PathBuf>> {
    match require(project) {
        Ok(model) => Ok(Some(model)),
        Err(error) if error.is::<Unreachable>() => {
            eprintln!("There is NO sentence model, because {error}. {consequence}");
            Ok(None)
        }
        Err(error) => Err(error),
    }
}

/// Leaves the model as `target/deft.model`, or fails.
pub(crate) fn require(project: &Project) -> Result<PathBuf> {
    let model = project.target.join(NAME);
    files::copy(&made(project)?, &model).map(|_| model)
}

fn made(project: &Project) -> Result<PathBuf> {
    let mut contents = Vec::new();
    for source in SOURCES {
        for file in files::under(&project.path(source))? {
            contents.push(files::read(&file)?);
        }
    }
    let folder = files::make_once(project.cache.join("models").join(files::digest(contents)), |out| {
        install::program("curl", &["curl"], "to fetch the sentence model")?;
        eprintln!("Making the sentence model");
        let mut cargo = project.cargo();
        cargo.args(["run", "--quiet", "--package", "lexicon-build", "--", "model", "--output"]).arg(out.join(NAME));
        match cargo.status().context("cannot run Cargo")? {
            status if status.success() => Ok(()),
            status if status.code() == Some(HUB_UNREACHABLE) => bail!(Unreachable),
            status => bail!("`lexicon-build model` failed ({status})"),
        }
    })?;
    Ok(folder.join(NAME))
}

/// Has the desktop build write down the probabilities that `model` gives, and the arm64 build compare its own.
pub(crate) fn test_arm64(project: &Project, model: &Path) -> Result<()> {
    let why = "to run the sentence model's arm64 kernels";
    let linker = install::program("aarch64-linux-gnu-gcc", &["gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross"], why)?;
    install::program("qemu-aarch64", &["qemu-user"], why)?;
    let scratch = tempfile::tempdir()?;
    let test = |mut cargo: Command, options: &[&str]| {
        cargo.args(["test", "--package", "deft-model", "--test", "model"]).args(options);
        cargo.args(["--", "--ignored", "--nocapture", "another_build"]);
        cargo.env("DEFT_MODEL", model).env("DEFT_MODEL_FIGURES", scratch.path().join("figures.json")).run()
    };
    test(project.cargo(), &[])?;
    for processor in ARM64_PROCESSORS {
        let mut cargo = library::cross_cargo(project, ARM64)?;
        let variable = |name| format!("CARGO_TARGET_{}_{name}", ARM64.to_uppercase().replace('-', "_"));
        cargo.env(variable("LINKER"), &linker).env("CARGO_TARGET_DIR", project.target.join("cross"));
        cargo.env(variable("RUNNER"), format!("qemu-aarch64 -L /usr/aarch64-linux-gnu -cpu {processor}"));
        test(cargo, &["--target", ARM64]).with_context(|| format!("the model's test fails on {processor}"))?;
    }
    Ok(())
}
