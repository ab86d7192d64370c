//! Elastic mode: the words whose shape the taps can be stretched into.

use super::reading::Candidate;
use super::{Decoder, Touch};
use crate::elastic::{Index, Pattern};
use crate::vocabulary::WordId;
use crate::{Mode, Point};

/// Matches kept for the bar.
const MATCHES: usize = 4;
/// The paper's r and T, in key radii: how far a tap may be stretched, and the mean stretch from
/// which the typed letters stand.
const PAPER_LIMITS: (f32, f32) = (1.5, 1.0);
/// Ours reach the middle of every neighbouring key, with the paper's other threshold, a key's diameter.
const LIMITS: (f32, f32) = (3.0, 2.0);
/// Among equal shapes, such as `to` and `too`, the paper's method takes the commoner word: this
/// many radii for each bit.
const TIE_RADII: f32 = 1e-4;
/// What a match costs beside the search's readings: once, for each tap, and for each radius of stretch.
/// It wins where most taps missed, and leaves a near miss to the touch model.
const MATCH_BITS: f32 = 6.0;
const TAP_BITS: f32 = 1.0;
const RADIUS_BITS: f32 = 1.0;
/// How much wider than in tap mode taps are expected to scatter, until the user's own are known.
const UNSTEADINESS: f32 = 1.15;
/// A match that costs this much more than the best reading would not reach the bar.
const MARGIN_BITS: f32 = 4.0;

#[derive(Default)]
pub(super) struct Stretching {
    /// One for each pack, about 2.5 MB for English, held only in elastic mode.
    packs: Vec<Index>,
    /// The user's own words, which learning renumbers, indexed anew for each word.
    own: Option<Index>,
    /// The least cost of the word before any match was added.
    unstretched_bits: f32,
}

impl Decoder {
    /// Builds the index on entering elastic mode, and frees it on leaving.
    pub(super) fn prepare_stretching(&mut self) {
        let (vocabulary, stretching) = (&self.vocabulary, &mut self.modes.stretching);
        if self.mode != Mode::Elastic {
            *stretching = Stretching::default();
        } else if stretching.packs.is_empty() {
            let packs = vocabulary.roots().filter(|root| usize::from(root.source) < vocabulary.packs().count());
            stretching.packs = packs.map(|root| Index::new(vocabulary, root)).collect();
        }
    }

    /// Expects wider taps from the start.
    pub(super) fn weigh_unsteady(&mut self) {
        let weights = &mut self.weights;
        weights.spread_x *= UNSTEADINESS;
        weights.spread_y *= UNSTEADINESS;
    }

    /// The cost of ending the word here, to compare with that of going on. The elastic match has no
    /// say in it, because it only knows whole words.
    pub(super) fn ending_bits(&self) -> f32 {
        if self.mode == Mode::Elastic { self.modes.stretching.unstretched_bits } else { self.reading.least_bits() }
    }

    /// Notes that the user's own words may have changed.
    pub(super) fn restart_stretching(&mut self) {
        self.modes.stretching.own = None;
    }

    /// Adds the best matches to the reading. The paper's method has no other candidates.
    pub(super) fn add_stretched(&mut self) {
        self.modes.stretching.unstretched_bits = self.reading.least_bits();
        let Some(taps) = self.points() else { return };
        if self.modes.paper {
            self.reading.candidates.clear();
        }
        let (vocabulary, stretching) = (&self.vocabulary, &mut self.modes.stretching);
        if stretching.own.is_none() {
            let own = vocabulary.roots().find(|root| usize::from(root.source) == vocabulary.packs().count());
            stretching.own = own.map(|root| Index::new(vocabulary, root));
        }
        for (bits, word) in self.matches(&taps) {
            self.reading.add(Candidate { text: self.vocabulary.spelling(word), bits, found: None, known: true });
        }
    }

    /// The taps of the word, with an exact letter as the middle of its key. A word with a letter that
    /// has no key is not stretched.
    fn points(&self) -> Option<Vec<Point>> {
        let inputs = self.word.inputs.iter().filter(|input| input.observations > 0);
        let points = inputs.map(|input| match input.touch {
            Touch::Tap(point) => Some(self.geometry.tamed(point)),
            _ => self.geometry.key(input.char).map(crate::Key::centre),
        });
        points.collect()
    }

    /// The best matches under the threshold, best first, each with its cost.
    fn matches(&self, taps: &[Point]) -> Vec<(f32, WordId)> {
        let (vocabulary, weights, clues, paper) =
            (&self.vocabulary, &self.weights, self.word.clues(), self.modes.paper);
        let (radius, threshold) = if paper { PAPER_LIMITS } else { LIMITS };
        let premium = MATCH_BITS + TAP_BITS * taps.len() as f32 + self.caution_bits();
        let mut ceiling = self.reading.least_bits() + MARGIN_BITS;
        let mut best: Vec<(f32, WordId)> = Vec::new();
        if premium > ceiling {
            return best;
        }
        let mut pattern = Pattern::new(taps, radius, &self.geometry, &vocabulary.alphabet);
        for index in self.modes.stretching.packs.iter().chain(&self.modes.stretching.own) {
            index.search(&mut pattern, |pattern, word, letters| {
                let points = pattern.points(letters);
                let (fixed, per_radius) = match paper {
                    true => (TIE_RADII * vocabulary.bits(word), 1.0 / points),
                    false => (premium + weights.language * vocabulary.bits(word), RADIUS_BITS),
                };
                if fixed < ceiling
                    && let Some(stretch) =
                        pattern.stretch(letters, (threshold * points).min((ceiling - fixed) / per_radius))
                    && vocabulary.is_offered(word)
                {
                    let traits = vocabulary.traits(word);
                    let untyped = clues.bits(traits.apostrophe(), traits.capital(), true, weights);
                    let bits = fixed + per_radius * stretch + if paper { TIE_RADII * untyped } else { untyped };
                    best.insert(best.partition_point(|other| other.0 <= bits), (bits, word));
                    best.truncate(MATCHES);
                    ceiling = best.get(MATCHES - 1).map_or(ceiling, |last| ceiling.min(last.0));
                }
            });
        }
        best
    }
}
