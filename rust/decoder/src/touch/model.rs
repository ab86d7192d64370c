//! Where fingers land: a bivariate Gaussian for each key (Goodman et al.), with a wide second
//! Gaussian for the taps that stray.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::geometry::{Geometry, Key, Point};
use crate::params::{Params, Weights};

/// How many taps the defaults are worth against the user's own, for offset and for spread.
const PRIOR_TAPS: (f32, f32) = (8.0, 25.0);
/// How many taps the user's overall habit is worth against those on one key.
const KEY_PRIOR_TAPS: (f32, f32) = (25.0, 60.0);
/// Taps remembered for each key; older ones fade, so that a new grip is followed.
const MEMORY_TAPS: f32 = 200.0;
/// The narrowest spread, as a share of the default. Even exact typists slip.
const MIN_SPREAD_SHARE: f32 = 0.7;
/// The narrowest spread that a parameter can ask for, in key sizes.
const MIN_SPREAD: f32 = 0.02;
/// A tap further from its key than this, in key sizes, was a wrong letter rather than poor aim.
const MAX_MISS: f32 = 1.5;
/// The most keys remembered, over all layouts.
const MAX_KEYS: usize = 256;

/// Sums over the taps meant for one key, measured from its centre in its own width and height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Sums {
    taps: f32,
    x: f32,
    y: f32,
    xx: f32,
    yy: f32,
    xy: f32,
}

impl Sums {
    fn plus(self, other: Self, weight: f32) -> Self {
        Self {
            taps: self.taps + weight * other.taps,
            x: self.x + weight * other.x,
            y: self.y + weight * other.y,
            xx: self.xx + weight * other.xx,
            yy: self.yy + weight * other.yy,
            xy: self.xy + weight * other.xy,
        }
    }

    /// Whether [`TouchHabits::add`] could have produced these sums.
    fn is_possible(&self) -> bool {
        let most = self.taps * MAX_MISS * MAX_MISS * 1.01;
        (0.0..=1e9).contains(&self.taps)
            && [self.x, self.y, self.xx, self.yy, self.xy].iter().all(|sum| sum.abs() <= most)
    }

    /// The Gaussian of these taps, drawn toward `prior` as if that had the given numbers of taps.
    fn fit(&self, prior: &Gaussian, (for_mean, for_spread): (f32, f32)) -> Gaussian {
        let mean = |sum: f32, prior: f32| (sum + for_mean * prior) / (self.taps + for_mean);
        let (x, y) = (mean(self.x, prior.x), mean(self.y, prior.y));
        let spread = |scatter: f32, prior: f32| (scatter + for_spread * prior) / (self.taps + for_spread);
        Gaussian {
            x,
            y,
            xx: spread(self.xx - 2.0 * x * self.x + self.taps * x * x, prior.xx),
            yy: spread(self.yy - 2.0 * y * self.y + self.taps * y * y, prior.yy),
            xy: spread(self.xy - x * self.y - y * self.x + self.taps * x * y, prior.xy),
        }
    }
}

/// Where the taps meant for a key land, measured from its centre in its own width and height.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Gaussian {
    /// The mean offset to the right.
    pub x: f32,
    /// The mean offset downward.
    pub y: f32,
    /// The variance across.
    pub xx: f32,
    /// The variance down.
    pub yy: f32,
    /// The covariance.
    pub xy: f32,
}

impl Gaussian {
    fn upright(y: f32, spread_x: f32, spread_y: f32) -> Self {
        Self { x: 0.0, y, xx: spread_x.max(MIN_SPREAD).powi(2), yy: spread_y.max(MIN_SPREAD).powi(2), xy: 0.0 }
    }

    /// No narrower than a share of `default`, and never a line.
    fn widened(self, default: &Self) -> Self {
        let share = MIN_SPREAD_SHARE.powi(2);
        let (xx, yy) = (self.xx.max(share * default.xx), self.yy.max(share * default.yy));
        let most = 0.8 * (xx * yy).sqrt();
        Self { xx, yy, xy: self.xy.clamp(-most, most), ..self }
    }
}

/// Labelled taps, summed for each key. The phone gathers them as the user types, and `deft fit`
/// from a recording.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct TouchHabits(BTreeMap<char, Sums>);

