//! Taps on a visible keyboard, for which the shared stages were made.

use super::method::{Method, Stages};

pub(super) struct Tap;

impl Method for Tap {
    fn stages(&self) -> Stages {
        Stages { trusts_anchors: true, ..Stages::USUAL }
    }
}
