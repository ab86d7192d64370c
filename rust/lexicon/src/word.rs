//! One word of a pack.

/// Unigram costs are stored in eighths of a bit.
pub const UNIGRAM_STEPS_PER_BIT: f32 = 8.0;

/// A word as it is shown, with its cost and flags.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Word {
    /// The display spelling: `I'm`, `Monday`.
    pub spelling: String,
    /// −log₂ of its probability without context.
    pub bits: f32,
    /// Offered only if the user allows it.
    pub offensive: bool,
    /// Accepted when typed, never offered.
    pub hidden: bool,
}

impl Word {
    /// An ordinary word.
    pub fn new(spelling: impl Into<String>, bits: f32) -> Self {
        Self { spelling: spelling.into(), bits, ..Self::default() }
    }
}

/// What a search needs to know of a word without reading its spelling, in one byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traits(pub(crate) u8);

impl Traits {
    const LENGTH: u8 = 0x0f;
    const OFFENSIVE: u8 = 0x10;
    const HIDDEN: u8 = 0x20;
    const APOSTROPHE: u8 = 0x40;
    const CAPITAL: u8 = 0x80;

    /// The traits of `word` in a language with these rules.
    pub fn of(word: &Word, rules: &crate::Rules) -> Self {
        let letters = rules.key(&word.spelling).chars().count();
        let capital = word.spelling.chars().next().is_some_and(|first| {
            let lower = rules.to_lower(first);
            lower != first && rules.to_upper(lower) == first
        });
        let flag = |set: bool, bit: u8| if set { bit } else { 0 };
        Self(
            letters.min(Self::LENGTH.into()) as u8
                | flag(word.offensive, Self::OFFENSIVE)
                | flag(word.hidden, Self::HIDDEN)
                | flag(word.spelling.contains(crate::is_apostrophe), Self::APOSTROPHE)
                | flag(capital, Self::CAPITAL),
        )
    }

    /// The letters in its key; 15 stands for 15 or more.
    #[inline]
    pub fn letters(self) -> u8 {
        self.0 & Self::LENGTH
    }

    /// See [`Word::offensive`].
    #[inline]
    pub fn offensive(self) -> bool {
        self.0 & Self::OFFENSIVE != 0
    }

    /// See [`Word::hidden`].
    #[inline]
    pub fn hidden(self) -> bool {
        self.0 & Self::HIDDEN != 0
    }

    /// Whether it is spelled with an apostrophe.
    #[inline]
    pub fn apostrophe(self) -> bool {
        self.0 & Self::APOSTROPHE != 0
    }

    /// Whether it starts with a capital.
    #[inline]
    pub fn capital(self) -> bool {
        self.0 & Self::CAPITAL != 0
    }
}
