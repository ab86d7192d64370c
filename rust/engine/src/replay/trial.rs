//! Reading a trial: one line of JSON.

use std::fmt;

use deft_decoder::{Point, StrokePoint};
use serde::Deserialize;
use serde::de::{self, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use unicode_segmentation::UnicodeSegmentation;

use super::{ReadError, from_json};
use crate::Field;

/// Pads of the chord keyboard, numbered from 1.
const PADS: u8 = 5;

/// One piece of recorded typing. Other fields of its line are ignored.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(expecting = "a trial such as {\"touches\":[\"h\",\"i\"]}")]
#[non_exhaustive]
pub struct Trial {
    /// Who typed it. Learning starts afresh when this changes.
    #[serde(default, deserialize_with = "user")]
    pub user: Option<String>,
    /// Text already in the field, with the cursor at its end.
    #[serde(default, deserialize_with = "null_as_default")]
    pub context: String,
    /// The kind of field.
    #[serde(default, deserialize_with = "field")]
    pub field: Field,
    /// What the person did.
    pub touches: Vec<Action>,
}

impl Trial {
    /// Reads one line of a trials file.
    pub fn parse(line: &str) -> Result<Self, ReadError> {
        from_json(line)
    }
}

/// One entry of a trial's `touches`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Action {
    /// A tap, and its time in milliseconds if it was recorded.
    Tap(Point, Option<u64>),
    /// One finger down, moved and lifted.
    Stroke(Vec<StrokePoint>),
    /// This character, entered exactly.
    Char(char),
    /// One character of several code points, such as a flag.
    Cluster(String),
    /// The backspace key.
    Backspace,
    /// The enter key.
    Enter,
    /// The shift key.
    Shift,
    /// A tap on this suggestion.
    Pick(String),
    /// Pads pressed together; bit 0 is pad 1.
    Chord(u8),
    /// The cursor is put at this UTF-16 offset.
    Cursor(u32),
}

impl From<char> for Action {
    /// The character itself, or the key that it pictures.
    fn from(c: char) -> Self {
        match c {
            '⌫' => Self::Backspace,
            '⏎' => Self::Enter,
            '⇧' => Self::Shift,
            c => Self::Char(c),
        }
    }
}

fn null_as_default<'de, D: Deserializer<'de>>(json: D) -> Result<String, D::Error> {
    Ok(Option::deserialize(json)?.unwrap_or_default())
}

/// Typists are often numbered, so any JSON value names one.
fn user<'de, D: Deserializer<'de>>(json: D) -> Result<Option<String>, D::Error> {
    let user = Option::<serde_json::Value>::deserialize(json)?;
    Ok(user.map(|user| user.as_str().map_or_else(|| user.to_string(), str::to_owned)))
}

fn field<'de, D: Deserializer<'de>>(json: D) -> Result<Field, D::Error> {
    json.deserialize_any(FieldVisitor)
}

/// The members of an `EditorInfo`. Flags may be written with or without a sign.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct EditorInfo {
    input_type: i64,
    ime_options: Option<i64>,
    action_id: Option<i32>,
    #[serde(alias = "packageName")]
    package: Option<String>,
}

struct FieldVisitor;

impl<'de> Visitor<'de> for FieldVisitor {
    type Value = Field;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a field: its name, or an object with inputType, imeOptions and package")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Field, E> {
        Ok(Field::default())
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Field, E> {
        let unknown = || E::custom(format_args!("unknown field `{name}`, expected one of {}", Field::NAMES.join(", ")));
        Field::named(name).ok_or_else(unknown)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Field, A::Error> {
        let info = EditorInfo::deserialize(de::value::MapAccessDeserializer::new(map))?;
        let flags = |name: &str, value: i64| -> Result<i32, A::Error> {
            let bits = i32::try_from(value).ok().or_else(|| u32::try_from(value).ok().map(u32::cast_signed));
            bits.ok_or_else(|| de::Error::custom(format_args!("`{name}` has more than 32 bits")))
        };
        let (input_type, ime_options) =
            (flags("inputType", info.input_type)?, flags("imeOptions", info.ime_options.unwrap_or(0))?);
        // An `EditorInfo` with no action of its own has an `actionId` of 0.
        Ok(Field::from_app(
            &info.package.unwrap_or_default(),
            input_type,
            ime_options,
            info.action_id.filter(|&id| id != 0),
        ))
    }
}

/// Reads `[x,y]` or `[x,y,ms]`.
fn timed_point<'de, A: SeqAccess<'de>>(mut numbers: A) -> Result<(Point, Option<u64>), A::Error> {
    let shape = || de::Error::custom("a point is [x,y] or [x,y,ms]");
    let x = numbers.next_element()?.ok_or_else(shape)?;
    let y = numbers.next_element()?.ok_or_else(shape)?;
    let ms = numbers.next_element::<f64>()?;
    if ms.is_some() && numbers.next_element::<IgnoredAny>()?.is_some() {
        return Err(shape());
    }
    Ok((Point { x, y }, ms.map(|ms| ms as u64)))
}

impl<'de> Deserialize<'de> for Action {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_any(ActionVisitor)
    }
}

struct ActionVisitor;

impl<'de> Visitor<'de> for ActionVisitor {
    type Value = Action;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a touch: [x,y], one character, or an object with stroke, pick, chord or cursor")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, numbers: A) -> Result<Action, A::Error> {
        timed_point(numbers).map(|(point, ms)| Action::Tap(point, ms))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Action, E> {
        let mut chars = text.chars();
        match (chars.next(), chars.next()) {
            (Some(c), None) => Ok(c.into()),
            _ if text.graphemes(true).count() == 1 => Ok(Action::Cluster(text.to_owned())),
            _ => Err(E::custom("a touch given as text is exactly one character")),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Action, A::Error> {
        let action = match map.next_key::<String>()?.as_deref() {
            Some("stroke") => stroke(map.next_value()?),
            Some("pick") => Ok(Action::Pick(map.next_value()?)),
            Some("chord") => chord(&map.next_value::<Vec<u8>>()?),
            Some("cursor") => Ok(Action::Cursor(map.next_value()?)),
            _ => Err("a touch given as an object is a stroke, pick, chord or cursor"),
        };
        let action = action.map_err(de::Error::custom)?;
        match map.next_key::<IgnoredAny>()? {
            None => Ok(action),
            Some(_) => Err(de::Error::custom("a touch given as an object has one field")),
        }
    }
}

#[derive(Deserialize)]
#[serde(expecting = "a point of a stroke: [x,y,ms]")]
struct TimedPoint(f32, f32, f64);

fn stroke(samples: Vec<TimedPoint>) -> Result<Action, &'static str> {
    let start_ms = samples.first().ok_or("a stroke has at least one point")?.2;
    let point = |TimedPoint(x, y, ms)| StrokePoint { point: Point { x, y }, ms: (ms - start_ms) as u32 };
    Ok(Action::Stroke(samples.into_iter().map(point).collect()))
}

fn chord(pads: &[u8]) -> Result<Action, &'static str> {
    if pads.is_empty() || !pads.iter().all(|pad| (1..=PADS).contains(pad)) {
        return Err("a chord is one or more of the pads 1 to 5");
    }
    Ok(Action::Chord(pads.iter().fold(0, |bits, pad| bits | 1 << (pad - 1))))
}
