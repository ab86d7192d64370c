//! Reading a layout file: the keys that recorded touches were aimed at.

use deft_decoder::{Geometry, GeometryError, Key};
use serde::Deserialize;

use super::{ReadError, from_json, position_after};

#[derive(Deserialize)]
#[serde(expecting = "a layout with a list of keys")]
struct Layout {
    keys: Vec<LayoutKey>,
}

#[derive(Deserialize)]
#[serde(expecting = "a key with label, x, y, w and h")]
struct LayoutKey {
    label: char,
    x: f32,
    y: f32,
    w: f32,
    h: f32,
}

/// Reads `{"keys":[{"label":"q","x":54,"y":80,"w":108,"h":160},…]}`, where `x` and `y` are a key's
/// centre. A capital label stands for its letter.
pub fn parse_layout(json: &str) -> Result<Geometry, ReadError> {
    let layout: Layout = from_json(json)?;
    let keys = layout.keys.into_iter().map(|LayoutKey { label, x, y, w, h }| {
        let label = label.to_lowercase().next().unwrap_or(label);
        Key { label, x, y, w, h }
    });
    Geometry::new(keys.collect()).map_err(|error| {
        let label = match error {
            GeometryError::BadKey(key) | GeometryError::Repeated(key) => json.match_indices("\"label\"").nth(key - 1),
            _ => None,
        };
        ReadError { position: label.map(|(at, _)| position_after(&json[..at])), cause: error.to_string() }
    })
}
