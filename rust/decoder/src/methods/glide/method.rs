//! A word from one stroke.

use super::beam::Effort;
use super::habits::{GlideHabits, Manner};
use super::reading::Guess;
use super::scene::Scene;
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
    /// The readings of the last stroke, and what each would say of the user's habits.
    surprises: Vec<(String, Manner)>,
}

impl Gliding {
    pub(crate) fn new(habits: GlideHabits) -> Self {
        Self { habits, ..Self::default() }
    }

    /// The words that a stroke may be in the place of `word`, best first.
    pub(crate) fn read(&mut self, stroke: &[StrokePoint], word: &Word, models: &Models) -> Vec<Candidate> {
        let guesses = self.guesses(stroke, Effort::FULL, word, models);
        // On the scale of tapped words, so that either kind can revise the other.
        let candidate = |guess: &Guess| {
            let language = models.weights.language * guess.language_bits;
            let total = models.weights.language * guess.bits;
            Candidate {
                text: guess.text.clone(),
                cost: Cost::split(total, total - language, language),
                origin: Origin::Lexicon,
            }
        };
        let candidates = guesses.iter().map(candidate).collect();
        self.surprises = guesses.into_iter().map(|guess| (guess.text, guess.surprise)).collect();
        candidates
    }

    /// The likeliest word if the finger were to lift now.
    pub(crate) fn preview(&self, stroke: &[StrokePoint], word: &Word, models: &Models) -> Option<String> {
        self.guesses(stroke, Effort::PREVIEW, word, models).into_iter().next().map(|guess| guess.text)
    }

    pub(super) fn guesses(&self, stroke: &[StrokePoint], effort: Effort, word: &Word, models: &Models) -> Vec<Guess> {
        let (geometry, lexicon, weights) = (&models.geometry, models.lexicon(), &models.weights);
        let scene = Scene { geometry, lexicon, weights, preceding: &word.place.preceding, habits: &self.habits };
        super::reading::read(&scene, stroke, effort)
    }
}

impl Method for Gliding {
    fn learn(&mut self, Outcome { text, .. }: Outcome, models: &Models) {
        self.before = Some(self.habits);
        let last = text.rsplit(' ').next().unwrap_or(text);
        if let Some(&(_, surprise)) = self.surprises.iter().find(|(guess, _)| same_letters(guess, last, models.rules()))
        {
            self.habits.learn(surprise);
        }
    }

    fn unlearn(&mut self) {
        self.habits = self.before.take().unwrap_or(self.habits);
    }
}
