//! Finding or installing a JDK.

use std::env;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::Run;
use crate::project::{Project, property};
use crate::{files, install};

/// The Android Gradle Plugin needs the first of these, and Gradle 8.11 cannot read the classes of any after the last.
const FOR_GRADLE: RangeInclusive<u32> = 17..=23;

/// Android 16's classes are compiled for Java 21.
const FOR_LEVEL_36: RangeInclusive<u32> = 21..=u32::MAX;

/// Where in the cache a JDK from conda-forge goes, and where that package keeps its home.
const CONDA_FOLDER: &str = "jdk-21";
const CONDA_HOME: &str = "lib/jvm";

pub(crate) struct Jdk {
    pub(crate) home: PathBuf,
}

impl Jdk {
    pub(crate) fn for_gradle(project: &Project) -> Result<Self> {
        Self::provide(project, &FOR_GRADLE, "default-jdk-headless", "to run Gradle")
            .context("Gradle needs a JDK from 17 to 23: install one, and set JAVA_HOME to it")
    }

    pub(crate) fn for_level_36(project: &Project) -> Result<Self> {
        Self::provide(project, &FOR_LEVEL_36, "openjdk-21-jdk-headless", "to test on API level 36")
            .context("API level 36 needs a JDK 21 or later")
    }

    fn provide(project: &Project, releases: &RangeInclusive<u32>, debian: &str, why: &str) -> Result<Self> {
        let find = || first_of(homes(project), releases);
        if find().is_none()
            && install::debian_may_have(debian)
            && let Err(error) = install::debian(&[debian], why)
        {
            eprintln!("That did not work: {error:#}");
        }
        if find().is_none() {
            install::conda("openjdk=21", &project.cache.join(CONDA_FOLDER), why)?;
        }
        find().context("the JDK that was installed is not there")
    }
}

/// Folders that may hold a JDK, the user's own choice first.
fn homes(project: &Project) -> impl Iterator<Item = PathBuf> {
    let on_path =
        install::find("javac").and_then(|javac| Some(javac.canonicalize().ok()?.ancestors().nth(2)?.to_owned()));
    let macos =
        files::children("/Library/Java/JavaVirtualMachines".as_ref()).into_iter().map(|jdk| jdk.join("Contents/Home"));
    (env::var_os("JAVA_HOME").map(PathBuf::from).into_iter())
        .chain(on_path)
        .chain(files::children("/usr/lib/jvm".as_ref()))
        .chain(macos)
        .chain([project.cache.join(CONDA_FOLDER).join(CONDA_HOME)])
}

fn first_of(homes: impl IntoIterator<Item = PathBuf>, releases: &RangeInclusive<u32>) -> Option<Jdk> {
    homes
        .into_iter()
        .find(|home| release(home).is_some_and(|release| releases.contains(&release)))
        .map(|home| Jdk { home })
}

/// The Java release of the JDK in `home`. A runtime without a compiler has none.
fn release(home: &Path) -> Option<u32> {
    home.join("bin/javac").with_extension(env::consts::EXE_EXTENSION).is_file().then_some(())?;
    let version = property(&files::read_text(&home.join("release")).ok()?, "JAVA_VERSION")?;
    version.split(|c: char| !c.is_ascii_digit()).find(|part| !part.is_empty())?.parse().ok()
}

/// Unpacks `entries` of a zip file into `folder`.
pub(crate) fn unpack(project: &Project, archive: &Path, entries: &str, folder: &Path) -> Result<()> {
    Command::new(Jdk::for_gradle(project)?.home.join("bin/jar"))
        .current_dir(folder)
        .arg("xf")
        .arg(archive)
        .arg(entries)
        .run()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_job_gets_the_first_jdk_that_can_do_it() {
        let root = tempfile::tempdir().unwrap();
        let homes = [("1.8.0_392", "javac"), ("21.0.2", "java"), ("25", "javac"), ("17.0.15", "javac")].map(
            |(version, tool)| {
                let home = root.path().join(version);
                files::write(
                    &home.join("release"),
                    format!("JAVA_VERSION_DATE=\"2025-04-15\"\nJAVA_VERSION=\"{version}\"\n"),
                )
                .unwrap();
                files::write(&home.join("bin").join(tool), "").unwrap();
                home
            },
        );
        assert_eq!(first_of(homes.clone(), &FOR_GRADLE).unwrap().home, homes[3]);
        assert_eq!(first_of(homes.clone(), &FOR_LEVEL_36).unwrap().home, homes[2]);
        assert!(first_of(homes[..3].to_vec(), &FOR_GRADLE).is_none());
    }
}
