//! Everything that a person can choose.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use deft_decoder::{Favour, Mode, Strength};
use serde::{Deserialize, Serialize};

use crate::format::{Document, Format, FormatError};
use crate::placement::{Form, HEIGHT_PERCENT, Placement, Posture};

/// Languages that can be switched on: the shipped twelve and as many imported ones.
const MAX_LANGUAGES: usize = 24;
/// More than there are tools.
const MAX_PINNED_TOOLS: usize = 32;
/// Shorter presses are ordinary taps; longer ones feel broken.
const LONG_PRESS_MS: RangeInclusive<u16> = 200..=800;
/// From a minute to a week.
const CLIP_MINUTES: RangeInclusive<u16> = 1..=7 * 24 * 60;
/// The five Fitzpatrick modifiers of Unicode, after 0 for none.
const MAX_SKIN_TONE: u8 = 5;
/// One for each finger of a hand.
const CHORD_PADS: usize = 5;

/// The keyboard's colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Theme {
    /// Light or dark as the system is, in the system's colours where it has any.
    #[default]
    System,
    /// Always light.
    Light,
    /// Always dark.
    Dark,
    /// Always dark, on pure black.
    Black,
}

/// Every setting. The field names are the keys of the stored JSON; a missing key has its default.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Settings {
    /// How readily space replaces the typed letters.
    pub strength: Strength,
    /// Whether the bar leans to corrections or to completions.
    pub favour: Favour,
    /// Show words in the bar.
    pub suggestions: bool,
    /// Offer next words before a letter is typed.
    pub next_words: bool,
    /// Use the sentence model, if there is one.
    pub sentence_model: bool,
    /// Offer an emoji for a word that names one.
    pub emoji_suggestions: bool,
    /// Offer, and correct to, offensive words.
    pub allow_offensive: bool,
    /// Change the previous word when the next makes another reading far likelier.
    pub revise_previous: bool,
    /// Backspace straight after a correction restores the typed letters.
    pub undo_correction: bool,
    /// Start sentences with a capital.
    pub auto_capitals: bool,
    /// After a picked word, put a space before a letter but not before punctuation.
    pub auto_space: bool,
    /// Two quick spaces make a full stop.
    pub double_space_period: bool,
    /// Correct what is typed on a hardware keyboard too.
    pub correct_hardware_keys: bool,
    /// Correct in text fields that do not ask for it, too.
    pub correct_everywhere: bool,
    /// Have the field show that a word was corrected.
    pub mark_corrections: bool,
    /// Take the words of Android's personal dictionary as the user's own.
    pub system_dictionary: bool,

    /// The way of typing.
    pub mode: Mode,
    /// Sliding across letters writes a word.
    pub glide: bool,
    /// Draw the trail of a glide.
    pub glide_trail: bool,
    /// Show the chart of chords in chord mode.
    pub chord_chart: bool,
    /// The five different keys of a hardware keyboard that stand for chord pads 1 to 5.
    pub chord_keys: String,

    /// Codes of the languages switched on; never empty. The first is the one in use.
    pub languages: Vec<String>,
    /// Also accept words of up to two further languages that share the first one's script.
    pub mix_languages: bool,
    /// A layout for all languages in the Latin script, or `None` for each language's own.
    pub layout: Option<String>,
    /// A row of digits above the letters.
    pub number_row: bool,
    /// A key that switches to another keyboard.
    pub switch_key: bool,
    /// A key that steps through the languages, while two or more are on.
    pub language_key: bool,
    /// A key that opens the emoji.
    pub emoji_key: bool,
    /// A long press on a letter offers a symbol, which its corner shows.
    pub letter_symbols: bool,
    /// The names of the tools that have a button in the bar, from left to right.
    pub pinned_tools: Vec<String>,
    /// Where the keys lie, in a posture for which that was not chosen.
    pub form: Form,
    /// The size and position chosen in each posture.
    pub placements: BTreeMap<Posture, Placement>,
    /// Sliding on the space bar moves the cursor.
    pub space_slide: bool,
    /// Sliding from backspace deletes words.
    pub backspace_slide: bool,
    /// How long a key is held before its other characters appear.
    pub long_press_ms: u16,

    /// The colours.
    pub theme: Theme,
    /// Each key is drawn with a shape of its own.
    pub key_borders: bool,
    /// The height of the keys in percent of the usual, in a posture for which that was not chosen.
    pub height_percent: u16,
    /// Show an enlarged letter above the pressed key.
    pub key_preview: bool,
    /// Vibrate on a key press.
    pub haptics: bool,
    /// The strength of that; 0 leaves it to the system's settings, which may forbid it.
    pub haptic_percent: u16,
    /// Click on a key press.
    pub sound: bool,
    /// The volume of that; 0 leaves it to the system's settings, which may forbid it.
    pub sound_percent: u16,
    /// The skin tone of emoji: 0 for none, then 1 (lightest) to 5.
    pub skin_tone: u8,

    /// Learn words, word pairs, e-mail addresses and touch habits.
    pub learning: bool,
    /// Learn nothing and keep no clips for now, and show that.
    pub incognito: bool,
    /// Keep what is copied.
    pub clipboard_history: bool,
    /// How long a clip that is not pinned is kept.
    pub clip_minutes: u16,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            strength: Strength::Normal,
            favour: Favour::Balanced,
            suggestions: true,
            next_words: true,
            sentence_model: true,
            emoji_suggestions: true,
            allow_offensive: false,
            revise_previous: true,
            undo_correction: true,
            auto_capitals: true,
            auto_space: true,
            double_space_period: true,
            correct_hardware_keys: false,
            correct_everywhere: false,
            mark_corrections: true,
            system_dictionary: true,
            mode: Mode::Tap,
            glide: true,
            glide_trail: true,
            chord_chart: true,
            chord_keys: " jkl;".into(),
            languages: vec!["en".into()],
            mix_languages: true,
            layout: None,
            number_row: false,
            switch_key: false,
            language_key: true,
            emoji_key: false,
            letter_symbols: true,
            pinned_tools: vec!["emoji".into(), "voice".into()],
            form: Form::Full,
            placements: BTreeMap::new(),
            space_slide: true,
            backspace_slide: true,
            long_press_ms: 350,
            theme: Theme::System,
            key_borders: true,
            height_percent: 100,
            key_preview: true,
            haptics: true,
            haptic_percent: 0,
            sound: false,
            sound_percent: 0,
            skin_tone: 0,
            learning: true,
            incognito: false,
            clipboard_history: true,
            clip_minutes: 60,
        }
    }
}

