//! The shift key, automatic capitals, and carrying typed capitals over to another word.

use deft_lexicon::Rules;

use super::Engine;
use super::text::{is_opener, last_token};
use crate::Shift;
use crate::field::Capitals;

/// Two presses of shift within this time lock it: Android's double-tap timeout.
const DOUBLE_TAP_MS: u64 = 300;

/// What the person has done with the shift key.
#[derive(Clone, Copy, Default)]
pub(super) struct ShiftKey {
    /// The state chosen, which overrides the automatic one.
    chosen: Option<Shift>,
    held: bool,
    pressed_ms: Option<u64>,
}

impl ShiftKey {
    /// A press, while the key shows `shown`.
    pub(super) fn press(&mut self, shown: Shift, now_ms: u64) {
        let quick = self.pressed_ms.is_some_and(|ms| now_ms.saturating_sub(ms) <= DOUBLE_TAP_MS);
        self.pressed_ms = (shown != Shift::Locked).then_some(now_ms);
        self.chosen = Some(match shown {
            Shift::Locked => Shift::Off,
            _ if quick => Shift::Locked,
            Shift::Off => Shift::Once,
            Shift::Auto | Shift::Once => Shift::Off,
        });
    }

    pub(super) fn lock(&mut self) {
        self.chosen = Some(Shift::Locked);
    }

    pub(super) fn hold(&mut self, held: bool) {
        self.held = held;
    }

    /// Another key was typed, which uses up anything but a lock.
    pub(super) fn spend(&mut self) {
        self.chosen = self.chosen.filter(|&shift| shift == Shift::Locked);
        self.pressed_ms = None;
    }
}

/// The capitals that a word is given on top of its own.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Case {
    #[default]
    Own,
    First,
    All,
}

impl Case {
    /// `text` with these capitals. A spelling such as `iPhone` keeps its small first letter.
    pub(super) fn apply(self, text: &str, rules: &Rules) -> String {
        let mut cased = String::with_capacity(text.len());
        let mut chars = text.chars();
        match self {
            Self::All => cased.extend(chars.by_ref().map(|c| rules.to_upper(c))),
            Self::First if !text.chars().nth(1).is_some_and(char::is_uppercase) => {
                cased.extend(chars.next().map(|c| rules.to_upper(c)));
            }
            Self::First | Self::Own => {}
        }
        cased.push_str(chars.as_str());
        cased
    }
}

/// `text` with a small first letter.
pub(super) fn uncapitalised(text: &str, rules: &Rules) -> String {
    let mut chars = text.chars();
    chars.next().map(|first| rules.to_lower(first)).into_iter().chain(chars).collect()
}

impl Engine {
    /// Whether the field wants a capital for a word that starts `skip_bytes` before the cursor.
    pub(super) fn wants_capital(&self, skip_bytes: usize) -> bool {
        let preceding = self.preceding(skip_bytes);
        match self.field.capitals {
            Capitals::Characters => true,
            _ if !self.settings.auto_capitals => false,
            Capitals::None => false,
            Capitals::Words => preceding.starts_word(),
            Capitals::Sentences => preceding.starts_sentence(self.decoder.rules()),
        }
    }

    /// The shift state for the next letter.
    pub(super) fn shift(&self) -> Shift {
        let mid_word = self.word.is_some() && self.field.capitals != Capitals::Characters;
        match self.shift_key.chosen {
            Some(Shift::Locked) => Shift::Locked,
            _ if self.shift_key.held => Shift::Once,
            Some(chosen) => chosen,
            None if !mid_word && self.wants_capital(0) => Shift::Auto,
            None => Shift::Off,
        }
    }

    /// Takes back an automatic capital, now that `next` shows its word to start a web or e-mail address.
    pub(super) fn uncapitalise_address(&mut self, next: char) {
        let token = last_token(self.mirror.before()).trim_start_matches(is_opener);
        self.token_capitalised &= self.token_typed && !token.is_empty();
        let is_address = match next {
            '@' => true,
            '/' => token.ends_with(":/"),
            _ => next.is_alphanumeric() && token == "Www.",
        };
        if is_address && std::mem::take(&mut self.token_capitalised) {
            let (bytes, small) = (token.len(), uncapitalised(token, self.decoder.rules()));
            self.mirror.replace(bytes, &small);
            self.drop_word();
        }
    }

    /// The capitals for a whole word entered now.
    pub(super) fn case_of_next_word(&self) -> Case {
        match self.shift() {
            Shift::Off => Case::Own,
            Shift::Locked => Case::All,
            Shift::Auto if self.field.capitals == Capitals::Characters => Case::All,
            Shift::Auto | Shift::Once => Case::First,
        }
    }
}
