//! The shipped packs, embedded so that `deft` works in any folder. The phone maps them from the
//! APK instead.
//!
//! ```
//! let english = deft_packs::shipped("en").expect("English is shipped");
//! assert!(english.contains("Monday"));
//! ```

use deft_lexicon::Pack;

macro_rules! packs {
    ($($code:literal),+) => {
        /// The codes of the shipped languages, English first.
        pub const CODES: &[&str] = &[$($code),+];

        static PACKS: &[&[u8]] = &[$(include_bytes!(concat!("../../../packs/", $code, ".pack"))),+];
    };
}

packs!("en", "de", "es", "fi", "fr", "it", "nl", "pl", "pt", "ru", "sv", "tr");

/// The shipped pack of a language, if there is one.
pub fn shipped(code: &str) -> Option<Pack> {
    let bytes = PACKS[CODES.iter().position(|&shipped| shipped == code)?];
    Some(Pack::from_static(bytes).expect("the tests verify every shipped pack"))
}
