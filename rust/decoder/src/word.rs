//! One word: its keystrokes, the letters on show, and where it stands.

use deft_lexicon::Rules;
use deft_text::{is_apostrophe, is_joiner};

use crate::case::Case;
use crate::composer::Composer;
use crate::geometry::Point;
use crate::model::Preceding;
use crate::search::Shape;

/// The most touches in a word that is decoded. A longer word stands as typed.
pub const MAX_TOUCHES: usize = deft_lexicon::MAX_WORD_LETTERS;
/// This many capitals in a row are caps lock rather than an acronym, and say nothing of the word.
const SHOUTED_LETTERS: usize = 5;

/// Two capitals and one small letter are an abbreviation in the plural, such as `IDs`.
const LATE_SHIFT_LETTERS: usize = 4;

/// One touch of a word.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Touch {
    /// A finger on the letter keys.
    Tap(Point),
    /// A small letter or an apostrophe, entered exactly: by long press, from a hardware key, or
    /// read back from the field.
    Letter(char),
    /// Pads pressed together, with pad 1 as bit 0. It is ignored unless it types a letter on the
    /// first layer of [`Decoder::chords`](crate::Decoder::chords).
    Chord(u8),
}

/// Why a letter is a capital.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capital {
    /// It is not.
    None,
    /// Because of where it stands.
    Automatic,
    /// Shift was pressed.
    Shifted,
    /// Shift is locked.
    Locked,
}

/// A touch, with what it gives if nothing is decoded.
#[derive(Clone, Copy)]
pub struct Keystroke {
    pub(crate) touch: Touch,
    /// In its case.
    pub(crate) literal: char,
    pub(crate) capital: Capital,
    /// Whether its word may still be corrected.
    pub(crate) correctable: bool,
}

impl Keystroke {
    /// `literal` is the symbol that `touch` gives without decoding, in its case.
    pub fn new(touch: Touch, literal: char, capital: Capital) -> Self {
        Self { touch, literal, capital, correctable: true }
    }

    /// The same from a keyboard whose words are left as they are typed.
    pub fn uncorrected(self) -> Self {
        Self { correctable: false, ..self }
    }

    /// The symbol that it gives without decoding, in its case.
    pub fn literal(&self) -> char {
        self.literal
    }

    /// Where it landed, if it is a tap.
    pub fn tap(&self) -> Option<Point> {
        if let Touch::Tap(point) = self.touch { Some(point) } else { None }
    }

    /// Why it is a capital.
    pub fn capital(&self) -> Capital {
        self.capital
    }

    fn is_capital(&self) -> bool {
        self.capital != Capital::None
    }

    /// Whether the user went out of their way for its capital.
    pub(crate) fn is_shifted(&self) -> bool {
        matches!(self.capital, Capital::Shifted | Capital::Locked)
    }
}

/// A keystroke as its method has read it.
#[derive(Clone, Copy)]
pub(crate) struct Input {
    pub(crate) key: Keystroke,
    /// The small letter that was hit.
    pub(crate) char: char,
    /// How many observations it gave: none for an apostrophe, two for `ß`.
    pub(crate) observations: usize,
}

/// What a word takes from the text before it and from its field.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    pub(crate) preceding: Preceding,
    /// Whether no word of its sentence is known to come before it.
    pub(crate) is_first: bool,
    /// Whether its first letter gets an automatic capital.
    pub(crate) capital: bool,
    /// Whether it may be changed without being picked.
    pub(crate) prose: bool,
    /// Whether it directly follows an apostrophe.
    pub(crate) after_apostrophe: bool,
    pub(crate) learns: bool,
}

/// How a word came to have its letters.
#[derive(Clone, Default, PartialEq)]
pub(crate) enum State {
    /// Read back from the field, with this many bytes after the cursor, and perhaps shortened since.
    Found { tail_bytes: usize, erased: bool },
    /// At least one was typed.
    #[default]
    Typed,
    /// Its correction was undone when it had this text.
    Refused(String),
}