impl Document for Settings {
    const FORMAT: Format = Format { kind: "settings", version: 1, max_mb: 1 };
}

impl Settings {
    /// Reads the bytes of a stored file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, FormatError> {
        Self::FORMAT.decode(bytes).map(Self::bounded)
    }

    /// Brings every value into its range, and drops language codes and tools that repeat or are malformed.
    #[must_use]
    pub fn bounded(mut self) -> Self {
        let clamp = |n: u16, range: RangeInclusive<u16>| n.clamp(*range.start(), *range.end());
        self.height_percent = clamp(self.height_percent, HEIGHT_PERCENT);
        self.long_press_ms = clamp(self.long_press_ms, LONG_PRESS_MS);
        self.clip_minutes = clamp(self.clip_minutes, CLIP_MINUTES);
        self.haptic_percent = self.haptic_percent.min(100);
        self.sound_percent = self.sound_percent.min(100);
        self.placements.values_mut().for_each(|placement| *placement = placement.or(Placement::default()));
        self.pinned_tools = identifiers(self.pinned_tools, MAX_PINNED_TOOLS);
        self.skin_tone = self.skin_tone.min(MAX_SKIN_TONE);
        self.layout = self.layout.filter(|name| is_identifier(name));
        let keys: BTreeSet<char> = self.chord_keys.chars().collect();
        if keys.len() != CHORD_PADS || self.chord_keys.chars().count() != CHORD_PADS {
            self.chord_keys = Self::default().chord_keys;
        }
        self.languages = identifiers(self.languages, MAX_LANGUAGES);
        if self.languages.is_empty() {
            self.languages = Self::default().languages;
        }
        self
    }

    pub(crate) fn form_in(&self, posture: Posture) -> Form {
        self.placements.get(&posture).and_then(|placement| placement.form).unwrap_or(self.form)
    }

    pub(crate) fn height_percent_in(&self, posture: Posture) -> u16 {
        self.placements.get(&posture).and_then(|placement| placement.height_percent).unwrap_or(self.height_percent)
    }

    /// Makes the choices of `placement` for one posture, and keeps its others.
    pub(crate) fn place(&mut self, posture: Posture, placement: Placement) {
        let kept = self.placements.entry(posture).or_default();
        *kept = placement.or(*kept);
    }
}

/// The first `max` different ones of `names` that are identifiers.
fn identifiers(mut names: Vec<String>, max: usize) -> Vec<String> {
    let mut seen = BTreeSet::new();
    names.retain(|name| seen.len() < max && is_identifier(name) && seen.insert(name.clone()));
    names
}

/// Whether `name` is safe as the stem of a file name, which language codes become.
fn is_identifier(name: &str) -> bool {
    (1..=40).contains(&name.len()) && name.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-' || b == b'_')
}
