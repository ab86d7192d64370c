//! Letters whose correction the user has refused, in any field.

use serde::{Deserialize, Serialize};

use super::stored::is_learnable;

/// The most that are remembered. Past it the oldest goes.
const MAX_REFUSALS: usize = 500;
/// From this many refusals on the letters always stand. One may be a slip of the thumb, or a rare use.
const FOR_GOOD: u8 = 2;

/// Small letters and a count, the latest last.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Refusals(Vec<(Box<str>, u8)>);

impl Refusals {
    /// Counts one more refusal, or with `change` −1 one less.
    pub(crate) fn count(&mut self, typed: &str, change: i8) {
        let before = self.position(typed).map_or(0, |at| self.0.remove(at).1);
        let count = before.saturating_add_signed(change).min(FOR_GOOD + 1);
        if count > 0 && is_learnable(typed) {
            self.0.drain(..(self.0.len() + 1).saturating_sub(MAX_REFUSALS));
            self.0.push((typed.into(), count));
        }
    }

    pub(crate) fn is_for_good(&self, typed: &str) -> bool {
        self.position(typed).is_some_and(|at| self.0[at].1 >= FOR_GOOD)
    }

    pub(crate) fn forget(&mut self, typed: &str) {
        self.0.retain(|(letters, _)| **letters != *typed);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A copy without whatever a damaged file may have put in.
    pub(crate) fn sanitised(&self) -> Self {
        Self(self.0.iter().filter(|(typed, _)| is_learnable(typed)).take(MAX_REFUSALS).cloned().collect())
    }

    fn position(&self, typed: &str) -> Option<usize> {
        self.0.iter().position(|(letters, _)| **letters == *typed)
    }
}
