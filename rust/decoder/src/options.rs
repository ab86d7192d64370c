//! The choices that a user makes about decoding.

use serde::{Deserialize, Serialize};

/// A way of typing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    /// Taps and glides on a visible keyboard.
    #[default]
    Tap,
    /// Taps matched as a shape (Kristensson and Zhai).
    Elastic,
    /// Taps on a blank surface (Rashid and Smith).
    Relative,
    /// Five pads pressed together (Tarniceriu et al.).
    Chord,
}

/// How readily space replaces the typed letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Strength {
    /// Never; corrections are only offered.
    Off,
    /// When the correction is far likelier.
    Mild,
    /// When the correction is likelier.
    #[default]
    Normal,
    /// Even when the correction is somewhat less likely.
    Strong,
}

/// A point on the Pareto front between correction and completion.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Favour {
    /// The most words right.
    Correction,
    /// Both, weighted equally.
    #[default]
    Balanced,
    /// The most keystrokes saved.
    Completion,
}
