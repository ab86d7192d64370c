//! Building the APK, and checking the built file.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::classes::{self, Module};
use crate::process::Run;
use crate::project::Project;
use crate::signing::Key;
use crate::step::Step;
use crate::{arm64, files, install, java, maven, resources, robolectric};

/// A built APK.
pub(crate) struct Apk {
    file: PathBuf,
    /// The class folders that its dex was made from.
    classes: Vec<PathBuf>,
}

/// Writes `target/deft.apk`.
pub(crate) fn build(project: &Project) -> Result<Apk> {
    let key = Key::choose(project)?;
    let resources = resources::build(project)?;
    let classes = classes::app(project, &resources)?;
    let dex = dex(project, &classes, resources.keep_rules)?;
    let library = arm64::library(project)?;

    let packager = maven::class_path(project, "packager")?;
    let tool = project.path("android/tools/PackageApk.java");
    let min_sdk = project.property("deft.minSdk")?;
    let step = Step::new(project, "signed-apk")?.files([&tool, &resources.apk, &dex, &library, &key.keystore])?;
    let signed = step.value((&packager, &key.alias)).run(|out| {
        java::command(&packager)?
            .envs(key.environment())
            .arg(&tool)
            .arg(out.join("deft.apk"))
            .arg(&min_sdk)
            .args([&resources.apk, &dex, &library])
            .run()
    })?;

    let file = project.target.join("deft.apk");
    let draft = file.with_extension("apk.part");
    let bytes = fs::copy(signed.join("deft.apk"), &draft)
        .and_then(|bytes| fs::rename(&draft, &file).map(|()| bytes))
        .with_context(|| format!("cannot write {}", file.display()))?;
    println!("{}: {:.1} MB, signed by the key `{}`", file.display(), bytes as f64 / 1e6, key.alias);
    Ok(Apk { file, classes })
}

/// Shrinks the app's classes and Kotlin's library with R8. Returns the folder of the dex files.
fn dex(project: &Project, classes: &[PathBuf], keep_rules: PathBuf) -> Result<PathBuf> {
    let packager = maven::class_path(project, "packager")?;
    let framework = maven::artifact(project, "framework")?;
    let runtime = maven::class_path(project, "runtime")?;
    let rules = [project.path("android/app/proguard-rules.pro"), keep_rules];
    let min_sdk = project.property("deft.minSdk")?;
    let step = Step::new(project, "dex")?.files(classes)?.files(&rules)?;
    step.value((&packager, &framework, &runtime, &min_sdk)).run(|out| {
        let mut r8 = java::command(&packager)?;
        r8.args(["com.android.tools.r8.R8", "--release", "--no-data-resources", "--min-api", &min_sdk]);
        r8.arg("--lib").arg(&framework).arg("--lib").arg(java::home()?).arg("--output").arg(out);
        for file in &rules {
            r8.arg("--pg-conf").arg(file);
        }
        for folder in classes {
            r8.args(files::with_extension(folder, "class")?);
        }
        r8.args(&runtime).run()
    })
}

/// Runs `tests` of `android/checks`, or all if none is named, on the built file.
pub(crate) fn check(project: &Project, apk: &Apk, tests: &[String]) -> Result<()> {
    let apksigner = install::program("apksigner", &["apksigner"], "to verify the APK's signature")?;
    let libraries = maven::class_path(project, "apk-checks")?;
    let runtime = maven::class_path(project, "runtime")?;
    let framework = maven::class_path(project, "framework")?;
    let checks = Module {
        name: "check-classes",
        sources: "android/checks",
        friends: &apk.classes,
        libraries: &[libraries.clone(), framework].concat(),
    }
    .compile(project)?;
    let runner = classes::test_runner(project, &libraries)?;
    let scratch = tempfile::tempdir()?;
    let paths = [
        ("deft.apk", apk.file.clone()),
        ("deft.checkout", project.root.clone()),
        ("deft.aapt2", resources::aapt2(project)?),
        ("deft.apksigner", apksigner),
        ("deft.readelf", arm64::llvm_tool("llvm-readelf")?),
        ("deft.classes", java::join(&apk.classes)?.into()),
        ("deft.runtime", java::join(&runtime)?.into()),
        ("deft.signature", maven::artifact(project, "api-signature")?),
        ("java.library.path", robolectric::desktop_library(project)?),
        ("java.io.tmpdir", scratch.path().to_owned()),
    ];
    java::command(&[vec![runner, checks.clone()], apk.classes.clone(), runtime, libraries].concat())?
        .current_dir(scratch.path())
        .args(paths.iter().map(|(name, path)| java::path_property(name, path)))
        .args(["--add-opens=java.base/java.io=ALL-UNNAMED", "RunTests"])
        .arg(checks)
        .args(tests)
        .run()
        .context("the APK fails its checks")
}
