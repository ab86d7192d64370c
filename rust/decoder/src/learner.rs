//! Learning from the words that the user enters, and taking it back.

use crate::methods::{Method, Outcome};
use crate::model::{Counted, LanguageModel, Preceding, same_letters};
use crate::pipeline::Pipeline;
use crate::policy::Ranking;
use crate::search::{Match, Slips};
use crate::touch::{Needs, Record, TouchHabits};
use crate::word::{Touch, Word};

/// How the touches of a word were read.
pub(crate) enum Source<'a> {
    Stroke,
    /// One at a time, with these candidates if they were asked for.
    Touches(Option<&'a Ranking>),
}

/// What the last word taught.
#[derive(Default)]
pub(crate) struct Learner {
    counted: Vec<Counted>,
    before: Option<(TouchHabits, Record)>,
    glided: bool,
    /// The letters whose correction it refused.
    refused: Option<String>,
}

impl Learner {
    /// Learns the words of an outcome and their pairs after `preceding`, and how its touches fell.
    pub(crate) fn learn(
        &mut self,
        outcome: Outcome,
        mut preceding: Preceding,
        source: Source,
        pipeline: &mut Pipeline,
    ) {
        if outcome.revises {
            self.uncount(&mut pipeline.models.language);
        }
        self.counted.clear();
        self.refused = None;
        self.before = Some((pipeline.models.touch_habits.clone(), pipeline.models.record));
        self.glided = matches!(source, Source::Stroke);
        match source {
            Source::Stroke => pipeline.methods.gliding.learn(outcome, &pipeline.models),
            Source::Touches(ranking) => {
                pipeline.methods.active_mut().learn(outcome, &pipeline.models);

                let teaches =
                    !outcome.revises && outcome.word.is_typed() && pipeline.methods.active().stages().teaches_aim;
                if let Some(ranking) = ranking.filter(|_| teaches) {
                    learn_taps(outcome, ranking, pipeline);
                }
            }
        }
        pipeline.reweigh();
        let language = &mut pipeline.models.language;
        let mut words = outcome.text.split(' ').peekable();
        while let Some(word) = words.next() {
            self.counted.extend(language.user.count(&preceding, word, outcome.evidence, &mut language.lexicon));
            if words.peek().is_some() {
                preceding = language.after(&preceding, word);
            }
        }
    }

    /// Notes that the word just learned was `typed` against a correction.
    pub(crate) fn refuse(&mut self, typed: &str, pipeline: &mut Pipeline) {
        pipeline.models.language.user.refusals.count(self.refused.insert(typed.to_lowercase()), 1);
    }

    pub(crate) fn unlearn(&mut self, pipeline: &mut Pipeline) {
        self.refused.take().into_iter().for_each(|typed| pipeline.models.language.user.refusals.count(&typed, -1));
        match self.glided {
            true => pipeline.methods.gliding.unlearn(),
            false => pipeline.methods.active_mut().unlearn(),
        }
        self.uncount(&mut pipeline.models.language);
        if let Some(before) = self.before.take() {
            (pipeline.models.touch_habits, pipeline.models.record) = before;
        }
    }

    fn uncount(&mut self, LanguageModel { lexicon, user }: &mut LanguageModel) {
        self.counted.drain(..).rev().for_each(|counted| user.uncount(&counted, lexicon));
    }
}

/// Notes what help the word needed, and where its taps landed.
fn learn_taps(Outcome { word, text, .. }: Outcome, ranking: &Ranking, pipeline: &mut Pipeline) {
    let rules = pipeline.models.rules();
    let Some(meant) = ranking.candidates().find(|candidate| same_letters(&candidate.text, text, rules)) else {
        return;
    };
    let is_as_hit = same_letters(text, &word.as_hit(), rules);
    let slips = meant.found().map_or(if is_as_hit { Slips::NONE } else { Slips::PROXIMITY }, |found| found.slips);
    let has_marks = text.chars().any(|c| {
        deft_text::is_apostrophe(c) || rules.base(c) != c && pipeline.models.geometry.key(rules.to_lower(c)).is_none()
    });
    let needs = Needs {
        key: word.has_taps().then_some(slips.has(Slips::PROXIMITY)),
        spelling: slips.has(Slips::EDIT),
        marks: (has_marks && slips == Slips::NONE).then_some(!is_as_hit),
    };
    pipeline.models.record.note(&needs, &pipeline.models.weights);
    if let Some(found) = meant.found().filter(|_| word.has_taps()) {
        learn_aim(word, found, pipeline);
    }
}

fn learn_aim(word: &Word, found: &Match, Pipeline { models, lattice, .. }: &mut Pipeline) {
    let touches: Vec<Touch> =
        word.inputs.iter().flat_map(|input| std::iter::repeat_n(input.key.touch, input.observations)).collect();
    let aims = lattice.search.aims(found).map(|(at, letter)| (touches[at], letter));
    for (touch, letter) in aims.chain(word.space_tap.map(|tap| (Touch::Tap(tap), None))) {
        let Touch::Tap(tap) = touch else { continue };
        let key = match letter {
            Some(letter) => models.lexicon().alphabet.info(letter).and_then(|info| info.key()),
            None => Some(models.geometry.nearest_where(tap, |key| key.label == ' ')),
        };
        if let Some(key) =
            key.map(|at| &models.geometry.keys()[at]).filter(|key| (key.label == ' ') == letter.is_none())
        {
            models.touch_habits.add(key, tap);
        }
    }
    models.touch_habits.fade();
    models.refit_touches();
}
