//! Build steps that are skipped while their inputs are unchanged.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context, Result};

use crate::files;
use crate::project::Project;

/// A short name for `value`, for use in file names.
pub(crate) fn digest(value: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

/// A step that fills one folder under `target/android`.
pub(crate) struct Step {
    name: &'static str,
    folder: PathBuf,
    inputs: DefaultHasher,
}

impl Step {
    /// The build's own code is an input of every step.
    pub(crate) fn new(project: &Project, name: &'static str) -> Result<Self> {
        let folder = project.target.join("android").join(name);
        Self { name, folder, inputs: DefaultHasher::new() }.files([project.path("rust/xtask/src")])
    }

    /// Adds the names and contents of all files at or under `paths` to the inputs.
    pub(crate) fn files(mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<Self> {
        for path in paths {
            for file in files::under(path.as_ref())? {
                (&file, files::read(&file)?).hash(&mut self.inputs);
            }
        }
        Ok(self)
    }

    /// Adds a setting to the inputs. A jar from Maven counts as one: its path holds its version.
    pub(crate) fn value(mut self, value: impl Hash) -> Self {
        value.hash(&mut self.inputs);
        self
    }

    /// Returns the step's folder, which `fill` first fills from empty if an input has changed.
    pub(crate) fn run(self, fill: impl FnOnce(&Path) -> Result<()>) -> Result<PathBuf> {
        let stamp = self.folder.with_extension("stamp");
        let inputs = self.inputs.finish().to_string();
        if self.folder.exists() && fs::read_to_string(&stamp).is_ok_and(|last| last == inputs) {
            return Ok(self.folder);
        }
        let start = Instant::now();
        files::write(&stamp, "")?;
        if self.folder.exists() {
            fs::remove_dir_all(&self.folder)?;
        }
        files::create_folder(&self.folder)?;
        fill(&self.folder).with_context(|| format!("cannot build {}", self.name))?;
        files::write(&stamp, inputs)?;
        eprintln!("Built {} in {:.1} s", self.name, start.elapsed().as_secs_f32());
        Ok(self.folder)
    }
}

#[cfg(test)]
mod tests {
    use anyhow::bail;

    use super::*;

    fn step(project: &Project, setting: u32) -> Step {
        let step = Step::new(project, "example").unwrap();
        step.files([project.path("in")]).unwrap().value(setting)
    }

    fn runs(step: Step) -> bool {
        let mut ran = false;
        step.run(|out| {
            ran = true;
            assert!(files::under(out)?.is_empty());
            files::write(&out.join("made"), "")
        })
        .unwrap();
        ran
    }

    #[test]
    fn a_step_runs_only_when_an_input_has_changed() {
        let root = tempfile::tempdir().unwrap();
        let project = Project::in_folder(root.path());
        files::write(&project.path("in/a"), "one").unwrap();
        assert!(runs(step(&project, 1)));
        files::write(&project.path("in/a"), "one").unwrap();
        assert!(!runs(step(&project, 1)));
        files::write(&project.path("in/a"), "two").unwrap();
        assert!(runs(step(&project, 1)));
        fs::rename(project.path("in/a"), project.path("in/b")).unwrap();
        assert!(runs(step(&project, 1)));
        assert!(runs(step(&project, 2)));
    }

    #[test]
    fn a_failed_run_does_not_pass_for_the_one_before_it() {
        let root = tempfile::tempdir().unwrap();
        let project = Project::in_folder(root.path());
        assert!(runs(step(&project, 1)));
        assert!(step(&project, 2).run(|_| bail!("broken")).is_err());
        assert!(runs(step(&project, 1)));
    }
}
