//! What each chord enters.

use deft_lexicon::Pack;

use crate::geometry::Geometry;

/// The number of pads.
pub const PADS: u8 = 5;
const SPACE: u8 = 0b00001;
const BACKSPACE: u8 = 0b11111;
// The hardest chords, one slip away from rare letters only.
const FULL_STOP: u8 = 0b11101;
const SHIFT: u8 = 0b10111;
const MORE: u8 = 0b11011;
/// The other chords, easiest first: few fingers before many, neighbours before fingers with a gap
/// between them, and the strong fingers before the ring and little finger.
const BY_EASE: [u8; 26] = [
    0b00010, 0b00100, 0b01000, 0b10000, 0b00011, 0b00110, 0b00101, 0b01100, 0b01001, 0b11000, 0b10001, 0b00111,
    0b01110, 0b01010, 0b10010, 0b01111, 0b11110, 0b11100, 0b01101, 0b10100, 0b11001, 0b10011, 0b01011, 0b10101,
    0b10110, 0b11010,
];
/// The marks of ordinary prose, which share the second layer with the letters left over.
const MARKS: &str = ",'?!-";
const DIGITS_AND_SIGNS: &str = "1234567890@:\"/";
/// More layers than this could not be counted through by feel.
const MAX_LAYERS: usize = 4;

/// What a chord does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Meaning {
    /// Types a small letter.
    Letter(char),
    /// Types a digit or a mark.
    Symbol(char),
    /// Ends the word.
    Space,
    /// Deletes; on a later layer it only goes back to the first.
    Backspace,
    /// The enter key. It is never on the first layer, where a slip could send a message.
    Enter,
    /// The shift key.
    Shift,
    /// Takes the next chord from the next layer.
    More,
}

/// The chords of one language, in layers. The first has its 26 commonest letters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    /// What the chords of [`BY_EASE`] type, layer after layer.
    characters: Vec<char>,
}

impl Table {
    /// The table for the letters of a layout and of the main language.
    pub(crate) fn new(geometry: &Geometry, pack: Option<&Pack>) -> Self {
        let fixed = |code: &str| {
            let mut lines = include_str!("letters.txt").lines();
            lines.find_map(|line| line.strip_prefix(code)?.strip_prefix(' '))
        };
        let language = pack.and_then(|pack| pack.info().language.split(['-', '_']).next());
        let order: Vec<char> = match (language.and_then(fixed), pack) {
            (Some(letters), _) => letters.chars().collect(),
            (None, Some(pack)) => pack.alphabet().iter().copied().filter(|&c| deft_text::is_letter(c)).collect(),
            (None, None) => Vec::new(),
        };
        // Until a pack is loaded, the keys alone must do.
        let fallback = || ["en", "ru"].into_iter().filter_map(fixed).flat_map(str::chars);
        let rank = |c: char| (order.iter().copied().chain(fallback()).position(|other| other == c), c);
        let mut letters: Vec<char> =
            geometry.keys().iter().map(|key| key.label).filter(|&c| deft_text::is_letter(c)).collect();
        letters.sort_by_cached_key(|&c| (rank(c).0.is_none(), rank(c)));
        // Accented letters without a key come last: correction restores them from their base.
        let accented: Vec<char> = order.iter().copied().filter(|c| !letters.contains(c)).collect();
        let rest = letters.split_off(letters.len().min(BY_EASE.len()));
        let later = MARKS.chars().chain(rest).chain(DIGITS_AND_SIGNS.chars()).chain(accented);
        Self { characters: letters.into_iter().chain(later).take(MAX_LAYERS * BY_EASE.len()).collect() }
    }

    /// How many layers there are.
    pub fn layers(&self) -> u8 {
        self.characters.len().div_ceil(BY_EASE.len()).max(2) as u8
    }

    /// What `chord` does on a layer, counted from 0.
    pub fn meaning(&self, layer: u8, chord: u8) -> Option<Meaning> {
        Some(match chord {
            SPACE if layer == 0 => Meaning::Space,
            SPACE => Meaning::Enter,
            BACKSPACE => Meaning::Backspace,
            FULL_STOP => Meaning::Symbol('.'),
            SHIFT => Meaning::Shift,
            MORE => Meaning::More,
            _ => {
                let at = BY_EASE.iter().position(|&other| other == chord)?;
                let c = *self.characters.get(usize::from(layer) * BY_EASE.len() + at)?;
                if deft_text::is_letter(c) { Meaning::Letter(c) } else { Meaning::Symbol(c) }
            }
        })
    }

    /// The chords of a layer in the order that a learner looks them up: letters, signs, the rest.
    pub fn chart(&self, layer: u8) -> Vec<(u8, Meaning)> {
        let chords = BY_EASE.into_iter().chain([FULL_STOP, SPACE, BACKSPACE, SHIFT, MORE]);
        let mut chart: Vec<_> = chords.filter_map(|chord| Some((chord, self.meaning(layer, chord)?))).collect();
        chart.sort_by_key(|&(_, meaning)| match meaning {
            Meaning::Letter(c) => (0, c),
            _ => (1, ' '),
        });
        chart
    }

    /// The chords that type `c`, a small letter, a sign or a space: one, after any that change the layer.
    pub fn spell(&self, c: char) -> Option<Vec<u8>> {
        match self.chord(c) {
            Some(chord) => Some(vec![chord]),
            None if c == '\n' => Some(vec![MORE, SPACE]),
            None => {
                let at = self.characters.iter().position(|&other| other == c)?;
                Some(std::iter::repeat_n(MORE, at / BY_EASE.len()).chain([BY_EASE[at % BY_EASE.len()]]).collect())
            }
        }
    }

    /// The chord that types `c` on the first layer.
    pub(crate) fn chord(&self, c: char) -> Option<u8> {
        match c {
            ' ' => Some(SPACE),
            '.' => Some(FULL_STOP),
            _ => self.characters.iter().zip(BY_EASE).find(|&(&other, _)| other == c).map(|(_, chord)| chord),
        }
    }
}
