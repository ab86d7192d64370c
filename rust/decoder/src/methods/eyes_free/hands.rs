//! The running estimate of where the hands are, and what a tap costs under it.

use super::filter::{FREEDOM, Filter, Forecast, Motion, Pair, Terms, trust};
use super::habits::{KeyHabits, Miss};
use crate::geometry::{Geometry, Point};
use crate::model::{Alphabet, Letter};
use crate::params::Weights;
use crate::search::TapModel;

/// Across and down, set on recordings of a thumb on a phone and of ten fingers on a large screen.
const MOTION: [Motion; 2] = [
    Motion {
        shape: [0.15, 0.1, 0.15],
        drift: [0.05, 0.005, 0.004, 0.025],
        rest: 0.23,
        sway: [(0.25, 0.07), (0.15, 0.07)],
        noise: 0.3,
        repeat: 0.15,
    },
    Motion {
        shape: [0.3, 0.045, 0.12],
        drift: [0.045, 0.005, 0.002, 0.003],
        rest: 0.14,
        sway: [(0.22, 0.1), (0.08, 0.06)],
        noise: 0.18,
        repeat: 0.085,
    },
];
/// The pause between two words, and between two sentences, in taps.
const WORD_PAUSE_TAPS: i32 = 2;
const SENTENCE_PAUSE_TAPS: i32 = 20;
/// The typist's steadiness is an average over about this many taps, and starts as if the second
/// number had been usual.
const STEADINESS_TAPS: f32 = 200.0;
const STEADINESS_PRIOR_TAPS: f32 = 12.0;
/// Turns a mean surprise, which heavy tails flatten, into a step of the log variance.
const STEADINESS_GAIN: f32 = 2.0;
/// How far restless hands move is an average over this many words, of squares up to this, in keys.
const MOVEMENT_WORDS: f32 = 10.0;
const MAX_MOVEMENT: f32 = 6.0;
/// The mean square that [`MOTION`] explains. The rest is expected again, half as large again
/// because the filter follows a move only in part.
const USUAL_MOVEMENT: f32 = 0.2;
const MOVEMENT_GAIN: f32 = 1.5;
/// The range of a typist's variances over the usual ones, as logarithms.
const LOG_UNSTEADINESS: (f32, f32) = (-2.0, 2.5);
/// How far hands that shift between two words go, and how far from a tap the middle of the
/// keyboard may be if nothing is known, in keys.
const SHIFT_KEYS: f32 = 1.2;
const ANYWHERE_KEYS: f32 = 8.0;
/// No tap is forecast more closely than this, in keys. Costs are counted from that of a perfect hit
/// at this spread, so that none is negative.
const LEAST_SPREAD: f32 = 0.06;
/// On that scale, the cost of a tap that may be anywhere among thirty keys.
pub(crate) const STRAY_BITS: f32 = 10.2;
/// Misses count for at most this many variances, which keeps their cost finite.
const MAX_VARIANCES: f32 = 2000.0;
/// Taps are pulled in to this many keys from the layout, where `f32` still tells keys apart.
const MAX_KEYS_AWAY: f32 = 1e5;
/// A miss teaches nothing of its key or of the typist if the forecast was vaguer than this variance.
const VAGUE_VARIANCE: f32 = 4.0;

/// The key of one letter.
#[derive(Clone, Copy)]
struct Target {
    label: char,
    /// Its place, with the typist's habit.
    place: Pair,
    terms: [Terms; 2],
    noise: Pair,
    /// What the letter costs beyond its key: an accent that was not typed.
    extra_bits: f32,
}

/// The layout as one typist has it in mind.
#[derive(Default)]
pub(crate) struct Keys {
    targets: Vec<Option<Target>>,
    middle: Pair,
    size: Pair,
    costs: Costs,
}

/// The parameters that price a hand's moves and a finger's mistakes.
#[derive(Clone, Copy, Default)]
struct Costs {
    /// Before a word, and before a sentence.
    leaving_bits: [f32; 2],
    anywhere_bits: f32,
    aiming_again_bits: f32,
    wrong_key_bits: f32,
}

