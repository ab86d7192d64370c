//! What a letter, a word, a sentence, a script and an address are.
//!
//! The pack builder, the keyboard, the spell checker and the lab all ask here, so a language model is
//! asked about the same words that it was trained on. The answers come from Unicode's properties and
//! name no language. ASCII never reaches a table.
//!
//! | Term | Meaning |
//! |---|---|
//! | Token | What stands between two spaces: `(well-known),` |
//! | Word | Letters, and the joiners between them: `well-known` |
//! | Part | A word, or a piece of one between hyphens: `known` |
//!
//! ```
//! assert_eq!(deft_text::last_word("उसने कहा नमस्त"), "नमस्त");
//! assert!(deft_text::ends_sentence("really?!”", &[]));
//! assert!(!deft_text::is_prose("sam@example.org"));
//! ```

mod address;
mod character;
mod script;
mod sentence;
mod slice;
mod token;
mod word;

pub use address::{is_email_address, is_web_address};
pub use character::{
    is_apostrophe, is_closer, is_emoji, is_hyphen, is_joiner, is_letter, is_letter_or_digit, is_opener, is_terminal,
    is_trailing_mark,
};
pub use script::Script;
pub use sentence::{Ending, ending, ends_sentence};
pub use slice::{head, last_deletable, tail, utf16_len};
pub use token::{continues_token, is_prose, last_token, unpunctuated};
pub use word::{first_part, first_word, has_letter, last_part, last_word, parts, words};
