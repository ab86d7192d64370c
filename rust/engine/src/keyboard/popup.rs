//! The choices that a long press opens above a key.

use deft_decoder::Point;

use super::key::{Action, Command, KeyCap, Rect, nearest};

/// A cell's height, and its width for a character, a short text and a language's name, in dp.
const CELL_HEIGHT_DP: f32 = 46.0;
const CELL_WIDTH_DP: [f32; 3] = [40.0, 58.0, 116.0];
/// More columns than this are beyond an easy slide.
const MAX_COLUMNS: usize = 8;
/// The margin to the sides of the screen, in dp.
const MARGIN_DP: f32 = 6.0;
/// How far the popup may cover the suggestion bar, in dp: its height less the popup's border.
const HEADROOM_DP: f32 = 40.0;
/// A finger that moves less than this keeps the default choice, in dp.
const SLOP_DP: f32 = 10.0;
/// A finger that slides this far below the key chooses nothing, in dp.
const CANCEL_DP: f32 = 40.0;

/// Open choices. The first lies above the finger, and the rest spread out from it.
pub(super) struct Popup {
    pub cells: Vec<(Action, Rect)>,
    pub selected: Option<usize>,
    origin: Point,
    key_bottom: f32,
    moved: bool,
}

impl Popup {
    /// Opens the choices of a key that has some, on keys that are `width` wide.
    pub(super) fn new(key: &KeyCap, finger: Point, width: f32) -> Self {
        let anchor = if key.action == Action::Space { finger.x } else { key.rect.centre().x };
        let [character, text, name] = CELL_WIDTH_DP;
        let widths = key.choices.iter().map(|choice| match choice {
            Action::Command(Command::Language(_)) => name,
            Action::Text(_) => text,
            _ => character,
        });
        let w = widths.fold(character, f32::max);
        let fitting = (((width - 2.0 * MARGIN_DP) / w) as usize).clamp(1, MAX_COLUMNS);
        let rows = key.choices.len().div_ceil(fitting);
        let columns = key.choices.len().div_ceil(rows);
        let key_bottom = key.rect.y + key.rect.h;
        let h = CELL_HEIGHT_DP.min((key_bottom + HEADROOM_DP) / rows as f32);
        let bottom = key.rect.y.max(h * rows as f32 - HEADROOM_DP);
        let left = anchor - w * ((columns - 1) / 2) as f32 - w / 2.0;
        let left = left.min(width - MARGIN_DP - w * columns as f32).max(MARGIN_DP);
        let mut lefts: Vec<f32> = (0..columns).map(|column| left + w * column as f32).collect();
        // The small lean makes the right-hand one of two equally near cells come first.
        let distance = |x: &f32| (x + w / 2.0 - anchor - 0.5).abs();
        lefts.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        // Higher rows read from left to right, so that brackets stand in their order.
        let places = (0..key.choices.len()).step_by(columns).flat_map(|first| {
            let mut row = lefts[..columns.min(key.choices.len() - first)].to_vec();
            if first > 0 {
                row.sort_by(f32::total_cmp);
            }
            row
        });
        let cells = key.choices.iter().zip(places).enumerate().map(|(index, (choice, x))| {
            let y = bottom - h * (index / columns + 1) as f32;
            (choice.clone(), Rect { x, y, w, h })
        });
        Self { cells: cells.collect(), selected: Some(0), origin: finger, key_bottom, moved: false }
    }

    /// Selects the cell that the finger points at. Returns whether that is another than before.
    pub(super) fn follow(&mut self, finger: Point) -> bool {
        self.moved |= (finger.x - self.origin.x).hypot(finger.y - self.origin.y) > SLOP_DP;
        if !self.moved {
            return false;
        }
        // Where the popup had to cover the key, a level slide still stays in its lowest row.
        let lift = (self.cells[0].1.centre().y - self.origin.y).max(0.0);
        let aim = Point { y: finger.y + lift, ..finger };
        let cell = nearest(self.cells.iter().map(|cell| cell.1).enumerate(), aim);
        let selected = cell.filter(|_| finger.y < self.key_bottom + CANCEL_DP);
        std::mem::replace(&mut self.selected, selected) != selected
    }

    pub(super) fn choice(&self) -> Option<&Action> {
        self.selected.map(|index| &self.cells[index].0)
    }
}
