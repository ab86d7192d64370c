//! The model file: a header, a description in JSON, then arrays that are used where they lie.

use std::fmt;
use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use memmap2::{Mmap, MmapMut, MmapOptions};
use serde::{Deserialize, Serialize};

use crate::network::{Network, Shape};
use crate::tensor::Reader;
use crate::tokenizer::{Piece, Tokenizer};

const MAGIC: &[u8; 8] = b"DEFTMODL";
const VERSION: u32 = 1;
/// The magic, then the version, the file's length and the CRC-32 of all that follows the header.
const HEADER_BYTES: usize = 20;
/// Over thirty times the shipped model's, most of which is its licence.
const MAX_DESCRIPTION_BYTES: usize = 1 << 20;

/// Why a file cannot be used as a model.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ModelError {
    /// The system refused it.
    #[error("it cannot be read: {0}")]
    Unreadable(std::io::Error),
    /// It is some other kind of file.
    #[error("it is not a Deft model; `lexicon-build model` makes one")]
    NotAModel,
    /// A later release wrote it.
    #[error("it is a model of version {0}, and this release reads version {VERSION}")]
    Version(u32),
    /// It is not as long as its header says.
    #[error("it has {found} bytes where it should have {expected}; copy it again")]
    #[allow(missing_docs)]
    Length { found: u64, expected: u64 },
    /// It was changed after it was written.
    #[error("it is damaged: {0}")]
    Damaged(&'static str),
}

/// How the model is used for one language.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Language {
    /// The code that packs know it by.
    pub code: String,
    /// How far the model is trusted, from 0 to 1.
    pub weight: f32,
    /// What comes before the person's text.
    pub prompt: Vec<Piece>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Description {
    pub(crate) source: String,
    pub(crate) licence: String,
    pub(crate) shape: Shape,
    pub(crate) merges: usize,
    pub(crate) languages: Vec<Language>,
}

impl Description {
    /// The start of a file, to which the arrays are appended before it is [sealed](seal).
    pub(crate) fn begin_file(&self) -> serde_json::Result<Vec<u8>> {
        let json = serde_json::to_vec(self)?;
        Ok([MAGIC.as_slice(), &VERSION.to_le_bytes(), &[0; 8], &(json.len() as u32).to_le_bytes(), &json].concat())
    }

    fn is_sound(&self) -> bool {
        let sound = |language: &Language| {
            (0.0..=1.0).contains(&language.weight)
                && (1..=self.shape.positions / 4).contains(&language.prompt.len())
                && language.prompt.iter().all(|&piece| usize::from(piece) < self.shape.pieces)
        };
        self.shape.is_sound() && self.merges <= self.shape.pieces && self.languages.iter().all(sound)
    }
}

/// Writes a finished file's length and checksum into its header.
pub(crate) fn seal(file: &mut [u8]) {
    let sums = [file.len() as u32, crc32fast::hash(&file[HEADER_BYTES..])].map(u32::to_le_bytes);
    file[12..HEADER_BYTES].copy_from_slice(sums.as_flattened());
}

struct Parts {
    map: Arc<Mmap>,
    description: Description,
    tokenizer: Tokenizer,
    network: Network,
}

/// An open model. It never changes, and its clones share everything.
#[derive(Clone)]
pub struct Model(Arc<Parts>);

/// Models are equal if one is a clone of the other.
impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Model").field(&self.source()).finish()
    }
}

