//! Rows of numbers, each column packed into as few bits as its largest value needs.

use std::ops::Range;

use crate::PackFault;
use crate::container::{Bytes, push_section};

/// Zeros after the last row, so that any cell can be read with one 8-byte load.
const PADDING_BYTES: usize = 8;

/// A table of `N` columns inside a pack.
pub(crate) struct Table<const N: usize> {
    bytes: Bytes,
    shape: Shape<N>,
}

#[derive(Clone, Copy)]
struct Shape<const N: usize> {
    rows: u32,
    row_bits: u32,
    offsets: [u32; N],
    masks: [u32; N],
}

/// A [`Table`] ready for reading.
#[derive(Clone, Copy)]
pub(crate) struct Rows<'a, const N: usize> {
    bytes: &'a [u8],
    shape: &'a Shape<N>,
}

impl<const N: usize> Table<N> {
    /// Appends the row count, the column widths and the packed rows.
    pub(crate) fn write(rows: &[[u32; N]], out: &mut Vec<u8>) {
        let widths: [u8; N] = std::array::from_fn(|column| {
            let all = rows.iter().fold(1, |all, row| all | row[column]);
            all.ilog2() as u8 + 1
        });
        let mut packed = Vec::new();
        let (mut pending, mut pending_bits) = (0u64, 0);
        for (&cell, &width) in rows.iter().flat_map(|row| row.iter().zip(&widths)) {
            pending |= u64::from(cell) << pending_bits;
            pending_bits += width;
            while pending_bits >= 8 {
                packed.push(pending as u8);
                pending >>= 8;
                pending_bits -= 8;
            }
        }
        packed.push(pending as u8);
        packed.extend([0; PADDING_BYTES]);
        out.extend((rows.len() as u32).to_le_bytes());
        out.extend(widths);
        push_section(out, &packed);
    }

    /// Removes a table from the front of `from`.
    pub(crate) fn take(from: &mut Bytes) -> Result<Self, PackFault> {
        let rows = from.take_u32()?;
        let mut shape = Shape { rows, row_bits: 0, offsets: [0; N], masks: [0; N] };
        for (column, &width) in from.take(N)?.as_ref().iter().enumerate() {
            if !(1..=32).contains(&width) {
                return Err(PackFault::Damaged("a column is not 1 to 32 bits wide"));
            }
            shape.offsets[column] = shape.row_bits;
            shape.masks[column] = u32::MAX >> (32 - width);
            shape.row_bits += u32::from(width);
        }
        let bytes = from.take_section()?;
        let needed = u64::from(rows) * u64::from(shape.row_bits) / 8 + PADDING_BYTES as u64;
        if (bytes.as_ref().len() as u64) < needed {
            return Err(PackFault::Damaged("a table is shorter than its rows"));
        }
        Ok(Self { bytes, shape })
    }

    #[inline]
    pub(crate) fn rows(&self) -> Rows<'_, N> {
        Rows { bytes: self.bytes.as_ref(), shape: &self.shape }
    }
}

impl<const N: usize> Rows<'_, N> {
    pub(crate) fn len(self) -> u32 {
        self.shape.rows
    }

    /// One cell; 0 beyond the end.
    #[inline]
    pub(crate) fn get(self, row: u32, column: usize) -> u32 {
        let bit = u64::from(row) * u64::from(self.shape.row_bits) + u64::from(self.shape.offsets[column]);
        let chunk = self.bytes.get((bit / 8) as usize..).and_then(<[u8]>::first_chunk);
        chunk.map_or(0, |&chunk| (u64::from_le_bytes(chunk) >> (bit % 8)) as u32 & self.shape.masks[column])
    }

    /// Both cells of each of `rows`, read with one load; the second is only right in rows of up to 57 bits.
    #[inline]
    pub(crate) fn for_each_pair(self, rows: Range<u32>, mut visit: impl FnMut(u32, u32)) {
        let Shape { row_bits, offsets, masks, .. } = *self.shape;
        let mut bit = u64::from(rows.start) * u64::from(row_bits);
        for _ in rows {
            let at = (bit / 8) as usize;
            let Some(&chunk) = self.bytes.get(at..at + 8).and_then(<[u8]>::first_chunk) else { return };
            let row = u64::from_le_bytes(chunk) >> (bit % 8);
            visit(row as u32 & masks[0], (row >> (offsets[1] % 64)) as u32 & masks[1]);
            bit += u64::from(row_bits);
        }
    }

    /// The row among `rows` whose first column, sorted there, holds `wanted`.
    #[inline]
    pub(crate) fn find(self, mut rows: Range<u32>, wanted: u32) -> Option<u32> {
        while rows.start < rows.end {
            let middle = rows.start + (rows.end - rows.start) / 2;
            match self.get(middle, 0).cmp(&wanted) {
                std::cmp::Ordering::Equal => return Some(middle),
                std::cmp::Ordering::Less => rows.start = middle + 1,
                std::cmp::Ordering::Greater => rows.end = middle,
            }
        }
        None
    }
}
