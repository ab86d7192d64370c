//! Ending a word: correcting it, revising the one before, expanding a shortcut, and learning.

use std::ops::RangeInclusive;

use deft_decoder::{Decision, Evidence};

use super::Engine;
use super::capitals::Case;
use super::sentence::Preceding;
use super::text::{is_apostrophe, is_opener, last_token};
use super::undo::{Undo, Undone};
use super::word::Word;

/// Corrections, and refusals of them, remembered for one field. More than a long message needs.
const MAX_REMEMBERED: usize = 32;

/// After an apostrophe, a word of this length is more often the end of a longer one than a typo
/// that opens a quotation.
const CLIPPED_LETTERS: RangeInclusive<usize> = 2..=3;

/// The word that the decoder last settled, which the next may revise.
pub(super) struct Previous {
    /// Its text in the field.
    text: String,
    case: Case,
}

impl Previous {
    pub(super) fn is_just_before(&self, word: Preceding) -> bool {
        let text = if word.space_pending { Some(word.text) } else { word.text.strip_suffix(' ') };
        text.is_some_and(|text| text.ends_with(&self.text))
    }
}

impl Engine {
    /// Whether space would hand `word` to the decoder.
    pub(super) fn may_correct(&self, word: &Word) -> bool {
        word.prose
            && word.typed
            && word.tail_bytes == 0
            && !word.has_inner_capital()
            && !word.shown.ends_with(is_apostrophe)
            && !self.was_refused(word)
            && !self.is_clipped(word)
    }

    /// Whether `word`, which ends at the cursor, is like `'em` or `'til`.
    fn is_clipped(&self, word: &Word) -> bool {
        let before = self.mirror.before().strip_suffix(&word.shown);
        CLIPPED_LETTERS.contains(&word.shown.chars().count())
            && before.is_some_and(|text| text.ends_with(is_apostrophe))
    }

    fn was_refused(&self, word: &Word) -> bool {
        word.is_refused() || !self.refusals.is_empty() && self.refusals.contains(&word.shown.to_lowercase())
    }

    /// The shortcut that ends at the cursor, as its length in bytes and its expansion.
    pub(super) fn shortcut(&self) -> Option<(usize, String)> {
        let token = last_token(self.mirror.before()).trim_start_matches(is_opener);
        if token.is_empty() || !self.token_typed || self.field.is_secret() {
            return None;
        }
        let expansion = self.user.shortcuts.expand(token)?;
        let case = match &self.word {
            Some(word) if word.tail_bytes > 0 || self.was_refused(word) => return None,
            // An address or a link is of no use with a capital.
            Some(word) if word.case() != Case::Own && !expansion.contains(['@', '/']) => Case::First,
            _ => Case::Own,
        };
        Some((token.len(), case.apply(expansion, self.decoder.rules())))
    }

    /// Ends the word in progress, corrected, and types `separator` after it.
    pub(super) fn end_word(&mut self, separator: &str) {
        let shortcut = self.shortcut().filter(|_| self.field.corrects);
        let word = self.drop_word();
        let mut undo = match (shortcut, &word) {
            (Some((bytes, expansion)), _) => {
                self.previous = None;
                self.replace_undoably(bytes, expansion)
            }
            (None, Some(word)) if self.may_correct(word) => self.correct(word),
            (None, Some(word)) => self.keep(word),
            (None, None) => return self.mirror.insert(separator),
        };
        self.mirror.insert(separator);
        undo.entered.push_str(separator);
        undo.kind = Undone::Word(word);
        self.undo = Some(undo);
    }

    fn correct(&mut self, word: &Word) -> Undo {
        let mut decision = self.decoder.finish();
        let spelling = decision.text;
        decision.text = word.with_its_apostrophe(spelling.clone());
        let mut undo = self.enter_decision(&decision, word.shown.len(), word.case());
        undo.learned = self.learn_word(&spelling, word, Evidence::Entered);
        if undo.entered != word.shown && !decision.replaces_previous {
            self.corrections.truncate(MAX_REMEMBERED - 1);
            self.corrections.push_front((undo.entered.clone(), word.shown.clone()));
        }
        undo
    }

    /// Lets `word` stand as it is.
    fn keep(&mut self, word: &Word) -> Undo {
        self.previous = None;
        let mut undo = self.replace_undoably(0, String::new());
        if word.is_refused() {
            self.remember_refusal(&word.shown);
            undo.learned = self.learn_as_typed(word, Evidence::Insisted);
        } else if word.typed && word.tail_bytes == 0 && !word.shown.ends_with(is_apostrophe) {
            undo.learned = self.learn_as_typed(word, Evidence::Entered);
        }
        undo
    }

    pub(super) fn remember_refusal(&mut self, typed: &str) {
        if self.refusals.len() == MAX_REMEMBERED {
            self.refusals.pop_front();
        }
        self.refusals.push_back(typed.to_lowercase());
    }

    /// Puts the decoder's choice in place of the last `bytes`, and of the word before if it says so.
    pub(super) fn enter_decision(&mut self, decision: &Decision, mut bytes: usize, mut case: Case) -> Undo {
        let rules = self.decoder.rules();
        let text = match self.previous.take().filter(|_| decision.replaces_previous) {
            Some(previous) => {
                bytes += previous.text.len() + ' '.len_utf8();
                let first_case = previous.case;
                match decision.text.rsplit_once(' ') {
                    Some((first, last)) => format!("{} {}", first_case.apply(first, rules), case.apply(last, rules)),
                    None => {
                        case = first_case;
                        case.apply(&decision.text, rules)
                    }
                }
            }
            None => case.apply(&decision.text, rules),
        };
        let (last, case) = match text.rsplit_once(' ') {
            Some((_, last)) if case == Case::First && !decision.replaces_previous => (last, Case::Own),
            Some((_, last)) => (last, case),
            None => (text.as_str(), case),
        };
        self.previous = Some(Previous { text: last.to_owned(), case });
        self.replace_undoably(bytes, text)
    }

    /// Learns the letters of `word` as they stand, less any capital that was not the person's.
    pub(super) fn learn_as_typed(&mut self, word: &Word, evidence: Evidence) -> bool {
        let rules = self.decoder.rules();
        let text: String = if word.has_inner_capital() {
            word.shown.clone()
        } else {
            word.shown.chars().map(|c| rules.to_lower(c)).collect()
        };
        self.learn_word(&text, word, evidence)
    }

    /// Learns `text`, which was entered for `word`. A new name keeps the capitals it was given.
    fn learn_word(&mut self, text: &str, word: &Word, evidence: Evidence) -> bool {
        if !word.prose {
            return false;
        }
        if word.starts_shifted_by_hand()
            && !word.has_inner_capital()
            && !text.contains(' ')
            && !self.decoder.knows(text)
        {
            let name = word.case().apply(text, self.decoder.rules());
            return self.learn(&name, evidence);
        }
        self.learn(text, evidence)
    }

    pub(super) fn may_learn(&self) -> bool {
        self.settings.learning && self.field.allows_learning()
    }

    /// Learns `text` where that is allowed, and says whether it did.
    pub(super) fn learn(&mut self, text: &str, evidence: Evidence) -> bool {
        self.decoder.follow_hands(text, evidence);
        let allowed = self.may_learn() && self.field.corrects;
        if allowed {
            self.decoder.learn(text, evidence);
            self.unsaved = true;
        }
        allowed
    }
}
