//! One set typed by a paper's own method and by ours.

use std::num::NonZero;

use deft_decoder::{Mode, Params, Strength};
use deft_engine::replay::Action;

use super::{Figures, as_published};
use crate::runner::{Keyboard, Runner};
use crate::set::{InputError, Set};
use crate::tally::{Figure, Tally};

/// How far every tap is moved to show that only offsets matter, in key widths and heights.
const SHIFT_KEYS: (f32, f32) = (7.3, -2.6);
const FIGURES: [Figure; 3] = [Figure::WordScore, Figure::Offered, Figure::Damaged];

/// Replays `set` in the keyboard's mode: by the paper's method, by ours, and by what else is worth
/// setting beside them.
///
/// A word's time is the sum over its touches, with the bar after each. Every touch counts with
/// the least of its times in `runs` replays, which leaves out what else the machine was doing.
pub fn compare(set: &Set, keyboard: &Keyboard, runs: NonZero<usize>) -> Result<Figures, InputError> {
    let words: usize = set.recordings.iter().map(|recording| recording.answer.words.len()).sum();
    let [score, offered, damaged] = FIGURES.map(Figure::name);
    let mut figures =
        Figures::new(format!("{}, {words} words", set.name), &[score, offered, damaged, "word_mean_ms", "word_p99_ms"]);
    let mut add = |name: &str, set: &Set, params: &Params, change: &dyn Fn(&mut Keyboard)| {
        let mut keyboard = keyboard.clone();
        change(&mut keyboard);
        measure(set, &keyboard, params, runs).map(|row| figures.rows.push((name.to_owned(), row)))
    };
    let (mode, ours) = (keyboard.settings.mode, Params::preset(keyboard.settings.favour));
    let unlearning = |keyboard: &mut Keyboard| keyboard.settings.learning = false;
    match mode {
        Mode::Tap => {
            return Err(InputError::new("it is typed in tap mode; choose another with --set mode=elastic"));
        }
        Mode::Elastic => {
            for (name, learning) in [("tap mode, no learning", false), ("tap mode", keyboard.settings.learning)] {
                add(name, set, &ours, &|keyboard| {
                    (keyboard.settings.mode, keyboard.settings.learning) = (Mode::Tap, learning)
                })?;
            }
        }
        Mode::Relative => add("paper, strict distance", set, &as_published(true), &unlearning)?,
        Mode::Chord => add("as typed", set, &ours, &|keyboard| keyboard.settings.strength = Strength::Off)?,
    }
    add("paper", set, &as_published(false), &unlearning)?;
    add("Deft, no learning", set, &ours, &unlearning)?;
    add("Deft", set, &ours, &|_| ())?;
    if mode == Mode::Relative {
        add("Deft, all taps moved", &shifted(set), &ours, &|_| ())?;
    }
    Ok(figures)
}

fn shifted(set: &Set) -> Set {
    let (across, down) = (SHIFT_KEYS.0 * set.geometry.key_width(), SHIFT_KEYS.1 * set.geometry.key_height());
    let mut set = set.clone();
    for touch in set.recordings.iter_mut().flat_map(|recording| &mut recording.trial.touches) {
        if let Action::Tap(point, _) = touch {
            (point.x, point.y) = (point.x + across, point.y + down);
        }
    }
    set
}

fn measure(
    set: &Set,
    keyboard: &Keyboard,
    params: &Params,
    runs: NonZero<usize>,
) -> Result<Vec<Option<f64>>, InputError> {
    let mut runner = Runner::new(set, keyboard);
    let mut tally = Tally::default();
    let mut least: Vec<Vec<u64>> = Vec::new();
    for run in 0..runs.get() {
        let mut trial = 0;
        for sitting in set.sittings() {
            runner.sit(params, sitting, |recording, outcome| {
                if run == 0 {
                    tally = tally + recording.answer.mark(&recording.trial.context, outcome, |_, _| ());
                    least.push(outcome.micros.clone());
                }
                least[trial].iter_mut().zip(&outcome.micros).for_each(|(least, &micros)| *least = micros.min(*least));
                trial += 1;
            })?;
        }
    }
    let by_word = set.recordings.iter().zip(&least).flat_map(|(recording, micros)| {
        recording.answer.touches_of_words().map(|touches| micros[touches].iter().sum::<u64>() as f64 / 1000.0)
    });
    let mut times: Vec<f64> = by_word.collect();
    times.sort_by(f64::total_cmp);
    let p99 = times.get(times.len() * 99 / 100).copied();
    let mean = p99.map(|_| times.iter().sum::<f64>() / times.len() as f64);
    Ok(FIGURES.iter().map(|figure| figure.of(&tally)).chain([mean, p99]).collect())
}
