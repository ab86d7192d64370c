//! The plane in which strokes are measured, whatever the layout's unit and the shape of its keys.

use std::ops::{Add, Mul, Sub};

use deft_text::{is_joiner, is_letter};

use crate::geometry::{Geometry, Point};
use crate::model::{Letter, Lexicon, MAX_LETTERS};

/// The height of a row in the plane, in key widths. People miss a key by a share of its width and of
/// its height, so every layout is stretched to the proportions of a usual phone.
const ROW_KEYS: f32 = 1.6;

/// A position or a displacement, in key widths.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Vector {
    pub(super) x: f32,
    pub(super) y: f32,
}

impl Vector {
    /// Where a point of the layout lies in the plane.
    pub(super) fn of(point: Point, geometry: &Geometry) -> Self {
        Self { x: point.x / geometry.key_width(), y: point.y / geometry.key_height() * ROW_KEYS }
    }

    pub(super) fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    pub(super) fn squared(self) -> f32 {
        self.dot(self)
    }

    pub(super) fn length(self) -> f32 {
        self.squared().sqrt()
    }

    /// The same direction at length 1, or zero if it has none.
    pub(super) fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-6))
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f32> for Vector {
    type Output = Self;

    fn mul(self, factor: f32) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// The straight way from one point to another.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Leg {
    from: Vector,
    pub(super) heading: Vector,
    pub(super) length: f32,
}

impl Leg {
    pub(super) fn new(from: Vector, to: Vector) -> Self {
        Self { from, heading: (to - from).unit(), length: (to - from).length() }
    }

    /// The squared distance to a point.
    #[inline]
    pub(super) fn gap_squared(&self, to: Vector) -> f32 {
        let offset = to - self.from;
        (offset - self.heading * offset.dot(self.heading).max(0.0).min(self.length)).squared()
    }
}

/// One key of a word's path.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stop {
    pub(super) key: u8,
    pub(super) centre: Vector,
    /// Where it lies among the letters, from −1 to 1.
    pub(super) side: Vector,
    /// Whether it stands for several letters in a row.
    pub(super) double: bool,
    /// The sample at which the finger meant it.
    pub(super) sample: usize,
}

/// How a letter is glided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    /// Over the key with this index.
    Key(u8),
    /// Not at all, like a hyphen, even where that has a key.
    Silent,
    /// It cannot be: it belongs to another script.
    Absent,
}

/// The keys in the plane, and the letters that each stands for.
pub(super) struct KeyPlane {
    pub(super) centres: Vec<Vector>,
    /// Where each lies among the letters, from −1 at the left or the top to 1.
    pub(super) sides: Vec<Vector>,
    places: [Place; MAX_LETTERS],
}

impl KeyPlane {
    /// The outer keys are moved out by `stretch`, to where the user takes them to be.
    pub(super) fn new(geometry: &Geometry, lexicon: &Lexicon, stretch: Vector) -> Self {
        // A letter with no key and no base, such as `ъ`, is glided over the key whose long press has it.
        let holder = |c: char| {
            let mut presses = lexicon.packs().flat_map(|pack| &pack.info().rules.long_press);
            let (&label, _) = presses.find(|(_, letters)| letters.contains(c))?;
            geometry.keys().iter().position(|key| key.label == label)
        };
        let mut places = [Place::Absent; MAX_LETTERS];
        for info in lexicon.alphabet.letters() {
            places[info.letter.index()] = match info.key() {
                _ if is_joiner(info.char) => Place::Silent,
                Some(key) => Place::Key(key as u8),
                None if info.char.is_alphanumeric() => {
                    holder(info.char).map_or(Place::Absent, |key| Place::Key(key as u8))
                }
                None => Place::Silent,
            };
        }
        let mut centres: Vec<_> = geometry.keys().iter().map(|key| Vector::of(key.centre(), geometry)).collect();
        let span = |axis: fn(&Vector) -> f32| {
            let letters = centres.iter().zip(geometry.keys()).filter(|(_, key)| is_letter(key.label));
            let widen = |(low, high): (f32, f32), at: f32| (low.min(at), high.max(at));
            let (low, high) = letters.map(|(centre, _)| axis(centre)).fold((f32::MAX, f32::MIN), widen);
            move |at: f32| ((2.0 * at - low - high) / (high - low).max(1.0)).clamp(-1.0, 1.0)
        };
        let (across, down) = (span(|centre| centre.x), span(|centre| centre.y));
        let sides: Vec<_> = centres.iter().map(|centre| Vector { x: across(centre.x), y: down(centre.y) }).collect();
        for (centre, side) in centres.iter_mut().zip(&sides) {
            *centre = *centre + Vector { x: side.x * stretch.x, y: side.y * stretch.y };
        }
        Self { centres, sides, places }
    }

    #[inline]
    pub(super) fn place(&self, letter: Letter) -> Place {
        self.places[letter.index()]
    }
}
