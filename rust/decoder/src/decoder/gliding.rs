//! Entering a word with one stroke.

use super::bar::SLOTS;
use super::reading::Candidate;
use super::{Decision, Decoder, Slot, SlotKind};
use crate::StrokePoint;
use crate::glide::{Effort, Guess, Scene};
use crate::vocabulary::same_letters;

/// What the last stroke left behind.
#[derive(Default)]
pub(super) struct Gliding {
    /// Whether the present word was glided.
    pub(super) active: bool,
    /// The other words that it may have been.
    pub(super) slots: Vec<Slot>,
    guesses: Vec<Guess>,
}

impl Decoder {
    /// Reads a whole word from a stroke and ends it, in place of [`push`](Self::push) and
    /// [`finish`](Self::finish). Until the next [`begin_word`](Self::begin_word), the
    /// [`bar`](Self::bar) holds the other words that it may have been. `None` if no word fits.
    pub fn glide(&mut self, stroke: &[StrokePoint]) -> Option<Decision> {
        self.enter(self.scene().read(stroke, Effort::FULL))
    }

    /// The likeliest word if the finger were to lift now. It changes nothing.
    pub fn preview_glide(&mut self, stroke: &[StrokePoint]) -> Option<String> {
        self.scene().read(stroke, Effort::PREVIEW).into_iter().next().map(|guess| guess.text)
    }

    pub(crate) fn scene(&self) -> Scene<'_> {
        Scene {
            geometry: &self.geometry,
            vocabulary: &self.vocabulary,
            preceding: &self.word.preceding,
            habits: &self.habits.glides,
        }
    }

    /// Ends the word with the best of its readings, and offers the next best.
    fn enter(&mut self, guesses: Vec<Guess>) -> Option<Decision> {
        guesses.first()?;
        if !self.word.inputs.is_empty() {
            self.restart_search();
        }
        // `finish` weighs these as it does the readings of taps, so either kind of word revises the other.
        self.read();
        for guess in &guesses {
            let bits = self.weights.language * guess.bits;
            self.reading.add(Candidate { text: guess.text.clone(), bits, found: None, known: true });
        }
        self.reading.choice = Some(0);
        let decision = self.finish();
        self.reading.candidates.clear();
        self.reading.choice = None;
        self.gliding = Gliding { active: true, slots: self.alternatives(last_word(&decision.text), &guesses), guesses };
        Some(decision)
    }

    /// The best words other than the one entered. A form that differs from another only in case
    /// is offered if it is the runner-up, as `Bill` is for `bill`.
    fn alternatives(&self, entered: &str, guesses: &[Guess]) -> Vec<Slot> {
        let mut slots: Vec<Slot> = Vec::new();
        for Guess { text, .. } in guesses.iter().filter(|guess| guess.text != entered) {
            let case_matters = slots.is_empty() && !self.word.capital;
            let same = |other: &str| same_letters(other, text, self.rules());
            if case_matters || !(same(entered) || slots.iter().any(|slot| same(&slot.text))) {
                slots.push(Slot { text: text.clone(), kind: SlotKind::Word, entered_by_space: false });
            }
            if slots.len() == SLOTS {
                break;
            }
        }
        slots
    }

    /// Learns how the stroke ran, if the present word was glided and became `text`.
    pub(super) fn learn_stroke(&mut self, text: &str) {
        let meant = |guess: &&Guess| same_letters(&guess.text, last_word(text), self.vocabulary.rules());
        if self.gliding.active
            && self.word.inputs.is_empty()
            && let Some(guess) = self.gliding.guesses.iter().find(meant)
        {
            self.habits.glides.learn(guess.surprise);
        }
    }
}

fn last_word(text: &str) -> &str {
    text.rsplit(' ').next().unwrap_or(text)
}
