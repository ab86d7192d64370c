//! Confidence intervals by the percentile bootstrap.

use crate::random::stream;
use crate::tally::{Figure, Tally};

/// Resamplings. With 1,000, the ends of an interval move by a few percent of its width.
const RESAMPLINGS: usize = 1000;
/// The share cut from each end, for 95% confidence.
const TAIL: f64 = 0.025;

/// The totals of many resamplings of some units, such as typists. Equal numbers of units are
/// always drawn alike, so two keyboards on one set can be compared draw for draw.
pub(crate) struct Resampled(Vec<Tally>);

impl Resampled {
    pub(crate) fn new(units: &[Tally]) -> Self {
        if units.len() < 2 {
            return Self(Vec::new());
        }
        let mut rng = stream(0, 0);
        let mut draw = || units[rng.u32(..units.len() as u32) as usize];
        Self((0..RESAMPLINGS).map(|_| units.iter().map(|_| draw()).sum()).collect())
    }

    /// The 95% interval of a figure.
    pub(crate) fn interval(&self, figure: Figure) -> Option<[f64; 2]> {
        middle(self.0.iter().filter_map(|tally| figure.of(tally)).collect())
    }

    /// The 95% interval of how far a figure is above that of `base`, on the same units.
    pub(crate) fn gain_interval(&self, base: &Self, figure: Figure) -> Option<[f64; 2]> {
        middle(self.0.iter().zip(&base.0).filter_map(|(own, base)| Some(figure.of(own)? - figure.of(base)?)).collect())
    }
}

fn middle(mut values: Vec<f64>) -> Option<[f64; 2]> {
    values.sort_by(f64::total_cmp);
    let cut = (values.len() as f64 * TAIL) as usize;
    Some([*values.get(cut)?, values[values.len() - 1 - cut]])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(errors: impl Fn(i64) -> i64) -> Resampled {
        Resampled::new(
            &(0..400).map(|at| Tally { words: 1, errors: errors(at), ..Tally::default() }).collect::<Vec<_>>(),
        )
    }

    #[test]
    fn the_interval_of_a_share_is_the_binomial_one() {
        // 80% of 400, give or take 1.96 × √(0.8 × 0.2 / 400).
        let [low, high] = words(|at| (at < 80).into()).interval(Figure::WordScore).unwrap();
        assert!((low - 76.08).abs() < 0.5 && (high - 83.92).abs() < 0.5, "{low} to {high}");
    }

    #[test]
    fn pairing_finds_a_gain_that_separate_intervals_would_hide() {
        let (base, better) = (words(|at| (at < 80).into()), words(|at| (at < 72).into()));
        let [low, high] = better.gain_interval(&base, Figure::WordScore).unwrap();
        assert!(0.0 < low && low < 2.0 && 2.0 < high && high < 4.0, "{low} to {high}");
    }
}
