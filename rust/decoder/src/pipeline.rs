//! The one way from touches to a choice: method, search, candidates, rescorer, policy.

use std::sync::Arc;

use deft_lexicon::Pack;

use crate::candidate::Candidate;
use crate::gather::{self, Gathered};
use crate::geometry::{Geometry, StrokePoint};
use crate::lattice::Lattice;
use crate::methods::{Method, Methods};
use crate::model::{Preceding, WordId};
use crate::models::Models;
use crate::options::Mode;
use crate::params::{Params, Weights};
use crate::policy::bar::Bar;
use crate::policy::{Ranked, Ranking, Situation, Slot};
use crate::position::{MAX_CONTEXT_WORDS, Position};
use crate::rescorer::{Passage, Rescorer};
use crate::revision::{Ending, Previous};
use crate::search::{Observation, Search};
use crate::separators::Separators;
use crate::word::{Keystroke, MAX_TOUCHES, Touch, Word};

/// The words of the sentence so far, oldest first.
#[derive(Default)]
pub(crate) struct Sentence {
    pub(crate) words: Vec<String>,
    /// Whether they go back to its start.
    pub(crate) from_start: bool,
    /// What the rescorer reads in their place, if it may.
    pub(crate) passage: Option<Passage>,
}

impl Sentence {
    /// Takes what precedes `position`, of which the last word may be `previous`.
    pub(crate) fn set(&mut self, position: &Position, previous: Option<&Previous>, pipeline: &Pipeline) {
        let (context, lexicon) = (position.context, pipeline.models.lexicon());
        let skipped = context.words.len().saturating_sub(MAX_CONTEXT_WORDS);
        self.from_start = context.from_start && skipped == 0;
        self.words.resize_with(context.words.len() - skipped, String::new);
        for (kept, word) in self.words.iter_mut().zip(&context.words[skipped..]) {
            kept.clear();
            kept.extend(word.chars().take(MAX_TOUCHES + 1));
        }
        let is_read = position.rescores && pipeline.rescorer.is_some();
        let passage = is_read.then(|| Passage::new(position.text, position.space_owed)).flatten();
        self.passage = passage.map(|passage| match previous {
            Some(previous) => passage.with_rivals(&previous.text, previous.rival_texts(lexicon)),
            None => passage,
        });
    }
}

/// What the pipeline made of a word's touches.
#[derive(Default)]
pub(crate) struct Decoding {
    pub(crate) ranking: Ranking,
    pub(crate) completions: Vec<Candidate>,
    pub(crate) slots: Vec<Slot>,
    /// The cost of the best whole word that the searches found, to compare with going on.
    pub(crate) ending_bits: f32,
}

pub(crate) struct Pipeline {
    pub(crate) models: Models,
    pub(crate) methods: Methods,
    pub(crate) lattice: Lattice,
    pub(crate) rescorer: Option<Rescorer>,
    /// The parameters as given, before a method has changed any.
    pub(crate) given: Weights,
    /// Looks for one word in the touches of the last two.
    merger: Search,
}

impl Pipeline {
    pub(crate) fn new(packs: Vec<Arc<Pack>>, geometry: Geometry) -> Self {
        let models = Models::new(packs, geometry);
        Self {
            methods: Methods::new(),
            lattice: Lattice::new(&models),
            rescorer: None,
            given: Params::default().weights(),
            merger: Search::new(models.lexicon()),
            models,
        }
    }

    /// Derives all that depends on the keys, the mode, the parameters or the habits.
    pub(crate) fn configure(&mut self) {
        self.methods.prepare(&self.given, &self.models);
        self.reweigh();
        let Models { language, weights, .. } = &mut self.models;
        language.user.set_weights(weights, &mut language.lexicon);
        self.models.refit_touches();
    }

    /// Takes the costs that the method now has.
    pub(crate) fn reweigh(&mut self) {
        self.models.weights.clone_from(&self.given);
        self.methods.active().weigh(&mut self.models.weights);
        self.models.care = self.models.record.care(&self.models.weights);
    }

    /// Puts `word` after `sentence`, and reads its keystrokes there.
    pub(crate) fn place(&mut self, word: &mut Word, sentence: &Sentence) {
        word.place.is_first = sentence.words.is_empty();
        word.place.preceding = self.set_context(sentence);
        self.read_again(word);
    }

    /// Gives the lexicon the costs that follow `sentence`, and asks the rescorer for better ones.
    pub(crate) fn set_context(&mut self, sentence: &Sentence) -> Preceding {
        let words: Vec<&str> = sentence.words.iter().map(String::as_str).collect();
        let Models { language, weights, .. } = &mut self.models;
        language.follow_language(&words, weights);
        let reads_context = self.methods.active().stages().reads_context;
        let preceding = match reads_context {
            true => language.preceding(&words, sentence.from_start, weights),
            false => language.preceding(&[], false, weights),
        };
        language.set_context(&preceding, weights);
        let opens_sentence = sentence.from_start && words.is_empty();
        match (&mut self.rescorer, sentence.passage.as_ref().filter(|_| reads_context)) {
            (Some(rescorer), Some(passage)) => rescorer.ask(passage, opens_sentence, &mut language.lexicon, weights),
            (Some(rescorer), None) => rescorer.rest(),
            (None, _) => {}
        }
        preceding
    }

