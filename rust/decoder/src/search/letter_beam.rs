//! The likeliest letters for some touches, with no lexicon (Goodman et al.).

use deft_lexicon::{History, Pack};

use super::observation::{Observation, Slips};
use super::scorer::Scorer;
use crate::params::Weights;

/// Spellings kept after each touch.
const WIDTH: usize = 4;
/// A spelling this much dearer than the best is dropped, and a key this unlikely is not tried.
const BEAM_BITS: f32 = 9.0;
/// Letters of history in a 7-gram.
const HISTORY: usize = 6;

#[derive(Clone, Copy)]
struct Path {
    /// Index of the path that this one extends.
    back: usize,
    char: char,
    /// The latest symbols of the letter model, newest first.
    recent: [u8; HISTORY],
    history: History,
    touch_bits: f32,
    letter_bits: f32,
    slipped: bool,
}

impl Path {
    fn score(&self, care_bits: f32, weights: &Weights) -> f32 {
        self.touch_bits + weights.letter_model * self.letter_bits + if self.slipped { care_bits } else { 0.0 }
    }
}

/// One key that a touch may be.
#[derive(Clone, Copy)]
struct KeyRead<'a> {
    char: char,
    touch_bits: f32,
    /// Its symbol in the letter model, and that model's pack if the language has the letter.
    symbol: u8,
    pack: Option<&'a Pack>,
}

/// The key that was hit, then those near enough to have been meant.
fn keys<'a>(
    seen: &'a Observation,
    as_hit: bool,
    Scorer { lexicon, .. }: Scorer<'a>,
) -> impl Iterator<Item = KeyRead<'a>> {
    let (pack, hit_bits) = (lexicon.leading_pack(), seen.hit_bits());
    let free = !(as_hit || seen.anchored || pack.is_none());
    let others = lexicon.alphabet.letters().iter().take_while(move |_| free).filter(move |info| {
        let at = info.letter.index();
        info.own_key.is_some() && seen.slips[at] == Slips::PROXIMITY && seen.bits[at] < hit_bits + BEAM_BITS
    });
    let others = others.map(|info| (info.char, seen.bits[info.letter.index()]));
    [(seen.char, hit_bits)].into_iter().chain(others).map(move |(char, touch_bits)| {
        let symbol = pack.and_then(|pack| pack.letter(char));
        KeyRead { char, touch_bits, symbol: symbol.unwrap_or(edge(pack)), pack: symbol.and(pack) }
    })
}

/// One whole spelling of the touches.
pub(crate) struct Spelling {
    pub(crate) letters: String,
    pub(crate) touch_bits: f32,
    /// Its unweighted cost under the letter model, the end of the word included.
    pub(crate) letter_bits: f32,
}

/// A beam over letters, one for each touch.
#[derive(Default)]
pub(crate) struct LetterBeam {
    paths: Vec<Path>,
    /// Where the paths of each length begin, best first.
    starts: Vec<usize>,
}

/// The letter model's symbol for the edge of a word.
fn edge(pack: Option<&Pack>) -> u8 {
    pack.map_or(0, |pack| pack.alphabet().len() as u8)
}

fn look_up(pack: Option<&Pack>, recent: &[u8]) -> History {
    let start = recent.iter().position(|&symbol| symbol == edge(pack)).map_or(recent.len(), |at| at + 1);
    pack.map(|pack| pack.letter_model().history(recent[..start].iter().map(|&symbol| symbol.into())))
        .unwrap_or_default()
}

impl LetterBeam {
    pub(crate) fn restart(&mut self, pack: Option<&Pack>) {
        let recent = [edge(pack); HISTORY];
        let history = look_up(pack, &recent);
        self.paths.clear();
        self.paths.push(Path {
            back: 0,
            char: ' ',
            recent,
            history,
            touch_bits: 0.0,
            letter_bits: 0.0,
            slipped: false,
        });
        self.starts.clear();
        self.starts.push(0);
    }

