//! Places the keys of a page on a screen.

use std::sync::Arc;

use deft_decoder::Geometry;
use deft_lexicon::Pack;

use super::key::{Action, Command, KeyCap, Page, Rect};
use super::layout::{self, Rows};
use super::letters::Letters;
use crate::FieldKind;
use crate::placement::{Form, Posture};
use crate::settings::Settings;

/// A row's height in dp on an upright phone, on a sideways phone, and on a tablet.
const ROW_DP: [f32; 3] = [56.0, 42.0, 68.0];
/// A floating keyboard is narrow, and its rows are no higher than this, in dp.
const FLOATING_ROW_DP: f32 = 46.0;
/// Android's boundaries for a short screen and for a tablet, in dp.
const SHORT_SCREEN_DP: f32 = 480.0;
const TABLET_DP: f32 = 600.0;
/// The most of the screen's height that the keys may take, so that the field stays in view.
const MAX_SCREEN_SHARE: f32 = 0.55;
/// The height of the number row and of the row below a panel, in rows.
const SLIM_ROW: f32 = 0.8;
/// The margin at each side, in dp.
const MARGIN_DP: f32 = 3.0;
/// One-handed keys take this share of the width, but no more than a thumb reaches (dp).
const ONE_HAND_SHARE: f32 = 0.84;
const THUMB_REACH_DP: f32 = 400.0;
/// Split keys leave at least this share of the width free, and take at most two thumbs' width (dp).
const SPLIT_GAP_SHARE: f32 = 0.14;
const SPLIT_KEYS_DP: f32 = 640.0;
/// Number pads are no wider than this, in dp.
const MAX_PAD_DP: f32 = 560.0;
/// The chart has 31 chords and a key for the symbols, in three rows above the pads.
const CHART_COLUMNS: usize = 11;
const CHART_SHARE: f32 = 0.5;
/// The choices of a key fill rows of about this many, when they are shown as keys.
const CHOICE_COLUMNS: usize = 7;
/// A row's height in the geometry of [`letter_geometry`], as a share of the width: a phone's.
const ROW_PER_WIDTH: f32 = 160.0 / 1080.0;

/// The room that the keyboard has, in dp.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Screen {
    /// The width that is clear of system bars and cutouts.
    pub width: f32,
    /// The height of the whole screen.
    pub height: f32,
    pub posture: Posture,
}

impl Default for Screen {
    fn default() -> Self {
        Self { width: 411.0, height: 891.0, posture: Posture::Upright }
    }
}

/// Everything that decides where keys lie.
pub(super) struct Plan<'a> {
    pub screen: Screen,
    pub settings: &'a Settings,
    pub letters: &'a Letters,
    pub field: FieldKind,
    /// Whether there is a language to switch to.
    pub multilingual: bool,
}

impl Plan<'_> {
    /// The height of every page, in dp. It is the same for all so that the app does not jump.
    pub(super) fn height(&self) -> f32 {
        let Screen { width, height, posture } = self.screen;
        let [upright, sideways, tablet] = ROW_DP;
        let row = match width.min(height) {
            side if side >= TABLET_DP => tablet,
            _ if height < SHORT_SCREEN_DP => sideways,
            _ => upright,
        };
        let row = if self.form() == Form::Floating { row.min(FLOATING_ROW_DP) } else { row };
        let rows = if self.has_number_row() { 4.0 + SLIM_ROW } else { 4.0 };
        let wanted = rows * row * f32::from(self.settings.height_percent_in(posture)) / 100.0;
        wanted.min(height * MAX_SCREEN_SHARE).round()
    }

    /// The keys of a page. `chart` is the order of the chart of chords, and `choices` fill their own page.
    pub(super) fn keys(&self, page: Page, chart: &[u8], choices: &[Action]) -> Vec<KeyCap> {
        let (w, h) = (self.screen.width - 2.0 * MARGIN_DP, self.height());
        let whole = Rect { x: MARGIN_DP, y: 0.0, w, h };
        let rows = match page {
            Page::Home | Page::Letters | Page::Search => {
                return self.formed(&self.letter_rows(), whole);
            }
            Page::Symbols => layout::page("symbols"),
            Page::MoreSymbols => layout::page("more-symbols"),
            Page::Number => return self.pad("number", whole),
            Page::Date => return self.pad("date", whole),
            Page::Phone => return self.pad("phone", whole),
            Page::Blank => return vec![blank(whole)],
            Page::Chords => return chord_pads(whole, chart),
            Page::Editing => return self.pad("editing", whole),
            Page::Choices => return place(&choice_rows(choices), whole),
            Page::Emoji | Page::Clipboard | Page::Tools | Page::Modes | Page::Words => {
                let row = (h / 4.0).min(ROW_DP[0]) * SLIM_ROW;
                return place(&layout::page("panel"), Rect { y: h - row, h: row, ..whole });
            }
        };
        self.formed(&rows, whole)
    }

    fn form(&self) -> Form {
        self.settings.form_in(self.screen.posture)
    }

    fn has_number_row(&self) -> bool {
        self.settings.number_row || self.field == FieldKind::Password
    }

    fn letter_rows(&self) -> Rows {
        let settings = self.settings;
        let mut rows = self.letters.rows(!self.has_number_row(), settings.letter_symbols);
        if self.has_number_row() {
            rows.splice(..0, layout::page("number-row"));
        }
        let wanted = [settings.switch_key, settings.language_key && self.multilingual, settings.emoji_key];
        let extras = OPTIONAL_KEYS.into_iter().zip(wanted).filter_map(|(action, wanted)| wanted.then_some(action));
        rows.push(bottom_row(self.field, &Vec::from_iter(extras)));
        rows
    }

    fn pad(&self, name: &str, whole: Rect) -> Vec<KeyCap> {
        let mut rows = layout::page(name);
        for key in rows.iter_mut().flatten() {
            key.units = Some(1.0);
            key.hint_at_default();
        }
        if matches!(self.form(), Form::Left | Form::Right) {
            return self.formed(&rows, whole);
        }
        let w = whole.w.min(MAX_PAD_DP);
        place(&rows, Rect { x: whole.x + (whole.w - w) / 2.0, w, ..whole })
    }

    fn formed(&self, rows: &Rows, whole: Rect) -> Vec<KeyCap> {
        match self.form() {
            Form::Full | Form::Floating => place(rows, whole),
            Form::Split => split(rows, whole),
            side => one_handed(rows, whole, side),
        }
    }
}

