//! The ways of typing, and which of them is in use.

pub(crate) mod chord;
mod elastic;
pub(crate) mod eyes_free;
pub(crate) mod glide;
mod method;
#[cfg(feature = "papers")]
pub(crate) mod papers;
mod tap;

use self::chord::{Chording, Confusions};
use self::elastic::Elastic;
use self::eyes_free::{EyesFree, KeyHabits};
use self::glide::{GlideHabits, Gliding};
pub(crate) use self::method::{Method, Outcome, Revising};
use self::tap::Tap;
use crate::models::Models;
use crate::options::Mode;
use crate::params::Weights;

/// Every method, each with what it has learned.
pub(crate) struct Methods {
    pub(crate) mode: Mode,
    tap: Tap,
    elastic: Elastic,
    pub(crate) eyes_free: EyesFree,
    pub(crate) chording: Chording,
    /// It reads strokes beside whichever method reads the other touches.
    pub(crate) gliding: Gliding,
    /// The mode's paper's own method, while the parameters ask for it.
    #[cfg(feature = "papers")]
    published: Option<(Mode, Box<dyn Method + Send + Sync>)>,
}

impl Methods {
    pub(crate) fn new() -> Self {
        Self {
            mode: Mode::default(),
            tap: Tap,
            elastic: Elastic::default(),
            eyes_free: EyesFree::default(),
            chording: Chording::default(),
            gliding: Gliding::default(),
            #[cfg(feature = "papers")]
            published: None,
        }
    }

    pub(crate) fn active(&self) -> &dyn Method {
        #[cfg(feature = "papers")]
        if let Some((_, published)) = &self.published {
            return published.as_ref();
        }
        match self.mode {
            Mode::Tap => &self.tap,
            Mode::Elastic => &self.elastic,
            Mode::Relative => &self.eyes_free,
            Mode::Chord => &self.chording,
        }
    }

    pub(crate) fn active_mut(&mut self) -> &mut dyn Method {
        #[cfg(feature = "papers")]
        if let Some((_, published)) = &mut self.published {
            return published.as_mut();
        }
        match self.mode {
            Mode::Tap => &mut self.tap,
            Mode::Elastic => &mut self.elastic,
            Mode::Relative => &mut self.eyes_free,
            Mode::Chord => &mut self.chording,
        }
    }

    /// Sets up the mode's method for these parameters, after a change to anything that it depends on.
    #[cfg_attr(not(feature = "papers"), expect(unused_variables, reason = "only the papers have a switch"))]
    pub(crate) fn prepare(&mut self, weights: &Weights, models: &Models) {
        #[cfg(feature = "papers")]
        if weights.paper_modes == 0.0 {
            self.published = None;
        } else if self.published.as_ref().is_none_or(|(mode, _)| *mode != self.mode) {
            self.published =
                papers::method(self.mode, &self.eyes_free, &self.chording).map(|method| (self.mode, method));
        }
        if self.mode != Mode::Elastic {
            self.elastic = Elastic::default();
        }
        // The chart of chords is wanted in every mode.
        self.chording.chart(models);
        self.active_mut().prepare(models);
    }

    /// Replaces what the methods have learned.
    pub(crate) fn load(&mut self, glides: GlideHabits, keys: KeyHabits, chords: Confusions) {
        (self.gliding, self.eyes_free, self.chording) =
            (Gliding::new(glides), EyesFree::new(keys), Chording::new(chords));
        #[cfg(feature = "papers")]
        self.published.take();
    }
}
