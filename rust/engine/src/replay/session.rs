//! An engine joined to a text field, as the Android service joins it to an app.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use deft_decoder::Mode;

use super::TextField;
use crate::{Engine, Event, Field, Response, Selection, Shift, Surroundings};

/// The ways in which an editor misbehaves. By default it does not.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Quirks {
    /// Cursor reports arrive this many keys late.
    pub late_by: usize,
    /// Every read of the text fails.
    pub null_reads: bool,
    /// The app sets its text anew after every change, which drops any composing region and restarts
    /// input with the cursor that the field had when it was opened.
    pub restarts: bool,
}

/// An [`Engine`] typing into a [`TextField`].
pub struct Session {
    engine: Engine,
    text: TextField,
    quirks: Quirks,
    opened_at: Selection,
    /// Cursor reports on their way, each with the key count at which it arrives.
    reports: VecDeque<(usize, Selection)>,
    keys: usize,
    pub(super) now_ms: u64,
    /// The time spent waiting for the sentence model, which a phone never does.
    pub(super) waited: Duration,
}

impl Session {
    /// Joins `engine` to an empty field of ordinary text.
    pub fn new(engine: Engine) -> Self {
        let mut session = Self {
            engine,
            text: TextField::default(),
            quirks: Quirks::default(),
            opened_at: Selection::cursor(0),
            reports: VecDeque::new(),
            keys: 0,
            now_ms: 0,
            waited: Duration::ZERO,
        };
        session.start(Field::default());
        session
    }

    /// The engine.
    pub fn engine(&self) -> &Engine {
        &self.engine
    }

    /// The engine, to change its settings or data.
    pub fn engine_mut(&mut self) -> &mut Engine {
        &mut self.engine
    }

    /// The field.
    pub fn text(&self) -> &TextField {
        &self.text
    }

    /// What the keyboard shows.
    pub fn response(&self) -> &Response {
        self.engine.response()
    }

    /// Makes the editor misbehave from now on.
    pub fn set_quirks(&mut self, quirks: Quirks) {
        self.quirks = quirks;
    }

    /// Lets time pass.
    pub fn wait(&mut self, ms: u64) {
        self.now_ms = self.now_ms.saturating_add(ms);
    }

    /// Leaves the field and starts typing in another.
    pub fn open(&mut self, field: Field, text: TextField) {
        self.close();
        self.opened_at = text.selection();
        self.text = text;
        self.start(field);
    }

    /// Leaves the field.
    pub fn close(&mut self) {
        self.reports.clear();
        self.engine.handle(Event::Finish, self.now_ms);
    }

    /// Restarts input in the same field, as turning the phone does: the cursor given is stale.
    pub fn restart(&mut self) {
        self.start(self.engine.field());
    }

    fn start(&mut self, field: Field) {
        self.exchange(Event::Start { field, selection: Some(self.opened_at), text: self.read() });
    }

    /// Sends a key or a gesture, and applies its edits.
    pub fn send(&mut self, event: Event) {
        self.keys += 1;
        self.exchange(event);
        if self.quirks.restarts {
            self.restart();
        }
        self.deliver_reports(self.keys);
    }

    /// Types exactly `c`: with a tap on the centre of its key if it has one, shifted for a capital.
    pub fn type_char(&mut self, c: char) {
        let lower = self.engine.rules().to_lower(c);
        let has_keys = matches!(self.engine.settings().mode, Mode::Tap | Mode::Elastic);
        let key = self.engine.geometry().key(lower).filter(|_| has_keys && c != ' ');
        let Some(tap) = key.map(|key| Event::Tap(key.centre())) else {
            return self.send(Event::Char(c));
        };
        let shifts = lower != c && self.response().shift == Shift::Off;
        if shifts {
            self.exchange(Event::HoldShift(true));
        }
        self.send(tap);
        if shifts {
            self.exchange(Event::HoldShift(false));
        }
    }

    /// Taps the suggestion or emoji `text`, in any letter case. Returns whether it was shown.
    pub fn pick(&mut self, text: &str) -> bool {
        let (response, rules) = (self.response(), self.engine.rules());
        let lower = |c| rules.to_lower(c);
        let mut shown = response.bar.iter().map(|suggestion| suggestion.text.as_str());
        let index = shown.clone().position(|shown| shown == text);
        let index = index.or_else(|| shown.position(|shown| shown.chars().map(lower).eq(text.chars().map(lower))));
        let event = index.map(Event::Pick).or((response.emoji == Some(text)).then_some(Event::PickEmoji));
        event.map(|event| self.send(event)).is_some()
    }

    /// Changes the text or the cursor behind the keyboard's back, as the app or a finger does.
    pub fn change<T>(&mut self, change: impl FnOnce(&mut TextField) -> T) -> T {
        let selection = self.text.selection();
        let result = change(&mut self.text);
        self.report_if_moved(selection);
        self.deliver_reports(self.keys);
        result
    }

    /// Lets a late editor catch up.
    pub fn settle(&mut self) {
        self.deliver_reports(usize::MAX);
    }

    fn read(&self) -> Surroundings {
        if self.quirks.null_reads { Surroundings::default() } else { self.text.surroundings() }
    }

    /// One event and all that its response asks for.
    fn exchange(&mut self, event: Event) {
        let selection = self.text.selection();
        let response = self.engine.handle(event, self.now_ms);
        if !self.quirks.null_reads && !self.text.parts()[0].ends_with(&response.expects) {
            return self.exchange(Event::Mismatch(self.read()));
        }
        response.edits.iter().for_each(|edit| self.text.apply(edit));
        let (reread, wants_selection) = (response.reread, response.wants_selection);
        self.report_if_moved(selection);
        if reread {
            self.exchange(Event::Surroundings(self.read()));
        } else if wants_selection && !self.quirks.null_reads {
            self.exchange(Event::SelectedText(self.text.parts()[1].to_owned()));
        }
        if self.engine.awaits_model(self.now_ms) {
            let started = Instant::now();
            self.engine.wait_for_model();
            self.waited += started.elapsed();
            self.engine.take_model_answer(self.now_ms);
        }
    }

    fn report_if_moved(&mut self, from: Selection) {
        if self.text.selection() != from {
            self.reports.push_back((self.keys + self.quirks.late_by, self.text.selection()));
        }
    }

    fn deliver_reports(&mut self, keys: usize) {
        while let Some(&(_, selection)) = self.reports.front().filter(|report| report.0 <= keys) {
            self.reports.pop_front();
            self.exchange(Event::Selection(selection));
        }
    }
}
