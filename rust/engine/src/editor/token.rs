//! The text since the last space, which may be a shortcut or an address.

use deft_lexicon::Rules;
use deft_text::{is_letter_or_digit, is_opener, last_token};

use super::mirror::Mirror;

/// Where that text came from.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Token {
    /// It was found in the field, pasted, picked or glided.
    #[default]
    Found,
    Typed,
    /// It was typed, and starts with an automatic capital.
    Capitalised,
}

impl Token {
    pub(super) fn is_typed(self) -> bool {
        self != Self::Found
    }

    /// The text, without any opening bracket or quotation mark.
    pub(super) fn text(mirror: &Mirror) -> &str {
        last_token(mirror.before()).trim_start_matches(is_opener)
    }

    /// Notes that `next` is being typed. If that shows the token to be a web or e-mail address, it
    /// takes back an automatic capital, and returns true.
    pub(super) fn extend(&mut self, next: char, mirror: &mut Mirror, rules: &Rules) -> bool {
        let token = Self::text(mirror);
        let capitalised = *self == Self::Capitalised && !token.is_empty();
        let is_address = match next {
            '@' => true,
            '/' => token.ends_with(":/"),
            _ => is_letter_or_digit(next) && token == "Www.",
        };
        *self = if capitalised && !is_address { Self::Capitalised } else { Self::Typed };
        if capitalised && is_address {
            let mut chars = token.chars();
            let small: String = chars.next().map(|first| rules.to_lower(first)).into_iter().chain(chars).collect();
            mirror.replace(token.len(), &small);
        }
        capitalised && is_address
    }
}
