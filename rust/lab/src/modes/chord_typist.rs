//! Simulated chording, with the errors of Tarniceriu et al.'s typists.

use deft_decoder::chord::{Meaning, PADS, Table};
use deft_lexicon::Rules;
use fastrand::Rng;
use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use crate::random::{normal, stream};
use crate::set::InputError;
use crate::simulate::sentences;

/// What happens to a word.
#[derive(Clone, Copy, PartialEq)]
enum Error {
    Substitution,
    Addition,
    Deletion,
    ExtraSpace,
    MissingSpace,
    SpaceForLetter,
    LetterForSpace,
    /// Two of the above.
    Combined,
    /// The word is left out.
    Other,
}

/// The paper's Table II: how many of its 4,109 wrong words had each.
const MIX: [(Error, f32); 9] = [
    (Error::Substitution, 3120.0),
    (Error::Addition, 248.0),
    (Error::Deletion, 187.0),
    (Error::ExtraSpace, 12.0),
    (Error::MissingSpace, 93.0),
    (Error::SpaceForLetter, 134.0),
    (Error::LetterForSpace, 156.0),
    (Error::Combined, 130.0),
    (Error::Other, 29.0),
];
/// The share of words with a substitution that have a second. The paper does not give it; its
/// typists' wrong words had more than one wrong character on average.
const SECOND_SUBSTITUTION: f32 = 0.15;

/// Which wrong chord is typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChordSlips {
    /// Mostly one that differs by a finger, and for each typist some far more often than others.
    #[default]
    Fingers,
    /// Any other letter, so that the chord typed says nothing of the one meant.
    Random,
}

/// Who chords, and how well.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ChordSimulation {
    /// The same seed gives the same chords.
    pub seed: u64,
    /// How many people type.
    pub typists: usize,
    /// How many sentences each types, going round the text. With `None` they share it out.
    pub sentences: Option<usize>,
    /// The share of words that have an error.
    pub word_errors: f32,
    /// Which wrong chord is typed.
    pub slips: ChordSlips,
}

impl Default for ChordSimulation {
    /// The paper's ten typists, who got 10.11% of words wrong.
    fn default() -> Self {
        Self { seed: 1, typists: 10, sentences: None, word_errors: 0.1011, slips: ChordSlips::default() }
    }
}

impl ChordSimulation {
    /// Chords `text` and returns the lines of a `trials.jsonl`, a sentence to a trial.
    pub fn run(&self, text: &str, table: &Table, rules: &Rules) -> Result<String, InputError> {
        let text: String = text.nfc().collect();
        let sentences = sentences(&text);
        let small = |word: &str| -> Vec<char> {
            word.chars().map(|c| if deft_lexicon::is_apostrophe(c) { '\'' } else { rules.to_lower(c) }).collect()
        };
        let letters = table.chart(0).into_iter().filter_map(|(chord, meaning)| match meaning {
            Meaning::Letter(c) => Some((c, chord)),
            _ => None,
        });
        let letters: Vec<(char, u8)> = letters.collect();
        let open = |word: &[char]| word.iter().filter(|&&c| letters.iter().any(|&(letter, _)| letter == c)).count();
        let words = sentences.iter().flatten();
        let mean_letters = words.clone().map(|word| open(&small(word))).sum::<usize>() as f32 / words.count() as f32;
        if letters.len() < 2 || mean_letters.is_nan() || mean_letters == 0.0 {
            return Err(InputError::new("the text has no letters that have a chord"));
        }
        let mut lines = String::new();
        for number in 0..self.typists {
            let mut typist = Typist::new(&letters, self.slips, stream(self.seed, number as u64));
            let share = |number: usize| number * sentences.len() / self.typists;
            let count = self.sentences.unwrap_or(share(number + 1) - share(number));
            for sentence in sentences.iter().cycle().skip(share(number)).take(count) {
                let (mut starts, mut touches) = (Vec::new(), Vec::new());
                for (at, word) in sentence.iter().enumerate() {
                    let mut word = small(word);
                    // Every chord is a chance to slip, so long words are wrong more often.
                    let chance = self.word_errors * (open(&word) as f32 + 1.0) / (mean_letters + 1.0);
                    word.push(' ');
                    if typist.rng.f32() < chance {
                        word = typist.spoil(&word, at + 1 == sentence.len());
                    }
                    starts.push(touches.len());
                    touches.extend(word.into_iter().flat_map(|c| touches_of(c, table)));
                }
                let user = format!("s{:02}", number + 1);
                let text = sentence.join(" ");
                lines += &json!({"user": user, "context": "", "text": text, "starts": starts, "touches": touches})
                    .to_string();
                lines.push('\n');
            }
        }
        Ok(lines)
    }
}

