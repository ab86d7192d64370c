//! The Metropolis walks.

use deft_decoder::{ParamKind, Params};
use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::front::{Front, Solution};
use super::goal::Score;
use super::sample::{Engines, Split, by_goal};
use super::{Goal, TuneError};
use crate::InputError;
use crate::random::{normal, stream};
use crate::set::from_versioned_json;
use crate::tally::Tally;

/// The version of the saved state.
const VERSION: u32 = 1;
/// The α of the first walks: the balance, then each end of the front, as in the paper.
const FIRST_ALPHAS: [f64; 3] = [0.5, 1.0, 0.0];
/// The most parameters that one step moves. Moving few lets a gain in one be told from a loss in
/// another, which matters when there are hundreds of steps and not the paper's 100,000.
const MOVED_AT_ONCE: u32 = 3;
/// A parameter's steps scale with its value, but no further down than this: 4.5 bits of cost.
const SMALLEST_SCALE: f32 = 0.15;
/// How much a direction that gained is lengthened for the next step.
const MOMENTUM: f32 = 1.5;
/// Values are kept to three decimals, as in the paper.
const VALUES_PER_UNIT: f32 = 1000.0;
/// A step is not judged before this share of the blocks, nor before three of them.
const EARLIEST_VERDICT: f64 = 0.25;
/// A step is given up when it falls short by this many standard errors.
const DOUBT: f64 = 0.7;

/// How to search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Plan {
    /// The same seed gives the same search, on any number of threads.
    pub seed: u64,
    /// Where the first walk starts.
    pub start: Params,
    /// The parameters that move, as indices into [`Params::SPECS`].
    pub moving: Vec<usize>,
    /// How many walks there are.
    pub walks: usize,
    /// The steps in each.
    pub steps: usize,
    /// The weights of word score, which the walks take in turn. If there are none, they are 0.5, 1
    /// and 0, and then random.
    pub alphas: Vec<f64>,
    /// The standard deviation of a step, as a share of the parameter's value.
    pub step_size: f64,
    /// The paper's kT at the start of a walk, in points. It falls to 0 at the end.
    pub temperature: f64,
    /// The points charged for moving a parameter by its starting value. It keeps those that the
    /// sets say nothing about from drifting.
    pub pull: f64,
    /// The share of each set's typists that is only reported on.
    pub hold_out: f64,
    /// Whether later walks start at random, as in the paper, and not from the front.
    pub random_starts: bool,
    /// Whether every step replays all words, even when it is clearly losing.
    pub thorough: bool,
}

impl Default for Plan {
    /// Moves all that is not a switch, from the shipped parameters.
    fn default() -> Self {
        let moves = |&at: &usize| !matches!(Params::SPECS[at].kind, ParamKind::Switch(_));
        Self {
            seed: 1,
            start: Params::default(),
            moving: (0..Params::SPECS.len()).filter(moves).collect(),
            walks: 4,
            steps: 150,
            alphas: Vec::new(),
            step_size: 0.4,
            temperature: 0.02,
            pull: 0.02,
            hold_out: 0.3,
            random_starts: false,
            thorough: false,
        }
    }
}

impl Plan {
    fn alpha(&self, walk: usize) -> f64 {
        let given = self.alphas.iter().cycle().nth(walk).or(FIRST_ALPHAS.get(walk));
        given.copied().unwrap_or_else(|| stream(!self.seed, walk as u64).f64())
    }

    /// What a walk maximises.
    fn merit(&self, params: &Params, score: &Score, alpha: f64) -> f64 {
        let moved = |&at: &usize| (params.get(at) - self.start.get(at)).abs() / scale(&self.start, at);
        score.merit(alpha) - self.pull * f64::from(self.moving.iter().map(moved).sum::<f32>())
    }

    /// A few parameters, and how far each moves.
    fn direction(&self, from: &Params, rng: &mut Rng) -> Vec<(usize, f32)> {
        let one = |rng: &mut Rng| {
            let at = self.moving[rng.u32(..self.moving.len() as u32) as usize];
            let by = self.step_size as f32 * scale(from, at) * normal(rng);
            // From the end of its range a parameter can go only one way.
            (at, if from.get(at) == *Params::SPECS[at].kind.range().start() { by.abs() } else { by })
        };
        (0..rng.u32(1..=MOVED_AT_ONCE)).map(|_| one(rng)).collect()
    }

    fn random_start(&self, rng: &mut Rng) -> Params {
        let mut params = self.start.clone();
        for &at in &self.moving {
            let (least, most) = Params::SPECS[at].kind.range().into_inner();
            set_rounded(&mut params, at, least + rng.f32() * (most - least));
        }
        params
    }
}

fn scale(params: &Params, at: usize) -> f32 {
    params.get(at).abs().max(SMALLEST_SCALE)
}

fn set_rounded(params: &mut Params, at: usize, value: f32) {
    // Adding zero turns −0 into 0.
    params.set(at, (value * VALUES_PER_UNIT).round() / VALUES_PER_UNIT + 0.0);
}

