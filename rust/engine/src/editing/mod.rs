//! The editing state machine. Each file adds one job to [`Engine`].

mod addresses;
mod bar;
mod capitals;
mod correction;
mod cursor;
mod gliding;
mod keys;
mod mirror;
mod modes;
mod sentence;
mod spacing;
mod sync;
pub(crate) mod text;
mod undo;
mod word;

use std::collections::VecDeque;
use std::sync::Arc;

use deft_decoder::{Decoder, Explanation, Geometry, Learned, Mode, Params, TouchHabits};
use deft_lexicon::{Pack, Rules};

use self::capitals::ShiftKey;
use self::correction::Previous;
use self::mirror::Mirror;
use self::sync::Attempt;
use self::undo::Undo;
use self::word::Word;
use crate::settings::Settings;
use crate::user_data::UserData;
use crate::{Event, Field, FieldKind, Response, Shift, Suggestion};

/// The keyboard's state for one text field at a time.
pub struct Engine {
    decoder: Decoder,
    geometry: Geometry,
    has_packs: bool,
    settings: Settings,
    /// Shortcuts and addresses. Learned words live in the decoder.
    user: UserData,
    unsaved: bool,
    /// The touch model that learning starts from.
    first_habits: Option<TouchHabits>,

    field: Field,
    mirror: Mirror,
    shift_key: ShiftKey,
    modes: modes::ModeState,
    /// Words whose correction was refused in this field, in small letters.
    refusals: VecDeque<String>,
    /// The latest corrections in this field: the word entered, and the letters typed for it.
    corrections: VecDeque<(String, String)>,

    word: Option<Word>,
    /// Whether the decoder has been told of the word that starts at the cursor.
    prepared: bool,
    previous: Option<Previous>,
    undo: Option<Undo>,
    attempt: Option<Attempt>,
    /// Whether a space is owed before the next word.
    space_pending: bool,
    /// Whether the text since the last space was typed here, and not merely found.
    token_typed: bool,
    /// Whether that text starts with an automatic capital.
    token_capitalised: bool,
    /// Whether the current key has typed a space.
    typed_space: bool,
    /// When the last key was pressed, if it typed a space.
    space_ms: Option<u64>,
    now_ms: u64,

    /// The bar before capitals are applied, slot for slot.
    offers: Vec<Suggestion>,
    bar_stale: bool,
    response: Response,
}

impl Engine {
    /// An engine with default settings for up to three languages. With none, letters still type.
    pub fn new(packs: Vec<Arc<Pack>>, geometry: Geometry) -> Self {
        let mut engine = Self {
            has_packs: !packs.is_empty(),
            decoder: Decoder::new(packs, geometry.clone()),
            geometry,
            settings: Settings::default(),
            user: UserData::default(),
            unsaved: false,
            first_habits: None,
            field: Field::default(),
            mirror: Mirror::default(),
            shift_key: ShiftKey::default(),
            modes: modes::ModeState::default(),
            refusals: VecDeque::new(),
            corrections: VecDeque::new(),
            word: None,
            prepared: false,
            previous: None,
            undo: None,
            attempt: None,
            space_pending: false,
            token_typed: false,
            token_capitalised: false,
            typed_space: false,
            space_ms: None,
            now_ms: 0,
            offers: Vec::new(),
            bar_stale: true,
            response: Response::default(),
        };
        engine.configure_decoder();
        engine
    }

    /// Acts on one event. `now_ms` is any clock that does not run backward.
    pub fn handle(&mut self, event: Event, now_ms: u64) -> &Response {
        self.now_ms = now_ms;
        self.begin_event(&event);
        let shift_key = self.shift_key;
        let is_retry = matches!(event, Event::Mismatch(_));
        match &event {
            Event::Start { field, selection, text } => self.start(*field, *selection, text),
            Event::Finish => self.finish(),
            Event::Selection(_) if self.field.kind() == FieldKind::Terminal => {}
            Event::Selection(selection) => self.mirror.report(*selection, now_ms),
            Event::Surroundings(text) => self.read(text),
            Event::Mismatch(text) => self.retry(text),
            Event::Gliding(stroke) if self.settings.mode == Mode::Tap => {
                self.response.preview = self.preview(&gliding::thinned(stroke));
            }
            key => self.act(key),
        }
        self.mirror.deliver(&mut self.response, now_ms);
        // Text that has left the window cannot be taken back.
        self.undo.take_if(|undo| !self.mirror.before().ends_with(&undo.entered));
        if self.field.kind() == FieldKind::Terminal {
            // What a terminal shows is not what it was sent, so nothing is assumed of its text.
            self.forget_position();
            self.mirror.lose_text();
            self.response.reread = false;
        }
        if is_retry {
            self.response.expects.clear();
        }
        if event == Event::Finish {
            self.offers.clear();
            self.response = Response::default();
        } else if !matches!(event, Event::Selection(_) | Event::Gliding(_)) {
            self.refresh();
        }
        self.attempt = (!self.response.expects.is_empty()).then_some(Attempt { event, shift_key });
        &self.response
    }

