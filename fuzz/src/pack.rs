//! Packs, as they come and crafted to have a valid checksum.

use deft_lexicon::Pack;

use super::typing::{lot, type_with};

/// Magic and version, then length and checksum.
const HEADER_BYTES: usize = 20;

/// `input` is a pack. Its length and checksum are put right, and it is typed with if it then opens.
pub fn pack(input: &[u8]) -> bool {
    _ = Pack::from_bytes(input.to_vec());
    let Some((header, body)) = input.split_at_checked(HEADER_BYTES) else { return false };
    let sums = [input.len() as u32, crc32fast::hash(body)].map(u32::to_le_bytes);
    let Ok(pack) = Pack::from_bytes([&header[..12], sums.as_flattened(), body].concat()) else { return false };
    pack.for_each_word_ngram(drop);
    pack.for_each_letter_ngram(drop);
    type_with(pack, lot(input));
    true
}
