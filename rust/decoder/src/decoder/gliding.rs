//! Entering a word with one stroke.

use super::reading::Candidate;
use super::{Decision, Decoder, Slot, SlotKind};
use crate::StrokePoint;

/// What the last stroke left behind.
#[derive(Default)]
pub(super) struct Gliding {
    /// Whether the present word was glided.
    pub(super) active: bool,
    /// The other words that it may have been.
    pub(super) slots: Vec<Slot>,
}

impl Decoder {
    /// Reads a whole word from a stroke and ends it, in place of [`push`](Self::push) and
    /// [`finish`](Self::finish). Until the next [`begin_word`](Self::begin_word), the
    /// [`bar`](Self::bar) holds the other words that it may have been. `None` if no word fits.
    pub fn glide(&mut self, stroke: &[StrokePoint]) -> Option<Decision> {
        let found = crate::glide::decode(stroke, &self.geometry, &self.vocabulary, self.weights.language);
        self.gliding.active = !found.is_empty();
        self.reading.candidates.clear();
        self.read();
        for (bits, word) in found {
            self.reading.add(Candidate { text: self.vocabulary.spelling(word), bits, found: None, known: true });
        }
        self.reading.candidates.first()?;
        self.reading.choice = Some(0);
        let decision = self.finish();
        let entered = decision.text.rsplit(' ').next();
        let others = self.reading.candidates.drain(..).filter(|other| Some(&*other.text) != entered);
        let slot = |other: Candidate| Slot { text: other.text, kind: SlotKind::Word, entered_by_space: false };
        self.gliding.slots = others.take(3).map(slot).collect();
        self.reading.choice = None;
        Some(decision)
    }

    /// The likeliest word for a stroke that is still being drawn. It changes nothing.
    pub fn preview_glide(&mut self, stroke: &[StrokePoint]) -> Option<String> {
        let found = crate::glide::decode(stroke, &self.geometry, &self.vocabulary, self.weights.language);
        found.first().map(|&(_, word)| self.vocabulary.spelling(word))
    }
}