/// The keys beside the space bar that settings add.
const OPTIONAL_KEYS: [Action; 3] =
    [Action::Command(Command::NextKeyboard), Action::NextLanguage, Action::Open(Page::Emoji)];

/// The row below the letters, with those of the [`OPTIONAL_KEYS`] that are in `extras`.
fn bottom_row(field: FieldKind, extras: &[Action]) -> Vec<KeyCap> {
    let name = match field {
        FieldKind::Uri => "bottom-uri",
        FieldKind::Email => "bottom-email",
        _ => "bottom-text",
    };
    let mut row = layout::page(name).concat();
    row.retain(|key| extras.contains(&key.action) || !OPTIONAL_KEYS.contains(&key.action));
    for key in &mut row {
        if extras.contains(&key.action) {
            key.units = Some(1.0);
        }
        match key.action {
            Action::Command(Command::NextKeyboard) => key.offer(Action::Command(Command::PickKeyboard)),
            Action::Char(',') => key.choices.extend([Page::Emoji, Page::Clipboard, Page::Editing].map(Action::Open)),
            _ => key.hint_at_default(),
        }
    }
    row
}

fn choice_rows(choices: &[Action]) -> Rows {
    let actions = choices.iter().cloned().chain([Action::Close]);
    let keys: Vec<_> = actions.map(|action| KeyCap { units: None, ..KeyCap::new(action) }).collect();
    let rows = keys.len().div_ceil(CHOICE_COLUMNS).clamp(2, 4);
    keys.chunks(keys.len().div_ceil(rows)).map(<[KeyCap]>::to_vec).collect()
}

/// Fills `area` with rows. Keys with no width share what is left; a short row is centred.
fn place(rows: &Rows, area: Rect) -> Vec<KeyCap> {
    let weight = |row: usize| {
        if row == 0 && rows.len() > 4 { SLIM_ROW } else { 1.0 }
    };
    let row_height = area.h / (0..rows.len()).map(weight).sum::<f32>();
    let least_units = |row: &[KeyCap]| row.iter().map(|key| key.units.unwrap_or(1.0)).sum::<f32>();
    let top_row = rows.len().saturating_sub(4);
    let mut keys = Vec::new();
    let mut y = area.y;
    for (index, row) in rows.iter().enumerate() {
        let stretchy = row.iter().filter(|key| key.units.is_none()).count() as f32;
        // The number row and the row of the space bar look the same under every layout.
        let has_space = row.iter().any(|key| key.action == Action::Space && key.units.is_none());
        let usual = if has_space || index < top_row { 10.0 } else { least_units(&rows[top_row]) };
        let columns = usual.max(least_units(row));
        let (unit, spare) = (area.w / columns, columns - least_units(row));
        let mut x = area.x + if stretchy == 0.0 { spare * unit / 2.0 } else { 0.0 };
        let h = row_height * weight(index);
        for key in row {
            let w = unit * key.units.unwrap_or(1.0 + spare / stretchy);
            keys.push(KeyCap { rect: Rect { x, y, w, h }, ..key.clone() });
            x += w;
        }
        y += h;
    }
    keys
}