/// All that is needed to go on after an interruption.
#[derive(Serialize, Deserialize)]
pub(super) struct State {
    version: u32,
    /// A checksum of the plan and the goals.
    search: u32,
    /// Steps taken, over all walks.
    steps: usize,
    current: Solution,
    /// The last step, if it gained.
    direction: Option<Vec<(usize, f32)>>,
    pub(super) front: Front,
    /// Every score that was measured in full.
    pub(super) tried: Vec<Score>,
}

/// Where a search stands.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// Steps taken, over all walks.
    pub steps: usize,
    /// The weight of word score in this walk.
    pub alpha: f64,
    /// The walk's present word score.
    pub word_score: f64,
    /// Its present saving.
    pub saving: f64,
    /// How many points it is beyond the limits.
    pub excess: f64,
    /// The size of the Pareto set.
    pub front: usize,
}

/// A search in progress.
pub struct Tuner<'a> {
    pub(super) plan: &'a Plan,
    pub(super) goals: &'a [Goal],
    pub(super) split: Split,
    pub(super) engines: Engines<'a>,
    pub(super) state: State,
    /// The tally of each block under the current parameters.
    tallies: Vec<Tally>,
}

impl<'a> Tuner<'a> {
    /// Starts a search, or goes on from what [`save`](Self::save) gave. The number of walks may
    /// have changed since, and nothing else.
    pub fn new(plan: &'a Plan, goals: &'a [Goal], threads: usize, saved: Option<&str>) -> Result<Self, TuneError> {
        if plan.moving.is_empty() || plan.moving.iter().any(|&at| at >= Params::SPECS.len()) || plan.steps == 0 {
            return Err(TuneError::Plan("there is nothing to move".into()));
        }
        let search = checksum(plan, goals);
        let saved =
            saved.map(|json| from_versioned_json::<State>(json, VERSION)).transpose().map_err(TuneError::State)?;
        let refuse = |cause: &str| Err(TuneError::State(InputError::new(cause)));
        let moves = saved.iter().flat_map(|saved| saved.direction.iter().flatten());
        if saved.as_ref().is_some_and(|saved| saved.search != search)
            || moves.clone().any(|(at, _)| !plan.moving.contains(at))
        {
            return refuse("it is from a search with other sets or options");
        }
        let split = Split::new(goals, plan.hold_out, plan.seed)?;
        let mut engines = Engines::new(goals, threads.min(split.tuning.len()));
        let params = saved.as_ref().map_or(&plan.start, |saved| &saved.current.params).clone();
        let tallies = engines.replay(&params, &split.tuning, |_| true)?;
        let totals = by_goal(goals.len(), &split.tuning, &tallies);
        let limits =
            || goals.iter().zip(&totals).flat_map(|(goal, total)| goal.limits.iter().map(move |limit| (limit, total)));
        let applies = |limit| limits().any(|(same, total)| same == limit && same.figure().of(total).is_some());
        if let Some((idle, _)) = limits().find(|(limit, _)| !applies(*limit)) {
            return Err(TuneError::Plan(format!(
                "`{}` is limited, but does not apply to the set",
                idle.figure().name()
            )));
        }
        let current = Solution { params, score: Score::new(goals, &totals) };
        let mut state = match saved {
            Some(saved) if saved.current != current => {
                return refuse("it is from another version of the decoder or the packs");
            }
            Some(saved) => saved,
            None => {
                let (front, tried) = (Front::default(), vec![current.score]);
                State { version: VERSION, search, steps: 0, current, direction: None, front, tried }
            }
        };
        state.front.offer(&state.current);
        Ok(Self { plan, goals, split, engines, state, tallies })
    }

    /// The state, as JSON.
    pub fn save(&self) -> String {
        serde_json::to_string(&self.state).expect("the state is plain data")
    }

    /// Whether every walk has ended.
    pub fn is_done(&self) -> bool {
        self.state.steps / self.plan.steps >= self.plan.walks
    }

    /// Where the search stands.
    pub fn progress(&self) -> Progress {
        let (steps, Score { word_score, saving, excess, .. }) = (self.state.steps, self.state.current.score);
        let alpha = self.plan.alpha(steps.saturating_sub(1) / self.plan.steps);
        Progress { steps, alpha, word_score, saving, excess, front: self.state.front.solutions().len() }
    }