impl Keys {
    pub(crate) fn new(geometry: &Geometry, alphabet: &Alphabet, habits: &KeyHabits, weights: &Weights) -> Self {
        let costs = Costs {
            leaving_bits: [weights.eyes_free_leaving_word, weights.eyes_free_leaving_sentence],
            anywhere_bits: weights.eyes_free_anywhere,
            aiming_again_bits: weights.eyes_free_aiming_again,
            wrong_key_bits: weights.eyes_free_wrong_key,
        };
        let letters = || geometry.keys().iter().filter(|key| deft_text::is_letter(key.label)).map(|key| [key.x, key.y]);
        let middle = [0, 1].map(|axis| {
            let places = || letters().map(|place| place[axis]);
            places().reduce(f32::min).zip(places().reduce(f32::max)).map_or(0.0, |(low, high)| low.midpoint(high))
        });
        let mut keys = Self { targets: Vec::new(), middle, size: [geometry.key_width(), geometry.key_height()], costs };
        for info in alphabet.letters() {
            keys.targets.push(info.key().map(|key| {
                let key = &geometry.keys()[key];
                let ([x, y], habit) = (keys.place(key.centre()), habits.get(key.label));
                // On QWERTY `b` is in the very middle, and is the left hand's.
                let hand = if x < 0.25 { -1.0 } else { 1.0 };
                let unknown = 1.0 + 1.0 / (1.0 + habit.taps);
                Target {
                    label: key.label,
                    place: [x + habit.offset[0], y + habit.offset[1]],
                    terms: [[1.0, x, y, hand], [1.0, y, x, hand]],
                    noise: [0, 1].map(|axis| MOTION[axis].noise.powi(2) * habit.log_variance[axis].exp() * unknown),
                    extra_bits: if info.own_key.is_some() { 0.0 } else { weights.accent },
                }
            }));
        }
        keys
    }

    /// A point of the layout in key sizes.
    pub(crate) fn place(&self, point: Point) -> Pair {
        [0, 1].map(|axis| match ([point.x, point.y][axis] - self.middle[axis]) / self.size[axis] {
            place if place.is_nan() => 0.0,
            place => place.clamp(-MAX_KEYS_AWAY, MAX_KEYS_AWAY),
        })
    }

    #[inline]
    fn target(&self, letter: Letter) -> Option<&Target> {
        self.targets.get(letter.index())?.as_ref()
    }
}

/// What is known of the hands between two words.
#[derive(Clone)]
pub(crate) struct Hands {
    filters: [Filter; 2],
    log_unsteadiness: Pair,
    /// How many taps that rests on.
    taps: f32,
    /// The mean square of how far the hands moved before a word, and before a sentence, in keys.
    movement: [Pair; 2],
    placed: bool,
}

impl Default for Hands {
    fn default() -> Self {
        Self {
            filters: MOTION.each_ref().map(Filter::new),
            log_unsteadiness: [0.0; 2],
            taps: 0.0,
            movement: [[0.0; 2]; 2],
            placed: false,
        }
    }
}

/// What one reading of a word's taps so far says of the hands.
#[derive(Clone)]
pub(crate) struct Track {
    filters: [Filter; 2],
    unsteadiness: Pair,
    stage: Stage,
    /// Whether it has the hands somewhere new.
    pub(crate) moved: bool,
}

#[derive(Clone, Copy)]
enum Stage {
    /// No tap yet, and no idea where the hands are.
    Lost,
    /// No tap yet. The hands may have left their place, at the first cost, and gone anywhere at all at the second.
    Resting(f32, f32),
    /// The last tap, and the label of its key.
    After(Pair, char),
}

impl Hands {
    /// The track that a word starts from.
    pub(crate) fn begin(&self, opens_sentence: bool, keys: &Keys) -> Track {
        let (mut filters, unsteadiness) = (self.filters, self.log_unsteadiness.map(f32::exp));
        for (axis, (filter, motion)) in filters.iter_mut().zip(MOTION.iter()).enumerate() {
            let (unsteadiness, movement) = (unsteadiness[axis], self.movement[usize::from(opens_sentence)][axis]);
            filter.widen([(MOVEMENT_GAIN * (movement - USUAL_MOVEMENT)).max(0.0).sqrt()]);
            filter.wait(if opens_sentence { SENTENCE_PAUSE_TAPS } else { WORD_PAUSE_TAPS }, motion, unsteadiness);
            filter.widen(motion.drift);
            filter.widen([if opens_sentence { motion.rest } else { 0.0 }]);
        }
        let leaving_bits = keys.costs.leaving_bits[usize::from(opens_sentence)];
        let resting = Stage::Resting(leaving_bits, leaving_bits + keys.costs.anywhere_bits);
        Track { filters, unsteadiness, stage: if self.placed { resting } else { Stage::Lost }, moved: false }
    }

