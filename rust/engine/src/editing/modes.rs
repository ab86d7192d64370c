//! Strokes and chords, whose meaning depends on the way of typing.

use deft_decoder::{Mode, StrokePoint};

use super::Engine;

impl Engine {
    /// A stroke whose points are finite and bounded in number. There may be none.
    pub(super) fn stroke_in_mode(&mut self, stroke: &[StrokePoint]) {
        match (self.settings.mode, stroke.first()) {
            (Mode::Tap, _) => self.stroke(stroke),
            (_, Some(first)) => self.tap(first.point),
            (_, None) => {}
        }
    }

    /// Pads pressed together.
    pub(super) fn chord(&mut self, _pads: u8) {}
}
