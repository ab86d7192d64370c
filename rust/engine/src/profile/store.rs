//! A folder of stored files that a kill or a full disk cannot spoil.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::format::{Document, Format, FormatError};
use crate::user_data::UserData;

/// Starts the name of a file that is still being written.
const UNFINISHED: &str = ".unfinished-";
/// Joins the name of a damaged file and its number.
const DAMAGED: &str = ".damaged-";

/// Why a file of the store could not be read or written. What was saved before is untouched.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StoreError {
    /// The system refused, for example because the disk is full.
    #[error("{}: {cause}", path.display())]
    Io {
        /// The file or folder.
        path: PathBuf,
        /// The system's reason.
        cause: io::Error,
    },
    /// The file is from a newer release, or the data is too large for it.
    #[error("{}: {cause}", path.display())]
    Format {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        cause: FormatError,
    },
}

/// Names the file in an error of the system's.
pub(super) fn at(path: &Path) -> impl FnOnce(io::Error) -> StoreError {
    let path = path.to_owned();
    |cause| StoreError::Io { path, cause }
}

/// What a store held.
#[derive(Debug)]
#[non_exhaustive]
pub struct Loaded<T> {
    /// The saved value; the default if there was none or it was damaged.
    pub value: T,
    /// Where a damaged file was moved to.
    pub set_aside: Option<PathBuf>,
}

/// The folder in which user data is kept.
///
/// ```
/// use deft_engine::profile::Store;
///
/// let folder = tempfile::tempdir()?;
/// let store = Store::open(folder.path())?;
/// let mut data = store.load()?.value;
/// data.shortcuts.insert("omw", "on my way")?;
/// store.save(&data)?;
/// assert_eq!(store.load()?.value.shortcuts.expand("omw"), Some("on my way"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Store {
    dir: PathBuf,
}

impl Store {
    /// Makes the folder if need be, and clears away what a killed process left half written.
    pub fn open(dir: impl AsRef<Path>) -> Result<Self, StoreError> {
        let dir = dir.as_ref();
        fs::create_dir_all(dir).map_err(at(dir))?;
        let store = Self { dir: dir.into() };
        store.remove_all(|name| name.starts_with(UNFINISHED))?;
        Ok(store)
    }

    /// Reads the user data. A damaged file is set aside; a newer one is an error and stays.
    pub fn load(&self) -> Result<Loaded<UserData>, StoreError> {
        self.read_or(UserData::default())
    }

    /// Replaces the user data in one step, and returns once it is on the disk.
    pub fn save(&self, data: &UserData) -> Result<(), StoreError> {
        self.write(data)
    }

    /// Reads a value, which is `fresh` if it has no sound file.
    pub(super) fn read_or<T: Document>(&self, fresh: T) -> Result<Loaded<T>, StoreError> {
        let (value, set_aside) = self.examine(T::FORMAT, |bytes| T::FORMAT.decode(bytes))?;
        let value = value.unwrap_or(fresh);
        Ok(Loaded { value, set_aside })
    }

    pub(super) fn write<T: Document>(&self, value: &T) -> Result<(), StoreError> {
        self.stage(value)?.commit()
    }

    /// Writes `value` beside its file, having made sure that the file may be replaced.
    pub(super) fn stage<T: Document>(&self, value: &T) -> Result<Staged, StoreError> {
        let name = file_name(T::FORMAT);
        self.examine(T::FORMAT, |bytes| T::FORMAT.unseal(bytes).map(drop))?;
        let path = self.path(&name);
        // JSON has no infinity or NaN, so one stray number would make the whole file unreadable.
        let readable = |bytes: Vec<u8>| T::FORMAT.decode::<T>(&bytes).map(|_| bytes);
        let encoded = T::FORMAT.encode(value).and_then(readable);
        let bytes = encoded.map_err(|cause| StoreError::Format { path, cause })?;
        self.stage_bytes(&name, &bytes)
    }

    /// Writes `bytes` beside the file `name`, which they replace on [`Staged::commit`].
    pub(super) fn stage_bytes(&self, name: &str, bytes: &[u8]) -> Result<Staged, StoreError> {
        let path = self.path(name);
        let write = || {
            let (mut file, temporary) = tempfile::NamedTempFile::with_prefix_in(UNFINISHED, &self.dir)?.into_parts();
            file.write_all(bytes)?;
            file.sync_all()?;
            Ok(temporary)
        };
        let temporary = write().map_err(at(&path))?;
        Ok(Staged { temporary, path })
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.dir.join(name)
    }

    /// The names of the folder's files, sorted.
    pub(super) fn names(&self) -> Result<Vec<String>, StoreError> {
        let entries = fs::read_dir(&self.dir).map_err(at(&self.dir))?.flatten();
        let mut names: Vec<_> = entries.flat_map(|e| e.file_name().into_string()).collect();
        names.sort();
        Ok(names)
    }

    /// Deletes the damaged files that were set aside, which may still hold readable text.
    pub(super) fn remove_damaged(&self, format: Format) -> Result<(), StoreError> {
        let prefix = format!("{}{DAMAGED}", file_name(format));
        self.remove_all(|name| name.starts_with(&prefix))
    }

    pub(super) fn remove_all(&self, unwanted: impl Fn(&str) -> bool) -> Result<(), StoreError> {
        for name in self.names()?.iter().filter(|name| unwanted(name)) {
            let path = self.path(name);
            match fs::remove_file(&path) {
                Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
                    return Err(StoreError::Io { path, cause });
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Parses the file of `format` if it exists, or sets it aside if it is damaged.
    fn examine<T>(
        &self,
        format: Format,
        parse: impl FnOnce(&[u8]) -> Result<T, FormatError>,
    ) -> Result<(Option<T>, Option<PathBuf>), StoreError> {
        let name = file_name(format);
        let path = self.path(&name);
        let mut bytes = Vec::new();
        let limit = format.max_bytes() as u64 + 1;
        match File::open(&path).and_then(|file| file.take(limit).read_to_end(&mut bytes)) {
            Ok(_) => {}
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok((None, None)),
            Err(cause) => return Err(StoreError::Io { path, cause }),
        }
        match parse(&bytes) {
            Ok(value) => Ok((Some(value), None)),
            Err(cause @ FormatError::Newer { .. }) => Err(StoreError::Format { path, cause }),
            Err(_) => {
                let aside = (1..)
                    .map(|n: u64| self.path(&format!("{name}{DAMAGED}{n}")))
                    .find(|aside| !aside.exists())
                    .expect("a folder holds fewer files than there are numbers");
                fs::rename(&path, &aside).map_err(at(&path))?;
                Ok((None, Some(aside)))
            }
        }
    }
}

fn file_name(format: Format) -> String {
    format!("{}.deft", format.kind)
}

/// A file that is complete on the disk but not yet in its place. Dropping it deletes it.
pub(super) struct Staged {
    temporary: TempPath,
    path: PathBuf,
}

impl Staged {
    /// Puts the file in its place, which takes no further room.
    pub(super) fn commit(self) -> Result<(), StoreError> {
        let Self { temporary, path } = self;
        temporary.persist(&path).map_err(|e| at(&path)(e.error))?;
        // Makes the rename outlast a power cut. Some file systems cannot sync a folder, and
        // there the file is in place all the same.
        if let Some(dir) = path.parent().and_then(|dir| File::open(dir).ok()) {
            let _ = dir.sync_all();
        }
        Ok(())
    }
}
