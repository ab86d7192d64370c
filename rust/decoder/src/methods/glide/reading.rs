//! The words that a stroke may be, each laid along it and priced.

use super::align::{Aligner, Visits};
use super::background::Background;
use super::beam::{self, Effort, Match};
use super::evidence;
use super::habits::Manner;
use super::plane::{KeyPlane, Place, Stop};
use super::terms::{self, Terms};
use super::trace::Trace;
use crate::geometry::StrokePoint;

/// One word that a stroke may be, and the evidence for it.
#[derive(Clone, Debug)]
pub struct GlideReading {
    pub(super) text: String,
    /// All that it costs, on a scale on which the language counts once.
    pub(super) bits: f32,
    pub(super) language_bits: f32,
    /// What the stroke says of the user's habits if this reading is right.
    pub(super) surprise: Manner,
    terms: Terms,
}

impl GlideReading {
    /// The names of the parameters that weigh the [`terms`](Self::terms), in their order.
    pub const PARAMETERS: &[&str] = terms::PARAMETERS;

    /// The word.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What the language model charges for it.
    pub fn language_bits(&self) -> f32 {
        self.language_bits
    }

    /// How much there is of each other kind of evidence against it.
    pub fn terms(&self) -> &[f32] {
        &self.terms.0
    }
}

/// The readings of a stroke, best first.
pub(super) fn read(background: &Background, stroke: &[StrokePoint], effort: Effort) -> Vec<GlideReading> {
    let (manner, weights) = (&background.habits.manner, background.weights);
    let Some(trace) = Trace::new(stroke, background.geometry, manner.offset(weights)) else {
        return Vec::new();
    };
    let plane = KeyPlane::new(background.geometry, background.lexicon, manner.stretch());
    let visits = Visits::new(&trace, &plane.centres, manner.scatter, weights);
    let mut aligner = Aligner::default();
    let reading = |found: Match| {
        let text = spelling(background, &found);
        let mut stops = route(background, &text, found.word.source, &plane);
        if !(1..=trace.samples.len()).contains(&stops.len()) {
            return None;
        }
        aligner.align(&trace, &visits, &mut stops, weights);
        let (terms, surprise) = evidence::examine(&trace, &stops, manner, weights);
        let bits = found.language_bits + terms.bits(weights);
        bits.is_finite().then_some(GlideReading { text, bits, language_bits: found.language_bits, surprise, terms })
    };
    let mut readings: Vec<GlideReading> =
        beam::search(background, &plane, &trace, &visits, effort).into_iter().filter_map(reading).collect();
    readings.sort_by(|a, b| a.bits.total_cmp(&b.bits));
    readings
}

fn spelling(background: &Background, found: &Match) -> String {
    match found.head {
        Some(head) => background.joint(head).join(background.lexicon.spelling(head), found.word, background.lexicon),
        None => background.lexicon.spelling(found.word),
    }
}

/// The keys that a word's path visits.
fn route(background: &Background, text: &str, source: u8, plane: &KeyPlane) -> Vec<Stop> {
    let mut stops: Vec<Stop> = Vec::new();
    for c in background.lexicon.rules_of(source).key(text).chars() {
        match (plane.place(background.lexicon.alphabet.letter(c)), stops.last_mut()) {
            (Place::Key(key), Some(last)) if last.key == key => last.double = true,
            (Place::Key(key), _) => {
                let (centre, side) = (plane.centres[usize::from(key)], plane.sides[usize::from(key)]);
                stops.push(Stop { key, centre, side, double: false, sample: 0 });
            }
            (Place::Silent | Place::Absent, _) => {}
        }
    }
    stops
}
