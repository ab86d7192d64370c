//! Events in and responses out, in step with an editor that may change the text behind the keyboard's back.

use std::sync::Arc;

use deft_decoder::chord::Table;
use deft_decoder::{Decoder, Explanation, Geometry, Mode, Model, Params, Stage, TouchHabits};
use deft_lexicon::{Pack, Rules};

use super::bar::{Bar, Offer};
use super::keys::{Keys, Modifiers};
use super::mirror::Mirror;
use super::writer::Writer;
use crate::event::{Event, Selection, Surroundings};
use crate::field::{Field, FieldKind};
use crate::response::Response;
use crate::settings::Settings;
use crate::user_data::UserData;

/// How long after a key the bar may still change for the sentence model's answer, in ms. Nobody has
/// read the bar and aimed at it by then: a simple reaction alone takes about 200.
const BAR_SETTLES_MS: u64 = 180;
/// The length of the longer list of suggestions: it fills rows of two, three or six.
const MORE_SUGGESTIONS: usize = 18;

/// The last key, kept for as long as the editor may turn its edits down.
struct Attempt {
    event: Event,
    modifiers: Modifiers,
}

/// The keyboard's state for one text field at a time.
pub struct Engine {
    keys: Keys,
    bar: Bar,
    attempt: Option<Attempt>,
    response: Response,
    /// The user's data that the editor only hands back: all but words, shortcuts and addresses.
    other_data: UserData,
    /// The touch model that learning starts from.
    first_habits: Option<TouchHabits>,
    /// From this time on, only a key changes the bar.
    settled_ms: u64,
}

impl Engine {
    /// An engine with default settings for up to three languages. With none, letters still type.
    pub fn new(packs: Vec<Arc<Pack>>, geometry: Geometry) -> Self {
        Self {
            keys: Keys::new(Writer::new(configured(packs, geometry, &Settings::default()))),
            bar: Bar::default(),
            attempt: None,
            response: Response::default(),
            other_data: UserData::default(),
            first_habits: None,
            settled_ms: 0,
        }
    }

    /// Acts on one event. `now_ms` is any clock that does not run backward.
    pub fn handle(&mut self, event: Event, now_ms: u64) -> &Response {
        let modifiers = self.keys.modifiers;
        self.response.signal = None;
        match &event {
            Event::Start { field, selection, text } => self.start(*field, *selection, text),
            Event::Finish => self.finish(),
            Event::Selection(_) if self.field().kind() == FieldKind::Terminal => {}
            Event::Selection(selection) => self.mirror().report(*selection, now_ms),
            Event::Surroundings(text) => self.read(text),
            Event::Mismatch(text) => self.retry(text, now_ms),
            Event::Gliding(stroke) if self.settings().mode == Mode::Tap => {
                self.response.preview = self.keys.preview(stroke)
            }
            key => self.act(key, now_ms),
        }
        self.keys.writer.document_mut().mirror.deliver(&mut self.response, now_ms);
        self.response.wants_selection =
            event == Event::Shift && self.mirror().has_selection() && !self.field().is_secret();
        self.keys.writer.expire_undo();
        if self.field().kind() == FieldKind::Terminal {
            // What a terminal shows is not what it was sent, so nothing is assumed of its text.
            self.keys.writer.relocate(|document, _| document.mirror.lose_text());
            self.response.reread = false;
        }
        match event {
            Event::Finish => (self.bar, self.response) = (Bar::default(), Response::default()),
            Event::Selection(_) | Event::Gliding(_) => {}
            _ => {
                self.refresh();
                self.settled_ms = now_ms.saturating_add(BAR_SETTLES_MS);
            }
        }
        if matches!(event, Event::Mismatch(_)) {
            self.response.expects.clear();
        }
        self.attempt = (!self.response.expects.is_empty()).then_some(Attempt { event, modifiers });
        &self.response
    }

    fn act(&mut self, key: &Event, now_ms: u64) {
        (self.response.signal, self.response.preview) = (self.keys.act(key, &self.bar, now_ms), None);
    }

    fn mirror(&mut self) -> &mut Mirror {
        &mut self.keys.writer.document_mut().mirror
    }

    /// Some editors restart input after every letter, so the word in progress survives a restart
    /// that shows the same field with the same text.
    fn start(&mut self, field: Field, selection: Option<Selection>, text: &Surroundings) {
        let field = field.correcting_everywhere(self.settings().correct_everywhere);
        if field != self.field() || !self.keys.writer.is_held_by(text) {
            self.finish();
            self.keys.writer.document_mut().field = field;
        }
        self.mirror().start(selection, text);
        self.keys.writer.revisit();
    }

