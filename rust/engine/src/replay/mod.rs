//! The keyboard driven from outside: recorded typing replayed into a text field in memory.

mod layout;
mod session;
mod setting;
mod text_field;
mod trial;

use std::fmt;
use std::time::Instant;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use self::layout::parse_layout;
pub use self::session::{Quirks, Session};
pub use self::setting::with_setting;
pub use self::text_field::TextField;
pub use self::trial::{Action, Trial};
use crate::{Engine, Event, Selection};

/// The time between touches that have none of their own: five keys a second.
const TOUCH_INTERVAL_MS: u64 = 200;

/// Why a trial or a layout could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct ReadError {
    /// The line and column within the text given, from 1, if the fault lies at one place.
    pub position: Option<(usize, usize)>,
    /// What is wrong.
    pub cause: String,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some((line, column)) = self.position {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.cause)
    }
}

/// The line and column of what follows `text`.
fn position_after(text: &str) -> (usize, usize) {
    let mut lines = text.rsplit('\n');
    let column = lines.next().unwrap_or_default().len() + 1;
    (lines.count() + 1, column)
}

/// Reads a JSON object, after any byte-order mark.
fn from_json<T: DeserializeOwned>(text: &str) -> Result<T, ReadError> {
    let text = text.trim_start_matches('\u{feff}');
    let content = text.trim_start();
    if !content.starts_with('{') {
        let position = Some(position_after(&text[..text.len() - content.len()]));
        return Err(ReadError { position, cause: "expected a JSON object, which starts with `{`".into() });
    }
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        ReadError { position: Some((error.line(), error.column())), cause: cause.to_owned() }
    })
}

/// Why a touch could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TouchError {
    /// The bar does not hold the word to pick.
    #[error("the suggestion to pick is not shown")]
    NotShown,
    /// The cursor cannot be put at that offset.
    #[error("the cursor offset is past the end of the text or inside a character")]
    Offset,
}

/// Why a trial stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("touch {touch}: {cause}")]
#[non_exhaustive]
pub struct TrialError {
    /// Which touch, from 1.
    pub touch: usize,
    /// What was wrong with it.
    pub cause: TouchError,
}

/// What came of a trial.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The whole field after the last touch.
    pub text: String,
    /// The bar before the first touch, then after each.
    pub strips: Vec<Vec<String>>,
    /// The engine's time for each touch, in microseconds.
    pub micros: Vec<u64>,
}

/// Replays trials one after another on one engine.
pub struct Replay {
    session: Session,
    /// The typist of the last trial; `None` before the first.
    user: Option<Option<String>>,
    one_user: bool,
}

impl Replay {
    /// Replays on `engine` as it is set up. Learning starts afresh whenever the user changes.
    pub fn new(engine: Engine) -> Self {
        Self { session: Session::new(engine), user: None, one_user: false }
    }

    /// Treats all trials as one person's, whatever their `user`.
    #[must_use]
    pub fn as_one_user(mut self) -> Self {
        self.one_user = true;
        self
    }

    /// The engine, to change its parameters or to save what it has learned.
    pub fn engine_mut(&mut self) -> &mut Engine {
        self.session.engine_mut()
    }

    /// Types `trial` into a new field.
    pub fn run(&mut self, trial: &Trial) -> Result<Outcome, TrialError> {
        let last_user = self.user.replace(trial.user.clone());
        if !self.one_user && last_user.is_some_and(|user| user != trial.user) {
            self.session.engine_mut().reset_learning();
        }
        self.session.open(trial.field, TextField::new(&trial.context));
        let outcome = self.touch_all(&trial.touches);
        self.session.close();
        outcome
    }

    fn touch_all(&mut self, touches: &[Action]) -> Result<Outcome, TrialError> {
        let session = &mut self.session;
        let strip = |session: &Session| session.response().bar.iter().map(|shown| shown.text.clone()).collect();
        let mut strips = Vec::with_capacity(touches.len() + 1);
        let mut micros = Vec::with_capacity(touches.len());
        strips.push(strip(session));
        // Each trial has a clock of its own.
        session.now_ms = 0;
        for (index, touch) in touches.iter().enumerate() {
            let (started, waited) = (Instant::now(), session.waited);
            session.touch(touch).map_err(|cause| TrialError { touch: index + 1, cause })?;
            micros.push(started.elapsed().saturating_sub(session.waited - waited).as_micros() as u64);
            strips.push(strip(session));
        }
        Ok(Outcome { text: session.text().text(), strips, micros })
    }
}

impl Session {
    /// Makes one touch of a trial, at its own time or 200 ms after the one before.
    pub fn touch(&mut self, touch: &Action) -> Result<(), TouchError> {
        self.wait(match touch {
            Action::Tap(_, Some(ms)) => ms.saturating_sub(self.now_ms),
            Action::Stroke(points) => TOUCH_INTERVAL_MS + points.last().map_or(0, |last| u64::from(last.ms)),
            _ => TOUCH_INTERVAL_MS,
        });
        match touch {
            Action::Tap(point, _) => self.send(Event::Tap(*point)),
            Action::Stroke(points) => self.send(Event::Stroke(points.clone())),
            Action::Char(c) => self.type_char(*c),
            Action::Cluster(text) => self.send(Event::Text(text.clone())),
            Action::Backspace => self.send(Event::Backspace),
            Action::Enter => self.send(Event::Enter),
            Action::Shift => self.send(Event::Shift),
            Action::Chord(pads) => self.send(Event::Chord(*pads)),
            Action::Pick(text) => return self.pick(text).then_some(()).ok_or(TouchError::NotShown),
            Action::Cursor(at) => {
                let moved = self.change(|text| text.select(Selection::cursor(*at)));
                return moved.then_some(()).ok_or(TouchError::Offset);
            }
        }
        Ok(())
    }
}
