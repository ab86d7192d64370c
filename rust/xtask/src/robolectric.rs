//! The tests of the Android shell, run on the desktop by Robolectric.

use anyhow::{Context, Result, ensure};

use crate::gradle;
use crate::java::Jdk;
use crate::process::Run;
use crate::project::Project;
use crate::sdk::Android;

/// The API levels tested: the oldest supported, the newest that runs on Java 17, and the target.
const LEVELS: [u32; 3] = [26, 35, NEEDS_JAVA_21];
const NEEDS_JAVA_21: u32 = 36;

/// Runs all tests on every level for which there is a JDK.
pub(crate) fn run_all(project: &Project) -> Result<()> {
    match Jdk::for_level_36(project) {
        Ok(_) => run(project, &LEVELS, &[]),
        Err(error) => {
            run(project, &LEVELS[..2], &[])?;
            eprintln!("API level {NEEDS_JAVA_21} was NOT tested: {error:#}");
            Ok(())
        }
    }
}

/// Runs `tests`, or all if none is named, on each of `levels`.
pub(crate) fn run(project: &Project, levels: &[u32], tests: &[String]) -> Result<()> {
    ensure!(levels.iter().all(|level| LEVELS.contains(level)), "--sdk must be one of {LEVELS:?}");
    let android = Android::provide(project)?;
    for &level in levels {
        let mut gradle = android.gradle();
        if level == NEEDS_JAVA_21 {
            gradle.arg(gradle::path_property("deft.testJava", &Jdk::for_level_36(project)?.home));
        }
        eprintln!("Testing on API level {level}");
        // The release variant, so that the APK is made from the very classes that were tested.
        gradle.arg(format!("-Pdeft.testSdk={level}")).arg(":app:testReleaseUnitTest").args(gradle::test_filters(tests));
        gradle.run().with_context(|| format!("the Android tests fail on API level {level}"))?;
    }
    Ok(())
}
