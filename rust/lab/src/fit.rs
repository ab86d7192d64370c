//! Fitting a bivariate Gaussian to the taps meant for each key, after Goodman et al.

use std::collections::BTreeMap;

use deft_decoder::{Gaussian, Geometry, Key, Params, Point, TouchHabits};
use deft_engine::replay::Action;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::align::align;
use crate::set::{InputError, Recording, Set, from_versioned_json};
use crate::table::Table;

/// The version of a touch model file.
const VERSION: u32 = 1;
/// A tap is paired with a letter up to this distance from its key, in key sizes. Beyond it, an
/// extra tap and a dropped letter are the better account.
const REACH: f32 = 1.5;

#[derive(Serialize, Deserialize)]
struct ModelFile {
    version: u32,
    keys: TouchHabits,
}

/// A touch model as JSON.
pub fn write_touch_model(model: &TouchHabits) -> String {
    serde_json::to_string_pretty(&ModelFile { version: VERSION, keys: model.clone() }).expect("sums are plain data")
        + "\n"
}

/// Reads what [`write_touch_model`] wrote.
pub fn read_touch_model(json: &str) -> Result<TouchHabits, InputError> {
    let file: ModelFile = from_versioned_json(json, VERSION)?;
    // The decoder would leave out an impossible key without a word.
    let sums: BTreeMap<char, BTreeMap<String, f32>> =
        serde_json::from_value(json!(file.keys)).map_err(|_| InputError::new("a sum is too large"))?;
    let is_possible = |sums: &BTreeMap<String, f32>| sums.values().all(|sum| sum.abs() <= sums["taps"] * REACH * REACH);
    match sums.iter().find(|(_, sums)| !is_possible(sums)) {
        Some((key, _)) => Err(InputError::new(format!("no taps could give the sums of key `{key}`"))),
        None => Ok(file.keys),
    }
}

/// The taps of a set, each with the key that it was meant for.
pub struct LabelledTaps<'a> {
    pub(crate) set: &'a Set,
    pub(crate) taps: Vec<(&'a Key, Point)>,
    model: TouchHabits,
}

impl<'a> LabelledTaps<'a> {
    /// Aligns each trial's taps with its text. Extra taps, swapped ones and those far from their
    /// key get no label. It fails if none gets one.
    pub fn new(set: &'a Set) -> Result<Self, InputError> {
        let mut model = TouchHabits::default();
        let mut taps: Vec<_> = set.recordings.iter().flat_map(|recording| label(recording, &set.geometry)).collect();
        taps.retain(|&(key, tap)| model.add(key, tap));
        if taps.is_empty() {
            return Err(InputError::new("no tap lies near the key of its letter, so there is nothing to fit"));
        }
        Ok(Self { set, taps, model })
    }

    /// The model of these taps.
    pub fn model(&self) -> &TouchHabits {
        &self.model
    }

    /// Each key with its number of taps and the Gaussian that the decoder would use.
    fn keys(&self) -> impl Iterator<Item = (&Key, usize, Gaussian)> {
        let gaussians = self.model.gaussians(&self.set.geometry, &Params::default());
        let count = |key: &Key| self.taps.iter().filter(|(meant, _)| *meant == key).count();
        self.set.geometry.keys().iter().zip(gaussians).map(move |(key, gaussian)| (key, count(key), gaussian))
    }

    /// The offset, standard deviations and correlation of each key, in its own width and height.
    pub fn table(&self) -> Table {
        let mut table = Table::new(["key", "taps"].into_iter().chain(MEASURES));
        for (key, taps, gaussian) in self.keys() {
            let label = if key.label == ' ' { "space".into() } else { key.label.to_string() };
            table.row(
                [label, taps.to_string()].into_iter().chain(measures(&gaussian).map(|value| format!("{value:.3}"))),
            );
        }
        table
    }

    /// The same as [`table`](Self::table).
    pub fn to_json(&self) -> Value {
        let key = |(key, taps, gaussian): (&Key, usize, Gaussian)| {
            let values = measures(&gaussian).map(|value| (f64::from(value) * 1000.0).round() / 1000.0);
            let mut json: Value = MEASURES.into_iter().zip(values).collect();
            (json["key"], json["taps"]) = (json!(key.label), json!(taps));
            json
        };
        json!({"set": self.set.name, "taps": self.taps.len(), "keys": self.keys().map(key).collect::<Value>()})
    }
}

const MEASURES: [&str; 5] = ["offset_x", "offset_y", "spread_x", "spread_y", "correlation"];

fn measures(fit: &Gaussian) -> [f32; MEASURES.len()] {
    [fit.x, fit.y, fit.xx.sqrt(), fit.yy.sqrt(), fit.xy / (fit.xx * fit.yy).sqrt()]
}

fn label<'a>(recording: &Recording, geometry: &'a Geometry) -> Vec<(&'a Key, Point)> {
    let meant: Vec<char> = recording.answer.words.iter().flat_map(|word| word.chars().chain([' '])).collect();
    // A split keyboard has a space bar for each thumb.
    let nearest = |c: char, tap: Point| {
        let squared = |key: &Key| ((tap.x - key.x) / key.w).powi(2) + ((tap.y - key.y) / key.h).powi(2);
        let keys = geometry.keys().iter().filter(|key| key.label == c);
        keys.map(|key| (key, squared(key))).min_by(|a, b| a.1.total_cmp(&b.1))
    };
    let touches = &recording.trial.touches;
    let alignment = align(&meant, touches, |&c, touch| match touch {
        Action::Tap(tap, _) => nearest(c, *tap).map_or(f32::INFINITY, |(_, squared)| 2.0 * squared / REACH.powi(2)),
        Action::Char(typed) if typed.to_lowercase().eq([c]) => 0.0,
        _ => f32::INFINITY,
    });
    let pair = |(letter, touch): (usize, usize)| match touches[touch] {
        Action::Tap(tap, _) => Some((nearest(meant[letter], tap)?.0, tap)),
        _ => None,
    };
    alignment.pairs.into_iter().filter_map(pair).collect()
}
