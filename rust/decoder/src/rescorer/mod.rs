//! The rescorer: it replaces the language costs with the sentence model's, from the text as written.
//!
//! It is asked once for each word, and works on a thread of its own. Its answer is a new cost for
//! every word of one pack, so the search finds what the model favours, and a touch costs no more
//! than without it. Until an answer is taken, the n-grams' costs stand.

mod forecaster;
mod window;

use std::sync::Arc;

use deft_lexicon::Pack;
use deft_model::{Model, Worker};

use self::forecaster::{Answer, Forecaster, Question};
use crate::model::Lexicon;
use crate::params::Weights;

/// What precedes a word, as it is written.
#[derive(Default)]
pub(crate) struct Passage {
    /// Each word after one space.
    text: String,
    /// Other readings of its last word: the spelling, and the whole text with it.
    rivals: Vec<(String, String)>,
}

impl Passage {
    /// How many other readings of the last word are followed. Each takes about 3 ms.
    const RIVALS: usize = 2;

    /// The passage before a word that follows `text`, unless the word is joined to it.
    pub(crate) fn new(text: &str, space_owed: bool) -> Option<Self> {
        Some(Self { text: window::window(text, space_owed)?, rivals: Vec::new() })
    }

    /// Notes that its `last` word might have been one of `rivals`, each as spelled and as it would be written.
    pub(crate) fn with_rivals(mut self, last: &str, rivals: impl Iterator<Item = (String, String)>) -> Self {
        if let Some(before) = self.text.strip_suffix(&window::plain(last)) {
            let rival = |(spelling, written): (String, String)| (spelling, [before, &written].concat());
            self.rivals = rivals.take(Self::RIVALS).map(rival).collect();
        }
        self
    }
}

/// The latest question, and what has come of it.
struct Asked {
    source: u8,
    pack: Arc<Pack>,
    question: Question,
    rival_spellings: Vec<String>,
    answer: Option<Answer>,
}

pub(crate) struct Rescorer {
    model: Model,
    worker: Worker<Forecaster, Option<Answer>>,
    asked: Option<Asked>,
    /// Whether the lexicon has the answer's costs.
    applied: bool,
    /// The packs of which the thread has been told to index every word.
    indexed: Vec<Arc<Pack>>,
}

impl Rescorer {
    /// `None` if the system allows no thread.
    pub(crate) fn new(model: &Model) -> Option<Self> {
        let worker = Worker::start(Forecaster::new(model))?;
        Some(Self { model: model.clone(), worker, asked: None, applied: false, indexed: Vec::new() })
    }

    pub(crate) fn model(&self) -> &Model {
        &self.model
    }

    /// Asks about the word after `passage`, for which `lexicon` has just been given its context. If
    /// that was the last question too, its answer is used again.
    pub(crate) fn ask(&mut self, passage: &Passage, opens_sentence: bool, lexicon: &mut Lexicon, weights: &Weights) {
        let Some((source, pack)) = lexicon.leading_source() else { return self.rest() };
        let weight = self.model.language(&pack.info().language).map_or(0.0, |language| language.weight) * weights.model;
        if weight == 0.0 {
            return self.rest();
        }
        let (rival_spellings, rival_texts) = passage.rivals.iter().cloned().unzip();
        let (text, floor) = (passage.text.clone(), (-weights.model_veto).exp2());
        let question = Question { text, rival_texts, opens_sentence, weight, floor };
        if !self.asked.as_ref().is_some_and(|asked| asked.question == question && Arc::ptr_eq(&asked.pack, pack)) {
            let (of_pack, asking, prior) = (pack.clone(), question.clone(), lexicon.prior(source));
            self.worker.ask(move |forecaster| forecaster.answer(&of_pack, &asking, &prior));
            self.asked = Some(Asked { source, pack: pack.clone(), question, rival_spellings, answer: None });
        }
        self.applied = false;
        self.apply(lexicon);
    }

    /// Gives up the latest question.
    pub(crate) fn rest(&mut self) {
        self.worker.cancel();
        self.asked = None;
    }

    /// Whether an answer may yet change the costs.
    pub(crate) fn is_awaited(&self) -> bool {
        self.worker.is_busy() || !self.applied && self.answer().is_some()
    }

    /// Blocks until the answer has come.
    pub(crate) fn wait(&mut self) {
        let answer = self.worker.wait();
        self.receive(answer.flatten());
    }

    /// Gives `lexicon` the answer's costs if it has come, and returns whether they are new to it.
    pub(crate) fn take_answer(&mut self, lexicon: &mut Lexicon) -> bool {
        let answer = self.worker.poll();
        self.receive(answer.flatten());
        !self.applied && self.apply(lexicon)
    }

    fn receive(&mut self, answer: Option<Answer>) {
        let Some(asked) = self.asked.as_mut().filter(|_| answer.is_some()) else { return };
        asked.answer = answer;
        if !self.indexed.iter().any(|pack| Arc::ptr_eq(pack, &asked.pack)) {
            let pack = asked.pack.clone();
            self.indexed.push(pack.clone());
            self.worker.then(move |forecaster| forecaster.index_whole(&pack));
        }
    }

    fn answer(&self) -> Option<(&Asked, &Answer)> {
        self.asked.as_ref().and_then(|asked| Some((asked, asked.answer.as_ref()?)))
    }

    fn apply(&mut self, lexicon: &mut Lexicon) -> bool {
        self.applied = self.answer().map(|(asked, answer)| lexicon.rescore(asked.source, &answer.costs)).is_some();
        self.applied
    }

    /// How many more bits `word` would cost if the last word were `rival`, given the n-grams' `estimate`.
    pub(crate) fn change_after(&self, rival: &str, word: &str, estimate: f32) -> Option<f32> {
        let (asked, answer) = self.answer().filter(|_| self.applied)?;
        let after_rival = answer.sequels.get(1 + asked.rival_spellings.iter().position(|other| other == rival)?)?;
        let mut pieces = Vec::new();
        self.model.tokenizer().encode(&format!(" {word}"), &mut pieces);
        let change = after_rival.bits(*pieces.first()?)? - answer.sequels.first()?.bits(pieces[0])?;
        Some(estimate + asked.question.weight.min(1.0) * (change - estimate))
    }
}
