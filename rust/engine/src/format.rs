//! The envelope of every stored file: `deft KIND VERSION CRC32`, a line feed, and the body.
//!
//! The envelope is the same in every version and its checksum covers the version, so a newer file
//! can always be told from a damaged one.

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Longest first line, in bytes; real ones have about 25.
const MAX_HEADER_BYTES: usize = 64;

/// Why bytes are not a readable Deft file. No variant holds any of the file's content.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FormatError {
    /// Some other kind of file.
    #[error("it is not a Deft {0} file")]
    Foreign(&'static str),
    /// The checksum does not match.
    #[error("it is damaged: it was cut short or changed after Deft wrote it")]
    Checksum,
    /// The checksum matches, but the body breaks the format's rules.
    #[error("it is damaged: its content is not what Deft writes")]
    Content,
    /// Written by a later release.
    #[error("it is from a newer Deft (format {found}; this one reads up to {known}): update Deft")]
    Newer {
        /// The file's version.
        found: u32,
        /// The version that this release writes.
        known: u32,
    },
    /// Over the size limit of its kind.
    #[error("it is larger than {0} MB")]
    TooLarge(usize),
}

/// One kind of stored file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    /// The word in the first line, and the stem of the file's name.
    pub(crate) kind: &'static str,
    /// The version written; all from 1 to this are read.
    pub(crate) version: u32,
    /// The size limit.
    pub(crate) max_mb: usize,
}

/// A value that has a file of its own in a store.
pub(crate) trait Document: Default + Serialize + DeserializeOwned {
    const FORMAT: Format;
}

impl Format {
    pub(crate) fn max_bytes(self) -> usize {
        self.max_mb << 20
    }

    /// Wraps `body`.
    pub(crate) fn seal(self, body: &[u8]) -> Result<Vec<u8>, FormatError> {
        let label = format!("deft {} {}", self.kind, self.version);
        let header = format!("{label} {}\n", checksum(&label, body));
        if header.len() + body.len() > self.max_bytes() {
            return Err(FormatError::TooLarge(self.max_mb));
        }
        Ok([header.as_bytes(), body].concat())
    }

    /// Checks the envelope and returns the body.
    pub(crate) fn unseal(self, bytes: &[u8]) -> Result<&[u8], FormatError> {
        let prefix = format!("deft {} ", self.kind);
        if !bytes.starts_with(prefix.as_bytes()) {
            return Err(FormatError::Foreign(self.kind));
        }
        if bytes.len() > self.max_bytes() {
            return Err(FormatError::TooLarge(self.max_mb));
        }
        let (label, stated, body) = split(bytes).ok_or(FormatError::Checksum)?;
        if stated != checksum(label, body) {
            return Err(FormatError::Checksum);
        }
        let known = self.version;
        match label.strip_prefix(&prefix).and_then(|n| n.parse().ok()) {
            Some(found) if found > known => Err(FormatError::Newer { found, known }),
            Some(1..) => Ok(body),
            _ => Err(FormatError::Content),
        }
    }

    /// A whole file with `value` as its JSON body.
    pub(crate) fn encode(self, value: &impl Serialize) -> Result<Vec<u8>, FormatError> {
        self.seal(&json_line(value)?)
    }

    /// The value in a whole file.
    pub(crate) fn decode<T: DeserializeOwned>(self, bytes: &[u8]) -> Result<T, FormatError> {
        from_json(self.unseal(bytes)?)
    }
}

/// `value` as one line of JSON, line feed included.
pub(crate) fn json_line(value: &impl Serialize) -> Result<Vec<u8>, FormatError> {
    let mut line = serde_json::to_vec(value).map_err(|_| FormatError::Content)?;
    line.push(b'\n');
    Ok(line)
}

/// Parses JSON. The parser's own message is dropped, since it quotes the user's text.
pub(crate) fn from_json<T: DeserializeOwned>(json: &[u8]) -> Result<T, FormatError> {
    serde_json::from_slice(json).map_err(|_| FormatError::Content)
}

/// The first line up to its checksum, the checksum, and the body.
fn split(bytes: &[u8]) -> Option<(&str, &str, &[u8])> {
    let end = (bytes.iter().take(MAX_HEADER_BYTES)).position(|&b| b == b'\n')?;
    let (label, stated) = str::from_utf8(&bytes[..end]).ok()?.rsplit_once(' ')?;
    Some((label, stated, &bytes[end + 1..]))
}

fn checksum(label: &str, body: &[u8]) -> String {
    let mut hasher = crc32fast::Hasher::new();
    hasher.update(label.as_bytes());
    hasher.update(body);
    format!("{:08x}", hasher.finalize())
}
