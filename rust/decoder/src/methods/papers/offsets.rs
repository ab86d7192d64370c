//! Rashid and Smith's method: whole-key offsets from a word's first tap, compared by Manhattan distance.

use crate::geometry::{Geometry, Key};
use crate::methods::eyes_free::{Hands, Keys, Pair};
use crate::model::{Alphabet, Letter};
use crate::search::TapModel;

/// A column and a row, or a number of each.
pub(super) type Cell = (i16, i16);

/// The paper ranks by a sum of distance, location and frequency, and gives no weights. Ours are
/// for each step of distance, and for each key between a tap and where its letter is thought to be,
/// up to a limit.
const STEP_BITS: f32 = 2.0;
const LOCATION_BITS: f32 = 2.5;
const MAX_LOCATION_KEYS: f32 = 4.0;
/// Keys that are listed in more runs than this are not listed row by row.
const MAX_ROWS: i16 = 6;

/// The letter keys as a grid: `q`, `a` and `z` are one column.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    /// The label, cell and place of each key.
    keys: Vec<(char, Cell, Pair)>,
}

impl Grid {
    /// The grid of a layout.
    pub fn new(geometry: &Geometry) -> Self {
        let letters = geometry.keys().iter().filter(|key| deft_text::is_letter(key.label));
        let place = |key: &Key| [key.x / geometry.key_width(), key.y / geometry.key_height()];
        let mut grid = Self { keys: letters.map(|key| (key.label, (0, 0), place(key))).collect() };
        // The order of the list is the best guide, since the rows of a measured layout are curved.
        if grid.number() >= MAX_ROWS {
            let top = grid.keys.iter().map(|key| key.2[1]).fold(f32::INFINITY, f32::min);
            let row = |place: Pair| (place[1] - top).round();
            grid.keys.sort_by(|a, b| row(a.2).total_cmp(&row(b.2)).then(a.2[0].total_cmp(&b.2[0])));
            grid.number();
        }
        grid
    }

    /// Starts a row wherever the keys go back to the left. Returns the last row's number.
    fn number(&mut self) -> i16 {
        let (mut cell, mut last_x) = ((0, -1), f32::INFINITY);
        for (_, own, [x, _]) in &mut self.keys {
            cell = if *x <= last_x { (0, cell.1 + 1) } else { (cell.0 + 1, cell.1) };
            (*own, last_x) = (cell, *x);
        }
        cell.1
    }

    fn cell(&self, label: char) -> Option<Cell> {
        self.keys.iter().find(|key| key.0 == label).map(|key| key.1)
    }

    /// The columns and rows from the first of some letters to each, if all have a key.
    pub fn pattern(&self, letters: &str) -> Option<Vec<(i16, i16)>> {
        let first = self.cell(letters.chars().next()?)?;
        letters.chars().map(|c| self.cell(c).map(|cell| offset(first, cell))).collect()
    }

    /// The paper's equation 4: the offset of the pair of keys that best explains a movement.
    fn likeliest_offset(&self, movement: Pair) -> Cell {
        let pairs = self.keys.iter().flat_map(|from| self.keys.iter().map(move |to| (from, to)));
        let misses = pairs.map(|(from, to)| {
            let [x, y] = [0, 1].map(|axis| from.2[axis] + movement[axis] - to.2[axis]);
            (x * x + y * y, offset(from.1, to.1))
        });
        misses.min_by(|a, b| a.0.total_cmp(&b.0)).map_or((0, 0), |(_, offset)| offset)
    }
}

fn offset(from: Cell, to: Cell) -> Cell {
    (to.0 - from.0, to.1 - from.1)
}

/// One tap, to be priced for a word that starts on any key.
pub(crate) struct OffsetTap {
    offset: Cell,
    /// For each letter, its cell, and the cost of how far this tap is from where it is thought to be.
    letters: Vec<Option<(Cell, f32)>>,
}

impl OffsetTap {
    /// The tap at `place`, in a word whose first was at `first`.
    pub(crate) fn new(grid: &Grid, keys: &Keys, alphabet: &Alphabet, hands: &Hands, first: Pair, place: Pair) -> Self {
        let scale = hands.scale();
        let letters = alphabet.letters().iter().map(|info| {
            let cell = grid.cell(info.char).or_else(|| grid.cell(info.base))?;
            Some((cell, LOCATION_BITS * hands.distance(keys, place, info.letter).min(MAX_LOCATION_KEYS)))
        });
        Self {
            offset: grid.likeliest_offset([0, 1].map(|axis| (place[axis] - first[axis]) / scale[axis])),
            letters: letters.collect(),
        }
    }

    fn letter(&self, letter: Letter) -> Option<(Cell, f32)> {
        *self.letters.get(letter.index())?
    }
}

impl TapModel for OffsetTap {
    /// The cell of the word's first letter.
    type State = Option<Cell>;

    fn prices(&self, first: &Option<Cell>) -> impl Fn(Letter) -> f32 {
        move |letter| {
            let Some((cell, location_bits)) = self.letter(letter) else { return f32::INFINITY };
            let (across, down) = offset(offset(first.unwrap_or(cell), cell), self.offset);
            STEP_BITS * f32::from(across.abs() + down.abs()) + location_bits
        }
    }

    fn after(&self, first: &Option<Cell>, letter: Letter) -> Option<Cell> {
        first.or(self.letter(letter).map(|(cell, _)| cell))
    }
}
