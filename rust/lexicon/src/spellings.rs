//! Display spellings by word id, one byte a character, each stored as a change to the one before.

use crate::PackFault;
use crate::container::{Bytes, push_section};
use crate::table::Table;

/// Words between two that are stored whole. More saves space and slows a look-up.
const BLOCK_WORDS: u32 = 16;
/// The largest value of either half of an entry's first byte.
const NIBBLE: usize = 15;

/// An entry is a byte (characters kept, characters added), a further byte for the number added
/// if that is 15 or more, and the added characters.
pub(crate) struct Spellings {
    block_starts: Table<1>,
    entries: Bytes,
}

impl Spellings {
    pub(crate) fn write(spellings: impl Iterator<Item = Vec<u8>>, out: &mut Vec<u8>) {
        let (mut block_starts, mut entries, mut previous) = (Vec::new(), Vec::new(), Vec::new());
        for (id, spelling) in (0..).zip(spellings) {
            if id % BLOCK_WORDS == 0 {
                block_starts.push([entries.len() as u32]);
                previous.clear();
            }
            let kept = previous.iter().zip(&spelling).take_while(|(a, b)| a == b).count().min(NIBBLE);
            let added = &spelling[kept..];
            entries.push((kept << 4 | added.len().min(NIBBLE)) as u8);
            if added.len() >= NIBBLE {
                entries.push(added.len() as u8);
            }
            entries.extend(added);
            previous = spelling;
        }
        Table::write(&block_starts, out);
        push_section(out, &entries);
    }

    pub(crate) fn take(from: &mut Bytes) -> Result<Self, PackFault> {
        Ok(Self { block_starts: Table::take(from)?, entries: from.take_section()? })
    }

    /// The characters of word `id`, or `None` if its block is damaged.
    pub(crate) fn get<'a>(&self, id: u32, buffer: &'a mut [u8; crate::MAX_WORD_LETTERS]) -> Option<&'a [u8]> {
        let start = self.block_starts.rows().get(id / BLOCK_WORDS, 0);
        let mut entries = self.entries.as_ref().get(start as usize..)?;
        let mut len = 0;
        for _ in 0..=id % BLOCK_WORDS {
            let head = usize::from(*entries.split_off_first()?);
            let added = match head & NIBBLE {
                NIBBLE => usize::from(*entries.split_off_first()?),
                short => short,
            };
            let kept = (head >> 4).min(len);
            len = kept + added;
            buffer.get_mut(kept..len)?.copy_from_slice(entries.split_off(..added)?);
        }
        Some(&buffer[..len])
    }
}
