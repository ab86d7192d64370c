//! A close look at one word laid along a trace: where the finger missed, turned and paused.
//!
//! The scales here only shape the terms, whose weights are parameters. They were set by a scan on
//! recorded strokes, and none is critical.

use super::align::miss;
use super::habits::Manner;
use super::plane::{Leg, Stop, Vector};
use super::terms::{Term, Terms};
use super::trace::{Sample, Trace};
use crate::params::Weights;

/// The least that a key counts toward habits. One that is passed on the way says little about aim.
const LEAST_SAY: f32 = 0.3;
/// A key explains a corner or a pause within the first distance along the path, and none beyond
/// the second, in keys.
const EXPLAINS_KEYS: (f32, f32) = (0.25, 0.85);
/// Most people take `LEG_MS × length ^ LEG_POWER` for a leg, with its length in keys.
const LEG_MS: f32 = 200.0;
const LEG_POWER: f32 = 0.4;
/// Most people take about this long for each key of path.
const MS_PER_KEY: f32 = 90.0;
/// A stroke that is quicker or slower than the user's habit by this factor sets its own tempo.
const TEMPO_RANGE: f32 = 1.6;
/// Most people stay this long within this many keys of one.
const STAY_MS: f32 = 150.0;
const STAY_KEYS: f32 = 0.6;
/// About the time between two reports of a touch screen. Shorter times are not told apart.
const TICK_MS: f32 = 20.0;
/// Slowness and lingering count up to this logarithm: a longer rest is a hesitation.
const MAX_LOG_RATIO: f32 = 1.5;

struct Examiner<'a> {
    trace: &'a Trace,
    stops: &'a [Stop],
    habits: &'a Manner,
    weights: &'a Weights,
    terms: Terms,
    surprise: Manner,
}

/// The evidence for a word, and how the stroke differs from the user's `habits` if it is that word.
pub(super) fn examine(trace: &Trace, stops: &[Stop], habits: &Manner, weights: &Weights) -> (Terms, Manner) {
    let mut examiner = Examiner { trace, stops, habits, weights, terms: Terms::NONE, surprise: Manner::default() };
    examiner.keys();
    examiner.legs();
    examiner.doubles();
    examiner.unexplained();
    (examiner.terms, examiner.surprise)
}

fn log_ratio(ms: f32, expected_ms: f32) -> f32 {
    ((ms + TICK_MS) / (expected_ms + TICK_MS)).ln()
}

