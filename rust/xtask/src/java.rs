//! Running the JDK's programs.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::Run;
use crate::project::Project;
use crate::step::digest;
use crate::{files, install};

/// The Java release that classes are compiled for, as in `app/build.gradle`.
pub(crate) const RELEASE: &str = "17";

/// No JVM here lives long enough for the optimising compiler or a parallel collector to pay off.
const SHORT_RUN: [&str; 2] = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/// A program of the JDK, from `JAVA_HOME` or the `PATH`.
pub(crate) fn tool(name: &str) -> Result<Command> {
    let in_home = env::var_os("JAVA_HOME").map(|home| Path::new(&home).join("bin").join(name));
    let program = match in_home.filter(|program| program.is_file()) {
        Some(program) => program,
        None => install::program(name, &["default-jdk-headless"], "to run the Kotlin and Android tools")?,
    };
    Ok(Command::new(program))
}

/// The JDK's own folder. `java` on the `PATH` may be a link or a script, so it is asked.
pub(crate) fn home() -> Result<PathBuf> {
    let output = tool("java")?.args(["-XshowSettings:properties", "-version"]).output()?;
    String::from_utf8_lossy(&output.stderr)
        .lines()
        .find_map(|line| line.trim().strip_prefix("java.home = ").map(PathBuf::from))
        .context("java does not say where its home is")
}

/// `java` with a class path; the caller adds options and the main class.
pub(crate) fn command(class_path: &[PathBuf]) -> Result<Command> {
    let mut java = tool("java")?;
    java.args(SHORT_RUN).args(["-Xmx2g", "-Dfile.encoding=UTF-8", "-cp"]).arg(join(class_path)?);
    Ok(java)
}

/// Runs a tool that loads thousands of classes from `jars`. Its first run archives them, which
/// lets later runs start sooner. `complete` adds the main class and its arguments.
pub(crate) fn run_archived(project: &Project, jars: &[PathBuf], complete: impl Fn(&mut Command)) -> Result<()> {
    const ARCHIVE: &str = "classes.jsa";
    let mut java = command(jars)?;
    java.arg("-Xlog:disable");
    let jvm = Path::new(java.get_program()).canonicalize()?.metadata()?.modified()?;
    let folder = project.cache.join("class-archives").join(digest((jars, jvm)));
    let mut run = |option: &str, folder: &Path| {
        complete(java.arg(format!("-XX:{option}={}", folder.join(ARCHIVE).display())));
        java.run()
    };
    if folder.exists() {
        run("SharedArchiveFile", &folder)
    } else {
        files::make_once(folder, |draft| run("ArchiveClassesAtExit", draft)).map(drop)
    }
}

/// Compiles Java sources into `out`, with warnings denied.
pub(crate) fn compile(sources: &[PathBuf], class_path: &[PathBuf], out: &Path) -> Result<()> {
    tool("javac")?
        .args(SHORT_RUN.map(|option| format!("-J{option}")))
        .args(["-Werror", "-proc:none", "-encoding", "UTF-8", "--release", RELEASE, "-cp"])
        .arg(join(class_path)?)
        .arg("-d")
        .arg(out)
        .args(sources)
        .run()
}

/// Unpacks `entries` of a zip file into the cache, once, and returns their folder.
pub(crate) fn unpack(project: &Project, archive: &Path, entries: &[&str]) -> Result<PathBuf> {
    let folder = project.cache.join("unpacked").join(digest((archive, entries)));
    files::make_once(folder, |draft| tool("jar")?.current_dir(draft).arg("xf").arg(archive).args(entries).run())
}

/// Joins paths into a class path.
pub(crate) fn join(class_path: &[PathBuf]) -> Result<OsString> {
    env::join_paths(class_path).context("a folder's name cannot be part of a Java class path")
}

/// A `-D` option that names a file.
pub(crate) fn path_property(name: &str, path: &Path) -> String {
    format!("-D{name}={}", path.display())
}
