//! Finding Gradle and starting it.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::java::Jdk;
use crate::process::Run;
use crate::project::Project;
use crate::{files, install};

const WRAPPER_PROPERTIES: &str = "android/gradle/wrapper/gradle-wrapper.properties";

/// Gradle, with a JDK that it runs on.
pub(crate) struct Gradle<'a> {
    project: &'a Project,
    program: PathBuf,
    jdk: Jdk,
    /// Its downloads, build cache and daemons, which all checkouts share.
    home: PathBuf,
}

impl<'a> Gradle<'a> {
    /// Takes Gradle from the wrapper where that can download it, and else from conda-forge.
    pub(crate) fn provide(project: &'a Project) -> Result<Self> {
        let home = env::var_os("GRADLE_USER_HOME").map_or_else(|| project.cache.join("gradle-home"), PathBuf::from);
        let mut gradle =
            Self { project, program: project.path("android/gradlew"), jdk: Jdk::for_gradle(project)?, home };
        let version = wrapper_version(&files::read_text(&project.path(WRAPPER_PROPERTIES))?)?;
        let from_conda = project.cache.join(format!("gradle-{version}"));
        if !from_conda.exists() {
            let Err(wrapper) = gradle.download(&version) else { return Ok(gradle) };
            let package = format!("gradle={version}");
            install::conda(&package, &from_conda, "since the wrapper cannot download it").with_context(|| {
                format!(
                    "Gradle {version} is needed. Let android/gradlew download it, install micromamba, or unpack it \
                     so that {} exists.\nThe wrapper said: {}\nAnd from conda-forge",
                    from_conda.join("bin/gradle").display(),
                    format!("{wrapper:#}").lines().find(|line| line.contains("Exception")).unwrap_or("nothing"),
                )
            })?;
        }
        gradle.program = from_conda.join("bin/gradle");
        Ok(gradle)
    }

    /// Has the wrapper download Gradle, unless it has done so before.
    fn download(&self, version: &str) -> Result<()> {
        let downloads = self.home.join(format!("wrapper/dists/gradle-{version}-bin"));
        let done = |folder: &PathBuf| folder.join(format!("gradle-{version}-bin.zip.ok")).exists();
        if !files::children(&downloads).iter().any(done) {
            eprintln!("Downloading Gradle {version} with its wrapper");
            self.start().arg("--version").read()?;
        }
        Ok(())
    }

    /// A build that needs no Android SDK. The caller adds tasks and options.
    pub(crate) fn start(&self) -> Command {
        let mut gradle = self.project.command(&self.program);
        gradle.current_dir(self.project.path("android"));
        gradle.env("JAVA_HOME", &self.jdk.home).env("GRADLE_USER_HOME", &self.home);
        gradle.env("CARGO_TARGET_DIR", &self.project.target);
        gradle
    }
}

fn wrapper_version(properties: &str) -> Result<String> {
    let version = properties.lines().find_map(|line| line.strip_suffix("-bin.zip")?.rsplit_once("/gradle-"));
    Ok(version.with_context(|| format!("{WRAPPER_PROPERTIES} names no version of Gradle"))?.1.to_owned())
}

/// The option that sets a project property to a path.
pub(crate) fn path_property(name: &str, path: &Path) -> OsString {
    let mut option = OsString::from(format!("-P{name}="));
    option.push(path);
    option
}

/// The options that choose tests named as `Class` or `Class.method`. The start of a method's name is enough.
pub(crate) fn test_filters(tests: &[String]) -> Vec<String> {
    tests.iter().map(|name| format!("--tests=*.{name}{}", if name.contains('.') { "*" } else { "" })).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_version_is_the_wrappers() {
        let properties = "networkTimeout=10000\ndistributionUrl=https\\://example.org/all/gradle-8.11.1-bin.zip\n";
        assert_eq!(wrapper_version(properties).unwrap(), "8.11.1");
        assert!(wrapper_version("networkTimeout=10000").unwrap_err().to_string().contains(WRAPPER_PROPERTIES));
    }

    #[test]
    fn a_class_is_named_whole_and_a_method_by_its_start() {
        let filters = test_filters(&["LookTest".into(), "TypingTest.undo".into()]);
        assert_eq!(filters, ["--tests=*.LookTest", "--tests=*.TypingTest.undo*"]);
    }
}
