//! Reading a word from the path of a finger. `docs/glide.md` explains the method.
//!
//! A [`beam`] search over the vocabulary finds a few dozen words that fit the [`trace`]. Each is
//! then [laid along it](align), and ranked by all the [`evidence`] together.

mod align;
mod beam;
mod evidence;
#[cfg(test)]
mod fit;
mod gesture;
mod habits;
mod plane;
mod terms;
mod trace;

use self::align::{Aligner, Visits};
pub(crate) use self::beam::Effort;
use self::beam::Match;
use self::evidence::Stop;
pub use self::gesture::Gesture;
pub(crate) use self::habits::{GlideHabits, Manner};
use self::plane::{Board, Place};
use self::terms::Term;
use self::trace::Trace;
use crate::vocabulary::{Preceding, Vocabulary};
use crate::{Geometry, StrokePoint};

/// All that a stroke is read against.
pub(crate) struct Scene<'a> {
    pub(crate) geometry: &'a Geometry,
    pub(crate) vocabulary: &'a Vocabulary,
    /// The vocabulary's present context.
    pub(crate) preceding: &'a Preceding,
    pub(crate) habits: &'a GlideHabits,
}

/// One reading of a stroke.
pub(crate) struct Guess {
    pub(crate) text: String,
    /// All that it costs, on a scale on which the language counts once.
    pub(crate) bits: f32,
    /// What the stroke says of the user's habits if this reading is right.
    pub(crate) surprise: Manner,
    #[cfg(test)]
    terms: terms::Terms,
}

impl Scene<'_> {
    /// The readings of a stroke, best first.
    pub(crate) fn read(&self, stroke: &[StrokePoint], effort: Effort) -> Vec<Guess> {
        let manner = &self.habits.manner;
        let Some(trace) = Trace::new(stroke, self.geometry, manner.offset()) else {
            return Vec::new();
        };
        let board = Board::new(self.geometry, self.vocabulary);
        let visits = Visits::new(&trace, &board.centres);
        let mut aligner = Aligner::default();
        let guess = |found: Match| {
            let text = self.spelling(&found);
            let mut stops = self.route(&text, found.word.source, &board);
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
                surprise,
                #[cfg(test)]
                terms,
            })
        };
        let mut guesses: Vec<Guess> =
            beam::search(self, &board, &trace, &visits, effort).into_iter().filter_map(guess).collect();
        guesses.sort_by(|a, b| a.bits.total_cmp(&b.bits));
        guesses
    }

    fn spelling(&self, found: &Match) -> String {
        let vocabulary = self.vocabulary;
        let word = vocabulary.spelling(found.word);
        let Some(head) = found.head else {
            return word;
        };
        let joined = vocabulary.spelling(head) + &word;
        if vocabulary.traits(head).apostrophe() {
            return joined;
        }
        // A compound is a noun if its last part is, and has its capital at the front.
        let (rules, noun) = (vocabulary.rules_of(head.source), vocabulary.traits(found.word).capital());
        let cased = |(at, c)| if at == 0 && noun { rules.to_upper(c) } else { rules.to_lower(c) };
        joined.chars().enumerate().map(cased).collect()
    }

    /// The keys that a word's path visits.
    fn route(&self, text: &str, source: u8, board: &Board) -> Vec<Stop> {
        let mut stops: Vec<Stop> = Vec::new();
        for c in self.vocabulary.rules_of(source).key(text).chars() {
            match (board.place(self.vocabulary.alphabet.letter(c)), stops.last_mut()) {
                (Place::Key(key), Some(last)) if last.key == key => last.double = true,
                (Place::Key(key), _) => {
                    stops.push(Stop { key, centre: board.centres[usize::from(key)], double: false, sample: 0 });
                }
                (Place::Silent | Place::Absent, _) => {}
            }
        }
        stops
    }
}
