//! The bar as the user sees it: with their capitals, their shortcut, and their refusals heeded.

use std::ops::RangeInclusive;

use super::bar::{Slot, SlotKind};
use crate::case::Case;
use crate::history::History;
use crate::model::{LanguageModel, Lexicon};
use crate::word::Word;

/// After an apostrophe, a word of this length is more often the end of a longer one, as `'em` and
/// `'til` are, than a typo that opens a quotation.
const CLIPPED_LETTERS: RangeInclusive<usize> = 2..=3;

/// The phrase that the letters at the cursor are a shortcut for.
pub struct Expansion {
    /// As it is to be entered.
    pub text: String,
    /// Whether space enters it.
    pub automatic: bool,
}

/// Whether space may change `word` at all.
pub(crate) fn may_correct(word: &Word, history: &History, language: &LanguageModel) -> bool {
    let is_clipped = word.place.after_apostrophe && CLIPPED_LETTERS.contains(&word.text().chars().count());
    let refusals = &language.user.refusals;
    word.is_prose()
        && word.is_typed()
        && (!word.has_inner_capital() || word.has_late_shift() && language.lexicon.knows(&word.typed))
        && !history.refuses(word)
        && (refusals.is_empty() || !refusals.is_for_good(&word.text().to_lowercase()))
        && !is_clipped
}

/// The slots for `word`, or for no word, as they are written in `case`. Those that then repeat are dropped.
pub(crate) fn slots(
    mut slots: Vec<Slot>,
    word: Option<&Word>,
    case: Case,
    expansion: Option<Expansion>,
    history: &History,
    language: &LanguageModel,
) -> Vec<Slot> {
    let lexicon = &language.lexicon;
    if let Some(word) = word {
        let expands = expansion.as_ref().is_some_and(|expansion| expansion.automatic);
        if expands || !may_correct(word, history, language) {
            leave_as_typed(&mut slots, word, expands, lexicon);
        }
        if let Some(typed) = history.typed_for(word) {
            slots.insert(slots.len().min(1), Slot::new(typed, SlotKind::Word, false));
        }
    }
    if let Some(Expansion { text, automatic }) = expansion {
        slots.insert(0, Slot::new(&text, SlotKind::Shortcut, automatic));
    }
    let mut bar: Vec<Slot> = Vec::with_capacity(slots.len());
    for slot in slots {
        let written = match (slot.kind, word) {
            (SlotKind::Typed, Some(word)) => word.text().to_owned(),
            (SlotKind::Word, Some(word)) => word.with_its_apostrophe(case.apply(&slot.text, lexicon)),
            (SlotKind::Word, None) => case.apply(&slot.text, lexicon),
            _ => slot.text.clone(),
        };
        match bar.iter_mut().find(|shown| shown.written == written) {
            Some(twin) => twin.entered_by_space |= slot.entered_by_space,
            None => bar.push(Slot { written, ..slot }),
        }
    }
    bar
}

/// Shows that space will not enter the best candidate.
fn leave_as_typed(slots: &mut Vec<Slot>, word: &Word, expands: bool, lexicon: &Lexicon) {
    for slot in slots.iter_mut() {
        let stands = slot.kind == SlotKind::Typed || word.case().apply(&slot.text, lexicon) == word.head();
        slot.entered_by_space = stands && !expands && word.tail().is_empty();
    }
    if expands || word.is_refused() {
        slots.retain(|slot| slot.kind != SlotKind::Typed);
        slots.insert(0, Slot::new(word.head(), SlotKind::Typed, !expands));
    }
}