    /// Acts on something that the person did.
    fn act(&mut self, key: &Event) {
        self.response.preview = None;
        match key {
            Event::Tap(point) => self.tap_in_mode(*point),
            Event::Stroke(stroke) => self.stroke_in_mode(&gliding::thinned(stroke)),
            Event::Chord(pads) => self.chord(*pads),
            Event::Char(' ') if self.settings.mode == Mode::Relative => self.end_word_aloud(),
            Event::DeleteWords(1) if self.settings.mode == Mode::Relative => self.delete_word_aloud(),
            Event::Char(c) => self.character(*c, self.shift()),
            Event::HardwareKey(c) => {
                self.space_ms = None;
                self.character(*c, Shift::Off);
                if let Some(word) = &mut self.word {
                    word.prose &= self.settings.correct_hardware_keys;
                }
            }
            Event::Text(text) => {
                self.text(text);
                self.token_typed = false;
                self.revisit();
            }
            Event::Backspace => {
                self.shift_key.spend();
                self.backspace();
            }
            Event::Enter => self.enter(),
            Event::Shift => self.shift_key.press(self.shift(), self.now_ms),
            Event::CapsLock => self.shift_key.lock(),
            Event::HoldShift(held) => self.shift_key.hold(*held),
            Event::Pick(index) => self.pick(*index),
            Event::PickEmoji => self.pick_emoji(),
            Event::Forget(index) => self.forget(*index),
            Event::MoveCursor(by) => self.move_cursor(*by),
            Event::DeleteWords(count) => self.delete_words(*count),
            _ => {}
        }
        self.space_ms = std::mem::take(&mut self.typed_space).then_some(self.now_ms);
    }

    /// Brings the state that is drawn up to date.
    fn refresh(&mut self) {
        let shift = self.shift();
        self.refresh_bar(shift != self.response.shift);
        self.response.shift = shift;
    }

    /// The answer to the last event, with the bar as any change of settings has left it.
    pub fn response(&self) -> &Response {
        &self.response
    }

    /// The field being typed in.
    pub fn field(&self) -> Field {
        self.field
    }

    /// The keys that taps are measured against.
    pub fn geometry(&self) -> &Geometry {
        &self.geometry
    }

    /// The rules of the language being typed.
    pub fn rules(&self) -> &Rules {
        self.decoder.rules()
    }

    /// The settings in force.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Changes the settings. A change of `favour` replaces the decoder's parameters.
    pub fn set_settings(&mut self, settings: &Settings) {
        if *settings == self.settings {
            return;
        }
        if settings.favour != self.settings.favour {
            self.decoder.set_params(Params::preset(settings.favour));
        }
        self.settings = settings.clone();
        self.apply_settings();
        self.restart_word();
    }

    /// Replaces the decoder's parameters, until the packs or `favour` change.
    pub fn set_params(&mut self, params: Params) {
        self.decoder.set_params(params);
        self.restart_word();
    }

    /// Replaces the touch habits, and makes them those that [`Engine::reset_learning`] goes back to.
    pub fn set_touch_habits(&mut self, habits: &TouchHabits) {
        self.decoder.set_touch_habits(habits);
        self.first_habits = Some(habits.clone());
        self.restart_word();
    }

    /// The candidates for the word in progress, each with its costs.
    pub fn explain(&mut self) -> Vec<Explanation> {
        self.prepare();
        self.decoder.explain()
    }

    /// Changes the keys, as when the phone is turned.
    pub fn set_geometry(&mut self, geometry: Geometry) {
        if geometry.keys() != self.geometry.keys() {
            self.decoder.set_geometry(geometry.clone());
            self.geometry = geometry;
            self.restart_word();
        }
    }

    /// Changes the languages, and keeps what has been learned.
    pub fn set_packs(&mut self, packs: Vec<Arc<Pack>>) {
        let learned = self.decoder.learned();
        self.has_packs = !packs.is_empty();
        self.decoder = Decoder::new(packs, self.geometry.clone());
        self.configure_decoder();
        self.decoder.set_learned(&learned);
        self.restart_word();
    }

    /// Replaces all that is known of the person: learned words, shortcuts and addresses.
    pub fn set_user_data(&mut self, user: &UserData) {
        self.decoder.set_learned(&user.learned);
        self.user = user.clone();
        self.user.learned = Learned::default();
        self.refusals.clear();
        self.restart_word();
    }

    /// Forgets learned words, touch habits and addresses, and keeps shortcuts.
    pub fn reset_learning(&mut self) {
        self.decoder.reset_learning();
        if let Some(habits) = &self.first_habits {
            self.decoder.set_touch_habits(habits);
        }
        self.user.emails = Default::default();
        self.refusals.clear();
        self.restart_word();
    }

    /// All that is known of the person, to be saved.
    pub fn user_data(&self) -> UserData {
        let mut user = self.user.clone();
        user.learned = self.decoder.learned();
        user
    }

    /// Whether [`Engine::user_data`] has changed since this was last asked.
    pub fn take_unsaved(&mut self) -> bool {
        std::mem::take(&mut self.unsaved)
    }

    fn configure_decoder(&mut self) {
        self.decoder.set_params(Params::preset(self.settings.favour));
        self.apply_settings();
    }

    fn apply_settings(&mut self) {
        self.decoder.set_mode(self.settings.mode);
        self.decoder.set_strength(self.settings.strength);
        self.decoder.set_allow_offensive(self.settings.allow_offensive);
    }

    /// Reads the word in progress back from its letters, after a change that its touches predate.
    fn restart_word(&mut self) {
        self.drop_word();
        self.previous = None;
        self.undo = None;
        self.revisit();
        if !self.mirror.before().is_empty() || self.mirror.reaches_start() {
            self.refresh();
        }
    }
}
