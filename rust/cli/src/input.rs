//! Reading text as editors and shells save it: UTF-8, or UTF-16 with a byte-order mark.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The largest layout, parameter or settings file: hundreds of times a real one.
const SMALL_FILE_MB: u64 = 1;

/// What to tell someone whose text is in a legacy code page.
pub(crate) const NOT_UTF8: &str = "the text is not UTF-8; save it as UTF-8";

/// `source` as UTF-8 with no byte-order mark. Unmarked bytes pass through unchecked.
pub(crate) fn decoded(source: impl Read) -> impl Read {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source)
}

/// Reads the small file at `path` with `parse`. Every error names the file.
pub(crate) fn parse_file<T, E>(path: &Path, parse: impl FnOnce(&str) -> Result<T, E>) -> Result<T>
where
    E: Into<anyhow::Error>,
{
    parse_large_file(path, SMALL_FILE_MB, parse)
}

/// As [`parse_file`], for a file of up to `max_mb` megabytes.
pub(crate) fn parse_large_file<T, E>(path: &Path, max_mb: u64, parse: impl FnOnce(&str) -> Result<T, E>) -> Result<T>
where
    E: Into<anyhow::Error>,
{
    let max_bytes = max_mb << 20;
    let read = || {
        let mut bytes = Vec::new();
        decoded(File::open(path)?).take(max_bytes + 1).read_to_end(&mut bytes)?;
        ensure!(bytes.len() as u64 <= max_bytes, "the file is larger than {max_mb} MB");
        ensure!(!bytes.trim_ascii().is_empty(), "the file is empty");
        if !bytes.contains(&b'\n') {
            // Old Mac programs end lines with a carriage return alone.
            bytes.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
        }
        let text = str::from_utf8(&bytes).map_err(|error| {
            let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
            anyhow!("line {line}: {NOT_UTF8}")
        })?;
        parse(text).map_err(Into::into)
    };
    read().with_context(|| path.display().to_string())
}
