//! The Android SDK: the user's if it has what the build needs, and else a stand-in.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::files;
use crate::gradle::{self, Gradle};
use crate::process::Run;
use crate::project::{Project, property};

/// Gradle and an SDK: all that a build of the app needs.
pub(crate) struct Android<'a> {
    gradle: Gradle<'a>,
    sdk: Sdk,
}

impl<'a> Android<'a> {
    pub(crate) fn provide(project: &'a Project) -> Result<Self> {
        let gradle = Gradle::provide(project)?;
        let needs =
            Needs { level: project.property("deft.targetSdk")?, build_tools: project.property("deft.buildTools")? };
        let sdk = match installed(project, &needs, &usual_places())? {
            Some(sdk) => sdk,
            None => Sdk { folder: stand_in(project, &gradle, &needs)?, build_tools: needs.build_tools },
        };
        Ok(Self { gradle, sdk })
    }

    /// Whether Gradle will find an NDK to link with.
    pub(crate) fn has_ndk(&self) -> bool {
        env::var_os("ANDROID_NDK_HOME").is_some() || !files::children(&self.sdk.folder.join("ndk")).is_empty()
    }

    /// A build that downloads nothing into the SDK. The caller adds tasks and options.
    pub(crate) fn gradle(&self) -> Command {
        let mut gradle = self.gradle.start();
        gradle.env("ANDROID_HOME", &self.sdk.folder).env_remove("ANDROID_SDK_ROOT");
        // The debug key is kept here, whatever else Android's tools would choose: another key could not update the app.
        gradle.envs(env::home_dir().map(|home| ("ANDROID_USER_HOME", home.join(".android"))));
        gradle.arg("-Pandroid.builder.sdkDownload=false").arg(format!("-Pdeft.buildTools={}", self.sdk.build_tools));
        gradle
    }
}

#[derive(Debug, PartialEq)]
struct Sdk {
    folder: PathBuf,
    build_tools: String,
}

/// The platform to compile against, and the oldest build tools that will do.
struct Needs {
    level: String,
    build_tools: String,
}

impl Needs {
    fn met_by(&self, folder: &Path) -> Option<Sdk> {
        let numbers = |version: &str| version.split('.').map(|part| part.parse().ok()).collect::<Option<Vec<u32>>>();
        let build_tools = files::children(&folder.join("build-tools"))
            .iter()
            .filter_map(|tools| tools.file_name()?.to_str())
            .filter(|version| numbers(version) >= numbers(&self.build_tools))
            .max_by_key(|version| numbers(version))?
            .to_owned();
        let platform = folder.join(format!("platforms/android-{}/android.jar", self.level));
        platform.is_file().then(|| Sdk { folder: folder.to_owned(), build_tools })
    }

    fn lacking_in(&self, folder: &Path) -> String {
        format!(
            "the SDK in {} lacks platform {}, or build tools {} or later",
            folder.display(),
            self.level,
            self.build_tools
        )
    }
}

fn usual_places() -> Vec<PathBuf> {
    let named = ["ANDROID_HOME", "ANDROID_SDK_ROOT"].into_iter().filter_map(env::var_os).map(PathBuf::from);
    let studios =
        ["Android/Sdk", "Library/Android/sdk"].into_iter().filter_map(|path| Some(env::home_dir()?.join(path)));
    named.chain(studios).collect()
}

fn installed(project: &Project, needs: &Needs, places: &[PathBuf]) -> Result<Option<Sdk>> {
    let local = files::read_text(&project.path("android/local.properties")).unwrap_or_default();
    // Gradle takes this one whatever it is told.
    if let Some(folder) = property(&local, "sdk.dir").map(|path| project.path("android").join(path))
        && folder.is_dir()
    {
        let advice =
            || format!("{}: install them, or take sdk.dir out of android/local.properties", needs.lacking_in(&folder));
        return needs.met_by(&folder).with_context(advice).map(Some);
    }
    Ok(places.iter().filter(|folder| folder.is_dir()).find_map(|folder| {
        let sdk = needs.met_by(folder);
        if sdk.is_none() {
            eprintln!("note: {}, so it is not used", needs.lacking_in(folder));
        }
        sdk
    }))
}

/// Has `android/tools` write the stand-in, once for each version of that program.
fn stand_in(project: &Project, gradle: &Gradle, needs: &Needs) -> Result<PathBuf> {
    let mut recipe = files::under(&project.path("android/tools/src"))?;
    recipe.push(project.path("android/tools/build.gradle"));
    let recipe = recipe.iter().map(|file| files::read(file)).collect::<Result<Vec<_>>>()?;
    let catalogue = files::read_text(&project.path("android/gradle/libs.versions.toml"))?;
    let sources = ["framework-target", "signatures"].map(|name| property(&catalogue, name));
    let name = files::digest((recipe, sources, &needs.level, &needs.build_tools));
    files::make_once(project.cache.join("stand-in-sdks").join(name), |draft| {
        eprintln!("Making a stand-in for the Android SDK (Gradle first downloads its plugins)");
        gradle.start().args(["--quiet", ":tools:standInSdk"]).arg(gradle::path_property("deft.standIn", draft)).run()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn needs() -> Needs {
        Needs { level: "36".into(), build_tools: "35.0.0".into() }
    }

    fn sdk(folder: PathBuf, level: u32, build_tools: &[&str]) -> PathBuf {
        files::write(&folder.join(format!("platforms/android-{level}/android.jar")), "").unwrap();
        build_tools.iter().for_each(|version| files::create_folder(&folder.join("build-tools").join(version)).unwrap());
        folder
    }

    #[test]
    fn the_first_sdk_that_will_do_is_used_with_its_newest_released_tools() {
        let root = tempfile::tempdir().unwrap();
        let project = Project::in_folder(root.path());
        let places = [
            project.path("missing"),
            sdk(project.path("old-platform"), 35, &["35.0.0"]),
            sdk(project.path("old-tools"), 36, &["34.0.0", "9.0.0"]),
            sdk(project.path("good"), 36, &["35.0.0", "36.1.0", "37.0.0-rc1"]),
        ];
        assert_eq!(installed(&project, &needs(), &places[..3]).unwrap(), None);
        let found = installed(&project, &needs(), &places).unwrap();
        assert_eq!(found, Some(Sdk { folder: project.path("good"), build_tools: "36.1.0".into() }));
    }

    #[test]
    fn the_sdk_of_local_properties_must_do() {
        let root = tempfile::tempdir().unwrap();
        let project = Project::in_folder(root.path());
        let (studio, other) =
            (sdk(project.path("studio"), 35, &["35.0.0"]), [sdk(project.path("other"), 36, &["35.0.0"])]);
        files::write(&project.path("android/local.properties"), format!("sdk.dir={}\n", studio.display())).unwrap();
        assert!(installed(&project, &needs(), &other).unwrap_err().to_string().contains("lacks platform 36"));
        sdk(studio.clone(), 36, &[]);
        assert_eq!(installed(&project, &needs(), &other).unwrap().unwrap().folder, studio);
    }
}
