//! The suggestion bar: filling it, and acting on what is picked from it.

use deft_decoder::{Evidence, SlotKind};

use super::Engine;
use super::capitals::Case;
use super::text::{last_token, last_word};
use super::undo::{Undo, Undone};
use crate::{FieldKind, Suggestion, SuggestionKind};

/// Words in the bar.
const SLOTS: usize = 3;

impl Engine {
    /// Brings the bar up to date after an event. `shift_changed` alone only changes its capitals.
    pub(super) fn refresh_bar(&mut self, shift_changed: bool) {
        if std::mem::take(&mut self.bar_stale) {
            self.offers.clear();
            if self.settings.suggestions && !self.mirror.has_selection() {
                self.collect_offers();
            }
        } else if !shift_changed || self.glided_case().is_some() {
            return;
        }
        let case = self.word.as_ref().map_or_else(|| self.case_of_next_word(), |word| word.case());
        self.show_offers(case);
    }

    /// Shows the decoder's other readings of the glide that was just entered.
    pub(super) fn show_alternatives(&mut self, case: Case) {
        self.bar_stale = false;
        self.offers.clear();
        if self.settings.suggestions {
            self.offer_words();
        }
        self.show_offers(case);
        self.response.emoji = self.emoji_for(last_word(self.mirror.before()));
    }

    fn glided_case(&self) -> Option<Case> {
        match self.undo {
            Some(Undo { kind: Undone::Glide(case), .. }) => Some(case),
            _ => None,
        }
    }

    fn collect_offers(&mut self) {
        let offer = |text: &str, kind| Suggestion { text: text.to_owned(), kind, entered_by_space: false };
        if self.field.kind() == FieldKind::Email {
            let addresses = self.address_completions().take(SLOTS);
            self.offers = addresses.map(|address| offer(address, SuggestionKind::Address)).collect();
        } else if self.word.is_some() {
            self.offer_words();
        } else if self.field.kind() == FieldKind::Text && self.settings.next_words && self.preceding(0).starts_word() {
            self.prepare();
            self.offer_words();
        }
        let shortcut = self.shortcut();
        let expands = shortcut.is_some() && self.field.corrects;
        if let Some(word) = self.word.as_ref().filter(|word| expands || !self.may_correct(word)) {
            // The decoder does not know that its choice will not be entered.
            let (case, rules) = (word.case(), self.decoder.rules());
            for offer in &mut self.offers {
                let stands = offer.kind == SuggestionKind::Typed || case.apply(&offer.text, rules) == word.shown;
                offer.entered_by_space = stands && !expands && word.tail_bytes == 0;
            }
            if expands || word.is_refused() {
                self.offers.retain(|offer| offer.kind != SuggestionKind::Typed);
                let typed = offer(&word.shown, SuggestionKind::Typed);
                self.offers.insert(0, Suggestion { entered_by_space: !expands, ..typed });
            }
        }
        if let Some(typed) = self.typed_before_correction() {
            let typed = offer(typed, SuggestionKind::Word);
            self.offers.insert(self.offers.len().min(1), typed);
        }
        if let Some((_, text)) = shortcut {
            self.offers.insert(0, Suggestion { text, kind: SuggestionKind::Shortcut, entered_by_space: expands });
        }
    }

    /// What was typed for the finished word that the cursor has gone back to, if it was corrected.
    fn typed_before_correction(&self) -> Option<&str> {
        let word = self.word.as_ref().filter(|word| !word.typed)?;
        let tail = &self.mirror.after()[..word.tail_bytes];
        let found = self.corrections.iter().find(|(entered, _)| entered.strip_prefix(&word.shown) == Some(tail));
        found.map(|(_, typed)| typed.as_str())
    }

    fn offer_words(&mut self) {
        self.offers.extend(self.decoder.bar().iter().map(|slot| Suggestion {
            text: slot.text.clone(),
            kind: if slot.kind == SlotKind::Typed { SuggestionKind::Typed } else { SuggestionKind::Word },
            entered_by_space: slot.entered_by_space,
        }));
    }

