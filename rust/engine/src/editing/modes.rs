//! Strokes and chords, whose meaning depends on the way of typing.

use deft_decoder::chord::{Meaning, Table};
use deft_decoder::{Mode, Point, StrokePoint, Touch};

use super::Engine;
use super::keys::bounded;
use super::text::last_token;
use crate::{Event, Signal};

/// A finger that ends this far from where it landed, in key widths, made a stroke. An unsteady tap
/// slides by up to about one key.
const STROKE_KEYS: f32 = 1.5;

/// What the modes keep between events.
#[derive(Default)]
pub(super) struct ModeState {
    /// The layer that the last key was read on, in case the key has to be made again.
    last_layer: u8,
}

impl Engine {
    /// The chords of the main language.
    pub fn chords(&self) -> &Table {
        self.decoder.chords()
    }

    /// What every event does first: a signal is given once, and a layer lasts for one key.
    pub(super) fn begin_event(&mut self, event: &Event) {
        self.response.signal = None;
        match event {
            Event::Selection(_) | Event::Surroundings(_) | Event::Mismatch(_) => {}
            // Some editors restart input after every key.
            Event::Start { field, .. } if *field == self.field => {}
            _ => self.modes.last_layer = std::mem::take(&mut self.response.chord_layer),
        }
    }

    /// A tap. The blank surface has letters only, wherever the layout under it has other keys.
    pub(super) fn tap_in_mode(&mut self, point: Point) {
        if self.settings.mode != Mode::Relative || !self.field.has_words() {
            self.tap(point);
        } else if let Some(point) = bounded(point) {
            self.prepare();
            self.letter(Touch::Tap(point), self.decoder.unseen_key(point), self.shift());
        }
    }

    /// A stroke whose points are finite and bounded in number. There may be none.
    pub(super) fn stroke_in_mode(&mut self, stroke: &[StrokePoint]) {
        let Some((first, last)) = stroke.first().zip(stroke.last()) else {
            return;
        };
        let (across, down) = (last.point.x - first.point.x, last.point.y - first.point.y);
        let is_stroke = across.hypot(down) >= STROKE_KEYS * self.geometry.key_width();
        let is_level = is_stroke && across.abs() > down.abs();
        match self.settings.mode {
            Mode::Tap => self.stroke(stroke),
            Mode::Elastic | Mode::Relative if is_level && across > 0.0 => self.end_word_aloud(),
            Mode::Relative if is_level => self.delete_word_aloud(),
            // A stray letter could not be seen, so a stroke that means nothing types nothing.
            Mode::Relative if is_stroke => {}
            _ => self.tap_in_mode(first.point),
        }
    }

    /// Ends the word as space does, and says what was entered.
    pub(super) fn end_word_aloud(&mut self) {
        self.space();
        let changed = self.undo.as_ref().map(|undo| undo.entered.trim()).filter(|text| !text.is_empty());
        let word = changed.unwrap_or_else(|| last_token(self.mirror.before().trim_end()));
        self.response.signal = Some(Signal::EndedWord(self.speakable(word)));
    }

    /// Deletes the word in progress or else the one before, and says which it was.
    pub(super) fn delete_word_aloud(&mut self) {
        let word = self.speakable(last_token(self.mirror.before().trim_end()));
        self.delete_words(1);
        self.response.signal = Some(Signal::DeletedWord(word));
    }

    fn speakable(&self, word: &str) -> String {
        if self.field.is_secret() { String::new() } else { word.to_owned() }
    }

    /// Pads pressed together.
    pub(super) fn chord(&mut self, pads: u8) {
        let layer = self.modes.last_layer;
        match self.chords().meaning(layer, pads) {
            Some(Meaning::Letter(c)) if layer == 0 => self.letter(Touch::Chord(pads), c, self.shift()),
            Some(Meaning::Letter(c) | Meaning::Symbol(c)) => self.character(c, self.shift()),
            Some(Meaning::Space) => self.space(),
            Some(Meaning::Enter) => self.enter(),
            Some(Meaning::Backspace) if layer == 0 => {
                self.shift_key.spend();
                self.backspace();
            }
            Some(Meaning::Shift) => {
                self.shift_key.press(self.shift(), self.now_ms);
                self.response.chord_layer = layer;
            }
            Some(Meaning::More) => self.response.chord_layer = (layer + 1) % self.chords().layers(),
            _ => {}
        }
    }
}