/// Moves the right half of each row away from the left. The space bar bridges the gap.
fn split(rows: &Rows, whole: Rect) -> Vec<KeyCap> {
    let w = (whole.w * (1.0 - SPLIT_GAP_SHARE)).min(SPLIT_KEYS_DP);
    let mut keys = place(rows, Rect { w, ..whole });
    // A key that lies on the middle goes left, as `g` and `v` do for a touch typist.
    let middle = whole.x + w / 2.0 + 1.0;
    for key in &mut keys {
        if key.action == Action::Space {
            key.rect.w += whole.w - w;
        } else if key.rect.centre().x > middle {
            key.rect.x += whole.w - w;
        }
    }
    keys
}

/// Narrow keys against one edge; beside them, keys to change sides and to fill the width again.
fn one_handed(rows: &Rows, whole: Rect, side: Form) -> Vec<KeyCap> {
    let w = (whole.w * ONE_HAND_SHARE).min(THUMB_REACH_DP);
    let (keys_x, buttons_x, other) = match side {
        Form::Left => (whole.x, whole.x + w, Form::Right),
        _ => (whole.x + whole.w - w, whole.x, Form::Left),
    };
    let mut keys = place(rows, Rect { x: keys_x, w, ..whole });
    // The buttons keep away from the keys, so that a near miss still types.
    let (free, h) = (whole.w - w, whole.h / 4.0);
    for (form, y) in [(other, h), (Form::Full, 2.0 * h)] {
        let rect = Rect { x: buttons_x + free * 0.15, y, w: free * 0.7, h };
        keys.push(KeyCap::at(Action::Command(Command::Form(form)), rect));
    }
    keys
}

/// The surface of relative mode. Its choices are the strokes, for a screen reader's menu.
fn blank(whole: Rect) -> KeyCap {
    let choices = vec![Action::Space, Action::DeleteWord, Action::Open(Page::Symbols)];
    KeyCap { choices, ..KeyCap::at(Action::Blank, whole) }
}

fn chord_pads(whole: Rect, chart: &[u8]) -> Vec<KeyCap> {
    let chart_rows = if chart.is_empty() { 1 } else { 3 };
    let (w, h) = (whole.w / CHART_COLUMNS as f32, whole.h * CHART_SHARE / 3.0);
    let cell = |index: usize| {
        let (column, row) = (index % CHART_COLUMNS, index / CHART_COLUMNS);
        Rect { x: whole.x + w * column as f32, y: h * row as f32, w, h }
    };
    let cells = chart.iter().enumerate();
    let mut keys: Vec<_> = cells.map(|(at, &chord)| KeyCap::at(Action::Chart(chord), cell(at))).collect();
    let last = cell(chart_rows * CHART_COLUMNS - 2);
    keys.push(KeyCap::at(Action::Open(Page::Symbols), Rect { w: 2.0 * w, ..last }));
    let (y, w) = (last.y + h, whole.w / 5.0);
    keys.extend((0..5u8).map(|pad| {
        let rect = Rect { x: whole.x + w * f32::from(pad), y, w, h: whole.h - y };
        KeyCap::at(Action::Pad(1 << pad), rect)
    }));
    keys
}

/// What the decoder is told about a page of letters: those, the space bar, and the comma and full
/// stop beside it, onto which taps slip.
pub(super) fn geometry(keys: &[KeyCap]) -> Option<Geometry> {
    let last_row = keys.iter().find(|key| key.action == Action::Space)?.rect.y;
    let decoded = keys.iter().filter_map(|key| {
        let label = match key.action {
            Action::Space => ' ',
            Action::Char(mark @ (',' | '.')) if key.rect.y == last_row => mark,
            _ => key.letter()?,
        };
        let (centre, Rect { w, h, .. }) = (key.rect.centre(), key.rect);
        Some(deft_decoder::Key { label, x: centre.x, y: centre.y, w, h })
    });
    Geometry::new(decoded.collect()).ok()
}

/// The letters, space bar, comma and full stop of a named layout on an upright phone that is `width` wide.
pub fn letter_geometry(layout_name: &str, width: f32) -> Option<Geometry> {
    phone_geometry(layout::letters(layout_name)?, width)
}

/// Like [`letter_geometry`], for the layout that the phone shows for this pack.
pub fn pack_geometry(pack: &Arc<Pack>, width: f32) -> Option<Geometry> {
    phone_geometry(Letters::new(std::slice::from_ref(pack), None).rows(false, false), width)
}

fn phone_geometry(mut rows: Rows, width: f32) -> Option<Geometry> {
    rows.push(bottom_row(FieldKind::Text, &[]));
    let h = 4.0 * ROW_PER_WIDTH * width;
    geometry(&place(&rows, Rect { x: 0.0, y: 0.0, w: width, h }))
}
