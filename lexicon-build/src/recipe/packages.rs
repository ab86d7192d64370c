//! The pinned packages that recipes read, fetched with pip and npm into a cache.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use deft_lexicon::Notice;
use serde::Deserialize;
use sha2::{Digest, Sha256};

/// Makes pip choose the same wheel on every machine. Only data is read from it.
const PIP_DOWNLOAD: &str = "-m pip download --quiet --no-deps --only-binary :all: \
                            --platform manylinux_2_28_x86_64 --python-version 3.11 --dest";

/// An entry of `recipes/packages.toml`.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
struct Package {
    version: String,
    /// A wheel from PyPI, or a `.tgz` from npm.
    file: String,
    sha256: String,
    licence: String,
    /// Who made the data.
    credit: String,
    /// The member that holds the licence's text.
    licence_file: Option<String>,
}

/// Reads files out of packages, and remembers which were used.
#[derive(Clone)]
pub(super) struct Packages {
    pinned: BTreeMap<String, Package>,
    cache: PathBuf,
    used: BTreeSet<String>,
}

impl Packages {
    pub(super) fn new(cache: &Path) -> Result<Self> {
        let pinned = toml::from_str(include_str!("../../recipes/packages.toml"))?;
        Ok(Self { pinned, cache: cache.to_owned(), used: BTreeSet::new() })
    }

    /// The content of a file in a package, unpacked if its name ends in `.gz`.
    pub(super) fn read(&mut self, name: &str, member: &str) -> Result<Vec<u8>> {
        let package = self.pinned.get(name).with_context(|| format!("{name} is not pinned"))?;
        let path = self.cache.join(&package.file);
        if !path.exists() {
            self.fetch(name, package).with_context(|| format!("cannot fetch {name}"))?;
        }
        let archive = std::fs::read(&path).with_context(|| path.display().to_string())?;
        if !self.used.contains(name) {
            let found = format!("{:x}", Sha256::digest(&archive));
            ensure!(
                found == package.sha256,
                "{}: its SHA-256 is {found}, not the pinned {}; delete it to fetch it again",
                path.display(),
                package.sha256
            );
            self.used.insert(name.to_owned());
        }
        extract(&archive, member).with_context(|| format!("{}: {member}", path.display()))
    }

    /// Like [`read`](Self::read), for UTF-8 text.
    pub(super) fn text(&mut self, name: &str, member: &str) -> Result<String> {
        String::from_utf8(self.read(name, member)?).with_context(|| format!("{name}: {member}"))
    }

    fn fetch(&self, name: &str, package: &Package) -> Result<()> {
        std::fs::create_dir_all(&self.cache)?;
        let folder = tempfile::tempdir_in(&self.cache)?;
        let (program, arguments, pin) = if package.file.ends_with(".whl") {
            ("python3", PIP_DOWNLOAD, "==")
        } else {
            ("npm", "pack --silent --ignore-scripts --pack-destination", "@")
        };
        let status = Command::new(program)
            .args(arguments.split_whitespace())
            .arg(folder.path())
            .arg(format!("{name}{pin}{}", package.version))
            .stdout(Stdio::null())
            .status()
            .with_context(|| format!("cannot run {program}; is it installed?"))?;
        ensure!(status.success(), "{program} failed ({status})");
        std::fs::rename(folder.path().join(&package.file), self.cache.join(&package.file))
            .with_context(|| format!("{program} did not deliver {}", package.file))
    }

    /// A notice for each package that was read.
    pub(super) fn notices(&mut self) -> Result<Vec<Notice>> {
        let mut notices = Vec::new();
        for name in self.used.clone() {
            let package = &self.pinned[&name];
            let mut notice = Notice {
                source: format!("{name} {}", package.version),
                licence: package.licence.clone(),
                text: package.credit.trim().to_owned(),
            };
            if let Some(member) = package.licence_file.clone() {
                let terms = self.read(&name, &member)?;
                notice.text = format!("{}\n\n{}", notice.text, String::from_utf8_lossy(&terms).trim());
            }
            notices.push(notice);
        }
        Ok(notices)
    }
}

fn extract(archive: &[u8], member: &str) -> Result<Vec<u8>> {
    let content = |reader: &mut dyn Read| {
        let mut bytes = Vec::new();
        if member.ends_with(".gz") {
            flate2::read::GzDecoder::new(reader).read_to_end(&mut bytes)?;
        } else {
            reader.read_to_end(&mut bytes)?;
        }
        Ok(bytes)
    };
    if archive.starts_with(b"PK") {
        return content(&mut zip::ZipArchive::new(Cursor::new(archive))?.by_name(member)?);
    }
    for entry in tar::Archive::new(flate2::read::GzDecoder::new(archive)).entries()? {
        let mut entry = entry?;
        if entry.path()? == Path::new("package").join(member) {
            return content(&mut entry);
        }
    }
    bail!("no such file in the package")
}