    fn finish(&mut self) {
        self.keys.note_address();
        self.keys.writer.relocate(|document, decoder| {
            document.mirror = Mirror::default();
            decoder.leave_field();
        });
        (self.keys.modifiers, self.response.preview) = (Modifiers::default(), None);
    }

    /// Takes text that was read again, and starts afresh if it is not what was thought.
    fn read(&mut self, text: &Surroundings) {
        if self.keys.writer.is_held_by(text) {
            return self.mirror().load(text);
        }
        if text.before.as_deref() == Some("") && self.mirror().after().is_empty() && text.after.as_deref() == Some("") {
            // The field was sent and cleared.
            self.keys.note_address();
        }
        self.keys.writer.relocate(|document, _| document.mirror.load(text));
    }

    /// Does the last key again, on the text that the editor really has.
    fn retry(&mut self, text: &Surroundings, now_ms: u64) {
        self.keys.writer.unlearn();
        self.keys.writer.leave_word();
        self.keys.writer.relocate(|document, _| {
            document.mirror.lose_cursor();
            document.mirror.load(text);
        });
        // A suggestion was for the text that has gone.
        if let Some(attempt) = self
            .attempt
            .take()
            .filter(|attempt| !matches!(attempt.event, Event::Pick(_) | Event::PickMore(_) | Event::PickEmoji))
        {
            self.keys.modifiers = attempt.modifiers;
            self.act(&attempt.event, now_ms);
        }
    }

    /// Brings the state that is drawn up to date.
    fn refresh(&mut self) {
        let (document, stage) = (self.keys.writer.document(), self.keys.writer.decoder().stage());
        let has_bar = document.settings.suggestions && !document.mirror.has_selection();
        if has_bar && matches!(stage, Stage::Idle | Stage::Begun) && document.wants_next_words() {
            self.keys.writer.prepare(true);
        }
        (self.response.shift, self.response.chord_layer) = (self.keys.shift(), self.keys.modifiers.chord_layer);
        self.bar = Bar::new(&self.keys.writer, &self.keys.addresses, self.keys.case(self.response.shift));
        self.bar.show(&mut self.response);
    }

    /// The answer to the last event, with the bar as any change of settings has left it.
    pub fn response(&self) -> &Response {
        &self.response
    }

    /// The field being typed in.
    pub fn field(&self) -> Field {
        self.keys.writer.document().field
    }

    /// The keys that taps are measured against.
    pub fn geometry(&self) -> &Geometry {
        self.keys.writer.decoder().geometry()
    }

    /// The rules of the language being typed.
    pub fn rules(&self) -> &Rules {
        self.keys.writer.decoder().rules()
    }

    /// The chords of the main language.
    pub fn chords(&self) -> &Table {
        self.keys.writer.decoder().chords()
    }

    /// The settings in force.
    pub fn settings(&self) -> &Settings {
        &self.keys.writer.document().settings
    }

    /// The bar's ranking, continued. [`Event::PickMore`] enters one of them, until another event changes the bar.
    pub fn more_suggestions(&mut self) -> Vec<String> {
        if self.bar.offers.iter().any(|offer| matches!(offer, Offer::Slot(_))) {
            let case = self.keys.case(self.response.shift);
            self.bar.more = self.keys.writer.decoder_mut().more_suggestions(case, MORE_SUGGESTIONS);
        }
        self.bar.more.iter().map(|slot| slot.written.clone()).collect()
    }

    /// The candidates for the word in progress, each with its costs.
    pub fn explain(&mut self) -> Vec<Explanation> {
        self.keys.writer.prepare(true);
        self.keys.writer.decoder_mut().explain()
    }

    /// Changes the settings. A change of `favour` replaces the decoder's parameters.
    pub fn set_settings(&mut self, settings: &Settings) {
        if settings == self.settings() {
            return;
        }
        self.keys.writer.document_mut().field = self.field().correcting_everywhere(settings.correct_everywhere);
        let before = std::mem::replace(&mut self.keys.writer.document_mut().settings, settings.clone());
        self.change_decoder(|decoder| {
            if settings.favour != before.favour {
                decoder.set_params(Params::preset(settings.favour));
            }
            apply(settings, decoder);
        });
    }

