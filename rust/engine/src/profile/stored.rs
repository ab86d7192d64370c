//! One stored value in memory, and what went wrong with its file.

use std::path::{Path, PathBuf};

use super::failure::{Cause, Subject};
use super::store::{Staged, Store};
use crate::format::Document;

/// A value and its file. The file is written only after it has been read, so a failure to read
/// can never lead to its being replaced by an empty value.
pub(super) struct Stored<T> {
    subject: Subject,
    value: T,
    folder: Option<PathBuf>,
    /// `Some` once the file has been read.
    store: Option<Store>,
    unsaved: bool,
    load_problem: Option<Cause>,
    save_problem: Option<Cause>,
}

impl<T: Document + Clone + PartialEq> Stored<T> {
    pub(super) fn new(subject: Subject) -> Self {
        Self {
            subject,
            value: T::default(),
            folder: None,
            store: None,
            unsaved: false,
            load_problem: None,
            save_problem: None,
        }
    }

    pub(super) fn locate(&mut self, folder: &Path) {
        self.folder = Some(folder.into());
    }

    pub(super) fn get(&self) -> &T {
        &self.value
    }

    pub(super) fn problem(&self) -> Option<&Cause> {
        self.save_problem.as_ref().or(self.load_problem.as_ref())
    }

    /// Reads the file unless that has been done, taking `fresh` if there is none. Says whether
    /// the value was replaced.
    pub(super) fn load(&mut self, fresh: T) -> bool {
        let (Some(folder), None) = (&self.folder, &self.store) else {
            return false;
        };
        let subject = self.subject;
        match Store::open(folder).and_then(|store| Ok((store.read_or(fresh)?, store))) {
            Ok((loaded, store)) => {
                self.load_problem = loaded.set_aside.map(|_| Cause::SetAside { subject });
                self.store = Some(store);
                self.adopt(loaded.value);
                true
            }
            Err(error) => {
                self.load_problem = Some(Cause::NotLoaded { subject, reason: error.into() });
                false
            }
        }
    }

    /// Changes the value in memory, and says whether it differs.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut T)) -> bool {
        let before = self.value.clone();
        change(&mut self.value);
        let changed = self.value != before;
        self.unsaved |= changed;
        changed
    }

    /// Writes the value if it has changed. After a failure the next call tries again.
    pub(super) fn flush(&mut self) {
        if let (true, Some(store)) = (self.unsaved, &self.store) {
            let failure = store.write(&self.value).err();
            self.unsaved = failure.is_some();
            self.save_problem = failure.map(|error| Cause::NotSaved { subject: self.subject, reason: error.into() });
        }
    }

    /// Writes `value`, and takes it only if that succeeds.
    pub(super) fn replace(&mut self, value: T) -> Result<(), Cause> {
        let staged = self.stage(&value)?;
        self.commit(staged, value)
    }

    pub(super) fn stage(&self, value: &T) -> Result<Staged, Cause> {
        Ok(self.store()?.stage(value)?)
    }

    /// Takes `value`, which was staged as `staged`.
    pub(super) fn commit(&mut self, staged: Staged, value: T) -> Result<(), Cause> {
        staged.commit()?;
        self.load_problem = None;
        self.adopt(value);
        Ok(())
    }

    /// Deletes the damaged files of this value that were set aside.
    pub(super) fn remove_damaged(&self) -> Result<(), Cause> {
        Ok(self.store()?.remove_damaged(T::FORMAT)?)
    }

    /// The store, or why the value cannot be saved.
    pub(super) fn store(&self) -> Result<&Store, Cause> {
        self.store.as_ref().ok_or_else(|| self.problem().cloned().unwrap_or(Cause::Locked))
    }

    fn adopt(&mut self, saved: T) {
        self.value = saved;
        self.unsaved = false;
        self.save_problem = None;
    }
}
