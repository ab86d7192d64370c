//! The least stretching that turns some taps into a word's keys.

use crate::geometry::{Geometry, Point};
use crate::model::{Alphabet, Letter};

/// What it costs to ignore a tap or a letter, as a multiple of its stretch. The paper's τ.
const TAU: f32 = 2.0;

/// The taps of one word, measured against every letter.
pub(crate) struct Pattern {
    taps: usize,
    /// For each letter, how far each tap is from its key; infinite beyond the radius.
    stretches: Vec<f32>,
    /// One row of the match.
    row: Vec<f32>,
}

impl Pattern {
    /// No tap is stretched further than `radius`.
    pub(crate) fn new(taps: &[Point], radius: f32, geometry: &Geometry, alphabet: &Alphabet) -> Self {
        let stretches = alphabet.letters().iter().flat_map(|info| {
            let key = info.key().map(|key| &geometry.keys()[key]);
            taps.iter().map(move |tap| {
                let (width, height) = (geometry.key_width(), geometry.key_height());
                let stretch = key.map(|key| 2.0 * ((tap.x - key.x) / width).hypot((tap.y - key.y) / height));
                stretch.filter(|&stretch| stretch <= radius).unwrap_or(f32::INFINITY)
            })
        });
        Self { taps: taps.len(), stretches: stretches.collect(), row: vec![0.0; taps.len()] }
    }

    /// Whether a letter's key is within the radius of the first tap, and of the last.
    pub(super) fn reaches(&self, letter: usize) -> (bool, bool) {
        let stretches = self.stretches.get(letter * self.taps..(letter + 1) * self.taps).unwrap_or_default();
        let near = |stretch: Option<&f32>| stretch.is_some_and(|stretch| stretch.is_finite());
        (near(stretches.first()), near(stretches.last()))
    }

    /// The least stretching that turns the taps into a word's keys (the paper's equation 1), if it
    /// is below `ceiling`.
    #[inline]
    pub(crate) fn stretch(&mut self, word: &[Letter], ceiling: f32) -> Option<f32> {
        self.row.fill(f32::INFINITY);
        let mut corner = 0.0;
        for letter in word {
            let stretches = self.stretches.get(letter.index() * self.taps..(letter.index() + 1) * self.taps)?;
            let (mut diagonal, mut left, mut least) = (corner, f32::INFINITY, f32::INFINITY);
            for (cell, &stretch) in self.row.iter_mut().zip(stretches) {
                left = (diagonal + stretch).min(left.min(*cell) + TAU * stretch);
                diagonal = std::mem::replace(cell, left);
                least = least.min(left);
            }
            if least >= ceiling {
                return None;
            }
            corner = f32::INFINITY;
        }
        self.row.last().copied().filter(|&stretch| stretch < ceiling)
    }

    /// What a stretch is divided by, so that words of any length compare: taps plus letters.
    pub(crate) fn points(&self, word: &[Letter]) -> f32 {
        (self.taps + word.len()) as f32
    }
}