    /// Puts the offers in the response with their capitals, and drops those that then repeat.
    fn show_offers(&mut self, case: Case) {
        let (bar, rules) = (&mut self.response.bar, self.decoder.rules());
        bar.clear();
        self.offers.retain(|offer| {
            let text = match (offer.kind, &self.word) {
                (SuggestionKind::Typed, Some(word)) => [&word.shown, &self.mirror.after()[..word.tail_bytes]].concat(),
                (SuggestionKind::Word, Some(word)) => word.with_its_apostrophe(case.apply(&offer.text, rules)),
                (SuggestionKind::Word, None) => case.apply(&offer.text, rules),
                _ => offer.text.clone(),
            };
            if let Some(twin) = bar.iter_mut().find(|shown| shown.text == text) {
                twin.entered_by_space |= offer.entered_by_space;
                return false;
            }
            let fits = bar.len() < SLOTS;
            bar.extend(fits.then_some(Suggestion { text, kind: offer.kind, entered_by_space: offer.entered_by_space }));
            fits
        });
        self.response.emoji = self.word.as_ref().filter(|word| word.prose && word.tail_bytes == 0).and_then(|word| {
            let entered = self.response.bar.iter().find(|shown| shown.entered_by_space);
            self.emoji_for(entered.map_or(&word.shown, |shown| &shown.text))
        });
    }

    fn emoji_for(&self, word: &str) -> Option<&'static str> {
        let wanted = self.settings.suggestions && self.settings.emoji_suggestions;
        wanted.then(|| crate::emoji::for_word(word)).flatten()
    }

    pub(super) fn pick(&mut self, index: usize) {
        let (Some(shown), Some(offer)) = (self.response.bar.get(index), self.offers.get(index)) else {
            return;
        };
        let (text, offer) = (shown.text.clone(), offer.clone());
        match (offer.kind, self.word.take()) {
            (SuggestionKind::Address, _) => self.mirror.delete(self.address_so_far().len()),
            (SuggestionKind::Shortcut, _) => self.mirror.delete(self.shortcut().map_or(0, |found| found.0)),
            (SuggestionKind::Typed, Some(word)) => {
                self.mirror.delete(word.shown.len());
                self.mirror.delete_after(word.tail_bytes);
                self.remember_refusal(&text);
                if word.tail_bytes == 0 {
                    self.learn_as_typed(&word, Evidence::Picked);
                }
            }
            (_, word) => {
                self.word = word;
                self.make_room();
                self.learn(&offer.text, Evidence::Picked);
            }
        }
        self.mirror.insert(&text);
        self.token_typed = true;
        self.note_address();
        self.after_pick();
    }

    /// Enters the emoji in place of the word that names it.
    pub(super) fn pick_emoji(&mut self) {
        if let Some(emoji) = self.response.emoji {
            self.make_room();
            self.mirror.insert(emoji);
            self.after_pick();
        }
    }

    /// Removes the word that a pick replaces, or types the space that a next word needs.
    fn make_room(&mut self) {
        let glided = self.glided_case().is_some();
        if let Some(word) = self.word.take() {
            self.mirror.delete(word.shown.len());
            self.mirror.delete_after(word.tail_bytes);
        } else if let Some(undo) = self.undo.take().filter(|_| glided) {
            self.unlearn(&undo);
            let word = undo.entered.trim_end();
            self.mirror.delete(undo.entered.len() - word.len() + last_token(word).len());
        } else if self.needs_space() {
            self.mirror.insert(" ");
        }
    }

    fn after_pick(&mut self) {
        self.forget_position();
        self.shift_key.spend();
        if self.settings.auto_space {
            self.space_after_word();
        }
        self.revisit();
    }

    pub(super) fn forget(&mut self, index: usize) {
        let Some(offer) = self.offers.get(index) else {
            return;
        };
        match offer.kind {
            SuggestionKind::Address => self.user.emails.remove(&offer.text),
            SuggestionKind::Word | SuggestionKind::Typed => {
                self.decoder.forget(&offer.text);
                let shown = self.response.bar[index].text.to_lowercase();
                self.refusals.retain(|refused| *refused != shown);
            }
            SuggestionKind::Shortcut => return,
        }
        self.unsaved = true;
        if self.glided_case().is_some() {
            self.offers.remove(index);
            self.response.bar.remove(index);
        } else if let Some(word) = self.drop_word() {
            self.reopen(word);
        }
    }
}
