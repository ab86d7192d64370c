//! Arrays of numbers that stay in the mapped file.

use std::marker::PhantomData;
use std::ops::{Deref, Range};
use std::sync::Arc;

use bytemuck::Pod;
use memmap2::Mmap;

#[cfg(target_endian = "big")]
compile_error!("the model's numbers are read in place, and are little-endian");

/// Every array starts at a multiple of this many bytes from the start of the file: a cache line.
const ALIGNMENT: usize = 64;

pub(crate) struct Tensor<T> {
    map: Arc<Mmap>,
    bytes: Range<usize>,
    element: PhantomData<T>,
}

impl<T: Pod> Deref for Tensor<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        bytemuck::cast_slice(&self.map[self.bytes.clone()])
    }
}

/// Takes arrays one after another.
pub(crate) struct Reader {
    pub(crate) map: Arc<Mmap>,
    pub(crate) at: usize,
}

impl Reader {
    /// The next `len` numbers, unless the file ends first or is mapped at an odd address.
    pub(crate) fn take<T: Pod>(&mut self, len: usize) -> Option<Tensor<T>> {
        let start = self.at.next_multiple_of(ALIGNMENT);
        self.at = start.checked_add(len.checked_mul(size_of::<T>())?)?;
        bytemuck::try_cast_slice::<u8, T>(self.map.get(start..self.at)?).ok()?;
        Some(Tensor { map: self.map.clone(), bytes: start..self.at, element: PhantomData })
    }
}

/// Appends an array where a [`Reader`] will look for it.
pub(crate) fn put<T: Pod>(file: &mut Vec<u8>, numbers: &[T]) {
    file.resize(file.len().next_multiple_of(ALIGNMENT), 0);
    file.extend_from_slice(bytemuck::cast_slice(numbers));
}
