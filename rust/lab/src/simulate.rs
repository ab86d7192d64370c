//! Simulated typists: any text on any layout, with a hand's offset and spread, slips and missed
//! spaces.

use deft_decoder::{Geometry, Key, Point};
use deft_lexicon::MAX_WORD_LETTERS;
use fastrand::Rng;
use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use crate::random::{normal, stream};
use crate::runner::Keyboard;
use crate::set::{InputError, MAX_TEXT_CHARS};

/// Everyday English messages, one a line. They are model-written for this project, and no pack is
/// built from them.
pub const SAMPLE_TEXT: &str = include_str!("../text/messages.txt");

/// Longer sentences are cut, so that with private words added they still fit in a trial.
const MAX_SENTENCE_WORDS: usize = MAX_TEXT_CHARS / (MAX_WORD_LETTERS + 1) / 2;
/// How much wider than usual a stray tap scatters.
const STRAY_WIDTH: f32 = 2.5;
/// The time between taps: about 60 words a minute.
const TAP_MS: std::ops::Range<u32> = 110..290;
/// Tries at inventing a word that no pack has.
const INVENTIONS: usize = 40_000;

/// Who types, and how well. Lengths are in key widths across and key heights down.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Simulation {
    /// The same seed gives the same taps.
    pub seed: u64,
    /// How many people type.
    pub typists: usize,
    /// How many sentences each types, going round the text. With `None` they share it out.
    pub sentences: Option<usize>,
    /// Where every typist's taps centre, from the middle of the key.
    pub offset: [f32; 2],
    /// The standard deviation of each typist's own steady offset from that.
    pub own_offset: f32,
    /// The standard deviation of the taps.
    pub spread: [f32; 2],
    /// The share of taps that scatter 2.5 times as widely.
    pub strays: f32,
    /// The share of letters that are dropped, doubled, swapped, replaced or joined by another.
    pub slips: f32,
    /// The share of spaces that are not tapped at all. Others may land on the row above.
    pub missed_spaces: f32,
    /// How many words each typist has that are in no pack.
    pub private_words: usize,
    /// The share of words that one of those is put before.
    pub private_rate: f32,
    /// Whether they type capitals and apostrophes, never slip, and land every tap inside its key.
    pub careful: bool,
}

impl Default for Simulation {
    /// Typists whose keys as hit spoil about 29% of words, like those of Bi, Ouyang and Zhai.
    fn default() -> Self {
        Self {
            seed: 1,
            typists: 10,
            sentences: None,
            offset: [0.0, 0.05],
            own_offset: 0.06,
            spread: [0.22, 0.17],
            strays: 0.02,
            slips: 0.008,
            missed_spaces: 0.005,
            private_words: 0,
            private_rate: 0.08,
            careful: false,
        }
    }
}

impl Simulation {
    /// Types `text` and returns the lines of a `trials.jsonl`, a sentence to a trial.
    pub fn run(&self, text: &str, geometry: &Geometry, keyboard: &Keyboard) -> Result<String, InputError> {
        let text: String = text.nfc().collect();
        let sentences = sentences(&text);
        let rules = keyboard.packs.first().map(|pack| pack.info().rules.clone()).unwrap_or_default();
        let small = |word: &str| word.chars().map(|c| rules.to_lower(c)).collect::<String>();
        let words: Vec<String> = sentences.iter().flatten().map(|word| small(word)).collect();
        if !words.iter().flat_map(|word| word.chars()).any(|c| geometry.key(c).is_some()) {
            return Err(InputError::new("the text has no letters that are on the layout"));
        }
        let is_known = |word: &str| keyboard.packs.iter().any(|pack| !pack.find(word).is_empty());
        let mut lines = String::new();
        for number in 0..self.typists {
            let mut rng = stream(self.seed, number as u64);
            let offset = self.offset.map(|shared| shared + self.own_offset * normal(&mut rng));
            let private = (0..self.private_words).map(|_| invent(&words, is_known, &mut rng));
            let private: Option<Vec<String>> = private.collect();
            let private =
                private.ok_or_else(|| InputError::new("the text has too few words to make private ones from"))?;
            let mut typist = Typist { habits: self, geometry, offset, rng, touches: Vec::new(), ms: 0 };

            let share = |number: usize| number * sentences.len() / self.typists;
            let count = self.sentences.unwrap_or(share(number + 1) - share(number));
            for sentence in sentences.iter().cycle().skip(share(number)).take(count) {
                let mut text = Vec::new();
                for &word in sentence {
                    if !private.is_empty() && typist.rng.f32() < self.private_rate {
                        text.push(&*private[typist.rng.u32(..private.len() as u32) as usize]);
                    }
                    text.push(word);
                }
                let (starts, touches) = typist.sentence(
                    text.iter().map(|&word| if self.careful { word.to_owned() } else { small(word) }).collect(),
                );
                let user = format!("s{:02}", number + 1);
                let text = text.join(" ");
                lines += &json!({"user": user, "context": "", "text": text, "starts": starts, "touches": touches})
                    .to_string();
                lines.push('\n');
            }
        }
        Ok(lines)
    }
}

