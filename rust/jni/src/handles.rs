//! Native objects that Kotlin refers to by number.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::guard::Result;

/// The next handle of any table. None is used twice, and 0 is never used.
static NEXT_HANDLE: AtomicI64 = AtomicI64::new(1);

/// A table of live objects. A handle that was closed or never issued is refused.
pub(crate) struct Handles<T>(Mutex<BTreeMap<i64, Arc<Mutex<T>>>>);

impl<T> Handles<T> {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    /// Keeps `value` and returns its handle.
    pub(crate) fn insert(&self, value: T) -> i64 {
        let handle = NEXT_HANDLE.fetch_add(1, Ordering::Relaxed);
        self.table().insert(handle, Arc::new(Mutex::new(value)));
        handle
    }

    /// Runs `work` on the object. One that was in use during a panic is refused from then on,
    /// because it may be half changed.
    pub(crate) fn with<R>(&self, handle: i64, work: impl FnOnce(&mut T) -> R) -> Result<R> {
        let entry = self.table().get(&handle).cloned();
        let entry = entry.ok_or("stale native handle")?;
        let mut value = entry.lock().map_err(|_| "native object lost to a panic")?;
        Ok(work(&mut value))
    }

    /// Drops the object. Closing twice is harmless.
    pub(crate) fn remove(&self, handle: i64) {
        self.table().remove(&handle);
    }

    fn table(&self) -> MutexGuard<'_, BTreeMap<i64, Arc<Mutex<T>>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_closed_handle_stays_closed() {
        let handles = Handles::new();
        let old = handles.insert('a');
        handles.remove(old);
        let new = handles.insert('b');
        assert!(handles.with(old, |_| ()).is_err());
        assert!(handles.with(0, |_| ()).is_err());
        assert_eq!(handles.with(new, |value| *value).unwrap(), 'b');
    }

    #[test]
    fn a_panic_loses_only_its_own_object() {
        let handles = Handles::new();
        let (broken, sound) = (handles.insert(1), handles.insert(2));
        let outcome = std::panic::catch_unwind(|| handles.with(broken, |_| panic!()).is_ok());
        assert!(outcome.is_err());
        assert!(handles.with(broken, |_| ()).is_err());
        assert_eq!(handles.with(sound, |value| *value).unwrap(), 2);
    }
}
