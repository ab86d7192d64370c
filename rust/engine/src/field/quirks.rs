//! Apps whose fields do not mean what they say. Every such exception is in this file.

use super::{input, options};

/// The Pixel's home screen forbids the enter action of its search, and waits for it all the same.
const PIXEL_LAUNCHER: &str = "com.google.android.apps.nexuslauncher";
/// Termux can be set to describe its terminal as a visible password, with no class.
const TERMUX: &str = "com.termux";
const TERMUX_TERMINAL: i32 = input::VISIBLE_PASSWORD | input::NO_SUGGESTIONS;

/// The `inputType` and `imeOptions` that the app named `package` means by those that it sent.
pub(super) fn meant(package: &str, input_type: i32, ime_options: i32) -> (i32, i32) {
    match (package, input_type) {
        (PIXEL_LAUNCHER, _) => (input_type, ime_options & !options::NO_ENTER_ACTION),
        (TERMUX, TERMUX_TERMINAL) => (0, ime_options),
        _ => (input_type, ime_options),
    }
}
