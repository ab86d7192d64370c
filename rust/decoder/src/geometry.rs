//! Where the keys are.

use serde::{Deserialize, Serialize};

/// The most keys in a layout.
const MAX_KEYS: usize = 128;
/// The range of key sizes, and the largest coordinate, in the layout's unit. Within them no
/// squared distance overflows or vanishes.
const SIZES: std::ops::RangeInclusive<f32> = 1e-4..=1e7;
/// How far outside the keys a touch may lie before it is pulled in, in key widths.
const MAX_STRAY_KEYS: f32 = 1000.0;
/// Keys whose centres are this close, in key sizes, are neighbours: diagonals count, two apart does not.
const NEIGHBOUR_DISTANCE: f32 = 1.45;

/// A position in the layout's unit, with y growing downward.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// Across.
    pub x: f32,
    /// Down.
    pub y: f32,
}

/// One sample of a moving finger.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StrokePoint {
    /// Where the finger was.
    pub point: Point,
    /// Milliseconds since the stroke began.
    pub ms: u32,
}

/// A letter key or the space bar.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Key {
    /// The small letter that it enters, or a space.
    pub label: char,
    /// Its centre, across.
    pub x: f32,
    /// Its centre, down.
    pub y: f32,
    /// Its width.
    pub w: f32,
    /// Its height.
    pub h: f32,
}

impl Key {
    /// The middle of the key.
    pub fn centre(&self) -> Point {
        Point { x: self.x, y: self.y }
    }

    /// The squared distance from the key's rectangle to a point; 0 inside it.
    fn gap_squared(&self, to: Point) -> f32 {
        let dx = ((to.x - self.x).abs() - self.w / 2.0).max(0.0);
        let dy = ((to.y - self.y).abs() - self.h / 2.0).max(0.0);
        dx * dx + dy * dy
    }
}

/// Keys that cannot be typed on. Keys are numbered from 1.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GeometryError {
    /// There is nothing but a space bar, or not even that.
    #[error("the layout has no letter keys")]
    NoLetters,
    /// There are too many keys.
    #[error("the layout has {0} keys; at most {MAX_KEYS} are allowed")]
    TooManyKeys(usize),
    /// A key has an impossible size or position.
    #[error("key {0} needs a width and height from 0.0001 to 10,000,000, and a centre within that range of the origin")]
    BadKey(usize),
    /// Two keys enter the same letter.
    #[error("key {0} has the label of an earlier key")]
    Repeated(usize),
}

/// The letter keys and the space bar of a layout, in any unit.
#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    keys: Vec<Key>,
    key_width: f32,
    key_height: f32,
}

impl Geometry {
    /// Checks the keys. The space bar may be absent, or split into several.
    pub fn new(keys: Vec<Key>) -> Result<Self, GeometryError> {
        if keys.len() > MAX_KEYS {
            return Err(GeometryError::TooManyKeys(keys.len()));
        }
        for (at, key) in keys.iter().enumerate() {
            let placed = key.x.abs() <= *SIZES.end() && key.y.abs() <= *SIZES.end();
            if !(placed && SIZES.contains(&key.w) && SIZES.contains(&key.h)) {
                return Err(GeometryError::BadKey(at + 1));
            }
            if key.label != ' ' && keys[..at].iter().any(|earlier| earlier.label == key.label) {
                return Err(GeometryError::Repeated(at + 1));
            }
        }
        let median = |size: fn(&Key) -> f32| {
            let mut sizes: Vec<f32> = keys.iter().filter(|key| key.label != ' ').map(size).collect();
            sizes.sort_by(f32::total_cmp);
            sizes.get(sizes.len() / 2).copied().ok_or(GeometryError::NoLetters)
        };
        Ok(Self { key_width: median(|key| key.w)?, key_height: median(|key| key.h)?, keys })
    }

    /// All keys, in the order given.
    pub fn keys(&self) -> &[Key] {
        &self.keys
    }

    /// The key with this label.
    pub fn key(&self, label: char) -> Option<&Key> {
        self.keys.iter().find(|key| key.label == label)
    }

    /// The key under a point, or else the one whose edge is closest.
    pub fn nearest(&self, to: Point) -> &Key {
        &self.keys[self.nearest_where(to, |_| true)]
    }

    /// The index of the nearest key among those that `allowed` accepts.
    pub(crate) fn nearest_where(&self, to: Point, allowed: impl Fn(&Key) -> bool) -> usize {
        let to = self.tamed(to);
        let gaps =
            self.keys.iter().enumerate().filter(|(_, key)| allowed(key)).map(|(at, key)| (at, key.gap_squared(to)));
        gaps.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(at, _)| at)
    }

    /// The width of a usual letter key.
    pub fn key_width(&self) -> f32 {
        self.key_width
    }

    /// The height of a usual letter key.
    pub fn key_height(&self) -> f32 {
        self.key_height
    }

    /// Whether two keys touch, if only at a corner. `b` may be a wide one.
    #[inline]
    pub(crate) fn are_neighbours(&self, a: &Key, b: &Key) -> bool {
        let across = ((a.x - b.x).abs() - (b.w - self.key_width).max(0.0) / 2.0).max(0.0) / self.key_width;
        let down = (a.y - b.y) / self.key_height;
        across * across + down * down < NEIGHBOUR_DISTANCE * NEIGHBOUR_DISTANCE
    }

    /// A point that is safe to compute with: not NaN, and not absurdly far away.
    pub(crate) fn tamed(&self, point: Point) -> Point {
        let reach = MAX_STRAY_KEYS * self.key_width;
        let tame = |value: f32, near: f32| {
            if value.is_nan() { near } else { value.clamp(near - reach, near + reach) }
        };
        Point { x: tame(point.x, self.keys[0].x), y: tame(point.y, self.keys[0].y) }
    }
}
