//! What each key and gesture means, with the shift key and the layer of chords.

use deft_decoder::chord::Meaning as Chord;
use deft_decoder::{Aim, Capital, Case, Gesture, Keystroke, Mode, Point, SlotKind, StrokePoint, Touch};
use deft_text::{is_apostrophe, is_hyphen, is_joiner, is_letter, last_token};

use super::addresses::{self, Addresses};
use super::bar::{Bar, Offer};
use super::capitals::ShiftKey;
use super::strokes::{self, Meaning};
use super::writer::Writer;
use super::{commands, cursor};
use crate::event::Event;
use crate::field::{Capitals, FieldKind};
use crate::response::{Shift, Signal};

/// The keys that change what the next one means.
#[derive(Clone, Copy, Default)]
pub(super) struct Modifiers {
    shift: ShiftKey,
    /// The layer that the next chord is read on.
    pub(super) chord_layer: u8,
}

pub(super) struct Keys {
    pub(super) writer: Writer,
    pub(super) addresses: Addresses,
    pub(super) modifiers: Modifiers,
    now_ms: u64,
}

impl Keys {
    pub(super) fn new(writer: Writer) -> Self {
        Self { writer, addresses: Addresses::default(), modifiers: Modifiers::default(), now_ms: 0 }
    }

    /// Acts on something that the person did while `bar` was on show.
    pub(super) fn act(&mut self, key: &Event, bar: &Bar, now_ms: u64) -> Option<Signal> {
        self.now_ms = now_ms;
        let layer = std::mem::take(&mut self.modifiers.chord_layer);
        let is_blind = self.writer.document().settings.mode == Mode::Relative;
        // Only a key that may be the space bar can be the second of a pair.
        if !matches!(key, Event::Tap(_) | Event::Stroke(_) | Event::Chord(_) | Event::Char(' ')) {
            self.writer.document_mut().spacing.interrupt();
        }
        match key {
            Event::Tap(point) => self.tap(*point),
            Event::Stroke(stroke) => return self.stroke(&strokes::thinned(stroke)),
            Event::Chord(pads) => self.chord(layer, *pads),
            Event::Char(' ') if is_blind => return Some(self.end_word_aloud()),
            Event::DeleteWords(1) if is_blind => return Some(self.delete_word_aloud()),
            Event::Char(c) => self.character(*c, self.shift(), true),
            Event::HardwareKey(c) => {
                self.character(*c, Shift::Off, self.writer.document().settings.correct_hardware_keys)
            }
            Event::Text(text) => self.text(text, false),
            Event::Backspace => self.backspace(),
            Event::Enter => self.enter(),
            Event::OtherEnter => {
                self.writer.document().field.other_enter().into_iter().for_each(|action| self.typing().enter(action));
            }
            Event::Shift => self.press_shift(),
            Event::CapsLock => self.modifiers.shift.lock(),
            Event::HoldShift(held) => self.modifiers.shift.hold(*held),
            Event::Pick(index) => bar.offers.get(*index).into_iter().for_each(|offer| self.pick(offer)),
            Event::PickMore(index) => bar.more.get(*index).into_iter().for_each(|slot| self.typing().pick(slot)),
            Event::PickEmoji => bar.emoji.into_iter().for_each(|emoji| self.typing().pick_emoji(emoji)),
            Event::Forget(index) => bar.offers.get(*index).into_iter().for_each(|offer| self.forget(offer)),
            Event::MoveCursor(0) | Event::DeleteWords(0) => {}
            Event::MoveCursor(by) => self.writer.relocate(|document, _| cursor::slide(&mut document.mirror, *by)),
            Event::Move(motion) | Event::Extend(motion) => {
                let extend = matches!(key, Event::Extend(_));
                self.writer.relocate(|document, _| cursor::go(&mut document.mirror, *motion, extend));
            }
            Event::Command(command) => self.writer.relocate(|document, _| {
                commands::send(&mut document.mirror, *command, document.field.kind() == FieldKind::Terminal);
            }),
            Event::SelectedText(text) => self.change_case(text),
            Event::DeleteWords(count) => self.writer.delete_words(*count),
            _ => {}
        }
        None
    }

