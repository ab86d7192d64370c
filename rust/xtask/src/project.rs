//! Where things are, and the settings that xtask shares with Gradle.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::files;

/// The checkout that is being built.
pub(crate) struct Project {
    pub(crate) root: PathBuf,
    /// Cargo's target folder.
    pub(crate) target: PathBuf,
    /// Tools that all checkouts share. Safe to delete.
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
        property(&files::read_text(&self.path("android/gradle.properties"))?, name)
            .with_context(|| format!("android/gradle.properties does not set {name}"))
    }

    /// The Cargo that started us, at the root of the checkout.
    pub(crate) fn cargo(&self) -> Command {
        self.command(env::var_os("CARGO").unwrap_or("cargo".into()).as_ref())
    }

    /// A program that may run Cargo, at the root of the checkout.
    pub(crate) fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.root);
        // These describe xtask itself. Build scripts that watch them would run again whenever
        // one changes between `cargo xtask` and plain `cargo`.
        for (name, _) in env::vars_os() {
            if name.to_str().is_some_and(|name| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")) {
                command.env_remove(name);
            }
        }
        command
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

/// The value of `name` in lines of `name=value`.
pub(crate) fn property(text: &str, name: &str) -> Option<String> {
    let mut pairs = text.lines().filter_map(|line| line.split_once('='));
    pairs.find_map(|(key, value)| (key.trim() == name).then(|| value.trim().to_owned()))
}