/// The words of each sentence, without the punctuation around them. A line ends a sentence too.
pub(crate) fn sentences(text: &str) -> Vec<Vec<&str>> {
    let mut sentences = Vec::new();
    for line in text.split(['\n', '\r']) {
        let tokens: Vec<&str> = line.split_whitespace().collect();
        for sentence in tokens.split_inclusive(|token| deft_text::ends_sentence(token, &[])) {
            let words = sentence.iter().map(|token| deft_text::unpunctuated(token));
            let words: Vec<&str> =
                words.filter(|word| (1..=MAX_WORD_LETTERS).contains(&word.chars().count())).collect();
            sentences.extend(words.chunks(MAX_SENTENCE_WORDS).map(<[_]>::to_vec));
        }
    }
    sentences
}

/// A word that looks like the language but is in no pack: the start of one word and the end of
/// another, joined at a letter that they share.
fn invent(words: &[String], is_known: impl Fn(&str) -> bool, rng: &mut Rng) -> Option<String> {
    let mut any = || words[rng.u32(..words.len() as u32) as usize].chars().collect::<Vec<_>>();
    (0..INVENTIONS).find_map(|_| {
        let (head, tail) = (any(), any());
        let joint = tail.iter().rposition(|c| Some(c) == head.get(3)).filter(|&at| at > 0)?;
        let word: String = head[..3].iter().chain(&tail[joint..]).collect();
        let fits = (6..=9).contains(&word.chars().count()) && word.chars().all(deft_text::is_letter);
        (fits && !is_known(&word)).then_some(word)
    })
}

struct Typist<'a> {
    habits: &'a Simulation,
    geometry: &'a Geometry,
    offset: [f32; 2],
    rng: Rng,
    touches: Vec<Value>,
    ms: u32,
}

impl Typist<'_> {
    /// Types words. Returns the index of each word's first touch, and the touches.
    fn sentence(&mut self, words: Vec<String>) -> (Vec<usize>, Vec<Value>) {
        let mut starts = Vec::new();
        self.ms = 0;
        for (at, word) in words.iter().enumerate() {
            starts.push(self.touches.len());
            self.word(word);
            if at + 1 == words.len() {
                // The last word is always ended, or it would not be corrected.
                self.touches.push(" ".into());
            } else if self.habits.careful || self.rng.f32() >= self.habits.missed_spaces {
                self.press(' ');
            }
        }
        (starts, std::mem::take(&mut self.touches))
    }

    /// Unless the typist is careful, apostrophes are left to the keyboard, as most people leave them.
    fn word(&mut self, word: &str) {
        if self.habits.careful {
            return word.chars().for_each(|c| self.press(c));
        }
        let mut letters: Vec<char> = word.chars().filter(|&c| !deft_lexicon::is_apostrophe(c)).collect();
        for at in 0..letters.len() {
            let slip = (self.rng.f32() < self.habits.slips).then(|| self.rng.u8(..5));
            match slip {
                Some(0) if letters.len() > 1 => continue,
                Some(1) => self.press(letters[at]),
                Some(2) if at + 1 < letters.len() => letters.swap(at, at + 1),
                Some(3) => letters[at] = self.neighbour(letters[at]),
                Some(4) => {
                    let extra = self.neighbour(letters[at]);
                    self.press(extra);
                }
                _ => {}
            }
            self.press(letters[at]);
        }
    }

    /// A letter whose key touches that of `c`, or `c` if there is none.
    fn neighbour(&mut self, c: char) -> char {
        let Some(key) = self.geometry.key(c) else { return c };
        let touches = |other: &&Key| {
            ![c, ' '].contains(&other.label)
                && (other.x - key.x).abs() < 1.2 * key.w
                && (other.y - key.y).abs() < 1.2 * key.h
        };
        let near: Vec<&Key> = self.geometry.keys().iter().filter(touches).collect();
        near.get(self.rng.u32(..near.len().max(1) as u32) as usize).map_or(c, |other| other.label)
    }

    /// Taps the key of `c`. A character with no key is entered exactly, as by a long press.
    fn press(&mut self, c: char) {
        let Some(key) = self.geometry.key(c) else {
            return self.touches.push(c.to_string().into());
        };
        let width = if self.rng.f32() < self.habits.strays { STRAY_WIDTH } else { 1.0 };
        let [across, down] = self.habits.spread.map(|spread| width * spread * normal(&mut self.rng));
        // Thumbs reach for the space bar from the letters, so they land high on it, and less exactly.
        let down = if c == ' ' { 1.5 * down - self.habits.spread[1] } else { down };
        let x =
            key.x + self.offset[0] * self.geometry.key_width() + across * key.w.min(3.0 * self.geometry.key_width());
        let y = key.y + (self.offset[1] + down) * key.h;
        if self.habits.careful && self.geometry.nearest(Point { x, y }).label != c {
            // Each try may miss, but however wide the spread the recursion ends: one in ten is exact.
            return if self.rng.u8(..10) == 0 { self.touches.push(c.to_string().into()) } else { self.press(c) };
        }
        self.ms += self.rng.u32(TAP_MS);
        // A hundredth of a key or finer, in whatever unit the layout has.
        let scale = 10_f64.powf((2.0 - f64::from(self.geometry.key_width()).log10()).ceil());
        let [x, y] = [x, y].map(|position| (f64::from(position) * scale).round() / scale);
        self.touches.push(json!([x, y, self.ms]));
    }
}
