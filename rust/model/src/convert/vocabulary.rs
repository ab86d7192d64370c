//! The pieces and merges of a `tokenizer.json` file.

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::{ConvertError, Result};
use crate::tokenizer::{Merge, Piece};

#[derive(Deserialize)]
struct TokenizerFile {
    added_tokens: Vec<AddedToken>,
    model: BytePairs,
}

#[derive(Deserialize)]
struct AddedToken {
    id: Piece,
    content: String,
}

#[derive(Deserialize)]
struct BytePairs {
    vocab: FxHashMap<String, Piece>,
    merges: Vec<Pair>,
}

/// Older files put a space between the two, and newer ones list them.
#[derive(Deserialize)]
#[serde(untagged)]
enum Pair {
    Spaced(String),
    Listed(String, String),
}

fn fault(cause: impl std::fmt::Display) -> ConvertError {
    ConvertError(format!("tokenizer.json: {cause}"))
}

/// The character that GPT-2 writes for a byte: itself if it is visible, or else one from U+0100 on.
fn visible(byte: u8) -> char {
    let is_hidden = |byte: &u8| matches!(byte, 0..=0x20 | 0x7f..=0xa0 | 0xad);
    let stand_in = char::from_u32(0x100 + (0..byte).filter(is_hidden).count() as u32);
    stand_in.filter(|_| is_hidden(&byte)).unwrap_or(char::from(byte))
}

pub(super) struct Vocabulary {
    /// The piece for each byte.
    pub(super) bytes: Vec<Piece>,
    pub(super) merges: Vec<Merge>,
    specials: Vec<AddedToken>,
}

impl Vocabulary {
    pub(super) fn new(json: &[u8]) -> Result<Self> {
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        let TokenizerFile { added_tokens, model } = serde_json::from_slice(json).map_err(fault)?;
        let piece =
            |text: &str| model.vocab.get(text).copied().ok_or_else(|| fault(format!("it lacks the piece {text:?}")));
        let merge = |pair: &Pair| {
            let (left, right) = match pair {
                Pair::Spaced(both) => both.split_once(' ').ok_or_else(|| fault(format!("{both:?} is not a merge")))?,
                Pair::Listed(left, right) => (left.as_str(), right.as_str()),
            };
            Ok([piece(left)?, piece(right)?, piece(&[left, right].concat())?])
        };
        Ok(Self {
            bytes: (0..=u8::MAX).map(|byte| piece(&visible(byte).to_string())).collect::<Result<_>>()?,
            merges: model.merges.iter().map(merge).collect::<Result<_>>()?,
            specials: added_tokens,
        })
    }

    /// The piece that is written `<|name|>`.
    pub(super) fn special(&self, name: &str) -> Result<Piece> {
        let content = format!("<|{name}|>");
        let found = self.specials.iter().find(|token| token.content == content);
        found
            .map(|token| token.id)
            .ok_or_else(|| fault(format!("it lacks {content}, so it is not a multilingual Whisper's")))
    }
}
