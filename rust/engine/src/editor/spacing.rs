//! Spaces: the automatic one after a picked or glided word, and the full stop from two.
//!
//! An automatic space is only owed, not typed, until the next character shows that it is wanted.
//! So punctuation never has to delete one, and no message ends in one.

use deft_lexicon::{Conventions, Rules};
use deft_text::{is_apostrophe, is_closer, is_emoji, is_letter_or_digit, is_opener, is_trailing_mark, last_token};

use super::marks::{closes, is_emphasis};
use super::mirror::Mirror;
use crate::field::FieldKind;

/// Two spaces within this time make a full stop: a little over two key presses of a slow typist.
const DOUBLE_SPACE_MS: u64 = 800;

/// The mouths and noses of faces such as `:D` and `;-)`, and those of them that also start words and asides.
const FACE_PARTS: &str = ")-/|*]";
const DOUBTFUL_MOUTHS: &str = "DPOS(";
/// The space before a mark that wants one. A line must not break there.
const NO_BREAK_SPACE: &str = "\u{a0}";

/// What the last key left behind.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Spacing {
    #[default]
    Settled,
    /// It entered a whole word, and a space is owed before the next.
    Owed,
    /// The same, but for a colon or a semicolon after the word, which may be the eyes of a face.
    Eyes,
    /// It made a face of those, with a mouth that may yet turn out to start a word.
    Face,
    /// It put an apostrophe on such a word, which may yet turn out to open a quotation.
    Apostrophe,
    /// It typed a space at this time.
    Typed(u64),
}

impl Spacing {
    pub(super) fn is_owed(self) -> bool {
        matches!(self, Self::Owed | Self::Eyes)
    }

    /// Whether a space now would be the second of a quick pair after a word.
    pub(super) fn ends_sentence(self, mirror: &Mirror, now_ms: u64) -> bool {
        let ends_word = |c: char| is_letter_or_digit(c) || is_emoji(c) || c == '%';
        matches!(self, Self::Typed(ms) if now_ms.saturating_sub(ms) <= DOUBLE_SPACE_MS)
            && mirror
                .before()
                .strip_suffix(' ')
                .is_some_and(|text| text.trim_end_matches(is_closer).ends_with(ends_word))
    }

    /// Another key was pressed, so the next space is not the second of a pair.
    pub(super) fn interrupt(&mut self) {
        if matches!(self, Self::Typed(_)) {
            *self = Self::Settled;
        }
    }

    /// Types the space that is owed, if one is.
    pub(super) fn pay(&mut self, mirror: &mut Mirror) {
        if std::mem::take(self).is_owed() {
            mirror.insert(" ");
        }
    }

    /// Settles the space that may be owed, now that `next` follows. Returns whether that changed
    /// what the next word follows.
    pub(super) fn settle(&mut self, next: char, mirror: &mut Mirror, conventions: &Conventions) -> bool {
        match *self {
            Self::Face if is_letter_or_digit(next) => {
                let face = last_token(mirror.before());
                if let Some((eyes, mouth)) =
                    face.split_at_checked(1).filter(|_| mirror.before().ends_with(&format!(" {face}")))
                {
                    mirror.replace(face.len() + 1, &format!("{eyes} {mouth}"));
                }
                *self = Self::Settled;
            }
            Self::Eyes if FACE_PARTS.contains(next) || DOUBTFUL_MOUTHS.contains(next) => {
                part_last(mirror);
                *self = if DOUBTFUL_MOUTHS.contains(next) { Self::Face } else { Self::Settled };
            }
            Self::Owed | Self::Eyes => return self.settle_owed(next, mirror, conventions),
            _ => {
                *self = Self::Settled;
                return false;
            }
        }
        true
    }

    fn settle_owed(&mut self, next: char, mirror: &mut Mirror, conventions: &Conventions) -> bool {
        let closes = closes(next, mirror.before(), conventions);
        let is_spaced = |c| conventions.space_before.contains(c);
        if is_spaced(next) && !mirror.before().ends_with(|c| is_spaced(c) && !is_closer(c)) {
            mirror.insert(NO_BREAK_SPACE);
        }
        *self = match next {
            ':' | ';' => Self::Eyes,
            _ if closes == Some(true) || is_spaced(next) => Self::Owed,
            _ if is_apostrophe(next) => Self::Apostrophe,
            '-' | '/' | '_' | '@' | '\n' => Self::Settled,
            _ if closes.is_none() && is_trailing_mark(next) => Self::Owed,
            _ => {
                self.pay(mirror);
                return false;
            }
        };
        true
    }

    /// Before a whole word is entered: an apostrophe between two such words opens a quotation, unless it elides.
    pub(super) fn open_quotation(&mut self, mirror: &mut Mirror, rules: &Rules) -> bool {
        let elides = rules.elisions.contains(&last_token(mirror.before()).to_lowercase().replace('’', "'"));
        let opens = *self == Self::Apostrophe && !elides;
        if opens {
            part_last(mirror);
            *self = Self::Settled;
        }
        opens
    }

    /// Whether a whole word entered now would run into the text before it.
    pub(super) fn is_needed(self, mirror: &Mirror, kind: FieldKind, conventions: &Conventions) -> bool {
        let token = last_token(mirror.before());
        match kind {
            FieldKind::Text => {
                let opens = |c| (is_opener(c) || is_emphasis(c)) && !conventions.space_after.contains(c);
                let joins = |c| is_apostrophe(c) || matches!(c, '-' | '/' | '@' | '#' | '_');
                self.is_owed() || !(token.chars().all(opens) || token.ends_with(joins))
            }
            _ => token.ends_with(is_letter_or_digit),
        }
    }

    /// After a whole word was entered: owes a space, or types it if another word follows directly.
    pub(super) fn follow_word(&mut self, mirror: &mut Mirror, kind: FieldKind) {
        if kind != FieldKind::Text || mirror.before().ends_with(is_apostrophe) {
            return;
        }
        if mirror.after().starts_with(is_letter_or_digit) {
            mirror.insert(" ");
        } else {
            *self = Self::Owed;
        }
    }
}

/// Puts a space before the last character, unless one is there.
fn part_last(mirror: &mut Mirror) {
    if let Some((_, last)) = last_token(mirror.before()).char_indices().next_back().filter(|&(at, _)| at > 0) {
        mirror.replace(last.len_utf8(), &format!(" {last}"));
    }
}
