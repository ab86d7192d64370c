//! What stands in the suggestion bar: the decoder's slots, and in an e-mail field addresses.

use deft_decoder::{Case, Expansion, SLOTS, Slot, SlotKind, Stage};
use deft_text::last_part;

use super::addresses::Addresses;
use super::writer::Writer;
use crate::field::FieldKind;
use crate::response::{Response, Suggestion, SuggestionKind};

#[derive(Clone)]
pub(super) enum Offer {
    Slot(Slot),
    Address(String),
}

impl Offer {
    fn shown(&self) -> Suggestion {
        match self {
            Self::Address(text) => {
                Suggestion { text: text.clone(), kind: SuggestionKind::Address, entered_by_space: false }
            }
            Self::Slot(slot) => {
                let kind = match slot.kind {
                    SlotKind::Typed => SuggestionKind::Typed,
                    SlotKind::Shortcut => SuggestionKind::Shortcut,
                    _ => SuggestionKind::Word,
                };
                Suggestion { text: slot.written.clone(), kind, entered_by_space: slot.entered_by_space }
            }
        }
    }
}

/// What was last shown, so that a pick means what the person saw.
#[derive(Default)]
pub(super) struct Bar {
    pub(super) offers: Vec<Offer>,
    pub(super) emoji: Option<&'static str>,
    /// The longer list, if it was asked for.
    pub(super) more: Vec<Slot>,
}

impl Bar {
    /// The bar at the cursor. A word that has no letters yet gets `case`.
    pub(super) fn new(writer: &Writer, addresses: &Addresses, case: Case) -> Self {
        let (document, decoder) = (writer.document(), writer.decoder());
        if !document.settings.suggestions || document.mirror.has_selection() {
            return Self::default();
        }
        let expansion = writer.shortcut().map(|(_, text)| Expansion { text, automatic: document.field.corrects });
        let slots = decoder.suggestions(case, expansion);
        let named = match decoder.word() {
            Some(word) if word.is_prose() && word.tail().is_empty() => {
                Some(slots.iter().find(|slot| slot.entered_by_space).map_or(word.head(), |slot| &slot.written))
            }
            _ => matches!(decoder.stage(), Stage::Glided(_)).then(|| last_part(document.mirror.before().trim_end())),
        };
        let emoji = named.filter(|_| document.settings.emoji_suggestions).and_then(crate::emoji::for_word);
        let mut offers: Vec<Offer> = slots.into_iter().map(Offer::Slot).collect();
        if document.field.kind() == FieldKind::Email {
            let addresses = addresses.completions(&document.mirror).take(SLOTS - offers.len());
            offers.extend(addresses.map(|address| Offer::Address(address.to_owned())));
        }
        Self { offers, emoji, more: Vec::new() }
    }

    pub(super) fn show(&self, response: &mut Response) {
        response.bar.clear();
        response.bar.extend(self.offers.iter().map(Offer::shown));
        response.emoji = self.emoji;
    }
}
