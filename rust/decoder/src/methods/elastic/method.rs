//! The words whose shape the taps can be stretched into, beside those that the search finds.

use super::index::Index;
use super::pattern::Pattern;
use crate::candidate::{Candidate, Cost, Origin};
use crate::geometry::{Geometry, Key, Point};
use crate::methods::method::Method;
use crate::model::WordId;
use crate::models::Models;
use crate::params::Weights;
use crate::word::{Touch, Word};

/// Matches kept for the bar.
const MATCHES: usize = 4;

/// Which matches count, and what they cost.
pub(crate) struct Pricing {
    /// How far a tap may be stretched, and the mean stretch from which there is no match.
    pub(crate) radius: f32,
    pub(crate) threshold: f32,
    /// No match costs less than the first, or is wanted at more than the second.
    pub(crate) base_bits: f32,
    pub(crate) ceiling_bits: f32,
    /// The cost of a radius of stretch; with `None` the cost is the mean stretch.
    pub(crate) radius_bits: Option<f32>,
    /// The weights of the language, and of an apostrophe or a capital that is not as typed.
    pub(crate) language: f32,
    pub(crate) shape: f32,
}

#[derive(Default)]
pub(crate) struct Elastic {
    /// One for each pack, about 2.5 MB for English.
    packs: Vec<Index>,
    /// The user's own words, which learning renumbers, indexed anew for each word.
    own: Option<Index>,
}

impl Elastic {
    /// The best matches for a word, best first, priced by its number of taps. A word with a letter
    /// that has no key is not stretched.
    pub(crate) fn matches(
        &mut self,
        word: &Word,
        pricing: impl Fn(usize) -> Pricing,
        models: &Models,
    ) -> Option<Vec<Candidate>> {
        let (taps, lexicon, shape) = (points(word, &models.geometry)?, models.lexicon(), word.shape());
        if self.own.is_none() {
            let own = lexicon.roots().find(|root| usize::from(root.source) == lexicon.packs().count());
            self.own = own.map(|root| Index::new(lexicon, root));
        }
        let pricing = pricing(taps.len());
        let (mut ceiling, mut best) = (pricing.ceiling_bits, Vec::<(f32, f32, WordId)>::new());
        if pricing.base_bits > ceiling {
            return Some(Vec::new());
        }
        let mut pattern = Pattern::new(&taps, pricing.radius, &models.geometry, &lexicon.alphabet);
        for index in self.packs.iter().chain(&self.own) {
            index.search(&mut pattern, |pattern, word, letters| {
                let points = pattern.points(letters);
                let fixed = pricing.base_bits + pricing.language * lexicon.bits(word);
                let per_radius = pricing.radius_bits.unwrap_or(1.0 / points);
                if fixed < ceiling
                    && let Some(stretch) =
                        pattern.stretch(letters, (pricing.threshold * points).min((ceiling - fixed) / per_radius))
                    && lexicon.is_offered(word)
                {
                    let traits = lexicon.traits(word);
                    let untyped = shape.bits(traits.apostrophe(), traits.capital(), true, &models.weights);
                    let bits = fixed + per_radius * stretch + pricing.shape * untyped;
                    best.insert(best.partition_point(|other| other.0 <= bits), (bits, per_radius * stretch, word));
                    best.truncate(MATCHES);
                    ceiling = best.get(MATCHES - 1).map_or(ceiling, |last| ceiling.min(last.0));
                }
            });
        }
        let candidate = |(bits, touch, word)| Candidate {
            text: lexicon.spelling(word),
            cost: Cost::split(bits, touch, pricing.language * lexicon.bits(word)),
            origin: Origin::Lexicon,
        };
        Some(best.into_iter().map(candidate).collect())
    }
}

/// The taps of a word, with an exact letter as the middle of its key.
fn points(word: &Word, geometry: &Geometry) -> Option<Vec<Point>> {
    let inputs = word.inputs.iter().filter(|input| input.observations > 0);
    let points = inputs.map(|input| match input.key.touch {
        Touch::Tap(point) => Some(geometry.tamed(point)),
        _ => geometry.key(input.char).map(Key::centre),
    });
    points.collect()
}

impl Method for Elastic {
    fn prepare(&mut self, models: &Models) {
        let lexicon = models.lexicon();
        if self.packs.is_empty() {
            let packs = lexicon.roots().filter(|root| usize::from(root.source) < lexicon.packs().count());
            self.packs = packs.map(|root| Index::new(lexicon, root)).collect();
        }
    }

    fn weigh(&self, weights: &mut Weights) {
        weights.spread_x *= weights.elastic_spread;
        weights.spread_y *= weights.elastic_spread;
    }

    fn begin(&mut self, _: &Models) {
        self.own = None;
    }

    /// Where taps may miss widely, a word looks hopeless until it is whole, so only a tap on or
    /// beside the space bar may end it.
    fn may_be_space(&self, tap: Point, geometry: &Geometry) -> bool {
        geometry.key(' ').is_some_and(|bar| tap.y > bar.y - bar.h / 2.0 - geometry.key_height())
    }

    fn candidates(&mut self, word: &Word, least_bits: f32, models: &Models) -> Option<Vec<Candidate>> {
        let weights = &models.weights;
        let pricing = |taps: usize| Pricing {
            radius: weights.elastic_reach,
            threshold: weights.elastic_threshold,
            base_bits: weights.elastic_match
                + weights.elastic_tap * taps as f32
                + models.strength_bits()
                + models.care.keys,
            ceiling_bits: least_bits + weights.elastic_margin,
            radius_bits: Some(weights.elastic_radius),
            language: weights.language,
            shape: 1.0,
        };
        self.matches(word, pricing, models)
    }
}
