//! The words that a stroke may be, each laid along it and priced.

use super::align::{Aligner, Visits};
use super::beam::{self, Effort, Match};
use super::evidence::{self, Stop};
use super::habits::Manner;
use super::plane::{Board, Place};
use super::scene::Scene;
use super::terms::Term;
use super::trace::Trace;
use crate::geometry::StrokePoint;

/// One reading of a stroke.
pub(crate) struct Guess {
    pub(crate) text: String,
    /// All that it costs, on a scale on which the language counts once.
    pub(crate) bits: f32,
    /// The language model's share of that.
    pub(crate) language_bits: f32,
    /// What the stroke says of the user's habits if this reading is right.
    pub(crate) surprise: Manner,
    #[cfg(test)]
    pub(super) terms: super::terms::Terms,
}

/// The readings of a stroke, best first.
pub(super) fn read(scene: &Scene, stroke: &[StrokePoint], effort: Effort) -> Vec<Guess> {
    let manner = &scene.habits.manner;
    let Some(trace) = Trace::new(stroke, scene.geometry, manner.offset()) else {
        return Vec::new();
    };
    let board = Board::new(scene.geometry, scene.lexicon);
    let visits = Visits::new(&trace, &board.centres);
    let mut aligner = Aligner::default();
    let guess = |found: Match| {
        let text = spelling(scene, &found);
        let mut stops = route(scene, &text, found.word.source, &board);
        if !(1..=trace.samples.len()).contains(&stops.len()) {
            return None;
        }
        aligner.align(&trace, &visits, &mut stops);
        let (mut terms, surprise) = evidence::examine(&trace, &stops, manner);
        terms.add(Term::Language, found.language_bits);
        let bits = terms.bits();
        bits.is_finite().then_some(Guess {
            text,
            bits,
            language_bits: found.language_bits,
            surprise,
            #[cfg(test)]
            terms,
        })
    };
    let mut guesses: Vec<Guess> =
        beam::search(scene, &board, &trace, &visits, effort).into_iter().filter_map(guess).collect();
    guesses.sort_by(|a, b| a.bits.total_cmp(&b.bits));
    guesses
}

fn spelling(scene: &Scene, found: &Match) -> String {
    match found.head {
        Some(head) => scene.joint(head).join(scene.lexicon.spelling(head), found.word, scene.lexicon),
        None => scene.lexicon.spelling(found.word),
    }
}

/// The keys that a word's path visits.
fn route(scene: &Scene, text: &str, source: u8, board: &Board) -> Vec<Stop> {
    let mut stops: Vec<Stop> = Vec::new();
    for c in scene.lexicon.rules_of(source).key(text).chars() {
        match (board.place(scene.lexicon.alphabet.letter(c)), stops.last_mut()) {
            (Place::Key(key), Some(last)) if last.key == key => last.double = true,
            (Place::Key(key), _) => {
                stops.push(Stop { key, centre: board.centres[usize::from(key)], double: false, sample: 0 });
            }
            (Place::Silent | Place::Absent, _) => {}
        }
    }
    stops
}
