//! What a search is for: sets, their weights and their limits.

use serde::{Deserialize, Serialize};

use crate::tally::Tally;
use crate::{Figure, Keyboard, Set};

/// What a point beyond a limit costs, against a point of word score or saving. It is high enough
/// that a walk gives up more than the whole front to get back.
const PENALTY: f64 = 5.0;

/// A bound on one figure of one set.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Limit {
    /// At least this.
    Floor(Figure, f64),
    /// At most this.
    Ceiling(Figure, f64),
}

impl Limit {
    pub(super) fn figure(self) -> Figure {
        let (Self::Floor(figure, _) | Self::Ceiling(figure, _)) = self;
        figure
    }

    /// How many points `tally` is beyond it.
    pub(super) fn excess(self, tally: &Tally) -> f64 {
        let excess = self.figure().of(tally).map(|value| match self {
            Self::Floor(_, least) => least - value,
            Self::Ceiling(_, most) => value - most,
        });
        excess.unwrap_or(0.0).max(0.0)
    }
}

/// A set to tune on.
#[non_exhaustive]
pub struct Goal {
    /// The typing.
    pub set: Set,
    /// The keyboard that it is replayed into.
    pub keyboard: Keyboard,
    /// Its weight in the mean word score.
    pub weight: f64,
    /// Its weight in the mean saving.
    pub saving_weight: f64,
    /// How many points of word score, and of saving, one percent of its words overruled costs.
    pub overruled_weight: f64,
    /// About how many of its words each step replays; `None` for all.
    pub sample: Option<usize>,
    /// Bounds that hold on the words tuned on.
    pub limits: Vec<Limit>,
}

impl Goal {
    /// A whole set with weight 1 and no limits.
    pub fn new(set: Set, keyboard: Keyboard) -> Self {
        Self { set, keyboard, weight: 1.0, saving_weight: 1.0, overruled_weight: 0.0, sample: None, limits: Vec::new() }
    }
}

/// How some parameters did over all goals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Score {
    pub(super) word_score: f64,
    pub(super) saving: f64,
    /// Points beyond the limits, in all.
    pub(super) excess: f64,
    /// Points lost to overruled words, in all.
    #[serde(default)]
    pub(super) overruled: f64,
}

impl Score {
    /// The weighted means, given a tally for each goal.
    pub(super) fn new(goals: &[Goal], tallies: &[Tally]) -> Self {
        let mean = |figure: Figure, weight: fn(&Goal) -> f64| {
            let values = goals.iter().zip(tallies).filter_map(|(goal, tally)| Some((weight(goal), figure.of(tally)?)));
            let (sum, weights) =
                values.fold((0.0, 0.0), |(sum, all), (weight, value)| (sum + weight * value, all + weight));
            if weights > 0.0 { sum / weights } else { 0.0 }
        };
        let excesses =
            goals.iter().zip(tallies).flat_map(|(goal, tally)| goal.limits.iter().map(|limit| limit.excess(tally)));
        // Short decimals come back from JSON exactly, so a resumed search takes the same steps.
        let short = |value: f64| (value * 1e6).round() / 1e6;
        let overruled = goals
            .iter()
            .zip(tallies)
            .map(|(goal, tally)| goal.overruled_weight * Figure::Overruled.of(tally).unwrap_or(0.0));
        Self {
            overruled: short(overruled.fold(0.0, |sum, points| sum + points)),
            word_score: short(mean(Figure::WordScore, |goal| goal.weight)),
            saving: short(mean(Figure::Saving, |goal| goal.saving_weight)),
            excess: short(excesses.fold(0.0, |sum, excess| sum + excess)),
        }
    }

    /// The paper's Z (equation 4), less what overruled words and any excess cost.
    pub(super) fn merit(&self, alpha: f64) -> f64 {
        alpha * self.word_score + (1.0 - alpha) * self.saving - self.overruled - PENALTY * self.excess
    }
}
