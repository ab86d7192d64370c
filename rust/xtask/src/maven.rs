//! The class paths of `android/pom.xml`, each resolved once for all checkouts.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::process::Run;
use crate::project::Project;
use crate::step::digest;
use crate::{files, install, java};

/// The files of one of the pom's profiles: those it names first, then what they depend on.
pub(crate) fn class_path(project: &Project, profile: &str) -> Result<Vec<PathBuf>> {
    let pom = files::read(&project.path("android/pom.xml"))?;
    let folder = project.cache.join("class-paths").join(digest(pom));
    let list = folder.join(profile);
    let parse = |text: String| env::split_paths(&text).collect::<Vec<_>>();
    let known = fs::read_to_string(&list).ok().map(parse);
    let paths = match known.filter(|paths| paths.iter().all(|path| path.exists())) {
        Some(paths) => paths,
        None => {
            files::create_folder(&folder)?;
            let draft = tempfile::NamedTempFile::new_in(&folder)?;
            resolve(project, profile, draft.path())?;
            draft.persist(&list)?;
            parse(files::read_text(&list)?)
        }
    };
    paths
        .into_iter()
        .map(|path| match path.extension() {
            Some(extension) if extension == "aar" => {
                Ok(java::unpack(project, &path, &["classes.jar"])?.join("classes.jar"))
            }
            _ => Ok(path),
        })
        .collect()
}

/// The file that a profile names first.
pub(crate) fn artifact(project: &Project, profile: &str) -> Result<PathBuf> {
    let first = class_path(project, profile)?.into_iter().next();
    first.with_context(|| format!("the profile {profile} of android/pom.xml is empty"))
}

fn resolve(project: &Project, profile: &str, list: &Path) -> Result<()> {
    let mvn = install::program("mvn", &["maven"], "to fetch the Kotlin and Android tools")?;
    eprintln!("Fetching the `{profile}` tools of android/pom.xml with Maven");
    let attempt = |profiles: &str| {
        let options = env::var("MAVEN_OPTS").unwrap_or_default();
        Command::new(&mvn)
            .current_dir(project.path("android"))
            .env("MAVEN_OPTS", format!("-XX:TieredStopAtLevel=1 {options}"))
            .args(["--quiet", "--batch-mode", "--update-snapshots", "-P", profiles])
            .arg(if cfg!(target_os = "macos") { "-Daapt2.os=osx" } else { "-Daapt2.os=linux" })
            .arg(java::path_property("mdep.outputFile", list))
            .arg("dependency:build-classpath")
            .read()
    };
    if let Err(first) = attempt(profile) {
        eprintln!("Trying again with Google's Maven repository");
        attempt(&format!("{profile},google")).with_context(|| format!("{first:#}\nand with Google's repository"))?;
    }
    Ok(())
}