    /// Tries one move, and keeps it by the Metropolis rule (the paper's equation 5).
    pub fn step(&mut self) -> Result<(), TuneError> {
        let plan = self.plan;
        let (walk, step) = (self.state.steps / plan.steps, self.state.steps % plan.steps);
        let (alpha, mut rng) = (plan.alpha(walk), stream(plan.seed, self.state.steps as u64));
        if step == 0 && walk > 0 {
            self.restart(alpha, &mut rng)?;
        }
        let current = &self.state.current;
        let direction = self.state.direction.take().unwrap_or_else(|| plan.direction(&current.params, &mut rng));
        let mut params = current.params.clone();
        for &(at, by) in &direction {
            let value = params.get(at) + by;
            set_rounded(&mut params, at, value);
        }
        // The rule's die is cast first, so that a move that cannot make it is known early.
        let temperature = plan.temperature * (1.0 - step as f64 / plan.steps as f64);
        let before = plan.merit(&current.params, &current.score, alpha);
        let needed = before + temperature * (1.0 - rng.f64()).ln();
        if params != current.params
            && let Some((solution, tallies)) = self.attempt(params, alpha, needed)?
        {
            let after = plan.merit(&solution.params, &solution.score, alpha);
            if after >= needed {
                let longer = direction.into_iter().map(|(at, by)| (at, by * MOMENTUM));
                self.state.direction = (after > before).then(|| longer.collect());
                (self.state.current, self.tallies) = (solution, tallies);
            }
        }
        self.state.steps += 1;
        Ok(())
    }

    fn restart(&mut self, alpha: f64, rng: &mut Rng) -> Result<(), TuneError> {
        let params = match self.state.front.most_promising(alpha) {
            Some(best) if !self.plan.random_starts => best.params.clone(),
            _ => self.plan.random_start(rng),
        };
        self.tallies = self.engines.replay(&params, &self.split.tuning, |_| true)?;
        self.state.current = self.record(params, &self.tallies.clone());
        self.state.direction = None;
        Ok(())
    }

    /// Measures `params`, unless the first blocks show that their merit will be below `needed`.
    fn attempt(
        &mut self,
        params: Params,
        alpha: f64,
        needed: f64,
    ) -> Result<Option<(Solution, Vec<Tally>)>, TuneError> {
        let (plan, goals, blocks) = (self.plan, self.goals, &self.split.tuning);
        let (score, totals) = (self.state.current.score, by_goal(goals.len(), blocks, &self.tallies));
        let needed_gain = needed - plan.merit(&params, &score, alpha);
        let mut gains = Vec::new();
        let tallies = self.engines.replay(&params, blocks, |tallies| {
            let (at, mut totals) = (tallies.len() - 1, totals.clone());
            totals[blocks[at].goal] = totals[blocks[at].goal] + tallies[at] - self.tallies[at];
            gains.push(Score::new(goals, &totals).merit(alpha) - score.merit(alpha));
            plan.thorough || may_reach(&gains, blocks.len(), needed_gain)
        })?;
        Ok((tallies.len() == blocks.len()).then(|| (self.record(params, &tallies), tallies)))
    }

    fn record(&mut self, params: Params, tallies: &[Tally]) -> Solution {
        let score = Score::new(self.goals, &by_goal(self.goals.len(), &self.split.tuning, tallies));
        let solution = Solution { params, score };
        self.state.front.offer(&solution);
        self.state.tried.push(score);
        solution
    }
}

/// Whether the gains of all `blocks` may yet add up to `needed`, given those of the first few.
fn may_reach(gains: &[f64], blocks: usize, needed: f64) -> bool {
    let seen = gains.len() as f64;
    let share = seen / blocks as f64;
    if gains.len() < 3 || share < EARLIEST_VERDICT {
        return true;
    }
    let sum: f64 = gains.iter().sum();
    let variance = gains.iter().map(|gain| (gain - sum / seen).powi(2)).sum::<f64>() / (seen - 1.0);
    // A parameter that is rarely charged may have changed nothing yet.
    variance == 0.0 && share < 2.0 * EARLIEST_VERDICT
        || (sum + DOUBT * (seen * variance * (1.0 - share)).sqrt()) / share >= needed
}

/// Changes with anything that would change the steps already taken.
fn checksum(plan: &Plan, goals: &[Goal]) -> u32 {
    let mut all = format!("{:?}", Plan { walks: 0, ..plan.clone() });
    for Goal { set, keyboard, weight, saving_weight, overruled_weight, sample, limits } in goals {
        let trials = (set.checksum, set.recordings.len(), &set.geometry);
        all += &format!(
            "{:?}",
            (trials, &keyboard.settings, &keyboard.touch_model, weight, saving_weight, sample, limits)
        );
        if *overruled_weight > 0.0 {
            all += &overruled_weight.to_string();
        }
    }
    crc32fast::hash(all.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_steps_that_are_clearly_losing_are_given_up() {
        assert!(!may_reach(&[-0.2, -0.1, -0.3], 12, 0.0));
        assert!(may_reach(&[-0.2, -0.1, -0.3], 40, 0.0), "too early to tell");
        assert!(may_reach(&[-0.2, 0.3, -0.2], 12, 0.0), "too uneven to tell");
        assert!(may_reach(&[-0.2, -0.1, -0.3], 12, -3.0), "the temperature allows it");
        assert!(may_reach(&[0.0; 3], 12, 0.01) && !may_reach(&[0.0; 6], 12, 0.01));
    }
}
