//! The text at the cursor, and what its field and the settings make of a word there.

use deft_decoder::{Context, Decoder, Mode, Position};

use super::mirror::Mirror;
use super::sentence::Preceding;
use super::spacing::Spacing;
use crate::field::{Capitals, Field, FieldKind};
use crate::settings::Settings;

#[derive(Default)]
pub(super) struct Document {
    pub(super) mirror: Mirror,
    pub(super) field: Field,
    pub(super) settings: Settings,
    pub(super) spacing: Spacing,
}

impl Document {
    /// The text before a word that starts `skip_bytes` before the cursor.
    pub(super) fn preceding(&self, skip_bytes: usize) -> Preceding<'_> {
        Preceding::of(&self.mirror, skip_bytes, self.spacing.is_owed())
    }

    /// Whether the field wants a capital for such a word.
    pub(super) fn wants_capital(&self, skip_bytes: usize, decoder: &Decoder) -> bool {
        let preceding = self.preceding(skip_bytes);
        match self.field.capitals {
            Capitals::Characters => true,
            _ if !self.settings.auto_capitals => false,
            Capitals::None => false,
            Capitals::Words => preceding.starts_word(),
            Capitals::Sentences => preceding.starts_sentence(decoder),
        }
    }

    /// Where such a word stands. `then` is given that, and the decoder.
    pub(super) fn with_position(
        &self,
        skip_bytes: usize,
        decoder: &mut Decoder,
        then: impl FnOnce(&mut Decoder, Position),
    ) {
        let preceding = self.preceding(skip_bytes);
        let sentence = preceding.sentence(decoder);
        let follows_last = self.settings.revise_previous
            && decoder.previous_text().is_some_and(|previous| preceding.ends_with_word(previous));
        let mut position = Position::default();
        position.context = Context {
            words: sentence.words(),
            from_start: sentence.from_start,
            follows_last,
            capital: self.wants_capital(skip_bytes, decoder),
        };
        (position.text, position.space_owed) = (preceding.text, preceding.space_owed);
        // Eyes-free taps mean nothing until they are decoded.
        position.prose = self.settings.mode == Mode::Relative || self.field.corrects && preceding.is_prose(decoder);
        position.learns = self.may_learn() && self.field.corrects;
        position.rescores = self.field.kind() == FieldKind::Text && self.settings.sentence_model;
        then(decoder, position);
    }

    /// Whether next words are wanted at the cursor.
    pub(super) fn wants_next_words(&self) -> bool {
        self.field.kind() == FieldKind::Text && self.settings.next_words && self.preceding(0).starts_word()
    }

    pub(super) fn may_learn(&self) -> bool {
        self.settings.learning && !self.settings.incognito && self.field.allows_learning()
    }
}
