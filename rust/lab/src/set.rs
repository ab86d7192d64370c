//! A set: recorded typing, with the text that was meant and the keys that it was typed on.

use std::ops::Range;

use deft_decoder::{Geometry, Key, Mode};
use deft_engine::replay::Trial;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use crate::score::Answer;

/// The longest intended text of a trial, in characters. Aligning takes time and memory that grow
/// with the square of the length.
pub(crate) const MAX_TEXT_CHARS: usize = 2000;
/// The most touches in a trial, for the same reason.
const MAX_TOUCHES: usize = 2 * MAX_TEXT_CHARS;

/// What is wrong with a file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", .line.map(|line| format!("line {line}: ")).unwrap_or_default())]
#[non_exhaustive]
pub struct InputError {
    /// The line, counted from 1, if the fault lies in one.
    pub line: Option<usize>,
    /// What is wrong.
    pub cause: String,
}

impl InputError {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into() }
    }
}

/// Reads a JSON object.
pub(crate) fn from_json<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    if !text.trim_start().starts_with('{') {
        let line = Some(text.lines().take_while(|line| line.trim().is_empty()).count() + 1);
        return Err(InputError { line, cause: "expected a JSON object, which starts with `{`".into() });
    }
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        InputError { line: Some(error.line()), cause: format!("{cause} (column {})", error.column()) }
    })
}

/// Reads a JSON object that has a `version`, unless that is above `newest`.
pub(crate) fn from_versioned_json<T: DeserializeOwned>(text: &str, newest: u32) -> Result<T, InputError> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }
    match from_json::<Versioned>(text)?.version {
        version if version > newest => {
            Err(InputError::new(format!("it has version {version} and needs a newer Deft; this one reads {newest}")))
        }
        _ => from_json(text),
    }
}

/// A set's `options.json`: how it was typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The way of typing.
    pub mode: Mode,
    /// Language codes, parted by commas.
    pub lang: String,
}

impl Default for Options {
    fn default() -> Self {
        Self { mode: Mode::Tap, lang: "en".into() }
    }
}

impl Options {
    /// Reads `{"mode":"tap","lang":"en"}`.
    pub fn parse(json: &str) -> Result<Self, InputError> {
        from_json(json)
    }
}

/// A set's `layout.json`.
pub fn write_layout(geometry: &Geometry) -> String {
    #[derive(Serialize)]
    struct Layout<'a> {
        width: f32,
        height: f32,
        keys: &'a [Key],
    }
    let keys = geometry.keys();
    let reach = |edge: fn(&Key) -> f32| keys.iter().map(edge).fold(0.0, f32::max);
    let layout = Layout { width: reach(|key| key.x + key.w / 2.0), height: reach(|key| key.y + key.h / 2.0), keys };
    serde_json::to_string(&layout).expect("a layout is plain data") + "\n"
}

/// What a set adds to a trial.
#[derive(Deserialize)]
struct Labels {
    text: String,
    starts: Option<Vec<usize>>,
}

/// One line of a set.
#[derive(Clone, Debug)]
pub(crate) struct Recording {
    pub(crate) line: usize,
    pub(crate) trial: Trial,
    pub(crate) answer: Answer,
}

impl Recording {
    fn parse(line: usize, json: &str, geometry: &Geometry) -> Result<Self, String> {
        let trial = Trial::parse(json).map_err(|error| match error.position {
            Some((_, column)) => format!("{} (column {column})", error.cause),
            None => error.cause,
        })?;
        let Labels { text, starts } = from_json(json).map_err(|error| error.cause)?;
        let text: String = text.nfc().collect();
        if text.chars().count() > MAX_TEXT_CHARS || trial.touches.len() > MAX_TOUCHES {
            return Err(format!("a trial has at most {MAX_TEXT_CHARS} characters and {MAX_TOUCHES} touches; split it"));
        }
        let answer = Answer::new(&text, &starts.unwrap_or_default(), &trial.touches, geometry)?;
        Ok(Self { line, trial, answer })
    }

    pub(crate) fn typist(&self) -> &str {
        self.trial.user.as_deref().unwrap_or_default()
    }
}

/// Trials with their intended text, on one layout.
#[derive(Clone, Debug)]
pub struct Set {
    pub(crate) name: String,
    pub(crate) geometry: Geometry,
    pub(crate) recordings: Vec<Recording>,
    /// Tells these trials from others.
    pub(crate) checksum: u32,
}

impl Set {
    /// Reads a `trials.jsonl`: on each line a trial of `deft replay` with `text`, the intended
    /// words, and perhaps `starts`, the index of each word's first touch.
    pub fn parse(name: &str, geometry: Geometry, trials: &str) -> Result<Self, InputError> {
        let lines = (1..).zip(trials.lines()).filter(|(_, json)| !json.trim().is_empty());
        let recordings = lines.map(|(line, json)| {
            Recording::parse(line, json, &geometry).map_err(|cause| InputError { line: Some(line), cause })
        });
        let recordings = recordings.collect::<Result<Vec<_>, _>>()?;
        if recordings.is_empty() {
            return Err(InputError::new("there are no trials"));
        }
        Ok(Self { name: name.to_owned(), geometry, recordings, checksum: crc32fast::hash(trials.as_bytes()) })
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The keys.
    pub fn geometry(&self) -> &Geometry {
        &self.geometry
    }

    /// The trials, in order.
    pub fn trials(&self) -> impl Iterator<Item = &Trial> + Clone {
        self.recordings.iter().map(|recording| &recording.trial)
    }

    /// Keeps only the trials of these typists.
    pub fn keep_typists(&mut self, names: &[String]) -> Result<(), InputError> {
        if let Some(name) = names.iter().find(|name| self.recordings.iter().all(|other| other.typist() != *name)) {
            return Err(InputError::new(format!("no trial has the user `{name}`")));
        }
        self.recordings.retain(|recording| names.iter().any(|name| name == recording.typist()));
        Ok(())
    }

    /// Each run of trials by one typist. Learning starts afresh with every sitting.
    pub(crate) fn sittings(&self) -> Vec<Range<usize>> {
        let mut end = 0;
        let runs = self.recordings.chunk_by(|a, b| a.trial.user == b.trial.user);
        runs.map(|run| {
            end += run.len();
            end - run.len()..end
        })
        .collect()
    }
}
