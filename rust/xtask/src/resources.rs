//! The manifest, resources and assets, linked by aapt2 into an APK that has no code yet.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::Run;
use crate::project::{APPLICATION_ID, Project, version_code};
use crate::step::Step;
use crate::{files, java, maven};

/// What aapt2 makes.
pub(crate) struct Resources {
    pub(crate) apk: PathBuf,
    /// The manifest as text, with its `package`.
    pub(crate) manifest: PathBuf,
    pub(crate) assets: PathBuf,
    /// The source of the `R` class.
    pub(crate) java: PathBuf,
    /// R8 rules that keep the classes which the manifest and layouts name.
    pub(crate) keep_rules: PathBuf,
}

impl Resources {
    fn in_folder(folder: &Path) -> Self {
        Self {
            apk: folder.join("resources.apk"),
            manifest: folder.join("AndroidManifest.xml"),
            assets: folder.join("assets"),
            java: folder.join("java"),
            keep_rules: folder.join("keep.pro"),
        }
    }
}

pub(crate) fn aapt2(project: &Project) -> Result<PathBuf> {
    let program = java::unpack(project, &maven::artifact(project, "aapt2")?, &["aapt2"])?.join("aapt2");
    fs::set_permissions(&program, fs::Permissions::from_mode(0o755))?;
    Ok(program)
}

pub(crate) fn build(project: &Project) -> Result<Resources> {
    let aapt2 = aapt2(project)?;
    let framework = maven::artifact(project, "framework")?;
    let main = project.path("android/app/src/main");
    let (manifest, res, assets) = (main.join("AndroidManifest.xml"), main.join("res"), main.join("assets"));
    let packs = files::with_extension(&project.path("packs"), "pack")?;
    let versions = [
        ["--min-sdk-version", &project.property("deft.minSdk")?],
        ["--target-sdk-version", &project.property("deft.targetSdk")?],
        ["--version-code", &version_code()?.to_string()],
        ["--version-name", env!("CARGO_PKG_VERSION")],
    ]
    .map(|option| option.map(str::to_owned));

    let step = Step::new(project, "resources")?.files([&manifest, &res, &assets])?.files(&packs)?;
    let folder = step.value((&aapt2, &framework, &versions)).run(|out| {
        let made = Resources::in_folder(out);
        // aapt2 needs this attribute, and Gradle forbids it.
        let opening = format!("<manifest package=\"{APPLICATION_ID}\"");
        files::write(&made.manifest, files::read_text(&manifest)?.replacen("<manifest", &opening, 1))?;
        files::create_folder(&made.assets)?;
        for pack in &packs {
            let name = pack.file_name().context("a pack has no name")?;
            files::write(&made.assets.join("packs").join(name), files::read(pack)?)?;
        }
        for asset in files::under(&assets)? {
            files::write(&made.assets.join(asset.strip_prefix(&assets)?), files::read(&asset)?)?;
        }
        let compiled = out.join("compiled.zip");
        Command::new(&aapt2).args(["compile", "--dir"]).arg(&res).arg("-o").arg(&compiled).run()?;
        let mut link = Command::new(&aapt2);
        link.args(["link", "-0", "pack", "-0", "arsc"]).args(versions.as_flattened());
        for (option, path) in [
            ("-I", &framework),
            ("--manifest", &made.manifest),
            ("-A", &made.assets),
            ("--java", &made.java),
            ("--proguard", &made.keep_rules),
            ("-o", &made.apk),
        ] {
            link.arg(option).arg(path);
        }
        link.arg(&compiled).run()
    })?;
    Ok(Resources::in_folder(&folder))
}