    /// The shift state for the next letter.
    pub(super) fn shift(&self) -> Shift {
        let (document, decoder) = (self.writer.document(), self.writer.decoder());
        self.modifiers.shift.state(|| {
            let mid_word = decoder.word().is_some() && document.field.capitals != Capitals::Characters;
            !mid_word && document.wants_capital(0, decoder)
        })
    }

    /// The capitals for a whole word entered under `shift`.
    pub(super) fn case(&self, shift: Shift) -> Case {
        match shift {
            Shift::Off => Case::Own,
            Shift::Locked => Case::All,
            Shift::Auto if self.writer.document().field.capitals == Capitals::Characters => Case::All,
            Shift::Auto | Shift::Once => Case::First,
        }
    }

    /// Remembers the address that has just been typed, if one has.
    pub(super) fn note_address(&mut self) {
        if self.writer.typed_token() {
            self.addresses.note(self.writer.document());
        }
    }

    /// The likely word of a stroke that is still being drawn.
    pub(super) fn preview(&mut self, stroke: &[StrokePoint]) -> Option<String> {
        let stroke = strokes::thinned(stroke);
        if stroke.is_empty()
            || !self.may_glide()
            || !matches!(self.writer.decoder().geometry().classify(&stroke), Gesture::Glide)
        {
            return None;
        }
        self.writer.prepare(false);
        self.writer.decoder().preview(&stroke, self.case(self.shift()))
    }

    fn may_glide(&self) -> bool {
        let document = self.writer.document();
        document.settings.glide && document.field.has_words() && self.writer.decoder().pack().is_some()
    }

    /// The writer, for a key that uses up a press of shift.
    fn typing(&mut self) -> &mut Writer {
        self.modifiers.shift.spend();
        &mut self.writer
    }

    fn press_shift(&mut self) {
        self.modifiers.shift.press(self.shift(), self.now_ms);
    }

    /// Spends the press of shift on the selection, whose text is `selected`.
    fn change_case(&mut self, selected: &str) {
        let next = commands::next_case(selected, self.writer.decoder().rules());
        if next.is_some_and(|next| self.writer.document_mut().mirror.replace_selection(&next)) {
            self.modifiers.shift = ShiftKey::default();
        }
    }

    fn tap(&mut self, point: Point) {
        let Some(point) = strokes::bounded(point) else { return };
        if !self.writer.document().field.has_words() {
            return self.character(self.writer.decoder().geometry().nearest(point).label, self.shift(), true);
        }
        self.writer.prepare(false);
        let (document, decoder) = (self.writer.document(), self.writer.decoder());
        let in_prose = match decoder.word() {
            Some(word) => word.is_prose() && word.is_typed(),
            None => document.field.corrects && !document.spacing.is_owed() && document.preceding(0).starts_word(),
        };
        match decoder.aim(point, document.field.corrects, in_prose) {
            Aim::Letter(c) => self.letter(Touch::Tap(point), c, self.shift(), true),
            Aim::Space => self.space(Some(point)),
            Aim::Mark(c) => {
                self.character(c, self.shift(), true);
                self.writer.note_tap_on_mark(point);
            }
        }
    }

    fn stroke(&mut self, stroke: &[StrokePoint]) -> Option<Signal> {
        let mode = self.writer.document().settings.mode;
        match strokes::meaning(stroke, mode, self.may_glide(), self.writer.decoder().geometry()) {
            Meaning::Nothing => {}
            Meaning::Tap(point) => self.tap(point),
            Meaning::Space => self.space(None),
            Meaning::EndWord => return Some(self.end_word_aloud()),
            Meaning::DeleteWord => return Some(self.delete_word_aloud()),
            Meaning::Glide => {
                self.writer.prepare_glide();
                if self.writer.glide(stroke, self.case(self.shift())) {
                    self.modifiers.shift.spend();
                }
            }
        }
        None
    }

