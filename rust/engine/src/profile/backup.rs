//! All of a person's data as one file: a line of JSON, then the imported packs end to end.

use serde::{Deserialize, Serialize};

use super::clipboard::Clipboard;
use crate::format::{Document, Format, FormatError, from_json, json_line};
use crate::settings::Settings;
use crate::user_data::UserData;

/// Room for the user data, the pins and all imported packs at their limits.
const FORMAT: Format = Format { kind: "backup", version: 1, max_mb: 64 };

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Contents {
    pub(super) settings: Settings,
    pub(super) data: UserData,
    pub(super) pins: Clipboard,
    /// The length of each pack that follows the JSON.
    pub(super) pack_bytes: Vec<usize>,
}

/// A backup whose envelope and contents have been checked. Its packs are checked on restoring.
#[derive(Debug)]
pub struct Backup<'a> {
    pub(super) contents: Contents,
    pub(super) packs: Vec<&'a [u8]>,
}

impl<'a> Backup<'a> {
    /// Reads the bytes of a backup file.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, FormatError> {
        let body = FORMAT.unseal(bytes)?;
        let json = body.split_inclusive(|&b| b == b'\n').next().unwrap_or(body);
        if json.len() > UserData::FORMAT.max_bytes() {
            return Err(FormatError::Content);
        }
        let mut contents: Contents = from_json(json)?;
        contents.settings = contents.settings.bounded();
        let mut rest = &body[json.len()..];
        let mut packs = Vec::new();
        for &len in &contents.pack_bytes {
            packs.push(rest.split_off(..len).ok_or(FormatError::Content)?);
        }
        if !rest.is_empty() {
            return Err(FormatError::Content);
        }
        Ok(Self { contents, packs })
    }

    /// Reads a backup file, even one that a text editor has saved again. `repaired` then holds its bytes.
    pub(super) fn read(bytes: &'a [u8], repaired: &'a mut Option<Vec<u8>>) -> Result<Self, FormatError> {
        Self::from_bytes(bytes).or_else(|cause| match cause {
            FormatError::Foreign(_) | FormatError::Checksum => {
                Self::from_bytes(repaired.insert(Self::as_written(bytes).ok_or(cause)?))
            }
            _ => Err(cause),
        })
    }

    /// Undoes what a text editor does on saving: its encoding, line ends and trailing space.
    /// The checksum then shows whether that was all.
    fn as_written(resaved: &[u8]) -> Option<Vec<u8>> {
        let text = match str::from_utf8(resaved) {
            Ok(text) => text.trim_start_matches('\u{FEFF}').into(),
            Err(_) => deft_import::decode(resaved).ok()?,
        };
        let (header, json) = text.trim().split_once(['\r', '\n'])?;
        Some(format!("{}\n{}\n", header.trim(), json.trim()).into_bytes())
    }

    /// The bytes of a backup file.
    pub(super) fn write(
        settings: &Settings,
        data: &UserData,
        clipboard: &Clipboard,
        packs: &[Vec<u8>],
    ) -> Result<Vec<u8>, FormatError> {
        let mut body = json_line(&Contents {
            settings: settings.clone(),
            data: data.clone(),
            pins: clipboard.pinned(),
            pack_bytes: packs.iter().map(Vec::len).collect(),
        })?;
        packs.iter().for_each(|pack| body.extend(pack));
        FORMAT.seal(&body)
    }
}
