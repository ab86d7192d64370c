//! What a search found, and how it does on typists that the search did not see.

use deft_decoder::Params;
use serde_json::{Value, json};

use super::front::{Solution, best};
use super::goal::Score;
use super::sample::by_goal;
use super::{Goal, TuneError, Tuner, chart};
use crate::table::{cell, rounded};
use crate::tally::Tally;
use crate::{Figure, Table};

/// The points of the front that are written out, and the α of each.
const CHOICES: [(&str, f64); 3] = [("correction", 1.0), ("balanced", 0.5), ("completion", 0.0)];
/// The figures reported for each set.
const FIGURES: [Figure; 5] = [Figure::WordScore, Figure::Saving, Figure::Offered, Figure::Damaged, Figure::Overruled];

/// The start, or a point of the front.
pub(super) struct Choice {
    pub(super) name: &'static str,
    params: Params,
    /// For each goal.
    tuning: Vec<Tally>,
    held_out: Vec<Tally>,
}

impl Choice {
    /// Its score on the typists tuned on, and on the others if there are any.
    pub(super) fn scores(&self, goals: &[Goal]) -> (Score, Option<Score>) {
        let any = self.held_out.iter().any(|tally| tally.words > 0);
        (Score::new(goals, &self.tuning), any.then(|| Score::new(goals, &self.held_out)))
    }

    /// The tallies of one goal that are not empty, each with the name of its typists.
    fn parts(&self, goal: usize) -> impl Iterator<Item = (&'static str, Tally)> {
        [("tuned on", self.tuning[goal]), ("held out", self.held_out[goal])].into_iter().filter(|part| part.1.words > 0)
    }
}

/// The result of a search.
pub struct Tuned<'a> {
    pub(super) goals: &'a [Goal],
    /// The start, then the best for correction, both and completion.
    pub(super) choices: Vec<Choice>,
    pub(super) front: Vec<Solution>,
    pub(super) tried: Vec<Score>,
}

impl<'a> Tuner<'a> {
    /// Picks three points of the front so far, and replays the held-out typists with them.
    pub fn finish(mut self) -> Result<Tuned<'a>, TuneError> {
        let front: Vec<Solution> = self.state.front.solutions().into_iter().cloned().collect();
        let picks = CHOICES.iter().filter_map(|&(name, alpha)| Some((name, &best(&front, alpha)?.params)));
        let mut choices = Vec::<Choice>::new();
        for (name, params) in [("start", &self.plan.start)].into_iter().chain(picks) {
            let mut totals = |blocks| {
                let tallies = self.engines.replay(params, blocks, |_| true)?;
                Ok(by_goal(self.goals.len(), blocks, &tallies))
            };
            let (tuning, held_out) = match choices.iter().find(|earlier| earlier.params == *params) {
                Some(same) => (same.tuning.clone(), same.held_out.clone()),
                None => (totals(&self.split.tuning)?, totals(&self.split.held_out)?),
            };
            choices.push(Choice { name, params: params.clone(), tuning, held_out });
        }
        Ok(Tuned { goals: self.goals, choices, front, tried: self.state.tried })
    }
}

impl Tuned<'_> {
    /// The parameters named `correction`, `balanced` and `completion`.
    pub fn params(&self) -> impl Iterator<Item = (&'static str, &Params)> {
        self.choices[1..].iter().map(|choice| (choice.name, &choice.params))
    }

    /// Whether any parameters kept to the limits. If not, the front is of those that came nearest.
    pub fn is_within_limits(&self) -> bool {
        self.front.iter().any(|solution| solution.score.excess == 0.0)
    }

    /// The figures of the start and the three choices, set by set.
    pub fn table(&self) -> Table {
        let mut table =
            Table::new(["set", "typists", "words", "parameters"].into_iter().chain(FIGURES.map(Figure::name)));
        for (at, goal) in self.goals.iter().enumerate() {
            let rows = self.choices.iter().flat_map(|choice| choice.parts(at).map(|part| (part, choice.name)));
            let mut rows: Vec<_> = rows.collect();
            rows.sort_by_key(|((typists, _), _)| std::cmp::Reverse(*typists));
            for ((typists, tally), name) in rows {
                let labels = [goal.set.name.clone(), typists.into(), tally.words.to_string(), name.into()];
                table.row(labels.into_iter().chain(FIGURES.map(|figure| cell(figure.of(&tally)))));
            }
        }
        table
    }

    /// The same figures, and every point of the front with its parameters.
    pub fn to_json(&self) -> Value {
        let means = |score: Score| json!({"word_score": rounded(score.word_score), "saving": rounded(score.saving)});
        let mut json = json!({"within_limits": self.is_within_limits()});
        for choice in &self.choices {
            let (tuning, held_out) = choice.scores(self.goals);
            let set = |(at, goal): (usize, &Goal)| {
                let mut json = json!({"set": goal.set.name});
                for (typists, tally) in choice.parts(at) {
                    let figures = FIGURES.map(|figure| (figure.name(), figure.of(&tally).map(rounded)));
                    json[typists.replace(' ', "_")] = figures.into_iter().collect();
                }
                json
            };
            let sets: Vec<Value> = self.goals.iter().enumerate().map(set).collect();
            json[choice.name] = json!({"tuned_on": means(tuning), "held_out": held_out.map(means), "sets": sets});
        }
        let point = |solution: &Solution| {
            let mut json = means(solution.score);
            json["params"] = solution.params.to_string().into();
            json
        };
        json["front"] = self.front.iter().map(point).collect();
        json
    }

    /// The front, as SVG.
    pub fn to_svg(&self) -> String {
        chart::draw(self)
    }
}
