//! Taps, characters, text and enter.

use deft_decoder::{Mode, Point, Touch};

use super::Engine;
use super::text::{is_apostrophe, is_emoji, is_letter, is_trailing_mark, last_deletable};
use crate::{Edit, EditorKey, Shift};

/// Coordinates are clamped to this, far outside any keyboard, so that their squares stay finite.
const MAX_COORDINATE: f32 = 1e7;

/// `point` within bounds, or nothing if it is not a number.
pub(super) fn bounded(point: Point) -> Option<Point> {
    let clamp = |value: f32| (!value.is_nan()).then(|| value.clamp(-MAX_COORDINATE, MAX_COORDINATE));
    Some(Point { x: clamp(point.x)?, y: clamp(point.y)? })
}

impl Engine {
    pub(super) fn tap(&mut self, point: Point) {
        let Some(point) = bounded(point) else { return };
        let hit = self.geometry.nearest(point).label;
        if self.field.has_words() {
            self.prepare();
        }
        if hit != ' ' && !is_letter(hit) && !self.slipped_onto_mark(point) {
            return self.character(hit, self.shift());
        }
        let is_space = if self.field.corrects { self.decoder.is_space(point) } else { hit == ' ' };
        if is_space {
            return self.space();
        }
        let literal = if is_letter(hit) { hit } else { self.nearest_letter(point) };
        self.letter(Touch::Tap(point), literal, self.shift());
    }

    /// Whether a tap on a punctuation key, in or before a word of prose, was meant for another key.
    fn slipped_onto_mark(&mut self, point: Point) -> bool {
        let in_prose = match &self.word {
            Some(word) => word.prose && word.typed,
            None => self.field.corrects && !self.space_pending && self.preceding(0).starts_word(),
        };
        let blind = self.settings.mode == Mode::Relative && self.field.has_words();
        blind || in_prose && !self.decoder.is_mark(point)
    }

    /// The letter for a tap that landed on another key but was not meant for it.
    fn nearest_letter(&self, point: Point) -> char {
        let letters = self.geometry.keys().iter().filter(|key| is_letter(key.label));
        let distances = letters.map(|key| ((key.x - point.x).hypot(key.y - point.y), key.label));
        distances.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(' ', |nearest| nearest.1)
    }

    /// Types exactly `c`, as a capital if `shift` says so.
    pub(super) fn character(&mut self, c: char, shift: Shift) {
        match c {
            ' ' => self.space(),
            '\n' => self.enter(),
            _ if is_letter(c) => {
                let lower = self.decoder.rules().to_lower(c);
                if lower == c {
                    self.letter(Touch::Letter(c), c, shift);
                } else {
                    self.capital(lower, c, shift);
                }
            }
            _ if is_apostrophe(c) && self.word.is_some() => self.letter(Touch::Letter('\''), c, Shift::Off),
            _ => {
                self.text(c.encode_utf8(&mut [0; 4]));
                self.revisit();
            }
        }
    }

    fn capital(&mut self, lower: char, upper: char, shift: Shift) {
        let shift = if shift == Shift::Off { Shift::Once } else { shift };
        self.letter(Touch::Letter(lower), upper, shift);
    }

    /// Enters `text` as it is. Punctuation and emoji end the word before them with its correction;
    /// digits and other symbols show that it is not an ordinary word.
    pub(super) fn text(&mut self, text: &str) {
        let Some(first) = text.chars().next() else {
            return;
        };
        let is_mark = is_trailing_mark(first) && text.len() == first.len_utf8();
        if !is_mark && is_trailing_mark(first) {
            self.space_pending = false;
        }
        if matches!(first, ',' | ';') {
            self.note_address();
        }
        self.before_character(first);
        if is_mark || is_emoji(first) || first.is_whitespace() || first == '—' {
            self.end_word(text);
            // Backspace takes one character off a clip, not the whole of it.
            self.undo.take_if(|_| last_deletable(text) != text);
        } else {
            self.drop_word();
            self.mirror.insert(text);
        }
        self.previous = None;
    }

    /// What every character does before it is typed.
    pub(super) fn before_character(&mut self, c: char) {
        self.shift_key.spend();
        if let Some(undo) = self.undo.take() {
            self.restore_token(&undo, c);
        }
        self.settle_space(c);
        if self.mirror.has_selection() {
            self.mirror.insert("");
            self.revisit();
        }
        self.uncapitalise_address(c);
        self.token_typed = true;
    }

    pub(super) fn enter(&mut self) {
        self.shift_key.spend();
        self.space_pending = false;
        self.undo = None;
        self.note_address();
        let action = self.field.enter().id();
        if action.is_none() && self.field.multi_line {
            self.end_word("\n");
        } else {
            if self.word.is_some() {
                self.end_word("");
            }
            self.undo = None;
            self.mirror.send(action.map_or(Edit::Key(EditorKey::Enter), Edit::Action));
            self.mirror.ask_to_read();
        }
        self.previous = None;
        self.token_typed = false;
    }
}