    fn chord(&mut self, layer: u8, pads: u8) {
        let chords = self.writer.decoder().chords();
        let (meaning, layers) = (chords.meaning(layer, pads), chords.layers());
        if meaning != Some(Chord::Space) {
            self.writer.document_mut().spacing.interrupt();
        }
        match meaning {
            Some(Chord::Letter(c)) if layer == 0 => self.letter(Touch::Chord(pads), c, self.shift(), true),
            Some(Chord::Letter(c) | Chord::Symbol(c)) => self.character(c, self.shift(), true),
            Some(Chord::Space) => self.space(None),
            Some(Chord::Enter) => self.enter(),
            Some(Chord::Backspace) if layer == 0 => self.backspace(),
            Some(Chord::Shift) => {
                self.press_shift();
                self.modifiers.chord_layer = layer;
            }
            Some(Chord::More) => self.modifiers.chord_layer = (layer + 1) % layers,
            _ => {}
        }
    }

    /// Types exactly `c`, as a capital if `shift` says so.
    fn character(&mut self, c: char, shift: Shift, correctable: bool) {
        match c {
            ' ' => self.space(None),
            '\n' => self.enter(),
            _ if is_letter(c) => {
                let small = self.writer.decoder().rules().to_lower(c);
                let shift = if small != c && shift == Shift::Off { Shift::Once } else { shift };
                self.letter(Touch::Letter(small), c, shift, correctable);
            }
            _ if is_hyphen(c) && self.writer.decoder().takes_hyphen() => {
                self.letter(Touch::Letter(c), c, Shift::Off, correctable)
            }
            _ if is_joiner(c) && !is_hyphen(c) && self.writer.decoder().word().is_some() => {
                self.letter(Touch::Letter(if is_apostrophe(c) { '\'' } else { c }), c, Shift::Off, correctable);
            }
            _ => self.text(c.encode_utf8(&mut [0; 4]), true),
        }
    }

    /// Types one letter. `literal` is what `touch` gives without decoding, before `shift` applies.
    fn letter(&mut self, touch: Touch, literal: char, shift: Shift, correctable: bool) {
        let capital = match shift {
            Shift::Off => Capital::None,
            Shift::Auto => Capital::Automatic,
            Shift::Once => Capital::Shifted,
            Shift::Locked => Capital::Locked,
        };
        let literal = if shift == Shift::Off { literal } else { self.writer.decoder().rules().to_upper(literal) };
        let key = Keystroke::new(touch, literal, capital);
        self.typing().letter(if correctable { key } else { key.uncorrected() });
    }

    fn text(&mut self, text: &str, typed: bool) {
        if text.starts_with([',', ';']) {
            self.note_address();
        }
        self.typing().text(text, typed);
    }

    fn space(&mut self, tap: Option<Point>) {
        self.note_address();
        let now_ms = self.now_ms;
        self.typing().space(tap, now_ms);
    }

    fn enter(&mut self) {
        self.note_address();
        let action = self.writer.document().field.enter();
        self.typing().enter(action);
    }

    fn backspace(&mut self) {
        self.typing().backspace();
        self.writer.document_mut().mirror.note_backspace();
    }

    /// Ends the word as space does, and says what was entered.
    fn end_word_aloud(&mut self) -> Signal {
        self.space(None);
        let changed = self.writer.last_entered().map(str::trim).filter(|text| !text.is_empty());
        Signal::EndedWord(self.speakable(changed))
    }

    /// Deletes the word in progress or else the one before, and says which it was.
    fn delete_word_aloud(&mut self) -> Signal {
        let word = self.speakable(None);
        self.writer.delete_words(1);
        Signal::DeletedWord(word)
    }

    /// `word`, or else the last one in the field, unless it is a secret.
    fn speakable(&self, word: Option<&str>) -> String {
        let document = self.writer.document();
        let word = word.unwrap_or_else(|| last_token(document.mirror.before().trim_end()));
        if document.field.is_secret() { String::new() } else { word.to_owned() }
    }

    fn pick(&mut self, offer: &Offer) {
        match offer {
            Offer::Slot(slot) => self.typing().pick(slot),
            Offer::Address(address) => {
                let bytes = addresses::so_far(&self.writer.document().mirror).len();
                self.typing().enter_picked(bytes, address);
            }
        }
        self.addresses.note(self.writer.document());
    }

    fn forget(&mut self, offer: &Offer) {
        match offer {
            Offer::Slot(slot) if slot.kind == SlotKind::Shortcut => {}
            Offer::Slot(slot) => self.writer.decoder_mut().forget(&slot.text),
            Offer::Address(address) => self.addresses.forget(address),
        }
    }
}