    /// Takes in a word's taps with their letters, and notes how each missed. Returns their cost.
    pub(crate) fn follow(
        &mut self,
        keys: &Keys,
        opens_sentence: bool,
        taps: impl Iterator<Item = (Pair, Letter)>,
        misses: &mut Vec<Miss>,
    ) -> f32 {
        let (mut track, mut bits, first) = (self.begin(opens_sentence, keys), 0.0, misses.len());
        let before = self.placed.then(|| track.filters.each_ref().map(Filter::offset));
        for (place, letter) in taps {
            let Some(target) = keys.target(letter) else { continue };
            bits += Tap { keys, place }.prices(&track)(letter);
            if let Some(forecasts) = track.advance(place, target) {
                let trusts = forecasts.map(|(miss, variance)| trust(miss * miss / variance));
                misses.extend(forecasts.iter().all(|&(_, variance)| variance < VAGUE_VARIANCE).then(|| Miss {
                    label: target.label,
                    by: [0, 1].map(|axis| forecasts[axis].0 * trusts[axis].min(1.0)),
                    surprise: [0, 1].map(|axis| trusts[axis] * forecasts[axis].0.powi(2) / forecasts[axis].1 - 1.0),
                }));
            }
            (self.filters, self.placed) = (track.filters, true);
        }
        if let Some(before) = before.filter(|_| misses.len() > first) {
            for (axis, movement) in self.movement[usize::from(opens_sentence)].iter_mut().enumerate() {
                let moved = (self.filters[axis].offset() - before[axis]).powi(2).min(MAX_MOVEMENT);
                *movement += (moved - *movement) / MOVEMENT_WORDS;
            }
        }
        for miss in &misses[first..] {
            self.taps = (self.taps + 1.0).min(STEADINESS_TAPS);
            for (log, surprise) in self.log_unsteadiness.iter_mut().zip(miss.surprise) {
                *log = (*log + STEADINESS_GAIN * surprise / (self.taps + STEADINESS_PRIOR_TAPS))
                    .clamp(LOG_UNSTEADINESS.0, LOG_UNSTEADINESS.1);
            }
        }
        // Hands that shrink to a point or turn over were fitted to nonsense.
        if !self.scale().iter().all(|scale| (0.15..6.0).contains(scale)) {
            *self = Self::default();
        }
        bits
    }

    /// How much larger the typist's keys are than the layout's.
    pub(crate) fn scale(&self) -> Pair {
        self.filters.each_ref().map(Filter::scale)
    }

    /// How far `place` is from where a letter is thought to be, in keys; 0 if that is not known.
    #[cfg(feature = "papers")]
    pub(crate) fn distance(&self, keys: &Keys, place: Pair, letter: Letter) -> f32 {
        let Some(target) = keys.target(letter).filter(|_| self.placed) else { return 0.0 };
        let [x, y] = [0, 1].map(|axis| {
            let (shift, _) = self.filters[axis].forecast().at(&target.terms[axis]);
            (place[axis] - target.place[axis] - shift) / self.filters[axis].scale()
        });
        x.hypot(y)
    }
}

/// The cost of missing by so much on each axis, where this variance was forecast.
#[inline]
fn miss_bits(misses: [(f32, f32); 2]) -> f32 {
    let [x, y] = misses.map(|(miss, variance)| {
        let variance = variance.max(LEAST_SPREAD * LEAST_SPREAD);
        let tail = 1.0 + (miss * miss / variance).min(MAX_VARIANCES) / FREEDOM;
        variance / (LEAST_SPREAD * LEAST_SPREAD) * tail.powi(FREEDOM as i32 + 1)
    });
    0.5 * (x * y).min(f32::MAX).log2()
}

/// Where the hands may be at the first tap of a word.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    Stayed,
    Shifted,
    Anywhere,
}