    /// Replaces the decoder's parameters, until the packs or `favour` change.
    pub fn set_params(&mut self, params: Params) {
        self.change_decoder(|decoder| decoder.set_params(params));
    }

    /// Changes the sentence model. No event ever waits for it.
    pub fn set_model(&mut self, model: Option<&Model>) {
        if model != self.keys.writer.decoder().model() {
            self.change_decoder(|decoder| decoder.set_model(model));
        }
    }

    /// Whether an answer of the sentence model may still change the bar before the next key.
    pub fn awaits_model(&self, now_ms: u64) -> bool {
        now_ms < self.settled_ms && self.keys.writer.decoder().awaits_model()
    }

    /// Shows that answer in the bar if it has come in time. A later one is used from the next letter on.
    pub fn take_model_answer(&mut self, now_ms: u64) {
        if self.awaits_model(now_ms) && self.keys.writer.decoder_mut().take_model_answer() {
            self.refresh();
        }
    }

    /// Keeps the bar as it is until the next key, because a finger has come down.
    pub fn hold_bar(&mut self) {
        self.settled_ms = 0;
    }

    /// Blocks until the sentence model has answered. Only a replay should.
    pub fn wait_for_model(&mut self) {
        self.keys.writer.decoder_mut().wait_for_model();
    }

    /// Replaces the touch habits, and makes them those that [`Engine::reset_learning`] goes back to.
    pub fn set_touch_habits(&mut self, habits: &TouchHabits) {
        self.first_habits = Some(habits.clone());
        self.change_decoder(|decoder| decoder.set_touch_habits(habits));
    }

    /// Changes the keys, as when the phone is turned.
    pub fn set_geometry(&mut self, geometry: Geometry) {
        if geometry.keys() != self.geometry().keys() {
            self.change_decoder(|decoder| decoder.set_geometry(geometry));
        }
    }

    /// Changes the languages, and keeps what has been learned.
    pub fn set_packs(&mut self, packs: Vec<Arc<Pack>>) {
        let mut new = configured(packs, self.geometry().clone(), self.settings());
        self.change_decoder(|old| {
            new.inherit(old);
            *old = new;
        });
    }

    /// Replaces all that is known of the person: learned words, shortcuts and addresses.
    pub fn set_user_data(&mut self, user: &UserData) {
        let mut other = user.clone();
        let learned = std::mem::take(&mut other.learned);
        self.keys.writer.shortcuts = std::mem::take(&mut other.shortcuts);
        self.keys.addresses.known = std::mem::take(&mut other.emails);
        self.other_data = other;
        self.change_decoder(|decoder| decoder.set_learned(&learned));
    }

    /// Forgets learned words, touch habits and addresses, and keeps shortcuts.
    pub fn reset_learning(&mut self) {
        let habits = self.first_habits.clone();
        self.keys.addresses.known = Default::default();
        self.change_decoder(|decoder| {
            decoder.reset_learning();
            habits.iter().for_each(|habits| decoder.set_touch_habits(habits));
        });
    }

    /// All that is known of the person, to be saved.
    pub fn user_data(&self) -> UserData {
        let mut user = self.other_data.clone();
        user.learned = self.keys.writer.decoder().learned();
        user.shortcuts = self.keys.writer.shortcuts.clone();
        user.emails = self.keys.addresses.known.clone();
        user
    }

    /// Whether [`Engine::user_data`] has changed since this was last asked.
    pub fn take_unsaved(&mut self) -> bool {
        self.keys.writer.decoder_mut().take_unsaved() | std::mem::take(&mut self.keys.addresses.unsaved)
    }

    /// Makes a change that the touches of the word in progress predate, and reads it back from its letters.
    fn change_decoder(&mut self, change: impl FnOnce(&mut Decoder)) {
        self.keys.writer.leave_word();
        change(self.keys.writer.decoder_mut());
        self.keys.writer.revisit();
        if !self.mirror().before().is_empty() || self.mirror().reaches_start() {
            self.refresh();
        }
    }
}

fn configured(packs: Vec<Arc<Pack>>, geometry: Geometry, settings: &Settings) -> Decoder {
    let mut decoder = Decoder::new(packs, geometry);
    decoder.set_params(Params::preset(settings.favour));
    apply(settings, &mut decoder);
    decoder
}

fn apply(settings: &Settings, decoder: &mut Decoder) {
    decoder.set_mode(settings.mode);
    decoder.set_strength(settings.strength);
    decoder.set_allow_offensive(settings.allow_offensive);
}
