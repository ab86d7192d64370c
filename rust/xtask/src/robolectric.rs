//! The tests of the Android shell, run on the desktop by Robolectric.

use anyhow::{Context, Result, ensure};

use crate::gradle;
use crate::java::Jdk;
use crate::process::Run;
use crate::project::Project;
use crate::sdk::Android;

/// The API levels tested: the oldest supported, the newest that runs on Java 17, and the target.
const ON_JAVA_17: [u32; 2] = [26, 35];
const ON_JAVA_21: u32 = 36;

/// Runs all tests on every level for which there is a JDK, reusing what `cargo test --workspace` has compiled.
pub(crate) fn run_all(project: &Project) -> Result<()> {
    let options = ["-PafterCargoTest=true".to_owned()];
    run_with(project, &ON_JAVA_17, &options)?;
    match Jdk::for_level_36(project) {
        Ok(_) => run_with(project, &[ON_JAVA_21], &options)?,
        Err(error) => eprintln!("API level {ON_JAVA_21} was NOT tested: {error:#}"),
    }
    Ok(())
}

/// Runs `tests`, or all if none is named, on each of `levels`.
pub(crate) fn run(project: &Project, levels: &[u32], tests: &[String]) -> Result<()> {
    ensure!(
        levels.iter().all(|level| ON_JAVA_17.contains(level) || *level == ON_JAVA_21),
        "--sdk must be one of {ON_JAVA_17:?}, or {ON_JAVA_21}"
    );
    run_with(project, levels, &gradle::test_filters(tests))
}

fn run_with(project: &Project, levels: &[u32], options: &[String]) -> Result<()> {
    let android = Android::provide(project)?;
    for &level in levels {
        let mut gradle = android.gradle();
        if level == ON_JAVA_21 {
            gradle.arg(gradle::path_property("deft.testJava", &Jdk::for_level_36(project)?.home));
        }
        eprintln!("Testing on API level {level}");
        // The release variant, so that the APK is made from the very classes that were tested.
        gradle.arg(format!("-Pdeft.testSdk={level}")).arg(":app:testReleaseUnitTest").args(options);
        gradle.run().with_context(|| format!("the Android tests fail on API level {level}"))?;
    }
    Ok(())
}
