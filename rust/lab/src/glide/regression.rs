//! The weights under which the intended words are likeliest: a logistic regression over each stroke's readings.

/// Newton's method stops after this many steps, or once no weight moves by more than the second.
const MAX_STEPS: usize = 25;
const SETTLED: f32 = 0.003;
/// No weight moves further in one step.
const MAX_MOVE: f32 = 0.5;
/// The precision of the prior that holds each weight near 0.
const RIDGE: f64 = 2.0;
/// The chance that a stroke is of another word than its label says.
const MISLABELLED: f32 = 2e-4;
/// A reading with less chance than this moves no weight.
const NEGLIGIBLE: f32 = 1e-5;

/// One word that a stroke may be.
pub(super) struct Reading {
    /// The language's cost in bits, and then the amount of each term.
    pub(super) amounts: Vec<f32>,
    pub(super) is_meant: bool,
}

/// The readings of one stroke.
pub(super) struct Example {
    pub(super) readings: Vec<Reading>,
    /// How much it counts.
    pub(super) say: f32,
}

impl Example {
    fn costs(&self, weights: &[f32]) -> Vec<f32> {
        let bits =
            |reading: &Reading| reading.amounts.iter().zip(weights).map(|(amount, weight)| amount * weight).sum();
        self.readings.iter().map(bits).collect()
    }

    /// The place of the intended word among the readings, from 0.
    pub(super) fn rank(&self, weights: &[f32]) -> Option<usize> {
        let costs = self.costs(weights);
        let meant = costs.iter().zip(&self.readings).filter(|(_, reading)| reading.is_meant);
        let best = meant.map(|(&cost, _)| cost).reduce(f32::min)?;
        Some(costs.iter().filter(|&&cost| cost < best).count())
    }

    /// The chance of each reading, and of the intended word.
    fn chances(&self, weights: &[f32]) -> (Vec<f32>, f32) {
        let mut chances = self.costs(weights);
        let least = chances.iter().copied().fold(f32::INFINITY, f32::min);
        chances.iter_mut().for_each(|cost| *cost = (least - *cost).exp2());
        let all: f32 = chances.iter().sum();
        chances.iter_mut().for_each(|odds| *odds /= all);
        let meant = chances.iter().zip(&self.readings).filter(|(_, reading)| reading.is_meant);
        let meant = meant.map(|(chance, _)| chance).sum();
        (chances, meant)
    }

    /// Adds the slope of its loss in bits to the last column of `system`, and a bound on the curvature to the rest.
    fn pull(&self, weights: &[f32], system: &mut [Vec<f64>]) {
        let (chances, meant) = self.chances(weights);
        let say = self.say * meant / (meant + MISLABELLED);
        if say == 0.0 {
            return;
        }
        let mut expected = vec![0.0; weights.len()];
        for (reading, chance) in self.readings.iter().zip(&chances) {
            expected.iter_mut().zip(&reading.amounts).for_each(|(sum, amount)| *sum += chance * amount);
        }
        for (reading, &chance) in self.readings.iter().zip(&chances) {
            if reading.is_meant || chance > NEGLIGIBLE {
                let excess: Vec<f32> = reading.amounts.iter().zip(&expected).map(|(own, mean)| own - mean).collect();
                let share = if reading.is_meant { chance / meant } else { 0.0 };
                for (row, &along) in system.iter_mut().zip(&excess) {
                    let bend = say * chance * std::f32::consts::LN_2 * along;
                    row.iter_mut().zip(&excess).for_each(|(sum, other)| *sum += f64::from(bend * other));
                    row[weights.len()] += f64::from(say * share * along);
                }
            }
        }
    }
}

/// The best weights that are not negative, found from `weights`.
pub(super) fn fit<'a>(examples: impl Iterator<Item = &'a Example> + Clone, mut weights: Vec<f32>) -> Vec<f32> {
    let count = weights.len();
    for _ in 0..MAX_STEPS {
        let mut system = vec![vec![0.0; count + 1]; count];
        examples.clone().for_each(|example| example.pull(&weights, &mut system));
        for (at, row) in system.iter_mut().enumerate() {
            row[at] += RIDGE;
            row[count] += RIDGE * f64::from(weights[at]);
            // A weight that would go below 0 stays there.
            if weights[at] == 0.0 && row[count] > 0.0 {
                row.fill(0.0);
                row[at] = 1.0;
            }
        }
        let step = solve(system);
        let longest = step.iter().fold(0.0, |longest, step| step.abs().max(longest));
        let scale = MAX_MOVE / longest.max(MAX_MOVE);
        weights.iter_mut().zip(step).for_each(|(weight, step)| *weight = (*weight - scale * step).max(0.0));
        if longest < SETTLED {
            break;
        }
    }
    weights
}

/// Gauss–Jordan elimination. The ridge keeps the matrix positive definite, so it needs no pivoting.
fn solve(mut system: Vec<Vec<f64>>) -> Vec<f32> {
    for at in 0..system.len() {
        let pivot: Vec<f64> = system[at].iter().map(|value| value / system[at][at]).collect();
        for row in &mut system {
            let factor = row[at];
            row.iter_mut().zip(&pivot).for_each(|(value, pivot)| *value -= factor * pivot);
        }
        system[at] = pivot;
    }
    system.iter().map(|row| row[row.len() - 1] as f32).collect()
}