/// A character that has no chord is entered exactly, as from the page of symbols.
fn touches_of(c: char, table: &Table) -> Vec<Value> {
    let pads = |chord: u8| json!({"chord": (1..=PADS).filter(|pad| chord >> (pad - 1) & 1 == 1).collect::<Vec<_>>()});
    table.spell(c).map_or_else(|| vec![c.to_string().into()], |chords| chords.into_iter().map(pads).collect())
}

struct Typist<'a> {
    /// The letters of the first layer, with their chords.
    letters: &'a [(char, u8)],
    /// For each of them and then for space, how likely each letter is to be typed in its place.
    confusions: Vec<Vec<f32>>,
    rng: Rng,
}

impl<'a> Typist<'a> {
    fn new(letters: &'a [(char, u8)], slips: ChordSlips, mut rng: Rng) -> Self {
        let mut row = |meant: u8| {
            let weight = |&(_, typed): &(char, u8)| match ((meant ^ typed).count_ones(), slips) {
                (0, _) => 0.0,
                // Each further finger is a fifth as likely, and each typist has slips of their own.
                (fingers, ChordSlips::Fingers) => 0.2_f32.powi(fingers as i32) * normal(&mut rng).exp(),
                (_, ChordSlips::Random) => 1.0,
            };
            letters.iter().map(weight).collect()
        };
        let confusions = letters.iter().map(|&(_, chord)| chord).chain([1]).map(&mut row).collect();
        Self { letters, confusions, rng }
    }

    /// `word` and its space with one error of the paper's mix. The `last` word of a sentence is
    /// always ended, or it would not be corrected.
    fn spoil(&mut self, word: &[char], last: bool) -> Vec<char> {
        loop {
            let mut typed = word.to_vec();
            let errors = match self.draw_error(MIX.len()) {
                Error::Combined => vec![self.draw_error(MIX.len() - 2), self.draw_error(MIX.len() - 2)],
                Error::Substitution if self.rng.f32() < SECOND_SUBSTITUTION => vec![Error::Substitution; 2],
                error => vec![error],
            };
            let made = errors.into_iter().all(|error| self.make(error, &mut typed));
            // An error that the word has no room for is drawn again. An addition always fits.
            if made && typed != word && (!last || typed.last() == Some(&' ')) {
                return typed;
            }
        }
    }

    fn draw_error(&mut self, kinds: usize) -> Error {
        MIX[draw(&mut self.rng, &MIX.map(|(_, count)| count)[..kinds])].0
    }

    fn make(&mut self, error: Error, word: &mut Vec<char>) -> bool {
        let index = |c: char| self.letters.iter().position(|&(letter, _)| letter == c);
        let open: Vec<(usize, usize)> = word.iter().enumerate().filter_map(|(at, &c)| Some((at, index(c)?))).collect();
        let letter = open.get(self.rng.u32(..open.len().max(1) as u32) as usize).copied();
        let (ended, several) = (word.last() == Some(&' '), open.len() > 1);
        match (error, letter) {
            (Error::Substitution, Some((at, meant))) => word[at] = self.slip(meant),
            (Error::Addition, _) => {
                let extra = self.letters[self.rng.u32(..self.letters.len() as u32) as usize].0;
                word.insert(self.rng.u32(..word.len() as u32) as usize, extra);
            }
            (Error::Deletion, Some((at, _))) if several => drop(word.remove(at)),
            (Error::ExtraSpace, Some((at, _))) if at > 0 => word.insert(at, ' '),
            (Error::SpaceForLetter, Some((at, _))) if several => word[at] = ' ',
            (Error::MissingSpace, Some(_)) if ended => drop(word.pop()),
            (Error::LetterForSpace, _) if ended => {
                word.pop();
                word.push(self.slip(self.letters.len()));
            }
            (Error::Other, _) => word.clear(),
            _ => return false,
        }
        true
    }

    fn slip(&mut self, meant: usize) -> char {
        self.letters[draw(&mut self.rng, &self.confusions[meant])].0
    }
}

/// An index, as likely as its weight.
fn draw(rng: &mut Rng, weights: &[f32]) -> usize {
    let mut left = rng.f32() * weights.iter().sum::<f32>();
    let passed = weights.iter().position(|weight| {
        left -= weight;
        left < 0.0
    });
    passed.unwrap_or(weights.len() - 1)
}