impl TouchHabits {
    /// Notes a tap that was meant for `key`, unless it is too far off to be one. Returns whether
    /// it was noted.
    pub fn add(&mut self, key: &Key, tap: Point) -> bool {
        let (x, y) = ((tap.x - key.x) / key.w, (tap.y - key.y) / key.h);
        let room = self.0.len() < MAX_KEYS || self.0.contains_key(&key.label);
        let noted = room && x.abs() <= MAX_MISS && y.abs() <= MAX_MISS;
        if noted {
            let sums = self.0.entry(key.label).or_default();
            *sums = sums.plus(Sums { taps: 1.0, x, y, xx: x * x, yy: y * y, xy: x * y }, 1.0);
        }
        noted
    }

    /// The Gaussian that the decoder uses for each key of `geometry`, in order.
    pub fn gaussians(&self, geometry: &Geometry, params: &Params) -> Vec<Gaussian> {
        self.fit(geometry, &params.weights()).collect()
    }

    /// Lets old taps fade.
    pub(crate) fn fade(&mut self) {
        for sums in self.0.values_mut().filter(|sums| sums.taps > MEMORY_TAPS) {
            *sums = Sums::default().plus(*sums, MEMORY_TAPS / sums.taps);
        }
    }

    /// A copy without whatever a damaged file may have put in.
    pub(crate) fn sanitised(&self) -> Self {
        let sound = self.0.iter().filter(|(_, sums)| sums.is_possible());
        Self(sound.take(MAX_KEYS).map(|(&label, &sums)| (label, sums)).collect())
    }

    fn fit(&self, geometry: &Geometry, weights: &Weights) -> impl Iterator<Item = Gaussian> {
        let letter = Gaussian::upright(weights.offset_y, weights.spread_x, weights.spread_y);
        let space = Gaussian::upright(weights.space_offset_y, weights.spread_x, weights.space_spread_y);
        let letters = self.0.iter().filter(|(label, _)| **label != ' ');
        let overall = letters.fold(Sums::default(), |all, (_, &sums)| all.plus(sums, 1.0)).fit(&letter, PRIOR_TAPS);
        geometry.keys().iter().map(move |key| {
            let sums = self.0.get(&key.label).copied().unwrap_or_default();
            match key.label {
                // People favour one spot of the bar, so its spread may shrink well below its width.
                ' ' => sums.fit(&space, PRIOR_TAPS).widened(&Gaussian { xx: space.xx / 3.0, ..space }),
                _ => sums.fit(&overall, KEY_PRIOR_TAPS).widened(&letter),
            }
        })
    }
}

/// One key's Gaussian in the layout's unit, ready to evaluate.
#[derive(Clone, Copy, Debug)]
struct Target {
    mean: Point,
    /// The inverse covariance, scaled so that the quadratic form is in bits.
    xx: f32,
    yy: f32,
    xy: f32,
    /// The cost at the mean.
    peak_bits: f32,
}

/// The cost of a tap for each key of a layout.
#[derive(Debug, Default)]
pub(crate) struct TouchModel {
    targets: Vec<Target>,
}

impl TouchModel {
    pub(crate) fn refit(&mut self, habits: &TouchHabits, geometry: &Geometry, weights: &Weights) {
        self.targets.clear();
        self.targets.extend(geometry.keys().iter().zip(habits.fit(geometry, weights)).map(|(key, fit)| {
            let determinant = fit.xx * fit.yy - fit.xy * fit.xy;
            let scale = std::f32::consts::LOG2_E / 2.0 / determinant;
            let area = key.w / geometry.key_width() * key.h / geometry.key_height();
            Target {
                mean: Point { x: key.x + fit.x * key.w, y: key.y + fit.y * key.h },
                xx: scale * fit.yy / (key.w * key.w),
                yy: scale * fit.xx / (key.h * key.h),
                xy: -2.0 * scale * fit.xy / (key.w * key.h),
                peak_bits: (determinant.sqrt() * area).log2(),
            }
        }));
    }

    /// Writes the weighted cost of `tap` for each key, less that of the likeliest key.
    pub(crate) fn key_bits(&self, tap: Point, weights: &Weights, out: &mut [f32]) {
        let tail_scale = weights.tail_width.max(1.0).powi(-2);
        let mut least = f32::INFINITY;
        for (target, out) in self.targets.iter().zip(out.iter_mut()) {
            let (dx, dy) = (tap.x - target.mean.x, tap.y - target.mean.y);
            let bits = target.xx * dx * dx + target.yy * dy * dy + target.xy * dx * dy;
            *out = target.peak_bits + bits.min(weights.tail + bits * tail_scale);
            least = least.min(*out);
        }
        out.iter_mut().for_each(|bits| *bits = (*bits - least) * weights.distance);
    }
}
