//! Learning from the words that the user enters, and taking it back.

use crate::methods::{Method, Outcome};
use crate::model::{Counted, LanguageModel, Preceding, same_letters};
use crate::pipeline::Pipeline;
use crate::policy::Ranking;
use crate::search::Match;
use crate::touch::{SlipRate, TouchHabits};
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
    before: Option<(TouchHabits, SlipRate)>,
    glided: bool,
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
        self.before = Some((pipeline.models.touch_habits.clone(), pipeline.models.slips));
        self.glided = matches!(source, Source::Stroke);
        match source {
            Source::Stroke => pipeline.methods.gliding.learn(outcome, &pipeline.models),
            Source::Touches(ranking) => {
                pipeline.methods.active_mut().learn(outcome, &pipeline.models);
                pipeline.reweigh();
                let teaches =
                    !outcome.revises && outcome.word.has_taps() && pipeline.methods.active().stages().teaches_aim;
                if let Some(ranking) = ranking.filter(|_| teaches) {
                    learn_taps(outcome, ranking, pipeline);
                }
            }
        }
        let language = &mut pipeline.models.language;
        let mut words = outcome.text.split(' ').peekable();
        while let Some(word) = words.next() {
            self.counted.extend(language.user.count(&preceding, word, outcome.evidence, &mut language.lexicon));
            if words.peek().is_some() {
                preceding = language.after(&preceding, word);
            }
        }
    }

    pub(crate) fn unlearn(&mut self, pipeline: &mut Pipeline) {
        match self.glided {
            true => pipeline.methods.gliding.unlearn(),
            false => pipeline.methods.active_mut().unlearn(),
        }
        self.uncount(&mut pipeline.models.language);
        if let Some(before) = self.before.take() {
            (pipeline.models.touch_habits, pipeline.models.slips) = before;
        }
    }

    fn uncount(&mut self, LanguageModel { lexicon, user }: &mut LanguageModel) {
        self.counted.drain(..).rev().for_each(|counted| user.uncount(&counted, lexicon));
    }
}

/// Notes whether the word needed correcting, and where its taps landed.
fn learn_taps(Outcome { word, text, .. }: Outcome, ranking: &Ranking, pipeline: &mut Pipeline) {
    let models = &mut pipeline.models;
    let (rules, care_bits) = (models.rules(), models.slips.care_bits(&models.weights));
    let Some(meant) = ranking.entries.iter().find(|entry| same_letters(&entry.candidate.text, text, rules)) else {
        return;
    };
    // Judged as for a usual typist, or caution would hide the very slips that should end it.
    let mut others = ranking.entries.iter().filter(|other| other.candidate.text != meant.candidate.text);
    let slipped = !rules.key(text).starts_with(&rules.key(&word.as_hit()))
        || others.any(|other| other.candidate.changes_letters() && other.bits - care_bits < meant.bits);
    models.slips.note(slipped, &models.weights);
    if let Some(found) = meant.candidate.found() {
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
