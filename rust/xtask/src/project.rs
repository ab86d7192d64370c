//! Where things are, and the settings that both Android builds read.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::files;

/// The application id, which is also the package of the `R` class.
pub(crate) const APPLICATION_ID: &str = "dev.deft.keyboard";

/// The checkout that is being built.
pub(crate) struct Project {
    pub(crate) root: PathBuf,
    /// Cargo's target folder.
    pub(crate) target: PathBuf,
    /// Tools and class paths that all checkouts share. Safe to delete.
    pub(crate) cache: PathBuf,
}

impl Project {
    pub(crate) fn locate() -> Result<Self> {
        let xtask = env::var_os("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
        let root = Path::new(&xtask).ancestors().nth(2).context("xtask is outside the checkout")?;
        let target = env::var_os("CARGO_TARGET_DIR").map_or(Ok(root.join("target")), std::path::absolute)?;
        Ok(Self { root: root.to_owned(), target, cache: cache_folder()? })
    }

    #[cfg(test)]
    pub(crate) fn in_folder(root: &Path) -> Self {
        Self { root: root.into(), target: root.join("target"), cache: root.join("cache") }
    }

    /// A path in the checkout.
    pub(crate) fn path(&self, relative: &str) -> PathBuf {
        self.root.join(relative)
    }

    /// A value from `android/gradle.properties`.
    pub(crate) fn property(&self, name: &str) -> Result<String> {
        files::read_text(&self.path("android/gradle.properties"))?
            .lines()
            .filter_map(|line| line.split_once('='))
            .find_map(|(key, value)| (key.trim() == name).then(|| value.trim().to_owned()))
            .with_context(|| format!("android/gradle.properties does not set {name}"))
    }

    /// The Cargo that started us, at the root of the checkout.
    pub(crate) fn cargo(&self) -> Command {
        self.cargo_at(env::var_os("CARGO").unwrap_or("cargo".into()).as_ref())
    }

    /// The given Cargo, at the root of the checkout.
    pub(crate) fn cargo_at(&self, program: &Path) -> Command {
        let mut cargo = Command::new(program);
        cargo.current_dir(&self.root);
        // These describe xtask itself. Build scripts that watch them would run again whenever
        // one changes between `cargo xtask` and plain `cargo`.
        for (name, _) in env::vars_os() {
            if name.to_str().is_some_and(|name| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")) {
                cargo.env_remove(name);
            }
        }
        cargo
    }
}

fn cache_folder() -> Result<PathBuf> {
    let base = env::var_os("XDG_CACHE_HOME")
        .map(PathBuf::from)
        .filter(|base| base.is_absolute())
        .or_else(|| Some(env::home_dir()?.join(".cache")))
        .context("set HOME or XDG_CACHE_HOME")?;
    Ok(base.join("deft"))
}

/// Android's version code for the workspace's version: 1.2.3 is 1,002,003, as in `app/build.gradle`.
pub(crate) fn version_code() -> Result<u32> {
    [env!("CARGO_PKG_VERSION_MAJOR"), env!("CARGO_PKG_VERSION_MINOR"), env!("CARGO_PKG_VERSION_PATCH")]
        .iter()
        .try_fold(0, |code, part| Ok(code * 1000 + part.parse::<u32>()?))
}
