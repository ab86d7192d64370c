//! The outside of a pack: header, checksum and sections.

use std::ops::Range;
use std::sync::Arc;

use crate::PackFault;

const MAGIC: &[u8; 8] = b"DEFTPACK";
const VERSION: u32 = 1;
/// Magic, then version, length and checksum as `u32`.
const HEADER_BYTES: usize = 20;

/// A share of a pack's bytes, wherever they live.
#[derive(Clone)]
pub(crate) struct Bytes {
    whole: Arc<dyn AsRef<[u8]> + Send + Sync>,
    range: Range<usize>,
}

impl AsRef<[u8]> for Bytes {
    #[inline]
    fn as_ref(&self) -> &[u8] {
        &(*self.whole).as_ref()[self.range.clone()]
    }
}

impl Bytes {
    pub(crate) fn new(whole: impl AsRef<[u8]> + Send + Sync + 'static) -> Self {
        Self { range: 0..whole.as_ref().len(), whole: Arc::new(whole) }
    }

    /// Removes the first `len` bytes and returns them.
    pub(crate) fn take(&mut self, len: usize) -> Result<Self, PackFault> {
        if len > self.range.len() {
            return Err(PackFault::Damaged("a section runs past the end"));
        }
        let start = self.range.start;
        self.range.start += len;
        Ok(Self { whole: self.whole.clone(), range: start..start + len })
    }

    /// Removes a number from the front.
    pub(crate) fn take_u32(&mut self) -> Result<u32, PackFault> {
        Ok(u32_at(self.take(4)?.as_ref(), 0))
    }

    /// Removes a section that [`push_section`] wrote from the front.
    pub(crate) fn take_section(&mut self) -> Result<Self, PackFault> {
        let len = self.take_u32()?;
        self.take(len as usize)
    }
}

fn u32_at(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]])
}

/// Appends `section` behind its length.
pub(crate) fn push_section(out: &mut Vec<u8>, section: &[u8]) {
    out.extend((section.len() as u32).to_le_bytes());
    out.extend(section);
}

/// Puts the header before `body`, unless that is too long for it.
pub(crate) fn seal(body: &[u8]) -> Option<Vec<u8>> {
    let len = u32::try_from(HEADER_BYTES + body.len()).ok()?;
    let numbers = [VERSION, len, crc32fast::hash(body)].map(u32::to_le_bytes);
    Some([MAGIC, numbers.as_flattened(), body].concat())
}

/// Checks the header, but not the checksum, and returns what follows it.
pub(crate) fn unseal(mut pack: Bytes) -> Result<Bytes, PackFault> {
    let bytes = pack.as_ref();
    let found = bytes.len() as u64;
    if !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
        return Err(PackFault::NotAPack);
    }
    if bytes.len() < HEADER_BYTES {
        return Err(PackFault::Truncated { found, expected: HEADER_BYTES as u64 });
    }
    match u32_at(bytes, 8) {
        VERSION => {}
        0 => return Err(PackFault::Damaged("its version is 0")),
        found => {
            return Err(PackFault::Newer { found, supported: VERSION });
        }
    }
    let expected = u64::from(u32_at(bytes, 12));
    if found < expected {
        return Err(PackFault::Truncated { found, expected });
    }
    if found > expected {
        return Err(PackFault::Damaged("there are bytes after its end"));
    }
    pack.take(HEADER_BYTES)?;
    Ok(pack)
}

/// Compares the checksum of a pack that [`unseal`] accepted.
pub(crate) fn check_sum(pack: &[u8]) -> Result<(), PackFault> {
    if crc32fast::hash(&pack[HEADER_BYTES..]) == u32_at(pack, 16) {
        Ok(())
    } else {
        Err(PackFault::Damaged("its checksum is wrong; copy it again"))
    }
}