    /// Takes the rescorer's costs if they have come, and reads `word` again with them. Returns whether they had.
    pub(crate) fn take_rescoring(&mut self, word: &mut Word) -> bool {
        let lexicon = &mut self.models.language.lexicon;
        let taken = self.rescorer.as_mut().is_some_and(|rescorer| rescorer.take_answer(lexicon));
        if taken {
            self.read_again(word);
        }
        taken
    }

    /// Reads the keystrokes of `word` from the first.
    pub(crate) fn read_again(&mut self, word: &mut Word) {
        let keys: Vec<Keystroke> = word.inputs.iter().map(|input| input.key).collect();
        self.lattice.restart(word, &self.models);
        self.methods.active_mut().begin(&self.models);
        word.typed.clear();
        keys.into_iter().for_each(|key| self.push(key, word));
    }

    pub(crate) fn push(&mut self, key: Keystroke, word: &mut Word) {
        let is_stray_chord = matches!(key.touch, Touch::Chord(_)) && self.methods.mode != Mode::Chord;
        let method: &mut dyn Method =
            if is_stray_chord { &mut self.methods.chording } else { self.methods.active_mut() };
        method.push(key, word, &mut self.lattice, &self.models);
        self.lattice.spell(word);
    }

    pub(crate) fn pop(&mut self, word: &mut Word) {
        if self.methods.active().can_pop(word) {
            self.lattice.pop(word, &self.models);
            self.lattice.spell(word);
        } else {
            word.inputs.pop();
            self.read_again(word);
        }
    }

    /// The candidates for `word` and at most `count` suggestions, given the words that were `passed` over.
    pub(crate) fn decode(&mut self, word: &Word, passed: &[(usize, WordId)], count: usize) -> Decoding {
        if word.inputs.len() > MAX_TOUCHES {
            return Decoding::default();
        }
        let Self { models, methods, lattice, .. } = self;
        let situation = situation(word, lattice, methods.active(), models);
        let (mut ranking, mut ending_bits) = (Ranking::default(), f32::INFINITY);
        if !lattice.is_empty() {
            let Gathered { candidates, stands } = gather::candidates(lattice, word, models);
            ranking = Ranking::new(candidates, stands, &situation);
            ending_bits = ranking.least_bits();
            if let Some(own) = methods.active_mut().candidates(word, ending_bits, models) {
                ranking.extend(own, methods.active().stages().replaces_search);
            }
            ranking = ranking.with_choice(&situation);
        }
        let bar = Bar { ranking: &ranking, passed, situation: &situation };
        // One spare, in case two differ only in case.
        let completions = gather::completions(count + 1, |found| bar.penalty(found), &mut lattice.search, word, models);
        let slots = bar.slots(&completions, count);
        Decoding { ranking, completions, slots, ending_bits }
    }

    /// The candidates for a stroke in the place of `word`, with the best chosen. `None` if no word fits.
    pub(crate) fn decode_stroke(&mut self, stroke: &[StrokePoint], word: &Word) -> Option<Decoding> {
        let candidates = self.methods.gliding.read(stroke, word, &self.models);
        candidates.first()?;
        let mut ranking = Ranking::default();
        ranking.extend(candidates, true);
        ranking.choice = Some(0);
        Some(Decoding { ranking, ..Decoding::default() })
    }

    pub(crate) fn situation<'a>(&'a self, word: &'a Word) -> Situation<'a> {
        situation(word, &self.lattice, self.methods.active(), &self.models)
    }

    pub(crate) fn separators<'a>(&'a self, word: &'a Word, decoding: Option<&Decoding>) -> Separators<'a> {
        let ending_bits = decoding.map_or(f32::INFINITY, |decoding| decoding.ending_bits);
        Separators { word, ending_bits, lattice: &self.lattice, method: self.methods.active(), models: &self.models }
    }

    pub(crate) fn lengthened(&mut self, previous: &Previous) -> Option<String> {
        previous.lengthened(&mut self.merger, &self.models)
    }

    /// Ends `word` as `chosen`. Returns what `then` makes of that, and of any text that revises `previous` too.
    pub(crate) fn end<T>(
        &mut self,
        word: &Word,
        (ranking, chosen): (&Ranking, &Ranked),
        previous: Option<&Previous>,
        then: impl FnOnce(&Ending, Option<String>) -> T,
    ) -> T {
        let (observations, method) = (self.lattice.search.observations(), self.methods.active());
        let ending = Ending {
            word,
            ranking,
            chosen,
            observations,
            method,
            models: &self.models,
            rescorer: self.rescorer.as_ref(),
        };
        let revision = previous.and_then(|previous| ending.revise(previous, &mut self.merger));
        then(&ending, revision)
    }
}

fn situation<'a>(word: &'a Word, lattice: &Lattice, method: &dyn Method, models: &'a Models) -> Situation<'a> {
    Situation {
        word,
        lexicon: models.lexicon(),
        weights: &models.weights,
        strength: models.strength,
        strength_bits: models.strength_bits(),
        care: models.care,
        hit_bits: lattice.search.observations().iter().map(Observation::hit_bits).sum(),
        anchored: lattice.search.observations().iter().all(|seen| seen.anchored),
        trusts_anchors: method.stages().trusts_anchors,
    }
}
