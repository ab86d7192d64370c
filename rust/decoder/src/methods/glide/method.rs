//! A word from one stroke.

use super::background::Background;
use super::beam::Effort;
use super::habits::GlideHabits;
use super::reading::GlideReading;
use crate::candidate::{Candidate, Cost, Origin};
use crate::geometry::StrokePoint;
use crate::methods::method::{Method, Outcome};
use crate::model::same_letters;
use crate::models::Models;
use crate::word::Word;

#[derive(Default)]
pub(crate) struct Gliding {
    pub(crate) habits: GlideHabits,
    /// The habits before the last stroke was learned.
    before: Option<GlideHabits>,
    /// The readings of the last stroke.
    pub(crate) readings: Vec<GlideReading>,
}

impl Gliding {
    pub(crate) fn new(habits: GlideHabits) -> Self {
        Self { habits, ..Self::default() }
    }

    /// The words that a stroke may be in the place of `word`, best first.
    pub(crate) fn read(&mut self, stroke: &[StrokePoint], word: &Word, models: &Models) -> Vec<Candidate> {
        let readings = self.search(stroke, Effort::full(&models.weights), word, models);
        // On the scale of tapped words, so that either kind can revise the other.
        let candidate = |reading: &GlideReading| {
            let language = models.weights.language * reading.language_bits;
            let total = models.weights.language * reading.bits;
            Candidate {
                text: reading.text.clone(),
                cost: Cost::split(total, total - language, language),
                origin: Origin::Lexicon,
            }
        };
        let candidates = readings.iter().map(candidate).collect();
        self.readings = readings;
        candidates
    }

    /// The likeliest word if the finger were to lift now.
    pub(crate) fn preview(&self, stroke: &[StrokePoint], word: &Word, models: &Models) -> Option<String> {
        self.search(stroke, Effort::PREVIEW, word, models).into_iter().next().map(|reading| reading.text)
    }

    fn search(&self, stroke: &[StrokePoint], effort: Effort, word: &Word, models: &Models) -> Vec<GlideReading> {
        let (geometry, lexicon, weights) = (&models.geometry, models.lexicon(), &models.weights);
        let background =
            Background { geometry, lexicon, weights, preceding: &word.place.preceding, habits: &self.habits };
        super::reading::read(&background, stroke, effort)
    }
}

impl Method for Gliding {
    fn learn(&mut self, Outcome { text, .. }: Outcome, models: &Models) {
        self.before = Some(self.habits);
        let last = text.rsplit(' ').next().unwrap_or(text);
        if let Some(meant) = self.readings.iter().find(|reading| same_letters(&reading.text, last, models.rules())) {
            self.habits.learn(meant.surprise, &models.weights);
        }
    }

    fn unlearn(&mut self) {
        self.habits = self.before.take().unwrap_or(self.habits);
    }
}