/// The word at the cursor.
#[derive(Clone, Default)]
pub struct Word {
    pub(crate) place: Place,
    pub(crate) inputs: Vec<Input>,
    pub(crate) state: State,
    /// The likeliest small letters if the word goes on, one for each input.
    pub(crate) typed: String,
    /// The symbols on show, one for each input, and the text that they compose.
    symbols: String,
    text: String,
    /// The tap that ended it, if a tap on the keys did.
    pub(crate) space_tap: Option<Point>,
}

impl Word {
    /// Its text in the field, up to the cursor.
    pub fn head(&self) -> &str {
        &self.text[..self.text.len() - self.tail().len()]
    }

    /// Its text after the cursor.
    pub fn tail(&self) -> &str {
        match self.state {
            State::Found { tail_bytes, .. } => &self.text[self.text.len() - tail_bytes..],
            State::Typed | State::Refused(_) => "",
        }
    }

    /// Whether a letter was typed into it, as opposed to its being read back from the field.
    pub fn is_typed(&self) -> bool {
        !matches!(self.state, State::Found { .. })
    }

    /// Whether it is a word of prose in a field that allows correction.
    pub fn is_prose(&self) -> bool {
        self.place.prose
    }

    /// Whether a keystroke at the cursor can be added to it.
    pub fn has_room(&self) -> bool {
        self.tail().is_empty() && self.inputs.len() < MAX_TOUCHES
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn clear(&mut self, place: Place) {
        (self.place, self.state, self.space_tap) = (place, State::Typed, None);
        self.inputs.clear();
        self.symbols.clear();
        self.text.clear();
    }

    pub(crate) fn shape(&self) -> Shape {
        let shouted = self.inputs.len() >= SHOUTED_LETTERS && self.inputs.iter().all(|input| input.key.is_shifted());
        Shape {
            apostrophe: self.inputs.iter().any(|input| is_apostrophe(input.char)),
            shifted: !shouted && self.starts_shifted(),
            capital: self.place.capital || shouted,
        }
    }

    pub(crate) fn starts_shifted(&self) -> bool {
        self.inputs.first().is_some_and(|input| input.key.is_shifted())
    }

    pub(crate) fn has_taps(&self) -> bool {
        self.inputs.iter().any(|input| matches!(input.key.touch, Touch::Tap(_)))
    }

    /// The small letters that were hit.
    pub(crate) fn as_hit(&self) -> String {
        self.inputs.iter().map(|input| input.char).collect()
    }

    /// The capitals to carry over to a word that replaces this one.
    pub(crate) fn case(&self) -> Case {
        let mut letters = self.inputs.iter().map(|input| &input.key).filter(|key| !is_joiner(key.literal));
        match letters.next() {
            Some(first) if first.is_capital() => {
                let several = first.capital == Capital::Locked || letters.clone().next().is_some();
                if several && letters.all(Keystroke::is_capital) { Case::All } else { Case::First }
            }
            _ => Case::Own,
        }
    }

    /// Whether capitals were put inside it, as in `McKay`, which shows that it was typed with care.
    pub(crate) fn has_inner_capital(&self) -> bool {
        let inner = |pair: &[Input]| pair[1].key.is_capital() && !is_apostrophe(pair[0].key.literal);
        self.case() != Case::All && self.inputs.windows(2).any(inner)
    }

    /// Whether shift was let go one letter late, as in `THis`.
    pub(crate) fn has_late_shift(&self) -> bool {
        let capitals = self.inputs.iter().map(|input| input.key.is_capital());
        self.inputs.len() >= LATE_SHIFT_LETTERS && capitals.enumerate().all(|(at, capital)| capital == (at < 2))
    }

    /// Whether the user has typed or deleted any of it.
    pub(crate) fn is_edited(&self) -> bool {
        !matches!(self.state, State::Found { erased: false, .. })
    }

    /// Whether its last character is an apostrophe or a hyphen.
    pub fn ends_in_joiner(&self) -> bool {
        self.inputs.last().is_some_and(|input| is_joiner(input.char))
    }

    /// The letters that were entered exactly.
    pub(crate) fn exact_letters(&self) -> impl Iterator<Item = char> {
        self.inputs.iter().filter(|input| matches!(input.key.touch, Touch::Letter(_))).map(|input| input.char)
    }

    /// `text` with curly apostrophes, if this word was typed with one.
    pub(crate) fn with_its_apostrophe(&self, text: String) -> String {
        if self.head().contains('’') { text.replace('\'', "’") } else { text }
    }

    /// Notes that its correction was undone, and fixes its letters as they are shown.
    pub(crate) fn refuse(&mut self) {
        for (input, symbol) in self.inputs.iter_mut().zip(self.symbols.chars()) {
            input.key.literal = symbol;
        }
        self.state = State::Refused(self.text.clone());
    }

    /// Whether it still has the letters whose correction was undone.
    pub(crate) fn is_refused(&self) -> bool {
        matches!(&self.state, State::Refused(text) if *text == self.text)
    }

    /// Forgets where its touches landed, because the keys have moved.
    pub(crate) fn keep_letters_only(&mut self) {
        for (input, c) in self.inputs.iter_mut().zip(self.typed.chars()) {
            input.key.touch = Touch::Letter(c);
        }
    }

    /// One small letter for each input, given a letter for each observation, last first.
    pub(crate) fn spell(&self, mut backward: impl Iterator<Item = char>, out: &mut String) {
        let mut chars = [' '; MAX_TOUCHES];
        for (input, char) in self.inputs.iter().zip(&mut chars).rev() {
            let decoded = backward.by_ref().take(input.observations).last();
            *char = decoded.filter(|_| matches!(input.key.touch, Touch::Tap(_))).unwrap_or(input.char);
        }
        out.clear();
        out.extend(&chars[..self.inputs.len().min(MAX_TOUCHES)]);
        out.extend(self.inputs.iter().skip(MAX_TOUCHES).map(|input| input.char));
    }

    /// Writes out its letters, of which a later touch may have changed earlier ones.
    pub(crate) fn write(&mut self, rules: &Rules, composer: &dyn Composer) {
        let free = self.place.prose && !self.has_inner_capital() && !matches!(self.state, State::Refused(_));
        let symbols = self.inputs.iter().zip(self.typed.chars()).map(|(Input { key, .. }, decoded)| match key.touch {
            Touch::Letter(_) => key.literal,
            _ if !free => key.literal,
            _ if key.is_capital() => rules.to_upper(decoded),
            _ => decoded,
        });
        self.symbols.clear();
        self.symbols.extend(symbols);
        self.compose(composer);
    }

    /// Takes the last symbol off its text, and leaves the others as they are shown.
    pub(crate) fn erase_symbol(&mut self, composer: &dyn Composer) {
        self.symbols.pop();
        if let State::Found { erased, .. } = &mut self.state {
            *erased = true;
        }
        self.compose(composer);
    }

    fn compose(&mut self, composer: &dyn Composer) {
        self.text.clear();
        composer.compose(&self.symbols, &mut self.text);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Writes `a` and `e` as one letter, as a syllabic script would.
    struct Ligatures;

    impl Composer for Ligatures {
        fn compose(&self, symbols: &str, text: &mut String) {
            text.push_str(&symbols.replace("ae", "æ"));
        }

        fn decompose(&self, text: &str) -> String {
            text.replace('æ', "ae")
        }
    }

    #[test]
    fn backspace_takes_a_symbol_off_a_composed_character() {
        let input = |c| Input { key: Keystroke::new(Touch::Letter(c), c, Capital::None), char: c, observations: 1 };
        let typed = Ligatures.decompose("sæ");
        let mut word = Word { inputs: typed.chars().map(input).collect(), typed, ..Word::default() };
        word.write(&Rules::default(), &Ligatures);
        assert_eq!(word.head(), "sæ");
        word.erase_symbol(&Ligatures);
        assert_eq!(word.head(), "sa");
    }
}
