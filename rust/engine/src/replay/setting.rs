//! Changing one setting by name.

use serde_json::Value;

use super::ReadError;
use crate::settings::Settings;

/// `settings` with one change, written `name=value` as in `strength=mild` or `glide=false`.
pub fn with_setting(settings: &Settings, change: &str) -> Result<Settings, ReadError> {
    let error = |cause: String| ReadError { position: None, cause };
    let (name, value) = change.split_once('=').ok_or_else(|| error("expected NAME=VALUE".into()))?;
    let Ok(Value::Object(mut all)) = serde_json::to_value(settings) else {
        unreachable!("settings are a struct of plain values");
    };
    let (name, value) = (name.trim(), value.trim());
    let Some(slot) = all.get_mut(name) else {
        let names: Vec<&str> = all.keys().map(String::as_str).collect();
        return Err(error(format!("there is no such setting; choose from {}", names.join(", "))));
    };
    *slot = serde_json::from_str(value).unwrap_or_else(|_| value.into());
    serde_json::from_value(Value::Object(all)).map(Settings::bounded).map_err(|cause| error(cause.to_string()))
}
