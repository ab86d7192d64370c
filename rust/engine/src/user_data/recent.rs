//! Short lists of what was used last: e-mail addresses and emoji.

use serde::{Deserialize, Serialize};

/// Longest item in bytes: the longest e-mail address that RFC 5321 allows.
const MAX_ITEM_BYTES: usize = 254;

/// At most `N` different strings, the one used last first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<String>")]
pub struct Recent<const N: usize>(Vec<String>);

impl<const N: usize> Recent<N> {
    /// Puts `item` first, dropping the oldest if need be. Empty and overlong items are ignored.
    pub fn note(&mut self, item: &str) {
        if (1..=MAX_ITEM_BYTES).contains(&item.len()) {
            self.remove(item);
            self.0.insert(0, item.into());
            self.0.truncate(N);
        }
    }

    /// Forgets `item`.
    pub fn remove(&mut self, item: &str) {
        self.0.retain(|kept| kept != item);
    }

    pub(crate) fn is_full(&self) -> bool {
        self.0.len() == N
    }

    /// The items, the one used last first.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }
}

impl<const N: usize> From<Vec<String>> for Recent<N> {
    fn from(stored: Vec<String>) -> Self {
        let mut recent = Self::default();
        for item in stored.iter().take(N).rev() {
            recent.note(item);
        }
        recent
    }
}
