//! The Pareto set.

use deft_decoder::Params;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::goal::Score;

/// Parameters, and how they did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Solution {
    #[serde(serialize_with = "to_text", deserialize_with = "from_text")]
    pub(super) params: Params,
    pub(super) score: Score,
}

fn to_text<S: Serializer>(params: &Params, json: S) -> Result<S::Ok, S::Error> {
    json.collect_str(params)
}

fn from_text<'de, D: Deserializer<'de>>(json: D) -> Result<Params, D::Error> {
    Params::parse(&String::deserialize(json)?).map_err(|error| de::Error::custom(error.cause))
}

/// Whether `a` is at least as good as `b` in every way.
fn covers(a: &Score, b: &Score) -> bool {
    a.word_score - a.overruled >= b.word_score - b.overruled
        && a.saving - a.overruled >= b.saving - b.overruled
        && a.excess <= b.excess
}

/// The solutions that no other matches in word score, saving and keeping to the limits at once.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Front(Vec<Solution>);

impl Front {
    /// Keeps `solution` if it belongs here, and drops those that it beats.
    pub(super) fn offer(&mut self, solution: &Solution) {
        if !self.0.iter().any(|kept| covers(&kept.score, &solution.score)) {
            self.0.retain(|kept| !covers(&solution.score, &kept.score));
            self.0.push(solution.clone());
        }
    }

    /// The best place for a walk with this α to start. It may be a little beyond a limit.
    pub(super) fn most_promising(&self, alpha: f64) -> Option<&Solution> {
        best(&self.0, alpha)
    }

    /// The solutions that keep to the limits, by rising saving. If none does, it is the front that
    /// remains when each has paid its penalty.
    pub(super) fn solutions(&self) -> Vec<&Solution> {
        let any_within = self.0.iter().any(|kept| kept.score.excess == 0.0);
        let mut solutions: Vec<_> = self.0.iter().filter(|kept| kept.score.excess == 0.0 || !any_within).collect();
        solutions.sort_by(|a, b| b.score.merit(0.0).total_cmp(&a.score.merit(0.0)));
        let mut record = f64::NEG_INFINITY;
        solutions.retain(|kept| {
            let is_record = kept.score.merit(1.0) > record;
            record = record.max(kept.score.merit(1.0));
            is_record
        });
        solutions.reverse();
        solutions
    }
}

/// The solution with the most merit under this α.
pub(super) fn best<'a>(solutions: impl IntoIterator<Item = &'a Solution>, alpha: f64) -> Option<&'a Solution> {
    solutions.into_iter().max_by(|a, b| a.score.merit(alpha).total_cmp(&b.score.merit(alpha)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn front_of(scores: &[Score]) -> Vec<Score> {
        let mut front = Front::default();
        scores.iter().for_each(|&score| front.offer(&Solution { params: Params::default(), score }));
        front.solutions().iter().map(|solution| solution.score).collect()
    }

    #[test]
    fn the_front_is_what_nothing_within_the_limits_beats() {
        let mut rng = fastrand::Rng::with_seed(5);
        for _ in 0..20 {
            let mut any = || Score {
                word_score: rng.u8(..12).into(),
                saving: rng.u8(..12).into(),
                excess: rng.u8(..2).into(),
                overruled: 0.0,
            };
            let scores: Vec<Score> = (0..40).map(|_| any()).collect();
            let within = || scores.iter().filter(|score| score.excess == 0.0);
            let mut expected: Vec<Score> =
                within().filter(|a| !within().any(|b| b != *a && covers(b, a))).copied().collect();
            expected.sort_by(|a, b| a.saving.total_cmp(&b.saving));
            expected.dedup();
            assert_eq!(front_of(&scores), expected);
        }
    }

    #[test]
    fn with_nothing_within_the_limits_the_nearest_remain() {
        let near = Score { word_score: 90.0, saving: 40.0, excess: 0.1, overruled: 0.0 };
        assert_eq!(front_of(&[Score { word_score: 91.0, saving: 41.0, excess: 2.0, overruled: 0.0 }, near]), [near]);
    }
}
