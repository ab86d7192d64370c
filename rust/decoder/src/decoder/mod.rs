//! The decoder of one text field: a word's touches in, the bar and a decision out.

mod bar;
mod chording;
mod eyes_free;
mod gliding;
mod learning;
mod lookup;
mod marks;
mod modes;
mod reading;
mod revision;
mod stretching;
mod word;

use std::sync::Arc;

use deft_lexicon::{Pack, Rules};

pub use self::bar::{Slot, SlotKind};
pub use self::learning::Evidence;
pub use self::lookup::Explanation;
pub use self::revision::Decision;
pub use self::word::{Context, MAX_TOUCHES, Touch};
use crate::letter_beam::LetterBeam;
use crate::observation::Observer;
use crate::params::Weights;
use crate::search::Search;
use crate::touch_model::TouchModel;
use crate::vocabulary::Vocabulary;
use crate::{Geometry, Mode, Params, Strength};

/// Decodes one word at a time: [`begin_word`](Self::begin_word), [`push`](Self::push) for each
/// touch with [`bar`](Self::bar) after it, then [`finish`](Self::finish).
pub struct Decoder {
    vocabulary: Vocabulary,
    geometry: Geometry,
    weights: Weights,
    touch_model: TouchModel,
    mode: Mode,
    strength: Strength,
    search: Search,
    /// Looks for one word in the touches of the last two.
    merger: Search,
    letters: LetterBeam,
    word: word::Word,
    reading: reading::Reading,
    bar: bar::Bar,
    /// The word that was finished last.
    settled: Option<revision::Settled>,
    habits: learning::Habits,
    modes: modes::Modes,
    gliding: gliding::Gliding,
}

impl Decoder {
    /// A decoder for up to three languages at once, the main one first. With no pack it gives the
    /// keys that were hit.
    pub fn new(packs: Vec<Arc<Pack>>, geometry: Geometry) -> Self {
        let weights = Weights::new(&Params::default());
        let vocabulary = Vocabulary::new(packs, &geometry, &weights);
        let mut decoder = Self {
            search: Search::new(&vocabulary),
            merger: Search::new(&vocabulary),
            vocabulary,
            geometry,
            weights,
            touch_model: TouchModel::default(),
            mode: Mode::default(),
            strength: Strength::default(),
            letters: LetterBeam::default(),
            word: word::Word::default(),
            reading: reading::Reading::default(),
            bar: bar::Bar::default(),
            settled: None,
            habits: learning::Habits::default(),
            modes: modes::Modes::default(),
            gliding: gliding::Gliding::default(),
        };
        decoder.reconsider();
        decoder
    }

    /// Changes the keys. Taps already pushed keep their letters.
    pub fn set_geometry(&mut self, geometry: Geometry) {
        self.word.keep_letters_only();
        self.vocabulary.set_geometry(&geometry);
        self.geometry = geometry;
        self.reconsider();
    }

    /// Changes the parameters.
    pub fn set_params(&mut self, params: Params) {
        self.modes.params = params;
        self.reconsider();
    }

    /// Changes the way of typing.
    pub fn set_mode(&mut self, mode: Mode) {
        if std::mem::replace(&mut self.mode, mode) != mode {
            self.word.keep_letters_only();
            self.reconsider();
        }
    }

    /// Changes how readily the typed letters are replaced.
    pub fn set_strength(&mut self, strength: Strength) {
        if std::mem::replace(&mut self.strength, strength) != strength {
            self.reconsider();
        }
    }

    /// Lets offensive words be offered and corrected to.
    pub fn set_allow_offensive(&mut self, allow: bool) {
        if std::mem::replace(&mut self.vocabulary.allow_offensive, allow) != allow {
            self.reconsider();
        }
    }

    /// The rules of the language that the sentence is likeliest to be in.
    pub fn rules(&self) -> &Rules {
        self.vocabulary.rules()
    }

    /// Decodes the word in progress again, after a change to anything that it depends on.
    fn reconsider(&mut self) {
        self.settled = None;
        self.prepare_mode();
        self.touch_model.refit(&self.habits.touches, &self.geometry, &self.weights);
        let inputs = std::mem::take(&mut self.word.inputs);
        self.restart_word();
        inputs.into_iter().for_each(|input| self.push(input.touch, input.shifted));
    }

    fn observer(&self) -> Observer<'_> {
        Observer {
            geometry: &self.geometry,
            model: &self.touch_model,
            alphabet: &self.vocabulary.alphabet,
            weights: &self.weights,
        }
    }
}
