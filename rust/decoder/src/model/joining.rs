//! Words that are written together: elisions such as `l'écriture`, and compounds.

use super::lexicon::{Lexicon, WordId};

/// The fewest letters in either part of a compound. Shorter words are nearly always written apart.
const MIN_COMPOUND_PART: u8 = 4;

/// The hyphen that packs and keys have.
pub(crate) const HYPHEN: char = '-';

/// How a word is joined to the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Joint {
    Space,
    /// A hyphen that was typed.
    Hyphen,
    /// No space, after a word such as `l'`.
    Elision,
    /// No space, in a language that joins words freely.
    Compound,
}

impl Joint {
    /// The closest way in which another word may follow `head`.
    #[inline]
    pub(crate) fn after(head: WordId, lexicon: &Lexicon) -> Self {
        let (rules, traits) = (lexicon.rules_of(head.source), lexicon.traits(head));
        if traits.apostrophe() && !rules.elisions.is_empty() && rules.elisions.contains(&lexicon.spelling(head)) {
            Self::Elision
        } else if rules.compounds && traits.letters() >= MIN_COMPOUND_PART {
            Self::Compound
        } else {
            Self::Space
        }
    }

    /// Whether `word` may come after this joint.
    #[inline]
    pub(crate) fn admits(self, word: WordId, lexicon: &Lexicon) -> bool {
        self != Self::Compound || lexicon.traits(word).letters() >= MIN_COMPOUND_PART
    }

    /// `text` with `word` joined to its end.
    pub(crate) fn join(self, mut text: String, word: WordId, lexicon: &Lexicon) -> String {
        match self {
            Self::Space => text.push(' '),
            Self::Hyphen => text.push(HYPHEN),
            Self::Elision => {}
            // A compound is a noun if its last part is, and has its capital at the front.
            Self::Compound => {
                let (rules, noun) = (lexicon.rules_of(word.source), lexicon.traits(word).capital());
                let parts = text.split_off(text.rfind(' ').map_or(0, |at| at + 1)) + &lexicon.spelling(word);
                let cased = |(at, c)| if at == 0 && noun { rules.to_upper(c) } else { rules.to_lower(c) };
                text.extend(parts.chars().enumerate().map(cased));
                return text;
            }
        }
        lexicon.spell(word, &mut text);
        text
    }
}
