//! Carrying the capitals that were typed over to another word.

use deft_lexicon::Rules;

/// The capitals that a word is given on top of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    /// None.
    #[default]
    Own,
    /// Its first letter.
    First,
    /// Every letter.
    All,
}

impl Case {
    /// `text` with these capitals. A spelling such as `iPhone` keeps its small first letter.
    pub(crate) fn apply(self, text: &str, rules: &Rules) -> String {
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
