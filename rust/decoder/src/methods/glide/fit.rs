//! Fits the weights of the [terms](super::terms) to recorded strokes, and scores each typist with
//! weights fitted to the others. `docs/glide.md` gives the command and the recordings' format.
#![allow(deprecated)]

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::beam::Effort;
use super::terms::{Term, WEIGHTS};
use crate::{Context, Decoder, Evidence, Geometry, Gesture, Key, Point, StrokePoint};

const TERMS: usize = WEIGHTS.len();
/// Passes of gradient descent, and the length of each step.
const PASSES: usize = 400;
const RATE: f32 = 0.05;
/// The precision of the prior that holds each weight near 0.
const RIDGE: f32 = 0.7;
/// The chance that a stroke is of another word than its label says.
const MISLABELLED: f32 = 2e-4;

#[derive(Deserialize)]
struct Layout {
    keys: Vec<Key>,
}

#[derive(Deserialize)]
struct Touch {
    stroke: Vec<[f32; 3]>,
}

#[derive(Deserialize)]
struct Trial {
    user: String,
    context: String,
    text: String,
    touches: [Touch; 1],
}

/// The readings of one stroke: the terms of each, and whether it is the word that was meant.
struct Case {
    recording: usize,
    typist: String,
    readings: Vec<([f32; TERMS], bool)>,
}

fn parsed<T: DeserializeOwned>(path: &Path) -> Vec<T> {
    let text = std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let values = serde_json::Deserializer::from_str(&text).into_iter().collect::<Result<_, _>>();
    values.unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// Replays a recording, learning as the keyboard would. Taps are left out.
fn cases(recording: usize, folder: &Path) -> Vec<Case> {
    let keys = parsed::<Layout>(&folder.join("layout.json")).remove(0).keys;
    let geometry = Geometry::new(keys).unwrap();
    let mut decoder = Decoder::new(vec![Arc::new(deft_packs::shipped("en").unwrap())], geometry.clone());
    let mut cases: Vec<Case> = Vec::new();
    for trial in parsed::<Trial>(&folder.join("trials.jsonl")) {
        let point = |&[x, y, ms]: &[f32; 3]| StrokePoint { point: Point { x, y }, ms: ms as u32 };
        let stroke: Vec<StrokePoint> = trial.touches[0].stroke.iter().map(point).collect();
        if geometry.classify(&stroke) != Gesture::Glide {
            continue;
        }
        if cases.last().is_some_and(|last| last.typist != trial.user) {
            decoder.reset_learning();
        }
        let words: Vec<&str> = trial.context.split_whitespace().collect();
        decoder.begin_word(&Context { words: &words, from_start: true, ..Context::default() });
        let guesses = decoder.pipeline.methods.gliding.guesses(
            &stroke,
            Effort::FULL,
            &decoder.composition.word,
            &decoder.pipeline.models,
        );
        // Prompts leave apostrophes out, which must not be learned as a dislike of them.
        let plain = |text: &str| text.to_lowercase().replace('\'', "");
        let readings = guesses.iter().map(|guess| (guess.terms.0, plain(&guess.text) == plain(&trial.text))).collect();
        cases.push(Case { recording, typist: trial.user, readings });
        if let Some(decision) = decoder.glide(&stroke) {
            decoder.learn(&decision.text, Evidence::Entered);
        }
    }
    cases
}

fn bits(terms: &[f32; TERMS], weights: &[f32; TERMS]) -> f32 {
    terms.iter().zip(weights).map(|(amount, weight)| amount * weight).sum()
}

/// The weights under which the intended words are likeliest, found from nothing by descent with
/// each step scaled by the size of recent ones.
fn fitted(cases: &[&Case]) -> [f32; TERMS] {
    let (mut weights, mut momentum, mut squares) = ([0.0; TERMS], [0.0; TERMS], [0.0; TERMS]);
    for _ in 0..PASSES {
        let mut slope = weights.map(|weight| RIDGE * weight);
        for Case { readings, .. } in cases {
            let costs: Vec<f32> = readings.iter().map(|(terms, _)| bits(terms, &weights)).collect();
            let least = costs.iter().copied().fold(f32::INFINITY, f32::min);
            let odds: Vec<f32> = costs.iter().map(|cost| (least - cost).exp2()).collect();
            let all: f32 = odds.iter().sum();
            let right: f32 = odds.iter().zip(readings).filter(|(_, reading)| reading.1).map(|(odds, _)| odds).sum();
            for (odds, (terms, is_right)) in odds.iter().zip(readings) {
                let pull = odds * (f32::from(u8::from(*is_right)) - right / all) / (right + MISLABELLED * all);
                slope.iter_mut().zip(terms).for_each(|(slope, amount)| *slope += pull * amount);
            }
        }
        for term in 0..TERMS {
            momentum[term] = 0.9 * momentum[term] + 0.1 * slope[term];
            squares[term] = 0.97 * squares[term] + 0.03 * slope[term].powi(2);
            weights[term] -= RATE * momentum[term] / (squares[term].sqrt() + 1.0);
        }
    }
    weights.map(|weight| weight / weights[Term::Language as usize])
}

/// The place of the intended word among the readings, from 0.
fn rank(case: &Case, weights: &[f32; TERMS]) -> Option<usize> {
    let costs = case.readings.iter().map(|(terms, is_right)| (bits(terms, weights), *is_right));
    let best = costs.clone().filter(|reading| reading.1).map(|reading| reading.0).reduce(f32::min)?;
    Some(costs.filter(|reading| reading.0 < best).count())
}

#[test]
#[ignore = "a tool: it needs recordings, named by DEFT_GLIDES"]
fn weights() {
    let folders = std::env::var_os("DEFT_GLIDES").expect("DEFT_GLIDES lists the folders of the recordings");
    let folders: Vec<_> = std::env::split_paths(&folders).collect();
    let all: Vec<Case> = folders.iter().enumerate().flat_map(|(at, folder)| cases(at, folder)).collect();
    for ((term, _), weight) in WEIGHTS.iter().zip(fitted(&all.iter().collect::<Vec<_>>())) {
        println!("{term:?} = {weight:.2};");
    }
    for (recording, folder) in folders.iter().enumerate() {
        let recorded = all.iter().filter(|case| case.recording == recording);
        let mut held_out = Vec::new();
        for typist in recorded.clone().map(|case| &case.typist).collect::<BTreeSet<_>>() {
            let (own, others): (Vec<&Case>, Vec<&Case>) =
                all.iter().partition(|case| case.recording == recording && case.typist == *typist);
            let weights = fitted(&others);
            held_out.extend(own.iter().map(|case| rank(case, &weights)));
        }
        let shipped = recorded.map(|case| rank(case, &WEIGHTS.map(|(_, weight)| weight))).collect();
        for (name, ranks) in [("shipped weights", shipped), ("typist held out", held_out)] {
            let within =
                |most| 100.0 * ranks.iter().flatten().filter(|&&at| at < most).count() as f32 / ranks.len() as f32;
            println!("{}, {name}: first {:.1}%, in the first four {:.1}%", folder.display(), within(1), within(4));
        }
    }
}
