//! What is known before a word is begun: the keys, the language, the typist and the costs.

use std::sync::Arc;

use deft_lexicon::{Pack, Rules};

use crate::composer::{Composer, Plain};
use crate::geometry::Geometry;
use crate::model::{LanguageModel, Lexicon};
use crate::options::Strength;
use crate::params::{Params, Weights};
use crate::search::Scorer;
use crate::touch::{Care, Observer, Record, TouchHabits, TouchModel};

pub(crate) struct Models {
    pub(crate) geometry: Geometry,
    pub(crate) language: LanguageModel,
    pub(crate) composer: &'static dyn Composer,
    pub(crate) touch_habits: TouchHabits,
    touch_model: TouchModel,
    pub(crate) record: Record,
    /// What that record comes to under the weights.
    pub(crate) care: Care,
    pub(crate) strength: Strength,
    /// The parameters as the present method has them.
    pub(crate) weights: Weights,
}

impl Models {
    pub(crate) fn new(packs: Vec<Arc<Pack>>, geometry: Geometry) -> Self {
        Self {
            language: LanguageModel::new(packs, &geometry),
            geometry,
            composer: &Plain,
            touch_habits: TouchHabits::default(),
            touch_model: TouchModel::default(),
            record: Record::default(),
            care: Care::default(),
            strength: Strength::default(),
            weights: Params::default().weights(),
        }
    }

    /// Brings the touch model up to date with the habits, the keys and the weights.
    pub(crate) fn refit_touches(&mut self) {
        self.touch_model.refit(&self.touch_habits, &self.geometry, &self.weights);
    }

    pub(crate) fn lexicon(&self) -> &Lexicon {
        &self.language.lexicon
    }

    /// The rules of the language that the sentence is likeliest to be in.
    pub(crate) fn rules(&self) -> &Rules {
        self.lexicon().rules()
    }

    pub(crate) fn scorer(&self) -> Scorer<'_> {
        Scorer { lexicon: self.lexicon(), weights: &self.weights }
    }

    pub(crate) fn observer(&self) -> Observer<'_> {
        Observer {
            geometry: &self.geometry,
            model: &self.touch_model,
            alphabet: &self.lexicon().alphabet,
            weights: &self.weights,
        }
    }

    /// What the setting adds to every candidate that changes a letter.
    pub(crate) fn strength_bits(&self) -> f32 {
        match self.strength {
            Strength::Mild => self.weights.mild,
            Strength::Strong => -self.weights.strong,
            Strength::Normal | Strength::Off => 0.0,
        }
    }
}
