//! Compiling Kotlin and Java to class files.

use std::path::PathBuf;

use anyhow::Result;

use crate::project::Project;
use crate::resources::Resources;
use crate::step::Step;
use crate::{files, java, maven};

/// A set of Kotlin sources and what it is compiled against.
pub(crate) struct Module<'a> {
    pub(crate) name: &'static str,
    /// The folder of its sources, from the root of the checkout.
    pub(crate) sources: &'a str,
    /// Folders of our own classes, whose `internal` members it may use.
    pub(crate) friends: &'a [PathBuf],
    /// Jars from Maven, other than Kotlin's standard library.
    pub(crate) libraries: &'a [PathBuf],
}

impl Module<'_> {
    /// Returns the folder of its classes. A warning is an error, as in `app/build.gradle`.
    pub(crate) fn compile(&self, project: &Project) -> Result<PathBuf> {
        let compiler = maven::class_path(project, "kotlinc")?;
        let sources = files::with_extension(&project.path(self.sources), "kt")?;
        // The standard library comes first: the framework's jar holds parts of an older one.
        let class_path = java::join(&[self.friends, &maven::class_path(project, "runtime")?, self.libraries].concat())?;
        let friends: Vec<_> = self.friends.iter().map(|path| path.to_string_lossy()).collect();
        let step = Step::new(project, self.name)?.files(&sources)?.files(self.friends)?;
        step.value((&compiler, &class_path)).run(|out| {
            java::run_archived(project, &compiler, |java| {
                java.current_dir(&project.root)
                    .args(["-Xss4m", "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", "-no-stdlib", "-no-reflect"])
                    .args(["-jvm-target", java::RELEASE, "-module-name", self.name])
                    .arg("-Werror")
                    .arg(format!("-Xfriend-paths={}", friends.join(",")))
                    .arg("-cp")
                    .arg(&class_path)
                    .arg("-d")
                    .arg(out)
                    .args(&sources);
            })
        })
    }
}

/// The folders of the app's classes: `R`, and its own code.
pub(crate) fn app(project: &Project, resources: &Resources) -> Result<Vec<PathBuf>> {
    let r = Step::new(project, "r-classes")?
        .files([&resources.java])?
        .run(|out| java::compile(&files::under(&resources.java)?, &[], out))?;
    let mut classes = vec![r];
    let module = Module {
        name: "app-classes",
        sources: "android/app/src/main",
        friends: &classes,
        libraries: &maven::class_path(project, "framework")?,
    };
    classes.push(module.compile(project)?);
    Ok(classes)
}

/// The class folder of `android/tools/RunTests.java`. `libraries` must hold JUnit.
pub(crate) fn test_runner(project: &Project, libraries: &[PathBuf]) -> Result<PathBuf> {
    let source = [project.path("android/tools/RunTests.java")];
    Step::new(project, "test-runner")?.files(&source)?.run(|out| java::compile(&source, libraries, out))
}