impl Model {
    /// Maps a file and [verifies](Self::verify) it.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ModelError> {
        let file = File::open(path).map_err(ModelError::Unreadable)?;
        let len = file.metadata().map_err(ModelError::Unreadable)?.len();
        let model = Self::map(&file, 0, len)?;
        model.verify().map(|()| model)
    }

    /// Copies a model that is in memory, and [verifies](Self::verify) it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ModelError> {
        let mut map = MmapMut::map_anon(bytes.len()).map_err(ModelError::Unreadable)?;
        map.copy_from_slice(bytes);
        let model = Self::read(map.make_read_only().map_err(ModelError::Unreadable)?)?;
        model.verify().map(|()| model)
    }

    /// Maps part of a file, such as an APK, at an offset that is a multiple of 4. The structure is
    /// checked, but the weights are not read.
    pub fn map(file: &File, offset: u64, len: u64) -> Result<Self, ModelError> {
        let metadata = file.metadata().map_err(ModelError::Unreadable)?;
        if !metadata.is_file() {
            return Err(ModelError::NotAModel);
        }
        let found = metadata.len().saturating_sub(offset);
        if found < len {
            return Err(ModelError::Length { found, expected: len });
        }
        let len = usize::try_from(len).map_err(|_| ModelError::NotAModel)?;
        // SAFETY: the range lies within the file, and models are replaced by rename, never changed
        // in place.
        #[allow(unsafe_code)]
        let map = unsafe { MmapOptions::new().offset(offset).len(len).map(file) };
        Self::read(map.map_err(ModelError::Unreadable)?)
    }

    /// Reads the whole file and compares its checksum.
    pub fn verify(&self) -> Result<(), ModelError> {
        let map = &self.0.map;
        let intact = number_at(map, 16) == Some(crc32fast::hash(&map[HEADER_BYTES..]));
        intact.then_some(()).ok_or(ModelError::Damaged("its checksum is wrong"))
    }

    fn read(map: Mmap) -> Result<Self, ModelError> {
        let version = number_at(&map, 8).filter(|_| map.starts_with(MAGIC)).ok_or(ModelError::NotAModel)?;
        if version != VERSION {
            return Err(ModelError::Version(version));
        }
        let (found, expected) = (map.len() as u64, number_at(&map, 12).ok_or(ModelError::NotAModel)?.into());
        if found != expected {
            return Err(ModelError::Length { found, expected });
        }
        let json = number_at(&map, HEADER_BYTES)
            .and_then(|len| map[HEADER_BYTES + 4..].get(..len as usize))
            .filter(|json| json.len() <= MAX_DESCRIPTION_BYTES)
            .unwrap_or_default();
        let description = (serde_json::from_slice(json).ok().filter(Description::is_sound))
            .ok_or(ModelError::Damaged("its description cannot be read"))?;
        let mut reader = Reader { at: HEADER_BYTES + 4 + json.len(), map: Arc::new(map) };
        let tokenizer = Tokenizer::take(&mut reader, description.merges, description.shape.pieces)
            .ok_or(ModelError::Damaged("its tokenizer cannot be read"))?;
        let network = (Network::take(&mut reader, description.shape).filter(|_| reader.at == reader.map.len()))
            .ok_or(ModelError::Damaged("its weights do not fit its description"))?;
        Ok(Self(Arc::new(Parts { map: reader.map, description, tokenizer, network })))
    }

    /// What the model was made from.
    pub fn source(&self) -> &str {
        &self.0.description.source
    }

    /// The notice and licence of its weights.
    pub fn licence(&self) -> &str {
        &self.0.description.licence
    }

    /// The language of a pack's tag, such as `de` or `pt-BR`, if the model helps it.
    pub fn language(&self, tag: &str) -> Option<&Language> {
        let code = tag.split(['-', '_']).next()?;
        let languages = &self.0.description.languages;
        languages.iter().find(|language| language.code.eq_ignore_ascii_case(code) && language.weight > 0.0)
    }

    /// What cuts text into the model's pieces.
    pub fn tokenizer(&self) -> &Tokenizer {
        &self.0.tokenizer
    }

    /// The most pieces in a context, with its prompt.
    pub fn max_context(&self) -> usize {
        self.network().shape.positions
    }

    pub(crate) fn network(&self) -> &Network {
        &self.0.network
    }
}

fn number_at(bytes: &[u8], at: usize) -> Option<u32> {
    bytes.get(at..)?.first_chunk().copied().map(u32::from_le_bytes)
}
