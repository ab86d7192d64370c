//! File operations whose errors name the file.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

pub(crate) fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

pub(crate) fn read_text(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

pub(crate) fn create_folder(path: &Path) -> Result<()> {
    fs::create_dir_all(path).with_context(|| format!("cannot create {}", path.display()))
}

/// Writes a file, creating the folders above it.
pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    path.parent().map(create_folder).transpose()?;
    fs::write(path, contents).with_context(|| format!("cannot write {}", path.display()))
}

/// Every file at or under `path`, sorted. A missing path holds none.
pub(crate) fn under(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(path.exists().then(|| path.to_owned()).into_iter().collect());
    }
    let mut found = Vec::new();
    for entry in fs::read_dir(path).with_context(|| format!("cannot list {}", path.display()))? {
        found.extend(under(&entry?.path())?);
    }
    found.sort();
    Ok(found)
}

/// The files under `path` that have this extension, sorted.
pub(crate) fn with_extension(path: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let mut found = under(path)?;
    found.retain(|file| file.extension().is_some_and(|e| e == extension));
    Ok(found)
}

/// Unless `folder` exists, has `fill` make it under another name and then renames it, so that
/// neither an interrupted build nor a parallel one sees it half made.
pub(crate) fn make_once(folder: PathBuf, fill: impl FnOnce(&Path) -> Result<()>) -> Result<PathBuf> {
    if !folder.exists() {
        let parent = folder.parent().context("a cache folder needs a parent")?;
        create_folder(parent)?;
        let draft = tempfile::tempdir_in(parent)?;
        fill(draft.path())?;
        if let Err(error) = fs::rename(draft.path(), &folder)
            && !folder.exists()
        {
            return Err(error).with_context(|| format!("cannot create {}", folder.display()));
        }
    }
    Ok(folder)
}
