//! One numbering for the letters of every language in use, and the key that each is typed on.

use deft_lexicon::Rules;

use crate::geometry::Geometry;

/// The most letters told apart. Packs list their commonest letters first, so any left out are rare.
pub(crate) const MAX_LETTERS: usize = 128;
/// Base letters that count as vowels, in the Latin, Cyrillic and Greek scripts.
const VOWELS: &str = "aeiouyаеиоуыэюяαεηιουω";

/// An index into the [`Alphabet`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Letter(u8);

impl Letter {
    /// Stands for any character that the alphabet lacks, and for no letter at all.
    pub(crate) const NONE: Self = Self(MAX_LETTERS as u8 - 1);

    /// Below [`MAX_LETTERS`], in a way that spares arrays of that size their bounds check.
    #[inline]
    pub(crate) fn index(self) -> usize {
        usize::from(self.0) % MAX_LETTERS
    }
}

/// What is known of one letter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LetterInfo {
    pub(crate) letter: Letter,
    pub(crate) char: char,
    /// The letter without its accent.
    pub(crate) base: char,
    /// The index in the geometry of the key that bears it.
    pub(crate) own_key: Option<u8>,
    /// For an accented letter, the key that bears its base.
    pub(crate) base_key: Option<u8>,
}

impl LetterInfo {
    /// The key that a typist aims at.
    pub(crate) fn key(&self) -> Option<usize> {
        self.own_key.or(self.base_key).map(usize::from)
    }
}

/// The letters of the packs, of the layout and of the user's own words.
#[derive(Debug)]
pub(crate) struct Alphabet {
    letters: Vec<LetterInfo>,
    vowels: [bool; MAX_LETTERS],
    labels: Vec<char>,
    /// [`Letter::NONE`] unless some word has a hyphen.
    pub(crate) hyphen: Letter,
}

impl Alphabet {
    pub(crate) fn new() -> Self {
        Self { letters: Vec::new(), vowels: [false; MAX_LETTERS], labels: Vec::new(), hyphen: Letter::NONE }
    }

    /// Numbers `c` if it is new and there is room.
    pub(crate) fn add(&mut self, c: char, rules: &Rules) -> Letter {
        let known = self.letter(c);
        if known != Letter::NONE || self.letters.len() == Letter::NONE.index() {
            return known;
        }
        let (letter, base) = (Letter(self.letters.len() as u8), rules.base(c));
        self.vowels[letter.index()] = VOWELS.contains(base);
        if deft_text::is_hyphen(c) {
            self.hyphen = letter;
        }
        self.letters.push(placed(LetterInfo { letter, char: c, base, own_key: None, base_key: None }, &self.labels));
        letter
    }

    /// Finds each letter's key in a new layout.
    pub(crate) fn place_on(&mut self, geometry: &Geometry, rules: &Rules) {
        self.labels = geometry.keys().iter().map(|key| key.label).collect();
        for info in &mut self.letters {
            *info = placed(*info, &self.labels);
        }
        for key in geometry.keys().iter().filter(|key| key.label != ' ') {
            self.add(key.label, rules);
        }
    }

    pub(crate) fn letter(&self, c: char) -> Letter {
        self.letters.iter().find(|info| info.char == c).map_or(Letter::NONE, |info| info.letter)
    }

    pub(crate) fn letters(&self) -> &[LetterInfo] {
        &self.letters
    }

    pub(crate) fn info(&self, letter: Letter) -> Option<&LetterInfo> {
        self.letters.get(letter.index())
    }

    #[inline]
    pub(crate) fn is_vowel(&self, letter: Letter) -> bool {
        self.vowels[letter.index()]
    }
}

fn placed(info: LetterInfo, labels: &[char]) -> LetterInfo {
    let key = |c: char| labels.iter().position(|&label| label == c).map(|at| at as u8);
    LetterInfo { own_key: key(info.char), base_key: key(info.base).filter(|_| info.base != info.char), ..info }
}