impl Track {
    /// How far `place` is from where a key was forecast, and the variance of that.
    #[inline]
    fn misses(&self, forecasts: &[Forecast; 2], place: Pair, target: &Target) -> [(f32, f32); 2] {
        let miss = |axis: usize| {
            let (shift, variance) = forecasts[axis].at(&target.terms[axis]);
            (place[axis] - target.place[axis] - shift, variance + self.unsteadiness[axis] * target.noise[axis])
        };
        [miss(0), miss(1)]
    }

    /// The likeliest account of a word's first tap, and its cost.
    fn start(&self, misses: [(f32, f32); 2]) -> (Start, f32) {
        let Stage::Resting(leaving_bits, anywhere_bits) = self.stage else { return (Start::Anywhere, STRAY_BITS) };
        let shifted = miss_bits(misses.map(|(miss, variance)| (miss, variance + SHIFT_KEYS * SHIFT_KEYS)));
        let others = [(Start::Shifted, leaving_bits + shifted), (Start::Anywhere, anywhere_bits + STRAY_BITS)];
        others.into_iter().fold((Start::Stayed, miss_bits(misses)), |a, b| if b.1 < a.1 { b } else { a })
    }

    /// Reads a tap as a key. Returns its miss and the variance forecast, unless it repeats the last.
    #[inline]
    fn advance(&mut self, place: Pair, target: &Target) -> Option<[(f32, f32); 2]> {
        let repeats = matches!(self.stage, Stage::After(_, label) if label == target.label);
        if !matches!(self.stage, Stage::After(..)) {
            let (start, _) = self.start(self.misses(&self.filters.each_ref().map(Filter::forecast), place, target));
            self.moved = start != Start::Stayed;
            for (axis, filter) in self.filters.iter_mut().enumerate() {
                match start {
                    Start::Stayed => {}
                    Start::Shifted => filter.widen([SHIFT_KEYS]),
                    Start::Anywhere => filter.move_to(place[axis] - target.place[axis], ANYWHERE_KEYS),
                }
            }
        }
        self.stage = Stage::After(place, target.label);
        let mut observe = |axis: usize| {
            let (filter, unsteadiness) = (&mut self.filters[axis], self.unsteadiness[axis]);
            let miss = filter.observe(
                &target.terms[axis],
                place[axis] - target.place[axis],
                unsteadiness * target.noise[axis],
            );
            filter.wait(1, &MOTION[axis], unsteadiness);
            miss
        };
        // A finger that taps twice has not aimed again, so its second tap is no new evidence.
        (!repeats).then(|| [observe(0), observe(1)])
    }

    /// The same belief about the keys, for reading any tap of the word on its own.
    pub(crate) fn in_hindsight(&self) -> Self {
        Self { stage: Stage::Resting(f32::INFINITY, f32::INFINITY), ..self.clone() }
    }
}

/// One tap, to be priced under any track.
#[derive(Clone, Copy)]
pub(crate) struct Tap<'a> {
    pub(crate) keys: &'a Keys,
    pub(crate) place: Pair,
}

impl TapModel for Tap<'_> {
    type State = Track;

    #[inline]
    fn prices(&self, track: &Track) -> impl Fn(Letter) -> f32 {
        let forecasts = [track.filters[0].forecast(), track.filters[1].forecast()];
        move |letter| {
            let Some(target) = self.keys.target(letter) else { return f32::INFINITY };
            let misses = track.misses(&forecasts, self.place, target);
            target.extra_bits
                + match track.stage {
                    Stage::After(last, label) if label == target.label => {
                        let again = [0, 1].map(|axis| (self.place[axis] - last[axis], MOTION[axis].repeat.powi(2)));
                        miss_bits(again).min(self.keys.costs.aiming_again_bits + miss_bits(misses))
                    }
                    Stage::After(..) => miss_bits(misses).min(STRAY_BITS + self.keys.costs.wrong_key_bits),
                    _ => track.start(misses).1,
                }
        }
    }

    #[inline]
    fn after(&self, track: &Track, letter: Letter) -> Track {
        let mut track = track.clone();
        if let Some(target) = self.keys.target(letter) {
            track.advance(self.place, target);
        }
        track
    }
}
