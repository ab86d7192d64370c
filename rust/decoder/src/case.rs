//! Carrying the capitals that were typed over to another word.

use crate::model::Lexicon;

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
    pub(crate) fn apply(self, text: &str, lexicon: &Lexicon) -> String {
        let rules = lexicon.rules();
        let capitals = match self {
            Self::All => usize::MAX,
            Self::First if !text.chars().nth(1).is_some_and(char::is_uppercase) => {
                let joint = lexicon.conventions().joint_capitals.iter().find(|joint| text.starts_with(joint.as_str()));
                joint.map_or(1, |joint| joint.chars().count())
            }
            Self::First | Self::Own => 0,
        };
        let mut cased = String::with_capacity(text.len());
        let mut chars = text.chars();
        for c in chars.by_ref().take(capitals) {
            match rules.to_upper(c) {
                // A letter with no capital of its own has several among capitals: `ß` is `SS`.
                upper if upper == c && self == Self::All => cased.extend(c.to_uppercase()),
                upper => cased.push(upper),
            }
        }
        cased + chars.as_str()
    }
}