impl Examiner<'_> {
    /// How far the finger was from each key, beyond what this user's overshoot explains.
    fn keys(&mut self) {
        let Self { trace, stops, habits, weights, terms, surprise } = self;
        let scale = weights.glide_miss_keys.max(f32::EPSILON) * habits.scatter.exp();
        let missed = |by: Vector| miss(by.squared(), scale);
        let heading = |from: usize| {
            stops.get(from..from + 2).map_or_else(Vector::default, |leg| (leg[1].centre - leg[0].centre).unit())
        };
        // Each key's miss, how much it says about the user's aim, and its side of the keyboard.
        let mut misses = Vec::with_capacity(stops.len());
        let mut corners = 1.0;
        for (index, stop) in stops.iter().enumerate() {
            let (sample, arriving) = (&trace.samples[stop.sample], heading(index.saturating_sub(1)));
            terms.add(Term::Key, -1.0);
            if index == 0 {
                let by = trace.samples[0].at - stop.centre;
                terms.add(Term::Landing, missed(by));
                terms.add(Term::LandingGap, by.length() / scale);
                terms.add(Term::LandingRow, miss(by.y * by.y, scale) - miss(by.x * by.x, scale));
                terms.add(Term::FirstKey, missed(sample.at - stop.centre));
                misses.push((by, 1.0, stop.side));
            }
            if index + 1 == stops.len() {
                let by = trace.last().at - stop.centre - arriving * habits.end_overshoot;
                terms.add(Term::Lift, missed(by));
                terms.add(Term::LastKey, missed(sample.at - stop.centre));
                terms.add(Term::Tail, (trace.samples.len() - 1 - stop.sample) as f32 * trace.step);
                surprise.end_overshoot = by.dot(arriving);
                misses.push((by, 1.0, stop.side));
            } else if index > 0 {
                // It points out of the corner, with length 1 at a reversal and 0 on a straight.
                let outward = (arriving - heading(index)) * 0.5;
                let by = sample.at - stop.centre - outward * habits.corner_overshoot;
                let slowness = sample.slowness.clamp(-MAX_LOG_RATIO, MAX_LOG_RATIO);
                terms.add(Term::InnerKey, missed(by));
                terms.add(Term::SlowMiss, missed(by) * slowness.max(-1.0));
                terms.add(Term::Slowness, -slowness);
                terms.add(Term::Straight, 1.0 - outward.length());
                surprise.corner_overshoot += by.dot(outward);
                corners += outward.squared();
                misses.push((by, outward.length().max(LEAST_SAY), stop.side));
            }
        }
        let total: f32 = misses.iter().map(|(_, say, _)| say).sum();
        let sum = misses.iter().fold(Vector::default(), |sum, &(by, say, _)| sum + by * say);
        // The shift of the whole word is shrunk, as if one more key had been hit exactly.
        terms.add(Term::Shape, misses.iter().map(|&(by, ..)| missed(by - sum * (1.0 / (total + 1.0)))).sum());
        (surprise.right, surprise.below) = (sum.x / total, sum.y / total);
        surprise.corner_overshoot /= corners;
        surprise.scatter =
            misses.iter().map(|&(by, say, _)| say * missed(by)).sum::<f32>() / total - weights.glide_usual_miss;
        for (by, say, side) in misses {
            let rate = weights.glide_stretch_gain * say / total;
            surprise.wider += rate * by.x * side.x;
            surprise.taller += rate * by.y * side.y;
        }
    }

    /// The direction of the finger between keys, and the time that it took.
    fn legs(&mut self) {
        let (trace, tempo) = (self.trace, self.tempo());
        let mut usual_total_ms = 0.0;
        for (index, pair) in self.stops.windows(2).enumerate() {
            let leg = Leg::new(pair[0].centre, pair[1].centre);
            let samples = &trace.samples[pair[0].sample..=pair[1].sample];
            let astray = |sample: &Sample| (sample.heading - leg.heading).length();
            self.terms.add(Term::Heading, samples[1..].iter().map(astray).sum::<f32>() * trace.step);

            let from_ms = if index == 0 { 0.0 } else { trace.samples[pair[0].sample].ms };
            let to_ms = if index + 2 == self.stops.len() { trace.last().ms } else { trace.samples[pair[1].sample].ms };
            let usual_ms = LEG_MS * leg.length.powf(LEG_POWER);
            self.terms.add(Term::Rushed, log_ratio(to_ms - from_ms, usual_ms * tempo).min(0.0).powi(2));
            usual_total_ms += usual_ms;
        }
        if self.stops.len() > 1 {
            self.surprise.pace = log_ratio(trace.last().ms, usual_total_ms) - self.habits.pace;
        }
    }

    /// How many times longer than most people this stroke is expected to take.
    fn tempo(&self) -> f32 {
        let own = self.trace.last().ms / (self.trace.step * self.trace.samples.len() as f32) / MS_PER_KEY;
        self.habits.pace.exp().min(own * TEMPO_RANGE).max(own / TEMPO_RANGE)
    }

    /// A double letter needs no gesture, but a rest or a small loop on its key speaks for it.
    fn doubles(&mut self) {
        let samples = &self.trace.samples;
        for stop in self.stops.iter().filter(|stop| stop.double) {
            let away = |sample: &&Sample| (sample.at - samples[stop.sample].at).length() > STAY_KEYS;
            let came_ms = samples[..stop.sample].iter().rev().find(away).map_or(0.0, |sample| sample.ms);
            let left_ms = samples[stop.sample..].iter().find(away).unwrap_or(self.trace.last()).ms;
            let linger = log_ratio(left_ms - came_ms, STAY_MS * self.tempo());
            self.terms.add(Term::Double, -1.0);
            self.terms.add(Term::DoubleLinger, -linger.clamp(-MAX_LOG_RATIO, MAX_LOG_RATIO));
        }
    }

    /// Corners and pauses that are far from every key of the word and from both ends.
    fn unexplained(&mut self) {
        let samples = &self.trace.samples;
        for (at, sample) in samples.iter().enumerate().filter(|(_, sample)| sample.corner + sample.pause > 0.0) {
            let to_end = at.min(samples.len() - 1 - at);
            let gap = self.stops.iter().map(|stop| stop.sample.abs_diff(at)).fold(to_end, usize::min);
            let (near, far) = EXPLAINS_KEYS;
            let share = ((gap as f32 * self.trace.step - near) / (far - near)).clamp(0.0, 1.0);
            self.terms.add(Term::StrayCorner, share * sample.corner.powi(2));
            self.terms.add(Term::StrayPause, share * sample.pause.min(MAX_LOG_RATIO));
        }
    }
}
