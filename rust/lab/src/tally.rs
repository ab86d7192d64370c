//! Counts that add up over words, trials and typists, and the figures made from them.

use std::iter::Sum;
use std::ops::{Add, Sub};

use serde::{Deserialize, Serialize};

macro_rules! tally {
    ($($(#[$doc:meta])* $field:ident,)*) => {
        /// What happened to some words.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        pub(crate) struct Tally {
            $($(#[$doc])* pub(crate) $field: i64,)*
        }

        impl Add for Tally {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self { $($field: self.$field + other.$field,)* }
            }
        }

        impl Sub for Tally {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self { $($field: self.$field - other.$field,)* }
            }
        }
    };
}

tally! {
    /// Intended words.
    words,
    /// Word errors in the field at the end.
    errors,
    /// Word errors in the keys as hit.
    literal_errors,
    /// Words typed exactly right.
    clean,
    /// Clean words that came out wrong.
    damaged,
    /// Words whose every key was hit, whatever their capitals and marks.
 typed_right,
 /// Those of them that are not in their place in the field.
 overruled,
/// Words that came out right or stood in the bar after their last touch.
 offered,
    /// Keystrokes that the words take with no help, a space for each included.
    keys,
    /// Keystrokes saved by picking each word as soon as it is shown.
    saved,
    /// The same if no word is picked before its first letter.
    saved_completing,
    /// Intended characters, spaces between words included.
    chars,
    /// Character errors in the field at the end.
    char_errors,
    /// Character errors in the keys as hit.
    literal_char_errors,
    /// Glides, chords and picks. With any of them, "the keys as hit" means nothing.
    gestures,
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), Add::add)
    }
}

/// A measure of a keyboard, in percent. Equations are those of Bi, Ouyang and Zhai.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Figure {
    /// Words right with no correction at all (equation 7).
    LiteralScore,
    /// Words right in the field at the end (equation 1).
    WordScore,
    /// The share of the literal errors that are gone (equations 6 and 8).
    ErrorReduction,
    /// Words that came out right or stood in the bar after their last touch.
    Offered,
    /// Words typed exactly right that came out wrong.
    Damaged,
    /// The keystroke saving ratio (equations 2 and 3).
    Saving,
    /// The same without prediction before a word's first letter.
    SavingCompleting,
    /// The character error rate of the keys as hit.
    LiteralCharErrors,
    /// The character error rate of the field at the end.
    CharErrors,
    /// Words typed right, capitals and marks included, that came out as something else in their place.
    Overruled,
}

impl Figure {
    pub(crate) const ALL: [Self; 10] = [
        Self::LiteralScore,
        Self::WordScore,
        Self::ErrorReduction,
        Self::Offered,
        Self::Damaged,
        Self::Overruled,
        Self::Saving,
        Self::SavingCompleting,
        Self::LiteralCharErrors,
        Self::CharErrors,
    ];

    /// Its name in tables and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::LiteralScore => "literal_score",
            Self::WordScore => "word_score",
            Self::ErrorReduction => "error_reduction",
            Self::Offered => "offered",
            Self::Damaged => "damaged",
            Self::Overruled => "overruled",
            Self::Saving => "saving",
            Self::SavingCompleting => "saving_completing",
            Self::LiteralCharErrors => "literal_char_errors",
            Self::CharErrors => "char_errors",
        }
    }

    /// The figure with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|figure| figure.name() == name)
    }

    /// Its value, unless it does not apply to these words.
    pub(crate) fn of(self, n: &Tally) -> Option<f64> {
        let tapped = n.gestures == 0;
        let (part, whole, applies) = match self {
            Self::LiteralScore => (n.words - n.literal_errors, n.words, tapped),
            Self::WordScore => (n.words - n.errors, n.words, true),
            Self::ErrorReduction => (n.literal_errors - n.errors, n.literal_errors, tapped),
            Self::Offered => (n.offered, n.words, n.keys > 0),
            Self::Damaged => (n.damaged, n.clean, true),
            Self::Overruled => (n.overruled, n.typed_right, tapped),
            Self::Saving => (n.saved, n.keys, tapped),
            Self::SavingCompleting => (n.saved_completing, n.keys, tapped),
            Self::LiteralCharErrors => (n.literal_char_errors, n.chars, tapped),
            Self::CharErrors => (n.char_errors, n.chars, true),
        };
        (applies && whole > 0).then(|| 100.0 * part as f64 / whole as f64)
    }
}
