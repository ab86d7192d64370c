//! File operations whose errors name the file.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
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

/// What is directly in `folder`, sorted. One that cannot be listed holds nothing.
pub(crate) fn children(folder: &Path) -> Vec<PathBuf> {
    let mut found: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    found.sort();
    found
}

/// Copies a file so that it is never seen half written, and returns its size in bytes.
pub(crate) fn copy(from: &Path, to: &Path) -> Result<u64> {
    to.parent().map(create_folder).transpose()?;
    let draft = to.with_extension("part");
    fs::copy(from, &draft)
        .and_then(|bytes| fs::rename(&draft, to).map(|()| bytes))
        .with_context(|| format!("cannot copy {} to {}", from.display(), to.display()))
}

/// A name for a cache folder that changes with `value`.
pub(crate) fn digest(value: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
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
