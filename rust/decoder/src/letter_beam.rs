//! The likeliest letters for some touches, with no lexicon (Goodman et al.).

use deft_lexicon::{History, Pack};

use crate::alphabet::Alphabet;
use crate::observation::{Observation, Slips};
use crate::params::Weights;

/// Spellings kept after each touch.
const WIDTH: usize = 4;
/// A spelling this much dearer than the best is dropped, and a key this unlikely is not tried.
const BEAM_BITS: f32 = 9.0;
/// Letters of history in a 7-gram.
const HISTORY: usize = 6;
/// The cost of a character that the language does not have.
const FOREIGN_BITS: f32 = 12.0;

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
    pub(crate) fn push(
        &mut self,
        seen: &Observation,
        as_hit: bool,
        pack: Option<&Pack>,
        alphabet: &Alphabet,
        weights: &Weights,
    ) {
        let (parents, start) = (self.latest(), self.paths.len());
        let hit_bits = seen.hit_bits();
        let free = !(as_hit || seen.anchored || pack.is_none());
        let others = alphabet.letters().iter().take_while(|_| free).filter(|info| {
            let at = info.letter.index();
            info.own_key.is_some() && seen.slips[at] == Slips::PROXIMITY && seen.bits[at] < hit_bits + BEAM_BITS
        });
        let others = others.map(|info| (info.char, seen.bits[info.letter.index()]));
        for (char, touch_bits) in [(seen.char, hit_bits)].into_iter().chain(others) {
            let symbol = pack.and_then(|pack| Some((pack, pack.letter(char)?)));
            for back in parents.clone() {
                let mut path = Path { back, char, ..self.paths[back] };
                path.recent.rotate_right(1);
                path.recent[0] = symbol.map_or(edge(pack), |(_, symbol)| symbol);
                path.touch_bits += touch_bits;
                path.letter_bits += symbol
                    .map_or(FOREIGN_BITS, |(pack, symbol)| pack.letter_model().bits(&path.history, symbol.into()));
                path.slipped |= char != seen.char;
                self.paths.push(path);
            }
        }
        let score = |path: &Path| path.touch_bits + weights.letter_model * path.letter_bits;
        self.paths[start..].sort_by(|a, b| score(a).total_cmp(&score(b)));
        let limit = score(&self.paths[start]) + BEAM_BITS;
        let kept = self.paths[start..].iter().take(WIDTH).take_while(|path| score(path) <= limit).count();
        self.paths.truncate(start + kept.max(1));
        for path in &mut self.paths[start..] {
            path.history = look_up(pack, &path.recent);
        }
        self.starts.push(start);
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
    pub(crate) fn ended(&self, pack: Option<&Pack>, weights: &Weights) -> Spelling {
        let ended = self.latest().map(|at| {
            let path = &self.paths[at];
            let end = pack.map_or(0.0, |pack| pack.letter_model().bits(&path.history, edge(Some(pack)).into()));
            (at, path.touch_bits + if path.slipped { weights.has_proximity } else { 0.0 }, path.letter_bits + end)
        });
        let score = |&(_, touch, letters): &(usize, f32, f32)| touch + weights.unknown_letters * letters;
        let (at, touch_bits, letter_bits) = ended.min_by(|a, b| score(a).total_cmp(&score(b))).unwrap_or_default();
        let backward: Vec<char> = self.backward(at).collect();
        Spelling { letters: backward.iter().rev().collect(), touch_bits, letter_bits }
    }
}
