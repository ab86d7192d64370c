//! The tests of the Android shell, run on the desktop by Robolectric.

use std::path::PathBuf;
use std::thread;

use anyhow::{Context, Result, ensure};

use crate::classes::{self, Module};
use crate::process::Run;
use crate::project::{APPLICATION_ID, Project};
use crate::resources::{self, Resources};
use crate::{files, java, maven};

/// The API levels tested: the oldest supported, and the newest that runs on Java 17.
pub(crate) const SDKS: [u32; 2] = [26, 35];

/// Builds the library for this machine and returns its folder.
pub(crate) fn desktop_library(project: &Project) -> Result<PathBuf> {
    project.cargo().args(["build", "--package", "deft-jni"]).run()?;
    Ok(project.target.join("debug"))
}

/// Runs `tests`, or all if none is named, on each of `sdks`.
pub(crate) fn run(project: &Project, sdks: &[u32], tests: &[String]) -> Result<()> {
    ensure!(sdks.iter().all(|sdk| SDKS.contains(sdk)), "--sdk must be one of {SDKS:?}");
    let resources = resources::build(project)?;
    let app = classes::app(project, &resources)?;
    let robolectric = maven::class_path(project, "robolectric")?;
    let test_classes = Module {
        name: "test-classes",
        sources: "android/app/src/test",
        friends: &app,
        libraries: &[robolectric.clone(), maven::class_path(project, "framework")?].concat(),
    }
    .compile(project)?;
    let library = desktop_library(project)?;
    let class_path = [
        vec![
            classes::test_runner(project, &robolectric)?,
            write_config(project, &resources)?,
            project.path("android/app/src/test/resources"),
            test_classes.clone(),
        ],
        app,
        maven::class_path(project, "runtime")?,
        robolectric,
        maven::class_path(project, "test-framework")?,
    ]
    .concat();
    let screenshots = project.target.join("screenshots");
    files::create_folder(&screenshots)?;

    // A native library loads once in a JVM, so each level gets its own.
    let mut levels = Vec::new();
    for sdk in sdks {
        let framework = maven::artifact(project, &format!("sdk-{sdk}"))?;
        let scratch = tempfile::tempdir()?;
        let mut java = java::command(&class_path)?;
        java.current_dir(project.path("android/app"))
            .args(
                ["java.io", "java.lang", "jdk.internal.access"]
                    .map(|package| format!("--add-opens=java.base/{package}=ALL-UNNAMED")),
            )
            // Android's framework overflows the default room for compiled code.
            .arg("-XX:ReservedCodeCacheSize=160m")
            .args(["-ea", "-Drobolectric.offline=true", "-Drobolectric.graphicsMode=NATIVE"])
            .arg(format!("-Drobolectric.enabledSdks={sdk}"))
            .arg(java::path_property("robolectric.dependency.dir", framework.parent().context("a jar has no folder")?))
            .arg(java::path_property("java.io.tmpdir", scratch.path()))
            .arg(java::path_property("java.library.path", &library))
            .arg(java::path_property("deft.screenshots", &screenshots))
            .arg("RunTests")
            .arg(&test_classes)
            .args(tests);
        levels.push((sdk, java, scratch));
    }

    // The levels run side by side. The first prints as it goes, and the others after it.
    thread::scope(|scope| {
        let ((sdk, first, _), others) = levels.split_first_mut().context("no API level is given")?;
        let others = Vec::from_iter(others.iter_mut().map(|(sdk, java, _)| (*sdk, scope.spawn(|| java.read()))));
        let failed = |sdk| format!("the Android tests fail on API level {sdk}");
        eprintln!("Testing on API level {sdk}");
        first.run().with_context(|| failed(*sdk))?;
        for (sdk, running) in others {
            eprintln!("Testing on API level {sdk}");
            print!("{}", running.join().expect("waiting for a program does not panic").with_context(|| failed(sdk))?);
        }
        Ok(())
    })
}

/// Tells Robolectric where the resources are. Returns the folder to put on the class path.
fn write_config(project: &Project, resources: &Resources) -> Result<PathBuf> {
    let folder = project.target.join("android/test-config");
    let config = format!(
        "android_merged_manifest={}\nandroid_resource_apk={}\nandroid_merged_assets={}\nandroid_custom_package={APPLICATION_ID}\n",
        resources.manifest.display(),
        resources.apk.display(),
        resources.assets.display(),
    );
    files::write(&folder.join("com/android/tools/test_config.properties"), escape_non_ascii(&config))?;
    Ok(folder)
}

/// Java reads a properties file as Latin-1 with UTF-16 escapes.
fn escape_non_ascii(text: &str) -> String {
    text.encode_utf16()
        .map(|unit| match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
            _ => format!("\\u{unit:04x}"),
        })
        .collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_checkout_may_have_any_letters_in_its_path() {
        assert_eq!(super::escape_non_ascii("a=/zoë/ю\n"), "a=/zo\\u00eb/\\u044e\n");
    }
}