    /// Adds a touch. With `as_hit`, or if the touch is anchored, only the key that was hit is tried.
    /// Letters other than those hit pay `care_bits`.
    pub(crate) fn push(&mut self, seen: &Observation, as_hit: bool, care_bits: f32, scorer: Scorer) {
        let (parents, start) = (self.latest(), self.paths.len());
        for key in keys(seen, as_hit, scorer) {
            for back in parents.clone() {
                self.paths.push(self.extended(back, key, seen, scorer));
            }
        }
        let score = |path: &Path| path.score(care_bits, scorer.weights);
        self.paths[start..].sort_by(|a, b| score(a).total_cmp(&score(b)));
        let limit = score(&self.paths[start]) + BEAM_BITS;
        let kept = self.paths[start..].iter().take(WIDTH).take_while(|path| score(path) <= limit).count();
        self.paths.truncate(start + kept.max(1));
        for path in &mut self.paths[start..] {
            path.history = look_up(scorer.lexicon.leading_pack(), &path.recent);
        }
        self.starts.push(start);
    }

    /// The touch cost and the unweighted letter cost of the likeliest letters, were `seen` added.
    pub(crate) fn peek(&self, seen: &Observation, scorer: Scorer) -> (f32, f32) {
        let paths = keys(seen, false, scorer)
            .flat_map(|key| self.latest().map(move |back| self.extended(back, key, seen, scorer)));
        let best = paths.min_by(|a, b| a.score(0.0, scorer.weights).total_cmp(&b.score(0.0, scorer.weights)));
        best.map_or((f32::INFINITY, 0.0), |path| (path.touch_bits, path.letter_bits))
    }

    fn extended(&self, back: usize, key: KeyRead, seen: &Observation, Scorer { weights, .. }: Scorer) -> Path {
        let mut path = Path { back, char: key.char, ..self.paths[back] };
        path.recent.rotate_right(1);
        path.recent[0] = key.symbol;
        path.touch_bits += key.touch_bits;
        path.letter_bits +=
            key.pack.map_or(weights.foreign_letter, |pack| pack.letter_model().bits(&path.history, key.symbol.into()));
        path.slipped |= key.char != seen.char;
        path
    }

    pub(crate) fn pop(&mut self) {
        if self.starts.len() > 1 {
            self.paths.truncate(self.starts.pop().unwrap_or(1));
        }
    }

    fn latest(&self) -> std::ops::Range<usize> {
        self.starts.last().copied().unwrap_or(0)..self.paths.len()
    }

    /// The likeliest letters if the word goes on, last first.
    pub(crate) fn best_backward(&self) -> impl Iterator<Item = char> {
        self.backward(self.latest().start)
    }

    /// The touch cost and the unweighted letter cost of those letters.
    pub(crate) fn best_bits(&self) -> (f32, f32) {
        let path = &self.paths[self.latest().start];
        (path.touch_bits, path.letter_bits)
    }

    fn backward(&self, from: usize) -> impl Iterator<Item = char> {
        let path = std::iter::successors(Some(from), |&at| Some(self.paths[at].back));
        path.take_while(|&at| at > 0).map(|at| self.paths[at].char)
    }

    /// The likeliest letters if the word ends here. It is not a word of the lexicon, so the letter
    /// model is given less say than while the word is being typed.
    pub(crate) fn ended(&self, pack: Option<&Pack>, care_bits: f32, weights: &Weights) -> Spelling {
        let ended = self.latest().map(|at| {
            let path = &self.paths[at];
            let end = pack.map_or(0.0, |pack| pack.letter_model().bits(&path.history, edge(Some(pack)).into()));
            (at, path.touch_bits + if path.slipped { weights.has_proximity } else { 0.0 }, path.letter_bits + end)
        });
        let score = |&(at, touch, letters): &(usize, f32, f32)| {
            touch + weights.unknown_letters * letters + if self.paths[at].slipped { care_bits } else { 0.0 }
        };
        let (at, touch_bits, letter_bits) = ended.min_by(|a, b| score(a).total_cmp(&score(b))).unwrap_or_default();
        let backward: Vec<char> = self.backward(at).collect();
        Spelling { letters: backward.iter().rev().collect(), touch_bits, letter_bits }
    }
}
